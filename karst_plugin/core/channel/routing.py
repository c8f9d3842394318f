"""Storage routing of one reach, with the swallets in its bed drawing on the same water."""

from __future__ import annotations

import math

import numpy as np

from ..compiled import Record, inlined_kernel, inner_kernel, kernel
from ..mixing import pour, stir
from .reach import flow_area, loop_rating, top_width

_DRY_M3 = 1e-9
# Newton stops at a change of this share of the depth, and the error left is about its square.
_LAST_CHANGE = 0.02
_TRENDS = (0.8, 1.05)  # of a depth over the one before; a rise seldom lasts


@inner_kernel
def try_depth(reach: Record, swallets: np.ndarray, step_s: float) -> None:
    """Begin a step with Newton's first trial, at the depth to which the reach is heading.

    It needs no inflow, so the reaches do not have to wait for each other.
    """
    # Where the reach empties within a step, the full weight k would make the outflow oscillate.
    start_s = reach.start_weight * step_s
    if start_s * reach.end_flow > 0.6 * reach.volume:
        start_s = 0.6 * reach.volume / reach.end_flow
    reach.start_outflow, reach.end_s = start_s * reach.end_flow, step_s - start_s
    reach.trial_depth = reach.depth * reach.trend
    if reach.trial_depth > 0:
        _try(reach, swallets, step_s)


@inner_kernel
def route_reach(reaches: np.ndarray, index: int, swallets: np.ndarray, step_s: float) -> None:
    """V1 = V0 + inflow - dt (k Q0 + (1 - k) Q1 + swallet intake), solved for the end depth.

    The swallets' water is set aside as an offer; the aquifer hands back what it cannot take.
    """
    reach = reaches[index]
    stir(reach.shares, reach.volume, reach.arriving, reach.inflow)
    supply = reach.volume + reach.inflow - reach.start_outflow
    depth = _end_depth(reach, swallets, supply, step_s) if supply > _DRY_M3 else 0.0
    reach.trend = min(max(depth / reach.depth, _TRENDS[0]), _TRENDS[1]) if reach.depth else 1.0
    volume = min(reach.length * flow_area(reach, depth), supply)
    reach.depth, reach.volume = depth, volume
    spare = offer_to_swallets(reach, swallets, supply - volume, step_s)
    reach.end_flow = spare / reach.end_s
    pass_downstream(reaches, index, reach.start_outflow + spare, step_s)


@inlined_kernel
def offer_to_swallets(reach: Record, swallets: np.ndarray, spare: float, step_s: float) -> float:
    """Returns what is left."""
    for number in range(reach.first_swallet, reach.last_swallet):
        offer = min(_intake(swallets[number], reach.depth)[0] * step_s, spare)
        swallets[number].offer = offer / step_s
        spare -= offer
    return spare


@inlined_kernel
def pass_downstream(reaches: np.ndarray, index: int, outflow: float, step_s: float) -> None:
    reach = reaches[index]
    reach.inflow = reach.from_upstream = reach.refused = 0.0
    reach.mean_flow = outflow / step_s
    reach.channel_to_downstream += outflow
    reach.channel_held += reach.volume * step_s
    if reach.downstream >= 0:
        below = reaches[reach.downstream]
        below.inflow += outflow
        below.from_upstream += outflow
        below.upstream_to_channel += outflow
        pour(below.arriving, outflow, reach.shares)


@inner_kernel
def _end_depth(reach: Record, swallets: np.ndarray, supply: float, step_s: float) -> float:
    """Newton's method, kept inside a shrinking bracket."""
    low, high = 0.0, supply / (reach.length * reach.bed_width)
    if not 0 < reach.trial_depth < high:
        reach.trial_depth = high
        _try(reach, swallets, step_s)
    for _ in range(100):
        depth, change = reach.trial_depth, (supply - reach.trial_need) * reach.trial_yield
        if abs(change) <= reach.trial_range:
            reach.rise_per_flow = reach.trial_yield * step_s
            return depth + change
        if change < 0:
            high = depth
        else:
            low = depth
        reach.trial_depth = depth + change if low < depth + change < high else (low + high) / 2
        _try(reach, swallets, step_s)
    return reach.trial_depth


@inner_kernel
def _try(reach: Record, swallets: np.ndarray, step_s: float) -> None:
    """The supply that the trial depth needs, the rise that a further m3 yields, and its range."""
    depth = reach.trial_depth
    flow, flow_gain, wave_rise = loop_rating(reach, depth, step_s)
    need = reach.length * flow_area(reach, depth)
    gain = reach.length * top_width(reach, depth)
    for number in range(reach.first_swallet, reach.last_swallet):
        intake, intake_gain = _intake(swallets[number], depth)
        need += step_s * intake
        gain += step_s * intake_gain
    reach.trial_need = need + reach.end_s * flow
    reach.trial_yield = 1 / (gain + reach.end_s * flow_gain)
    reach.trial_range = _LAST_CHANGE * min(depth, 5 * wave_rise)


@kernel
def _intake(swallet: Record, depth: float) -> tuple[float, float]:
    """The weir law Q = 0.85 pi D y^1.5, up to what the conduit can take; and its derivative."""
    per_depth = swallet.weir * math.sqrt(depth)
    if per_depth * depth < swallet.room:
        return per_depth * depth, 1.5 * per_depth
    return swallet.room, 0.0
