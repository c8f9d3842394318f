"""Solving a network of conductances by eliminating its nodes in a fixed order.

A tree needs one sweep; a loop adds links between the neighbours of an eliminated node. Each
pivot is a sum of positive terms, so none is lost to cancellation, however unequal the pipes.
"""

from __future__ import annotations

import heapq
from itertools import combinations

import numpy as np

from ..compiled import kernel, record_type, records
from .state import Elimination

_PIVOT = record_type("", rows="node first_link last_link first_fill last_fill")
_LINK = record_type("conductance", rows="other")
_FILL = record_type("", rows="one other between")


def plan_elimination(
    node_count: int, starts: np.ndarray, ends: np.ndarray
) -> tuple[Elimination, np.ndarray]:
    """A minimum-degree order, and the link that each pipe adds its conductance to."""
    order = _minimum_degree(node_count, starts, ends)
    pairs = [(node, other) for node, others in order for other in others]
    link_of = {frozenset(pair): index for index, pair in enumerate(pairs)}
    pivots, links = [], 0
    fills: list[tuple[int, int, int]] = []
    for node, others in order:
        first_fill = len(fills)
        for (one, a), (other, b) in combinations(enumerate(others, links), 2):
            fills.append((one, other, link_of[frozenset((a, b))]))
        pivots.append((node, links, links + len(others), first_fill, len(fills)))
        links += len(others)
    plan = Elimination(
        np.array(pivots, _PIVOT),
        records(_LINK, len(pairs), other=[other for _, other in pairs]),
        np.array(fills, _FILL),
    )
    return plan, np.array([link_of[frozenset(pipe)] for pipe in zip(starts, ends)], int)


def _minimum_degree(
    node_count: int, starts: np.ndarray, ends: np.ndarray
) -> list[tuple[int, list[int]]]:
    """Each node in its turn, with the neighbours it has left by then.

    Of equal nodes the one left alone longest goes first, so the processor need not wait for it.
    """
    neighbours: dict[int, set[int]] = {node: set() for node in range(node_count)}
    for start, end in zip(starts.tolist(), ends.tolist()):
        neighbours[start].add(end)
        neighbours[end].add(start)
    waiting = sorted((len(others), 0, node) for node, others in neighbours.items())
    order = []
    while waiting:
        degree, _, node = heapq.heappop(waiting)
        if node in neighbours and degree == len(neighbours[node]):
            others = neighbours.pop(node)
            order.append((node, sorted(others)))
            for other in others:
                neighbours[other] = (neighbours[other] | others) - {node, other}
                heapq.heappush(waiting, (len(neighbours[other]), len(order), other))
    return order


@kernel
def solve_changes(nodes: np.ndarray, pipes: np.ndarray, plan: Elimination) -> None:
    """The `change` of each head that cancels every node's `excess` outflow.

    `grounding` is a node's conductance to fixed levels. It is overwritten.
    """
    pivots, links, fills = plan
    for link in links:
        link.conductance = 0.0
    for pipe in pipes:
        links[pipe.link].conductance += pipe.conductance
    for node in nodes:
        node.change = -node.excess

    for pivot in pivots:
        node = nodes[pivot.node]
        total = node.grounding
        for index in range(pivot.first_link, pivot.last_link):
            total += links[index].conductance
        node.per_pivot = 1 / total
        for index in range(pivot.first_link, pivot.last_link):
            share, other = links[index].conductance * node.per_pivot, nodes[links[index].other]
            other.grounding += share * node.grounding
            other.change += share * node.change
        for index in range(pivot.first_fill, pivot.last_fill):
            fill = fills[index]
            in_series = links[fill.one].conductance * links[fill.other].conductance
            links[fill.between].conductance += in_series * node.per_pivot

    for turn in range(len(pivots) - 1, -1, -1):
        pivot = pivots[turn]
        change = nodes[pivot.node].change
        for index in range(pivot.first_link, pivot.last_link):
            change += links[index].conductance * nodes[links[index].other].change
        nodes[pivot.node].change = change * nodes[pivot.node].per_pivot
