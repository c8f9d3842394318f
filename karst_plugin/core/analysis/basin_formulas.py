"""The formulas that Ford (1973) reviews, and his draining layer. Lengths of streams are in km."""

from __future__ import annotations

import math

from ..constants import DAY, MM
from ..messages import InputError
from ..unit_systems import US
from .formulas import Formula


def snyder_lag(snyder: float, stream_length: float, centre_length: float) -> float:
    return snyder * US.shown(stream_length * centre_length, "km2") ** 0.3


def taylor_schwarz_lag(
    stream_length: float, centre_length: float, stream_slope: float, storm_duration: float
) -> float:
    growth = 0.212 / US.shown(stream_length * centre_length, "km2") ** 0.36
    return 0.6 / math.sqrt(stream_slope) * math.exp(min(growth * storm_duration, 700))


def bell_kar_lag(bell_kar: float, area: float) -> float:
    return bell_kar * US.shown(area, "km2") ** 0.33


def rational_peak(runoff_coefficient: float, intensity: float, area: float) -> float:
    return runoff_coefficient * intensity * area / 3.6


def horton_capacity(
    first_capacity: float, last_capacity: float, capacity_decay: float, storm_duration: float
) -> float:
    left = math.exp(-capacity_decay * storm_duration)
    return last_capacity + (first_capacity - last_capacity) * left


def sheet_flow(sheet_depth: float, ground_slope: float, roughness: float) -> float:
    """Butler's law, with Manning's exponents."""
    return (sheet_depth * MM) ** (5 / 3) * math.sqrt(ground_slope) / roughness


def darcy_velocity(conductivity: float, gradient: float) -> float:
    return conductivity * gradient


def storage_change(total_rain: float, total_evaporation: float, total_runoff: float) -> float:
    return total_rain - total_evaporation - total_runoff


def porosity_of(given: float | None, bulk: float | None, particle: float | None) -> float | None:
    if given or not (bulk or particle):
        return given
    if not bulk or not particle or bulk >= particle:
        raise InputError("Give both BULK_DENSITY and PARTICLE_DENSITY, the first below the second.")
    return 1 - bulk / particle


def layer_recession(conductivity: float, slope: float, length: float, porosity: float) -> float:
    """Darcy flow from a saturated layer makes it a linear store. Per day, from m/h."""
    return 24 * conductivity * slope / (length * porosity)


def layer_conductivity(late_rate: float, slope: float, length: float, porosity: float) -> float:
    return late_rate / layer_recession(1, slope, length, porosity)


def layer_storage(
    mean_flow: float, conductivity: float, slope: float, length: float, porosity: float
) -> float:
    return DAY * mean_flow / layer_recession(conductivity, slope, length, porosity)


STORM_FORMULAS = (
    Formula("SNYDER_LAG", "Snyder's lag", "h", snyder_lag),
    Formula("TAYLOR_SCHWARZ_LAG", "Taylor and Schwarz's lag", "h", taylor_schwarz_lag),
    Formula("BELL_KAR_LAG", "Bell and Kar's lag", "h", bell_kar_lag),
    Formula("RATIONAL_PEAK", "Rational peak", "m3_s", rational_peak),
    Formula("HORTON_CAPACITY", "Horton's capacity at the storm's end", "mm_h", horton_capacity),
    Formula("SHEET_FLOW", "Sheet flow for each unit of width", "m2_s", sheet_flow),
    Formula("DARCY_VELOCITY", "Darcy velocity", "m_h", darcy_velocity),
    Formula("STORAGE_CHANGE", "Change in storage", "mm", storage_change),
)
LAYER_FORMULAS = (
    Formula("LAYER_RATE", "Recession rate of the porous layer", "per_day", layer_recession),
    Formula("LAYER_STORAGE", "Storage of the porous layer at the mean flow", "m3", layer_storage),
    Formula(
        "LAYER_CONDUCTIVITY", "Conductivity that gives the late rate", "m_h", layer_conductivity
    ),
)
