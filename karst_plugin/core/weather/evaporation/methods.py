"""Each method of potential evaporation: what it needs of a station, and its mm in each step."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
import pandas as pd

from ...constants import DAY, HOUR
from ...messages import Message
from . import laws, sun
from .station import MOISTURE, SUNLIGHT, Station, first_known

_USUAL_WIND = np.array(2.0)  # m/s at 2 m: FAO-56's stand-in
_LONGEST_HOURLY_STEP_S = 3 * HOUR
_HIGH_SUN_MJ_H = 1.45  # at the top of the atmosphere: the sun is about 17 degrees up


@dataclass(frozen=True)
class Method:
    name: Message
    needs: Message
    is_possible: Callable[[Station], bool]
    evaporation: Callable[[Station], np.ndarray]


def _evenly(station: Station, daily_mm: np.ndarray) -> np.ndarray:
    return daily_mm[station.day_of_step] * station.step_s / DAY


def _has_range(station: Station) -> bool:
    is_frequent = "temperature" in station.records and station.step_s <= _LONGEST_HOURLY_STEP_S
    return station.has_extremes or is_frequent


def _has_weather(station: Station) -> bool:
    keys = set(station.records)
    return "temperature" in keys and (
        _has_range(station) or bool(keys & MOISTURE and keys & SUNLIGHT)
    )


def _penman_monteith(station: Station) -> np.ndarray:
    daily = _evenly(station, _daily_penman_monteith(station))
    radiation = station.records.get("radiation")
    if radiation is None or max(station.step_s, radiation.step_s) > _LONGEST_HOURLY_STEP_S:
        return daily
    return first_known(_hourly_penman_monteith(station), daily)


def _wind_at_2_m(station: Station, by_day: bool) -> np.ndarray:
    measured = laws.wind_at_2_m(station.values("wind", by_day), station.place.wind_height_m or 2)
    return first_known(measured, _USUAL_WIND)


def _daily_penman_monteith(station: Station) -> np.ndarray:
    temperature = station.mean_temperature()
    vapour = station.daily_vapour()
    extremes = sum((one + 273.16) ** 4 for one in station.extremes("temperature"))
    kelvin4 = first_known(extremes / 2, (temperature + 273.16) ** 4)
    clear = laws.clear_sky_radiation(station.extraterrestrial, station.place.elevation_m or 0)
    solar = station.daily_solar()
    net = laws.net_radiation(solar, solar / np.maximum(clear, 1e-9), kelvin4, vapour, 24)
    deficit = station.daily_saturation() - vapour
    wind = _wind_at_2_m(station, True)
    return laws.penman_monteith(temperature, net, deficit, wind, station.pressure(True), 24)


def _hourly_penman_monteith(station: Station) -> np.ndarray:
    hours, place, day = station.step_s / HOUR, station.place, station.day_of_step
    temperature = station.values("temperature", False)
    saturated = laws.saturation_pressure(temperature)
    from_humidity = saturated * station.values("humidity", False) / 100
    vapour = first_known(station.measured_vapour(False), from_humidity, station.daily_vapour()[day])
    solar = station.values("radiation", False).clip(0) * station.step_s / 1e6
    top = sun.radiation_in_hours(
        station.day_of_year[day], place.known_latitude, station.solar_hours(), hours
    )
    # A low sun says nothing of the clouds, so the evening's sky stands for the night's.
    is_high = top > _HIGH_SUN_MJ_H * hours
    clear = laws.clear_sky_radiation(np.where(is_high, top, np.nan), place.elevation_m or 0)
    clearness = pd.DataFrame(solar / clear).ffill().fillna(0.8).to_numpy()
    net = laws.net_radiation(solar, clearness, (temperature + 273.16) ** 4, vapour, hours)
    energy = net * np.where(top > 0, 0.9, 0.5)  # less the soil's heat: equations 45 and 46
    wind = _wind_at_2_m(station, False)
    pressure = station.pressure(False)
    return laws.penman_monteith(temperature, energy, saturated - vapour, wind, pressure, hours)


def _hargreaves(station: Station) -> np.ndarray:
    lowest, highest = station.extremes("temperature")
    return _evenly(station, laws.hargreaves(lowest, highest, station.extraterrestrial))


def _oudin(station: Station) -> np.ndarray:
    steps = station.template.values  # a day that the record covers in part has the mean of that
    means = steps.groupby(station.day_of_step).transform("mean").to_numpy()
    top = station.extraterrestrial[station.day_of_step]
    return laws.oudin(means, top) * station.step_s / DAY


def _hamon(station: Station) -> np.ndarray:
    """Within a day it follows a trapezoid about noon: a quarter rising, a half level."""
    month, day = (part.to_numpy()[:, None] for part in (station.days.month, station.days.day))
    daylight = laws.hamon_daylight_hours(month, day, station.place.known_latitude)
    coefficients = station.place.hamon_coefficients[month - 1]
    daily = laws.hamon(station.mean_temperature(), daylight, coefficients)
    length = np.maximum(daylight, 1e-9)[station.day_of_step]

    def done_by(hour: np.ndarray) -> np.ndarray:
        quarters = np.clip(4 * (hour % 24 - 12) / length + 2, 0, 4)
        ramps = np.minimum(quarters, 1) ** 2 / 2 - np.maximum(quarters - 3, 0) ** 2 / 2
        return hour // 24 + (ramps + np.maximum(quarters - 1, 0)) / 3

    start = station.solar_hours()
    return daily[station.day_of_step] * (done_by(start + station.step_s / HOUR) - done_by(start))


def _pan_wind(station: Station) -> np.ndarray:
    return laws.wind_at_pan(station.values("wind"), station.place.wind_height_m or 2)


def _pan(station: Station) -> np.ndarray:
    pan = station.values("pan_evaporation")
    place = station.place
    if place.pan_heat_share is not None:
        water = station.values("water_temperature")
        air = station.mean_temperature()
        heat = laws.heat_through_pan(water, air, _pan_wind(station), station.pressure(True))
        pan = pan + place.pan_heat_share * np.nan_to_num(heat)
    return _evenly(station, place.pan_coefficient * np.maximum(pan, 0))


def _lake_from_weather(station: Station) -> np.ndarray:
    dew = first_known(station.values("dew_point"), laws.dew_point(station.daily_vapour()))
    solar = station.values("radiation") * DAY / 1e6
    solar = first_known(solar, station.daily_solar()) if np.isnan(solar).any() else solar
    daily = laws.lake_from_weather(station.mean_temperature(), dew, _pan_wind(station), solar)
    return _evenly(station, daily)


def _has_temperature(station: Station) -> bool:
    return "temperature" in station.records


METHODS = {
    "penman-monteith": Method(
        Message("FAO-56 Penman-Monteith"),
        Message("temperature with its minimum and maximum, or with humidity and radiation"),
        _has_weather,
        _penman_monteith,
    ),
    "pan": Method(
        Message("the pan formula of DeVries and Kincannon"),
        Message("pan evaporation"),
        lambda station: "pan_evaporation" in station.records,
        _pan,
    ),
    "hargreaves": Method(
        Message("Hargreaves' formula"),
        Message("the minimum and maximum temperature"),
        _has_range,
        _hargreaves,
    ),
    "oudin": Method(Message("Oudin's formula"), Message("temperature"), _has_temperature, _oudin),
    "hamon": Method(Message("Hamon's formula"), Message("temperature"), _has_temperature, _hamon),
    "devries-weather": Method(
        Message("the weather formula of DeVries and Kincannon"),
        Message("temperature, humidity, wind and radiation"),
        lambda station: _has_weather(station) and "wind" in station.records,
        _lake_from_weather,
    ),
}


def best_methods(station: Station) -> list[str]:
    """Those that the columns allow, the best first.

    FAO-56 prefers its own method even with one of humidity, sunlight and wind estimated.
    """
    keys = set(station.records)
    measured = bool(keys & MOISTURE) + bool(keys & SUNLIGHT) + ("wind" in keys)
    is_fit = {
        "penman-monteith": measured >= 2,
        "pan": True,
        "hargreaves": station.has_extremes,
        "oudin": True,
    }
    return [name for name, fit in is_fit.items() if fit and METHODS[name].is_possible(station)]
