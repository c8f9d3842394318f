"""Between polygons and the cells of a DEM."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import rasterio
from affine import Affine
from rasterio import features
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry

from ..compiled import kernel
from ..feedback import Feedback
from ..vector.projections import reprojected
from ..vector.shapes import Layer, point_of
from .dem import Dem
from .descent import is_at_edge
from .outlines import outlines_of
from .strips import strips


@dataclass(frozen=True)
class Zones:
    """For each label from 1: its outline, its true area, and whether the DEM's edge cuts it."""

    outlines: list[MultiPolygon]
    area_m2: np.ndarray
    is_cut: np.ndarray


def trace_zones(dem: Dem, labels: np.ndarray, count: int, feedback: Feedback) -> Zones:
    measures = measure_zones(dem, labels, count, feedback.part(0, 0.3))
    grid = labels.reshape(dem.rows, dem.columns)
    return Zones(outlines_of(grid, dem.transform, count, feedback.part(0.3, 1)), *measures)


def measure_zones(
    dem: Dem, labels: np.ndarray, count: int, feedback: Feedback
) -> tuple[np.ndarray, np.ndarray]:
    area, is_cut = np.zeros(count + 1), np.zeros(count + 1, bool)
    for strip in strips(dem.rows, feedback, dem.columns):
        _measure(labels, dem.heights, dem.neighbours, dem.cell_area_m2, area, is_cut, *strip)
    return area[1:], is_cut[1:]


def mask_of(dem: Dem, polygons: Layer) -> np.ndarray:
    """For each cell, whether its centre lies in one of these, which are in the DEM's CRS."""
    return features.geometry_mask(
        polygons.geometry, dem.grid.shape, dem.transform, invert=True
    ).ravel()


def cells_within(dem: Dem, outline: BaseGeometry, most: float = math.inf) -> np.ndarray:
    """The land cells whose centres lie in a shape, or an even sample of about `most` of them.

    A point, or a shape too small to hold a centre, gives the cell under it.
    """
    cells = _centres_within(dem, outline, most) if outline.area > 0 else np.empty(0, int)
    if len(cells):
        return cells
    cell = dem.cell_at(*point_of(outline))
    return np.array([] if cell is None else [cell], int)


def cells_within_each(
    dem: Dem, outlines: Layer, feedback: Feedback, most: float = math.inf
) -> list[np.ndarray]:
    found: list[np.ndarray] = []
    with rasterio.Env():  # or rasterio sets GDAL up anew for each, which takes most of the time
        for outline in reprojected(outlines, dem.crs).geometry:
            feedback.progress(len(found) / len(outlines))
            found.append(cells_within(dem, outline, most))
    return found


def _centres_within(dem: Dem, outline: BaseGeometry, most: float) -> np.ndarray:
    west, south, east, north = outline.bounds
    corners = np.array([~dem.transform * (west, south), ~dem.transform * (east, north)])
    limits = (dem.columns, dem.rows)
    left, top = np.clip(np.floor(corners.min(axis=0)), 0, limits).astype(int)
    right, bottom = np.clip(np.ceil(corners.max(axis=0)), 0, limits).astype(int)
    stride = int(math.sqrt((right - left) * (bottom - top) / most)) + 1
    size = math.ceil((bottom - top) / stride), math.ceil((right - left) / stride)
    if min(size) == 0:
        return np.empty(0, int)
    shift = (1 - stride) / 2  # puts each sample on the centre of a cell
    sampling = Affine.translation(left + shift, top + shift) * Affine.scale(stride)
    rows, columns = np.nonzero(
        features.geometry_mask([outline], size, dem.transform * sampling, invert=True)
    )
    cells = (top + rows * stride) * dem.columns + left + columns * stride
    return cells[~np.isnan(dem.heights[cells])]


@kernel
def _measure(
    labels: np.ndarray,
    heights: np.ndarray,
    neighbours: np.ndarray,
    cell_area: np.ndarray,
    area: np.ndarray,
    is_cut: np.ndarray,
    first_row: int,
    stop_row: int,
) -> None:
    columns = neighbours[1]
    for row in range(first_row, stop_row):
        for cell in range(row * columns, (row + 1) * columns):
            if labels[cell]:
                area[labels[cell]] += cell_area[row]
                is_cut[labels[cell]] |= is_at_edge(cell, heights, neighbours)
