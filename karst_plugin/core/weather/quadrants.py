"""The quadrant rule of NWS HYDRO-14: the nearest gauge in each quadrant, weighted by 1/d2."""

from __future__ import annotations

import numpy as np

from ..compiled import kernel

_SAME = 1e-5  # map units: a gauge on a point's axis is not pushed off it by the last digit


def quadrant_weights(
    points: np.ndarray, gauges: np.ndarray, usable: np.ndarray | None = None, radius: float = np.inf
) -> tuple[np.ndarray, np.ndarray]:
    """For each case, four gauges and their weights, which add up to 1, or to 0 if none serves.

    A case is a point, or for one point, a row that says which gauges are `usable`.
    """
    points = np.array(points, float, order="C", ndmin=2)
    usable = np.ones((1, len(gauges)), bool) if usable is None else np.ascontiguousarray(usable)
    cases = len(points) if len(usable) == 1 else len(usable)
    chosen, weights = np.zeros((cases, 4), np.int64), np.zeros((cases, 4))
    _choose(points, np.array(gauges, float, order="C"), usable, float(radius), chosen, weights)
    return chosen, weights


@kernel
def _choose(
    points: np.ndarray,
    gauges: np.ndarray,
    usable: np.ndarray,
    radius: float,
    chosen: np.ndarray,
    weights: np.ndarray,
) -> None:
    for case in range(len(chosen)):
        point, may_use = points[case % len(points)], usable[case % len(usable)]
        reach = radius * radius  # squared: no gauge beyond it can count
        for gauge in range(len(gauges)):
            east, north = gauges[gauge, 0] - point[0], gauges[gauge, 1] - point[1]
            squared = east * east + north * north
            if squared > reach or not may_use[gauge]:
                continue
            if squared < _SAME * _SAME:  # a gauge on the point takes all
                weights[case, :] = 0.0
                chosen[case, 0], weights[case, 0] = gauge, 1.0
                break
            quadrant = _quadrant(east, north)
            if squared * weights[case, quadrant] < 1 - 1e-9:  # a tie stays with the first
                chosen[case, quadrant], weights[case, quadrant] = gauge, 1 / squared
                own = weights[case]
                reach = min(reach, 1 / min(own[0], own[1], own[2], own[3]))
        total = weights[case, 0] + weights[case, 1] + weights[case, 2] + weights[case, 3]
        for quadrant in range(4 if total > 0 else 0):
            weights[case, quadrant] /= total


@kernel
def _quadrant(east: float, north: float) -> int:
    """Each owns the axis at its anticlockwise end, as the study's Table VIII implies."""
    if abs(north) < _SAME / 2:
        return 1 if east < 0 else 3
    if north > 0:
        return 0 if east > -_SAME / 2 else 1
    return 2 if east < _SAME / 2 else 3
