"""HSPF's degree-day snow, with cold content, liquid water and partial cover.

Its constants assume inches, degrees Fahrenheit and hours, so a band keeps to those.
"""

from __future__ import annotations

import numpy as np

from ...compiled import Record, kernel
from ...constants import HOUR, MM
from ...parameters import Alias, Fit, Parameter, ParameterTable, Values, fahrenheit, inches
from ...units import INCH_M
from ..interface import substeps
from .bands import SnowModel, new_packs, pack_type

_STUDY = "Lamont (2006)"

# fmt: off
SNOW = ParameterTable("HSPF: snow", "subbasins", (
    Parameter("hspf_snowfall_degc", "Snowfall temperature", "degC", 0.0, -5, 5,
              "At this temperature and below, precipitation is snow.",
              _STUDY, fahrenheit("TSNOW"), fit=Fit(-2, 3, "snow")),
    Parameter("hspf_snow_catch_factor", "Snow catch factor", "", 1.2, 1, 3,
              "Makes up for the snow that gauges miss.", _STUDY, Alias("SNOWCF"),
              fit=Fit(1, 1.5, "snow")),
    Parameter("hspf_melt_degc", "Melt temperature", "degC", 0.0, -5, 5,
              "Snow melts above this temperature.", _STUDY, fahrenheit("TBASE"),
              fit=Fit(-3, 3, "snow")),
    Parameter("hspf_melt_factor_mm_degc_day", "Melt factor", "mm/degC/day", 5.4864, 0, 20,
              "Melt in a day for each degree above the melt temperature.",
              _STUDY, Alias("KMELT", "in/degF/day", 25.4 * 1.8), fit=Fit(1, 8, "snow")),
    Parameter("hspf_ground_melt_mm_day", "Ground melt", "mm/day", 0.254, 0, 25.4,
              "Melt from below, in a pack at freezing point.", _STUDY, inches("MGMELT", "day")),
    Parameter("hspf_full_cover_mm", "Pack that covers all", "mm", 25.4, 0.25, 2540,
              "A pack with so much water covers the whole land.", _STUDY, inches("COVIND")),
    Parameter("hspf_new_snow_density", "Density of cold new snow", "", 0.15, 0.01, 1,
              "Relative to water.", _STUDY, Alias("RDCSN")),
    Parameter("hspf_liquid_share", "Liquid water in the pack", "", 0.03, 0, 1,
              "The most that it holds, as a share of its ice.", _STUDY, Alias("MWATER")),
    Parameter("hspf_evergreen_share", "Evergreen cover", "", 0.07, 0, 1,
              "Share of the land that transpires through the snow.", _STUDY, Alias("FOREST")),
    Parameter("hspf_halved_demand_degc", "Cold that halves the demand", "degC", 3.89, -20, 20,
              "Below it, at most half of the demand is left.", _STUDY, fahrenheit("PETMAX")),
    Parameter("hspf_no_demand_degc", "Cold that stops the demand", "degC", 0.56, -20, 20,
              "Below it, nothing evaporates.", _STUDY, fahrenheit("PETMIN")),
))
# fmt: on

_FREEZING = 32.0
_ICE_HEAT = 0.00695  # inches of melt that warm an inch of ice by a degree
_PACK = pack_type(
    "hours snow_below catch_factor melt_above melt_per_degree ground_melt full_cover density "
    "liquid_share evergreen halved_below stopped_below",
    *("ice", "liquid", "thickness", "cold", "cover", "covering_ice"),
)


def _prepare(subbasins: Values, settings: Values, step_s: float) -> np.ndarray:
    def in_fahrenheit(name: str) -> np.ndarray:
        return 1.8 * subbasins[name] + _FREEZING

    hours, per_mm = step_s / substeps(step_s, HOUR) / HOUR, MM / INCH_M
    return new_packs(
        _PACK,
        subbasins,
        settings,
        hours=step_s / HOUR,
        snow_below=in_fahrenheit("hspf_snowfall_degc"),
        catch_factor=subbasins["hspf_snow_catch_factor"],
        melt_above=in_fahrenheit("hspf_melt_degc"),
        melt_per_degree=subbasins["hspf_melt_factor_mm_degc_day"] * per_mm / 1.8 * hours / 24,
        ground_melt=subbasins["hspf_ground_melt_mm_day"] * per_mm * hours / 24,
        full_cover=subbasins["hspf_full_cover_mm"] * per_mm,
        density=subbasins["hspf_new_snow_density"],
        liquid_share=subbasins["hspf_liquid_share"],
        evergreen=subbasins["hspf_evergreen_share"],
        halved_below=in_fahrenheit("hspf_halved_demand_degc"),
        stopped_below=in_fahrenheit("hspf_no_demand_degc"),
    )


@kernel
def _advance(
    packs: np.ndarray, temperature: np.ndarray, water: np.ndarray, demand: np.ndarray
) -> None:
    for step in range(len(water)):
        for unit in range(len(packs)):
            pack, falling = packs[unit], water[step, unit] / INCH_M
            parts = int(np.ceil(pack.hours - 1e-9))
            rain = snow = given = held = demand_left = 0.0
            for band in range(pack.bands):
                air = 1.8 * (temperature[step, unit] + pack.warming[band]) + _FREEZING
                new_snow = falling * pack.catch_factor if air <= pack.snow_below else 0.0
                new_rain = falling if air > pack.snow_below else 0.0
                rain, snow = rain + new_rain, snow + new_snow
                if new_snow == 0 and pack.ice[band] == 0:
                    given += new_rain
                else:
                    for _ in range(parts):
                        given += _advance_band(
                            pack, band, air, new_rain / parts, new_snow / parts, pack.hours / parts
                        )
                held += pack.ice[band] + pack.liquid[band]
                demand_left += _demand_left(pack, pack.cover[band], air)
            metres = INCH_M / pack.bands
            pack.rain += rain * metres
            pack.snowfall += snow * metres
            pack.melt += (given - rain) * metres  # less the rain that the pack holds back
            pack.depth, water[step, unit] = held * metres, given * metres
            demand[step, unit] *= demand_left / pack.bands


@kernel
def _demand_left(pack: Record, cover: float, air: float) -> float:
    share = (1 - pack.evergreen) * (1 - cover) + pack.evergreen
    if air < pack.halved_below:
        return 0.0 if air < pack.stopped_below else min(share, 0.5)
    return share


@kernel
def _advance_band(
    pack: Record, band: int, air: float, rain: float, snow: float, hours: float
) -> float:
    """Returns the water that reaches the ground."""
    ice, cover = pack.ice[band] + snow, pack.cover[band]
    if ice == 0:
        return rain
    thickness = pack.thickness[band] + snow / (pack.density + (max(air, 0.0) / 100) ** 2)
    covering = max(pack.covering_ice[band], 0.1 * pack.full_cover, min(ice, pack.full_cover))
    if ice / thickness < 0.55:
        thickness *= max(1 - 0.00002 * hours * thickness * (0.55 - ice / thickness), 0.5)

    heat = cover * (pack.melt_per_degree * (air - pack.melt_above) + (air - _FREEZING) * rain / 144)
    cold = pack.cold[band]
    inside = _FREEZING - cold / (_ICE_HEAT * ice)
    if heat < 0 and inside > air:
        coldest = max(_ICE_HEAT * ice * (_FREEZING - air) / 2, 0.0)
        cold = min(cold + 0.0007 * hours * (inside - air), coldest)
    warming = min(max(heat, 0.0), cold)
    frozen = min(cover * rain, cold - warming)
    cold, ice = cold - warming - frozen, ice + frozen
    melt = min(max(heat, 0.0) - warming, ice)
    thickness = max(thickness, ice) * (1 - melt / ice)
    ice, liquid = ice - melt, pack.liquid[band] + melt + cover * rain - frozen

    capacity = pack.liquid_share * ice
    if ice > 0.6 * thickness:
        capacity *= max(0.0, 3 - 3.33 * ice / thickness)
    given = liquid - capacity if liquid - capacity > 0.01 * hours else 0.0
    from_below = min(pack.ground_melt * max(0.19, 1 - 0.03 * (_FREEZING - inside)), ice)
    left = 1 - from_below / ice if ice > 0 else 0.0
    ice, liquid = ice - from_below, liquid - given + from_below
    if ice <= 0.005 and not (snow > 0 and hours < 1):  # a short step's snow may be less than that
        given += ice + liquid
        ice = liquid = left = covering = 0.0
    pack.ice[band], pack.liquid[band], pack.covering_ice[band] = ice, liquid, covering
    pack.thickness[band], pack.cold[band] = thickness * left, cold * left
    pack.cover[band] = min(ice / covering, 1.0) if ice > 0 else 0.0
    return rain * (1 - cover) + given


MODEL = SnowModel((SNOW,), _prepare, _advance)
