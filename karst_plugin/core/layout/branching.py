"""Growing a branching network outwards from the springs, along the ways of least cost."""

from __future__ import annotations

import heapq
import math
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix, vstack
from scipy.sparse.csgraph import dijkstra

from ..feedback import Feedback
from .rock import Mesh

# 0 gives the shortest network, which wanders; 1 gives each node its own way to its spring.
_DIRECTNESS = 0.4
_NEW_CONFLUENCE_STEPS = 1.5  # what it costs to join a conduit between its nodes
# Added to a cost in metres, the second outweighing the first.
_UPHILL, _WRONG_SPRING = 1e8, 1e10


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
    count, graph = len(ground), _without_ways_through_sites(mesh.costs, len(ground))
    networks = [_Network(spring, mesh, graph, count) for spring in handicaps]
    penalties = np.array(
        [
            handicap
            + _UPHILL * (ground < ground[spring])
            + _WRONG_SPRING * ((wanted_spring >= 0) & (wanted_spring != spring))
            for spring, handicap in handicaps.items()
        ]
    )
    partners: list[list[int]] = [[] for _ in range(count)]
    for one, other in joined:
        partners[one].append(other)
        partners[other].append(one)
    waiting = ~np.isin(np.arange(count), list(handicaps))
    _follow_passages([(one, one.spring) for one in networks], partners, waiting, mesh.xy)
    while waiting.any():
        feedback.progress(1 - waiting.mean())
        offers = np.where(waiting, [one.costs_to_sites() for one in networks] + penalties, np.inf)
        number, site = np.unravel_index(offers.argmin(), offers.shape)
        networks[number].reach(int(site))
        waiting[site] = False
        _follow_passages([(networks[number], int(site))], partners, waiting, mesh.xy)
    return _as_tree(networks, mesh.xy, count)


def _without_ways_through_sites(costs: csr_matrix, sites: int) -> csr_matrix:
    """A way only arrives at a site. It leaves from a copy, which comes after all the points."""
    size = costs.shape[0] + sites + 1
    graph = vstack([csr_matrix((sites, costs.shape[0])), costs[sites:], costs[:sites]], "csr")
    graph.resize(size - 1, size)
    return graph


class _Network:
    """The points of the mesh that one spring's conduits pass, each with the next downstream."""

    def __init__(self, spring: int, mesh: Mesh, graph: csr_matrix, sites: int) -> None:
        self.spring, self.parent, self.way = spring, {spring: -1}, {spring: 0.0}
        self._mesh, self._graph, self._sites = mesh, graph, sites
        self._search: tuple[np.ndarray, np.ndarray] | None = None

    def add(self, point: int, parent: int, cost: float) -> None:
        self.parent[point], self.way[point], self._search = parent, self.way[parent] + cost, None

    def costs_to_sites(self) -> np.ndarray:
        return self._searched()[0][: self._sites]

    def reach(self, site: int) -> None:
        before = self._searched()[1]
        path = [site]
        while path[-1] not in self.parent:
            path.append(int(before[path[-1]]) % len(self._mesh.xy))
        for parent, point in zip(path[::-1], path[-2::-1]):
            self.add(point, parent, self._mesh.costs[parent, point])

    def _searched(self) -> tuple[np.ndarray, np.ndarray]:
        """From one more vertex, which leads to every point of the network."""
        if self._search is None:
            points, ways = np.array(list(self.way)), np.array(list(self.way.values()))
            is_site, size = points < self._sites, self._graph.shape[1]
            fees = _DIRECTNESS * ways + np.where(
                is_site, 1e-6, _NEW_CONFLUENCE_STEPS * self._mesh.step_m
            )
            start = csr_matrix(
                (fees, points + is_site * len(self._mesh.xy), [0, len(points)]), (1, size)
            )
            graph = vstack([self._graph, start], "csr")
            self._search = dijkstra(graph, indices=size - 1, return_predecessors=True)
        return self._search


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
