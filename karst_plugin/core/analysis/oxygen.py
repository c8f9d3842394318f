"""Dissolved oxygen below an outfall (Streeter and Phelps), in mg/L, metres and days."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.optimize import minimize_scalar

from ..messages import InputError
from ..unit_systems import FOOT_M

# C, a and n of K2 = C V^a / H^n at 20 degrees, for m/s and m.
REAERATIONS = {
    "isaacs": (2.303 * 2.833 * math.sqrt(FOOT_M), 1.0, 1.5),
    "oconnor-dobbins": (3.95, 0.5, 1.5),
    "churchill": (5.03, 1.0, 1.67),
}
_WATER_KG_L = 0.9989  # Busch counts the deficit by weight, at 60 degrees Fahrenheit
_BENSON_KRAUSE = (-139.34411, 1.575701e5, -6.642308e7, 1.2438e10, -8.621949e11)


def saturation(temperature: Any, elevation_m: float = 0.0) -> Any:
    """Of fresh water, at the pressure of the standard atmosphere."""
    at_sea = np.exp(np.polyval(_BENSON_KRAUSE[::-1], 1 / (temperature + 273.15)))
    return at_sea * (1 - 2.25577e-5 * elevation_m) ** 5.25588


def reaeration_rate(formula: str, velocity: float, depth: float, temperature: float) -> float:
    factor, velocity_power, depth_power = REAERATIONS[formula]
    return factor * velocity**velocity_power / depth**depth_power * 1.0241 ** (temperature - 20)


def warmed_deoxygenation(rate: float, temperature: float) -> float:
    return rate * 1.047 ** (temperature - 20)


def between_stations(upper: float | None, lower: float | None, days: float | None) -> float:
    """The rate of deoxygenation, from the demand at each."""
    if not (upper and lower and days and upper > lower):
        raise InputError("Give UPPER_BOD, a smaller LOWER_BOD, and TRAVEL_DAYS.")
    return math.log(upper / lower) / days


def bottle_fit(days: np.ndarray, exerted: np.ndarray) -> tuple[float, float]:
    """K1 and the ultimate demand L of y = L (1 - exp(-K1 t)). NaN if the curve does not bend."""

    def fit(log_rate: float) -> tuple[float, float]:
        share = -np.expm1(-math.exp(log_rate) * days)
        ultimate = share @ exerted / (share @ share)
        return ((ultimate * share - exerted) ** 2).sum(), ultimate

    bounds = math.log(0.005), math.log(5)
    best = minimize_scalar(lambda at: fit(at)[0], bounds=bounds, method="bounded").x
    is_inside = bounds[0] + 0.01 < best < bounds[1] - 0.01
    return (math.exp(best), fit(best)[1]) if is_inside else (math.nan, math.nan)


def busch_load_kg_day(transfer_m_day: float, deficit: float, surface_m2: float) -> float:
    """The evenly spread load that reaeration alone can meet."""
    return transfer_m_day * deficit * surface_m2 * _WATER_KG_L / 1000


@dataclass(frozen=True)
class Sag:
    """From the demand and the deficit at its start."""

    deoxygenation: float
    reaeration: float
    demand: float
    deficit: float

    def demand_at(self, days: float) -> float:
        return self.demand * math.exp(-self.deoxygenation * days)

    def deficit_at(self, days: float) -> float:
        k1, k2 = self.deoxygenation, self.reaeration
        gap = abs(k2 - k1)
        spread = -math.expm1(-gap * days) / gap if gap else days
        used = k1 * self.demand * math.exp(-min(k1, k2) * days) * spread
        return used + self.deficit * math.exp(-k2 * days)

    def critical_days(self, longest: float) -> float:
        k1, k2 = self.deoxygenation, self.reaeration
        if k1 * self.demand <= k2 * self.deficit:
            return 0.0
        if self.demand == 0:  # water above saturation only loses its excess
            return longest
        if abs(k2 - k1) < 1e-9 * k1:
            return min((1 - self.deficit / self.demand) / k1, longest)
        ratio = k2 / k1 * (1 - (k2 / k1 - 1) * self.deficit / self.demand)
        return min(math.log(ratio) / (k2 - k1), longest) if ratio > 0 else longest
