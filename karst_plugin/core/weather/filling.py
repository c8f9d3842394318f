"""Completing the gauges' records from each other (DeVries and Kincannon, rules 1 and 2).

No estimate is ever made from another estimate.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..flags import Flag
from ..series import Series
from .quadrants import quadrant_weights


@dataclass(frozen=True)
class Neighbours:
    """What is known of the gauges, by the names of their columns."""

    places: pd.DataFrame  # x and y in metres; a gauge that is not in it has no place
    characteristics: pd.DataFrame | None = None  # a row for each month
    radius_m: float = np.inf

    def estimate(self, site: str, others: pd.DataFrame) -> np.ndarray:
        """Rule 1, for each row of the other gauges' values; NaN where none of them has one."""
        if site not in self.places.index or others.empty:
            return np.full(len(others), np.nan)
        chosen, weights = self._quadrants(site, others.columns, others.notna().to_numpy())
        values = np.nan_to_num(np.take_along_axis(others.to_numpy(), chosen, axis=1))
        if self.characteristics is not None:
            ratios = self.characteristics[others.columns].rdiv(self.characteristics[site], axis=0)
            values *= ratios.to_numpy()[others.index.month.to_numpy()[:, None] - 1, chosen]
        return np.where(weights.any(axis=1), (values * weights).sum(axis=1), np.nan)

    def pattern(self, site: str, recorded: pd.DataFrame, windows: Windows) -> np.ndarray:
        """Rule 2: each step's share of its window, as the recorders saw it; NaN if none did.

        With no places to go by, the recorders are pooled, as Ford did.
        """
        steps = recorded.to_numpy()[windows.steps]
        totals = windows.sums(steps)
        usable = np.nan_to_num(totals) > 0
        if site in self.places.index and len(recorded.columns):
            chosen, weights = self._quadrants(site, recorded.columns, usable)
            steps = np.take_along_axis(steps, chosen[windows.owner], axis=1)
            per_mm = weights / np.where(weights > 0, np.take_along_axis(totals, chosen, axis=1), 1)
        else:
            per_mm = usable / np.where(usable, totals, 0).sum(axis=1, keepdims=True).clip(1e-300)
        shares = (np.nan_to_num(steps) * per_mm[windows.owner]).sum(axis=1)
        return np.where(per_mm.any(axis=1)[windows.owner], shares, np.nan)

    def _quadrants(
        self, site: str, others: pd.Index, usable: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        places = self.places.reindex(others)
        usable = usable & places["x"].notna().to_numpy() & (others != site)
        return quadrant_weights(self.places.loc[site], places.fillna(0), usable, self.radius_m)


class Windows:
    """Runs of steps, laid end to end: `steps` are their rows, and `owner` the run of each."""

    def __init__(self, starts: np.ndarray, lengths: np.ndarray) -> None:
        self._firsts = np.cumsum(lengths) - lengths
        self.owner = np.repeat(np.arange(len(starts)), lengths)
        self.steps = np.arange(lengths.sum()) + (starts - self._firsts)[self.owner]

    def sums(self, values: np.ndarray) -> np.ndarray:
        """NaN for a run with a gap."""
        return np.add.reduceat(values, self._firsts) if len(values) else values


def observed(series: Series) -> pd.DataFrame:
    """The values that were measured for their own step."""
    return series.values.mask(
        series.all_flags & (Flag.SHARED_TOTAL | Flag.FILLED | Flag.SPREAD) > 0
    )


def filled(
    series: Series, neighbours: Neighbours, feedback: Feedback, from_daily: bool = False
) -> Series:
    """`from_daily` lets the hours of daily readings serve too."""
    measured = (
        series.values.mask(series.all_flags & Flag.FILLED > 0) if from_daily else observed(series)
    )
    values = series.values.to_numpy(float, copy=True)
    flags = series.all_flags.copy()
    for column, site in enumerate(series.values):
        feedback.progress(column / values.shape[1])
        gaps = np.flatnonzero(np.isnan(values[:, column]))
        values[gaps, column] = neighbours.estimate(site, measured.iloc[gaps])
        flags[gaps, column] |= np.uint32(Flag.FILLED) * ~np.isnan(values[gaps, column])
    table = pd.DataFrame(values, series.values.index, series.values.columns)
    return replace(series, values=table, flags=flags)


def shared_runs(series: Series, column: int) -> tuple[np.ndarray, np.ndarray]:
    """The first step and the length of each total of several steps."""
    flags = series.all_flags[:, column]
    shared = (flags & Flag.SHARED_TOTAL > 0) & series.values.iloc[:, column].notna().to_numpy()
    is_end = flags & Flag.TOTAL_ENDS > 0
    ends = np.flatnonzero(shared & (is_end | ~np.append(shared[1:], False)))
    starts = np.flatnonzero(shared & np.append(True, (is_end | ~shared)[:-1]))
    return starts, ends - starts + 1


def with_totals_patterned(series: Series, neighbours: Neighbours) -> Series:
    """The reader spreads a total of several steps evenly. Here it follows the other gauges."""
    is_shared = series.all_flags & Flag.SHARED_TOTAL > 0
    if not is_shared.any():
        return series
    measured = observed(series)
    values = series.values.to_numpy(float, copy=True)
    for column in np.flatnonzero(is_shared.any(axis=0)):
        windows = Windows(*shared_runs(series, column))
        even = values[windows.steps, column]
        shares = neighbours.pattern(series.values.columns[column], measured, windows)
        totals = windows.sums(even)[windows.owner]
        values[windows.steps, column] = np.where(np.isnan(shares), even, shares * totals)
    table = pd.DataFrame(values, series.values.index, series.values.columns)
    return replace(series, values=table)
