"""Each hydrologic routing method as the same two stages: a delay, and then a store."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np

from ..constants import HOUR, KM2
from .ftable import ftable

Reach = Mapping[str, Any]  # its parameters, and its `drainage_m2`
_ROWS_BETWEEN = 8  # of a table of storage, between two flows at which K is given


@dataclass(frozen=True)
class Plan:
    # The share of the reach's own inflow that arrives after 0, 1, 2... steps.
    histogram: np.ndarray = field(default_factory=lambda: np.ones(1))
    # Flows from upstream (m3/s), each with its lag in steps.
    lags: np.ndarray = field(default_factory=lambda: np.zeros((1, 2)))
    # A linear store sheds these shares of what arrives and of what it holds...
    passing: float = 1.0
    release: float = 1.0
    # ...unless it has a table of outflows (m3/s), each with its volume.
    volumes: np.ndarray = field(default_factory=lambda: np.zeros((0, 2)))
    longest_step_s: float = math.inf
    is_bounded: bool = False  # whether a flow beyond the table is a guess


def lagged(histogram: np.ndarray, steps: float) -> np.ndarray:
    whole, part = divmod(steps, 1)
    return np.trim_zeros(np.convolve(histogram, [*[0.0] * int(whole), 1 - part, part]), "b")


def on_steps(histogram: np.ndarray, interval_s: float, step_s: float) -> np.ndarray:
    """A shorter step shares each element evenly. A longer one keeps each element's delay."""
    delays = np.arange(len(histogram) + 1) * interval_s / step_s
    if step_s <= interval_s:
        edges = np.arange(math.ceil(delays[-1] - 1e-9) + 1)
        return np.diff(np.interp(edges, delays, np.append(0, np.cumsum(histogram))))
    whole, part = np.divmod(delays[:-1], 1)
    steps = np.concatenate([whole, whole + 1]).astype(int)
    return np.bincount(steps, np.concatenate([histogram * (1 - part), histogram * part]))


def back_routed(unit_graph: np.ndarray, k_s: float, interval_s: float) -> np.ndarray:
    """The inflows that give these outflows through the channel reservoir."""
    kept = max((k_s - interval_s / 2) / (k_s + interval_s / 2), 0.0)
    return np.maximum((unit_graph - kept * np.append(0, unit_graph[:-1])) / (1 - kept), 0.0)


def _delays(reach: Reach, step_s: float) -> dict[str, np.ndarray]:
    shares = np.array(reach["delay_histogram"], float)
    interval_s = reach["delay_step_h"] * HOUR
    if reach["is_unit_graph"]:
        shares = back_routed(shares, reach["reservoir_k_h"] * HOUR, interval_s)
    lag = reach["lag_h"] * HOUR / step_s
    histogram = lagged(on_steps(shares, interval_s, step_s), lag)
    return {"histogram": histogram / histogram.sum(), "lags": np.array([[0.0, lag]])}


def _time_delay(reach: Reach, step_s: float) -> Plan:
    return Plan(**_delays(reach, step_s))


def _channel_reservoir(reach: Reach, step_s: float) -> Plan:
    volumes = np.array([[0.0, 0.0], [1.0, reach["reservoir_k_h"] * HOUR]])
    return Plan(**_delays(reach, step_s), volumes=volumes)


def _lag_and_k(reach: Reach, step_s: float) -> Plan:
    delays = _delays(reach, step_s)
    lags = np.array(reach["lag_times_h"]) * HOUR / step_s + delays["lags"][0, 1]
    given = np.unique([0.0, *reach["k_flows_m3_s"]])
    flows = np.interp(np.arange(0, len(given) - 0.999, 1 / _ROWS_BETWEEN), range(len(given)), given)
    flows = np.append(flows, flows[-1] + 1)  # beyond the table, K stays as it ended
    k_s = np.interp(flows, reach["k_flows_m3_s"], reach["k_times_h"]) * HOUR
    volumes = np.append(0, np.cumsum(np.diff(flows) * (k_s[1:] + k_s[:-1]) / 2))
    lag_table = np.column_stack([reach["lag_flows_m3_s"], lags])
    return Plan(delays["histogram"], lag_table, volumes=np.column_stack([flows, volumes]))


def _muskingum(reach: Reach, step_s: float) -> Plan:
    """The classic coefficients, where none is negative. Elsewhere the mean delay is kept.

    With a short step, a lag takes over a part of K, so that the spread is kept as well.
    """
    k, x, lag = reach["muskingum_k_h"] * HOUR / step_s, reach["muskingum_x"], 0.0
    if 2 * k * (1 - x) < 1:
        return Plan(passing=1 - k)
    if 2 * k * x > 1:
        stored = (1 + math.sqrt(1 + 4 * k**2 * (1 - 2 * x))) / 2
        k, x, lag = stored, 1 / (2 * stored), max(k - stored, 0.0)
    total = 2 * k * (1 - x) + 1
    passing = max(1 - 2 * k * x, 0.0) / total
    return Plan(lagged(np.ones(1), lag), np.array([[0.0, lag]]), passing, min(2 / total, 1.0))


def _ftable(reach: Reach, step_s: float) -> Plan:
    volumes = np.column_stack([reach["ftable_flows_m3_s"], reach["ftable_volumes_m3"]])
    if len(volumes) == 1:
        drainage_km2 = reach["ftable_area_km2"] or max(reach["drainage_m2"] / KM2, 0.01)
        rows = ftable(drainage_km2, reach["length_m"], reach["bed_slope"], reach["manning_n"])
        # As one section, a floodplain that is just wet can carry less than the full channel.
        volumes = np.column_stack([np.maximum.accumulate(rows[:, 3]), rows[:, 2]])
    return Plan(volumes=volumes, longest_step_s=HOUR, is_bounded=True)


PLANS: dict[str, Callable[[Reach, float], Plan]] = {
    "muskingum": _muskingum,
    "time-delay": _time_delay,
    "channel-reservoir": _channel_reservoir,
    "lag-and-k": _lag_and_k,
    "ftable": _ftable,
}
