"""The land in zones, one for each spring and each sink, and where each zone's water goes."""

from __future__ import annotations

from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

import numpy as np

from ..feedback import Feedback
from ..messages import InputError, listed
from .flow import Flow
from .spills import find_spills


@dataclass(frozen=True)
class ZoneGraph:
    """The springs come first. -1 is out of the area."""

    names: list[str]
    area_m2: np.ndarray
    over_ground: np.ndarray
    under_ground: np.ndarray  # the same as over ground for a spring, and for a sink with no trace
    capacity_m3_s: np.ndarray
    springs: int

    def shares(self, runoff_m_s: float) -> np.ndarray:
        """By [zone, spring]: how much of the zone's water passes the spring."""
        order = self._upstream_first()
        flow = np.append(self.area_m2, 0) * runoff_m_s
        sunk = np.ones(len(order))
        for zone in order:
            if flow[zone] > self.capacity_m3_s[zone] or self.capacity_m3_s[zone] == 0:
                sunk[zone] = self.capacity_m3_s[zone] / (flow[zone] or 1)
            flow[self.under_ground[zone]] += sunk[zone] * flow[zone]
            flow[self.over_ground[zone]] += (1 - sunk[zone]) * flow[zone]
        shares = np.eye(len(order) + 1, self.springs)
        for zone in order[::-1]:
            shares[zone] += sunk[zone] * shares[self.under_ground[zone]]
            shares[zone] += (1 - sunk[zone]) * shares[self.over_ground[zone]]
        return shares[:-1]

    def _upstream_first(self) -> list[int]:
        ways = enumerate(zip(self.over_ground, self.under_ground))
        try:
            sorter = TopologicalSorter({zone: {*ends} - {-1} for zone, ends in ways})
            return list(sorter.static_order())[::-1]
        except CycleError as loop:
            raise InputError(
                "The water of {names} would run in a circle. Check the direction of their traces.",
                names=listed(dict.fromkeys(self.names[zone] for zone in loop.args[1])),
            ) from None


def zones_over_ground(
    flow: Flow, on_streams: np.ndarray, sinks: np.ndarray, feedback: Feedback
) -> tuple[np.ndarray, np.ndarray]:
    """Each cell's zone, from 1, and the zone that each runs on or spills to, from 0.

    Water runs on past the cells `on_streams`, and ends in the cells of `sinks`.
    """
    labels = flow.catchments(np.append(on_streams, sinks)[:, None], feedback.part(0, 0.2))
    # A spring in a polje lies in the ponor's hollow, so the ponor must spill past it.
    hollows = flow.catchments(sinks[:, None], feedback.part(0.2, 0.4))
    spills = find_spills(flow.dem, hollows, len(sinks) + 1, feedback.part(0.4, 1))
    over = labels[np.append(flow.downstream[on_streams], spills.beyond[1:])] - 1
    over[over == np.arange(len(over))] = -1
    last_in_cell: dict[int, int] = {}
    for zone, cell in enumerate(np.append(on_streams, sinks).tolist()):
        if cell in last_in_cell:  # the first has the land, and passes its water through the others
            before = last_in_cell[cell]
            over[zone], over[before] = over[zone if zone >= len(on_streams) else before], zone
        last_in_cell[cell] = zone
    return labels, over
