"""The flows and levels that a run has for one feature."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ..aquifer.prepare import datum_of
from ..aquifer.reservoirs.state import RESERVOIR_STORES
from ..aquifer.state import SPRING_PATHWAYS
from ..channel.reach import STREAM_PATHWAYS
from ..constants import MM
from ..messages import Message
from ..model.schema import LAYERS
from ..model.simulation import Simulation
from ..report.charts import FLOW
from ..series import regular_times
from ..titles import title_of
from ..vector.fields import as_text, numbers_in
from .view import Place

_KINDS = {
    "springs": Message("Spring"),
    "outlets": Message("Outlet"),
    "swallets": Message("Swallet"),
    "nodes": Message("Node"),
    "reaches": Message("Reach"),
    "conduits": Message("Conduit"),
    "cells": Message("Cell"),
    "reservoirs": Message("Reservoir"),
}
# These have no record of their own, and show that of the first feature they are linked to.
_STAND_INS = {"wells": ("cell",), "sinkholes": ("cell",), "subbasins": ("reservoir", "reach")}


@dataclass(frozen=True)
class Measure:
    axis: Message
    values: pd.Series
    unit: str = "m³/s"
    pathways: Mapping[str, pd.Series] = field(default_factory=dict)
    is_elevation: bool = False


def sites_of(simulation: Simulation) -> dict[Place, str]:
    model = simulation.model
    places = [
        (name, int(one)) for name in ("springs", "outlets") for one in model.layers[name]["id"]
    ]
    named = zip(places, model.site_names(), model.is_reported())
    return {place: name for place, name, is_reported in named if is_reported}


def resolved(simulation: Simulation, place: Place) -> Place | None:
    """The place whose record stands for this one, or None if the run has none."""
    name, row = place[0], _row_of(simulation, place)
    if row is None or name not in _STAND_INS:
        return None if row is None else place
    for link in _STAND_INS[name]:
        linked = numbers_in(simulation.model.layers[name], link)[row]
        if not np.isnan(linked):
            return LAYERS[name].all_links[link], int(linked)
    return None


def name_of_place(simulation: Simulation, place: Place) -> str:
    feature = simulation.model.layers[place[0]].iloc[_row_of(simulation, place)]
    own = as_text(feature.get("name")) if "name" in LAYERS[place[0]].labels else ""
    return own or f"{_KINDS[place[0]]} {place[1]}"


def measures_at(simulation: Simulation, place: Place) -> list[Measure]:
    name = place[0]
    row = _row_of(simulation, place)
    frames = simulation.output.frames
    if row is None:
        return []
    times = regular_times(simulation.times[0], len(frames.reach_flow), simulation.frame_s)

    def over_time(values: np.ndarray) -> pd.Series:
        return pd.Series(values[:, row].astype(float), times)

    if name in ("springs", "outlets"):
        first, names, parts = {
            "springs": (0, SPRING_PATHWAYS, frames.spring_pathways),
            "outlets": (frames.spring_pathways.shape[1], STREAM_PATHWAYS, frames.outlet_pathways),
        }[name]
        pathways = {part: over_time(parts[:, :, at]) for at, part in enumerate(names)}
        flow = pd.Series(simulation.output.flows[:, first + row], simulation.times)
        return [Measure(FLOW, flow, pathways=pathways)]
    if name == "reaches":
        depth = Measure(Message("Depth (m)"), over_time(frames.reach_depth), "m")
        return [Measure(FLOW, over_time(frames.reach_flow)), depth]
    if name == "reservoirs":
        levels = (over_time(one) / MM for one in np.moveaxis(frames.reservoir_level, 2, 0))
        axes = (Message("{store} (mm)", store=title_of(store)) for store in RESERVOIR_STORES)
        return [Measure(axis, level, "mm") for axis, level in zip(axes, levels)]
    if name == "conduits":
        return [Measure(FLOW, over_time(frames.conduit_flow))]
    if name == "swallets":
        return [Measure(Message("Intake (m³/s)"), over_time(simulation.swallet_flows))]
    if name == "nodes":
        head = over_time(frames.node_head) + datum_of(simulation.inputs.parameters)
        return [Measure(Message("Head (m)"), head, "m", is_elevation=True)]
    level = over_time(simulation.cell_levels)
    return [
        Measure(Message("Water level (m)"), level, "m", is_elevation=True),
        Measure(Message("Hillside springs (m³/s)"), over_time(frames.hillside_flow)),
    ]


def _row_of(simulation: Simulation, place: Place) -> int | None:
    rows = np.flatnonzero(numbers_in(simulation.model.layers[place[0]], "id") == place[1])
    return int(rows[0]) if len(rows) else None
