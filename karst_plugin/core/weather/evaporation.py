"""Potential evaporation from temperature, from monthly normals or from a yearly total."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ..constants import DAY
from ..feedback import Feedback
from ..messages import InputError
from ..series import Series, regular_times
from ..units import QUANTITIES

_SOLAR_CONSTANT = 0.0820  # MJ/m2/min
_LATENT_HEAT = 2.45  # MJ/kg
_MOST_MM_A_MONTH = 600


def extraterrestrial_radiation(day_of_year: np.ndarray, latitude: float) -> np.ndarray:
    """MJ/m2/day, by equations 21 to 25 of FAO-56 (Allen et al., 1998)."""
    season, phi = 2 * np.pi * np.asarray(day_of_year) / 365, np.radians(latitude)
    declination = 0.409 * np.sin(season - 1.39)
    sunset = np.arccos(np.clip(-np.tan(phi) * np.tan(declination), -1, 1))
    sun = sunset * np.sin(phi) * np.sin(declination)
    sun = sun + np.cos(phi) * np.cos(declination) * np.sin(sunset)
    return 24 * 60 / np.pi * _SOLAR_CONSTANT * (1 + 0.033 * np.cos(season)) * sun


def from_temperature(temperature: Series, latitude: float) -> Series:
    """Oudin et al. (2005): PE = Ra / lambda * (T + 5) / 100 mm a day, and none below -5 degC.

    T is the day's mean, and the day's evaporation is spread evenly over its steps.
    """
    values = temperature.values
    energy_mm = extraterrestrial_radiation(values.index.dayofyear, latitude) / _LATENT_HEAT
    per_day = _evaporated_share(values).mul(energy_mm, axis=0)
    if per_day.shape[1] == 1:
        per_day.columns = ["evaporation"]
    per_step = per_day * temperature.step_s / DAY
    return Series(per_step, QUANTITIES["evaporation"], temperature.source)


def warming_factors(temperature: Series, warming_degc: float) -> np.ndarray:
    """For each month from January, the factor by which a warming changes Oudin's evaporation."""
    values = temperature.values
    before, after = (
        _evaporated_share(values + shift).mean(axis=1).groupby(values.index.month).mean()
        for shift in (0, warming_degc)
    )
    return (after / before.where(before > 0)).reindex(range(1, 13)).fillna(1.0).to_numpy()


def _evaporated_share(degrees: pd.DataFrame) -> pd.DataFrame:
    daily_mean = degrees.groupby(degrees.index.normalize()).transform("mean")
    return (daily_mean + 5).clip(lower=0) / 100


def from_normals(normals_mm: np.ndarray, times: pd.DatetimeIndex, step_s: float) -> Series:
    """Each month's normal total, spread evenly over the month."""
    per_step = normals_mm[times.month - 1] / times.days_in_month.to_numpy() * step_s / DAY
    values = pd.DataFrame({"evaporation": per_step}, index=times)
    return Series(values, QUANTITIES["evaporation"], "EVAPORATION_NORMALS")


def normals_from_total(yearly_mm: float, latitude: float) -> np.ndarray:
    """A yearly total shared among the months as the sun's energy is."""
    days = regular_times(pd.Timestamp("2001-01-01"), 365, DAY)
    energy = np.bincount(days.month - 1, extraterrestrial_radiation(days.dayofyear, latitude))
    return yearly_mm * energy / energy.sum()


def parse_normals(text: str) -> np.ndarray:
    """Twelve totals in mm, separated by spaces, semicolons or commas."""
    words = re.split(r"\s*;\s*|,?\s+", text.strip(" ;,[]"))
    words = words if len(words) == 12 else re.split(r"[\s,;]+", text.strip(" ;,[]"))
    normals = pd.to_numeric([word.replace(",", ".") for word in words], errors="coerce")
    if len(normals) != 12 or not ((normals >= 0) & (normals <= _MOST_MM_A_MONTH)).all():
        raise InputError(
            "The monthly normals '{text}' are not twelve totals from 0 to {most} mm. Give one "
            "for each month from January, separated by spaces.",
            text=text,
            most=_MOST_MM_A_MONTH,
        )
    return np.asarray(normals, float)


def potential_evaporation(
    latitude: float | None,
    temperature: Series | None,
    normals: str | None,
    yearly_mm: float | None,
    steps_of: Series | None,
    feedback: Feedback,
) -> Series:
    """By the first that is given of normals, a yearly total and temperature.

    Normals are laid on the steps of `steps_of`, or else on those of the temperature.
    """
    if not normals and yearly_mm is None and temperature is None:
        raise InputError(
            "Evaporation is needed. Give a file of evaporation or of temperature, twelve monthly "
            "normals (EVAPORATION_NORMALS) or a yearly total (YEARLY_EVAPORATION)."
        )
    if normals:
        monthly = parse_normals(normals)
    elif latitude is None:
        raise InputError("The latitude is needed to follow the sun through the year. Set LATITUDE.")
    elif yearly_mm is not None:
        monthly = normals_from_total(yearly_mm, latitude)
    elif temperature is not None:
        feedback.info("Evaporation is by Oudin's formula at latitude {at:.2f}.", at=latitude)
        return from_temperature(temperature, latitude)
    template = steps_of or temperature
    if template is None:
        raise InputError("Normals need a period to cover. Give the PRECIPITATION file as well.")
    feedback.info("Evaporation is {total:.0f} mm, the same every year.", total=monthly.sum())
    return from_normals(monthly, template.values.index, template.step_s)
