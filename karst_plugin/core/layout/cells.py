"""Dividing the springshed among the conduit nodes."""

from __future__ import annotations

import math

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..aquifer.parameters import WELL
from ..constants import KM2
from ..feedback import Feedback
from ..messages import InputError
from ..terrain.dem import Dem
from ..terrain.relief import describe_relief
from ..tessellation import grid_points, voronoi_polygons
from ..vector.checking import POINTS, POLYGONS, checked, checked_or_empty
from ..vector.fields import keywords_in, name_of, numbers_in, require_fields
from ..vector.shapes import Layer, containing, new_layer, outline_of, points_of, polygonal
from .beds import Bed
from .node_sites import WITHOUT_CELL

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
    springshed = checked(springshed, POLYGONS, nodes.crs)
    require_fields(nodes, "id", "elevation_m")
    takers = nodes[~np.isin(keywords_in(nodes, "kind"), WITHOUT_CELL)]
    if takers.empty:
        raise InputError(
            "Every node of '{layer}' is a spring. Add nodes inside the springshed.",
            layer=name_of(nodes),
        )
    xy = points_of(takers)
    outlines: dict[int, BaseGeometry] = {}
    node_spring, land_spring = keywords_in(takers, "spring"), keywords_in(springshed, "spring")
    for spring in np.unique(land_spring):
        own = np.flatnonzero(np.isin(node_spring, (spring, f"spring {spring}")))
        rows = own if len(own) else np.arange(len(takers))
        rows = rows[np.unique(xy[rows], axis=0, return_index=True)[1]]
        land = outline_of(springshed[land_spring == spring])
        for done, (row, polygon) in enumerate(
            zip(rows, voronoi_polygons(xy[rows], np.array(land.bounds)))
        ):
            feedback.progress(0.5 * done / len(rows))
            share = polygon.intersection(land)
            outlines[row] = share.union(outlines[row]) if row in outlines else share
    rows = np.array([row for row in sorted(outlines) if outlines[row].area >= _LEAST_AREA_M2], int)

    cells = new_layer((polygonal(outlines[row]) for row in rows), nodes.crs)
    cells.attrs["name"] = name_of(springshed)
    area = cells.area.to_numpy()
    ground = describe_relief(dem, cells, area, feedback)["elevation_m"].to_numpy()
    # However low its ground, a cell must be able to fill above the spring that drains it.
    springs = nodes[keywords_in(nodes, "kind") == "spring"]
    level_of = dict(zip(keywords_in(springs, "name"), numbers_in(springs, "elevation_m")))
    outflow = np.array([level_of.get(spring, -np.inf) for spring in node_spring[rows]])
    top = np.maximum(ground - epikarst_depth_m, outflow + _LEAST_HEIGHT_M)
    height = top - numbers_in(takers, "elevation_m")[rows]
    feedback.progress(1.0)
    feedback.info("{count} cells cover {area:.4g} km2.", count=len(cells), area=area.sum() / KM2)
    return new_layer(
        cells.geometry,
        nodes.crs,
        id=np.arange(1, len(cells) + 1),
        node=numbers_in(takers, "id")[rows].astype(int),
        area_m2=area,
        ground_m=ground,
        node_elevation_m=numbers_in(takers, "elevation_m")[rows],
        epikarst_base_height_m=np.maximum(height, _LEAST_HEIGHT_M),
        lateral_distance_m=[_mean_distance(*pair) for pair in zip(cells.geometry, xy[rows])],
    )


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
    rows, rates = containing(cells, points_of(wells)), numbers_in(wells, "rate_m3_s")
    rates = np.nan_to_num(rates, nan=WELL["rate_m3_s"].default)[rows >= 0]
    return cells.assign(
        wells=np.bincount(rows[rows >= 0], minlength=len(cells)),
        pumping_m3_s=np.bincount(rows[rows >= 0], rates, len(cells)),
    )


def _mean_distance(outline: BaseGeometry, node: np.ndarray) -> float:
    points = grid_points(outline, node, math.sqrt(outline.envelope.area) / 40)
    return max(float(np.hypot(*(points - node).T).mean()), 1.0)
