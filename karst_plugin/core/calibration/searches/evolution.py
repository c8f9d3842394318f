"""The global search: DDS finds a good valley, and CMA-ES follows it down.

DDS (Tolson and Shoemaker, 2007) gains fast in many dimensions, but cannot follow a valley that
lies across the axes. CMA-ES (Hansen, 2016) learns such a valley, but is slow to start.
"""

from __future__ import annotations

import numpy as np

from ..sampling import sobol_places
from . import Course

_BATCH = 8
_DDS_SPREAD = 0.2
# CMA-ES takes ever longer to learn a valley as the variables grow, so it gets less, and looks near.
_FEW_AND_MANY = (4, 16)
_DDS_SHARES = (0.3, 0.75)
_FIRST_SPREADS = (0.1, 0.03)
_RESTART_SPREAD = 0.3
_SOBOL_SHARE = 0.03  # of the runs of DDS
_SETTLED = 1e-5  # of a range
_LEVEL = 1e-4  # of the loss


def _search(start: np.ndarray, runs: int, generator: np.random.Generator) -> Course:
    share, spread = (
        np.interp(len(start), _FEW_AND_MANY, one) for one in (_DDS_SHARES, _FIRST_SPREADS)
    )
    best = yield from _dimensioned(start, round(share * runs), generator)
    size = max(_BATCH, 2 * round(2 + 1.5 * np.log(len(start))))
    yield from _evolve(best, spread, size, generator)
    while True:  # with runs to spare, it looks elsewhere with ever more offspring
        size *= 2
        yield from _evolve(generator.random(len(start)), _RESTART_SPREAD, size, generator)


def _mirrored(places: np.ndarray) -> np.ndarray:
    return 1 - np.abs(places % 2 - 1)


def _dimensioned(start: np.ndarray, runs: int, generator: np.random.Generator) -> Course:
    """It disturbs ever fewer variables of the best place. A batch's gains are tried together."""
    count = len(start)
    places = np.vstack(
        [start, sobol_places(max(round(_SOBOL_SHARE * runs), _BATCH) - 1, count, generator)]
    )
    best = start
    least = np.inf
    batches = max((runs - len(places)) // _BATCH, 2)
    for batch in range(1, batches + 1):
        losses = yield places
        gains = [at for at in np.argsort(-losses, kind="stable") if losses[at] < least]
        merged = best
        for at in gains:
            merged = np.where(places[at] == best, merged, places[at])
        if losses.min() <= least:
            best, least = places[losses.argmin()], losses.min()
        chance = 1 - np.log(batch * _BATCH) / np.log(batches * _BATCH)
        chosen = generator.random((_BATCH, count)) < chance
        chosen[np.arange(_BATCH), generator.integers(count, size=_BATCH)] |= ~chosen.any(axis=1)
        moved = _mirrored(best + generator.normal(0, _DDS_SPREAD, (_BATCH, count)))
        places = np.where(chosen, moved, best)
        places[0] = places[0] if (merged == best).all() else merged
    return best


def _evolve(mean: np.ndarray, spread: float, size: int, generator: np.random.Generator) -> Course:
    """With the constants of Hansen's tutorial. The cube is mirrored, so it has no edges."""
    n = len(mean)
    weights = np.log((size + 1) / 2) - np.log(np.arange(1, size // 2 + 1))
    weights /= weights.sum()
    mass = 1 / (weights**2).sum()
    path_rate, spread_rate = (4 + mass / n) / (n + 4 + 2 * mass / n), (mass + 2) / (n + mass + 5)
    rank_one = 2 / ((n + 1.3) ** 2 + mass)
    rank_all = min(1 - rank_one, 2 * (mass - 1.75 + 1 / mass) / ((n + 2) ** 2 + mass))
    damping = 1 + 2 * max(0, np.sqrt((mass - 1) / (n + 1)) - 1) + spread_rate
    usual_length = np.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n**2))
    shape = np.eye(n)
    path = np.zeros(n)
    spread_path = np.zeros(n)
    while True:
        variances, axes = np.linalg.eigh(shape)
        root = (axes * np.sqrt(variances.clip(min=1e-20))) @ axes.T
        half = generator.standard_normal((size // 2, n))
        draws = np.vstack([half, -half])
        losses = yield _mirrored(mean + spread * draws @ root)
        is_level = np.isfinite(losses).all() and np.ptp(losses) <= _LEVEL * losses.min()
        if is_level or spread * np.sqrt(variances[-1]) < _SETTLED:
            return
        best = draws[np.argsort(losses, kind="stable")[: len(weights)]]
        steps = best @ root
        mean = mean + spread * weights @ steps
        path = _faded(path, path_rate, np.sqrt(mass) * weights @ steps)
        spread_path = _faded(spread_path, spread_rate, np.sqrt(mass) * weights @ best)
        shape = (1 - rank_one - rank_all) * shape + rank_one * np.outer(path, path)
        shape += rank_all * (steps.T * weights) @ steps
        growth = spread_rate / damping * (np.linalg.norm(spread_path) / usual_length - 1)
        spread = min(spread * np.exp(growth), 1.0)


def _faded(path: np.ndarray, rate: float, step: np.ndarray) -> np.ndarray:
    return (1 - rate) * path + np.sqrt(rate * (2 - rate)) * step


SEARCH = _search
