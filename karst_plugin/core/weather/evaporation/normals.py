"""Evaporation that is the same every year."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ...constants import DAY
from ...messages import InputError
from ...series import regular_times
from .sun import extraterrestrial_radiation

MOST_MM_A_MONTH = 600


def from_normals(normals_mm: np.ndarray, times: pd.DatetimeIndex, step_s: float) -> np.ndarray:
    """Each month's normal total, spread evenly over the month."""
    return normals_mm[times.month - 1] / times.days_in_month.to_numpy() * step_s / DAY


def normals_from_total(yearly_mm: float, latitude: float) -> np.ndarray:
    """A yearly total shared among the months as the sun's energy is."""
    days = regular_times(pd.Timestamp("2001-01-01"), 365, DAY)
    energy = np.bincount(days.month - 1, extraterrestrial_radiation(days.day_of_year, latitude))
    return yearly_mm * energy / energy.sum()


def parse_monthly_values(text: str, most: float = MOST_MM_A_MONTH) -> np.ndarray:
    """Twelve numbers, separated by spaces, semicolons or commas."""
    words = re.split(r"\s*;\s*|,?\s+", text.strip(" ;,[]"))
    words = words if len(words) == 12 else re.split(r"[\s,;]+", text.strip(" ;,[]"))
    numbers = pd.to_numeric([word.replace(",", ".") for word in words], errors="coerce")
    if len(numbers) != 12 or not ((numbers >= 0) & (numbers <= most)).all():
        raise InputError(
            "'{text}' is not twelve numbers from 0 to {most:g}. Give one for each month from "
            "January, separated by spaces.",
            text=text,
            most=most,
        )
    return np.asarray(numbers, float)
