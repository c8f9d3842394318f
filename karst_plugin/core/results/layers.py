"""A run's results on the features of its model."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..aquifer.laws import pipe_section
from ..aquifer.prepare import datum_of
from ..aquifer.reservoirs.state import RESERVOIR_STORES
from ..aquifer.state import CELL_STORES
from ..constants import DAY, MM, YEAR
from ..model.simulation import Simulation
from ..vector.shapes import Layer, new_layer
from .summaries import frame_mean, held_and_drained, residence_days


def result_layers(simulation: Simulation) -> dict[str, Layer]:
    springs = len(simulation.model.layers["springs"])
    flows = simulation.output.flows
    is_reported = np.array(simulation.model.is_reported(), bool)
    at_springs = _on(simulation, "springs", ["name"], **flow_fields(flows[:, :springs]))
    at_outlets = _on(simulation, "outlets", ["name"], **flow_fields(flows[:, springs:]))
    return {
        "springs": at_springs[is_reported[:springs]],
        "outlets": at_outlets,
        "swallets": _with_scale(_swallets(simulation), "mean_intake_m3_s"),
        "conduits": _with_scale(_conduits(simulation), "mean_flow_m3_s"),
        "reaches": _with_scale(_reaches(simulation), "mean_flow_m3_s"),
        "cells": _cells(simulation),
        "reservoirs": _reservoirs(simulation),
        "subbasins": _subbasins(simulation),
    }


def _with_scale(layer: Layer, field: str) -> Layer:
    """The style draws each feature in proportion to the largest."""
    return layer.assign(scale_m3_s=np.abs(layer[field].to_numpy(float)).max(initial=0))


def _on(simulation: Simulation, name: str, copied: list[str], **fields: Any) -> Layer:
    layer = simulation.model.layers[name]
    own = {field: layer[field] for field in copied if field in layer}
    return new_layer(layer.geometry, layer.crs, id=layer["id"].to_numpy(int), **own, **fields)


def flow_fields(flows: np.ndarray) -> dict[str, np.ndarray]:
    """The low flow is the one exceeded 95 % of the time."""
    return {
        "mean_flow_m3_s": flows.mean(axis=0, dtype=float),
        "peak_flow_m3_s": flows.max(axis=0).astype(float),
        "low_flow_m3_s": np.sort(flows, axis=0)[len(flows) // 20].astype(float),
    }


def _spells(simulation: Simulation, happening: np.ndarray, name: str) -> dict[str, np.ndarray]:
    """How often and for how long something happens, from a flag by [frame, feature]."""
    starts = happening[0] + (happening[1:] & ~happening[:-1]).sum(axis=0)
    return {
        f"{name}_per_year": starts / (simulation.duration_s / YEAR),
        f"{name}_days_per_year": happening.mean(axis=0) * YEAR / DAY,
    }


def _residence(simulation: Simulation, store: str) -> np.ndarray:
    return residence_days(*(one.sum(axis=0) for one in held_and_drained(simulation, store)))


def _reaches(simulation: Simulation) -> Layer:
    frames = simulation.output.frames
    bankfull = simulation.inputs.parameters["reaches"]["bankfull_depth_m"]
    return _on(
        simulation,
        "reaches",
        [],
        **flow_fields(frames.reach_flow),
        peak_depth_m=frames.reach_depth.max(axis=0).astype(float),
        **_spells(simulation, frames.reach_depth > bankfull, "floods"),
        residence_days=_residence(simulation, "channel"),
    )


def _conduits(simulation: Simulation) -> Layer:
    flows, values = simulation.output.frames.conduit_flow, simulation.inputs.parameters["conduits"]
    volume = pipe_section(values["diameter_m"]) * values["length_m"] * values["tortuosity"]
    passed = frame_mean(simulation, np.abs(flows)) * simulation.duration_s
    return _on(
        simulation,
        "conduits",
        ["diameter_m", "is_inferred"],
        **flow_fields(flows),
        residence_days=residence_days(volume * simulation.duration_s, passed),
    )


def _swallets(simulation: Simulation) -> Layer:
    flows = simulation.swallet_flows
    return _on(
        simulation,
        "swallets",
        ["name"],
        mean_intake_m3_s=frame_mean(simulation, flows.clip(min=0)),
        peak_intake_m3_s=flows.max(axis=0).clip(min=0).astype(float),
        mean_reversal_m3_s=frame_mean(simulation, (-flows).clip(min=0)),
        **_spells(simulation, flows < 0, "reversals"),
        residence_days=_residence(simulation, "swallets")[
            simulation.inputs.layout.aquifer.swallet_group
        ],
    )


def _cells(simulation: Simulation) -> Layer:
    frames, parameters = simulation.output.frames, simulation.inputs.parameters
    node = simulation.inputs.layout.aquifer.cell_node
    levels, accounts = simulation.cell_levels, simulation.output.accounts
    recharge = accounts.during("cells", "land_to_epikarst").sum(axis=0)
    return _on(
        simulation,
        "cells",
        [],
        recharge_mm_year=_yearly_mm(simulation, recharge, "cells"),
        mean_level_m=frame_mean(simulation, levels),
        highest_level_m=levels.max(axis=0),
        lowest_level_m=levels.min(axis=0),
        mean_conduit_head_m=datum_of(parameters) + frame_mean(simulation, frames.node_head)[node],
        hillside_flow_m3_s=frame_mean(simulation, frames.hillside_flow),
        **_spells(simulation, frames.hillside_flow > 0, "hillside_flows"),
        **{f"{store}_residence_days": _residence(simulation, store) for store in CELL_STORES},
        pumping_shortfall_m3=accounts.during("cells", "pumping_shortfall").sum(axis=0),
    )


def _reservoirs(simulation: Simulation) -> Layer:
    levels = frame_mean(simulation, simulation.output.frames.reservoir_level).T / MM
    shortfall = simulation.output.accounts.during("reservoirs", "pumping_shortfall")
    return _on(
        simulation,
        "reservoirs",
        ["name"],
        **{f"{store}_mean_mm": level for store, level in zip(RESERVOIR_STORES, levels)},
        **{f"{store}_residence_days": _residence(simulation, store) for store in RESERVOIR_STORES},
        pumping_shortfall_m3=shortfall.sum(axis=0),
    )


def _subbasins(simulation: Simulation) -> Layer:
    def yearly(*names: str) -> np.ndarray:
        accounts = simulation.output.accounts
        volume = sum(accounts.during("subbasins", name).sum(axis=0) for name in names)
        return _yearly_mm(simulation, volume, "subbasins")

    values = simulation.inputs.parameters["subbasins"]
    return _on(
        simulation,
        "subbasins",
        [],
        precipitation_mm_year=yearly("sky_to_soil", "sky_to_snow"),
        evaporation_mm_year=yearly("soil_to_air", "groundwater_to_air"),
        runoff_mm_year=yearly("soil_to_runoff"),
        interflow_mm_year=yearly("soil_to_interflow"),
        recharge_mm_year=yearly("soil_to_recharge"),
        baseflow_mm_year=yearly("groundwater_to_baseflow"),
        **{one.field: one.of(values) for one in simulation.inputs.land_model.readings},
    )


def _yearly_mm(simulation: Simulation, volume: np.ndarray, layer: str) -> np.ndarray:
    area = simulation.inputs.parameters[layer]["area_m2"]
    return volume / area / MM * YEAR / simulation.duration_s
