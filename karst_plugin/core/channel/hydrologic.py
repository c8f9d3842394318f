"""Routing a reach by its plan. Water is only ever moved, so every method conserves it."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..compiled import Record, kernel
from ..mixing import pour, stir
from ..parameters import Values
from .plans import PLANS
from .reach import STREAM_PATHWAYS, flow_area, top_width, wetted_perimeter
from .routing import offer_to_swallets, pass_downstream

_DRY_M3 = 1e-9


class Plans(NamedTuple):
    """Those of all reaches, end to end. A reach's record says where its own rows are."""

    histograms: np.ndarray
    lags: np.ndarray
    volumes: np.ndarray
    in_transit: np.ndarray  # m3 by [step to come, pathway]: a ring for each reach


def prepare_plans(
    reaches: np.ndarray, values: Values, drainage_m2: np.ndarray, step_s: float
) -> Plans:
    parts = {"histogram": [np.zeros(0)], "lags": [np.zeros((0, 2))], "volumes": [np.zeros((0, 2))]}
    used, slots = dict.fromkeys(parts, 0), 0
    for row in np.flatnonzero(np.isin(values["routing"], list(PLANS))):
        own = {name: column[row] for name, column in values.items()}
        plan = PLANS[own["routing"]]({**own, "drainage_m2": drainage_m2[row]}, step_s)
        reach = reaches[row]
        for name, arrays in parts.items():
            arrays.append(getattr(plan, name))
            reach[f"first_{name}"], used[name] = used[name], used[name] + len(arrays[-1])
            reach[f"last_{name}"] = used[name]
        reach["first_slot"] = slots
        reach["slots"] = max(len(plan.histogram), int(plan.lags[:, 1].max()) + 2)
        slots += reach["slots"]
        reach["passing"], reach["release"] = plan.passing, plan.release
        reach["substeps"] = max(math.ceil(step_s / plan.longest_step_s), 1)
        reach["highest_rated"] = plan.volumes[-1, 0] if plan.is_bounded else np.inf
        reach["last_lag"] = -1.0
    tables = (np.concatenate(arrays) for arrays in parts.values())
    return Plans(next(tables), next(tables), next(tables), np.zeros((slots, len(STREAM_PATHWAYS))))


@kernel
def route_by_plan(
    reaches: np.ndarray, index: int, plans: Plans, swallets: np.ndarray, step_s: float
) -> None:
    """The swallets draw on the outflow, at its normal depth. What they hand back leaves next."""
    reach = reaches[index]
    arrived = _delay(reach, plans, step_s)
    stir(reach.shares, reach.volume, reach.arriving, arrived)
    if reach.last_volumes > reach.first_volumes:
        outflow, table = 0.0, plans.volumes[reach.first_volumes : reach.last_volumes]
        for _ in range(reach.substeps):
            outflow += _by_table(reach, table, arrived / reach.substeps, step_s / reach.substeps)
    else:
        held = reach.release * reach.volume if reach.volume > _DRY_M3 else reach.volume
        outflow = reach.passing * arrived + held
        reach.volume = (reach.volume - held) + (1 - reach.passing) * arrived
    outflow += reach.refused
    reach.beyond_rating += outflow > reach.highest_rated * step_s
    _set_normal_depth(reach, outflow / step_s, step_s)
    reach.channel_held += reach.in_transit * step_s
    pass_downstream(reaches, index, offer_to_swallets(reach, swallets, outflow, step_s), step_s)


@kernel
def _delay(reach: Record, plans: Plans, step_s: float) -> float:
    """Puts the inflow on its way, and returns what arrives now, by pathway in `arriving`."""
    ring = plans.in_transit[reach.first_slot : reach.first_slot + reach.slots]
    if reach.inflow > 0:
        own = max(reach.inflow - reach.from_upstream - reach.refused, 0.0) / reach.inflow
        for ahead in range(reach.last_histogram - reach.first_histogram):
            share = own * plans.histograms[reach.first_histogram + ahead]
            pour(ring[(reach.slot + ahead) % reach.slots], share, reach.arriving)
    lag = _lag_at(plans.lags[reach.first_lags : reach.last_lags], reach.from_upstream / step_s)
    if reach.from_upstream > 0:
        # The step's water leaves between the lag of the last step and its own, so none is lost.
        start = reach.last_lag if reach.last_lag >= 0 else lag
        early, late = min(start, lag + 1), max(start, lag + 1)
        late = max(late, early + 1e-6)
        for ahead in range(int(early), min(math.ceil(late), reach.slots)):
            share = (min(late, ahead + 1) - max(early, ahead)) / (late - early)
            share *= reach.from_upstream / reach.inflow
            pour(ring[(reach.slot + ahead) % reach.slots], share, reach.arriving)
    arrived = 0.0
    for pathway in range(len(reach.arriving)):
        reach.arriving[pathway], ring[reach.slot, pathway] = ring[reach.slot, pathway], 0.0
        arrived += reach.arriving[pathway]
    reach.in_transit = max(reach.in_transit + reach.inflow - reach.refused - arrived, 0.0)
    reach.slot, reach.last_lag = (reach.slot + 1) % reach.slots, lag
    return arrived


@kernel
def _lag_at(lags: np.ndarray, flow: float) -> float:
    if flow <= lags[0, 0]:
        return lags[0, 1]
    for row in range(1, len(lags)):
        if flow < lags[row, 0]:
            share = (flow - lags[row - 1, 0]) / (lags[row, 0] - lags[row - 1, 0])
            return lags[row - 1, 1] + share * (lags[row, 1] - lags[row - 1, 1])
    return lags[len(lags) - 1, 1]


@kernel
def _by_table(reach: Record, table: np.ndarray, inflow: float, step_s: float) -> float:
    """V1 + dt Q1 / 2 = V0 + inflow - dt Q0 / 2, with Q linear in V between rows and beyond.

    A store that would empty within half a step passes its inflow on, and does not oscillate.
    """
    start_outflow = min(reach.end_flow * step_s / 2, reach.volume)
    end_s = step_s - start_outflow / reach.end_flow if reach.end_flow > 0 else step_s / 2
    supply, row = reach.volume - start_outflow + inflow, 1
    while row < len(table) - 1 and table[row, 1] + end_s * table[row, 0] < supply:
        row += 1
    low, high = table[row - 1], table[row]
    share = (supply - low[1] - end_s * low[0]) / (high[1] - low[1] + end_s * (high[0] - low[0]))
    reach.volume = min(low[1] + share * (high[1] - low[1]), supply) if supply > _DRY_M3 else 0.0
    reach.end_flow = (supply - reach.volume) / end_s
    return start_outflow + supply - reach.volume


@kernel
def _set_normal_depth(reach: Record, flow: float, step_s: float) -> None:
    """Newton's method on the logarithms, in which Manning's law is nearly straight."""
    depth, gain = reach.depth if reach.depth > 0 else 0.1, 0.0
    for _ in range(30 if flow > 1e-12 else 0):
        area = flow_area(reach, depth)
        perimeter = wetted_perimeter(reach, depth)
        ratio = flow / (reach.conveyance * area * (area / perimeter) ** (2 / 3))
        power = depth * (5 * top_width(reach, depth) / area - 2 * reach.bank_length / perimeter) / 3
        depth *= ratio ** (1 / power)
        gain = power * flow / depth
        if abs(ratio - 1) < 0.01:
            break
    reach.depth = depth if flow > 1e-12 else 0.0
    reach.rise_per_flow = 1 / (reach.length * top_width(reach, reach.depth) / step_s + gain)
