"""Giving every pit a way out, on the graph of the pits' basins (after Cordonnier et al., 2019).

Basin 0 is all the land that drains already, off the DEM or into a kept sinkhole. The lowest passes
that join the other basins to it form a minimum spanning tree. It is found by Borůvka's method:
each group of basins takes its lowest pass, until all are one. Nothing is sorted, and a tile of the
grid is dropped once no two groups meet in it.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..compiled import allocating_kernel, inlined_kernel, kernel
from ..feedback import Feedback
from .dem import Dem
from .strips import strips

_TILE_ROWS, _TILE_COLUMNS = 16, 128
_NO_PASS = np.float32(np.inf)
_AROUND = ((0, 0), (0, 1), (0, 2), (1, 0), (1, 2), (2, 0), (2, 1), (2, 2))


@dataclass(frozen=True)
class Spills:
    """For each basin: its pass, from a cell of its own to one beyond, which may be off the land."""

    cell: np.ndarray
    beyond: np.ndarray
    parent: np.ndarray  # the basin beyond
    height: np.ndarray
    level: np.ndarray  # to which it would fill
    order: np.ndarray  # every basin but 0, each before its parent


def find_spills(dem: Dem, basins: np.ndarray, count: int, feedback: Feedback) -> Spills:
    """`basins` numbers each cell's basin, below `count`, and is 0 off the land."""
    heights = dem.grid
    grid = basins.reshape(dem.rows, dem.columns)
    tiles = math.ceil((dem.rows - 2) / _TILE_ROWS), math.ceil((dem.columns - 2) / _TILE_COLUMNS)
    is_open = np.ones(tiles, bool)
    groups, unjoined = np.arange(count, dtype=np.int32), np.arange(1, count, dtype=np.int32)
    lowest = np.full(count, _NO_PASS)
    at = np.zeros(count, np.int32)
    passes = np.empty((count - 1, 2), np.int32)
    found = 0
    share = 1.0
    scratch = (
        np.zeros((_TILE_ROWS + 2, _TILE_COLUMNS + 2), np.int32),
        np.empty(_TILE_COLUMNS, np.float32),
    )
    while len(unjoined):
        part = feedback.part(0.9 * (1 - share), 0.9 * (1 - 0.7 * share))
        share = 0.7 * share
        for start, stop in strips(tiles[0], part, _TILE_ROWS * dem.columns):
            _find_lowest(heights, grid, groups, is_open, lowest, at, *scratch, start, stop)
        found = _join(
            dem.heights, dem.neighbours, basins, groups, unjoined, lowest, at, passes, found
        )
        unjoined = unjoined[(groups[unjoined] == unjoined) & (lowest[unjoined] < _NO_PASS)]
        lowest[unjoined] = _NO_PASS
    del groups, lowest, at
    feedback.progress(0.9)
    return Spills(*_rooted(dem.heights, basins, passes[:found], count))


@kernel
def _find_lowest(
    heights: np.ndarray,
    basins: np.ndarray,
    groups: np.ndarray,
    is_open: np.ndarray,
    lowest: np.ndarray,
    at: np.ndarray,
    tile: np.ndarray,
    crossing: np.ndarray,
    first_tile_row: int,
    stop_tile_row: int,
) -> None:
    """For each group, the height of its lowest pass and the cell on its own side."""
    for tile_row in range(first_tile_row, stop_tile_row):
        top = tile_row * _TILE_ROWS
        rows = min(_TILE_ROWS, len(heights) - 2 - top)
        for tile_column in range(is_open.shape[1]):
            if not is_open[tile_row, tile_column]:
                continue
            left, meets = tile_column * _TILE_COLUMNS, False
            columns = min(_TILE_COLUMNS, heights.shape[1] - 2 - left)
            for row in range(rows + 2):
                _look_up(basins[top + row, left:], groups, tile[row], columns + 2)
            for row in range(rows):
                own, crossing[:] = tile[row + 1, 1:], _NO_PASS
                for down, across in _AROUND:
                    others = tile[row + down, across:], heights[top + row + down, left + across :]
                    _cross(own, others[0], others[1], crossing, columns)
                first = (top + row + 1) * heights.shape[1] + left + 1
                ground = heights[top + row + 1, left + 1 :]
                meets |= _offer(own, ground, crossing[:columns], first, lowest, at)
            is_open[tile_row, tile_column] = meets


@kernel
def _look_up(basins: np.ndarray, groups: np.ndarray, found: np.ndarray, count: int) -> None:
    for column in range(count):
        found[column] = groups[np.uint32(basins[column])]


@kernel
def _cross(
    own: np.ndarray, others: np.ndarray, heights: np.ndarray, crossing: np.ndarray, count: int
) -> None:
    """One direction at a time, in a loop so simple that it runs on vectors."""
    for at in range(count):
        crossing[at] = _lower(crossing[at], own[at], others[at], heights[at])


@inlined_kernel
def _lower(low: float, own: int, other: int, height: float) -> float:
    height = np.float32(-np.inf) if math.isnan(height) else height
    return height if (own != other) & (height < low) else low


@kernel
def _offer(
    groups: np.ndarray,
    heights: np.ndarray,
    beyond: np.ndarray,
    first_cell: int,
    lowest: np.ndarray,
    at: np.ndarray,
) -> bool:
    """Returns whether any of these cells has a way into another group. Group 0 needs none."""
    meets = False
    for column in range(len(beyond)):
        group = np.uint32(groups[column])
        crossing = beyond[column] if beyond[column] > heights[column] else heights[column]
        meets |= (crossing < _NO_PASS) & (group != 0)
        if crossing < lowest[group]:
            lowest[group], at[group] = crossing, first_cell + column
    return meets


@allocating_kernel
def _join(
    heights: np.ndarray,
    neighbours: np.ndarray,
    basins: np.ndarray,
    groups: np.ndarray,
    unjoined: np.ndarray,
    lowest: np.ndarray,
    at: np.ndarray,
    passes: np.ndarray,
    found: int,
) -> int:
    """Join each group to the one beyond its lowest pass, unless that would close a loop."""
    beyond = np.full(len(unjoined), -1, np.int32)
    for index, group in enumerate(unjoined):
        cell, low = at[group], _NO_PASS
        for direction in range(8 if lowest[group] < _NO_PASS else 0):
            other = cell + neighbours[direction]
            lower = _lower(low, group, groups[basins[other]], heights[other])
            beyond[index] = other if lower < low else beyond[index]
            low = lower
    for index, group in enumerate(unjoined):
        if beyond[index] >= 0:
            one, other = group_of(group, groups), group_of(basins[beyond[index]], groups)
            if one != other:
                groups[max(one, other)] = min(one, other)
                passes[found, 0], passes[found, 1] = at[group], beyond[index]
                found += 1
    for basin in range(len(groups)):  # a link is always to a lower number, which is done
        groups[basin] = groups[groups[basin]]
    return found


@kernel
def group_of(basin: int, groups: np.ndarray) -> int:
    basin = np.int64(basin)
    while groups[basin] != basin:
        groups[basin] = groups[groups[basin]]
        basin = groups[basin]
    return basin


@allocating_kernel
def _rooted(heights: np.ndarray, basins: np.ndarray, passes: np.ndarray, count: int) -> tuple:
    """The tree hung from basin 0, as the fields of `Spills`.

    A basin's passes are kept as their count and the XOR of their indices, which is enough to peel
    the tree from its leaves.
    """
    degree, xor = np.zeros(count, np.int32), np.zeros(count, np.int32)
    for index in range(len(passes)):
        for cell in passes[index]:
            degree[basins[cell]] += 1
            xor[basins[cell]] ^= index
    cells, beyond = np.zeros(count, np.int32), np.zeros(count, np.int32)
    parents = np.zeros(count, np.int32)
    height = np.full(count, -np.inf, np.float32)
    order, peeled = np.empty(len(passes), np.int32), 0
    for leaf in range(1, count):
        basin = leaf
        while basin != 0 and degree[basin] == 1:
            own, other = passes[xor[basin], 0], passes[xor[basin], 1]
            own, other = (own, other) if basins[own] == basin else (other, own)
            parent = basins[other]
            cells[basin], beyond[basin], parents[basin] = own, other, parent
            height[basin] = heights[other] if heights[other] > heights[own] else heights[own]
            order[peeled], degree[basin] = basin, 0
            degree[parent] -= 1
            xor[parent] ^= xor[basin]
            basin, peeled = parent, peeled + 1
    level = height.copy()
    for basin in order[::-1]:
        level[basin] = max(height[basin], level[parents[basin]])
    return cells, beyond, parents, height, level, order


@kernel
def open_pits(cells: np.ndarray, beyond: np.ndarray, downstream: np.ndarray) -> None:
    """Reverse the path from each pass down to its pit. A pass off the land ends its water."""
    for index in range(len(cells)):
        cell = cells[index]
        target = beyond[index] if downstream[beyond[index]] >= 0 else cell
        while True:
            following = downstream[cell]
            downstream[cell] = target
            if following == cell:
                break
            cell, target = following, cell
