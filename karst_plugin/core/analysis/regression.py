"""A least-squares line, with the test of its slope."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import stats


@dataclass(frozen=True)
class Regression:
    intercept: float
    slope: float
    r: float = np.nan
    count: int = 0
    slope_error: float = np.nan

    def at(self, x: Any) -> Any:
        return self.intercept + self.slope * x

    def test(self, slope: float = 0.0) -> tuple[float, float]:
        """Student's t against that slope, and its two-sided p."""
        t = (self.slope - slope) / max(self.slope_error, 1e-12 * abs(self.slope), 1e-300)
        return t, float(2 * stats.t.sf(abs(t), self.count - 2))


def regression(x: Any, y: Any) -> Regression:
    """Of the pairs that have both values. It is NaN with fewer than three, or only one x."""
    x, y = np.asarray(x, float), np.asarray(y, float)
    is_known = np.isfinite(x) & np.isfinite(y)
    x, y = x[is_known], y[is_known]
    if len(x) < 3 or np.ptp(x) == 0:
        return Regression(np.nan, np.nan, count=len(x))
    line = stats.linregress(x, y)
    return Regression(line.intercept, line.slope, line.rvalue, len(x), line.stderr)
