"""Shares of different kinds of water in a well-mixed store."""

from __future__ import annotations

import numpy as np

from .compiled import inlined_kernel

_NO_WATER_M3 = 1e-30
_NO_SHARE = 1e-30  # flushed to zero before it becomes a slow subnormal number


@inlined_kernel
def pour(arriving: np.ndarray, volume: float, shares: np.ndarray) -> None:
    """Add a volume of mixed water to what is arriving at a store."""
    for kind in range(len(arriving)):
        arriving[kind] += volume * shares[kind]


@inlined_kernel
def stir(shares: np.ndarray, held: float, arriving: np.ndarray) -> None:
    """Mix what has arrived into the volume held, and clear it."""
    total = held
    for kind in range(len(shares)):
        total += arriving[kind]
    if total > _NO_WATER_M3:
        per_volume = 1 / total
        for kind in range(len(shares)):
            share = (held * shares[kind] + arriving[kind]) * per_volume
            shares[kind] = share if share > _NO_SHARE else 0.0
            arriving[kind] = 0.0
