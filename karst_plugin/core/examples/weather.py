"""Seeded synthetic weather for the examples. It resembles central Kentucky, and is no record."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy.signal import lfilter

from ..constants import HOUR, YEAR
from ..quantities import QUANTITIES
from ..series import Series, regular_times

_MEAN_DRY_SPELL_H = 80.0
_MEAN_WINTER_STORM_H, _MEAN_SUMMER_STORM_H = 11.0, 4.0


def hourly_times(first_year: int, years: int) -> pd.DatetimeIndex:
    start, end = pd.Timestamp(first_year, 1, 1), pd.Timestamp(first_year + years, 1, 1)
    return regular_times(start, int((end - start).total_seconds() / HOUR), HOUR)


def synthetic_rain(times: pd.DatetimeIndex, yearly_mm: float, seed: int) -> Series:
    """Storms that arrive at random, short and sharp in summer, scaled to a yearly mean."""
    generator = np.random.RandomState(
        seed
    )  # unlike Generator, its stream is frozen across versions
    rain = np.zeros(len(times))
    summer = (1 + _season(times)) / 2
    hour = int(generator.exponential(_MEAN_DRY_SPELL_H))
    while hour < len(times):
        mean_hours = np.interp(summer[hour], (0, 1), (_MEAN_WINTER_STORM_H, _MEAN_SUMMER_STORM_H))
        storm = rain[hour : hour + 1 + int(generator.gamma(3, mean_hours / 3))]
        storm += generator.gamma(0.8) * generator.dirichlet(np.full(len(storm), 0.8))
        hour += len(storm) + int(generator.exponential(_MEAN_DRY_SPELL_H))
    rain *= yearly_mm * len(times) * HOUR / YEAR / rain.sum()
    values = pd.DataFrame({"synthetic": rain.round(2)}, index=times)
    return Series(values, QUANTITIES["precipitation"], "synthetic rain")


def synthetic_temperature(times: pd.DatetimeIndex, mean_degc: float, seed: int) -> Series:
    """A yearly and a daily wave, and spells of weather that last a few days."""
    memory = np.exp(-1 / 72)
    noise = np.random.RandomState(seed).normal(0, 4.0 * np.sqrt(1 - memory**2), len(times))
    daily = 4.5 * np.cos(2 * np.pi * (times.hour.to_numpy() - 15) / 24)
    degrees = mean_degc + 12 * _season(times) + daily + lfilter([1], [1, -memory], noise)
    values = pd.DataFrame({"synthetic": degrees.round(1)}, index=times)
    return Series(values, QUANTITIES["temperature"], "synthetic temperature")


def _season(times: pd.DatetimeIndex) -> np.ndarray:
    """1 in late July and -1 in late January."""
    return np.cos(2 * np.pi * (times.day_of_year.to_numpy() - 203) / 365.25)
