"""What every land model takes and gives, so that any of them can drive any aquifer."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np
import pandas as pd

from ..compiled import Record, kernel, record_type, records
from ..constants import DAY
from ..feedback import Feedback
from ..messages import InputError
from ..parameters import Alias, Curve, Parameter, ParameterTable, Values, feet
from ..units import MILE_M
from . import LAND_MODELS

# Metres over a whole land unit in one step. Percolation becomes `recharge` where an aquifer
# takes it, and elsewhere `seepage` into the land model's own groundwater, which gives `baseflow`
# and `groundwater_evaporation`.
LAND_FLUXES = record_type(
    "runoff interflow recharge seepage baseflow evaporation groundwater_evaporation deep_loss"
)
# When a step starts. `month` counts from 0, and `into_month` is 0 on its first day.
DATE = record_type("second_of_day into_month day_of_year", "month")
# From the land's features to values by name: one for all, or an array with one for each.
Preset = Callable[[pd.DataFrame], Mapping[str, Any]]
WEATHER_DRIVERS = ("precipitation", "evaporation")

# fmt: off
HEIGHT_BANDS = Curve("height_bands_m", "Height bands", "m", "0", -500, 9000,
                     "Mean elevations of bands of equal area, each with its own snow.",
                     alias=feet("HTSEG"))
TERRAIN = ParameterTable("Terrain", "subbasins", (
    Parameter("area_m2", "Area", "m2", None, 1e-3, 1e13, "Area of the land.",
              alias=Alias("AREA", "mi2", MILE_M**2)),
    Parameter("slope", "Slope", "", 0.05, 1e-4, 20,
              "Mean fall of the ground for each unit of length.", alias=Alias("SLSUR")),
    Parameter("flow_length_m", "Flow length", "m", 1000.0, 1, 1e7,
              "Length of the longest tributary.", "Hack (1957), from the area"),
    Parameter("lag_area_m2", "Area that sets the lag", "m2", 0.0, 0, 1e13,
              "For a land unit, that of its subbasin. With 0 it is the land's own area."),
    HEIGHT_BANDS,
))
# fmt: on


@dataclass(frozen=True)
class Conditions:
    """What a land model may know of the run and of what lies beneath it."""

    step_s: float
    rain_step_s: float  # of the record, which may be coarser than the run
    karst_share: np.ndarray  # of each unit, the part whose percolation an aquifer takes


@dataclass(frozen=True)
class Reading:
    """What the values say of each unit. The report's sentence takes `mean`, `low` and `high`."""

    field: str
    of: Callable[[Values], np.ndarray]
    template: str


@dataclass(frozen=True)
class NewUse:
    """Of land that a proposal changes. It has a row of the table of covers, or a curve number."""

    cover: Mapping[str, Any]
    curve_number: float | None
    texture: str
    soil_group: str

    def paved(self, share: pd.Series) -> np.ndarray:
        """An impervious share with the cover's paving added."""
        if self.curve_number is not None:
            raise InputError(
                "Only the land models soil and hspf take a curve number. Give a cover."
            )
        return 1 - (1 - share.to_numpy(float)) * (1 - self.cover["impervious_share"])

    def by_leaves(self, bare: float, grass: float, light: float, heavy: float) -> float:
        """From the values for open land, grass and two kinds of forest."""
        most = max(map(float, self.cover["leaf_area_index"].split()))
        return float(np.interp(most, (0, 3, 4, 5), (bare, grass, light, heavy)))

    @property
    def canopy_mm(self) -> float:
        return self.by_leaves(0, 2.54, 3.81, 5.08)


@dataclass(frozen=True)
class LandModel:
    """`prepare` makes a record of constants and state for each unit.

    `advance(units, dates, fluxes, *drivers)` takes metres by [step, unit] of each driver, and
    fills `fluxes` likewise. The weather's drivers are the rain and melt, and the evaporation
    demand. `stored` gives the metres held above the groundwater store, and in it.
    """

    tables: tuple[ParameterTable, ...]
    prepare: Callable[[Values, Conditions], np.ndarray]
    advance: Callable[..., None]
    stored: Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]]
    drivers: tuple[str, ...] = WEATHER_DRIVERS  # the model's series that it takes
    snow: str = "degree-day"  # unless the user chooses another
    rain_step_s: float = DAY  # it was made for rain at steps no longer than this
    channel: Mapping[str, Any] = field(default_factory=dict)  # of a lumped model's one reach
    presets: Mapping[str, Preset] = field(default_factory=dict)
    readings: tuple[Reading, ...] = ()
    # Values from a record's early and late recession rate, each per day.
    for_recession: Callable[[float, float], Mapping[str, float]] = field(
        default=lambda early, late: {"baseflow_time_days": 1 / late}
    )
    for_new_use: Callable[[pd.DataFrame, NewUse, Feedback], Mapping[str, Any]] | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        return LAND_MODELS.reduced(self)

    @property
    def takes_weather(self) -> bool:
        return self.drivers == WEATHER_DRIVERS


def dates_of(times: pd.DatetimeIndex) -> np.ndarray:
    return records(
        DATE,
        len(times),
        second_of_day=(times - times.normalize()).total_seconds(),
        into_month=(times.day - 1) / times.days_in_month,
        day_of_year=times.day_of_year,
        month=times.month - 1,
    )


def substeps(step_s: float, longest_s: float) -> int:
    """The fewest equal parts of a step that are no longer than a model's own."""
    return int(np.ceil(step_s / longest_s - 1e-9))


@kernel
def clear(flux: Record) -> None:
    flux.runoff = flux.interflow = flux.recharge = flux.seepage = flux.baseflow = 0.0
    flux.evaporation = flux.groundwater_evaporation = flux.deep_loss = 0.0
