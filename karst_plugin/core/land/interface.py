"""What every land model takes and gives, so that any of them can drive any aquifer."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..compiled import record_type
from ..parameters import Curve, Parameter, ParameterTable, Values

# Metres over a whole land unit in one step. Percolation becomes `recharge` where an aquifer
# takes it, and elsewhere `seepage` into the land model's own groundwater, which gives `baseflow`.
LAND_FLUXES = record_type("runoff interflow recharge seepage baseflow evaporation deep_loss")

# fmt: off
HEIGHT_BANDS = Curve("height_bands_m", "Height bands", "m", "0", -500, 9000,
                     "Mean elevations of bands of equal area, each with its own snow.")
TERRAIN = ParameterTable("Terrain", "subbasins", (
    Parameter("area_m2", "Area", "m2", None, 1e-3, 1e13, "Area of the land."),
    Parameter("slope", "Slope", "", 0.05, 1e-4, 20,
              "Mean fall of the ground for each unit of length."),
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
class LandModel:
    """`prepare` makes a record of constants and state for each unit.

    `advance(units, water, demand, months, fluxes)` takes the rain and melt and the evaporation
    demand, in metres by [step, unit], and fills `fluxes` likewise. `stored` gives the metres
    held above the groundwater store, and in it.
    """

    tables: tuple[ParameterTable, ...]
    prepare: Callable[[Values, Conditions], np.ndarray]
    advance: Callable[[np.ndarray, np.ndarray, np.ndarray, np.ndarray, np.ndarray], None]
    stored: Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]]
