"""The drainage of a DEM as the user has it: with its kept sinks, its cuts and its outlets."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..constants import KM2
from ..feedback import Feedback
from ..vector.checking import POINTS, POLYGONS, checked, checked_or_empty
from ..vector.fields import feature_names
from ..vector.shapes import Layer, new_layer
from .conditioning import Cuts, cut_open
from .dem import Dem
from .flow import Flow, resolve, route
from .relief import ground_heights, require_on_dem
from .sinks import kept_sinks
from .snapping import CHANNEL_AREA_M2, default_snap_distance_m, snap_outlets

_STREAM_SHARE = 0.03  # of the largest basin; gives about fifteen subbasins


@dataclass(frozen=True)
class Routing:
    """The user's choices. What is None gets its default."""

    stream_area_km2: float | None = None
    outlet_snap_m: float | None = None
    sinkhole_snap_m: float | None = None
    cuts: Cuts = Cuts()  # noqa: RUF009

    def outlet_snap_on(self, dem: Dem) -> float:
        given = self.outlet_snap_m
        return default_snap_distance_m(dem.cell_size_m) if given is None else given


DEFAULT_ROUTING = Routing()


@dataclass(frozen=True)
class Surface:
    flow: Flow
    sinks: dict[int, np.ndarray]  # the cells of each kept sinkhole, by id
    outlet_names: list[str]
    outlet_cells: np.ndarray
    moves_m: list[float]
    stream_area_m2: float


def drain_surface(
    dem: Dem, outlets: Layer | None, sinkholes: Layer | None, routing: Routing, feedback: Feedback
) -> Surface:
    outlets = new_layer([], dem.crs) if outlets is None else checked(outlets, POINTS, dem.crs)
    require_on_dem(dem, outlets, np.isnan(ground_heights(dem, outlets)))
    sinkholes = checked_or_empty(sinkholes, POINTS + POLYGONS, dem.crs)
    sinks = kept_sinks(dem, sinkholes, feedback.part(0, 0.1), routing.sinkhole_snap_m)
    with cut_open(dem, routing.cuts, sinkholes, feedback.part(0.1, 0.15)):
        flow = route(dem, list(sinks.values()), feedback.part(0.15, 1))

    names = feature_names(outlets, "Outlet")
    given_m2 = (routing.stream_area_km2 or 0) * KM2
    snap_m = routing.outlet_snap_on(dem)
    channel_m2 = min(CHANNEL_AREA_M2, given_m2 or np.inf)
    cells, moves = snap_outlets(flow, outlets, names, snap_m, channel_m2, feedback)
    stream_m2 = given_m2 or _STREAM_SHARE * float(flow.upstream_area_m2[cells].max(initial=0))
    return Surface(flow, sinks, names, np.array(cells, int), moves, stream_m2)


def conditioned_heights(
    dem: Dem, sinkholes: Layer | None, routing: Routing, feedback: Feedback
) -> np.ndarray:
    """The DEM with its cuts made, and every depression filled that holds no kept sinkhole."""
    sinkholes = checked_or_empty(sinkholes, POINTS + POLYGONS, dem.crs)
    sinks = kept_sinks(dem, sinkholes, feedback.part(0, 0.1), routing.sinkhole_snap_m)
    with cut_open(dem, routing.cuts, sinkholes, feedback.part(0.1, 0.15)):
        pits = resolve(dem, list(sinks.values()), feedback.part(0.15, 1))
        filled = pits.spills.level[pits.basins]
        np.maximum(filled, dem.heights, out=filled)
        raised = int((filled > dem.heights).sum())
    feedback.info(
        "{cells:,} cells are filled, and {sinks} sinkholes kept.", cells=raised, sinks=len(sinks)
    )
    return filled
