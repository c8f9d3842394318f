"""The storm runoff of each event, by the separations of Ford (1973).

Where new rain cuts a limb short, the master curve continues it. What lies under that belongs to
the earlier storm. A line that never meets its end point gives NaN.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..constants import DAY, HOUR
from ..feedback import Feedback
from ..series import Series
from ..unit_systems import CFS, US
from .baseflow import Filter, baseflow_of
from .master_curve import MasterCurve
from .storms import Storm, is_interrupted

SEPARATIONS = (
    "horizontal", "prior_recession", "quick_flow", "hewlett_hibbert", "seasonal_asymptote",
    "n_day", "depletion",
)  # fmt: skip
_HEWLETT_RISE = 0.05 * CFS / US.ours(1, "km2")  # m3/s for each km2 and hour
_LONGEST_LIMB_DAYS = 365


@dataclass(frozen=True)
class Separator:
    flow: Series
    curve: MasterCurve
    area_km2: float | None = None
    days: float | None = None  # from the peak to the end of storm flow
    holds_level: bool = False  # the prior recession is carried on level

    def volumes(self, storms: list[Storm], feedback: Feedback) -> pd.DataFrame:
        """In m3, with a column for each separation."""
        q, step_s = self.flow.first.to_numpy(), self.flow.step_s
        asymptote = baseflow_of(self.flow, Filter("seasonal-asymptote"), feedback.part(0, 0))
        above = q - asymptote.to_numpy()
        to_break = [self._days_to_break(q, one) for one in storms]
        known = [one for one in to_break if one > 0]
        usual = float(np.mean(known)) if known else 1 / self.curve.early
        rows, floor = [], math.nan
        for done, (storm, is_cut) in enumerate(zip(storms, is_interrupted(storms, q))):
            if done % 100 == 0:
                feedback.progress(done / len(storms))
            floor = q[storm.rise] if math.isnan(floor) else min(floor, q[storm.rise])
            own = to_break[done]
            prior = own if own > 0 and step_s >= DAY else usual
            rows.append(
                (
                    self._horizontal(q, storm, floor),
                    self._bent(q, storm, prior, self.curve),
                    self._straight(q, storm, own),
                    self._hewlett_hibbert(q, storm),
                    _area(above[storm.rise : storm.cut + 1]) * step_s,
                    self._straight(q, storm, self._n_days),
                    self._bent(
                        q, storm, self._n_days, MasterCurve(self.curve.late, self.curve.late)
                    ),
                )
            )
            floor = floor if is_cut else math.nan
        return pd.DataFrame(rows, columns=SEPARATIONS)

    @property
    def _n_days(self) -> float:
        return self.days or US.shown(self.area_km2 or math.nan, "km2") ** 0.2

    def _steps(self, days: float) -> int:
        return max(round(min(days, _LONGEST_LIMB_DAYS) * DAY / self.flow.step_s), 1)

    def _continued(self, q: np.ndarray, storm: Storm, days: float) -> np.ndarray:
        """From the rise until that long after the peak."""
        last = storm.peak + self._steps(days)
        own = q[storm.rise : min(last, storm.cut) + 1]
        beyond = np.arange(1, last - storm.cut + 1) * self.flow.step_s / DAY
        return np.append(own, self.curve.flow_after(own[-1], beyond)) if len(beyond) else own

    def _days_to_break(self, q: np.ndarray, storm: Storm) -> float:
        limb, step_days = q[storm.peak : storm.cut + 1], self.flow.step_s / DAY
        if not limb[0] > self.curve.break_flow:
            return math.nan
        if len(below := np.flatnonzero(limb <= self.curve.break_flow)):
            return below[0] * step_days
        return (len(limb) - 1) * step_days + self.curve.days_to_break(limb[-1])

    def _horizontal(self, q: np.ndarray, storm: Storm, floor: float) -> float:
        """The floor is the antecedent flow of the first storm of a complex event."""
        back = np.flatnonzero(q[storm.peak : storm.cut + 1] <= floor)
        last = storm.peak + back[0] if len(back) else storm.cut
        seen = _area(q[storm.rise : last + 1] - floor) * self.flow.step_s
        owed, due = (self.curve.volume_above(q[at], floor) for at in (storm.rise, last))
        return max(seen + due - owed, 0.0)

    def _straight(self, q: np.ndarray, storm: Storm, days: float) -> float:
        if math.isnan(days):
            return math.nan
        own = self._continued(q, storm, days)
        return _area(own - np.linspace(own[0], own[-1], len(own))) * self.flow.step_s

    def _bent(self, q: np.ndarray, storm: Storm, days: float, before: MasterCurve) -> float:
        """The recession goes on until the peak, and a straight line then joins the limb."""
        if math.isnan(days):
            return math.nan
        own = self._continued(q, storm, days)
        rising = storm.peak - storm.rise
        elapsed = np.arange(rising + 1) * self.flow.step_s / DAY * (not self.holds_level)
        first = before.flow_after(own[0], elapsed)
        base = np.append(first[:-1], np.linspace(first[-1], own[-1], len(own) - rising))
        return _area(own - base) * self.flow.step_s

    def _hewlett_hibbert(self, q: np.ndarray, storm: Storm) -> float:
        if not self.area_km2:
            return math.nan
        per_hour, rising = _HEWLETT_RISE * self.area_km2, storm.peak - storm.rise
        own = self._continued(q, storm, (q[storm.peak] - q[storm.rise]) / per_hour / 24)
        above = own - own[0] - per_hour * self.flow.step_s / HOUR * np.arange(len(own))
        met = np.flatnonzero(above[rising:] <= 0)
        return _area(above[: rising + met[0] + 1] if len(met) else above) * self.flow.step_s


def _area(heights: np.ndarray) -> float:
    """By trapezoids, in steps. The base line never lies above the flow."""
    above = np.maximum(heights, 0)
    return float(above.sum() - (above[0] + above[-1]) / 2)
