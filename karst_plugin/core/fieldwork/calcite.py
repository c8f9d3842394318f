"""The saturation index of calcite, with the constants of Plummer and Busenberg (1982).

Activities are by the extended Debye-Huckel law. Ion pairs are left out, so it suits fresh water.
"""

from __future__ import annotations

from typing import Any

import numpy as np

_CALCIUM, _MAGNESIUM, _CALCIUM_CARBONATE, _BICARBONATE = 40_078, 24_305, 100_087, 61_017  # mg/mol


def as_calcium_carbonate(bicarbonate_mg_l: Any) -> Any:
    return bicarbonate_mg_l / _BICARBONATE * _CALCIUM_CARBONATE / 2


def saturation_index(calcium: Any, magnesium: Any, alkalinity: Any, ph: Any, celsius: Any) -> Any:
    """In mg/L, the alkalinity as calcium carbonate."""
    t = celsius + 273.15
    log_solubility = -171.9065 - 0.077993 * t + 2839.319 / t + 71.595 * np.log10(t)
    log_second = -107.8871 - 0.03252849 * t + 5151.79 / t + 38.92561 * np.log10(t) - 563713.9 / t**2
    moles, equivalents = calcium / _CALCIUM, 2 * alkalinity / _CALCIUM_CARBONATE
    root = np.sqrt(2 * (moles + magnesium / _MAGNESIUM) + equivalents / 2)

    def activity(charge: int, size: float) -> Any:
        a, b = 0.4883 + 8.074e-4 * celsius, 0.3241 + 1.6e-4 * celsius
        return 10 ** (-a * charge**2 * root / (1 + b * size * root))

    per_bicarbonate = 10 ** (log_second + ph) * activity(1, 4.0)  # the activity of carbonate
    bicarbonate = equivalents / (1 + 2 * per_bicarbonate / activity(2, 4.5))
    return np.log10(moles * activity(2, 6.0) * bicarbonate * per_bicarbonate) - log_solubility
