"""Subbasins, reaches and the land that drains to each sinkhole."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..constants import KM2
from ..feedback import Feedback
from ..messages import listed
from ..vector.checking import POINTS, POLYGONS, checked, checked_or_empty
from ..vector.fields import feature_names, name_of
from ..vector.shapes import Layer, new_layer, point_layer
from .dem import Dem
from .flow import Flow, route
from .reaches import reach_layer, trace_reaches
from .relief import describe_relief, ground_heights, require_on_dem
from .sinkholes import is_kept, sink_cells, sinkhole_ids
from .snapping import CHANNEL_AREA_M2, default_snap_distance_m, snap_outlets
from .zones import trace_zones

_STREAM_SHARE = 0.03  # of the largest basin; gives about fifteen subbasins


@dataclass(frozen=True)
class Delineation:
    """Subbasins and drainage do not overlap: land drains to a stream or to a sinkhole."""

    subbasins: Layer
    reaches: Layer
    drainage: Layer
    outlets: Layer

    @property
    def surface_area_km2(self) -> float:
        return float(self.subbasins["area_m2"].sum() / KM2)


def delineate(
    dem: Dem,
    outlets: Layer | None,
    sinkholes: Layer | None,
    feedback: Feedback,
    *,
    stream_area_km2: float | None = None,
    snap_distance_m: float | None = None,
) -> Delineation:
    """With no outlets there are no subbasins, only the drainage of the sinkholes."""
    outlets = new_layer([], dem.crs) if outlets is None else checked(outlets, POINTS, dem.crs)
    require_on_dem(dem, outlets, np.isnan(ground_heights(dem, outlets)))
    sinks = _kept_sinks(dem, checked_or_empty(sinkholes, POINTS + POLYGONS, dem.crs), feedback)
    flow = route(dem, list(sinks.values()), feedback.part(0, 0.6))

    names = feature_names(outlets, "Outlet")
    if snap_distance_m is None:
        snap_distance_m = default_snap_distance_m(dem.cell_size_m)
    channel_area = min(CHANNEL_AREA_M2, (stream_area_km2 or np.inf) * KM2)
    cells, moves = snap_outlets(flow, outlets, names, snap_distance_m, channel_area, feedback)
    area_at_outlets = flow.upstream_area_m2[cells].astype(float)
    stream_area = (stream_area_km2 or 0) * KM2 or _STREAM_SHARE * area_at_outlets.max(initial=0)
    reaches = trace_reaches(flow, cells, stream_area)
    feedback.progress(0.7)

    seeds = [reach.cells for reach in reaches] + [sink[:1] for sink in sinks.values()]
    land = _land_above(flow, seeds)
    feedback.progress(0.9)
    subbasins = land.iloc[: len(reaches)].copy()
    subbasins.insert(0, "id", np.arange(1, len(reaches) + 1))
    subbasins.insert(1, "reach", subbasins["id"])
    subbasins = subbasins.join(describe_relief(dem, subbasins, subbasins["area_m2"], feedback))
    drainage = land.iloc[len(reaches) :].reset_index(drop=True)
    drainage.insert(0, "sinkhole", np.array(list(sinks), int))

    result = Delineation(
        subbasins,
        reach_layer(flow, reaches, _names_by_cell(cells, names, feedback)),
        drainage[drainage["area_m2"] > 0].reset_index(drop=True),
        point_layer(
            dem.centres(np.array(cells, int)),
            dem.crs,
            name=np.array(names, object),
            moved_m=np.array(moves),
            upstream_area_m2=area_at_outlets,
        ),
    )
    _summarise(result, drainage, dem, feedback)
    return result


def _kept_sinks(dem: Dem, sinkholes: Layer, feedback: Feedback) -> dict[int, np.ndarray]:
    kept = is_kept(sinkholes)
    sinks = dict(zip(sinkhole_ids(sinkholes)[kept].tolist(), sink_cells(dem, sinkholes[kept])))
    off = [
        feature for feature, cells in zip(sinkholes.index[kept], sinks.values()) if not len(cells)
    ]
    if off:
        feedback.warn(
            "Feature {features} of '{layer}' lies off the DEM and drains no land.",
            features=listed(off),
            layer=name_of(sinkholes),
        )
    return {number: cells for number, cells in sinks.items() if len(cells)}


def _land_above(flow: Flow, seeds: list[np.ndarray]) -> Layer:
    zones = trace_zones(flow.dem, flow.catchments(seeds), len(seeds))
    return new_layer(zones.outlines, flow.dem.crs, area_m2=zones.area_m2, is_cut=zones.is_cut)


def _names_by_cell(cells: list[int], names: list[str], feedback: Feedback) -> dict[int, str]:
    by_cell: dict[int, str] = {}
    for cell, name in zip(cells, names):
        if by_cell.setdefault(cell, name) != name:
            feedback.warn(
                "The outlets '{first}' and '{second}' are in one cell, and count as the first.",
                first=by_cell[cell],
                second=name,
            )
    return by_cell


def _summarise(result: Delineation, all_drainage: Layer, dem: Dem, feedback: Feedback) -> None:
    feedback.progress(1.0)
    feedback.info(
        "{surface:.4g} km2 drain to the outlets, in {count} subbasins, and {sunk:.4g} km2 to "
        "{sinkholes} sinkholes.",
        surface=result.surface_area_km2,
        count=len(result.subbasins),
        sunk=result.drainage["area_m2"].sum() / KM2,
        sinkholes=len(result.drainage),
    )
    shared = all_drainage["sinkhole"][all_drainage["area_m2"] == 0]
    if len(shared):
        feedback.info(
            "Sinkhole {ids} shares its cell with an earlier one, which gets the land.",
            ids=listed(shared),
        )
    if result.subbasins["is_cut"].any():
        feedback.warn(
            "Subbasin {ids} reaches the edge of the DEM '{dem}', so the basin may be cut short "
            "(see the field is_cut). Use a larger DEM if it is.",
            ids=listed(result.subbasins["id"][result.subbasins["is_cut"]]),
            dem=dem.name,
        )
