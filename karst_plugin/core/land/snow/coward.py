"""The snow of KARST (Coward, 1975): degree days, the warmth of rain, and a constant ground melt."""

from __future__ import annotations

import numpy as np

from ...compiled import kernel
from ...constants import DAY, MM
from ...parameters import Alias, Fit, Parameter, ParameterTable, Values, inches
from .bands import SnowModel, new_packs, pack_type

_FINAL = "Coward (1975), all final runs"

# fmt: off
SNOW = ParameterTable("Coward: snow", "subbasins", (
    Parameter("coward_melt_factor_mm_degc_day", "Melt factor", "mm/degC/day", 3.6576, 0, 20,
              "Melt in a day for each degree above freezing.",
              _FINAL, Alias("TCOFF", "in/degF/day", 25.4 * 1.8), fit=Fit(1, 8, "snow")),
    Parameter("coward_ground_melt_mm_day", "Ground melt", "mm/day", 0.508, 0, 25.4,
              "Melt at any temperature.", _FINAL, inches("GM", "day"), fit=Fit(0, 2, "snow")),
    Parameter("coward_initial_snow_mm", "Initial snow", "mm", 0.0, 0, 5000,
              "Water held at the start.", _FINAL, inches("WE0")),
))
# fmt: on

_RAIN_ABOVE_DEGC = (33 - 32) / 1.8
_MELT_BY_RAIN = 0.007 * 1.8  # for each degree
_PACK = pack_type("melt_per_degree ground_melt", "band_depth")


def _prepare(subbasins: Values, settings: Values, step_s: float) -> np.ndarray:
    return new_packs(
        _PACK,
        subbasins,
        settings,
        melt_per_degree=subbasins["coward_melt_factor_mm_degc_day"] * MM * step_s / DAY,
        ground_melt=subbasins["coward_ground_melt_mm_day"] * MM * step_s / DAY,
        depth=subbasins["coward_initial_snow_mm"] * MM,
        band_depth=subbasins["coward_initial_snow_mm"][:, None] * MM,
    )


@kernel
def _advance(
    packs: np.ndarray, temperature: np.ndarray, water: np.ndarray, demand: np.ndarray
) -> None:
    for step in range(len(water)):
        for unit in range(len(packs)):
            pack, falling = packs[unit], water[step, unit]
            rain = melt = depth = 0.0
            for band in range(pack.bands):
                air = temperature[step, unit] + pack.warming[band]
                liquid = falling if air > _RAIN_ABOVE_DEGC else 0.0
                warmth = max(air, 0.0) * (pack.melt_per_degree + _MELT_BY_RAIN * liquid)
                held = pack.band_depth[band] + (falling - liquid)
                melted = min(held, pack.ground_melt + warmth)
                pack.band_depth[band] = held - melted
                rain, melt, depth = rain + liquid, melt + melted, depth + held - melted
            rain, melt, pack.depth = rain / pack.bands, melt / pack.bands, depth / pack.bands
            pack.rain += rain
            pack.snowfall += falling - rain
            pack.melt += melt
            water[step, unit] = rain + melt


MODEL = SnowModel((SNOW,), _prepare, _advance)
