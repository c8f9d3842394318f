"""Dividing the springshed among the conduit nodes."""

from __future__ import annotations

import math

import numpy as np
import rasterio
from shapely.geometry.base import BaseGeometry

from ..aquifer.parameters import WELL
from ..constants import KM2
from ..feedback import Feedback
from ..messages import InputError
from ..terrain.dem import Dem
from ..terrain.relief import describe_relief
from ..terrain.traces import rows_of_spring
from ..tessellation import grid_points
from ..vector.checking import POINTS, checked, checked_or_empty, require_land
from ..vector.fields import filled_numbers, keywords_in, name_of, numbers_in, own_ids
from ..vector.overlay import nearest_land
from ..vector.shapes import Layer, containing, new_layer, outline_of, points_of, polygonal, union_of
from .beds import Bed
from .node_sites import WITHOUT_CELL
from .springshed import checked_springshed

EPIKARST_DEPTH_M = 2.0  # with the soil above it
_LEAST_HEIGHT_M = 2.0
_LEAST_AREA_M2 = 1.0


def groundwater_cells(
    dem: Dem,
    nodes: Layer,
    springshed: Layer,
    feedback: Feedback,
    epikarst_depth_m: float = EPIKARST_DEPTH_M,
) -> Layer:
    """Each node that is not a spring or a confluence gets the land that is nearest to it.

    Where the springshed's field `spring` names a spring, only that spring's nodes share it.
    """
    nodes = checked(nodes, POINTS, dem.metric_crs)
    springshed = checked_springshed(springshed, nodes.crs, feedback)
    has_cell = ~np.isin(keywords_in(nodes, "kind"), WITHOUT_CELL)
    takers, ids, levels = (
        one[has_cell] for one in (nodes, own_ids(nodes), filled_numbers(nodes, "elevation_m"))
    )
    if takers.empty:
        raise InputError(
            "Every node of '{layer}' is a spring. Add nodes inside the springshed.",
            layer=name_of(nodes),
        )
    xy = points_of(takers)
    outlines = _outlines(xy, keywords_in(takers, "spring"), springshed, feedback.part(0, 0.5))
    rows = np.array(list(outlines), int)
    cells = new_layer(outlines.values(), nodes.crs)
    cells.attrs["name"] = name_of(springshed)
    require_land(cells)
    area = cells.area.to_numpy()
    ground = describe_relief(dem, cells, area, feedback.part(0.5, 0.8))["elevation_m"].to_numpy()
    # However low its ground, a cell must be able to fill above the spring that drains it.
    springs = nodes[keywords_in(nodes, "kind") == "spring"]
    level_of = dict(zip(keywords_in(springs, "name"), numbers_in(springs, "elevation_m")))
    outflow = np.array([level_of.get(one, -np.inf) for one in keywords_in(takers, "spring")[rows]])
    top = np.maximum(ground - epikarst_depth_m, outflow + _LEAST_HEIGHT_M)
    with rasterio.Env():  # once, and not for each cell
        distances = [_mean_distance(*pair) for pair in zip(cells.geometry, xy[rows])]
    feedback.progress(1.0)
    feedback.info("{count} cells cover {area:.4g} km2.", count=len(cells), area=area.sum() / KM2)
    return new_layer(
        cells.geometry,
        nodes.crs,
        id=np.arange(1, len(cells) + 1),
        node=ids[rows],
        area_m2=area,
        ground_m=ground,
        node_elevation_m=levels[rows],
        epikarst_base_height_m=np.maximum(top - levels[rows], _LEAST_HEIGHT_M),
        lateral_distance_m=distances,
    )


def _outlines(
    xy: np.ndarray, springs: np.ndarray, springshed: Layer, feedback: Feedback
) -> dict[int, BaseGeometry]:
    """By the row of each node that gets land. Of nodes in one place, the first gets it."""
    parts: dict[int, list[BaseGeometry]] = {}
    for spring, land in springshed.groupby("spring"):
        own = rows_of_spring(springs, spring)
        rows = own if len(own) else np.arange(len(xy))
        rows = rows[np.unique(xy[rows], axis=0, return_index=True)[1]]
        for row, part in zip(rows, nearest_land(xy[rows], outline_of(land), feedback)):
            parts.setdefault(row, []).append(polygonal(part))
    outlines = {row: union_of(parts[row]) for row in sorted(parts)}
    return {row: outline for row, outline in outlines.items() if outline.area >= _LEAST_AREA_M2}


def with_bed(
    cells: Layer, bed: Bed, aquitard_above_bed_m: float | None, feedback: Feedback
) -> Layer:
    """The bed's mean curvature in each cell, and an aquitard where that lies within the cell."""
    step = math.sqrt(cells.area.median()) / 2
    samples: list[np.ndarray] = []
    for outline in cells.geometry:
        feedback.progress(len(samples) / len(cells))
        samples.append(grid_points(outline, np.zeros(2), math.sqrt(outline.area) / 6))
    level = np.array([bed.heights_m(xy).mean() for xy in samples])
    curvature = [round(bed.curvature_per_km(xy, step).mean(), 5) for xy in samples]
    cells = cells.assign(bed_elevation_m=level, curvature=curvature)
    if aquitard_above_bed_m is None:
        return cells
    height = level + aquitard_above_bed_m - cells["node_elevation_m"]
    is_within = (height > 0) & (height < cells["epikarst_base_height_m"])
    feedback.info(
        "The aquitard lies between the conduit and the epikarst in {count} of {all} cells.",
        count=int(is_within.sum()),
        all=len(cells),
    )
    return cells.assign(aquitard_height_m=height.where(is_within, 0.0))


def with_wells(cells: Layer, wells: Layer) -> Layer:
    wells = checked_or_empty(wells, POINTS, cells.crs)
    rows = containing(cells, points_of(wells))
    rates = numbers_in(wells, "rate_m3_s")
    rates = np.nan_to_num(rates, nan=WELL["rate_m3_s"].default)[rows >= 0]
    return cells.assign(
        wells=np.bincount(rows[rows >= 0], minlength=len(cells)),
        pumping_m3_s=np.bincount(rows[rows >= 0], rates, len(cells)),
    )


def _mean_distance(outline: BaseGeometry, node: np.ndarray) -> float:
    points = grid_points(outline, node, math.sqrt(outline.envelope.area) / 40)
    return max(float(np.hypot(*(points - node).T).mean()), 1.0)
