"""The time from every place to the springs in a steady state, by one search from the springs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from .entries import Entries
from .graph import NOWHERE, Graph

# The shares of the time, from the driest, whose mean flows stand for each state.
FLOW_STATES = {"low": (0.0, 0.1), "median": (0.45, 0.55), "high": (0.95, 1.0)}
LEAST_BRANCH = 0.01


@dataclass(frozen=True)
class TravelTimes:
    """Seconds for each place; infinite where nothing gets there."""

    from_place: np.ndarray
    in_channel: np.ndarray  # in the channel below it
    beyond_channel: np.ndarray

    def from_entries(self, entries: Entries, overland_m_s: float) -> np.ndarray:
        at = entries.place
        joining = entries.rest * self.in_channel[at] + self.beyond_channel[at]
        seconds = np.where(entries.rest < 1, joining, self.from_place[at])
        return np.where(at == NOWHERE, np.inf, seconds + entries.distance_m / overland_m_s)


def travel_times(
    graph: Graph, sites: Sequence[int], state: tuple[float, float], leading_share: float
) -> TravelTimes:
    """By the quickest route on which each branch takes some of the water.

    A mixed store counts with the time in which the leading share has left it.
    """
    flows = sum(graph.site_volumes(site) for site in sites) / graph.span_s
    order = np.argsort(flows, kind="stable")
    ranks = np.cumsum(graph.span_s[order]) / graph.span_s.sum()
    first, last = np.searchsorted(ranks, state).clip(max=len(order) - 1)
    spans = order[first : last + 1]
    seconds, count = graph.span_s[spans], len(graph.places)
    volumes = np.array([way.volume[spans].sum() for way in graph.ways])
    outflows = np.bincount([way.source for way in graph.ways], volumes, count)
    costs: dict[tuple[int, int], float] = {}
    in_channel, below = np.full(count, np.inf), np.full(count, count + 1)
    for way, volume in zip(graph.ways, volumes):
        held = np.broadcast_to(graph.places[way.source].volume, graph.span_s.shape)[spans] @ seconds
        cost = -math.log1p(-leading_share) * held / max(outflows[way.source], 1e-300)
        if way.channel >= 0 and volume > 0:
            channel = graph.channels[way.channel]
            moved = np.maximum(way.direction * channel.advance_m[spans], 0).sum()
            cost = channel.length_m * seconds.sum() / max(moved, 1e-200)
            in_channel[way.source], below[way.source] = cost, way.target
        if volume > LEAST_BRANCH * outflows[way.source]:
            ends = (count if way.site in sites else way.target, way.source)
            costs[ends] = min(costs.get(ends, np.inf), max(cost, 1e-9))
    rows, columns = np.reshape(list(costs), (-1, 2)).T
    matrix = csr_matrix((list(costs.values()), (rows, columns)), (count + 2, count + 2))
    found = dijkstra(matrix, indices=count)
    return TravelTimes(found[:count], in_channel, found[below])
