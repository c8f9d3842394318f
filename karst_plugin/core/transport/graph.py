"""The places that water passes, and how much went each way between two readings of a run."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

NOWHERE = -1
AWAY = "to_other_basins"
ENDS = ("springs", "streams", "wells", AWAY)  # the first places of a graph


@dataclass(frozen=True)
class Place:
    """A well-mixed store, or with no volume, a junction."""

    kind: str
    volume: Any = 0.0  # m3 in each span
    point: Any = None


@dataclass(frozen=True)
class Channel:
    """A conduit, or a piece of a stream. Water passes it in order, and is not mixed."""

    kind: str
    length_m: float
    advance_m: np.ndarray  # in each span; negative where it runs backwards
    line: Any
    is_inferred: bool = False


@dataclass(frozen=True)
class Way:
    source: int
    target: int
    volume: np.ndarray  # m3 in each span
    channel: int = NOWHERE
    direction: int = 1
    site: int = NOWHERE  # the spring or outlet that it passes


@dataclass
class Graph:
    span_s: np.ndarray
    places: list[Place] = field(default_factory=list)
    channels: list[Channel] = field(default_factory=list)
    ways: list[Way] = field(default_factory=list)
    numbers: dict[Hashable, int] = field(default_factory=dict)  # of the places, by their keys

    def __post_init__(self) -> None:
        for end in ENDS:
            self.add(end, Place(end))

    def add(self, key: Hashable, place: Place) -> None:
        self.numbers[key] = len(self.places)
        self.places.append(place)

    def join(self, source: Hashable, target: Hashable, volume: np.ndarray, **others: int) -> None:
        if (volume > 0).any():
            ends = self.numbers[source], self.numbers[target]
            self.ways.append(Way(*ends, np.maximum(volume, 0), **others))

    def join_by(self, channel: Channel, start: Hashable, end: Hashable, volume: np.ndarray) -> None:
        """In whichever direction the volume goes."""
        self.join(start, end, volume, channel=len(self.channels))
        self.join(end, start, -volume, channel=len(self.channels), direction=-1)
        self.channels.append(channel)

    def outflows(self) -> np.ndarray:
        """By [place, span]."""
        totals = np.zeros((len(self.places), len(self.span_s)))
        for way in self.ways:
            totals[way.source] += way.volume
        return totals

    def site_volumes(self, site: int) -> np.ndarray:
        return sum((one.volume for one in self.ways if one.site == site), 0 * self.span_s)
