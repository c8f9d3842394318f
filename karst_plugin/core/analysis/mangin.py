"""The recession of a karst spring: Maillet's baseflow, and above it Mangin's infiltration.

Q(t) = Q0 exp(-alpha t) + q0 (1 - t / ti) / (1 + epsilon t), the last term only until ti
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize_scalar

from ..constants import DAY

LEAST_DAYS = 10
_MOST_POINTS = 60
_DELAY_AT_DAYS = 2.0


@dataclass(frozen=True)
class Mangin:
    """Times are in days."""

    base_flow: float
    alpha: float
    infiltration_flow: float
    infiltration_days: float
    epsilon: float

    def flow_at(self, days: np.ndarray) -> np.ndarray:
        base = self.base_flow * np.exp(-self.alpha * days)
        return base + self.infiltration_flow * self._share_at(days)

    @property
    def delay(self) -> float:
        """His i: the share of the infiltration that is left after two days."""
        return float(self._share_at(np.array(_DELAY_AT_DAYS)))

    @property
    def dynamic_volume_m3(self) -> float:
        """What the saturated zone holds when infiltration ends."""
        return float(
            DAY * self.base_flow * np.exp(-self.alpha * self.infiltration_days) / self.alpha
        )

    def _share_at(self, days: np.ndarray) -> np.ndarray:
        return np.maximum(1 - days / self.infiltration_days, 0) / (1 + self.epsilon * days)


def fitted_mangin(days: np.ndarray, flow: np.ndarray) -> Mangin | None:
    """Infiltration may end at any point that leaves a quarter of the limb. None if none fits."""
    some = slice(None, None, -(-len(days) // _MOST_POINTS))
    days, flow = days[some], flow[some]
    fits = filter(None, (_ending_at(days, flow, at) for at in range(2, 3 * len(days) // 4)))
    return min(fits, key=lambda one: _error(one, days, flow), default=None)


def _ending_at(days: np.ndarray, flow: np.ndarray, end: int) -> Mangin | None:
    slope, level = np.polyfit(days[end:], np.log(flow[end:]), 1)
    base = float(np.exp(level))
    if slope >= -1e-9 or base >= flow[0] * (1 - 1e-6):
        return None

    def model(root: float) -> Mangin:
        return Mangin(base, -slope, flow[0] - base, days[end], root**2)

    best = minimize_scalar(
        lambda at: _error(model(at), days, flow), bounds=(0, 10), method="bounded"
    )
    return model(best.x)


def _error(model: Mangin, days: np.ndarray, flow: np.ndarray) -> float:
    return float((np.log(model.flow_at(days) / flow) ** 2).sum())
