"""The master recession curve of Ford (1973): one slope of ln q against time, or two."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..constants import DAY
from ..feedback import Feedback

_LEAST_GAIN = 0.5  # a break must remove this share of the squared error,
_LEAST_BEND = 1.2  # and the early slope must be this many times the late one


@dataclass(frozen=True)
class MasterCurve:
    """Rates are per day. With one slope they are equal, and the break is NaN."""

    early: float
    late: float
    break_flow: float = math.nan

    @property
    def _break(self) -> float:
        return math.inf if math.isnan(self.break_flow) else self.break_flow

    def days_to_break(self, flow: float) -> float:
        return math.log(flow / self._break) / self.early if flow > self._break else 0.0

    def flow_after(self, flow: float, days: Any) -> Any:
        early = np.minimum(days, self.days_to_break(flow))
        return flow * np.exp(-self.early * early - self.late * (days - early))

    def days_between(self, high: float, low: float) -> float:
        below = math.log(min(high, self._break) / min(low, self._break)) / self.late
        return self.days_to_break(high) - self.days_to_break(low) + below

    def storage_m3(self, flow: Any) -> Any:
        below = np.minimum(flow, self._break)
        return DAY * (below / self.late + (flow - below) / self.early)

    def volume_above(self, flow: float, floor: float) -> float:
        """The m3 above the floor while the flow recedes to it."""
        if flow <= floor:
            return 0.0
        beneath = DAY * floor * self.days_between(flow, floor) if floor > 0 else 0.0
        return float(self.storage_m3(flow) - self.storage_m3(floor) - beneath)


def fitted_curve(days: np.ndarray, flow: np.ndarray, slopes: int = 2) -> MasterCurve:
    logs = np.log(flow)
    straight, error = _least_squares([np.ones(len(days)), days], logs)
    if slopes > 1 and len(days) >= 6 and error > 1e-20 * len(days):
        at = _best_break(days, logs)
        pieces = [np.ones(len(days)), np.minimum(days - at, 0), np.maximum(days - at, 0)]
        (level, early, late), bent_error = _least_squares(pieces, logs)
        if bent_error < (1 - _LEAST_GAIN) * error and -early > _LEAST_BEND * -late > 0:
            return MasterCurve(-early, -late, math.exp(level))
    return MasterCurve(-straight[1], -straight[1])


def _least_squares(columns: list[np.ndarray], y: np.ndarray) -> tuple[list[float], float]:
    x = np.array(columns)
    found = np.linalg.solve(x @ x.T, x @ y)
    return found.tolist(), float(((found @ x - y) ** 2).sum())


def _best_break(x: np.ndarray, y: np.ndarray) -> float:
    """Two lines are fitted at each split, and charged for being made to meet (Hudson, 1966)."""
    y = y - y.mean()
    sums = np.cumsum([np.ones(len(x)), x, y, x * x, x * y, y * y], axis=1)
    left = sums[:, 2:-3]
    count, sx, sy, sxx, sxy, syy = np.stack([left, sums[:, -1:] - left], axis=1)
    spread, together = sxx - sx**2 / count, sxy - sx * sy / count
    slope = together / spread
    level = (sy - slope * sx) / count
    with np.errstate(divide="ignore", invalid="ignore"):
        at = np.nan_to_num((level[1] - level[0]) / (slope[0] - slope[1])).clip(x[2:-3], x[3:-2])
    gap = level[0] - level[1] + (slope[0] - slope[1]) * at
    slack = (1 / count + (at - sx / count) ** 2 / spread).sum(axis=0)
    errors = (syy - sy**2 / count - slope * together).sum(axis=0) + gap**2 / slack
    return float(at[errors.argmin()])


def limb_curves(
    limbs: Sequence[np.ndarray], step_days: float, slopes: int, feedback: Feedback
) -> list[MasterCurve]:
    curves = []
    for done, flow in enumerate(limbs):
        if done % 100 == 0:
            feedback.progress(done / len(limbs))
        curves.append(fitted_curve(step_days * np.arange(len(flow)), flow, slopes))
    return curves


def mean_curve(curves: Sequence[MasterCurve], limbs: Sequence[np.ndarray]) -> MasterCurve | None:
    """Of the limbs that show a break, if a third do. A limb counts by its length."""
    bent = [(one, len(own)) for one, own in zip(curves, limbs) if one.early > one.late]
    if 3 * len(bent) < len(curves):
        return None
    values = [(one.early, one.late, math.log(one.break_flow)) for one, _ in bent]
    early, late, level = np.average(values, axis=0, weights=[length for _, length in bent])
    return MasterCurve(early, late, math.exp(level))


def matching_strip(limbs: Sequence[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    """Each limb, highest first, slides until it starts on the curve so far. Gives steps, flows."""
    steps, logs = np.zeros(0), np.zeros(0)
    counts = np.zeros(0)
    for own in sorted(map(np.log, limbs), key=lambda one: -one[0]):
        start = _place_on(logs, own) if len(logs) else 0.0
        steps = np.arange(math.ceil(start), int(start + len(own) - 1) + 1)
        logs, counts = (
            np.pad(one, (0, max(steps[-1] + 1 - len(one), 0))) for one in (logs, counts)
        )
        counts[steps] += 1
        added = np.interp(steps - start, np.arange(len(own)), own)
        logs[steps] += (added - logs[steps]) / counts[steps]
        if not counts.all():  # it starts below all the others
            logs = np.interp(np.arange(len(logs)), np.flatnonzero(counts), logs[counts > 0])
            counts = counts.clip(min=1e-9)
    return np.arange(len(logs), dtype=float), np.exp(logs)


def _place_on(curve: np.ndarray, limb: np.ndarray) -> float:
    falling = np.minimum.accumulate(curve)
    if limb[0] >= falling[-1]:
        return float(np.interp(-limb[0], -falling, np.arange(len(curve))))
    beyond = (falling[-1] - limb[0]) * (len(limb) - 1) / (limb[0] - limb[-1])
    return float(len(curve) - 1 + min(beyond, len(curve) + len(limb)))
