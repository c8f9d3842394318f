"""Potential evaporation, by the best method that the weather allows or by the one asked for."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ...constants import LAPSE_PER_M
from ...feedback import Feedback
from ...messages import InputError, listed
from ...quantities import QUANTITIES
from ...series import Series
from .laws import oudin
from .methods import METHODS, best_methods
from .normals import from_normals, normals_from_total, parse_monthly_values
from .station import MOISTURE, SUNLIGHT, Place, Station, first_known


def potential_evaporation(
    weather: Mapping[str, Series],
    place: Place,
    feedback: Feedback,
    *,
    method: str = "auto",
    normals: str | None = None,
    yearly_mm: float | None = None,
    steps_of: Series | None = None,
) -> tuple[Series, str]:
    """The series, and the method that gave most of it. `weather` has the keys of VARIABLES.

    Normals or a yearly total come first, unless a method is named: then they fill its gaps. They
    are laid on the steps of `steps_of`, or else on those of the weather.
    """
    monthly = parse_monthly_values(normals) if normals else None
    if monthly is None and yearly_mm is not None:
        monthly = normals_from_total(yearly_mm, place.known_latitude)
    has_weather = "temperature" in weather or "pan_evaporation" in weather
    if monthly is None and (method == "normals" or not has_weather):
        raise InputError(
            "Evaporation is needed. Give a file of evaporation or of temperature, twelve monthly "
            "normals (EVAPORATION_NORMALS) or a yearly total (YEARLY_EVAPORATION)."
        )
    station = Station(weather, place) if has_weather else None
    if monthly is not None and (method in ("auto", "normals") or station is None):
        template = steps_of or (station and station.template)
        if not template:
            raise InputError("Normals need a period to cover. Give the PRECIPITATION file as well.")
        feedback.info("Evaporation is {total:.0f} mm, the same every year.", total=monthly.sum())
        values = from_normals(monthly, template.values.index, template.step_s)
        return _series(values[:, None], template), "normals"
    return _from_weather(station or Station(weather, place), method, monthly, feedback)


def at_height(weather: Mapping[str, Series], rise_m: float) -> Mapping[str, Series]:
    """For land above or below the station. Only the temperature can be carried there."""
    if not rise_m or "temperature" not in weather:
        return weather
    temperature = weather["temperature"]
    return {"temperature": temperature.with_values(temperature.values - LAPSE_PER_M * rise_m)}


def from_temperature(temperature: Series, latitude: float) -> Series:
    """By Oudin's formula."""
    station = Station({"temperature": temperature}, Place(latitude))
    return _series(METHODS["oudin"].evaporation(station), temperature)


def warming_factors(temperature: Series, warming_degc: float) -> np.ndarray:
    """For each month from January, the factor by which a warming changes Oudin's evaporation."""
    days = temperature.values.groupby(temperature.values.index.normalize()).mean()
    before, after = (
        oudin(days + shift, 1.0).mean(axis=1).groupby(days.index.month).mean()
        for shift in (0, warming_degc)
    )
    return (after / before.where(before > 0)).reindex(range(1, 13)).fillna(1.0).to_numpy()


def _from_weather(
    station: Station, method: str, monthly: np.ndarray | None, feedback: Feedback
) -> tuple[Series, str]:
    names = best_methods(station) if method == "auto" else [method]
    if not METHODS[names[0]].is_possible(station):
        raise InputError(
            "{method} needs {needs}, each headed with its name and unit. The weather has: {found}.",
            method=METHODS[method].name,
            needs=METHODS[method].needs,
            found=listed(station.records, 20),
        )
    values = np.full(station.template.values.shape, np.nan)
    steps = {}
    for number, name in enumerate(names):
        feedback.progress(number / len(names))
        missing = np.isnan(values).sum()
        if missing and (number == 0 or station.place.latitude is not None):
            values = first_known(values, METHODS[name].evaporation(station))
            steps[name] = missing - np.isnan(values).sum()
    for name in filter(steps.get, steps):
        feedback.info(
            "Evaporation is by {method} in {count:,} steps.",
            method=METHODS[name].name,
            count=steps[name] // values.shape[1],
        )
    if steps.get("penman-monteith") or steps.get("devries-weather"):
        _tell_of_stand_ins(station, feedback)
    gaps = int(np.isnan(values).any(axis=1).sum())
    if gaps and monthly is not None:
        values = first_known(values, from_normals(monthly, station.times, station.step_s)[:, None])
        feedback.info("The normals fill {count:,} steps that lack weather.", count=gaps)
    elif gaps:
        feedback.warn(
            "{count:,} steps lack weather, and have no evaporation. To fill them, choose a METHOD "
            "and give EVAPORATION_NORMALS, or set BRIDGE in Import series.",
            count=gaps,
        )
    return _series(values, station.template), max(steps, key=steps.__getitem__)


def _tell_of_stand_ins(station: Station, feedback: Feedback) -> None:
    keys, place = set(station.records), station.place
    if not keys & MOISTURE:
        feedback.warn("With no humidity, the dew point is taken to be the minimum temperature.")
    if not keys & SUNLIGHT:
        feedback.warn("With no radiation, it is estimated from the daily range of temperature.")
    if "wind" not in keys:
        feedback.warn("With no wind, it is taken to be 2 m/s.")
    elif place.wind_height_m is None:
        feedback.warn(
            "The wind is taken as measured at 2 m. Airports and reanalyses give it at 10 m: for "
            "those, set WIND_HEIGHT in Potential evaporation."
        )
    if place.elevation_m is None and "pressure" not in keys:
        feedback.warn("With no ELEVATION, the station is taken to be at sea level.")


def _series(values: np.ndarray, template: Series) -> Series:
    sites = ["evaporation"] if values.shape[1] == 1 else template.values.columns
    table = pd.DataFrame(values, template.values.index, sites)
    return Series(table, QUANTITIES["evaporation"], template.source, None, template.utc_offset_s)
