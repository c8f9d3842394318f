"""Pattern search (Hooke and Jeeves, 1961). It finds the floor of the valley that it starts in."""

from __future__ import annotations

import numpy as np

from . import Course

_FIRST_STEP = 0.05
_LEAST_STEP = 1e-5


def _search(start: np.ndarray, runs: int, generator: np.random.Generator) -> Course:
    base, step = start, _FIRST_STEP
    least = (yield base[None])[0]
    while step >= _LEAST_STEP:
        place, loss = yield from _explore(base, least, step)
        if not loss < least:
            step /= 2
        while loss < least:
            leap = np.clip(2 * place - base, 0, 1)
            base, least = place, loss
            place, loss = yield from _explore(leap, (yield leap[None])[0], step)
            if np.abs(place - base).max() < step / 2:  # a gain by rounding alone
                break


def _explore(place: np.ndarray, loss: float, step: float) -> Course:
    """Each variable in turn, a step up and a step down at once."""
    for axis in np.eye(len(place)):
        both = np.clip([place + step * axis, place - step * axis], 0, 1)
        losses = yield both
        if losses.min() < loss:
            place, loss = both[losses.argmin()], losses.min()
    return place, loss


SEARCH = _search
