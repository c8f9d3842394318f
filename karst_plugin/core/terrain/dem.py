"""A DEM as one flat array, with the true size of its cells."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from affine import Affine
from pyproj import CRS

from ..vector.projections import metric_crs_at


@dataclass(frozen=True)
class Dem:
    """Heights in metres, row by row, with NaN where there is no land.

    The grid has a border of NaN, so every land cell has eight neighbours at fixed offsets and
    "at the DEM's edge" is the same as "beside a NaN".
    """

    name: str
    heights: np.ndarray
    columns: int
    transform: Affine
    crs: CRS
    cell_width_m: np.ndarray  # for each row, since a degree shrinks towards the poles
    cell_height_m: np.ndarray
    # What was found around a cell, since a model snaps its sinkholes several times.
    hollows_seen: dict = field(default_factory=dict, init=False, repr=False)

    def set_heights(self, cells: np.ndarray, heights: np.ndarray) -> None:
        self.heights[cells] = heights
        self.hollows_seen.clear()

    @property
    def rows(self) -> int:
        return len(self.heights) // self.columns

    @property
    def grid(self) -> np.ndarray:
        return self.heights.reshape(self.rows, self.columns)

    @property
    def cell_area_m2(self) -> np.ndarray:
        return self.cell_width_m * self.cell_height_m

    @property
    def cell_size_m(self) -> float:
        middle = self.rows // 2
        return float(max(self.cell_width_m[middle], self.cell_height_m[middle]))

    @property
    def centre(self) -> tuple[float, float]:
        return self.transform * (self.columns / 2, self.rows / 2)

    @cached_property
    def metric_crs(self) -> CRS:
        return metric_crs_at(self.crs, *self.centre)

    @property
    def neighbours(self) -> np.ndarray:
        return neighbour_offsets(self.columns)

    def centres(self, cells: np.ndarray) -> np.ndarray:
        rows, columns = np.divmod(np.asarray(cells), self.columns)
        return np.column_stack(self.transform * (columns + 0.5, rows + 0.5))

    def cells_near(self, x: float, y: float, radius_m: float) -> tuple[np.ndarray, np.ndarray]:
        """The land cells whose centres lie within a radius, and their distances, nearest first."""
        column, row = ~self.transform * (x, y)
        own_row = int(np.clip(row, 0, self.rows - 1))
        width, height = self.cell_width_m[own_row], self.cell_height_m[own_row]
        rows = _span(row, radius_m / height, self.rows)[:, None]
        columns = _span(column, radius_m / width, self.columns)
        distances = np.hypot((rows + 0.5 - row) * height, (columns + 0.5 - column) * width).ravel()
        cells = (rows * self.columns + columns).ravel()
        near = np.flatnonzero((distances <= radius_m) & ~np.isnan(self.heights[cells]))
        near = near[np.argsort(distances[near], kind="stable")]
        return cells[near], distances[near]

    def cell_at(self, x: float, y: float) -> int | None:
        """The cell under a point, or the nearest if the point is just over the edge."""
        column, row = ~self.transform * (x, y)
        if not (0 < column <= self.columns and 0 < row <= self.rows):
            return None
        under = (math.ceil(row) - 1) * self.columns + math.ceil(column) - 1
        if not math.isnan(self.heights[under]):
            return under
        cells, _ = self.cells_near(x, y, 1.5 * self.cell_size_m)
        return int(cells[0]) if len(cells) else None

    def window(self, rows: slice, columns: slice) -> Dem:
        """A copy of some of the land, with a border of its own."""
        top, bottom, _ = rows.indices(self.rows)
        left, right, _ = columns.indices(self.columns)
        heights = np.pad(self.grid[top:bottom, left:right], 1, constant_values=np.nan)
        own_rows = np.arange(top - 1, bottom + 1).clip(0, self.rows - 1)
        return replace(
            self,
            heights=heights.ravel(),
            columns=heights.shape[1],
            transform=self.transform * Affine.translation(left - 1, top - 1),
            cell_width_m=self.cell_width_m[own_rows],
            cell_height_m=self.cell_height_m[own_rows],
        )

    def offsets_m(self, cells: np.ndarray, origin: int) -> tuple[np.ndarray, np.ndarray]:
        """From one cell to others: along the rows, and along the columns."""
        rows, columns = np.divmod(cells, self.columns)
        row, column = divmod(origin, self.columns)
        return (columns - column) * self.cell_width_m[row], (rows - row) * self.cell_height_m[row]

    def path_length_m(self, cells: np.ndarray) -> float:
        rows, columns = np.divmod(cells, self.columns)
        across = np.diff(columns) * self.cell_width_m[rows[1:]]
        return float(np.hypot(across, np.diff(rows) * self.cell_height_m[rows[1:]]).sum())


def neighbour_offsets(across: int) -> np.ndarray:
    """East, south, west, north, then the diagonals from the south-east."""
    return np.array([1, across, -1, -across, across + 1, across - 1, -across - 1, 1 - across])


def _span(centre: float, reach: float, size: int) -> np.ndarray:
    return np.arange(int(max(centre - reach, 0)), int(min(centre + reach + 1, size)))
