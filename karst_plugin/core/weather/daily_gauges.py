"""Daily readings spread over the hours (DeVries and Kincannon, rules 3 and 4; Coward)."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ..constants import DAY, HOUR
from ..feedback import Feedback
from ..flags import Flag
from ..messages import InputError, listed
from ..series import Series, regular_times, require_few_values, step_text
from .filling import Neighbours, Windows, observed, shared_runs

# Coward (1975), for West Virginia: per cent of a day's rain in each hour from midnight.
_COWARD = (2, 2, 1, 1, 1, 1, 1, 3, 7, 9, 10, 9, 6, 3, 2, 1, 2, 3, 5, 7, 8, 8, 6, 4)


def _first_covered(daily: Series, hours: pd.Series) -> pd.Series:
    """For each gauge, the start of the time that its first value covers.

    With a reading hour, a value is dated the day that it was read, and covers the day before that
    hour. With none, it covers the day from its stamp, as any value does.
    """
    read_at = daily.start.normalize() + pd.to_timedelta(hours.dropna(), "h")
    return (read_at - pd.Timedelta(days=1)).reindex(daily.values.columns, fill_value=daily.start)


def spread_daily(
    daily: Series,
    recorders: Series | None,
    step_s: float,
    hours: pd.Series,
    curve: str,
    neighbours: Neighbours,
    fills_gaps: bool,
    feedback: Feedback,
) -> Series:
    """The recorders and the daily gauges together, on steps that are shorter than a day."""
    _require_steps(daily, recorders, step_s)
    times, days_of = _steps_and_days(daily, recorders, step_s, hours)
    per_day, sites = round(DAY / step_s), daily.values.columns
    timing = pd.DataFrame(index=times) if recorders is None else observed(recorders).reindex(times)
    values, shares = np.full((2, len(times), len(sites)), np.nan)
    flags, by_curve = np.zeros(values.shape, np.uint32), 0
    for at, (site, days) in enumerate(days_of.items()):
        feedback.progress(0.5 * at / len(sites))
        seen = neighbours.pattern(site, timing, days)
        totals = daily.values[site].to_numpy()
        by_curve += np.count_nonzero(np.isnan(seen[::per_day]) & (totals > 0))
        fixed = np.tile(_fixed_shares(curve, times[days.steps[0]], per_day), len(totals))
        shares[days.steps, at] = np.where(np.isnan(seen), fixed, seen)
        values[days.steps, at] = shares[days.steps, at] * totals[days.owner]
        firsts, lengths = shared_runs(daily, at)
        runs = Windows(days.steps[0] + per_day * firsts, per_day * lengths)
        whole = (
            neighbours.pattern(site, timing, runs) * runs.sums(values[runs.steps, at])[runs.owner]
        )
        values[runs.steps, at] = np.where(np.isnan(whole), values[runs.steps, at], whole)
        flags[days.steps, at] = daily.all_flags[days.owner, at]
    feedback.info(
        "{count:,} wet readings have no recorder to follow, and are spread by the curve {curve}.",
        count=by_curve,
        curve=curve,
    )
    measured = np.hstack([timing, np.where(flags & Flag.FILLED, np.nan, values)])
    for at, (site, days) in enumerate(days_of.items() if fills_gaps else ()):
        feedback.progress(0.5 + 0.5 * at / len(sites))
        gaps = daily.values[site].isna().to_numpy()
        steps = days.steps[gaps[days.owner]]
        sums = measured[steps].reshape(-1, per_day, measured.shape[1]).sum(axis=1)
        others = pd.DataFrame(sums, daily.values.index[gaps], [*timing.columns, *sites])
        values[steps, at] = shares[steps, at] * np.repeat(
            neighbours.estimate(site, others), per_day
        )
        flags[steps, at] |= np.uint32(Flag.FILLED) * ~np.isnan(values[steps, at])
    flags |= np.uint32(Flag.SPREAD) * ~np.isnan(values)
    table = pd.DataFrame(values, times, sites)
    if recorders is None:
        return replace(daily, values=table, flags=flags)
    own = pd.DataFrame(recorders.all_flags, recorders.values.index).reindex(times, fill_value=0)
    table = pd.concat([recorders.values.reindex(times), table], axis=1)
    return replace(recorders, values=table, flags=np.hstack([own.to_numpy(np.uint32), flags]))


def _steps_and_days(
    daily: Series, recorders: Series | None, step_s: float, hours: pd.Series
) -> tuple[pd.DatetimeIndex, dict[str, Windows]]:
    """Steps that cover every record, and for each daily gauge, the steps of each reading."""
    step = pd.Timedelta(seconds=step_s)
    per_day = round(DAY / step_s)
    days = len(daily.values)
    origin = daily.start.normalize() if recorders is None else recorders.start
    firsts = ((_first_covered(daily, hours) - origin) / step).round().astype(int)
    first, end = firsts.min(), firsts.max() + per_day * days
    if recorders is not None:
        first = min(first, 0)
        end = max(end, len(recorders.values))
    require_few_values(daily.source, end - first, len(firsts))
    starts = per_day * np.arange(days) - first
    lengths = np.full(days, per_day)
    windows = {site: Windows(own + starts, lengths) for site, own in firsts.items()}
    return regular_times(origin + first * step, end - first, step_s), windows


def _fixed_shares(curve: str, start: pd.Timestamp, per_day: int) -> np.ndarray:
    """For the steps of a day that begins at `start`."""
    if curve == "at-reading":
        return np.eye(1, per_day, per_day - 1)[0]
    hourly = np.tile(_COWARD if curve == "coward" else np.ones(24), 2)
    edges = (start - start.normalize()).total_seconds() / HOUR + np.linspace(0, 24, per_day + 1)
    shares = np.diff(np.interp(edges, np.arange(49), np.append(0, np.cumsum(hourly))))
    return shares / shares.sum()


def _require_steps(daily: Series, recorders: Series | None, step_s: float) -> None:
    if daily.step_s != DAY or DAY % step_s or step_s == DAY:
        raise InputError(
            "To be spread, '{daily}' needs a step of a day, and the result a step that divides "
            "the day. They have {long} and {short}. Check DAILY, PRECIPITATION and STEP.",
            daily=daily.source,
            long=step_text(daily.step_s),
            short=step_text(step_s),
        )
    both = [] if recorders is None else daily.values.columns.intersection(recorders.values.columns)
    if len(both):
        raise InputError(
            "The gauge {ids} is in both PRECIPITATION and DAILY. Give the daily one an id of its "
            "own: in the same place, it takes the recorder's pattern and keeps its own totals.",
            ids=listed(both),
        )
