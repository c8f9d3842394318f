"""The state of a reach, and the hydraulics of its trapezoid."""

from __future__ import annotations

import math

import numpy as np

from ..compiled import Record, kernel, record_type, records
from ..parameters import Values

STREAM_PATHWAYS = (
    "runoff",
    "interflow",
    "baseflow",
    "hillside_springs",
    "swallet_reversal",
    "epikarst_overflow",
    "springs",
    "upstream_inflow",
)
RUNOFF, INTERFLOW, BASEFLOW, HILLSIDE, REVERSAL, OVERFLOW, SPRINGS, INFLOW = range(
    len(STREAM_PATHWAYS)
)

# Volumes since the start of the run, each named for where the water came from and went.
REACH_ACCOUNTS = (
    "land_to_channel aquifer_to_channel upstream_to_channel channel_to_swallets "
    "outside_to_channel channel_to_downstream"
)
REACH = record_type(
    "length bed_width side_slope bank_length conveyance slope start_weight "
    "depth volume end_flow mean_flow stiffness radius_root "
    # The inflow that waits to be routed, and two of its parts.
    f"inflow from_upstream refused channel_held {REACH_ACCOUNTS} "
    # The rest is for a reach with a plan; see `hydrologic`.
    "in_transit passing release last_lag highest_rated beyond_rating",
    "downstream first_swallet last_swallet substeps first_slot slots slot "
    "first_histogram last_histogram first_lags last_lags first_volumes last_volumes",
    shares=len(STREAM_PATHWAYS),
    arriving=len(STREAM_PATHWAYS),
)

_LOOP_RANGE = (0.25, 4.0)  # of the square of Jones' factor; beyond it the formula has no meaning


def prepare_reaches(values: Values, downstream: np.ndarray, step_s: float) -> np.ndarray:
    return records(
        REACH,
        len(downstream),
        length=values["length_m"],
        bed_width=values["bed_width_m"],
        side_slope=values["side_slope"],
        bank_length=2 * np.hypot(1, values["side_slope"]),
        conveyance=np.sqrt(values["bed_slope"]) / values["manning_n"],
        slope=values["bed_slope"],
        start_weight=values["flood_wave_coefficient"],
        stiffness=values["length_m"] * values["bed_width_m"] / step_s,
        downstream=downstream,
    )


@kernel
def deliver(reach: Record, pathway: int, volume: float) -> None:
    """Give a reach water, which it takes in when it is next routed."""
    reach.inflow += volume
    reach.arriving[pathway] += volume
    if pathway <= BASEFLOW:
        reach.land_to_channel += volume
    else:
        reach.aquifer_to_channel += volume


@kernel
def admit(reach: Record, volume: float) -> None:
    """The same for an observed flow, which enters at its top."""
    reach.inflow += volume
    reach.from_upstream += volume
    reach.arriving[INFLOW] += volume
    reach.outside_to_channel += volume


@kernel
def flow_area(reach: Record, depth: float) -> float:
    return (reach.bed_width + reach.side_slope * depth) * depth


@kernel
def top_width(reach: Record, depth: float) -> float:
    return reach.bed_width + 2 * reach.side_slope * depth


@kernel
def wetted_perimeter(reach: Record, depth: float) -> float:
    return reach.bed_width + reach.bank_length * depth


@kernel
def _cube_root(reach: Record, radius: float) -> float:
    """Of the hydraulic radius. Near the last one, a step of Halley's method is good to 3e-5."""
    cube = reach.radius_root**3
    if abs(radius - cube) < 0.1 * cube:
        reach.radius_root *= (cube + 2 * radius) / (2 * cube + radius)
    else:
        reach.radius_root = np.cbrt(radius)
    return reach.radius_root


@kernel
def loop_rating(reach: Record, depth: float, step_s: float) -> tuple[float, float, float]:
    """Manning's flow with Jones' loop, Q = Qn sqrt(1 + (dy/dt) / (c S)), where c = 5/3 v.

    The rise is from the reach's last depth. Returns the flow, its derivative by depth, and the
    rise in a step that would double the square of the flow.
    """
    area, width = flow_area(reach, depth), top_width(reach, depth)
    per_perimeter = 1 / wetted_perimeter(reach, depth)
    speed = reach.conveyance * _cube_root(reach, area * per_perimeter) ** 2
    speed_gain = 2 / 3 * (width - reach.bank_length * area * per_perimeter)  # area dv/dy / v
    wave_rise = step_s * 5 / 3 * speed * reach.slope
    rise = (depth - reach.depth) / wave_rise
    loop = math.sqrt(min(max(1 + rise, _LOOP_RANGE[0]), _LOOP_RANGE[1]))
    gain = loop * (width + speed_gain)
    if _LOOP_RANGE[0] < 1 + rise < _LOOP_RANGE[1]:
        gain += (area / wave_rise - rise * speed_gain) / (2 * loop)
    return speed * area * loop, speed * gain, wave_rise
