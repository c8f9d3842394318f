"""Growing a branching network outwards from the springs, along the ways of least cost."""

from __future__ import annotations

import heapq
import math
from dataclasses import dataclass

import numpy as np

from ..feedback import Feedback
from .rock import Mesh

# 0 gives the shortest network, which wanders; 1 gives each node its own way to its spring.
_DIRECTNESS = 0.4
_NEW_CONFLUENCE_STEPS = 1.5  # what it costs to join a conduit between its nodes
_UPHILL, _WRONG_SPRING = 1, 2  # how bad a way is, whatever it costs

_Offer = tuple[float, int, int]  # the cost from a spring's network, that spring, and a point


@dataclass(frozen=True)
class Tree:
    """The sites, and then the confluences between them."""

    xy: np.ndarray
    order: np.ndarray  # from the springs outwards
    parent: np.ndarray  # -1 at a spring
    spring: np.ndarray
    courses: list[np.ndarray]  # the x and y of the way from each node to its parent

    def gathered(self, values: np.ndarray, combine: np.ufunc) -> np.ndarray:
        """For each node, its value combined with those of all the nodes that drain through it."""
        result = np.array(values, float)
        for node in self.order[::-1]:
            if self.parent[node] >= 0:
                result[self.parent[node]] = combine(result[self.parent[node]], result[node])
        return result


def grow_tree(
    mesh: Mesh,
    ground: np.ndarray,
    handicaps: dict[int, float],
    wanted_spring: np.ndarray,
    joined: list[tuple[int, int]],
    feedback: Feedback,
) -> Tree:
    """The Prim-Dijkstra tree (Alpert et al., 1995), taking in the pairs already `joined`.

    The next site is the one with the least cost to any point of a spring's network, plus a share
    of the way from there to the spring. `handicaps` has the springs, each with a cost that is
    added to all its ways. A site avoids springs above its own ground, and any but its
    `wanted_spring` (-1 for none).
    """
    count = len(ground)
    queue: list[_Offer] = []
    networks = {one: _Network(one, cost, mesh, count, queue) for one, cost in handicaps.items()}
    faults = {
        spring: _UPHILL * (ground < ground[spring])
        + _WRONG_SPRING * ((wanted_spring >= 0) & (wanted_spring != spring))
        for spring in networks
    }
    least_fault = np.min(list(faults.values()), axis=0)
    partners: list[list[int]] = [[] for _ in range(count)]
    for one, other in joined:
        partners[one].append(other)
        partners[other].append(one)
    waiting = ~np.isin(np.arange(count), list(networks))
    _follow_passages([(one, one.spring) for one in networks.values()], partners, waiting, mesh.xy)
    for fault in np.unique(least_fault):  # a site with no good way to a spring waits for the others
        is_due = least_fault == fault
        for network in networks.values():
            network.open_to(is_due & (faults[network.spring] == fault))
        while (waiting & is_due).any():
            feedback.progress(1 - waiting.mean())
            network, site = _cheapest_site(networks, queue, waiting)
            network.reach(site)
            waiting[site] = False
            _follow_passages([(network, site)], partners, waiting, mesh.xy)
    return _as_tree(list(networks.values()), mesh.xy, count)


class _Network:
    """The points of the mesh that one spring's conduits pass, each with the next downstream.

    It keeps one Dijkstra search going as it grows, so a new conduit costs only the ways that it
    shortens. A way may start or end at a site, but does not pass through one.
    """

    def __init__(
        self, spring: int, handicap: float, mesh: Mesh, sites: int, queue: list[_Offer]
    ) -> None:
        self.spring, self.parent, self.way = spring, {spring: -1}, {spring: 0.0}
        self.costs = np.full(len(mesh.xy), np.inf)
        self.is_open_to = np.zeros(sites, bool)
        self._before = np.full(len(mesh.xy), -1)
        self._handicap, self._mesh, self._queue = handicap, mesh, queue
        self.search_from(spring, handicap)

    def open_to(self, is_wanted: np.ndarray) -> None:
        self.is_open_to = is_wanted
        self._offer(np.flatnonzero(is_wanted & np.isfinite(self.costs[: len(is_wanted)])))

    def add(self, point: int, parent: int, cost: float) -> None:
        self.parent[point], self.way[point] = parent, self.way[parent] + cost
        fee = self._handicap + _DIRECTNESS * self.way[point]
        if point >= len(self.is_open_to):
            fee += _NEW_CONFLUENCE_STEPS * self._mesh.step_m
            self.costs[point] = min(self.costs[point], fee)
        self.search_from(point, fee)

    def reach(self, site: int) -> None:
        path = [site]
        while path[-1] not in self.parent:
            path.append(int(self._before[path[-1]]))
        for parent, point in zip(path[::-1], path[-2::-1]):
            self.add(point, parent, self._mesh.costs[parent, point])

    def search_from(self, point: int, cost: float) -> None:
        steps = self._mesh.costs
        own = slice(steps.indptr[point], steps.indptr[point + 1])
        ends, costs = steps.indices[own], cost + steps.data[own]
        is_cheaper = costs < self.costs[ends]
        ends = ends[is_cheaper]
        self.costs[ends], self._before[ends] = costs[is_cheaper], point
        self._offer(ends)

    def _offer(self, points: np.ndarray) -> None:
        for cost, point in zip(self.costs[points].tolist(), points.tolist()):
            heapq.heappush(self._queue, (cost, self.spring, point))


def _cheapest_site(
    networks: dict[int, _Network], queue: list[_Offer], waiting: np.ndarray
) -> tuple[_Network, int]:
    while True:
        cost, spring, point = heapq.heappop(queue)
        network = networks[spring]
        if cost > network.costs[point]:  # a cheaper way has been found since
            continue
        if point >= len(waiting):
            network.search_from(point, cost)
        elif waiting[point] and network.is_open_to[point]:
            return network, point


def _follow_passages(
    reached: list[tuple[_Network, int]],
    partners: list[list[int]],
    waiting: np.ndarray,
    xy: np.ndarray,
) -> None:
    """Add the sites that are joined to these already, each by its shortest way to a spring."""
    queue = [(0.0, number, site, -1) for number, (_, site) in enumerate(reached)]
    while queue:
        _, number, site, parent = heapq.heappop(queue)
        network = reached[number][0]
        if parent >= 0:
            if not waiting[site]:
                continue
            waiting[site] = False
            network.add(site, parent, math.dist(xy[site], xy[parent]))
        for other in partners[site]:
            heapq.heappush(
                queue, (network.way[site] + math.dist(xy[site], xy[other]), number, other, site)
            )


def _as_tree(networks: list[_Network], xy: np.ndarray, sites: int) -> Tree:
    """A point where two conduits meet becomes a node."""
    points, rows = list(range(sites)), {}
    for network in networks:
        arriving = np.bincount(
            [one for one in network.parent.values() if one >= 0], minlength=len(xy)
        )
        nodes = {}
        for point in (one for one in network.parent if one < sites or arriving[one] > 1):
            nodes[point] = point if point < sites else len(points)
            points += [point] * (point >= sites)
            path = [point, network.parent[point]]
            while path[-1] >= 0 and path[-1] not in nodes:
                path.append(network.parent[path[-1]])
            rows[nodes[point]] = nodes.get(path[-1], -1), network.spring, xy[path]
    parent, spring, courses = zip(*(rows[node] for node in range(len(points))))
    return Tree(xy[points], np.array(list(rows)), np.array(parent), np.array(spring), list(courses))
