"""Shares of different kinds of water in a well-mixed store."""

from __future__ import annotations

import numpy as np

from .compiled import inlined_kernel

_NO_WATER_M3 = 1e-30
NO_SHARE = 1e-60  # added in, so that a fading share never becomes a slow subnormal number


@inlined_kernel
def pour(arriving: np.ndarray, volume: float, shares: np.ndarray) -> None:
    """Add a volume of mixed water to what is arriving at a store.

    The kinds are even in number. Read in pairs, they are added in pairs by one instruction.
    """
    for kind in range(0, len(arriving), 2):
        one, other = volume * shares[kind], volume * shares[kind + 1]
        arriving[kind], arriving[kind + 1] = arriving[kind] + one, arriving[kind + 1] + other


@inlined_kernel
def blend(shares: np.ndarray, held: float, volume: float, other_shares: np.ndarray) -> float:
    """Mix a volume of other water into a store, if it is positive. Returns what is then held."""
    if volume <= _NO_WATER_M3:
        return held
    weight = volume / (held + volume)
    for kind in range(len(shares)):
        shares[kind] += weight * (other_shares[kind] + NO_SHARE - shares[kind])
    return held + volume


@inlined_kernel
def stir(shares: np.ndarray, held: float, arriving: np.ndarray, arrived: float) -> None:
    """Mix what has arrived into the volume held, and clear it. `arrived` is its total."""
    if held + arrived > _NO_WATER_M3:
        per_volume = 1 / (held + arrived)
        for kind in range(len(shares)):
            shares[kind] = (held * shares[kind] + arriving[kind]) * per_volume + NO_SHARE
    for kind in range(len(shares)):
        arriving[kind] = 0.0
