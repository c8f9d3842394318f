"""How much each variable matters to a response, over the whole of its range.

Each method takes a function from places in the unit cube to responses, with NaN for a failure.
It gives a row for each variable, whose first column ranks it.
"""

from __future__ import annotations

from typing import Callable

import numpy as np
import pandas as pd
from scipy import stats

from ..messages import InputError
from .sampling import sobol_places

Response = Callable[[np.ndarray], np.ndarray]
_RESAMPLES = 500
_LEVELS = 4
_FEWEST_SAMPLES = 4


def regression(
    response: Response, count: int, runs: int, generator: np.random.Generator
) -> pd.DataFrame:
    """Multiple linear regression, with a t-test of each slope, as in SUFI-2."""
    places = sobol_places(max(runs, 2 * count + _FEWEST_SAMPLES), count, generator)
    values = response(places)
    places, values = _complete(np.isfinite(values), places, values, fewest=count + 2)
    design = np.column_stack([places, np.ones(len(places))])
    slopes = np.linalg.lstsq(design, values, rcond=None)[0]
    freedom = len(places) - count - 1
    variance = ((values - design @ slopes) ** 2).sum() / freedom
    t = slopes / np.sqrt(variance * np.diag(np.linalg.inv(design.T @ design)))
    return pd.DataFrame(
        {
            "t": t[:-1],
            "p": 2 * stats.t.sf(np.abs(t[:-1]), freedom),
            "coefficient": slopes[:-1] * places.std(axis=0) / values.std(),
        }
    )


def morris(
    response: Response, count: int, runs: int, generator: np.random.Generator
) -> pd.DataFrame:
    """Elementary effects (Morris, 1991), for a change over the whole range."""
    paths = max(runs // (count + 1), _FEWEST_SAMPLES)
    jump = _LEVELS / 2 / (_LEVELS - 1)
    starts = generator.integers(_LEVELS, size=(paths, 1, count)) / (_LEVELS - 1)
    jumps = np.where(starts < 0.5, jump, -jump)
    turns = generator.random((paths, count)).argsort(axis=1)
    places = starts + jumps * (turns[:, None, :] < np.arange(count + 1)[:, None])
    values = response(places.reshape(-1, count).clip(0, 1)).reshape(paths, count + 1)
    effects = np.take_along_axis(np.diff(values), turns, axis=1) / jumps[:, 0]
    (effects,) = _complete(np.isfinite(values).all(axis=1), effects)
    return pd.DataFrame(
        {
            **_with_interval(
                "mu_star", lambda rows: np.abs(effects[rows]).mean(axis=0), len(effects), generator
            ),
            "mu": effects.mean(axis=0),
            "sigma": effects.std(axis=0, ddof=1),
        }
    )


def sobol(
    response: Response, count: int, runs: int, generator: np.random.Generator
) -> pd.DataFrame:
    """By the estimators of Jansen (total) and of Saltelli et al. (2010, first order)."""
    both = sobol_places(max(runs // (count + 2), _FEWEST_SAMPLES), 2 * count, generator)
    one, other = both[:, :count], both[:, count:]
    places = np.stack([one, other, *(np.where(axis, other, one) for axis in np.eye(count))], axis=1)
    values = response(places.reshape(-1, count)).reshape(len(one), count + 2)
    (values,) = _complete(np.isfinite(values).all(axis=1), values)
    values = values - values[:, :2].mean()
    changes = values[:, 2:] - values[:, :1]

    def share(terms: np.ndarray) -> Callable[[np.ndarray], np.ndarray]:
        return lambda rows: terms[rows].mean(axis=0) / values[rows, :2].var()

    return pd.DataFrame(
        {
            **_with_interval("total", share(changes**2 / 2), len(values), generator),
            **_with_interval("first", share(values[:, 1:2] * changes), len(values), generator),
        }
    )


def _complete(
    is_whole: np.ndarray, *arrays: np.ndarray, fewest: int = _FEWEST_SAMPLES
) -> list[np.ndarray]:
    if is_whole.sum() < fewest:
        raise InputError("Too many runs failed to say anything. Narrow the bounds in FREE.")
    return [one[is_whole] for one in arrays]


def _with_interval(
    name: str,
    measure: Callable[[np.ndarray], np.ndarray],
    samples: int,
    generator: np.random.Generator,
) -> dict[str, np.ndarray]:
    """Of 95 %, by the bootstrap."""
    again = [measure(generator.integers(samples, size=samples)) for _ in range(_RESAMPLES)]
    low, high = np.quantile(again, [0.025, 0.975], axis=0)
    return {name: measure(np.arange(samples)), f"{name}_low": low, f"{name}_high": high}


METHODS = {"morris": morris, "sobol": sobol, "regression": regression}
