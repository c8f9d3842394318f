"""Measures of the fit of simulated to observed values. Each takes the two, without gaps.

One that is undefined, such as a correlation with a constant, is NaN.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..unit_systems import CFS

Formula = Callable[[np.ndarray, np.ndarray], float]
_LOG_OFFSET = 0.01  # of the observed mean, so that a dry day has a logarithm
_LEAST_COWARD_FLOW = 0.101 * CFS


@dataclass(frozen=True)
class Measure:
    title: str
    of: Formula
    ideal: float

    def loss(self, simulated: np.ndarray, observed: np.ndarray) -> float:
        return abs(self.of(simulated, observed) - self.ideal)


def _ratio(above: float, below: float) -> float:
    return float(above / below) if below else np.nan


def _variance(values: np.ndarray) -> float:
    return float(values.var()) if np.ptp(values) else 0.0


def nash_sutcliffe(simulated: np.ndarray, observed: np.ndarray) -> float:
    return 1 - _ratio(np.mean((simulated - observed) ** 2), _variance(observed))


def _covariance(simulated: np.ndarray, observed: np.ndarray) -> float:
    return float(np.mean((simulated - simulated.mean()) * (observed - observed.mean())))


def correlation(simulated: np.ndarray, observed: np.ndarray) -> float:
    spread = np.sqrt(_variance(simulated) * _variance(observed))
    return _ratio(_covariance(simulated, observed), spread)


def bias_percent(simulated: np.ndarray, observed: np.ndarray) -> float:
    return 100 * _ratio(simulated.sum() - observed.sum(), observed.sum())


def _kling_gupta(simulated: np.ndarray, observed: np.ndarray) -> float:
    """Gupta et al. (2009). A constant simulation counts as uncorrelated."""
    r = correlation(simulated, observed) if np.ptp(simulated) else 0.0
    spread = np.sqrt(_ratio(_variance(simulated), _variance(observed)))
    return 1 - float(np.linalg.norm([r - 1, spread - 1, bias_percent(simulated, observed) / 100]))


def _of_roots(formula: Formula) -> Formula:
    return lambda *both: formula(*(np.sqrt(one.clip(min=0)) for one in both))


def _of_logarithms(formula: Formula) -> Formula:
    """Of 1 + Q / offset, which is never negative and does not depend on the unit."""

    def measure(simulated: np.ndarray, observed: np.ndarray) -> float:
        per_offset = _ratio(1, _LOG_OFFSET * observed.mean())
        return formula(*(np.log1p(one.clip(min=0) * per_offset) for one in (simulated, observed)))

    return measure


def _root_mean_square(simulated: np.ndarray, observed: np.ndarray) -> float:
    return float(np.sqrt(np.mean((simulated - observed) ** 2)))


def _regressed(simulated: np.ndarray, observed: np.ndarray) -> np.ndarray:
    slope = _ratio(_covariance(simulated, observed), _variance(observed))
    return simulated.mean() + slope * (observed - observed.mean())


def _absolute_efficiency(simulated: np.ndarray, observed: np.ndarray) -> float:
    spread = np.abs(observed - observed.mean()).sum() if np.ptp(observed) else 0.0
    return 1 - _ratio(np.abs(simulated - observed).sum(), spread)


def _agreement(simulated: np.ndarray, observed: np.ndarray) -> float:
    potential = np.abs(simulated - observed.mean()) + np.abs(observed - observed.mean())
    return 1 - _ratio(np.abs(simulated - observed).sum(), potential.sum())


def _coward(simulated: np.ndarray, observed: np.ndarray) -> tuple[float, float, float, float]:
    """U1 to U4. He leaves out a day on which either flow is nearly 0."""
    kept = np.minimum(simulated, observed) >= _LEAST_COWARD_FLOW
    ours = np.log(simulated[kept])
    theirs = np.log(observed[kept])
    count = int(kept.sum())
    peak = 100 * _ratio(np.abs(theirs - ours).sum(), count)
    mean = bias_percent(simulated[kept], observed[kept])
    shifts = np.abs(theirs[1:] - ours[:-1]) - np.abs(theirs[:-1] - ours[1:])
    timing = 100 * _ratio(shifts.sum(), count)
    return peak, mean, timing, peak + abs(mean) + abs(timing)


MEASURES = {
    "nse": Measure("Nash-Sutcliffe efficiency (NSE)", nash_sutcliffe, 1),
    "root-nse": Measure("NSE of square roots", _of_roots(nash_sutcliffe), 1),
    "log-nse": Measure("NSE of logarithms", _of_logarithms(nash_sutcliffe), 1),
    "kge": Measure("Kling-Gupta efficiency (KGE)", _kling_gupta, 1),
    "root-kge": Measure("KGE of square roots", _of_roots(_kling_gupta), 1),
    "log-kge": Measure("KGE of logarithms", _of_logarithms(_kling_gupta), 1),
    "bias": Measure("Bias, positive if too wet (%)", bias_percent, 0),
    "mae": Measure("Mean absolute error", lambda s, o: float(np.abs(s - o).mean()), 0),
    "rmse": Measure("Root mean square error (RMSE)", _root_mean_square, 0),
    "rmse-systematic": Measure(
        "RMSE, systematic part", lambda s, o: _root_mean_square(_regressed(s, o), o), 0
    ),
    "rmse-unsystematic": Measure(
        "RMSE, unsystematic part", lambda s, o: _root_mean_square(_regressed(s, o), s), 0
    ),
    "e1": Measure("Efficiency of absolute errors (E1)", _absolute_efficiency, 1),
    "d1": Measure("Index of agreement (d1)", _agreement, 1),
    "r": Measure("Correlation (r)", correlation, 1),
    "r2": Measure("Square of the correlation (r²)", lambda s, o: correlation(s, o) ** 2, 1),
    "u1": Measure("Coward's U1, ratio of flows (%)", lambda s, o: _coward(s, o)[0], 0),
    "u2": Measure("Coward's U2, volume (%)", lambda s, o: _coward(s, o)[1], 0),
    "u3": Measure("Coward's U3, negative if early (%)", lambda s, o: _coward(s, o)[2], 0),
    "u4": Measure("Coward's U4, their total (%)", lambda s, o: _coward(s, o)[3], 0),
}
