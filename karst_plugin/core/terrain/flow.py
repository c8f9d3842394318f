"""Drainage as flat arrays: each cell's downstream cell, and the area above it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..compiled import kernel
from ..feedback import Feedback
from . import descent
from .dem import Dem
from .descent import NO_LAND
from .spills import Spills, find_spills, open_pits
from .strips import strips

_UNKNOWN = -1


@dataclass(frozen=True)
class Flow:
    """A cell where water ends, at the DEM's edge or in a kept sinkhole, points at itself."""

    dem: Dem
    downstream: np.ndarray
    upstream_area_m2: np.ndarray

    def catchments(self, seeds: Sequence[np.ndarray], feedback: Feedback) -> np.ndarray:
        return catchments(self.downstream, seeds, feedback)

    def distances_m(self, ends: np.ndarray, feedback: Feedback) -> np.ndarray:
        """For each cell, the length of its water's way to the first of these cells, or its end."""
        dem = self.dem
        distances = np.full(len(self.downstream), _UNKNOWN, np.float32)
        distances[ends] = 0
        sizes = dem.columns, dem.cell_width_m, dem.cell_height_m
        for strip in strips(len(distances), feedback):
            _measure_ways(self.downstream, *sizes, distances, *strip)
        return distances


@dataclass(frozen=True)
class Pits:
    """The land in basins, each of which drains to a pit. Basin 0 drains already."""

    downstream: np.ndarray  # with every pit led out over its pass
    basins: np.ndarray
    spills: Spills


def route(dem: Dem, sinks: Sequence[np.ndarray], feedback: Feedback) -> Flow:
    """Drain the DEM so that water ends only at its edge or in a sink."""
    downstream = resolve(dem, sinks, feedback.part(0, 0.75)).downstream
    area = np.empty(len(downstream), np.float32)
    area.reshape(dem.rows, dem.columns)[:] = dem.cell_area_m2[:, None]
    donors = np.zeros(len(downstream), np.uint8)
    for cells in sinks:  # they may be too many to count in a byte, so they are added afterwards
        downstream[cells] = cells
    for strip in strips(len(area), feedback.part(0.75, 0.8)):
        _count_donors(downstream, donors, *strip)
    for strip in strips(len(area), feedback.part(0.8, 1)):
        _accumulate(downstream, donors, area, *strip)
    _end_in(sinks, downstream)
    for cells in sinks:
        area[cells[0]] = area[cells[downstream[cells] == cells[0]]].sum(dtype=float)
    return Flow(dem, downstream, area)


def resolve(dem: Dem, sinks: Sequence[np.ndarray], feedback: Feedback) -> Pits:
    """Each sink is given as its cells, the lowest first. Every other depression spills."""
    downstream = np.full(len(dem.heights), NO_LAND, np.int32)
    sizes = dem.cell_width_m, dem.cell_height_m
    for strip in strips(dem.rows, feedback.part(0, 0.1), dem.columns):
        descent.point_downhill(dem.heights, dem.neighbours, *sizes, downstream, *strip)
    _end_in(sinks, downstream)
    basins, count = _basins(dem, downstream, feedback.part(0.1, 0.4))
    spills = find_spills(dem, basins, count, feedback.part(0.4, 0.95))
    for start, stop in strips(count - 1, feedback.part(0.95, 1)):
        open_pits(spills.cell[1:][start:stop], spills.beyond[1:][start:stop], downstream)
    return Pits(downstream, basins, spills)


def catchments(
    downstream: np.ndarray, seeds: Sequence[np.ndarray], feedback: Feedback
) -> np.ndarray:
    """For each cell, the number (from 1) of the first seed that its water meets, or 0."""
    labels = np.full(len(downstream), _UNKNOWN, np.int32)
    for number in range(len(seeds), 0, -1):  # of two seeds in one cell, the first wins
        labels[seeds[number - 1]] = number
    for strip in strips(len(labels), feedback):
        _inherit_from_downstream(downstream, labels, *strip)
    return labels


def _end_in(sinks: Sequence[np.ndarray], downstream: np.ndarray) -> None:
    for cells in reversed(sinks):
        downstream[cells] = cells[0]
    for cells in sinks:  # even where sinks overlap, each low point ends its water
        downstream[cells[0]] = cells[0]


def _basins(dem: Dem, downstream: np.ndarray, feedback: Feedback) -> tuple[np.ndarray, int]:
    land = dem.heights, dem.neighbours, downstream, np.empty_like(downstream)  # and a queue
    waiting = descent.start_flats(*land)
    for strip in strips(len(downstream), feedback.part(0, 0.2)):
        waiting = descent.spread_over_flats(*land, waiting, *strip)
    basins, pits = np.empty_like(downstream), 0
    for strip in strips(len(basins), feedback.part(0.2, 0.4)):
        pits = descent.gather_pits(*land, basins, pits, *strip)
    for strip in strips(len(basins), feedback.part(0.4, 1)):
        _inherit_from_downstream(downstream, basins, *strip)
    return basins, pits + 1


@kernel
def _inherit_from_downstream(
    downstream: np.ndarray, labels: np.ndarray, start: int, stop: int
) -> None:
    """Water that ends without meeting a label has the label 0."""
    for cell in range(start, stop):
        end = cell
        while labels[end] == _UNKNOWN and downstream[end] != end and downstream[end] != NO_LAND:
            end = downstream[end]
        labels[end] = label = max(labels[end], 0)
        while cell != end:
            labels[cell] = label
            cell = downstream[cell]


@kernel
def _count_donors(downstream: np.ndarray, donors: np.ndarray, start: int, stop: int) -> None:
    """A cell where water ends is its own donor, so it is never passed on."""
    for cell in range(start, stop):
        donors[cell if downstream[cell] == NO_LAND else downstream[cell]] += 1


@kernel
def _accumulate(
    downstream: np.ndarray, donors: np.ndarray, values: np.ndarray, start: int, stop: int
) -> None:
    """From each cell that nothing feeds, go down for as long as all that feeds a cell is in."""
    for cell in range(start, stop):
        while donors[cell] == 0:
            below = downstream[cell]
            values[below] += values[cell]
            donors[cell] = 1  # done
            donors[below] -= 1
            cell = below


@kernel
def _measure_ways(
    downstream: np.ndarray,
    columns: int,
    cell_width: np.ndarray,
    cell_height: np.ndarray,
    distances: np.ndarray,
    start: int,
    stop: int,
) -> None:
    for cell in range(start, stop):
        end, way = cell, 0.0
        while distances[end] == _UNKNOWN and downstream[end] != end and downstream[end] != NO_LAND:
            way += _step_m(end, downstream[end], columns, cell_width, cell_height)
            end = downstream[end]
        distances[end] = max(distances[end], 0)
        way += distances[end]
        while cell != end:
            distances[cell] = way
            way -= _step_m(cell, downstream[cell], columns, cell_width, cell_height)
            cell = downstream[cell]


@kernel
def _step_m(
    cell: int, other: int, columns: int, cell_width: np.ndarray, cell_height: np.ndarray
) -> float:
    row = cell // columns
    across = (other % columns - cell % columns) * cell_width[row]
    along = (other // columns - row) * cell_height[row]
    return math.sqrt(across * across + along * along)
