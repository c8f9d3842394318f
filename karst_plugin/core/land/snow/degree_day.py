"""Degree-day snow, with rain and snow mixed about a threshold. Snow stops evaporation."""

from __future__ import annotations

import numpy as np

from ...compiled import Record, kernel
from ...constants import DAY, MM
from ...parameters import Fit, Parameter, ParameterTable, Values
from .bands import SnowModel, new_packs, pack_type

# fmt: off
SNOW = ParameterTable("Snow", "subbasins", (
    Parameter("snowfall_temperature_degc", "Snowfall temperature", "degC", 1.0, -5, 5,
              "Half of the precipitation is snow at this temperature, and all of it 1 degree "
              "below.", fit=Fit(-2, 3, "snow")),
    Parameter("melt_temperature_degc", "Melt temperature", "degC", 0.0, -5, 5,
              "Snow melts above this temperature.", fit=Fit(-3, 3, "snow")),
    Parameter("melt_factor_mm_degc_day", "Melt factor", "mm/degC/day", 3.0, 0, 20,
              "Melt in a day for each degree above the melt temperature.", fit=Fit(1, 8, "snow")),
))
# fmt: on

_MIXED_RANGE_DEGC = 2.0  # from all snow to all rain
_PACK = pack_type(
    "snowfall_temperature melt_temperature melt_per_degree snow_free_above", "band_depth"
)


def _prepare(subbasins: Values, settings: Values, step_s: float) -> np.ndarray:
    packs = new_packs(
        _PACK,
        subbasins,
        settings,
        snowfall_temperature=subbasins["snowfall_temperature_degc"],
        melt_temperature=subbasins["melt_temperature_degc"],
        melt_per_degree=subbasins["melt_factor_mm_degc_day"] * MM * step_s / DAY,
    )
    coldest = packs["warming"].min(axis=1)
    packs["snow_free_above"] = packs["snowfall_temperature"] + _MIXED_RANGE_DEGC / 2 - coldest
    return packs


@kernel
def _advance(
    packs: np.ndarray, temperature: np.ndarray, water: np.ndarray, demand: np.ndarray
) -> None:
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


MODEL = SnowModel((SNOW,), _prepare, _advance)
