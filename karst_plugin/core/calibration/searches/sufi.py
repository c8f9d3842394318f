"""Sobol sampling in ranges that narrow, after SUFI-2 (Abbaspour et al., 2004)."""

from __future__ import annotations

import numpy as np

from ..sampling import sobol_places
from . import Course

_ROUNDS = 4
_BEST_SHARE = 0.05
_BATCH = 64


def _search(start: np.ndarray, runs: int, generator: np.random.Generator) -> Course:
    """A new range lies about the best run. It is as wide as the good runs are, and a margin."""
    low = np.zeros(len(start))
    high = np.ones(len(start))
    best = start
    count = -(-runs // _ROUNDS)
    for _ in range(_ROUNDS):
        places = np.vstack(
            [best, low + (high - low) * sobol_places(count - 1, len(start), generator)]
        )
        losses = []
        for first in range(0, count, _BATCH):
            losses += list((yield places[first : first + _BATCH]))
        good = places[np.argsort(losses, kind="stable")[: max(round(_BEST_SHARE * count), 3)]]
        best = good[0]
        lower, upper = np.quantile(good, [0.025, 0.975], axis=0)
        margin = np.maximum(lower - low, high - upper).clip(min=0) / 2
        reach = np.minimum((upper - lower) / 2 + margin / 2, (high - low) / 2)
        low, high = np.clip(best - reach, 0, 1), np.clip(best + reach, 0, 1)


SEARCH = _search
