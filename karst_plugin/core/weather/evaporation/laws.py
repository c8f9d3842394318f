"""The formulas of potential evaporation, in mm. Temperatures are in degC and pressures in kPa."""

from __future__ import annotations

import numpy as np

from ...units import INCH_OF_MERCURY_KPA, LANGLEY_J_M2, MILE_M

LATENT_HEAT = 2.45  # MJ/kg
_STEFAN_BOLTZMANN = 4.903e-9 / 24  # MJ/K4/m2/h
_INCH_MM = 25.4
_PAN_RIM_M = 0.6096  # the height of a pan's anemometer


def saturation_pressure(temperature: np.ndarray) -> np.ndarray:
    """FAO-56, equation 11."""
    return 0.6108 * np.exp(17.27 * temperature / (temperature + 237.3))


def dew_point(vapour: np.ndarray) -> np.ndarray:
    log = np.log(np.maximum(vapour, 1e-6) / 0.6108)
    return 237.3 * log / (17.27 - log)


def air_pressure(elevation_m: float) -> float:
    """FAO-56, equation 7."""
    return float(101.3 * ((293 - 0.0065 * elevation_m) / 293) ** 5.26)


def wind_at_2_m(speed: np.ndarray, height_m: float) -> np.ndarray:
    """FAO-56, equation 47."""
    return speed if height_m == 2 else speed * 4.87 / np.log(67.8 * height_m - 5.42)


def clear_sky_radiation(extraterrestrial: np.ndarray, elevation_m: float) -> np.ndarray:
    """FAO-56, equation 37."""
    return (0.75 + 2e-5 * elevation_m) * extraterrestrial


def net_radiation(
    solar: np.ndarray, clearness: np.ndarray, kelvin4: np.ndarray, vapour: np.ndarray, hours: float
) -> np.ndarray:
    """MJ/m2 over grass (FAO-56, equations 38 to 40). `clearness` is solar over clear-sky."""
    cloud = 1.35 * np.clip(clearness, 0.3, 1) - 0.35
    return (
        0.77 * solar - _STEFAN_BOLTZMANN * hours * kelvin4 * (0.34 - 0.14 * np.sqrt(vapour)) * cloud
    )


def penman_monteith(
    temperature: np.ndarray,
    energy: np.ndarray,
    deficit: np.ndarray,
    wind: np.ndarray,
    pressure: np.ndarray,
    hours: float,
) -> np.ndarray:
    """FAO-56, equations 6 and 53, from net radiation less soil heat and the wind at 2 m."""
    slope = 4098 * saturation_pressure(temperature) / (temperature + 237.3) ** 2
    psychrometric = 0.665e-3 * pressure
    air = (900 if hours == 24 else 37 * hours) / (temperature + 273) * wind * np.maximum(deficit, 0)
    mm = (0.408 * slope * energy + psychrometric * air) / (
        slope + psychrometric * (1 + 0.34 * wind)
    )
    return np.maximum(mm, 0)  # dew is not counted


def hargreaves(lowest: np.ndarray, highest: np.ndarray, extraterrestrial: np.ndarray) -> np.ndarray:
    """A day's (FAO-56, equation 52)."""
    warmth = np.maximum((lowest + highest) / 2 + 17.8, 0)
    return 0.0023 * warmth * np.sqrt(np.abs(highest - lowest)) * 0.408 * extraterrestrial


def oudin(temperature: np.ndarray, extraterrestrial: np.ndarray) -> np.ndarray:
    """A day's (Oudin et al., 2005)."""
    return extraterrestrial / LATENT_HEAT * np.maximum(temperature + 5, 0) / 100


def hamon_daylight_hours(month: np.ndarray, day: np.ndarray, latitude: float) -> np.ndarray:
    declination = 0.40928 * np.cos(0.0172141 * (172 - (30.5 * (month - 1) + day)))
    return (
        24 / np.pi * np.arccos(np.clip(-np.tan(np.radians(latitude)) * np.tan(declination), -1, 1))
    )


def hamon(temperature: np.ndarray, daylight_h: np.ndarray, coefficient: np.ndarray) -> np.ndarray:
    """A day's, in the form that HSPF's users prepare it. The coefficient gives inches."""
    vapour_hpa = 6.108 * np.exp(17.26939 * temperature / (temperature + 237.3))
    density = 216.7 * vapour_hpa / (temperature + 273.3)
    return coefficient * (daylight_h / 12) ** 2 * density * _INCH_MM


def wind_at_pan(speed: np.ndarray, height_m: float) -> np.ndarray:
    return speed * (_PAN_RIM_M / height_m) ** 0.3


def heat_through_pan(
    water: np.ndarray, air: np.ndarray, wind: np.ndarray, pressure: np.ndarray
) -> np.ndarray:
    """A day's evaporation that the pan loses as heat through its sides (DeVries and Kincannon)."""
    warmer_f = 1.8 * (water - air)
    inches = 0.00051 * pressure / INCH_OF_MERCURY_KPA * _wind_function(wind)
    return inches * np.sign(warmer_f) * np.abs(warmer_f) ** 0.88 * _INCH_MM


def lake_from_weather(
    temperature: np.ndarray, dew: np.ndarray, wind: np.ndarray, solar: np.ndarray
) -> np.ndarray:
    """A day's (Kohler's formula, as DeVries and Kincannon use it), from MJ/m2 of sunlight."""
    air_f, dew_f = 1.8 * temperature + 32, 1.8 * dew + 32
    langleys = np.maximum(solar * 1e6 / LANGLEY_J_M2, 1e-3)
    saturated, actual = (6413252 * np.exp(-7482.6 / (one + 398.36)) for one in (air_f, dew_f))
    energy = np.exp((air_f - 212) * (0.1024 - 0.01066 * np.log(langleys))) - 0.0001
    drying = 0.0105 * np.maximum(saturated - actual, 0) ** 0.88 * _wind_function(wind)
    slope = 6.8554e10 * np.exp(-7482.6 / (air_f + 398.36)) / (air_f + 398.36) ** 2
    return np.maximum((energy + drying) / (0.015 + slope), 0) * _INCH_MM


def _wind_function(wind: np.ndarray) -> np.ndarray:
    return 0.37 + 0.0041 * wind * 86400 / MILE_M
