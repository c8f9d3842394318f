"""From a run's inputs to the records that it works on, as they are before its first step."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..aquifer.prepare import prepare_aquifer, spans
from ..aquifer.reservoirs.state import prepare_reservoirs
from ..aquifer.state import Aquifer
from ..channel.hydrologic import Plans, prepare_plans
from ..channel.reach import prepare_reaches
from ..compiled import records
from ..land.interface import Conditions
from .handover import HANDOVER
from .inputs import RunInputs

_CHANGING_IN_AQUIFER = (
    "cells", "vadose", "banks", "nodes", "mixtures", "pipes", "swallets", "springs",
)  # fmt: skip


class Streams(NamedTuple):
    reaches: np.ndarray
    plans: Plans
    before_aquifer: np.ndarray
    after_aquifer: np.ndarray
    outlet_reach: np.ndarray
    inflows: np.ndarray  # m3/s by [step, inflow]
    inflow_reach: np.ndarray


@dataclass
class Parts:
    units: np.ndarray
    snow: np.ndarray
    handovers: np.ndarray
    sinks: np.ndarray
    streams: Streams
    aquifer: Aquifer
    reservoirs: np.ndarray

    def by_name(self) -> dict[str, np.ndarray]:
        """What the accounts and the log read."""
        return {**self.changing(), "sinks": self.sinks}

    def changing(self) -> dict[str, np.ndarray]:
        """Every array in which one step leaves something for the next."""
        return {
            "land": self.units,
            "snow": self.snow,
            "reaches": self.streams.reaches,
            "in_transit": self.streams.plans.in_transit,
            "reservoirs": self.reservoirs,
            **{name: getattr(self.aquifer, name) for name in _CHANGING_IN_AQUIFER},
        }


def prepare_parts(inputs: RunInputs) -> Parts:
    layout, parameters, step_s = inputs.layout, inputs.parameters, inputs.weather.step_s
    subbasins = parameters["subbasins"]
    karst_share, handovers = _handovers(inputs)
    conditions = Conditions(step_s, inputs.weather.rain_step_s, karst_share)
    sinks = layout.sinks.copy()
    sinks["capacity"] = parameters["sinkholes"]["capacity_m3_s"][sinks["row"]]
    recharge_area = _area_by(inputs, "reservoir", len(layout.reservoir_spring))
    return Parts(
        inputs.land_model.prepare(subbasins, conditions),
        inputs.snow_model.prepare(subbasins, parameters["settings"], step_s),
        handovers,
        sinks,
        _streams(inputs),
        prepare_aquifer(layout.aquifer, parameters, step_s),
        prepare_reservoirs(
            parameters["reservoirs"], layout.reservoir_spring, recharge_area, step_s
        ),
    )


def _patch_areas(inputs: RunInputs) -> np.ndarray:
    patches = inputs.layout.patches
    return patches["share"] * inputs.parameters["subbasins"]["area_m2"][patches["unit"]]


def _area_by(inputs: RunInputs, link: str, count: int) -> np.ndarray:
    return np.bincount(inputs.layout.patches[link] + 1, _patch_areas(inputs), count + 1)[1:]


def _handovers(inputs: RunInputs) -> tuple[np.ndarray, np.ndarray]:
    """The share of each unit that lies over an aquifer, and its patches with their areas."""
    patches = inputs.layout.patches
    area = _patch_areas(inputs)
    unit, is_karst = patches["unit"], (patches["cell"] >= 0) | (patches["reservoir"] >= 0)
    over_karst = np.bincount(unit, patches["share"] * is_karst)
    elsewhere = np.bincount(unit, patches["share"] * ~is_karst)
    area_of_its_kind = area / np.where(is_karst, over_karst[unit], elsewhere[unit])
    sinking = np.append(inputs.parameters["reservoirs"]["sinking_share"], 0)[patches["reservoir"]]
    return over_karst / (over_karst + elsewhere), records(
        HANDOVER,
        len(patches),
        area=area * (1 - sinking),
        sinking_area=area * sinking,
        recharge_area=area_of_its_kind * is_karst,
        baseflow_area=area_of_its_kind * ~is_karst,
        **{link: patches[link] for link in patches.dtype.names if link != "share"},
    )


def _streams(inputs: RunInputs) -> Streams:
    layout, values, step_s = inputs.layout, inputs.parameters["reaches"], inputs.weather.step_s
    downstream = layout.reach_downstream
    reaches = prepare_reaches(values, downstream, step_s)
    reaches["first_swallet"], reaches["last_swallet"] = spans(
        layout.aquifer.group_reach, len(reaches)
    )
    drainage_m2 = _area_by(inputs, "reach", len(reaches))
    for reach in (*layout.reaches_before, *layout.reaches_after):
        if downstream[reach] >= 0:
            drainage_m2[downstream[reach]] += drainage_m2[reach]
    inflow = inputs.weather.forcings.get("inflow")
    return Streams(
        reaches,
        prepare_plans(reaches, values, drainage_m2, step_s),
        layout.reaches_before,
        layout.reaches_after,
        layout.outlet_reach,
        inflow.values.copy() if inflow else np.zeros((0, 0)),
        inflow.site if inflow else np.zeros(0, np.int64),
    )
