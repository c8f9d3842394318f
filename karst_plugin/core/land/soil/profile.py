"""One step of the `soil` model: infiltration, evaporation, drainage and the lags to the stream."""

from __future__ import annotations

import math

import numpy as np

from ...compiled import CACHED_RECORDS, Record, inner_kernel, kernel
from ..groundwater import percolate, release
from .infiltration import curve_number_runoff, green_ampt, retention_at


@kernel
def advance_soil(
    units: np.ndarray, dates: np.ndarray, fluxes: np.ndarray, water: np.ndarray, demand: np.ndarray
) -> None:
    for first in range(0, len(units), CACHED_RECORDS):
        for step in range(len(water)):
            for index in range(first, min(first + CACHED_RECORDS, len(units))):
                unit, flux, month = units[index], fluxes[step, index], dates[step].month
                _advance_unit(unit, water[step, index], demand[step, index], month, flux)


@inner_kernel
def _advance_unit(unit: Record, water: float, demand: float, month: int, flux: Record) -> None:
    entering = _by_curve_number(unit, water) if unit.uses_curve_number else _by_front(unit, water)
    bypass = _bypass_share(unit, entering) * entering
    soaking = entering - bypass
    from_top, from_sub = _evaporate(unit, soaking, demand, month)

    unit.top, top_drained = drain_layer(
        unit.top, soaking - from_top, unit.top_capacity, unit.top_release, unit.top_passing
    )
    sinking = top_drained * (1 - unit.top_lateral)
    unit.sub, sub_drained = drain_layer(
        unit.sub, sinking - from_sub, unit.sub_capacity, unit.sub_release, unit.sub_passing
    )
    backed_up = max(unit.sub - unit.sub_saturation, 0.0)
    surfacing = max(unit.top + backed_up - unit.top_saturation, 0.0)
    unit.sub -= backed_up
    unit.top += backed_up - surfacing

    lateral = top_drained * unit.top_lateral + sub_drained * unit.sub_lateral
    percolation = sub_drained * (1 - unit.sub_lateral) + bypass
    runoff = water - unit.pervious * (entering - surfacing)
    flux.evaporation = unit.pervious * (from_top + from_sub)
    unit.runoff_held, flux.runoff = release(unit.runoff_held + runoff, unit.runoff_release)
    unit.interflow_held, flux.interflow = release(
        unit.interflow_held + unit.pervious * lateral, unit.interflow_release
    )
    percolate(unit, unit.pervious * percolation, flux)


@kernel
def _bypass_share(unit: Record, entering: float) -> float:
    """Thin soil fills first, so ever more of the land passes water on as the whole gets wet."""
    if unit.patchiness == 0 or entering == 0:
        return unit.bypass
    wetness = min(
        (unit.top + unit.sub + entering / 2) / (unit.top_capacity + unit.sub_capacity), 1.0
    )
    return unit.bypass + (1 - unit.bypass) * unit.patchiness * wetness**unit.patch_exponent


@kernel
def _by_front(unit: Record, water: float) -> float:
    """Green-Ampt. The moisture deficit is fixed when a storm starts."""
    if water == 0:
        unit.storm_clock = max(unit.storm_clock - 1, 0.0)
        return 0.0
    if unit.storm_clock == 0:
        unit.storm_depth = 0.0
        unit.storm_wetness = (unit.top + unit.sub) / (unit.top_capacity + unit.sub_capacity)
    unit.storm_clock = unit.storm_steps
    suction = unit.dry_suction * max(1 - unit.storm_wetness, 0.001)
    entering = green_ampt(water, unit.infiltration_capacity, suction, unit.storm_depth)
    unit.storm_depth += entering
    return entering


@kernel
def _by_curve_number(unit: Record, water: float) -> float:
    """The curve number on the day's running total, so that a day yields the same at any step."""
    if unit.storm_clock < 0.5:  # the step nearest to midnight, since a day may not be whole steps
        unit.storm_clock += unit.storm_steps
        unit.storm_depth = 0.0
        unit.storm_wetness = unit.top + unit.sub
    unit.storm_clock -= 1
    if water == 0:
        return 0.0
    retention = retention_at(
        unit.storm_wetness, unit.driest_retention, unit.retention_offset, unit.retention_steepness
    )
    earlier = curve_number_runoff(unit.storm_depth, retention)
    unit.storm_depth += water
    return water - min(max(curve_number_runoff(unit.storm_depth, retention) - earlier, 0.0), water)


@inner_kernel
def _evaporate(unit: Record, soaking: float, demand: float, month: int) -> tuple[float, float]:
    """What plants and the bare soil take from each layer."""
    if demand == 0:
        return 0.0, 0.0
    top = unit.top + soaking
    plants = demand * unit.transpiration_share[month]
    if top + unit.sub < unit.stressed_below:
        plants *= (top + unit.sub) / unit.stressed_below
    from_top = min(plants * unit.top_roots * _uptake_share(top, unit.top_capacity), top)
    sought = plants * (1 - unit.top_roots)
    sought += unit.uptake_compensation * (plants * unit.top_roots - from_top)
    from_sub = min(sought * _uptake_share(unit.sub, unit.sub_capacity), unit.sub)

    bare = demand * unit.bare_soil_share[month]
    if bare > 0:
        dried = bare * unit.top_evaporation * _drying_share(top, unit.top_capacity)
        deeper = bare * unit.sub_evaporation * _drying_share(unit.sub, unit.sub_capacity)
        from_top = min(from_top + dried, top)
        from_sub = min(from_sub + min(deeper, bare - dried), unit.sub)
    return from_top, from_sub


@kernel
def _uptake_share(water: float, capacity: float) -> float:
    """Roots falter below a quarter of the available water."""
    return 1.0 if 4 * water >= capacity else math.exp(5 * (4 * water / capacity - 1))


@kernel
def _drying_share(water: float, capacity: float) -> float:
    return 1.0 if water >= capacity else math.exp(2.5 * (water / capacity - 1))


@kernel
def drain_layer(
    water: float, gain: float, capacity: float, shed: float, passing: float
) -> tuple[float, float]:
    """What a layer holds and what it drains. Above field capacity it is a linear store."""
    total = max(water + gain, 0.0)
    if total <= capacity:
        return total, 0.0
    standing = max(min(water, total) - capacity, 0.0)
    drained = standing * shed + (total - capacity - standing) * passing
    return total - drained, drained
