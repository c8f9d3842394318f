"""Lamont's cyclic method: one storm repeats, each time that the lower zone has dried again."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from ...analysis.curve_numbers import STORM_SHAPES, curve_number_of
from ...compiled import kernel, records
from ...constants import DAY, HOUR, MM
from ...feedback import Feedback
from ...messages import InputError, Message
from ...units import INCH_M
from ..interface import DATE, LAND_FLUXES, Conditions
from .parameters import TABLES
from .prepare import prepare_segments
from .pwater import advance_segments
from .textures import Soil

NO_SUBSTITUTE = Message(
    "The curve number of one soil changes with the storm. Lamont (2006) found it no substitute for "
    "calibration, and advises against its use for mine sites."
)
DEPTHS_MM = (*range(100, 501, 50), *range(600, 1001, 100), *range(1200, 2001, 200))
STORMS_MM = (*range(10, 71, 10), *range(90, 151, 20))
DEMAND_MM_DAY = 4.0
_CYCLES, _COUNTED = 40, 20
_LONGEST_DRY_H = 24 * 365
# His values for mined land, with every store but the lower zone empty.
FIXED = {
    "hspf_canopy_mm": 0.0,
    "hspf_interflow_factor": 2.0,
    "hspf_manning_n": 0.15,
    "hspf_root_density": 0.2,
    "hspf_baseflow_recession": 0.89,
    "hspf_recession_variation_per_mm": 0.0,
    "hspf_baseflow_evaporation": 0.02,
    "hspf_initial_upper_mm": 0.0,
    "hspf_initial_groundwater_mm": 0.0,
    "slope": 0.33,
}


@dataclass(frozen=True)
class Cyclic:
    soil: Soil
    ratio: float = 0.2
    upper_zone_option: int = 0

    def units(self, depths_mm: np.ndarray, step_s: float = HOUR) -> np.ndarray:
        values = {one.name: one.default for table in TABLES for one in table}
        values |= FIXED | self.soil.hspf_values(depths_mm)
        values["hspf_upper_zone_option"] = self.upper_zone_option
        arrays = {name: np.full(len(depths_mm), one, float) for name, one in values.items()}
        return prepare_segments(arrays, Conditions(step_s, step_s, np.zeros(len(depths_mm))))

    def cases(
        self, depths_mm: tuple, storms_mm: tuple, shapes: tuple, feedback: Feedback
    ) -> pd.DataFrame:
        """Each depth of soil under each storm of each shape."""
        combined = product(map(float, depths_mm), map(float, storms_mm), shapes)
        table = pd.DataFrame(combined, columns=["depth_mm", "rain_mm", "shape"])
        units = self.units(table["depth_mm"].to_numpy())
        means = np.zeros((len(table), 3))
        hour = records(DATE, 1), np.zeros((1, 1), LAND_FLUXES), np.zeros((1, 1)), np.zeros((1, 1))
        capped = 0
        for at, (rain, shape) in enumerate(zip(table["rain_mm"], table["shape"])):
            feedback.progress(at / len(table))
            capped += _cycle(units[at : at + 1], rain * MM * STORM_SHAPES[shape], *hour, means[at])
        if capped:
            feedback.warn(
                "In {count} cases the soil did not dry again within a year.", count=capped
            )
        return table.assign(
            runoff_mm=means[:, 0] / MM,
            infiltration_mm=means[:, 1] / MM,
            cycle_h=means[:, 2],
            curve_number=curve_number_of(table["rain_mm"].to_numpy(), means[:, 0] / MM, self.ratio),
        )

    def depth_for(self, number: float, rain_mm: float, shape: str, feedback: Feedback) -> float:
        """The shallowest soil that has this curve number."""

        def above(*depths_mm: float) -> np.ndarray:
            table = self.cases(depths_mm, (rain_mm,), (shape,), feedback.part(0, 0))
            return table["curve_number"].to_numpy() - number

        gaps = above(*DEPTHS_MM)
        crossings = np.flatnonzero(gaps[:-1] * gaps[1:] <= 0)
        if not len(crossings):
            reached = pd.Series(gaps + number)
            raise InputError(
                "Under this storm {texture} reaches curve numbers from {low:.1f} to {high:.1f}, "
                "and not {number:g}. Choose another texture or storm.",
                texture=self.soil.texture,
                low=reached.min(),
                high=reached.max(),
                number=number,
            )
        if len(crossings) > 1:
            feedback.warn("Several depths give this curve number. The shallowest is taken.")
        return brentq(
            lambda at: above(at)[0], *DEPTHS_MM[crossings[0] : crossings[0] + 2], xtol=0.5
        )

    def continuous(
        self, depth_mm: float, rain_mm: np.ndarray, demand_mm: np.ndarray, times: pd.DatetimeIndex
    ) -> tuple[np.ndarray, np.ndarray]:
        """The direct runoff in each step of a record, and the lower zone before it."""
        units = self.units(np.array([depth_mm]), (times[1] - times[0]).total_seconds())
        dates = records(DATE, len(times), second_of_day=(times - times.normalize()).total_seconds())
        fluxes, lower = np.zeros((len(times), 1), LAND_FLUXES), np.zeros(len(times))
        _follow(units, dates, fluxes, rain_mm[:, None] * MM, demand_mm[:, None] * MM, lower)
        return (fluxes["runoff"] + fluxes["interflow"])[:, 0] / MM, lower * INCH_M / MM


@kernel
def _cycle(
    units: np.ndarray,
    storm: np.ndarray,
    date: np.ndarray,
    fluxes: np.ndarray,
    water: np.ndarray,
    demand: np.ndarray,
    means: np.ndarray,
) -> bool:
    """Adds up the direct runoff, the rest of the rain and the hours. Says if a spell was capped."""
    first_lower, flux, is_capped = units[0].lower_zone, fluxes[0, 0], False
    for cycle in range(_CYCLES):
        weight = (cycle >= _CYCLES - _COUNTED) / _COUNTED
        for hour in range(_LONGEST_DRY_H):
            date[0].second_of_day = hour % 24 * HOUR
            water[0, 0] = storm[hour] if hour < 24 else 0.0
            demand[0, 0] = 0.0 if hour < 24 else DEMAND_MM_DAY * MM * HOUR / DAY
            advance_segments(units, date, fluxes, water, demand)
            means[0] += weight * (flux.runoff + flux.interflow)
            means[1] += weight * (water[0, 0] - flux.runoff - flux.interflow)
            means[2] += weight
            if hour >= 47 and units[0].lower_zone <= first_lower:
                break
        else:
            is_capped = True
    return is_capped


@kernel
def _follow(
    units: np.ndarray,
    dates: np.ndarray,
    fluxes: np.ndarray,
    water: np.ndarray,
    demand: np.ndarray,
    lower: np.ndarray,
) -> None:
    for at in range(len(dates)):
        lower[at], own = units[0].lower_zone, slice(at, at + 1)
        advance_segments(units, dates[own], fluxes[own], water[own], demand[own])
