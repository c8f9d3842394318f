"""The laws of annual low flows. Each takes the minima, and chances of a lower flow."""

from __future__ import annotations

import math
from typing import Any, Callable

import numpy as np
from scipy import optimize, special, stats

_SHAPES = (0.2, 1e3)  # of Gumbel's law; the skew falls to about -1.14
_BOUND_GAPS = np.geomspace(1e-3, 30, 25)  # beyond the sample, in its ranges


def moments(values: np.ndarray) -> tuple[float, float, float]:
    """The mean, and the deviation and skew with their adjustments for a small sample."""
    count = len(values)
    mean = values.mean()
    deviation = values.std(ddof=1)
    if count < 3 or deviation <= 1e-12 * abs(mean):
        return mean, deviation, 0.0
    skew = count * (((values - mean) / deviation) ** 3).sum() / ((count - 1) * (count - 2))
    return mean, deviation, skew


def plotting_positions(count: int) -> np.ndarray:
    return np.arange(1, count + 1) / (count + 1)


def _normal(minima: np.ndarray, chance: Any) -> Any:
    return minima.mean() + special.ndtri(chance) * minima.std(ddof=1)


def _normal_line(minima: np.ndarray, chance: Any) -> Any:
    """It stands in for a line drawn by eye on probability paper."""
    scores = special.ndtri(plotting_positions(len(minima)))
    return np.polyval(np.polyfit(scores, np.sort(minima), 1), special.ndtri(chance))


def _log_normal(minima: np.ndarray, chance: Any) -> Any:
    return np.exp(_normal(np.log(minima), chance))


def _log_pearson(minima: np.ndarray, chance: Any) -> Any:
    mean, deviation, skew = moments(np.log(minima))
    return np.exp(mean + deviation * stats.pearson3.ppf(chance, skew))


def gumbel_parameters(mean: float, deviation: float, skew: float) -> tuple[float, float, float]:
    """The lower limit, the characteristic drought and the shape. NaN if no shape has that skew."""

    def terms(shape: float) -> tuple[float, float, float]:
        first, second, third = (math.gamma(1 + order / shape) for order in (1, 2, 3))
        b = (second - first**2) ** -0.5
        return (1 - first) * b, b, (third - 3 * second * first + 2 * first**3) * b**3

    if not terms(_SHAPES[1])[2] < skew < terms(_SHAPES[0])[2]:
        return math.nan, math.nan, math.nan
    shape = optimize.brentq(lambda at: terms(at)[2] - skew, *_SHAPES)
    a, b, _ = terms(shape)
    return mean + deviation * (a - b), mean + deviation * a, shape


def _gumbel(minima: np.ndarray, chance: Any) -> Any:
    limit, drought, shape = gumbel_parameters(*moments(minima))
    return limit + (drought - limit) * (-np.log1p(-chance)) ** (1 / shape)


def _johnson_sb(minima: np.ndarray, chance: Any) -> Any:
    """With the two bounds that give the straightest probability plot. The lower is not negative."""
    ranked = np.sort(minima)
    scores = special.ndtri(plotting_positions(len(minima)))
    gaps = _BOUND_GAPS * max(np.ptp(ranked), 1e-12)
    low, high = (one.reshape(-1, 1) for one in np.meshgrid(ranked[0] - gaps, ranked[-1] + gaps))
    low = low.clip(min=0)
    logits = np.log((ranked - low) / (high - ranked))
    best = (logits @ scores / logits.std(axis=1).clip(min=1e-300)).argmax()
    line = np.polyval(np.polyfit(scores, logits[best], 1), special.ndtri(chance))
    return low[best, 0] + (high - low)[best, 0] * special.expit(line)


LAWS: dict[str, Callable[[np.ndarray, Any], Any]] = {
    "log-pearson-3": _log_pearson,
    "normal": _normal,
    "normal-line": _normal_line,
    "log-normal": _log_normal,
    "gumbel": _gumbel,
    "johnson-sb": _johnson_sb,
}
