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
        delay, fits, errors = max(np.average(seconds, weights=above), 1e-6), [], []
        for count in range(1, min(most, len(flows) - 2) + 1):
            feedback.progress(count / most)
            usual = -1.5 * math.log(1.5 * delay / count) - 0.5 * math.log(flows.max())
            found = min(
                (
                    least_squares(
                        lambda logs: self.outflow(np.exp(logs), seconds) - flows,
                        usual + tilt * np.linspace(-1, 1, count),
                        bounds=(usual - 12, usual + 12),
                        max_nfev=60,
                    )
                    for tilt in (-1, 0.3, 1)
                ),
                key=lambda one: one.cost,
            )
            fits.append(np.exp(found.x))
            errors.append(math.sqrt(2 * found.cost / len(flows)))
        # Schwarz's criterion. No gauge is better than a thousandth of the peak.
        charge = max(math.log(len(flows)) / len(flows), -math.log(_LEAST_GAIN))
        scores = np.log(np.square(errors) + (0.001 * above.max()) ** 2) + charge * np.arange(
            len(fits)
        )
        return fits, np.array(errors), int(scores.argmin()) + 1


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
        inflow, flows[at] = flows[at], constant * held * math.sqrt(held)
