"""What the snow models share: the weather of each land unit, and the temperature of its bands."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ...compiled import record_type, records
from ...constants import LAPSE_PER_M
from ...parameters import Alias, Fit, Parameter, ParameterTable, Values, feet
from ..interface import HEIGHT_BANDS
from . import SNOW_MODELS

# fmt: off
WEATHER = ParameterTable("Weather", "subbasins", (
    Parameter("precipitation_factor", "Precipitation factor", "", 1.0, 0, 5,
              "Only for a known bias of the record.", alias=Alias("K1"), fit=Fit(0.7, 1.4, "slow")),
    Parameter("evaporation_factor", "Evaporation factor", "", 1.0, 0, 5,
              "Multiplies potential evaporation.", alias=Alias("GAGEPE"),
              fit=Fit(0.5, 1.6, "slow")),
    Parameter("temperature_spread_degc", "Spread of temperature", "degC", 0.0, 0, 30,
              "From the coldest ground to the warmest. It gives five bands to land that has only "
              "one height.", fit=Fit(0, 14, "snow")),
))
LAPSE = ParameterTable("Temperature", "settings", (
    Parameter("temperature_elevation_m", "Elevation of the record", "m", None, -500, 9000,
              "Where the temperature was measured. For a basin mean, the basin's mean elevation.",
              alias=feet("HTSTA")),
    Parameter("lapse_rate_degc_km", "Lapse rate", "degC/km", 1000 * LAPSE_PER_M, -12, 12,
              "Fall of temperature with height.", "standard atmosphere",
              Alias("LPSRT", "degF/1000 ft", 1 / 1.8 / 0.3048)),
))
# fmt: on

_MOST_BANDS = HEIGHT_BANDS.lengths[-1]
_SPREAD_BANDS = np.linspace(-0.4, 0.4, 5)  # the middles of five equal parts


@dataclass(frozen=True)
class SnowModel:
    """`prepare(subbasins, settings, step_s)` makes a pack for each land unit.

    `advance(packs, temperature, water, demand)` turns the precipitation in `water` into rain and
    melt, in metres by [step, unit], and may lower the demand.
    """

    tables: tuple[ParameterTable, ...]
    prepare: Callable[[Values, Values, float], np.ndarray]
    advance: Callable[..., None]

    def __reduce__(self) -> tuple[Any, ...]:
        return SNOW_MODELS.reduced(self)


def pack_type(numbers: str, *by_band: str) -> np.dtype:
    """Every pack has its mean `depth`, and the totals of its `rain`, `snowfall` and `melt`."""
    return record_type(
        f"depth rain snowfall melt precipitation_factor evaporation_factor {numbers}",
        "bands",
        **dict.fromkeys(("warming", *by_band), _MOST_BANDS),
    )


def new_packs(dtype: np.dtype, subbasins: Values, settings: Values, **fields: Any) -> np.ndarray:
    factors = {name: subbasins[name] for name in ("precipitation_factor", "evaporation_factor")}
    packs = records(dtype, len(subbasins["area_m2"]), **factors, **fields)
    bands = zip(packs, subbasins["height_bands_m"], subbasins["temperature_spread_degc"])
    for pack, heights, spread in bands:
        rise_km = (np.array(heights) - settings["temperature_elevation_m"]) / 1000
        warming = -settings["lapse_rate_degc_km"] * rise_km
        if len(warming) == 1 and spread:
            warming = warming + spread * _SPREAD_BANDS
        pack["bands"] = len(warming)
        pack["warming"][: len(warming)] = warming
    return packs
