"""Subbasins, reaches and the land that drains to each sinkhole."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..constants import KM2
from ..feedback import Feedback
from ..messages import listed
from ..vector.shapes import Layer, new_layer, point_layer
from .dem import Dem
from .reaches import reach_layer, trace_reaches
from .relief import describe_relief
from .snapping import CHANNEL_AREA_M2
from .surface import DEFAULT_ROUTING, Routing, drain_surface
from .swallet_sites import propose_swallets
from .zones import trace_zones

_FEWEST_CELLS = 25  # of a basin


@dataclass(frozen=True)
class Delineation:
    """Subbasins and drainage do not overlap: land drains to a stream or to a sinkhole."""

    subbasins: Layer
    reaches: Layer
    drainage: Layer
    outlets: Layer
    swallets: Layer  # proposed

    @property
    def surface_area_km2(self) -> float:
        return float(self.subbasins["area_m2"].sum() / KM2)


def delineate(
    dem: Dem,
    outlets: Layer | None,
    sinkholes: Layer | None,
    feedback: Feedback,
    routing: Routing = DEFAULT_ROUTING,
    limestone: Layer | None = None,
) -> Delineation:
    """With no outlets there are no subbasins, only the drainage of the sinkholes."""
    surface = drain_surface(dem, outlets, sinkholes, routing, feedback.part(0, 0.7))
    flow, cells, names = surface.flow, surface.outlet_cells, surface.outlet_names
    reaches = trace_reaches(flow, cells.tolist(), surface.stream_area_m2)
    seeds = [reach.cells for reach in reaches] + [sink[:1] for sink in surface.sinks.values()]
    labels = flow.catchments(seeds, feedback.part(0.7, 0.8))
    zones = trace_zones(dem, labels, len(seeds), feedback.part(0.8, 0.95))
    land = new_layer(zones.outlines, dem.crs, area_m2=zones.area_m2, is_cut=zones.is_cut)

    subbasins = land.iloc[: len(reaches)].copy()
    subbasins.insert(0, "id", np.arange(1, len(reaches) + 1))
    subbasins.insert(1, "reach", subbasins["id"])
    relief = describe_relief(dem, subbasins, subbasins["area_m2"], feedback.part(0.95, 1))
    subbasins = subbasins.join(relief)
    drainage = land.iloc[len(reaches) :].reset_index(drop=True)
    drainage.insert(0, "sinkhole", np.array(list(surface.sinks), int))
    stream_m2 = (routing.stream_area_km2 or 0) * KM2 or CHANNEL_AREA_M2
    result = Delineation(
        subbasins,
        reach_layer(flow, reaches, _names_by_cell(cells.tolist(), names, feedback)),
        drainage[drainage["area_m2"] > 0].reset_index(drop=True),
        point_layer(
            dem.centres(cells),
            dem.crs,
            name=np.array(names, object),
            moved_m=np.array(surface.moves_m),
            upstream_area_m2=flow.upstream_area_m2[cells].astype(float),
        ),
        propose_swallets(surface, labels, limestone, stream_m2),
    )
    _summarise(result, drainage, dem, feedback)
    return result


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
    cells = result.outlets["upstream_area_m2"] / dem.cell_area_m2.mean()
    if (cells < _FEWEST_CELLS).any():
        feedback.warn(
            "Almost no land drains to {names}. Move each onto a stream of the DEM, or raise "
            "SNAP_DISTANCE. Level ground, such as a lake or the sea, has no streams.",
            names=listed(result.outlets["name"][cells < _FEWEST_CELLS]),
        )
    if result.subbasins["is_cut"].any():
        feedback.warn(
            "Subbasin {ids} reaches the edge of the DEM '{dem}', so the basin may be cut short "
            "(see the field is_cut). Use a larger DEM if it is.",
            ids=listed(result.subbasins["id"][result.subbasins["is_cut"]]),
            dem=dem.name,
        )
    if result.drainage["is_cut"].any():
        feedback.warn(
            "The land of sinkhole {ids} reaches the edge of the DEM '{dem}', and may be cut short.",
            ids=listed(result.drainage["sinkhole"][result.drainage["is_cut"]]),
            dem=dem.name,
        )
