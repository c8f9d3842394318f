"""From the parameters of the `soil` model to the constants of its steps."""

from __future__ import annotations

import numpy as np

from ...compiled import record_type, records
from ...constants import DAY, HOUR, KM2, MM
from ...parameters import Values
from .. import groundwater
from ..interface import Conditions
from .infiltration import effective_conductivity_mm_h, retention_curve

_PARTICLE_DENSITY = 2650.0  # kg/m3
_LEAST_DRAINABLE = 0.02  # so that a tight soil still drains
_STORM_GAP_S = 6 * HOUR  # of dry weather, after which a new wetting front starts

# Layer contents are metres above the wilting point, on the pervious part of the unit.
_UNIT = record_type(
    "patchiness patch_exponent stressed_below "
    "top sub runoff_held interflow_held storm_depth storm_wetness "
    "storm_steps storm_clock "
    "pervious bypass infiltration_capacity dry_suction "
    "driest_retention retention_offset retention_steepness "
    "top_capacity top_saturation top_release top_passing top_lateral "
    "sub_capacity sub_saturation sub_release sub_passing sub_lateral "
    "top_evaporation sub_evaporation top_roots uptake_compensation "
    f"runoff_release interflow_release {groundwater.FIELDS}",
    "uses_curve_number",
    transpiration_share=12,
    bare_soil_share=12,
)


def prepare_soil(values: Values, conditions: Conditions) -> np.ndarray:
    step_s = conditions.step_s
    units = records(
        _UNIT,
        len(conditions.karst_share),
        pervious=1 - values["impervious_share"],
        bypass=values["bypass_share"],
        patchiness=values["patchy_share"],
        patch_exponent=values["patchy_exponent"],
        stressed_below=values["stress_wetness"]
        * values["available_water"]
        * values["soil_depth_m"],
        uptake_compensation=values["plant_uptake_compensation"],
    )
    porosity = 1 - values["bulk_density_kg_m3"] / _PARTICLE_DENSITY
    _set_layers(units, values, porosity, step_s)
    _set_infiltration(units, values, porosity, conditions)
    _set_evaporation(units, values)

    lag_rate = values["runoff_lag_coefficient"] / time_of_concentration_s(values)
    interflow_lag_s = 10.4 * values["slope_length_m"] / values["soil_conductivity_mm_h"] * DAY
    units["runoff_release"] = -np.expm1(-lag_rate * step_s)
    units["interflow_release"] = -np.expm1(-step_s / interflow_lag_s)
    groundwater.set_groundwater(units, values, conditions)
    return units


def stored_in_soil(units: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    on_the_way = units["runoff_held"] + units["interflow_held"]
    return units["pervious"] * (units["top"] + units["sub"]) + on_the_way, units["groundwater"]


def time_of_concentration_s(values: Values) -> np.ndarray:
    """Overland time plus tributary time, by SWAT's two formulas."""
    slope, lag_area = values["slope"], values["lag_area_m2"]
    area = np.where(lag_area > 0, lag_area, values["area_m2"])
    overland = (values["slope_length_m"] * values["overland_manning_n"]) ** 0.6 / (18 * slope**0.3)
    tributary = 0.62 * values["flow_length_m"] / 1000 * values["tributary_manning_n"] ** 0.75
    return (overland + tributary / ((area / KM2) ** 0.125 * slope**0.375)) * HOUR


def _set_layers(units: np.ndarray, values: Values, porosity: np.ndarray, step_s: float) -> None:
    wilting = 0.4 * values["clay_percent"] / 100 * values["bulk_density_kg_m3"] / 1000
    available = values["available_water"]
    drainable = np.maximum(porosity - wilting - available, _LEAST_DRAINABLE)
    conductivity = values["soil_conductivity_mm_h"] * MM / HOUR
    lateral_rate = 2 * conductivity * values["slope"] / (drainable * values["slope_length_m"])
    for layer, share in (("top", values["topsoil_share"]), ("sub", 1 - values["topsoil_share"])):
        thickness = share * values["soil_depth_m"]
        # Percolation and lateral flow draw on the same excess, so their rates add.
        rate = conductivity / (drainable * thickness) + lateral_rate
        units[f"{layer}_capacity"] = available * thickness
        units[f"{layer}_saturation"] = (available + drainable) * thickness
        shares = groundwater.linear_store(rate * step_s)
        units[f"{layer}_release"], units[f"{layer}_passing"] = shares
        units[f"{layer}_lateral"] = lateral_rate / rate
        units[layer] = values["initial_wetness"] * available * thickness


def _set_infiltration(
    units: np.ndarray, values: Values, porosity: np.ndarray, conditions: Conditions
) -> None:
    method, curve_number = values["runoff_method"], values["curve_number"]
    is_daily = max(conditions.rain_step_s, conditions.step_s) >= DAY
    by_curve_number = (method == "curve-number") | ((method == "auto") & is_daily)
    storm_s = np.where(by_curve_number, DAY, _STORM_GAP_S)
    conductivity = effective_conductivity_mm_h(values["soil_conductivity_mm_h"], curve_number)
    units["uses_curve_number"] = by_curve_number
    units["storm_steps"] = storm_s / conditions.step_s
    units["infiltration_capacity"] = conductivity * MM / HOUR * conditions.step_s
    units["dry_suction"] = values["wetting_suction_mm"] * MM * 0.95 * porosity
    units["driest_retention"], units["retention_offset"], units["retention_steepness"] = (
        retention_curve(
            curve_number,
            units["top_capacity"] + units["sub_capacity"],
            units["top_saturation"] + units["sub_saturation"],
        )
    )


def _set_evaporation(units: np.ndarray, values: Values) -> None:
    def evaporation_above(depth_m: np.ndarray) -> np.ndarray:
        return depth_m / MM / (depth_m / MM + np.exp(2.374 - 0.00713 * depth_m / MM))

    from_top = evaporation_above(values["topsoil_share"] * values["soil_depth_m"])
    from_both = evaporation_above(values["soil_depth_m"])
    units["top_evaporation"] = from_top
    units["sub_evaporation"] = from_both - values["soil_evaporation_compensation"] * from_top
    units["top_roots"] = np.expm1(-10 * values["topsoil_share"]) / np.expm1(-10)
    leaf_area = np.array(list(values["leaf_area_index"]), float)
    units["transpiration_share"] = np.minimum(leaf_area / 3, 1.0)
    units["bare_soil_share"] = 1 - units["transpiration_share"]
