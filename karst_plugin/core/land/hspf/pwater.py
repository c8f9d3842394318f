"""An hour of PWATER, or a part of one, in inches."""

from __future__ import annotations

import numpy as np

from ...compiled import Record, inlined_kernel, kernel
from ...constants import DAY, HOUR
from ...units import INCH_M
from ..interface import clear
from ..laws import excess, lower_zone_share, upper_zone_share
from .prepare import start_day

# The integral of the upper zone's rule, at these ratios of its storage to the nominal.
_RATIOS = np.array([0, 1.25, 1.5, 1.75, 2, 2.1, 2.2, 2.25, 2.5, 4])
_INTEGRALS = np.array([0, 1.29, 1.58, 1.92, 2.36, 2.81, 3.41, 3.8, 7.1, 3478])
_LEAST_LOWER_ZONE = 0.02


@kernel
def advance_segments(
    units: np.ndarray, dates: np.ndarray, fluxes: np.ndarray, water: np.ndarray, demand: np.ndarray
) -> None:
    for step in range(len(dates)):
        for index in range(len(units)):
            unit, flux = units[index], fluxes[step, index]
            clear(flux)
            second, length = dates[step].second_of_day, unit.hours * HOUR
            for _ in range(unit.substeps):
                is_new_day = second < length - 1e-3 or not unit.has_started
                if is_new_day:
                    start_day(unit, dates[step])
                sinking = _divide(unit, water[step, index] * unit.inches_each, flux)
                baseflow = _recharge(unit, sinking, is_new_day, flux)
                _evaporate(unit, demand[step, index] * unit.inches_each, baseflow, is_new_day, flux)
                second += length - DAY * (second + length > DAY - 1e-3)


@inlined_kernel
def _divide(unit: Record, rain: float, flux: Record) -> float:
    """From the canopy down to the upper zone. Returns infiltration and percolation."""
    wetness = unit.lower_zone * unit.per_lower_nominal
    canopy = min(unit.canopy + rain, unit.canopy_capacity)
    supply, detained = unit.canopy + rain - canopy + unit.surface, unit.surface
    unit.canopy, unit.surface = canopy, 0.0
    sinking = to_upper = to_interflow = 0.0
    if supply > 0:
        mean = unit.capacity / (wetness * wetness if unit.exponent == 2 else wetness**unit.exponent)
        most = unit.capacity_ratio * mean
        spill = excess(supply, 2 * mean - most, most)
        sinking = supply - spill
        if spill > 0:
            to_upper = _upper_zone_inflow(unit, spill)
            ratio = max(1.0001, unit.interflow_factor * np.exp2(min(wetness, 60.0)))
            surface = excess(supply, ratio * (2 * mean - most), ratio * most)
            passing = 1 - to_upper / spill
            to_interflow = (spill - surface) * passing
            runoff = _overland_flow(unit, surface * passing, detained)
            unit.surface = surface * passing - runoff
            flux.runoff += runoff * INCH_M

    held = unit.interflow + to_interflow
    if held > 0.00002:
        outflow = unit.interflow_passing * to_interflow + unit.interflow_release * unit.interflow
        unit.interflow = held - outflow
        flux.interflow += outflow * INCH_M
    else:
        unit.upper_zone, unit.interflow = unit.upper_zone + held, 0.0

    wetter = unit.upper_zone * unit.per_upper_nominal - wetness
    unit.upper_zone += to_upper
    if wetter > 0.01:
        percolation = min(unit.upper_zone, 0.1 * unit.capacity * unit.upper_nominal * wetter**3)
        unit.upper_zone -= percolation
        sinking += percolation
    return sinking


@kernel
def _upper_zone_inflow(unit: Record, spill: float) -> float:
    wetness = unit.upper_zone * unit.per_upper_nominal
    if not unit.integrates_upper_zone:
        return spill * upper_zone_share(wetness)
    integral = _along(wetness, _RATIOS, _INTEGRALS) + spill * unit.per_upper_nominal
    inflow = unit.upper_nominal * (_along(integral, _INTEGRALS, _RATIOS) - wetness)
    return min(max(inflow, 0.0), spill)


@kernel
def _along(x: float, xs: np.ndarray, ys: np.ndarray) -> float:
    """Linear between the knots, and beyond the last."""
    at = 1
    while at < len(xs) - 1 and x > xs[at]:
        at += 1
    return ys[at - 1] + (x - xs[at - 1]) * (ys[at] - ys[at - 1]) / (xs[at] - xs[at - 1])


@kernel
def _overland_flow(unit: Record, surface: float, detained: float) -> float:
    """The older method (RTOPFG = 1), from the mean detention of the step."""
    if surface <= 0.0002:
        return surface
    mean, factor = (detained + surface) / 2, 1.6
    if surface > detained:
        equilibrium = 0.00982 * (unit.friction * (surface - detained) / unit.hours) ** 0.6
        if equilibrium > mean:
            factor = 1 + 0.6 * (mean / equilibrium) ** 3
    return min(surface, unit.hours * 1020 / unit.friction * (factor * mean) ** 1.667)


@inlined_kernel
def _recharge(unit: Record, sinking: float, is_new_day: bool, flux: Record) -> float:
    """The lower zone and groundwater. Returns the baseflow."""
    recharge = 0.0
    if sinking > 0:
        wetness = unit.lower_zone * unit.per_lower_nominal
        if abs(wetness - unit.lower_share_at) > 0.02:  # HSPF renews the share only then
            unit.lower_share = lower_zone_share(wetness)
            unit.lower_share_at = wetness
        passing = sinking * (1 - unit.lower_share)
        unit.lower_zone += sinking - passing
        recharge = passing * (1 - unit.deep_loss)
        flux.deep_loss += (passing - recharge) * INCH_M
        flux.seepage += recharge * unit.outside * INCH_M
        flux.recharge += recharge * (1 - unit.outside) * INCH_M
    if unit.variation > 0:
        unit.recent_recharge += recharge
        if is_new_day:
            unit.recent_recharge *= 0.97 if unit.recent_recharge > 0.0001 else 0.0
    share = unit.baseflow_release * max(1 + unit.variation * unit.recent_recharge, 0.0)
    held = unit.groundwater + recharge
    baseflow = min(held, share * unit.groundwater) if held > 1e-14 else held
    unit.groundwater = held - baseflow
    return baseflow


@inlined_kernel
def _evaporate(
    unit: Record, demand: float, baseflow: float, is_new_day: bool, flux: Record
) -> None:
    """From baseflow, the canopy, the upper zone, groundwater and the lower zone, in turn."""
    if is_new_day and unit.roots < 0.99999:
        wetness = unit.lower_zone * unit.per_lower_nominal
        unit.opportunity = 0.25 / (1 - unit.roots) * wetness * unit.hours / 24
    from_baseflow = min(unit.baseflow_demand * demand, baseflow)
    flux.baseflow += (baseflow - from_baseflow) * unit.outside * INCH_M
    if demand == 0:
        return
    demand -= from_baseflow * unit.outside
    from_canopy = min(demand, unit.canopy)
    demand -= from_canopy
    from_upper = 0.0
    if unit.upper_zone > 0.001:
        share = min(1.0, 0.5 * unit.upper_zone * unit.per_upper_nominal)
        from_upper = min(demand * share, unit.upper_zone)
    demand -= from_upper
    from_ground = min(unit.groundwater_demand * demand, unit.groundwater)
    demand -= from_ground * unit.outside
    if unit.roots >= 0.99999:
        sought = unit.roots * demand
    else:
        sought = (demand - excess(demand, 0.0, unit.opportunity)) * min(2 * unit.roots, 1.0)
    from_lower = min(sought, max(unit.lower_zone - _LEAST_LOWER_ZONE, 0.0))
    unit.canopy -= from_canopy
    unit.upper_zone -= from_upper
    unit.groundwater -= from_ground
    unit.recent_recharge -= from_ground if unit.variation > 0 else 0.0
    unit.lower_zone -= from_lower
    flux.evaporation += (from_canopy + from_upper + from_lower) * INCH_M
    flux.groundwater_evaporation += (from_baseflow + from_ground) * unit.outside * INCH_M
