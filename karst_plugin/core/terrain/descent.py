"""Each cell's downstream neighbour by steepest descent (D8), with flats routed by order."""

from __future__ import annotations

import math

import numpy as np

from ..compiled import allocating_kernel, kernel

NO_LAND = -1
_PIT, _LEVEL = -2, -3  # with no lower neighbour: all are higher, or some are as high
_BARELY = np.float32(1e-30)


@allocating_kernel
def point_downhill(
    heights: np.ndarray,
    neighbours: np.ndarray,
    cell_width: np.ndarray,
    cell_height: np.ndarray,
    downstream: np.ndarray,
    first_row: int,
    stop_row: int,
) -> None:
    """A cell at the edge with no lower neighbour points at itself: water leaves the DEM there.

    A row is taken one direction at a time, in loops so simple that they run on vectors.
    """
    count = neighbours[1] - 2
    steepest = np.empty(count, np.float32)
    steps = np.zeros(count, np.int32)
    for row in range(max(first_row, 1), min(stop_row, len(cell_width) - 1)):
        first, width, height = row * neighbours[1] + 1, cell_width[row], cell_height[row]
        steepest[:] = -np.inf
        for direction in range(8):
            step = neighbours[direction]
            length = (
                math.hypot(width, height) if direction > 3 else height if direction & 1 else width
            )
            others = heights[first + step :]
            _try_step(
                heights[first:], others, np.float32(1 / length), np.int32(step), steepest, steps
            )
        _point(heights[first:], steepest, steps, first, downstream[first:])


@kernel
def _try_step(
    own: np.ndarray,
    others: np.ndarray,
    per_length: float,
    step: int,
    steepest: np.ndarray,
    steps: np.ndarray,
) -> None:
    for at in range(len(steepest)):
        slope, best = (own[at] - others[at]) * per_length, steepest[at]
        # Off the edge is a way of no length, and is taken only if none leads down.
        is_off = math.isnan(slope)
        slope = _BARELY if is_off else slope
        steps[at] = (np.int32(0) if is_off else step) if slope > best else steps[at]
        steepest[at] = slope if slope > best else best


@kernel
def _point(
    own: np.ndarray, steepest: np.ndarray, steps: np.ndarray, first: int, downstream: np.ndarray
) -> None:
    for at in range(len(steepest)):
        cell = np.int32(first + at + steps[at])
        stuck = np.int32(_LEVEL if steepest[at] == 0 else _PIT)
        target = cell if steepest[at] > 0 else stuck
        downstream[at] = np.int32(NO_LAND) if math.isnan(own[at]) else target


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
