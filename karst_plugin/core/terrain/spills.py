"""Giving every pit a way out, on the graph of the pits' basins (after Cordonnier et al., 2019).

Basin 0 is all the land that drains already, off the DEM or into a kept sinkhole. The lowest
passes that join the other basins to it form a minimum spanning tree, and the path from each pass
down to its pit is reversed. The work on cells is linear; only the passes are sorted.
"""

from __future__ import annotations

import numpy as np

from ..compiled import Record, allocating_kernel, kernel
from .descent import NO_LAND, is_at_edge

_PASS = np.dtype(
    [
        ("height", np.float32),
        *((name, np.int32) for name in ("cell", "other_cell", "basin", "other_basin", "next")),
    ]
)


@kernel
def label_basins(downstream: np.ndarray, basins: np.ndarray, sizes: np.ndarray) -> None:
    """Give each cell the number of the cell that its water ends in."""
    for cell in range(len(downstream)):
        if downstream[cell] == NO_LAND:
            continue
        labelled = cell
        while basins[labelled] == NO_LAND:
            labelled = downstream[labelled]
        walker = cell
        while walker != labelled:
            basins[walker] = basins[labelled]
            walker = downstream[walker]
        sizes[basins[cell]] += 1


def lowest_passes(
    heights: np.ndarray, neighbours: np.ndarray, basins: np.ndarray, sizes: np.ndarray
) -> np.ndarray:
    """The lowest crossing between each two basins that touch, from low to high."""
    room = 5 * len(sizes) + 16  # a planar graph has under three edges a node; corners add some
    while True:
        passes = np.empty(room, _PASS)
        first_pass = np.full(len(sizes), -1, np.int32)
        count = _find_passes(heights, neighbours, basins, sizes, first_pass, passes)
        if count >= 0:
            return passes[np.argsort(passes["height"][:count], kind="stable")]
        room *= 2


@kernel
def _find_passes(
    heights: np.ndarray,
    neighbours: np.ndarray,
    basins: np.ndarray,
    sizes: np.ndarray,
    first_pass: np.ndarray,
    passes: np.ndarray,
) -> int:
    count = 0
    for cell in range(len(heights)):
        if basins[cell] == NO_LAND:
            continue
        if count + 5 > len(passes):
            return -1
        if basins[cell] != 0 and is_at_edge(cell, heights, neighbours):
            count = _offer_pass(cell, cell, basins[cell], 0, heights, first_pass, passes, count)
        for direction in (0, 1, 4, 5):  # the other four are seen from the other side
            one, other = cell, cell + neighbours[direction]
            if basins[other] != basins[one] and basins[other] != NO_LAND:
                # The smaller basin keeps the list, so that lists stay short.
                if (sizes[basins[other]], basins[other]) < (sizes[basins[one]], basins[one]):
                    one, other = other, one
                count = _offer_pass(
                    one, other, basins[one], basins[other], heights, first_pass, passes, count
                )
    return count


@kernel
def _offer_pass(
    cell: int,
    other_cell: int,
    basin: int,
    other_basin: int,
    heights: np.ndarray,
    first_pass: np.ndarray,
    passes: np.ndarray,
    count: int,
) -> int:
    index = first_pass[basin]
    while index >= 0 and passes[index].other_basin != other_basin:
        index = passes[index].next
    if index < 0:
        index, count = count, count + 1
        new = passes[index]
        new.basin, new.other_basin, new.height = basin, other_basin, np.inf
        new.next, first_pass[basin] = first_pass[basin], index
    crossing, height = passes[index], max(heights[cell], heights[other_cell])
    if height < crossing.height:
        crossing.cell, crossing.other_cell, crossing.height = cell, other_cell, height
    return count


@allocating_kernel
def open_pits(passes: np.ndarray, basin_count: int, downstream: np.ndarray) -> np.ndarray:
    """Lead each pit out over its pass. Returns the level to which each basin would fill."""
    # Kruskal's tree. A basin's passes are kept as their count and the XOR of their indices,
    # which is enough to peel the tree from its leaves.
    groups = np.arange(basin_count).astype(np.int32)
    degree, xor = np.zeros(basin_count, np.int32), np.zeros(basin_count, np.int32)
    for index in range(len(passes)):
        ends = passes[index].basin, passes[index].other_basin
        one, other = _group_of(ends[0], groups), _group_of(ends[1], groups)
        if one != other:
            groups[max(one, other)] = min(one, other)
            for basin in ends:
                degree[basin] += 1
                xor[basin] ^= index

    peeled, count = np.empty(basin_count, np.int32), 0
    parents = groups  # its work is done
    for leaf in range(1, basin_count):
        basin = leaf
        while basin != 0 and degree[basin] == 1:
            parent = _spill(basin, passes[xor[basin]], downstream)
            parents[basin], peeled[count] = parent, basin
            count += 1
            degree[basin] = 0
            degree[parent] -= 1
            xor[parent] ^= xor[basin]
            basin = parent

    levels = np.full(basin_count, -np.inf, np.float32)
    for basin in peeled[:count][::-1]:
        levels[basin] = max(passes[xor[basin]].height, levels[parents[basin]])
    return levels


@kernel
def _group_of(basin: int, groups: np.ndarray) -> int:
    while groups[basin] != basin:
        groups[basin] = groups[groups[basin]]
        basin = groups[basin]
    return basin


@kernel
def _spill(basin: int, crossing: Record, downstream: np.ndarray) -> int:
    """Reverse the path from the pass down to the pit. Returns the basin beyond the pass."""
    cell, target, beyond = crossing.cell, crossing.other_cell, crossing.other_basin
    if crossing.basin != basin:
        cell, target, beyond = target, cell, crossing.basin
    while True:
        following = downstream[cell]
        downstream[cell] = target
        if following == cell:
            return beyond
        cell, target = following, cell
