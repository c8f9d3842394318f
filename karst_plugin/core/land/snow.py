"""Degree-day snow by height band. It stands between the weather and any land model."""

from __future__ import annotations

import numpy as np

from ..compiled import Record, kernel, record_type, records
from ..constants import DAY, MM
from ..parameters import Parameter, ParameterTable, Values
from .interface import HEIGHT_BANDS

# fmt: off
SNOW = ParameterTable("Snow", "subbasins", (
    Parameter("snowfall_temperature_degc", "Snowfall temperature", "degC", 1.0, -5, 5,
              "Half of the precipitation is snow at this temperature, and all of it 1 degree "
              "below."),
    Parameter("melt_temperature_degc", "Melt temperature", "degC", 0.0, -5, 5,
              "Snow melts above this temperature."),
    Parameter("melt_factor_mm_degc_day", "Melt factor", "mm/degC/day", 3.0, 0, 20,
              "Melt in a day for each degree above the melt temperature."),
))
LAPSE = ParameterTable("Temperature", "settings", (
    Parameter("temperature_elevation_m", "Elevation of the record", "m", None, -500, 9000,
              "Where the temperature was measured. For a basin mean, the basin's mean elevation."),
    Parameter("lapse_rate_degc_km", "Lapse rate", "degC/km", 6.5, 0, 12,
              "Fall of temperature with height.", "standard atmosphere"),
))
# fmt: on

_MOST_BANDS = HEIGHT_BANDS.lengths[-1]
_MIXED_RANGE_DEGC = 2.0  # from all snow to all rain
_PACK = record_type(
    "snowfall_temperature melt_temperature melt_per_degree snow_free_above depth "
    "rain snowfall melt",
    "bands",
    warming=_MOST_BANDS,
    band_depth=_MOST_BANDS,
)


def prepare_snow(subbasins: Values, settings: Values, step_s: float) -> np.ndarray:
    packs = records(
        _PACK,
        len(subbasins["area_m2"]),
        snowfall_temperature=subbasins["snowfall_temperature_degc"],
        melt_temperature=subbasins["melt_temperature_degc"],
        melt_per_degree=subbasins["melt_factor_mm_degc_day"] * MM * step_s / DAY,
    )
    for pack, heights in zip(packs, subbasins["height_bands_m"]):
        rise_km = (np.array(heights) - settings["temperature_elevation_m"]) / 1000
        warming = -settings["lapse_rate_degc_km"] * rise_km
        pack["bands"], pack["warming"][: len(heights)] = len(heights), warming
        pack["snow_free_above"] = (
            pack["snowfall_temperature"] + _MIXED_RANGE_DEGC / 2 - min(warming)
        )
    return packs


@kernel
def pass_through_snow(
    packs: np.ndarray, temperature: np.ndarray, water: np.ndarray, demand: np.ndarray
) -> None:
    """Turn precipitation into rain and melt, and cancel the demand on snow-covered ground."""
    for step in range(len(water)):
        for unit in range(len(packs)):
            pack, falling, air = packs[unit], water[step, unit], temperature[step, unit]
            if pack.depth == 0 and (falling == 0 or air >= pack.snow_free_above):
                pack.rain += falling
            else:
                water[step, unit], bare_share = _advance_pack(pack, falling, air)
                demand[step, unit] *= bare_share


@kernel
def _advance_pack(pack: Record, falling: float, air: float) -> tuple[float, float]:
    snowfall = melt = depth = bare = 0.0
    for band in range(pack.bands):
        local = air + pack.warming[band]
        new = falling * snow_share(local, pack.snowfall_temperature)
        potential = pack.melt_per_degree * max(local - pack.melt_temperature, 0.0)
        melted = min(pack.band_depth[band] + new, potential)
        pack.band_depth[band] = pack.band_depth[band] + new - melted
        snowfall += new
        melt += melted
        depth += pack.band_depth[band]
        bare += pack.band_depth[band] == 0
    share = 1 / pack.bands
    rain = max(falling - snowfall * share, 0.0)
    pack.rain += rain
    pack.snowfall += snowfall * share
    pack.melt += melt * share
    pack.depth = depth * share
    return rain + melt * share, bare * share


@kernel
def snow_share(temperature: float, snowfall_temperature: float) -> float:
    return min(max(0.5 - (temperature - snowfall_temperature) / _MIXED_RANGE_DEGC, 0.0), 1.0)
