"""Separating baseflow from a whole record. Each stretch between long gaps stands alone."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.signal import lfilter

from ..compiled import kernel
from ..constants import DAY
from ..feedback import Feedback
from ..messages import InputError
from ..series import Series
from .limbs import falling_limbs, usual_least_days
from .record import stretches

_REFLECTED_DAYS = 30
_REFLECTED_AT_A_GAP = 150  # after 30 days the filter still remembers its start, and dips
_BRIDGED_DAYS = 2
_LEAST_DAYS = 10
_TURNING_FACTOR = 0.9


@dataclass(frozen=True)
class Filter:
    """The constants are those for a day, and are scaled to the step."""

    method: str = "lyne-hollick"
    constant: float | None = None
    passes: int = 3
    greatest_index: float = 0.8
    days: float | None = None


def baseflow_of(flow: Series, chosen: Filter, feedback: Feedback) -> pd.Series:
    """NaN where the flow is, and where the method can say nothing."""
    values = flow.first.to_numpy(float)
    per_day = DAY / flow.step_s
    base = np.full(len(values), np.nan)
    troughs = np.zeros(0, int)
    if chosen.method == "seasonal-asymptote":
        troughs = falling_limbs(flow, chosen.days or max(usual_least_days(flow), 5))[:, 1]
    filled = flow.first.interpolate().to_numpy(float)
    for start, stop in zip(*stretches(~np.isnan(values), int(_BRIDGED_DAYS * per_day))):
        feedback.progress(start / len(values))
        own = filled[start:stop]
        if len(own) < max(_LEAST_DAYS * per_day, 3):
            continue
        if chosen.method == "lyne-hollick":
            days = np.where([start > 0, stop < len(values)], _REFLECTED_AT_A_GAP, _REFLECTED_DAYS)
            alpha = (chosen.constant or 0.925) ** (1 / per_day)
            pads = np.ceil(days * per_day)
            base[start:stop] = _lyne_hollick(own, alpha, chosen.passes, pads.astype(int))
        elif chosen.method == "eckhardt":
            recession = (chosen.constant or 0.98) ** (1 / per_day)
            _eckhardt(own, recession, chosen.greatest_index, base[start:stop])
        elif chosen.method == "ukih":
            base[start:stop] = _ukih(own, max(round((chosen.days or 5) * per_day), 1), start)
        elif len(rows := troughs[slice(*np.searchsorted(troughs, [start, stop]))]):
            base[start:stop] = np.interp(np.arange(start, stop), rows, values[rows])
    return pd.Series(np.clip(base, 0, values), flow.values.index)


def baseflow_index(flow: Series, base: pd.Series, feedback: Feedback) -> float:
    total = flow.first[base.notna()].sum()
    if not total > 0:
        raise InputError(
            "No baseflow can be found in '{source}'. It needs {days} days of flow without a long "
            "gap, and for ukih or seasonal-asymptote, some recessions.",
            source=flow.source,
            days=_LEAST_DAYS,
        )
    if left := int(flow.first.count() - base.count()):
        feedback.warn(
            "{count:,} steps have no baseflow: their stretch is too short, or they lie beyond its "
            "outer turning points.",
            count=left,
        )
    if base.count() * flow.step_s < 365 * DAY:
        feedback.warn(
            "There is less than a year of values, so the result holds only for its season."
        )
    return float(base.sum() / total)


def _lyne_hollick(flow: np.ndarray, alpha: float, passes: int, pads: np.ndarray) -> np.ndarray:
    """f[i] = a f[i-1] + (1 + a) / 2 (q[i] - q[i-1]), as Ladson et al. (2013) set it up."""
    gain = (1 + alpha) / 2
    base = np.pad(flow, pads, "reflect")
    for _ in range(passes):
        quick = lfilter([gain, -gain], [1, -alpha], base, zi=[base[0] * (1 - gain)])[0]
        base = (base - np.maximum(quick, 0))[::-1]
    return base[:: (-1) ** passes][pads[0] : -pads[1]]


@kernel
def _eckhardt(flow: np.ndarray, recession: float, most: float, base: np.ndarray) -> None:
    last = most * flow[0]
    for at in range(len(flow)):
        mixed = (1 - most) * recession * last + (1 - recession) * most * flow[at]
        last = base[at] = min(mixed / (1 - recession * most), flow[at])


def _ukih(flow: np.ndarray, block: int, first_row: int) -> np.ndarray:
    """The blocks are counted from the start of the record, so that a gap does not shift them."""
    before = first_row % block
    padded = np.pad(flow, (before, -(before + len(flow)) % block), constant_values=np.inf)
    rows = padded.reshape(-1, block).argmin(axis=1) + np.arange(0, len(padded), block) - before
    least = flow[rows]
    turning = rows[1:-1][_TURNING_FACTOR * least[1:-1] <= np.minimum(least[:-2], least[2:])]
    if len(turning) < 2:
        return np.full(len(flow), np.nan)
    return np.interp(np.arange(len(flow)), turning, flow[turning], np.nan, np.nan)
