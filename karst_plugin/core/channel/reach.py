"""The state of a reach, and the hydraulics of its trapezoid."""

from __future__ import annotations

import math

import numpy as np

from ..compiled import Record, inner_kernel, kernel, record_type, records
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
    "depth volume end_flow mean_flow rise_per_flow radius_root trend "
    # This step's first trial of a depth; see `routing`.
    "start_outflow end_s trial_depth trial_need trial_yield trial_range "
    # The inflow that waits to be routed, and two of its parts.
    f"inflow from_upstream refused channel_held {REACH_ACCOUNTS} "
    # The rest is for a reach with a plan; see `hydrologic`.
    "in_transit passing release last_lag highest_rated beyond_rating",
    "downstream substeps first_slot slots slot "
    "first_histogram last_histogram first_lags last_lags first_volumes last_volumes",
    rows="first_swallet last_swallet",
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
        rise_per_flow=step_s / (values["length_m"] * values["bed_width_m"]),
        trend=1.0,
        downstream=downstream,
    )


@kernel
def deliver(reach: Record, pathway: int, volume: float) -> None:
    """Give a reach water from the aquifer, which it takes in when it is next routed."""
    reach.inflow += volume
    reach.arriving[pathway] += volume
    reach.aquifer_to_channel += volume


@kernel
def deliver_from_land(reach: Record, runoff: float, interflow: float, baseflow: float) -> None:
    total = runoff + interflow + baseflow
    reach.inflow += total
    reach.land_to_channel += total
    reach.arriving[RUNOFF] += runoff
    reach.arriving[INTERFLOW] += interflow
    reach.arriving[BASEFLOW] += baseflow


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


@inner_kernel
def _radius_root(reach: Record, area: float, perimeter: float) -> float:
    """The hydraulic radius's cube root, by Halley's method from the last one. Good to 3e-5."""
    for _ in range(2):
        last = reach.radius_root**3 * perimeter
        reach.radius_root *= (last + 2 * area) / (2 * last + area)
        if abs(area - last) < 0.1 * last:
            return reach.radius_root
    reach.radius_root = np.cbrt(area / perimeter)
    return reach.radius_root


@inner_kernel
def loop_rating(reach: Record, depth: float, step_s: float) -> tuple[float, float, float]:
    """Manning's flow with Jones' loop, Q = Qn sqrt(1 + (dy/dt) / (c S)), where c = 5/3 v.

    The rise is from the reach's last depth. Returns the flow, its derivative by depth, and the
    rise in a step that would double the square of the flow.
    """
    area = flow_area(reach, depth)
    width = top_width(reach, depth)
    perimeter = wetted_perimeter(reach, depth)
    fall = step_s * 5 / 3 * reach.slope
    steady = reach.conveyance * _radius_root(reach, area, perimeter) ** 2
    steady_gain = 2 / 3 * (width - reach.bank_length * area / perimeter)  # area dv/dy / v
    surge = (depth - reach.depth) / fall  # the square of the speed is steady (steady + surge)
    looped = min(max(steady + surge, _LOOP_RANGE[0] * steady), _LOOP_RANGE[1] * steady)
    speed = math.sqrt(steady * looped)
    looped_gain = looped * steady_gain
    if looped == steady + surge:
        looped_gain = steady * steady_gain + area / fall
    gain = speed * (width + steady_gain / 2 + looped_gain / (2 * looped))
    return speed * area, gain, steady * fall
