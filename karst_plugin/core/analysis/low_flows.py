"""Annual minima, and the design flow with its interval (DeVries and Kincannon)."""

from __future__ import annotations

from datetime import date
from typing import Any

import numpy as np
import pandas as pd

from ..constants import DAY
from ..feedback import Feedback
from ..messages import InputError, listed
from ..series import Series
from .drought_laws import LAWS, gumbel_parameters, moments, plotting_positions
from .regression import Regression, regression

FEWEST_YEARS = 5
_SOUND_YEARS = 10
_FEWEST_FLOWING = 3
_DRY = 1e-9  # of the mean flow: a simulated stream never quite stops
_MISFIT = 0.15  # of the variance
_RESAMPLES = 1000
_LEAST_R, _SOUND_R = 0.5, 0.8


def annual_minima(flow: Series, days: int, first_month: int, feedback: Feedback) -> pd.Series:
    """By the calendar year in which each year starts. One that lacks a day is left out."""
    if flow.step_s > DAY:
        raise InputError("'{source}' must have a value at least daily.", source=flow.source)
    daily = flow.daily().first
    daily = daily.mask(daily < _DRY * daily.mean(), 0)
    minima = {}
    lacking = []
    for year, own in daily.groupby(daily.index.year - (daily.index.month < first_month)):
        if own.count() < (date(year + 1, first_month, 1) - date(year, first_month, 1)).days:
            lacking.append(year)
        else:
            minima[year] = np.convolve(own, np.ones(days), "valid").min() / days
    if lacking:
        feedback.warn(
            "{count} years of '{source}' are not complete, and are left out: {years}.",
            count=len(lacking),
            source=flow.source,
            years=listed(lacking),
        )
    return pd.Series(minima, dtype=float)


def extended(
    minima: pd.Series, neighbour: pd.Series, keeps_spread: bool, feedback: Feedback
) -> tuple[pd.Series, Regression]:
    """With the neighbour's other years, by a line between their logarithms."""
    both = np.log(pd.concat([neighbour, minima], axis=1).where(lambda one: one > 0).dropna())
    line = regression(*both.to_numpy().T)
    if line.count < FEWEST_YEARS or not line.r >= _LEAST_R:
        raise InputError(
            "NEIGHBOUR shares {count} years of flow, with r = {r:.2f}. It needs {fewest}, and an r "
            "of {least}. Choose another.",
            count=line.count,
            r=line.r,
            fewest=FEWEST_YEARS,
            least=_LEAST_R,
        )
    if line.r < _SOUND_R:
        feedback.warn("The neighbour explains the low flows poorly: r = {r:.2f}.", r=line.r)
    slope = line.slope / (line.r if keeps_spread else 1)
    means = both.mean().to_numpy()
    return minima.combine_first(np.exp(means[1] - slope * means[0]) * neighbour**slope), line


def low_flow(minima: np.ndarray, law: str, chance: Any) -> Any:
    """The law is fitted to the years with flow. It may give a negative flow, or NaN."""
    flowing = minima[minima > 0]
    dry = 1 - len(flowing) / len(minima)
    if len(flowing) < _FEWEST_FLOWING:
        return np.where(chance <= dry, 0.0, np.nan)
    own = np.maximum((chance - dry) / (1 - dry), 1e-12)
    return np.where(chance <= dry + 1e-12, 0.0, LAWS[law](flowing, own))


def gumbel_limit(minima: np.ndarray) -> float:
    """His test rejects the law if this is negative, or NaN."""
    flowing = minima[minima > 0]
    return gumbel_parameters(*moments(flowing))[0] if len(flowing) >= _FEWEST_FLOWING else np.nan


def design_flow(minima: np.ndarray, law: str, years: float, feedback: Feedback) -> float:
    if len(minima) < FEWEST_YEARS:
        raise InputError(
            "The record has {count} complete years, and a design flow needs {fewest}. Fill its "
            "gaps, give a NEIGHBOUR, or simulate a longer one.",
            count=len(minima),
            fewest=FEWEST_YEARS,
        )
    flow = float(low_flow(minima, law, 1 / years))
    if np.isnan(flow) or (law == "gumbel" and flow != 0 and not gumbel_limit(minima) >= 0):
        raise InputError(
            "The law {law} is rejected for these minima: its lower limit is negative, or it has no "
            "fit. Choose another DISTRIBUTION.",
            law=law,
        )
    if len(minima) < max(_SOUND_YEARS, years / 2):
        feedback.warn(
            "{count} years are too few for a sound {years:g}-year flow. Mind its interval.",
            count=len(minima),
            years=years,
        )
    if dry := int((minima == 0).sum()):
        feedback.warn(
            "The flow stopped in {count} years. The law is fitted to the rest.", count=dry
        )
    fitted = low_flow(minima, law, plotting_positions(len(minima)))
    if np.nanmean((fitted - np.sort(minima)) ** 2) > _MISFIT * minima.var() + 1e-20:
        feedback.warn("The law fits the minima poorly. Look at the plot, and at the other laws.")
    if flow < 0:
        feedback.warn("The law gives a negative flow, which is taken as zero.")
    return max(flow, 0.0)


def interval(
    minima: np.ndarray, count: int, law: str, chance: Any, feedback: Feedback
) -> np.ndarray:
    """The 95 % interval, from seeded resamples of as many years as were measured."""
    samples = np.random.default_rng(0).choice(minima, (_RESAMPLES, count))
    flows = []
    for done, sample in enumerate(samples):
        feedback.progress(done / _RESAMPLES)
        flows.append(low_flow(sample, law, chance))
    return pd.DataFrame(flows).quantile([0.025, 0.975]).to_numpy().clip(min=0)
