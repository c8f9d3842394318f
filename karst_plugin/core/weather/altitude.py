"""Rain and temperature at the height of the land, from gauges that stand at other heights."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..messages import InputError

_LEAST_RANGE_M = 50.0


@dataclass(frozen=True)
class Line:
    """A value that is linear in height, fitted to the gauges'."""

    heights_m: np.ndarray
    values: np.ndarray
    at_sea_level: float
    per_m: float
    r2: float

    def at(self, height_m: np.ndarray | float) -> np.ndarray:
        return np.asarray(self.at_sea_level + self.per_m * height_m)


def fitted_line(heights_m: np.ndarray, values: np.ndarray) -> Line:
    known = ~np.isnan(heights_m + values)
    heights_m, values = heights_m[known], values[known]
    if len(values) < 2 or np.ptp(heights_m) < _LEAST_RANGE_M:
        raise InputError(
            "A change with height can be fitted only to gauges that ran at the same time and "
            "stand at least {least:g} m apart in height. Give it as a number instead.",
            least=_LEAST_RANGE_M,
        )
    slope, intercept = np.polyfit(heights_m, values, 1)
    r2 = np.corrcoef(heights_m, values)[0, 1] ** 2 if np.ptp(values) else 0.0
    return Line(heights_m, values, float(intercept), float(slope), float(r2))


def hypsometric_factor(per_m: np.ndarray, land_m: np.ndarray, gauge_m: np.ndarray) -> np.ndarray:
    """Coward: P(z) = P0 (1 + K (z - z0)), whose mean over the land is its value at the mean z."""
    return np.maximum(1 + per_m * (land_m - gauge_m), 0.0)


def mean_departures(temperature: pd.DataFrame) -> np.ndarray:
    """Each station's mean, less that of the network at the same times."""
    shared = temperature[temperature.count(axis=1) > 1]
    departures = pd.Series(0.0, temperature.columns)
    for _ in range(20):
        departures = shared.sub((shared - departures).mean(axis=1), axis=0).mean()
    return departures.to_numpy()
