"""From the parameters of the `hspf` model to its records.

HSPF's constants assume inches, feet and hours, so a record keeps to those.
"""

from __future__ import annotations

import math

import numpy as np

from ...compiled import Record, kernel, record_type, records
from ...constants import HOUR, MM
from ...parameters import Values
from ...units import INCH_M, METRES_IN
from ..interface import Conditions, substeps

_INCHES_IN_MM = MM / INCH_M
# `groundwater` is that of the part of the unit which lies over no aquifer.
_SEGMENT = record_type(
    "canopy surface upper_zone interflow lower_zone groundwater recent_recharge "
    "lower_share lower_share_at opportunity "
    # The day's own values of the monthly tables.
    "canopy_capacity upper_nominal per_upper_nominal interflow_factor friction "
    "interflow_passing interflow_release roots "
    "hours inches_each outside capacity exponent capacity_ratio per_lower_nominal "
    "length_over_root_slope baseflow_release variation deep_loss "
    "baseflow_demand groundwater_demand",
    "substeps integrates_upper_zone has_started",
    canopy_by_month=12,
    upper_by_month=12,
    interflow_by_month=12,
    roughness_by_month=12,
    recession_by_month=12,
    roots_by_month=12,
)
_STORES = {
    "canopy": "hspf_initial_canopy_mm",
    "surface": "hspf_initial_surface_mm",
    "upper_zone": "hspf_initial_upper_mm",
    "interflow": "hspf_initial_interflow_mm",
    "lower_zone": "hspf_initial_lower_mm",
}


def prepare_segments(values: Values, conditions: Conditions) -> np.ndarray:
    def by_month(name: str) -> np.ndarray:
        return np.array([np.resize(own, 12) for own in values[name]])

    parts = substeps(conditions.step_s, HOUR)
    hours = conditions.step_s / parts / HOUR
    length_ft = values["hspf_slope_length_m"] / METRES_IN["ft"]
    return records(
        _SEGMENT,
        len(conditions.karst_share),
        **{store: values[name] * _INCHES_IN_MM for store, name in _STORES.items()},
        groundwater=values["hspf_initial_groundwater_mm"] * _INCHES_IN_MM,
        recent_recharge=values["hspf_initial_recharge_mm"] * _INCHES_IN_MM,
        lower_share_at=-1.0,
        substeps=parts,
        hours=hours,
        inches_each=1 / (INCH_M * parts),  # of a sub-step, for each metre of the step
        integrates_upper_zone=values["hspf_upper_zone_option"] == 0,
        outside=1 - conditions.karst_share,
        capacity=values["hspf_infiltration_mm_h"] * _INCHES_IN_MM * hours,
        exponent=values["hspf_infiltration_exponent"],
        capacity_ratio=values["hspf_infiltration_ratio"],
        per_lower_nominal=1 / (values["hspf_lower_zone_mm"] * _INCHES_IN_MM),
        length_over_root_slope=length_ft / np.sqrt(values["slope"]),
        baseflow_release=1 - values["hspf_baseflow_recession"] ** (hours / 24),
        variation=values["hspf_recession_variation_per_mm"] / _INCHES_IN_MM,
        deep_loss=values["hspf_deep_loss_share"],
        baseflow_demand=values["hspf_baseflow_evaporation"],
        groundwater_demand=values["hspf_groundwater_evaporation"],
        canopy_by_month=by_month("hspf_canopy_mm") * _INCHES_IN_MM,
        upper_by_month=by_month("hspf_upper_zone_mm") * _INCHES_IN_MM,
        interflow_by_month=by_month("hspf_interflow_factor"),
        roughness_by_month=by_month("hspf_manning_n"),
        recession_by_month=by_month("hspf_interflow_recession"),
        roots_by_month=by_month("hspf_root_density"),
    )


def stored_in_segments(units: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    above = sum(units[store] for store in _STORES)
    return above * INCH_M, units["groundwater"] * units["outside"] * INCH_M


@kernel
def start_day(unit: Record, date: Record) -> None:
    """A monthly table gives the value on the first of each month."""
    unit.canopy_capacity = _on(date, unit.canopy_by_month)
    unit.upper_nominal = _on(date, unit.upper_by_month)
    unit.per_upper_nominal = 1 / unit.upper_nominal
    unit.interflow_factor = _on(date, unit.interflow_by_month)
    unit.friction = _on(date, unit.roughness_by_month) * unit.length_over_root_slope
    unit.roots = _on(date, unit.roots_by_month)
    rate = -math.log(_on(date, unit.recession_by_month)) * unit.hours / 24
    unit.interflow_release = 1 - math.exp(-rate)
    unit.interflow_passing = max(1 - unit.interflow_release / rate, 0.0)
    unit.has_started = 1


@kernel
def _on(date: Record, by_month: np.ndarray) -> float:
    first = by_month[date.month]
    return first + (by_month[(date.month + 1) % 12] - first) * date.into_month
