"""A regular time series of one quantity at one or more sites."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from .constants import DAY, HOUR, MINUTE
from .messages import InputError, Message
from .quantities import Quantity

MOST_STEPS = 20_000_000
MOST_VALUES = 200_000_000
MOST_YEARS = 280  # pandas holds no span of more than 292


@dataclass(frozen=True)
class Series:
    """A column for each site, in the quantity's unit, with NaN where a value is missing.

    The value stamped t covers the step that starts at t.
    """

    values: pd.DataFrame
    quantity: Quantity
    source: str  # the file or table, for messages
    flags: np.ndarray | None = None  # of `Flag`, for each value
    utc_offset_s: float | None = None  # of its clock, if the source states its zone
    areas_km2: Mapping[str, float] | None = None  # of its sites, if the source states them

    @property
    def all_flags(self) -> np.ndarray:
        return np.zeros(self.values.shape, np.uint32) if self.flags is None else self.flags

    @property
    def first(self) -> pd.Series:
        """The values of its first site, which is often its only one."""
        return self.values.iloc[:, 0]

    @property
    def step_s(self) -> float:
        return float((self.values.index[1] - self.values.index[0]).total_seconds())

    @property
    def start(self) -> pd.Timestamp:
        return self.values.index[0]

    @property
    def end(self) -> pd.Timestamp:
        """The end of the last step."""
        return self.values.index[-1] + pd.Timedelta(seconds=self.step_s)

    def with_values(self, values: pd.DataFrame) -> Series:
        return replace(self, values=values, flags=None)

    def on_clock_of(self, other: Series) -> Series:
        """With its times in the other's zone, if both state theirs."""
        if self.utc_offset_s is None or other.utc_offset_s is None:
            return self
        shift = pd.Timedelta(seconds=other.utc_offset_s - self.utc_offset_s)
        values = self.values.set_axis(self.values.index + shift)
        return replace(self, values=values, utc_offset_s=other.utc_offset_s)

    def trimmed(self) -> Series:
        """Without the steps before the first value and after the last."""
        rows = np.flatnonzero(~np.isnan(self.values.to_numpy(float)).all(axis=1))
        if len(rows) < 2:
            raise InputError(
                "'{source}' has fewer than two values of {quantity}. Use a longer record.",
                source=self.source,
                quantity=self.quantity.word,
            )
        return self.with_values(self.values.iloc[rows[0] : rows[-1] + 1])

    def on_step(self, step_s: float) -> Series:
        """Over its whole time, on steps that are counted from midnight."""
        step = pd.Timedelta(seconds=step_s)
        midnight = self.start.normalize()
        first = midnight + (self.start - midnight) // step * step
        steps = max(-((first - self.end) // step), 2)
        require_few_values(self.source, steps, self.values.shape[1])
        return self.resampled(regular_times(first, steps, step_s), step_s)

    def daily(self) -> Series:
        """A daily record keeps its dates, whatever hour it is stamped with."""
        if self.step_s == DAY:
            return self.with_values(self.values.set_axis(self.values.index.normalize()))
        return self.on_step(DAY)

    def resampled(self, times: pd.DatetimeIndex, step_s: float, coverage: float = 1.0) -> Series:
        """The series on other steps, each old value being spread evenly over its own step.

        Totals are conserved. A step with values for less than `coverage` of it is missing.
        """
        edges = times[0].timestamp() - self.start.timestamp() + step_s * np.arange(len(times) + 1)
        columns = {}
        for site, column in self.values.items():
            known = column.notna().to_numpy()
            total = _rebinned(np.where(known, column, 0.0), edges / self.step_s)
            steps_known = _rebinned(known.astype(float), edges / self.step_s)
            enough = steps_known >= coverage * step_s / self.step_s * (1 - 1e-6)
            value = total if self.quantity.is_total else total / np.maximum(steps_known, 1e-12)
            columns[site] = np.where(enough, value, np.nan)
        return self.with_values(pd.DataFrame(columns, index=times))


def _rebinned(values: np.ndarray, edges: np.ndarray) -> np.ndarray:
    """The sums of `values` between edges that are counted in steps, and may split a step."""
    first = round(edges[0])
    if edges[0] == first >= 0 and edges[1] - edges[0] == 1 and edges[-1] <= len(values):
        return values[first : first + len(edges) - 1]  # the same steps: leave the digits alone
    running = np.concatenate([[0.0], np.cumsum(values)])
    return np.diff(np.interp(edges, np.arange(len(running)), running))


def require_few_values(source: str, steps: int, sites: int) -> None:
    if steps > MOST_STEPS or steps * sites > MOST_VALUES:
        raise InputError(
            "'{source}' would give {steps:,} steps at {sites:,} places, and the limit is {most:,} "
            "steps. Use a longer step, a shorter record or fewer places.",
            source=source,
            steps=steps,
            sites=sites,
            most=min(MOST_STEPS, MOST_VALUES // sites),
        )


def regular_times(start: pd.Timestamp, steps: int, step_s: float) -> pd.DatetimeIndex:
    return pd.date_range(start, periods=steps, freq=pd.Timedelta(seconds=step_s), name="time")


def step_text(step_s: float) -> Message:
    if step_s % DAY == 0:
        return Message("{count:g} d", count=step_s / DAY)
    if step_s % HOUR == 0:
        return Message("{count:g} h", count=step_s / HOUR)
    return Message("{count:g} min", count=step_s / MINUTE)


def time_text(time: pd.Timestamp) -> str:
    return str(time.strftime("%Y-%m-%d %H:%M")).replace(" 00:00", "")
