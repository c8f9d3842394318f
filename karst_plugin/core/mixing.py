"""Shares of different kinds of water in a well-mixed store."""

from __future__ import annotations

import numpy as np

from .compiled import inlined_kernel

_NO_WATER_M3 = 1e-30
_NO_SHARE = 1e-60  # added in, so that a fading share never becomes a slow subnormal number


@inlined_kernel
def pour(arriving: np.ndarray, volume: float, shares: np.ndarray) -> None:
    """Add a volume of mixed water to what is arriving at a store."""
    for kind in range(len(arriving)):
        arriving[kind] += volume * shares[kind]


@inlined_kernel
def blend(shares: np.ndarray, held: float, volume: float, other_shares: np.ndarray) -> float:
    """Mix a volume of other water into a store, if it is positive. Returns what is then held."""
    if volume <= _NO_WATER_M3:
        return held
    weight = volume / (held + volume)
    for kind in range(len(shares)):
        shares[kind] += weight * (other_shares[kind] + _NO_SHARE - shares[kind])
    return held + volume


@inlined_kernel
def stir(shares: np.ndarray, held: float, arriving: np.ndarray) -> None:
    """Mix what has arrived into the volume held, and clear it."""
    total = held
    for kind in range(len(shares)):
        total += arriving[kind]
    if total > _NO_WATER_M3:
        per_volume = 1 / total
        for kind in range(len(shares)):
            shares[kind] = (held * shares[kind] + arriving[kind]) * per_volume + _NO_SHARE
            arriving[kind] = 0.0
