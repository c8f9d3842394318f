"""How much of the rain enters the soil: Green-Ampt, or the curve number. Depths are in metres."""

from __future__ import annotations

import math

import numpy as np

from ...compiled import kernel
from ...constants import MM

_SATURATED_RETENTION = 2.54 * MM  # curve number 99


def effective_conductivity_mm_h(saturated_mm_h: np.ndarray, curve_number: np.ndarray) -> np.ndarray:
    """Ke = 56.82 Ksat^0.286 / (1 + 0.051 exp(0.062 CN)) - 2 (Nearing et al., 1996)."""
    fitted = 56.82 * saturated_mm_h**0.286 / (1 + 0.051 * np.exp(0.062 * curve_number)) - 2
    return np.maximum(fitted, 0.001)


@kernel
def green_ampt(rain: float, capacity: float, suction: float, infiltrated: float) -> float:
    """Infiltration from steady rain over one step (Mein and Larson): f = Ke (1 + suction / F).

    `capacity` is Ke times the step, `suction` the wetting-front suction times the moisture
    deficit, and `infiltrated` the storm's F so far. Ponding may start within the step.
    """
    if rain <= capacity:
        return rain
    at_ponding = max(suction * capacity / (rain - capacity), infiltrated)
    if infiltrated + rain <= at_ponding:
        return rain
    while_ponded = capacity * (1 - (at_ponding - infiltrated) / rain)
    total = infiltrated + rain
    for _ in range(50):  # Newton, from above on a convex function
        gain = total - at_ponding
        excess = gain - suction * math.log1p(gain / (at_ponding + suction)) - while_ponded
        change = excess * (total + suction) / total
        total -= change
        if change < 1e-10:
            break
    return min(max(total - infiltrated, 0.0), rain)


@kernel
def curve_number_runoff(rain: float, retention: float) -> float:
    """Q = (P - 0.2 S)^2 / (P + 0.8 S)."""
    effective = rain - 0.2 * retention
    return effective * effective / (effective + retention) if effective > 0 else 0.0


def retention_curve(
    curve_number: np.ndarray, field_capacity: np.ndarray, saturation: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """SWAT's Smax, w1 and w2: CN1 at wilting point, CN3 at field capacity, 99 when saturated."""
    gap = 100 - curve_number
    dry = curve_number - 20 * gap / (gap + np.exp(2.533 - 0.0636 * gap))
    wet = curve_number * np.exp(0.00673 * gap)
    driest = 254 * MM * (100 / np.maximum(dry, 0.4 * curve_number) - 1)
    at_capacity = 254 * MM * (100 / wet - 1)
    first = np.log(field_capacity / (1 - at_capacity / driest) - field_capacity)
    second = np.log(saturation / (1 - _SATURATED_RETENTION / driest) - saturation)
    # At the highest curve numbers CN3 passes 99, and the curve must not turn back.
    steepness = np.maximum((first - second) / (saturation - field_capacity), 0.0)
    return driest, first + steepness * field_capacity, steepness


@kernel
def retention_at(soil_water: float, driest: float, offset: float, steepness: float) -> float:
    """S = Smax (1 - SW / (SW + exp(w1 - w2 SW)))."""
    return driest * (1 - soil_water / (soil_water + math.exp(offset - steepness * soil_water)))
