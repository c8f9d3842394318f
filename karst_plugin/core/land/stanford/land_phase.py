"""The land phase: rain is divided every hour, and the stores drain and dry every six."""

from __future__ import annotations

import math

import numpy as np

from ...compiled import Record, kernel
from ..groundwater import release
from ..interface import clear
from ..laws import excess, lower_zone_share, upper_zone_share
from .prepare import YEAR_DAYS


@kernel
def advance_zones(
    units: np.ndarray, dates: np.ndarray, fluxes: np.ndarray, water: np.ndarray, demand: np.ndarray
) -> None:
    for step in range(len(dates)):
        for index in range(len(units)):
            unit, flux = units[index], fluxes[step, index]
            clear(flux)
            rain = water[step, index] / (unit.periods * unit.hours)
            wanted = demand[step, index] * demand_factor(unit, dates[step].day_of_year)
            for _ in range(unit.periods):
                recharge = 0.0
                for _ in range(unit.hours):
                    recharge += _advance_hour(unit, rain, flux)
                _drain(unit, recharge, flux)
                _evaporate(unit, wanted / unit.periods, flux)


@kernel
def demand_factor(unit: Record, day_of_year: float) -> float:
    """Level when low and when high. The shape of the ramps is lost, so they are half cosines."""
    day = (day_of_year - unit.low_start) % YEAR_DAYS
    if day <= unit.rise_start:
        return unit.low_demand
    if day < unit.rise_end:
        height = (day - unit.rise_start) / (unit.rise_end - unit.rise_start)
    elif day <= unit.fall_start:
        return unit.high_demand
    else:
        height = (YEAR_DAYS - day) / (YEAR_DAYS - unit.fall_start)
    return (
        unit.low_demand
        + (unit.high_demand - unit.low_demand) * (1 - math.cos(math.pi * height)) / 2
    )


@kernel
def divide_supply(unit: Record, supply: float, wetness: float) -> tuple[float, float, float]:
    """Infiltration, and the shares that make for interflow and for the surface."""
    capacity = unit.capacity / wetness**unit.exponent
    spill = excess(supply, 0.0, capacity)
    surface = excess(supply, 0.0, capacity * max(unit.interflow_factor * 2 ** min(wetness, 60), 1))
    return supply - spill, spill - surface, surface


@kernel
def _advance_hour(unit: Record, rain: float, flux: Record) -> float:
    """Returns the recharge."""
    wetness = max(unit.lower_zone / unit.lower_nominal, 0.01)
    upper_wetness = unit.upper_zone / unit.upper_nominal
    caught = min(rain, max(unit.canopy_capacity - unit.canopy, 0.0))
    unit.canopy += caught
    supply, sinking = rain - caught + unit.surface, 0.0
    if supply > 0:
        sinking, interflow, surface = divide_supply(unit, supply, wetness)
        kept = upper_zone_share(upper_wetness)
        unit.upper_zone += kept * (interflow + surface)
        unit.interflow += (1 - kept) * interflow
        unit.surface, runoff = release((1 - kept) * surface, unit.surface_release)
        flux.runoff += unit.pervious * runoff
    flux.runoff += (1 - unit.pervious) * rain
    if upper_wetness - wetness > 0.01:
        percolation = min(unit.upper_zone, unit.percolation * (upper_wetness - wetness) ** 3)
        unit.upper_zone -= percolation
        sinking += percolation
    if sinking == 0:
        return 0.0
    passing = sinking * (1 - lower_zone_share(wetness))
    unit.lower_zone += sinking - passing
    flux.deep_loss += unit.pervious * passing * unit.deep_loss
    return passing * (1 - unit.deep_loss)


@kernel
def _drain(unit: Record, recharge: float, flux: Record) -> None:
    unit.interflow, interflow = release(unit.interflow, unit.interflow_release)
    unit.recent_recharge = release(unit.recent_recharge + recharge, 1 - unit.memory)[0]
    share = min(unit.baseflow_release * (1 + unit.variation * unit.recent_recharge), 1.0)
    unit.groundwater, baseflow = release(unit.groundwater + recharge, share)
    flux.interflow += unit.pervious * interflow
    flux.recharge += unit.pervious * recharge * (1 - unit.outside)
    flux.seepage += unit.pervious * recharge * unit.outside
    flux.baseflow += unit.pervious * baseflow * unit.outside


@kernel
def _evaporate(unit: Record, demand: float, flux: Record) -> None:
    from_canopy = min(unit.canopy, demand)
    from_upper = min(unit.upper_zone, demand - from_canopy)
    unmet = demand - from_canopy - from_upper
    from_ground = min(unit.groundwater, unit.groundwater_demand * unmet)
    unmet -= from_ground * unit.outside
    opportunity = unit.opportunity * max(unit.lower_zone / unit.lower_nominal, 0.01)
    from_lower = min(unit.lower_zone, unmet - excess(unmet, 0.0, opportunity))
    unit.canopy -= from_canopy
    unit.upper_zone -= from_upper
    unit.groundwater -= from_ground
    unit.lower_zone -= from_lower
    flux.evaporation += unit.pervious * (from_canopy + from_upper + from_lower)
    flux.groundwater_evaporation += unit.pervious * from_ground * unit.outside
