"""The sun's energy at the top of the atmosphere. Equations are those of FAO-56."""

from __future__ import annotations

import numpy as np

_SOLAR_CONSTANT = 4.92  # MJ/m2/h


def extraterrestrial_radiation(day_of_year: np.ndarray, latitude: float) -> np.ndarray:
    """MJ/m2/day (equation 21)."""
    sunset = _sunset_angle(day_of_year, latitude)
    return _between(day_of_year, latitude, -sunset, sunset)


def radiation_in_hours(
    day_of_year: np.ndarray, latitude: float, solar_hour: np.ndarray, hours: float
) -> np.ndarray:
    """MJ/m2 in the hours from a mean solar time on (equations 28 to 33)."""
    b = 2 * np.pi * (day_of_year - 81) / 364
    true_hour = solar_hour + 0.1645 * np.sin(2 * b) - 0.1255 * np.cos(b) - 0.025 * np.sin(b)
    start = np.pi / 12 * (true_hour % 24 - 12)
    sunset = _sunset_angle(day_of_year, latitude)
    # A step that passes midnight goes on into the next day, which is sunny near the poles.
    spans = (np.clip([start - turn, start - turn + np.pi / 12 * hours], -sunset, sunset)
             for turn in (0, 2 * np.pi))  # fmt: skip
    return sum(_between(day_of_year, latitude, *span) for span in spans)


def daylight_hours(day_of_year: np.ndarray, latitude: float) -> np.ndarray:
    """Equation 34."""
    return 24 / np.pi * _sunset_angle(day_of_year, latitude)


def _declination(day_of_year: np.ndarray) -> np.ndarray:
    return 0.409 * np.sin(2 * np.pi * np.asarray(day_of_year) / 365 - 1.39)


def _sunset_angle(day_of_year: np.ndarray, latitude: float) -> np.ndarray:
    return np.arccos(
        np.clip(-np.tan(np.radians(latitude)) * np.tan(_declination(day_of_year)), -1, 1)
    )


def _between(
    day_of_year: np.ndarray, latitude: float, start: np.ndarray, end: np.ndarray
) -> np.ndarray:
    phi = np.radians(latitude)
    declination = _declination(day_of_year)
    nearness = 1 + 0.033 * np.cos(2 * np.pi * np.asarray(day_of_year) / 365)
    sun = (end - start) * np.sin(phi) * np.sin(declination)
    sun = sun + np.cos(phi) * np.cos(declination) * (np.sin(end) - np.sin(start))
    return 12 / np.pi * _SOLAR_CONSTANT * nearness * sun
