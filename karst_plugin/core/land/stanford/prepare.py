"""From the parameters of the `stanford` model to the constants of its two kinds of step."""

from __future__ import annotations

import numpy as np

from ...compiled import record_type, records
from ...constants import DAY, HOUR, MM
from ...parameters import Values
from ..interface import Conditions, substeps

YEAR_DAYS = 365.0
_PERIOD_S = 6 * HOUR

# Metres on the pervious land. The groundwater is that of the part which lies over no aquifer.
_ZONE = record_type(
    "canopy surface upper_zone lower_zone interflow groundwater recent_recharge "
    "pervious outside canopy_capacity capacity exponent interflow_factor surface_release "
    "upper_nominal lower_nominal percolation interflow_release baseflow_release variation memory "
    "deep_loss opportunity groundwater_demand "
    "low_demand high_demand low_start rise_start rise_end fall_start",
    "periods hours",
)


def prepare_zones(values: Values, conditions: Conditions) -> np.ndarray:
    """A step is some `periods` of at most 6 hours, and a period some `hours` of at most one."""
    periods = substeps(conditions.step_s, _PERIOD_S)
    period_s = conditions.step_s / periods
    hours = substeps(period_s, HOUR)
    of_hour, of_period = period_s / hours / HOUR, period_s / _PERIOD_S
    capacity = values["stanford_infiltration_mm_h"] * MM * of_hour
    upper_mm, lower_mm = values["stanford_upper_zone_mm"], values["stanford_lower_zone_mm"]
    low_start = values["stanford_low_start_day"]
    rise_end = (values["stanford_high_start_day"] - low_start) % YEAR_DAYS
    return records(
        _ZONE,
        len(conditions.karst_share),
        periods=periods,
        hours=hours,
        lower_zone=values["stanford_initial_wetness"] * lower_mm * MM,
        groundwater=values["stanford_initial_groundwater_mm"] * MM,
        pervious=1 - values["stanford_impervious_share"],
        outside=1 - conditions.karst_share,
        canopy_capacity=values["stanford_canopy_mm"] * MM,
        capacity=capacity,
        exponent=values["stanford_infiltration_exponent"],
        interflow_factor=values["stanford_interflow_factor"],
        surface_release=1 - (1 - values["stanford_surface_release"]) ** of_hour,
        upper_nominal=upper_mm * MM,
        lower_nominal=lower_mm * MM,
        # The rule takes the nominal storage as a plain number of inches.
        percolation=values["stanford_percolation_factor"] * capacity * upper_mm / 25.4,
        interflow_release=1 - (1 - values["stanford_interflow_release"]) ** of_period,
        baseflow_release=1 - (1 - values["stanford_baseflow_release"]) ** of_period,
        variation=values["stanford_recession_variation_per_mm"] / MM,
        memory=values["stanford_recharge_memory"] ** of_period,
        deep_loss=values["stanford_deep_loss_share"],
        opportunity=values["stanford_opportunity_mm_day"] * MM * period_s / DAY,
        groundwater_demand=values["stanford_groundwater_evaporation"],
        low_demand=values["stanford_low_demand"],
        high_demand=values["stanford_high_demand"],
        low_start=low_start,
        rise_start=np.minimum(values["stanford_low_days"], rise_end),
        rise_end=rise_end,
        fall_start=np.minimum(rise_end + values["stanford_high_days"], YEAR_DAYS),
    )


def stored_in_zones(units: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    stores = ("canopy", "surface", "upper_zone", "lower_zone", "interflow")
    above = sum(units[store] for store in stores)
    below = units["groundwater"] * units["outside"]
    return above * units["pervious"], below * units["pervious"]
