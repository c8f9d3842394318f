"""Where the nodes of an unmapped conduit network go."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..layers import Layer, containing, outline_of, points_of
from ..tessellation import grid_points

MOST_SINK_NODES = 40
_CLOSEST_NODES_M = 25.0


def spread_out(candidates: np.ndarray, taken: np.ndarray, most: int) -> list[int]:
    """Choose candidates one at a time, each the furthest from every node so far."""
    distance = cKDTree(taken).query(candidates)[0]
    chosen: list[int] = []
    while len(chosen) < most and distance.max(initial=0) >= _CLOSEST_NODES_M:
        chosen.append(int(distance.argmax()))
        distance = np.minimum(distance, np.hypot(*(candidates - candidates[chosen[-1]]).T))
    return sorted(chosen)


def filling(
    springshed: Layer, taken: np.ndarray, others: np.ndarray, spacing_m: float
) -> np.ndarray:
    """Grid points where the springshed is far from any node, and one in each part with none.

    `taken` are the springs, and `others` the nodes that can have a cell.
    """
    if springshed.empty:
        return np.empty((0, 2))
    grid = grid_points(outline_of(springshed), springshed.total_bounds[:2], spacing_m)
    grid = grid[cKDTree(np.vstack([taken, others])).query(grid)[0] > 0.7 * spacing_m]
    served = set(containing(springshed, np.vstack([others, grid])))
    lacking = [index for index in range(len(springshed)) if index not in served]
    return np.vstack([grid, points_of(springshed.iloc[lacking])])
