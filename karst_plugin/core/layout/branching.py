"""Growing a branching network outwards from the springs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..feedback import Feedback

# 0 gives the shortest network, which wanders; 1 gives a straight line from each node to its spring.
_DIRECTNESS = 0.4
# Added to a cost in metres, each outweighing the one before.
_UPHILL, _WRONG_SPRING, _MAPPED = 1e6, 1e8, -1e10


@dataclass(frozen=True)
class Tree:
    order: np.ndarray  # from the springs outwards
    parent: np.ndarray  # -1 at a spring
    spring: np.ndarray

    def gathered(self, values: np.ndarray, combine: np.ufunc) -> np.ndarray:
        """For each node, its value combined with those of all the nodes that drain through it."""
        result = np.array(values, float)
        for node in self.order[::-1]:
            if self.parent[node] >= 0:
                result[self.parent[node]] = combine(result[self.parent[node]], result[node])
        return result


def grow_tree(
    xy: np.ndarray,
    ground: np.ndarray,
    handicaps: dict[int, float],
    wanted_spring: np.ndarray,
    joined: list[tuple[int, int]],
    feedback: Feedback,
) -> Tree:
    """The Prim-Dijkstra tree (Alpert et al., 1995), taking in the pairs already `joined`.

    The next node is the one with the least distance to the tree plus a share of the way from
    there to the spring. `handicaps` has the springs, each with a distance that is added to
    all its ways. A node avoids springs above its own ground, and any but its `wanted_spring`
    (-1 for none).
    """
    count = len(xy)
    partners: list[list[int]] = [[] for _ in range(count)]
    for one, other in joined:
        partners[one].append(other)
        partners[other].append(one)
    parent, spring, way = np.full(count, -1), np.arange(count), np.zeros(count)
    cost, waiting = np.full(count, np.inf), np.ones(count, bool)
    cost[list(handicaps)] = 2 * _MAPPED
    order = []
    for turn in range(count):
        feedback.progress(turn / count)
        node = int(np.where(waiting, cost, np.inf).argmin())
        distance = np.hypot(*(xy - xy[node]).T)
        if parent[node] >= 0:
            spring[node], way[node] = (
                spring[parent[node]],
                way[parent[node]] + distance[parent[node]],
            )
        waiting[node] = False
        order.append(node)

        offer = distance + _DIRECTNESS * way[node] + handicaps[spring[node]]
        offer += _UPHILL * (ground < ground[spring[node]])
        offer += _WRONG_SPRING * ((wanted_spring >= 0) & (wanted_spring != spring[node]))
        offer[partners[node]] = _MAPPED + way[node] + distance[partners[node]]
        better = waiting & (offer < cost)
        cost[better], parent[better] = offer[better], node
    return Tree(np.array(order), parent, spring)
