"""Following particles through the graph, each from one event to the next.

A particle leaves a mixed store at the rate of its outflow over its volume. In a channel it moves
with the water, forwards or back. The length that it must cover there is drawn from the inverse
Gaussian law, which is the first-passage solution of the advection-dispersion equation. So there is
no grid to spread a pulse, and no mass can be lost or negative. Times count spans, which are equal.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..compiled import Record, kernel, record_type, records
from ..feedback import Feedback
from .entries import Entries
from .graph import ENDS, Graph

CHANNEL_PARTS = 8  # in which a channel's particles are counted
_AT_ONCE = 5000
_MOST_EVENTS = 20_000
_FASTEST_TURNOVER = 1e6  # in a span: that of a junction
_WAY = record_type("length", "source target channel direction site is_inferred")


class _Arrays(NamedTuple):
    ways: np.ndarray  # in the order of their sources
    first_way: np.ndarray  # of each place, and then their number
    volumes: np.ndarray  # by [span, way]
    turnover: np.ndarray  # by [place, time], since the start
    advance: np.ndarray  # by [channel, span]
    travel: np.ndarray  # by [channel, time], in either direction since the start


class _Tally(NamedTuple):
    arrivals: np.ndarray
    ends: np.ndarray
    end_times: np.ndarray
    is_inferred: np.ndarray
    looks: np.ndarray
    counts: np.ndarray


@dataclass(frozen=True)
class Fates:
    arrivals: np.ndarray  # by [particle, site]: when it first passed, or NaN
    ends: np.ndarray  # its last place, or past those, the part of a channel
    end_times: np.ndarray  # when it left the model, or NaN
    is_inferred: np.ndarray  # it passed an inferred conduit
    counts: np.ndarray  # by [look, place and then part of a channel]


class Swarm:
    def __init__(
        self,
        graph: Graph,
        entry: Entries,
        span: tuple[float, float],
        dispersivity_m: float,
        sites: int,
    ) -> None:
        self._arrays, self._sites = _arrays_of(graph), sites
        self._spots = len(graph.places) + CHANNEL_PARTS * len(graph.channels)
        self._release = int(entry.place[0]), float(entry.rest[0]), *span, dispersivity_m

    def follow(self, count: int, feedback: Feedback, looks: np.ndarray | None = None) -> Fates:
        """The particles are also counted by place at each of the rising `looks`."""
        looks = np.zeros(0) if looks is None else looks
        tally = _Tally(
            np.full((count, self._sites), np.nan, np.float32),
            np.zeros(count, np.int64),
            np.full(count, np.nan),
            np.zeros(count, bool),
            looks,
            np.zeros((len(looks), self._spots)),
        )
        for first in range(0, count, _AT_ONCE):
            feedback.progress(first / count)
            _follow_all(self._arrays, tally, first, min(first + _AT_ONCE, count), *self._release)
        return Fates(*tally[:4], tally.counts)


def _arrays_of(graph: Graph) -> _Arrays:
    ways = sorted(graph.ways, key=lambda one: one.source)
    spans = len(graph.span_s)
    channels = [graph.channels[one.channel] if one.channel >= 0 else None for one in ways]
    table = records(
        _WAY,
        len(ways),
        length=[one.length_m if one else 0 for one in channels],
        is_inferred=[bool(one and one.is_inferred) for one in channels],
        **{name: [getattr(one, name) for one in ways] for name in _WAY.names[1:-1]},
    )
    rates = graph.outflows()
    for own, place in zip(rates, graph.places):
        own /= np.maximum(place.volume, own / _FASTEST_TURNOVER + 1e-300)
    advance = np.array([one.advance_m for one in graph.channels]).reshape(-1, spans)
    return _Arrays(
        table,
        np.searchsorted(table["source"], np.arange(len(graph.places) + 1)),
        np.array([one.volume for one in ways], np.float32).reshape(-1, spans).T.copy(),
        np.pad(rates.cumsum(axis=1), ((0, 0), (1, 0))),
        advance,
        np.pad(np.abs(advance).cumsum(axis=1), ((0, 0), (1, 0))),
    )


@kernel
def _follow_all(
    arrays: _Arrays,
    tally: _Tally,
    first: int,
    stop: int,
    entry: int,
    rest: float,
    start: float,
    end: float,
    dispersivity: float,
) -> None:
    np.random.seed(first)
    places = len(arrays.turnover)
    for particle in range(first, stop):
        place, time, share, look, spot = entry, start, rest, 0, entry
        for _ in range(_MOST_EVENTS):
            spot = place
            if place < len(ENDS):
                tally.end_times[particle] = time
                break
            time = _time_after(arrays.turnover[place], time, np.random.exponential(1.0))
            look = _count(tally, look, time, place)
            if time >= end:
                break
            way = arrays.ways[_chosen(arrays, place, int(time), share < 1)]
            if way.site >= 0 and np.isnan(tally.arrivals[particle, way.site]):
                tally.arrivals[particle, way.site] = time
            place = way.target
            if way.channel >= 0:
                tally.is_inferred[particle] |= way.is_inferred > 0
                length = way.length * share
                needed = np.random.wald(length, length**2 / (2 * dispersivity))
                spot = places + CHANNEL_PARTS * way.channel
                left, is_through = _passage(arrays, way, time, needed)
                look = _count_along(arrays, tally, way, look, time, left, needed, share)
                time = left
                place = way.target if is_through else way.source
                share = 1.0
                if time >= end:
                    break
        tally.ends[particle] = spot
        _count(tally, look, np.inf, spot)


@kernel
def _at(running: np.ndarray, time: float) -> float:
    span = min(int(time), len(running) - 2)
    return running[span] + (time - span) * (running[span + 1] - running[span])


@kernel
def _time_after(running: np.ndarray, time: float, gain: float) -> float:
    """When a running total has gained more than that. The last time, if it never does."""
    goal = _at(running, time) + gain
    low = int(time)
    last = len(running) - 1
    if running[last] <= goal:
        return float(last)
    high = low + 1
    while running[high] <= goal:
        low, high = high, min(high + 2 * (high - low), last)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if running[middle] <= goal else (low, middle)
    return max(low + min((goal - running[low]) / (running[high] - running[low]), 1 - 1e-9), time)


@kernel
def _chosen(arrays: _Arrays, place: int, span: int, is_in_channel: bool) -> int:
    """A way out, by its share of the water. What joins a stream below a swallet has passed it."""
    total, chosen = 0.0, arrays.first_way[place]
    for way in range(chosen, arrays.first_way[place + 1]):
        volume = arrays.volumes[span, way]
        if is_in_channel and arrays.ways[way].channel >= 0:
            return way
        if volume > 0:
            total += volume
            chosen = way if volume == total or np.random.random() * total < volume else chosen
    return chosen


@kernel
def _passage(arrays: _Arrays, way: Record, time: float, needed: float) -> tuple[float, bool]:
    """When it leaves the channel, and whether by the far end."""
    advance, travel, gone = arrays.advance[way.channel], arrays.travel[way.channel], 0.0
    span = int(time)
    while span < len(advance):
        speed = way.direction * advance[span]
        ahead = gone + speed * (span + 1 - time)
        if ahead >= needed or ahead < 0:
            return time + ((needed if speed > 0 else 0.0) - gone) / speed, speed > 0
        gone, span = ahead, span + 1
        time = float(span)
        if speed == 0 and span < len(advance):
            span = int(_time_after(travel, time, 0.0))
            time = float(span)
    return float(len(advance)), False


@kernel
def _count(tally: _Tally, look: int, until: float, spot: int) -> int:
    while look < len(tally.looks) and tally.looks[look] < until:
        tally.counts[look, spot] += 1
        look += 1
    return look


@kernel
def _count_along(
    arrays: _Arrays,
    tally: _Tally,
    way: Record,
    look: int,
    entered: float,
    left: float,
    needed: float,
    share: float,
) -> int:
    """For the map alone: it is placed by how far the water has moved, either way."""
    travel = arrays.travel[way.channel]
    while look < len(tally.looks) and tally.looks[look] < left:
        moved = (_at(travel, tally.looks[look]) - _at(travel, entered)) / needed
        part = int(CHANNEL_PARTS * min(max(1 - share + share * moved, 0.0), 0.999))
        part = part if way.direction > 0 else CHANNEL_PARTS - 1 - part
        tally.counts[look, len(arrays.turnover) + CHANNEL_PARTS * way.channel + part] += 1
        look += 1
    return look
