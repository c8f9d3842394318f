"""Rain that is not one total for each step: cumulative traces, and totals of several steps."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ..constants import DAY, YEAR
from ..flags import Flag
from ..quantities import words_in
from .readings import Intervals

WETTEST_YEAR_MM = 12_000
_SHARED = Flag.SHARED_TOTAL | Flag.TOTAL_ENDS
_MOST_DAYS = 366
_RESET_MM = 5.0  # a fall of less is evaporation or noise, unless it halves the reading


def looks_cumulative(values: np.ndarray) -> bool:
    """Level for long, above zero, and falling far less often than it rises."""
    known = values[~np.isnan(values)]
    changes = np.diff(known)
    rises, falls = np.count_nonzero(changes > 0), np.count_nonzero(changes < 0)
    level = np.count_nonzero((changes == 0) & (known[1:] > 0))
    return rises >= 3 and falls <= rises / 3 and level >= len(changes) / 5


def starts_again_each_day(trace: Intervals) -> bool:
    """As the rain of some reanalyses does."""
    changes = np.diff(trace.values)
    hours = trace.starts[1:][changes < -1e-3] % int(DAY)
    rises = np.count_nonzero(changes > 0)
    return (
        len(hours) >= 2
        and len(np.unique(hours)) == 1
        and rises >= 5 * len(hours)
        and bool(np.median(trace.ends - trace.starts) < DAY)
    )


def is_evidently_cumulative(header: str, trace: Intervals) -> bool:
    """Its header says so and its values agree, or they look so and cannot be each step's rain."""
    if re.search(r"\b(a?c?cum(ul\w*)?|kumul\w*|running|since)\b", words_in(header)):
        changes = np.diff(trace.values[~np.isnan(trace.values)])
        return np.count_nonzero(changes < 0) <= np.count_nonzero(changes > 0) / 3
    yearly_mm = np.nansum(trace.values) / (trace.ends[-1] - trace.starts[0]) * YEAR
    return (
        yearly_mm > WETTEST_YEAR_MM and len(trace.values) >= 48 and looks_cumulative(trace.values)
    )


def rises_of(trace: Intervals, step_s: int) -> Intervals:
    """Between each two readings of a cumulative trace, which are at its `starts`."""
    trace = trace[~np.isnan(trace.values)]
    is_stray = _strays(trace.values)
    trace = trace.flagged(np.append(False, is_stray[:-1]), Flag.SUSPECT)[~is_stray]
    level, changes = trace.values, np.diff(trace.values)
    is_reset = (changes < 0) & ((changes < -_RESET_MM) | (level[1:] <= level[:-1] / 2))
    # A gauge that dips and recovers has caught nothing, so only a new highest level counts.
    runs = np.split(level, np.flatnonzero(is_reset) + 1)
    rises = np.diff(np.concatenate([np.maximum.accumulate(run) for run in runs]))
    # A counter starts again from zero. A bucket is emptied to a level that is not rain.
    from_zero = level[1:] <= rises.max(initial=0)
    rises = np.where(is_reset, np.maximum(level[1:], 0) * from_zero, rises).round(9)
    between = replace(trace[1:], starts=trace.starts[:-1], ends=trace.starts[1:], values=rises)
    is_long = (between.ends - between.starts > 1.5 * step_s) & (rises > 0)
    between = between.flagged(is_reset, Flag.RESET).flagged(rises > 0, Flag.CUMULATIVE)
    return between.flagged(is_long, _SHARED)


def _strays(level: np.ndarray) -> np.ndarray:
    """Where a well-filled gauge leaps up or down, stays there, and comes back to where it was."""
    is_stray = np.zeros(len(level), bool)
    moves = np.flatnonzero(np.diff(level)) + 1
    before, away, back = level[moves[:-1] - 1], level[moves[:-1]], level[moves[1:]]
    returns = (back >= before) & (back <= before + _RESET_MM) & (before >= 5 * _RESET_MM)
    for move in np.flatnonzero(returns & (np.abs(away - back) > 2 * _RESET_MM)):
        is_stray[moves[move] : moves[move + 1]] |= not is_stray[moves[move] - 1]
    return is_stray


def since_last_reading(readings: Intervals, step_s: int) -> Intervals:
    """As from a storage gauge. A date with no time stands for the end of that day."""
    are_dates = not (readings.starts % int(DAY)).any()
    readings = readings[~np.isnan(readings.values)]
    ends = readings.starts + int(DAY) * are_dates
    starts = np.append(ends[:1] - step_s, ends[:-1])
    totals = replace(readings, starts=starts, ends=ends)
    return totals.flagged(ends - starts > 1.5 * step_s, _SHARED)


def with_accumulations(readings: Intervals, days: np.ndarray | None) -> Intervals:
    """Each total of several steps takes the place of the blank steps that it covers."""
    is_marked = readings.flags & Flag.SHARED_TOTAL > 0
    if not is_marked.any() and days is None:
        return readings
    known = np.flatnonzero(~np.isnan(readings.values))
    is_waiting = is_marked & np.isnan(readings.values)
    last_free = np.maximum.accumulate(np.where(is_waiting, -1, np.arange(len(is_waiting))))
    starts = readings.starts[np.append(-1, last_free)[known] + 1]
    last_known_end = np.append(np.iinfo(np.int64).min, readings.ends[known[:-1]])
    is_end = (readings.flags[known] & Flag.TOTAL_ENDS > 0) & (starts == readings.starts[known])
    starts = np.where(is_end, np.maximum(last_known_end, readings.starts[0]), starts)
    if days is not None:
        days = np.where(days <= _MOST_DAYS, days, np.nan)  # more is a code for "unknown"
        stated = readings.ends[known] - (np.nan_to_num(days[known]) * DAY).astype(np.int64)
        starts = np.where(days[known] >= 1, np.maximum(stated, last_known_end), starts)
    all_starts = readings.starts.copy()
    all_starts[known] = np.minimum(starts, readings.starts[known])
    flags = np.where(is_waiting, readings.flags & ~np.uint32(_SHARED), readings.flags)
    longer = replace(readings, starts=all_starts, flags=flags)
    longer = longer.flagged(all_starts < readings.starts, _SHARED)
    next_start = np.minimum.accumulate(np.append(all_starts[1:], readings.ends[-1])[::-1])[::-1]
    return longer[readings.ends <= next_start]
