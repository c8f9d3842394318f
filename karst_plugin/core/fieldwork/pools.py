"""A flood pulse through a cascade of pools, each behind a weir (Coward, 1975).

A pool that holds S passes Q = w b (S / A)^1.5. So only b / A^1.5 shows in the flow, and a fit can
give the areas only for widths that are known.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from ..compiled import kernel
from ..feedback import Feedback
from ..unit_systems import FOOT_M

_WEIR = 3.09 * math.sqrt(FOOT_M)
_STEPS = 1200
_GAUGE_ERROR = 0.01  # of the rise: a closer fit than this says nothing of the pools
_LEAST_GAIN = 0.9  # of the squared error: one more pool must do better, beside the criterion


@dataclass(frozen=True)
class Pulse:
    """A volume put into the first pool at once, on a steady flow."""

    volume_m3: float
    base_flow: float

    def outflow(self, constants: np.ndarray, seconds: np.ndarray) -> np.ndarray:
        times = seconds.max() * np.linspace(0, 1, _STEPS) ** 2
        flows = np.full(_STEPS, float(self.base_flow))
        for number, constant in enumerate(constants):
            held = (self.base_flow / constant) ** (2 / 3) + self.volume_m3 * (number == 0)
            _route(times, flows, constant, held)
        return np.interp(seconds, times, flows)

    def fitted(
        self, seconds: np.ndarray, flows: np.ndarray, most: int, feedback: Feedback
    ) -> tuple[list[np.ndarray], np.ndarray, int]:
        """The constants and the RMSE for each number of pools, and the best of those numbers."""
        above = np.maximum(flows - self.base_flow, 1e-12)
        delay = max(np.average(seconds, weights=above), 1e-6)
        fits = []
        errors = []
        for count in range(1, min(most, len(flows) - 2) + 1):
            feedback.progress(count / most)
            usual = -1.5 * math.log(1.5 * delay / count) - 0.5 * math.log(flows.max())
            constants, error = self._best_fit(seconds, flows, count, usual)
            fits.append(constants)
            errors.append(error)
        # Schwarz's criterion charges for each pool.
        charge = max(math.log(len(flows)) / len(flows), -math.log(_LEAST_GAIN))
        misfits = np.log(np.square(errors) + (_GAUGE_ERROR * above.max()) ** 2)
        return fits, np.array(errors), int((misfits + charge * np.arange(len(fits))).argmin()) + 1

    def _best_fit(
        self, seconds: np.ndarray, flows: np.ndarray, count: int, usual_log: float
    ) -> tuple[np.ndarray, float]:
        """The constants and their RMSE. It tries both pools that grow and pools that shrink."""

        def misfit(logs: np.ndarray) -> np.ndarray:
            return self.outflow(np.exp(logs), seconds) - flows

        starts = (usual_log + tilt * np.linspace(-1, 1, count) for tilt in (-1, 0.3, 1))
        bounds = usual_log - 12, usual_log + 12
        fits = (least_squares(misfit, start, bounds=bounds, max_nfev=60) for start in starts)
        best = min(fits, key=lambda one: one.cost)
        return np.exp(best.x), math.sqrt(2 * best.cost / len(flows))


def pool_constants(areas_m2: np.ndarray, widths_m: np.ndarray) -> np.ndarray:
    return _WEIR * widths_m / areas_m2**1.5


def pool_areas(constants: np.ndarray, widths_m: np.ndarray) -> np.ndarray:
    return (_WEIR * widths_m / constants) ** (2 / 3)


@kernel
def _route(times: np.ndarray, flows: np.ndarray, constant: float, held: float) -> None:
    """Turns the inflow into the outflow by the trapezoid rule. A tiny pool passes its inflow on."""
    inflow, flows[0] = flows[0], constant * held**1.5
    for at in range(1, len(times)):
        half = (times[at] - times[at - 1]) / 2
        early = min(half, held / max(flows[at - 1], 1e-300) / 1.5)
        late = 2 * half - early
        supply = held + half * (inflow + flows[at]) - early * flows[at - 1]
        held = min(supply, (supply / (late * constant)) ** (2 / 3))
        for _ in range(50):
            root = late * constant * math.sqrt(held)
            change = (held + root * held - supply) / (1 + 1.5 * root)
            held -= change
            if change <= 1e-12 * held:
                break
        inflow = flows[at]
        flows[at] = constant * held * math.sqrt(held)
