"""Storage routing of one reach, with the swallets in its bed drawing on the same water."""

from __future__ import annotations

import math

import numpy as np

from ..compiled import Record, inlined_kernel, kernel
from ..mixing import pour, stir
from .reach import flow_area, loop_rating, top_width

_DRY_M3 = 1e-9
# Newton stops at a change of this share of the depth, and the error left is about its square.
_LAST_CHANGE = 0.02


@kernel
def route_reach(reaches: np.ndarray, index: int, swallets: np.ndarray, step_s: float) -> None:
    """V1 = V0 + inflow - dt (k Q0 + (1 - k) Q1 + swallet intake), solved for the end depth.

    The swallets' water is set aside as an offer; the aquifer hands back what it cannot take.
    """
    reach = reaches[index]
    stir(reach.shares, reach.volume, reach.arriving)
    water = reach.volume + reach.inflow
    # Where the reach empties within a step, the full weight k would make the outflow oscillate.
    start_outflow = min(reach.start_weight * reach.end_flow * step_s, 0.6 * reach.volume)
    start_s = start_outflow / reach.end_flow if reach.end_flow > 0 else reach.start_weight * step_s
    supply = water - start_outflow

    depth = (
        _end_depth(reach, swallets, supply, step_s - start_s, step_s) if supply > _DRY_M3 else 0.0
    )
    volume = min(reach.length * flow_area(reach, depth), supply)
    reach.depth, reach.volume = depth, volume
    spare = offer_to_swallets(reach, swallets, supply - volume, step_s)
    reach.end_flow = spare / (step_s - start_s)
    pass_downstream(reaches, index, start_outflow + spare, step_s)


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


@kernel
def _end_depth(
    reach: Record, swallets: np.ndarray, supply: float, end_s: float, step_s: float
) -> float:
    """Newton's method, kept inside a shrinking bracket."""
    low, high = 0.0, supply / (reach.length * reach.bed_width)
    depth = reach.depth if 0 < reach.depth < high else high
    for _ in range(100):
        flow, flow_gain, wave_rise = loop_rating(reach, depth, step_s)
        excess = reach.length * flow_area(reach, depth) + end_s * flow - supply
        gain = reach.length * top_width(reach, depth) + end_s * flow_gain
        for number in range(reach.first_swallet, reach.last_swallet):
            intake, intake_gain = _intake(swallets[number], depth)
            excess += step_s * intake
            gain += step_s * intake_gain
        change = -excess / gain
        if abs(change) <= _LAST_CHANGE * min(depth, 5 * wave_rise):
            reach.stiffness = gain / step_s
            return depth + change
        if excess > 0:
            high = depth
        else:
            low = depth
        depth = depth + change if low < depth + change < high else (low + high) / 2
    return depth


@kernel
def _intake(swallet: Record, depth: float) -> tuple[float, float]:
    """The weir law Q = 0.85 pi D y^1.5, up to what the conduit can take; and its derivative."""
    per_depth = swallet.weir * math.sqrt(depth)
    if per_depth * depth < swallet.room:
        return per_depth * depth, 1.5 * per_depth
    return swallet.room, 0.0
