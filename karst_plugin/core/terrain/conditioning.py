"""Cutting through what the DEM shows as a dam and is none: culverts, streams and breaches."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.geometry import LineString

from ..feedback import Feedback
from ..vector.checking import LINES, checked_or_empty
from ..vector.fields import flags_in
from ..vector.shapes import Layer, parts_of
from .dem import Dem
from .zones import cells_within_each

BURN_DEPTH_M = 2.0
_LONGEST_BREACH_M = 200.0
_CULVERT_END_CELLS = 2.5  # an end moves this far to the lowest cell


@dataclass(frozen=True)
class Cuts:
    culverts: Layer | None = None
    streams: Layer | None = None
    burn_depth_m: float = BURN_DEPTH_M


@contextmanager
def cut_open(dem: Dem, cuts: Cuts, sinkholes: Layer, feedback: Feedback) -> Iterator[None]:
    """While it lasts, the DEM's own heights never rise along any cut.

    A depression that is not kept is breached if its field `breach` says so.
    """
    paths = [
        *((path, 0.0) for path in _breaches(dem, sinkholes, feedback.part(0, 0.5))),
        *((_culvert(dem, line), 0.0) for line in _lines(dem, cuts.culverts)),
        *(
            (_downhill(dem, cells_along(dem, one)), cuts.burn_depth_m)
            for one in _lines(dem, cuts.streams)
        ),
    ]
    trenches = [(path, depth, dem.heights[path]) for path, depth in paths if len(path) > 1]
    try:
        for path, depth, ground in trenches:
            floor = np.minimum.accumulate(ground) - np.float32(depth)
            dem.set_heights(path, np.minimum(dem.heights[path], floor))
        if trenches:
            feedback.info("{count} breaches, culverts and streams are cut in.", count=len(trenches))
        yield
    finally:
        for path, _, ground in trenches:
            dem.set_heights(path, ground)


def nearest_lower_cell(dem: Dem, cell: int, within_m: float, barred: Any = None) -> Any:
    """Or None. `barred` is not 0 for the cells that do not count."""
    radius = max(min(within_m, _LONGEST_BREACH_M), 2.5 * dem.cell_size_m)
    row, column = divmod(cell, dem.columns)
    reach = math.ceil(radius / dem.cell_size_m)
    top, left = max(row - reach, 0), max(column - reach, 0)
    rows, columns = np.nonzero(
        dem.grid[top : row + reach + 1, left : column + reach + 1] < dem.heights[cell]
    )
    lower = (top + rows) * dem.columns + left + columns
    lower = lower if barred is None else lower[barred[lower] == 0]
    distances = np.hypot(*dem.offsets_m(lower, cell))
    return int(lower[distances.argmin()]) if distances.min(initial=np.inf) <= radius else None


def cells_along(dem: Dem, line: LineString) -> np.ndarray:
    """The land cells under a line, in its order, each touching the last."""
    corners = np.column_stack(~dem.transform * np.asarray(line.coords)[:, :2].T)
    corners = corners.clip(-dem.columns - dem.rows, 2 * (dem.columns + dem.rows))
    along = np.append(0, np.cumsum(np.abs(np.diff(corners, axis=0)).max(axis=1)))
    stops = np.linspace(0, along[-1], math.ceil(along[-1]) + 1)
    columns, rows = (np.floor(np.interp(stops, along, axis)).astype(int) for axis in corners.T)
    cells = np.ravel_multi_index((rows, columns), dem.grid.shape, "clip")  # the border is no land
    cells = cells[np.diff(cells, prepend=-1) != 0]
    return cells[~np.isnan(dem.heights[cells])]


def _lines(dem: Dem, layer: Layer | None) -> list[LineString]:
    shapes = checked_or_empty(layer, LINES, dem.crs).geometry
    return [line for shape in shapes for line in parts_of(shape)]


def _downhill(dem: Dem, path: np.ndarray) -> np.ndarray:
    """Whichever way the line was drawn."""
    return path[::-1] if len(path) and dem.heights[path[0]] < dem.heights[path[-1]] else path


def _culvert(dem: Dem, line: LineString) -> np.ndarray:
    corners = [corner[:2] for corner in line.coords]
    for end in (0, -1):
        near = dem.cells_near(
            corners[end][0], corners[end][1], _CULVERT_END_CELLS * dem.cell_size_m
        )[0]
        if len(near):
            corners[end] = tuple(dem.centres(near[[dem.heights[near].argmin()]])[0])
    return _downhill(dem, cells_along(dem, LineString(corners)))


def _breaches(dem: Dem, sinkholes: Layer, feedback: Feedback) -> Iterator[np.ndarray]:
    """From the low point straight to the nearest lower ground."""
    chosen = ~flags_in(sinkholes, "keep", True) & flags_in(sinkholes, "breach", False)
    for cells in cells_within_each(dem, sinkholes[chosen], feedback):
        feedback.stop_if_cancelled()
        low = int(cells[dem.heights[cells].argmin()]) if len(cells) else None
        beyond = low and nearest_lower_cell(dem, low, _LONGEST_BREACH_M)
        if beyond:
            yield cells_along(dem, LineString(dem.centres(np.array([low, beyond]))))
