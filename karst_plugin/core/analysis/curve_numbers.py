"""The curve-number equations, the four design storms, and Hawkins' asymptotic fit. All in mm."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.optimize import minimize_scalar

_HOURS = np.arange(1, 25)
# The hourly shares of NRCS Type II, in thousandths.
_TYPE_II = (10.5, 11.5, 12.5, 13.5, 15, 17, 19, 21, 27, 34, 54, 428, 109, 48, 33.5, 26.5, 21.8,
            19.2, 16.7, 14.3, 12.7, 12.3, 11.7, 11.3)  # fmt: skip
STORM_SHAPES = {
    "type-ii": np.array(_TYPE_II) / 1000,
    "uniform": np.full(24, 1 / 24),
    "full-triangular": (2 * np.minimum(_HOURS, 25 - _HOURS) - 1) / 288,
    "wdm-triangular": np.pad([math.comb(7, hour) / 128 for hour in range(8)], 8),
}
_RATES_PER_MM = np.geomspace(1e-4, 3, 200)
_STILL_FALLING = 2.0


def retention_mm(curve_number: Any) -> Any:
    return 25400 / curve_number - 254


def runoff_mm(rain: Any, curve_number: Any, ratio: float) -> Any:
    excess = np.maximum(rain - ratio * retention_mm(curve_number), 0)
    return excess**2 / np.maximum(excess + retention_mm(curve_number), 1e-300)


def curve_number_of(rain: Any, runoff: Any, ratio: float) -> Any:
    """NaN unless there is some runoff, and no more than the rain."""
    runoff = np.where((runoff > 0) & (runoff <= rain), runoff, np.nan)
    root = np.sqrt((1 - ratio) ** 2 * runoff**2 + 4 * ratio * rain * runoff)
    retention = 2 * rain * (rain - runoff) / (2 * ratio * rain + (1 - ratio) * runoff + root)
    return 25400 / (254 + retention)


@dataclass(frozen=True)
class Asymptote:
    form: str  # standard or violent
    limit: float
    rate_per_mm: float
    r2: float = math.nan

    def at(self, rain: Any) -> Any:
        fading = np.exp(-self.rate_per_mm * rain)
        return self.limit * (1 - fading) + 100 * fading * (self.form == "standard")

    def behaviour(self, largest_mm: float) -> str:
        return "complacent" if self.at(largest_mm) > self.limit + _STILL_FALLING else self.form


def fitted_asymptote(rain: np.ndarray, numbers: np.ndarray, form: str) -> Asymptote:
    """For each rate the limit follows by linear least squares."""
    total = max(((numbers - numbers.mean()) ** 2).sum(), 1e-300)

    def fit(rate: float) -> Asymptote:
        grown = -np.expm1(-rate * rain)
        rest = numbers - Asymptote(form, 0, rate).at(rain)
        limit = float(np.clip(grown @ rest / (grown @ grown), 1e-6, 100))
        return Asymptote(form, limit, rate, 1 - ((limit * grown - rest) ** 2).sum() / total)

    at = int(np.argmax([fit(rate).r2 for rate in _RATES_PER_MM]))
    bounds = _RATES_PER_MM[np.clip([at - 1, at + 1], 0, len(_RATES_PER_MM) - 1)]
    best = minimize_scalar(
        lambda rate: -fit(rate).r2, bounds=bounds, method="bounded", options={"xatol": 1e-9}
    )
    return fit(best.x)
