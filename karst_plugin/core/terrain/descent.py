"""Each cell's downstream neighbour by steepest descent (D8), with flats routed by order."""

from __future__ import annotations

import math

import numpy as np

from ..compiled import kernel

NO_LAND = -1
_UNDRAINED = -2


@kernel
def point_downhill(
    heights: np.ndarray,
    neighbours: np.ndarray,
    cell_width: np.ndarray,
    cell_height: np.ndarray,
    downstream: np.ndarray,
) -> None:
    """A cell at the edge with no lower neighbour points at itself: water leaves the DEM there."""
    columns = neighbours[1]
    for row in range(len(cell_width)):
        per_x, per_y = 1 / cell_width[row], 1 / cell_height[row]
        per_diagonal = 1 / math.hypot(cell_width[row], cell_height[row])
        for cell in range(row * columns, (row + 1) * columns):
            if math.isnan(heights[cell]):
                downstream[cell] = NO_LAND
                continue
            target, steepest = _UNDRAINED, 0.0
            for direction in range(8):
                per_length = per_diagonal if direction > 3 else per_y if direction & 1 else per_x
                slope = (heights[cell] - heights[cell + neighbours[direction]]) * per_length
                if slope > steepest:
                    target, steepest = cell + neighbours[direction], slope
            if target == _UNDRAINED and is_at_edge(cell, heights, neighbours):
                target = cell
            downstream[cell] = target


@kernel
def is_at_edge(cell: int, heights: np.ndarray, neighbours: np.ndarray) -> bool:
    total = 0.0
    for direction in range(8):
        total += heights[cell + neighbours[direction]]
    return math.isnan(total)


@kernel
def drain_flats(
    heights: np.ndarray, neighbours: np.ndarray, downstream: np.ndarray, queue: np.ndarray
) -> None:
    """Send each level cell the shortest way to where its flat drains. No height is changed."""
    waiting = 0
    for cell in range(len(heights)):
        if downstream[cell] == _UNDRAINED:
            for direction in range(8):
                other = cell + neighbours[direction]
                if downstream[other] >= 0 and heights[other] == heights[cell]:
                    # Held as a code for now, so that the scan does not take it for drained.
                    downstream[cell] = _UNDRAINED - 1 - direction
                    queue[waiting] = cell
                    waiting += 1
                    break
    for cell in queue[:waiting]:
        downstream[cell] = cell + neighbours[_UNDRAINED - 1 - downstream[cell]]
    _spread_over_flat(heights, neighbours, downstream, queue, waiting)


@kernel
def gather_pits(
    heights: np.ndarray,
    neighbours: np.ndarray,
    downstream: np.ndarray,
    queue: np.ndarray,
    basins: np.ndarray,
) -> int:
    """Make one cell of each floor that is still undrained a pit, and number the pits from 1."""
    pits = 0
    for cell in range(len(heights)):
        basins[cell] = 0 if downstream[cell] == cell else NO_LAND
        if downstream[cell] == _UNDRAINED:
            pits += 1
            basins[cell] = pits
            downstream[cell] = queue[0] = cell
            _spread_over_flat(heights, neighbours, downstream, queue, 1)
    return pits


@kernel
def _spread_over_flat(
    heights: np.ndarray,
    neighbours: np.ndarray,
    downstream: np.ndarray,
    queue: np.ndarray,
    waiting: int,
) -> None:
    served = 0
    while served < waiting:
        cell = queue[served]
        served += 1
        for direction in range(8):
            other = cell + neighbours[direction]
            if downstream[other] == _UNDRAINED and heights[other] == heights[cell]:
                downstream[other] = cell
                queue[waiting] = other
                waiting += 1
