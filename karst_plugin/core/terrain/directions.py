"""The flow directions that a model keeps, so that its areas can follow an edit without the DEM.

Every depression spills in them. A sink is made by cutting the flow where it leaves its hollow.
"""

from __future__ import annotations

import zlib
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from affine import Affine
from pyproj import CRS
from rasterio import features
from scipy.spatial import cKDTree

from ..compiled import kernel
from ..feedback import Feedback
from ..vector.projections import reprojected
from ..vector.shapes import Layer, new_layer, point_layer, points_of
from .dem import Dem, neighbour_offsets
from .flow import catchments, resolve
from .outlines import outlines_of
from .sinks import kept_sinks, sinkhole_ids
from .spills import find_spills, open_pits

# A cell's byte: the low bits count through the neighbours, and the high ones are flags.
_WAY, _ENDS = 0x0F, 8
_IN_HOLLOW, _LEAVES_PIT, _LEAVES_HOLLOW = 0x10, 0x20, 0x40
_MARGIN_SHARE = 0.05
_SAME_PLACE_CELLS = 1.5
_PLACE = ("west", "north", "cell_width", "cell_height")


@dataclass(frozen=True)
class Directions:
    codes: np.ndarray  # by [row, column]; water ends at the border
    transform: Affine
    crs: CRS
    exits: np.ndarray  # for each sinkhole of the build: its cell, and the one where it spills

    def cells_at(self, places: Layer) -> np.ndarray:
        """A place off the grid gets a cell of its border."""
        columns, rows = ~self.transform * points_of(places.to_crs(self.crs)).T
        return np.ravel_multi_index((rows.astype(int), columns.astype(int)), self.shape, "clip")

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(self.codes.shape)

    def table(self) -> pd.DataFrame:
        place = self.transform.c, self.transform.f, self.transform.a, self.transform.e
        fields = {"crs": self.crs.to_wkt(), "columns": self.shape[1], **dict(zip(_PLACE, place))}
        codes = zlib.compress(self.codes.tobytes(), 3)
        exits = self.exits.astype("<i8").tobytes()
        return pd.DataFrame([{**fields, "codes": codes, "exits": exits}])


def directions_in(table: pd.DataFrame) -> Directions:
    row = table.iloc[0]
    west, north, width, height = (row[field] for field in _PLACE)
    codes = np.frombuffer(zlib.decompress(row["codes"]), np.uint8).reshape(-1, row["columns"])
    exits = np.frombuffer(row["exits"], "<i8").reshape(-1, 2)
    return Directions(
        codes.copy(), Affine(width, 0, west, 0, height, north), CRS(row["crs"]), exits
    )


def directions_around(dem: Dem, land: Layer, sinkholes: Layer, feedback: Feedback) -> Directions:
    """The DEM is drained to its sinkholes first, so a cut at each exit gives that land back."""
    west, south, east, north = reprojected(land, dem.crs).total_bounds
    corners = np.array([~dem.transform * (west, south), ~dem.transform * (east, north)])
    margin = _MARGIN_SHARE * np.ptp(corners, axis=0) + 2
    limits = np.array([dem.columns, dem.rows])
    left, top = np.clip(corners.min(axis=0) - margin, 0, limits - 1).astype(int)
    right, bottom = np.clip(corners.max(axis=0) + margin, 1, limits).astype(int)
    codes = np.full((bottom - top, right - left), _ENDS, np.uint8)
    transform = dem.transform * Affine.translation(left, top)
    directions = Directions(codes, transform, dem.crs, np.empty((0, 2), int))

    found = kept_sinks(dem, sinkholes, feedback.part(0, 0.1).quietly())
    id_at = {int(cells[0]): number for number, cells in reversed(found.items())}
    sinks = np.array(list(id_at), int).reshape(-1, 1)
    pits = resolve(dem, sinks, feedback.part(0.1, 0.7))
    zones = catchments(pits.downstream, sinks, feedback.part(0.7, 0.8))
    spills = find_spills(dem, zones, len(sinks) + 1, feedback.part(0.8, 1))
    open_pits(spills.cell[1:], spills.beyond[1:], pits.downstream)
    hollows = pits.basins, pits.spills.level, zones, spills.height
    _encode(dem.heights, dem.neighbours, pits.downstream, *hollows, top, left, codes)

    exits = directions.cells_at(point_layer(dem.centres(spills.cell[1:]), dem.crs))
    codes.flat[exits] |= _LEAVES_PIT | _LEAVES_HOLLOW
    homes = directions.cells_at(
        sinkholes.set_index(sinkhole_ids(sinkholes)).loc[list(id_at.values())]
    )
    return replace(directions, exits=np.column_stack([homes, exits]))


class Drainage:
    """Where water ends: n for the sink in row n - 1, -n for the reach in row n - 1, else 0."""

    def __init__(self, directions: Directions, sinks: Layer, reaches: Layer) -> None:
        self._directions = directions
        self._codes = directions.codes.ravel()
        self._steps = np.append(neighbour_offsets(directions.shape[1]), 0)
        labels = np.zeros(directions.shape, np.int32)
        if not reaches.empty:
            lines = zip(reaches.to_crs(directions.crs).geometry, -1 - np.arange(len(reaches)))
            features.rasterize(lines, out=labels, transform=directions.transform)
        self._labels = labels.ravel()
        self._exits = self._cut_at(directions.cells_at(sinks))
        _label(self._codes, self._steps, self._labels)

    def ends_of(self, places: Layer) -> np.ndarray:
        return self._labels[self._directions.cells_at(places)]

    def overflows(self) -> np.ndarray:
        """For each sink, where its water would go if it were plugged."""
        ends = self._labels[self._exits + self._steps[self._codes[self._exits] & _WAY]]
        return np.where(ends == 1 + np.arange(len(ends)), 0, ends)

    def land_of(self, rows: np.ndarray) -> Layer:
        """The outline of what drains to each of these sinks."""
        numbers = np.zeros(len(self._exits) + 1, np.int32)
        numbers[rows + 1] = 1 + np.arange(len(rows))
        grid = numbers[self._labels.clip(min=0)].reshape(self._directions.shape)
        grid[[0, -1]] = grid[:, [0, -1]] = 0
        outlines = outlines_of(grid, self._directions.transform, len(rows), Feedback())
        return new_layer(outlines, self._directions.crs)

    def _cut_at(self, cells: np.ndarray) -> np.ndarray:
        """A sink where the build had one takes that exit.

        Any other takes its own pit, and the first in a hollow takes what is left of that.
        """
        exits = cells.copy()
        is_placed = np.zeros(len(cells), bool)
        homes, built = self._directions.exits.T
        if len(homes) and len(cells):
            places = (
                np.column_stack(np.divmod(one, self._directions.shape[1])) for one in (homes, cells)
            )
            gaps, near = cKDTree(next(places)).query(next(places))
            for row in np.argsort(gaps, kind="stable")[: (gaps <= _SAME_PLACE_CELLS).sum()]:
                if self._labels[built[near[row]]] <= 0:
                    exits[row], is_placed[row] = built[near[row]], True
                    self._labels[exits[row]] = row + 1
        for flag in (0, _LEAVES_PIT, _LEAVES_HOLLOW):
            for row, cell in zip(np.flatnonzero(~is_placed), cells[~is_placed]):
                if flag and self._codes[cell] & _IN_HOLLOW:
                    cell = _next_with(flag, cell, self._codes, self._steps)
                if self._labels[cell] == 0:
                    exits[row], self._labels[cell] = cell, row + 1
        return exits


@kernel
def _encode(
    heights: np.ndarray,
    neighbours: np.ndarray,
    downstream: np.ndarray,
    basins: np.ndarray,
    levels: np.ndarray,
    zones: np.ndarray,
    rims: np.ndarray,
    top: int,
    left: int,
    codes: np.ndarray,
) -> None:
    for row in range(1, codes.shape[0] - 1):
        for column in range(1, codes.shape[1] - 1):
            cell = (top + row) * neighbours[1] + left + column
            if downstream[cell] < 0:
                continue
            code, basin, beyond = _ENDS, basins[cell], basins[downstream[cell]]
            for way in range(8):
                if downstream[cell] == cell + neighbours[way]:
                    code = way
            if heights[cell] < rims[zones[cell]]:  # one hollow, whatever small pits it has
                codes[row, column] = code + _IN_HOLLOW
                continue
            code += _IN_HOLLOW * (levels[basin] > heights[cell]) + _LEAVES_PIT * (basin != beyond)
            codes[row, column] = code + _LEAVES_HOLLOW * (levels[basin] > levels[beyond])


@kernel
def _next_with(flag: int, cell: int, codes: np.ndarray, steps: np.ndarray) -> int:
    while not codes[cell] & flag and codes[cell] & _WAY != _ENDS:
        cell += steps[codes[cell] & _WAY]
    return cell


@kernel
def _label(codes: np.ndarray, steps: np.ndarray, labels: np.ndarray) -> None:
    nowhere = -len(labels)  # so that a path to the border is walked only once
    for start in range(len(codes)):
        end = start
        while labels[end] == 0 and codes[end] & _WAY != _ENDS:
            end += steps[codes[end] & _WAY]
        cell = start
        label = labels[end] if labels[end] else nowhere
        while cell != end:
            labels[cell] = label
            cell += steps[codes[cell] & _WAY]
    for cell in range(len(labels)):
        if labels[cell] == nowhere:
            labels[cell] = 0
