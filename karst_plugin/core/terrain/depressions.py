"""Closed depressions as a hierarchy (after Barnes et al., 2020).

As water rises, two ponds merge at the pass between them. A pond is a depression of its own if it
is outermost, or if both it and the one that it merges with are deep enough. So the pits of lidar
noise on a sinkhole's floor do not split it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..compiled import allocating_kernel, kernel, record_type, records
from ..feedback import Feedback
from ..messages import InputError
from .dem import Dem
from .flow import resolve
from .spills import Spills, group_of
from .strips import strips

MOST_DEPRESSIONS = 200_000
_HEIGHT_ROUNDING_M = 1e-3  # of float32 in high mountains
# `drainage` stops at the other depressions, and `upstream` has them all spill.
_DEPRESSION = record_type(
    "floor spill area moment drainage upstream",
    "parent last low_cell spill_cell top bottom left right",
)
_POND = np.dtype(
    [(name, np.float32) for name in ("floor", "spill", "split")]
    + [(name, np.int32) for name in ("parent", "low_cell", "spill_cell", "deep_children")]
)


@dataclass(frozen=True)
class Depressions:
    """Numbered from 1, each just before those inside it, of which `last` is the last."""

    labels: np.ndarray  # for each cell, the innermost that it lies in, or 0
    table: np.ndarray  # row 0 is none

    def cells_of(self, number: int, dem: Dem) -> tuple[np.ndarray, int, int]:
        """A mask with a border, and the row and column of its corner."""
        one = self.table[number]
        top, left = one["top"] - 1, one["left"] - 1
        window = self.labels.reshape(dem.rows, -1)[top : one["bottom"] + 2, left : one["right"] + 2]
        return (window >= number) & (window <= one["last"]), int(top), int(left)


def find_depressions(dem: Dem, min_depth_m: float, feedback: Feedback) -> Depressions:
    pits = resolve(dem, [], feedback.part(0, 0.7))
    basins, spills = pits.basins, pits.spills
    del pits
    inner = np.flatnonzero(spills.height < spills.level)
    ponds, land = np.zeros(len(spills.level) + len(inner), _POND), np.zeros(len(spills.level))
    ponds["floor"], ponds["split"] = np.inf, -np.inf
    for strip in strips(dem.rows, feedback.part(0.7, 0.75), dem.columns):
        _survey_basins(dem.grid, basins, dem.cell_area_m2, ponds, land, *strip)
    least = np.float32(max(min_depth_m - _HEIGHT_ROUNDING_M, 1e-6))
    is_beyond = dem.heights[spills.beyond] > dem.heights[spills.cell]
    crests = np.where(is_beyond, spills.beyond, spills.cell)
    inner = inner[np.argsort(spills.height[inner], kind="stable")]
    feedback.progress(0.8)
    _merge(ponds, inner, spills.parent, spills.height, spills.level, crests, least)
    feedback.progress(0.85)

    table, numbers = _numbered(ponds, least)
    numbers = numbers[: len(land)]
    for strip in strips(dem.rows, feedback.part(0.9, 1), dem.columns):
        _label(dem.grid, basins, numbers, dem.cell_area_m2, table, *strip)
    _add_drainage(table, numbers, land, spills)
    _add_to_parents(table)
    return Depressions(basins, table)


def _numbered(ponds: np.ndarray, least: float) -> tuple[np.ndarray, np.ndarray]:
    """The depressions, and for each pond the number of the one that it is or belongs to."""
    is_outer = ponds["parent"] == 0
    is_split_off = ponds["deep_children"][ponds["parent"]] == 2
    # One that merges again at once would only repeat the outlines of its neighbours.
    is_lasting = ponds["spill"] - ponds["split"] >= least
    is_deep = ponds["spill"] - ponds["floor"] >= least
    is_own = is_deep & (is_outer | is_split_off & is_lasting)
    count = int(is_own.sum())
    if count > MOST_DEPRESSIONS:
        raise InputError(
            "There are {count:,} depressions, and the limit is {most:,}. Raise MIN_DEPTH, or give "
            "a smaller EXTENT.",
            count=count,
            most=MOST_DEPRESSIONS,
        )
    table = records(_DEPRESSION, count + 1, top=2**31, left=2**31)
    return table, _number(ponds, is_own, table)


def _add_drainage(table: np.ndarray, numbers: np.ndarray, land: np.ndarray, spills: Spills) -> None:
    upstream = land.copy()
    _pass_down(spills.order, spills.parent, numbers, land, upstream)
    table["drainage"] = np.bincount(numbers, land, len(table))
    inside = np.flatnonzero(numbers)
    np.maximum.at(table["upstream"], numbers[inside], upstream[inside])


@kernel
def _survey_basins(
    heights: np.ndarray,
    basins: np.ndarray,
    cell_area: np.ndarray,
    ponds: np.ndarray,
    land: np.ndarray,
    first_row: int,
    stop_row: int,
) -> None:
    for row in range(first_row, stop_row):
        for column in range(heights.shape[1]):
            cell = row * heights.shape[1] + column
            pond = ponds[basins[cell]]
            land[basins[cell]] += cell_area[row]
            if basins[cell] and heights[row, column] < pond.floor:
                pond.floor, pond.low_cell = heights[row, column], cell


@allocating_kernel
def _merge(
    ponds: np.ndarray,
    inner: np.ndarray,
    beyond: np.ndarray,
    height: np.ndarray,
    level: np.ndarray,
    crests: np.ndarray,
    least: float,
) -> None:
    """The first ponds are the basins, and each inner pass, from low to high, makes one more."""
    groups = np.arange(len(level)).astype(np.int32)
    latest = groups.copy()
    for index, basin in enumerate(inner):
        number = len(level) + index
        merged = ponds[number]
        one = group_of(basin, groups)
        other = group_of(beyond[basin], groups)
        for group in (one, other):
            part = ponds[latest[group]]
            part.parent, part.spill, part.spill_cell = number, height[basin], crests[basin]
            merged.deep_children += part.spill - part.floor >= least
            merged.split = max(merged.split, part.split)
            if part.floor < merged.floor:
                merged.floor, merged.low_cell = part.floor, part.low_cell
        if merged.deep_children == 2:
            merged.split = height[basin]
        groups[one], latest[other] = other, number
    for basin in range(1, len(level)):
        if height[basin] == level[basin]:
            outer = ponds[latest[group_of(basin, groups)]]
            outer.spill, outer.spill_cell = level[basin], crests[basin]


@allocating_kernel
def _number(ponds: np.ndarray, is_own: np.ndarray, table: np.ndarray) -> np.ndarray:
    within = is_own.astype(np.int32)  # a pond comes after those that merge into it
    for index in range(1, len(ponds)):
        within[ponds[index].parent] += within[index]
    numbers = np.zeros(len(ponds), np.int32)
    free = np.ones(len(table), np.int32)
    for index in range(len(ponds) - 1, 0, -1):
        pond = ponds[index]
        parent = numbers[pond.parent]
        if parent and pond.spill == table[parent].spill and pond.low_cell != table[parent].low_cell:
            parent = table[parent].parent  # on level ground, it joins just as that one spills
        numbers[index] = parent
        if is_own[index]:
            numbers[index] = number = free[parent]
            free[parent], free[number] = number + within[index], number + 1
            one = table[number]
            one.parent, one.last = parent, number + within[index] - 1
            one.floor, one.spill = pond.floor, pond.spill
            one.low_cell, one.spill_cell = pond.low_cell, pond.spill_cell
    return numbers


@kernel
def _label(
    heights: np.ndarray,
    basins: np.ndarray,
    numbers: np.ndarray,
    cell_area: np.ndarray,
    table: np.ndarray,
    first_row: int,
    stop_row: int,
) -> None:
    """Write each cell's depression over its basin, and measure it."""
    for row in range(first_row, stop_row):
        for column in range(heights.shape[1]):
            cell, height = row * heights.shape[1] + column, heights[row, column]
            number = numbers[basins[cell]]
            while number and height >= table[number].spill:
                number = table[number].parent
            basins[cell] = number
            if number:
                one = table[number]
                one.area += cell_area[row]
                one.moment += cell_area[row] * height
                one.top, one.bottom = min(one.top, row), max(one.bottom, row)
                one.left, one.right = min(one.left, column), max(one.right, column)


@kernel
def _pass_down(
    order: np.ndarray, parent: np.ndarray, numbers: np.ndarray, land: np.ndarray, every: np.ndarray
) -> None:
    for basin in order:
        every[parent[basin]] += every[basin]
        if numbers[basin] == 0:
            land[parent[basin]] += land[basin]


@kernel
def _add_to_parents(table: np.ndarray) -> None:
    for number in range(len(table) - 1, 0, -1):
        one, outer = table[number], table[table[number].parent]
        outer.area += one.area
        outer.moment += one.moment
        outer.drainage += one.drainage
        outer.upstream = max(outer.upstream, one.upstream)
        outer.top, outer.bottom = min(outer.top, one.top), max(outer.bottom, one.bottom)
        outer.left, outer.right = min(outer.left, one.left), max(outer.right, one.right)
