"""The area that a spring's observed flow needs, by its water balance."""

from __future__ import annotations

import math
from collections.abc import Mapping

import pandas as pd

from ..constants import DAY, KM2, MM, YEAR
from ..feedback import Feedback
from ..messages import InputError
from ..series import Series, regular_times
from ..site_names import under_site_names

_FEWEST_DAYS = 330


def actual_evaporation_mm(rain_mm: float, potential_mm: float) -> float:
    """Over a year, by the Turc-Pike curve."""
    return rain_mm * potential_mm / (math.hypot(rain_mm, potential_mm) or 1)


def balance_areas_km2(
    springs: list[str],
    series: Mapping[str, Series],
    yearly_evaporation_mm: float | None,
    feedback: Feedback,
) -> dict[str, float]:
    """For each observed spring: its mean flow over the mean of rain less evaporation."""
    observed, rain, demand = map(series.get, ("observed", "precipitation", "evaporation"))
    if observed is None:
        return {}
    if rain is None or (demand is None and yearly_evaporation_mm is None):
        raise InputError(
            "The water balance needs PRECIPITATION, and EVAPORATION or YEARLY_EVAPORATION, beside "
            "the observed flow."
        )
    start = observed.start.floor("D")
    days = regular_times(start, max((observed.end - start).days, 2), DAY)
    weather = pd.DataFrame({"rain": rain.resampled(days, DAY).values.mean(axis=1)})
    weather["demand"] = (
        demand.resampled(days, DAY).values.mean(axis=1)
        if demand
        else (yearly_evaporation_mm or 0) * DAY / YEAR
    )
    observed = under_site_names(observed, springs, springs[0] if len(springs) == 1 else None)
    areas = {}
    for spring, flow in observed.resampled(days, DAY, 0.5).values.items():
        shared = weather.assign(flow=flow).dropna()
        rain_mm, potential_mm = shared[["rain", "demand"]].mean() * YEAR / DAY
        surplus_m = (rain_mm - actual_evaporation_mm(rain_mm, potential_mm)) * MM
        if not surplus_m > 0:
            raise InputError(
                "No rain is on record for the days when '{site}' was observed.", site=spring
            )
        if len(shared) < _FEWEST_DAYS:
            feedback.warn(
                "The balance of '{site}' rests on {days} days. With less than a year, storage and "
                "the seasons can make it far out.",
                site=spring,
                days=len(shared),
            )
        areas[spring] = shared["flow"].mean() * YEAR / surplus_m / KM2
    return areas
