"""Each cell's downstream neighbour by steepest descent (D8), with flats routed by order."""

from __future__ import annotations

import math

import numpy as np

from ..compiled import inlined_kernel, kernel

NO_LAND = -1
_PIT, _LEVEL = -2, -3  # with no lower neighbour: all are higher, or some are as high


@kernel
def point_downhill(
    heights: np.ndarray,
    cell_width: np.ndarray,
    cell_height: np.ndarray,
    downstream: np.ndarray,
    first_row: int,
    stop_row: int,
) -> None:
    """Both grids are by [row, column]. The inner loop has no branch, so it runs on vectors.

    A cell at the edge with no lower neighbour points at itself: water leaves the DEM there.
    """
    across = np.int32(heights.shape[1])
    for row in range(max(first_row, 1), min(stop_row, len(heights) - 1)):
        per_x, per_y = np.float32(1 / cell_width[row]), np.float32(1 / cell_height[row])
        per_diagonal = np.float32(1 / math.hypot(cell_width[row], cell_height[row]))
        above, own, below, found = heights[row - 1], heights[row], heights[row + 1], downstream[row]
        for west in range(heights.shape[1] - 2):
            column, east = west + 1, west + 2
            height, best = own[column], (np.float32(-np.inf), np.int32(0), np.float32(0))
            best = _steeper(best, (height - own[east]) * per_x, 1)
            best = _steeper(best, (height - below[column]) * per_y, across)
            best = _steeper(best, (height - own[west]) * per_x, -1)
            best = _steeper(best, (height - above[column]) * per_y, -across)
            best = _steeper(best, (height - below[east]) * per_diagonal, across + 1)
            best = _steeper(best, (height - below[west]) * per_diagonal, across - 1)
            best = _steeper(best, (height - above[west]) * per_diagonal, -across - 1)
            slope, step, total = _steeper(best, (height - above[east]) * per_diagonal, 1 - across)
            cell = np.int32(row * across + column)
            stuck = cell if math.isnan(total) else np.int32(_LEVEL if slope == 0 else _PIT)
            target = np.int32(cell + step) if slope > 0 else stuck
            found[column] = np.int32(NO_LAND) if math.isnan(height) else target


@inlined_kernel
def _steeper(best: tuple, slope: float, step: int) -> tuple:
    """The steeper slope and its step, and the sum of all slopes, which is NaN at the edge."""
    is_steeper = slope > best[0]
    return (
        slope if is_steeper else best[0],
        np.int32(step) if is_steeper else best[1],
        best[2] + slope,
    )


@kernel
def is_at_edge(cell: int, heights: np.ndarray, neighbours: np.ndarray) -> bool:
    total = 0.0
    for direction in range(8):
        total += heights[cell + neighbours[direction]]
    return math.isnan(total)


@kernel
def start_flats(
    heights: np.ndarray, neighbours: np.ndarray, downstream: np.ndarray, queue: np.ndarray
) -> int:
    """Drain the level cells that lie beside a way off their flat, and queue them."""
    waiting = 0
    for cell in range(len(heights)):
        if downstream[cell] == _LEVEL:
            for direction in range(8):
                other = cell + neighbours[direction]
                if downstream[other] >= 0 and heights[other] == heights[cell]:
                    # Held as a code for now, so that the scan does not take it for drained.
                    downstream[cell] = _LEVEL - 1 - direction
                    queue[waiting] = cell
                    waiting += 1
                    break
    for cell in queue[:waiting]:
        downstream[cell] = cell + neighbours[_LEVEL - 1 - downstream[cell]]
    return waiting


@kernel
def spread_over_flats(
    heights: np.ndarray,
    neighbours: np.ndarray,
    downstream: np.ndarray,
    queue: np.ndarray,
    waiting: int,
    served: int,
    stop: int,
) -> int:
    """Send level cells the shortest way to those in the queue. No height is changed."""
    while served < min(waiting, stop):
        cell = queue[served]
        served += 1
        for direction in range(8):
            other = cell + neighbours[direction]
            if downstream[other] == _LEVEL and heights[other] == heights[cell]:
                downstream[other] = cell
                queue[waiting] = other
                waiting += 1
    return waiting


@kernel
def gather_pits(
    heights: np.ndarray,
    neighbours: np.ndarray,
    downstream: np.ndarray,
    queue: np.ndarray,
    basins: np.ndarray,
    pits: int,
    start: int,
    stop: int,
) -> int:
    """Make one cell of each floor that is still undrained a pit, and number the pits on.

    Where water ends otherwise the basin is 0, and everywhere else it is left to be found.
    """
    for cell in range(start, stop):
        target = downstream[cell]
        basins[cell] = 0 if (target == cell) | (target == NO_LAND) else -1
        if target < NO_LAND:
            pits += 1
            basins[cell] = pits
            downstream[cell] = queue[0] = cell
            if target == _LEVEL:
                spread_over_flats(heights, neighbours, downstream, queue, 1, 0, len(queue))
    return pits
