"""A rating, Q = c (H - B)^n or a table, and the flows that it gives for a record of stage."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import optimize, stats

from ..feedback import Feedback
from ..messages import InputError

USUAL_EXPONENT = 2.4
_DEPTH_RANGE = (1e-4, 20)  # of the lowest gauging above the zero, in ranges of the stages
_FEW = 6
_STEEPEST = 10


@dataclass(frozen=True)
class PowerRating:
    coefficient: float
    zero: float
    exponent: float
    covariance: np.ndarray  # of ln c, B and n; NaN if no gauging is to spare
    freedom: int
    scatter: float

    def flow_at(self, stage: np.ndarray) -> np.ndarray:
        return self.coefficient * np.maximum(stage - self.zero, 0) ** self.exponent

    def band_at(self, stage: np.ndarray) -> np.ndarray:
        """The 95 % band of the curve itself, at each stage. A single gauging scatters more."""
        slopes = _slopes(np.maximum(stage - self.zero, 1e-12), self.exponent)
        error = np.sqrt(np.einsum("si,ij,sj->s", slopes, self.covariance, slopes))
        reach = np.minimum(stats.t.ppf(0.975, max(self.freedom, 1)) * error, 50)
        return self.flow_at(stage) * np.exp([-reach, reach])


def _slopes(depth: np.ndarray, exponent: float) -> np.ndarray:
    return np.column_stack([np.ones(len(depth)), -exponent / depth, np.log(depth)])


def fitted_rating(
    stage: np.ndarray,
    flow: np.ndarray,
    zero: float | None,
    exponent: float | None,
    feedback: Feedback,
) -> PowerRating:
    """By least squares in ln Q, since a gauging errs by a share of its flow."""
    is_free = np.array([True, zero is None, exponent is None])
    if len(set(stage)) < is_free.sum():
        raise InputError(
            "{count} gaugings at different stages are too few. Three are needed, and one less for "
            "each of KNOWN_ZERO_STAGE and KNOWN_EXPONENT. Coward took {usual} for the exponent.",
            count=len(set(stage)),
            usual=USUAL_EXPONENT,
        )
    if zero is not None and zero >= stage.min():
        raise InputError("KNOWN_ZERO_STAGE must lie below the lowest gauging.")
    logs = np.log(flow)

    def line(own_zero: float) -> tuple[float, float, float]:
        depths = np.log(stage - own_zero)
        power = exponent or np.cov(depths, logs)[0, 1] / np.var(depths, ddof=1)
        level = (logs - power * depths).mean()
        return ((logs - level - power * depths) ** 2).sum(), level, power

    if zero is None:
        zero = _best_zero(stage, lambda at: line(at)[0], feedback)
    squares, level, power = line(zero)
    if not power > 0:
        raise InputError("The flow does not rise with the stage. Check the two fields.")
    if power > _STEEPEST:
        raise InputError("No power law fits these gaugings. Give KNOWN_ZERO_STAGE, or use a table.")
    freedom = len(stage) - int(is_free.sum())
    variance = squares / freedom if freedom else math.nan
    slopes = _slopes(stage - zero, power)[:, is_free]
    covariance = np.zeros((3, 3))
    covariance[np.ix_(is_free, is_free)] = variance * np.linalg.pinv(slopes.T @ slopes, 1e-14)
    if len(stage) < _FEW:
        feedback.warn("The rating rests on only {count} gaugings.", count=len(stage))
    return PowerRating(math.exp(level), zero, power, covariance, freedom, math.sqrt(variance))


def _best_zero(stage: np.ndarray, error: Callable[[float], float], feedback: Feedback) -> float:
    zeros = stage.min() - np.ptp(stage) * np.geomspace(*_DEPTH_RANGE, 80)
    at = int(np.argmin([error(one) for one in zeros]))
    if at in (0, len(zeros) - 1):
        feedback.warn(
            "The gaugings do not fix the stage of zero flow. Survey it, and give KNOWN_ZERO_STAGE."
        )
        return float(zeros[at])
    bounds, options = (zeros[at + 1], zeros[at - 1]), {"xatol": 1e-10}
    return float(
        optimize.minimize_scalar(error, bounds=bounds, method="bounded", options=options).x
    )


@dataclass(frozen=True)
class TableRating:
    """Beyond its ends it keeps their flows."""

    stages: np.ndarray
    flows: np.ndarray
    is_logarithmic: bool

    def flow_at(self, stage: np.ndarray) -> np.ndarray:
        linear = np.interp(stage, self.stages, self.flows)
        if not self.is_logarithmic:
            return linear
        with np.errstate(divide="ignore", invalid="ignore"):
            curved = np.exp(np.interp(stage, self.stages, np.log(self.flows)))
        return np.where(curved > 0, curved, linear)  # next to a flow of zero it is linear
