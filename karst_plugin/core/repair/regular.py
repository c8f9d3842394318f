"""The repairs in their order: the clock, duplicates, the kind of record, then regular steps."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np
import pandas as pd

from ..constants import DAY, HOUR, MINUTE, YEAR
from ..feedback import Feedback
from ..flags import Flag
from ..messages import InputError, marked
from ..quantities import Quantity
from ..read_options import Options
from ..series import (
    MOST_STEPS,
    MOST_VALUES,
    MOST_YEARS,
    Series,
    regular_times,
    step_text,
    time_text,
)
from . import totals
from .clock import on_steady_clock
from .duplicates import Order, merged, order_of
from .readings import Intervals, Readings, Times
from .steps import Laid, Steps, bridged, lay
from .timeline import Timeline, timeline_of

_GAUGED_BY_HAND = ("discharge", "level", "concentration", "conductivity")
_TOLD_ELSEWHERE = Flag.MISSING_CODE | Flag.TOTAL_ENDS
_HARMLESS = Flag.TRACE | Flag.PROVISIONAL | Flag.ESTIMATED | Flag.CLOCK_CHANGE
_DAY = int(DAY)
_EARLIEST, _LATEST = datetime(1690, 1, 1), datetime(2260, 1, 1)


@dataclass(frozen=True)
class _Rows:
    """What the columns of one table share."""

    times: Times
    order: Order
    timeline: Timeline


@dataclass(frozen=True)
class _Job:
    quantity: Quantity
    options: Options
    file: str
    feedback: Feedback

    @property
    def record(self) -> str:
        return self.options.record if self.quantity.is_total else "steps"


def regular_series(
    sites: Sequence[Readings], quantity: Quantity, options: Options, file: str, feedback: Feedback
) -> Series:
    zones = (one.times.utc_offset_s for one in sites if one.times.utc_offset_s is not None)
    if options.utc_offset is None and (zone_s := next(zones, None)) is not None:
        options = replace(options, utc_offset=zone_s / HOUR)  # sites may lie in several
    job = _Job(quantity, options, file, feedback)
    shared = {times: _rows(times, job) for times in dict.fromkeys(one.times for one in sites)}
    timed = [rows for rows in shared.values() if rows]
    if not timed:
        raise InputError("'{file}' holds only one time. Use a longer record.", file=file)
    step_s, phase_s = _grid([rows.timeline for rows in timed], job)
    covered = {}
    for number, site in enumerate(sites):
        feedback.progress(0.5 * number / len(sites))
        if rows := shared[site.times]:
            covered[site.name] = _intervals(site, rows, step_s, job)
        else:
            feedback.warn("'{site}' has only one time, and is left out.", site=site.name)
    steps = _steps(list(covered.values()), step_s, phase_s, job)
    _count_repairs(list(covered.values()), job)
    values = np.empty((steps.count, len(covered)), order="F")
    flags = np.empty(values.shape, np.uint32, order="F")
    for number, (name, intervals) in enumerate(covered.items()):
        feedback.progress(0.5 + 0.5 * number / len(covered))
        laid = lay(intervals, steps, quantity.is_total)
        values[:, number], flags[:, number] = _finished(laid, name, intervals, steps, job)
    index = regular_times(pd.Timestamp(steps.first_s, unit="s"), steps.count, step_s)
    table = pd.DataFrame(values, index, list(covered))
    return Series(table, quantity, file, flags, timed[0].times.utc_offset_s)


def _rows(times: Times, job: _Job) -> _Rows | None:
    times = on_steady_clock(times, job.options, job.file, job.feedback)
    order = order_of(times.seconds)
    seconds = order.one_each(times.seconds)
    if len(seconds) < 2:
        return None
    timeline = timeline_of(seconds, job.options.stamps == "end")
    if timeline.step_s > DAY and job.quantity.name in _GAUGED_BY_HAND:
        job.feedback.warn(
            "'{file}' has values days apart. Each stands for its own day only.", file=job.file
        )
        times = replace(times, seconds=times.seconds // _DAY * _DAY)
        order = order_of(times.seconds)
        days = order.one_each(times.seconds)
        timeline = Timeline(days, days + _DAY, np.zeros(len(days), np.uint32), _DAY, 0, True)
    if not timeline.is_regular and job.record == "auto":
        odd = int(np.argmax(timeline.flags == Flag.DRIFT))
        raise InputError(
            "The times of '{file}' keep no step (see line {line}), so it is ambiguous what each "
            "total covers. Run Import series (karst:importseries) and set RECORD: events for "
            "the tips of a bucket, since-last-reading for a storage gauge, or cumulative.",
            file=job.file,
            line=order.one_each(times.lines)[odd],
        )
    return _Rows(times, order, timeline)


def _grid(timelines: list[Timeline], job: _Job) -> tuple[int, int]:
    """The step and phase of the series: by default those of most readings, but at most a day."""
    readings: Counter[int] = Counter()
    for one in timelines:
        readings[one.step_s] += len(one.starts)
    own = max(timelines, key=lambda one: (readings[one.step_s], len(one.starts)))
    step_s = round(job.options.step * MINUTE) if job.options.step else min(own.step_s, _DAY)
    has_no_step = not own.is_regular or own.step_s < 5 * MINUTE
    if not job.options.step and job.record in ("events", "cumulative") and has_no_step:
        return max(step_s, int(HOUR)) if step_s < DAY else _DAY, 0
    return step_s, own.phase_s % step_s if step_s <= own.step_s and own.is_regular else 0


def _intervals(site: Readings, rows: _Rows, step_s: int, job: _Job) -> Intervals:
    order, timeline, unit = rows.order, rows.timeline, site.unit
    rule = job.options.duplicates
    values, flags = merged(site, order, "sum" if job.record == "events" else rule, job.file)
    values, flags = (values + unit.offset) * unit.factor, flags | timeline.flags
    if unit.per_s or unit.over_step:
        lengths = timeline.ends - timeline.starts
        values *= lengths / unit.per_s if unit.per_s else 1 / lengths
    found = Intervals(
        timeline.starts, timeline.ends, values, flags, order.one_each(rows.times.lines)
    )
    if rows.times.clock_changes is not None:
        found = found.flagged(order.one_each(rows.times.clock_changes), Flag.CLOCK_CHANGE)
    record = _record_of(site, found, job)
    if record == "steps":
        if job.quantity.is_total:
            days = None if site.days is None else order.one_each(site.days)
            found = totals.with_accumulations(found, days)
        if timeline.step_s != step_s and not job.options.step:
            shares = job.quantity.is_total and timeline.step_s > step_s
            flag = Flag.SHARED_TOTAL | Flag.TOTAL_ENDS if shares else Flag.STEP_CHANGE
            found = found.flagged(~np.isnan(found.values), flag)
        return found
    # These are read at an instant, so their own times count, and no step of theirs.
    instants = order.one_each(rows.times.seconds)
    found = replace(found, flags=found.flags & ~np.uint32(Flag.DRIFT | Flag.STEP_CHANGE))
    if record == "events":
        instants = instants - (job.options.stamps == "end")
        return replace(found, starts=instants, ends=instants + 1)
    found = replace(found, starts=instants)
    if record == "cumulative":
        return totals.rises_of(found, step_s)
    return totals.since_last_reading(found, step_s)


def _record_of(site: Readings, found: Intervals, job: _Job) -> str:
    record, where = job.record, {"column": site.header, "file": job.file}
    if job.quantity.name != "precipitation":
        return record.replace("auto", "steps")
    if record == "auto" and not site.unit.per_s:
        if totals.is_evidently_cumulative(site.header, found):
            job.feedback.warn(
                "The column '{column}' of '{file}' is read as a cumulative trace. If it holds "
                "each step's own total, set RECORD to steps.",
                **where,
            )
            return "cumulative"
        if totals.looks_cumulative(found.values) or totals.starts_again_each_day(found):
            job.feedback.warn(
                "The column '{column}' of '{file}' looks cumulative, but is read as each step's "
                "own total. If it is cumulative, set RECORD in Import series.",
                **where,
            )
    if record != "cumulative" and (site.values < 0).any():
        row = int(np.argmax(site.values < 0))
        raise InputError(
            "Line {line} of '{file}': the rain in the column '{column}' is negative "
            "({value:g}). Correct it, or if that is a code, set MISSING in Import series.",
            line=site.times.lines[row],
            value=site.values[row],
            **where,
        )
    return record.replace("auto", "steps")


def _steps(sites: list[Intervals], step_s: int, phase_s: int, job: _Job) -> Steps:
    sites = [one for one in sites if len(one.starts)]
    first = min((int(one.starts[0]) for one in sites), default=0)
    end = max((int(one.ends[-1]) for one in sites), default=0)
    first -= (first - phase_s) % step_s
    count = max(-((first - end) // step_s), 2)
    start, stop = (np.datetime64(one, "s").item() for one in (first, end))
    if end - first > MOST_YEARS * YEAR or not _EARLIEST < start <= stop < _LATEST:
        raise InputError(
            "'{file}' runs from {start} to {end}, and a record may span {most} years between 1700 "
            "and 2250. Check its dates.",
            file=job.file,
            start=time_text(start),
            end=time_text(stop),
            most=MOST_YEARS,
        )
    if count > MOST_STEPS or count * len(sites) > MOST_VALUES:
        raise InputError(
            "'{file}' runs from {start} to {end} at a step of {step}, which is more than {most:,} "
            "steps. Check its dates, or set a longer STEP in Import series.",
            file=job.file,
            start=time_text(start),
            end=time_text(stop),
            step=step_text(step_s),
            most=min(MOST_STEPS, MOST_VALUES // len(sites)),
        )
    return Steps(first, step_s, count)


def _count_repairs(sites: list[Intervals], job: _Job) -> None:
    flagged = [one[np.flatnonzero(one.flags)] for one in sites]
    flags = np.concatenate([one.flags for one in flagged])
    lines = np.concatenate([one.lines for one in flagged])
    for flag in Flag:
        where = lines[flags & flag > 0]
        if len(where) and not flag & _TOLD_ELSEWHERE:
            tell = job.feedback.info if flag & _HARMLESS else job.feedback.warn
            tell(
                marked(
                    "{count:,} values of '{file}' are flagged {flag} ({meaning}): see line {line}."
                ),
                count=len(where),
                file=job.file,
                flag=flag.word,
                meaning=flag.meaning,
                line=where.min(),
            )


def _finished(
    laid: Laid, name: str, intervals: Intervals, steps: Steps, job: _Job
) -> tuple[np.ndarray, np.ndarray]:
    values, flags, options = laid.values, laid.flags, job.options
    if job.record == "events":
        return _dry_between(values, intervals, steps), flags
    is_partial = (laid.known > 0) & (laid.known < 1 - 1e-9)
    flags[is_partial] |= np.uint32(Flag.INCOMPLETE)
    # Onto a step that the user did not ask for, no rain is ever left out.
    too_little = is_partial & (100 * laid.known < options.coverage - 1e-7) & bool(options.step)
    if too_little.any():
        job.feedback.warn(
            "{count} steps of '{site}' have values for less than {coverage:g} % of their time, "
            "and are missing. To keep what is known of them, lower COVERAGE.",
            count=int(too_little.sum()),
            site=name,
            coverage=options.coverage,
        )
        values[too_little] = np.nan
    elif is_partial.any() and job.quantity.is_total:
        job.feedback.warn(
            "{count} totals of '{site}' cover only a part of their step, and are flagged "
            "incomplete.",
            count=int(is_partial.sum()),
            site=name,
        )
    if options.bridge and job.quantity.name != "precipitation":
        was_missing = np.isnan(values)
        values = bridged(values, options.bridge * HOUR / steps.step_s)
        filled = was_missing & ~np.isnan(values)
        flags[filled] |= np.uint32(Flag.FILLED)
        job.feedback.info(
            "{count} values of '{site}' are filled by straight lines.",
            count=filled.sum(),
            site=name,
        )
    return values, flags


def _dry_between(values: np.ndarray, events: Intervals, steps: Steps) -> np.ndarray:
    """From the first event to the last, a step with no row had no rain."""
    at = (events.starts - steps.first_s) // steps.step_s
    values[at[0] : at[-1]] = np.nan_to_num(values[at[0] : at[-1]])
    values[at[np.isnan(events.values)]] = np.nan
    return values
