"""Sobol sampling in ranges that narrow, after SUFI-2 (Abbaspour et al., 2004)."""

from __future__ import annotations

import numpy as np
from scipy.stats import qmc

from . import Course

_ROUNDS = 4
_BEST_SHARE = 0.05
_BATCH = 64


def sobol_places(count: int, dimensions: int, random: np.random.Generator) -> np.ndarray:
    power = int(np.ceil(np.log2(max(count, 1))))
    return qmc.Sobol(dimensions, seed=int(random.integers(2**31))).random_base2(power)[:count]


def _search(start: np.ndarray, runs: int, random: np.random.Generator) -> Course:
    """A new range lies about the best run. It is as wide as the good runs are, and a margin."""
    low, high, best = np.zeros(len(start)), np.ones(len(start)), start
    count = -(-runs // _ROUNDS)
    for _ in range(_ROUNDS):
        places = np.vstack([best, low + (high - low) * sobol_places(count - 1, len(start), random)])
        losses = []
        for first in range(0, count, _BATCH):
            losses += list((yield places[first : first + _BATCH]))
        good = places[np.argsort(losses, kind="stable")[: max(round(_BEST_SHARE * count), 3)]]
        best, (lower, upper) = good[0], np.quantile(good, [0.025, 0.975], axis=0)
        margin = np.maximum(lower - low, high - upper).clip(min=0) / 2
        reach = np.minimum((upper - lower) / 2 + margin / 2, (high - low) / 2)
        low, high = np.clip(best - reach, 0, 1), np.clip(best + reach, 0, 1)


MODEL = _search
