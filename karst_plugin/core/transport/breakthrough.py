"""A smooth breakthrough curve from the particles that reached a site."""

from __future__ import annotations

import numpy as np
from scipy.interpolate import PchipInterpolator
from scipy.special import ndtr, ndtri

_QUANTILES = 1500
_MOST_KNOTS = 200
_TOLERANCE = 3.0  # standard errors


class Breakthrough:
    """The share of the particles that has passed, against the volume that the site has given.

    On probability paper that curve is nearly straight. It gets a knot only where the particles
    depart from it by more than chance, so it keeps a real pulse and loses the noise.
    """

    def __init__(self, volumes: np.ndarray) -> None:
        count, ranked = len(volumes), np.sort(volumes)
        limit = ndtri((count - 0.375) / (count + 0.25))
        ranks = np.round(ndtr(np.linspace(-limit, limit, _QUANTILES)) * (count - 1)).astype(int)
        logs, rows = np.unique(np.log(ranked[ranks] + 1e-9), return_index=True)
        shares = (ranks[rows] + 0.625) / (count + 0.25)
        if len(logs) < 2:
            logs = logs[0] + np.array([-1e-6, 1e-6])
            shares = np.array([0.25, 0.75])
        errors = np.sqrt(shares * (1 - shares) / count)
        knots = {0, len(logs) - 1}
        for _ in range(_MOST_KNOTS):
            self._curve = PchipInterpolator(logs[sorted(knots)], ndtri(shares[sorted(knots)]))
            misfit = np.abs(ndtr(self._curve(logs)) - shares) / errors
            if misfit.max() < _TOLERANCE:
                break
            knots.add(int(misfit.argmax()))
        self._logs, self._ends = logs, shares[[0, -1]]

    @property
    def volumes(self) -> np.ndarray:
        """Points that lie closest where the curve changes most."""
        return np.exp(self._logs)

    def passed(self, volumes: np.ndarray) -> np.ndarray:
        shares = ndtr(self._curve(np.log(volumes + 1e-9).clip(*self._logs[[0, -1]])))
        return np.maximum.accumulate((shares - self._ends[0]) / np.diff(self._ends)).clip(0, 1)
