"""Periods as users write them: 2006-01-01/2008-12-31, both days included; commas join several."""

from __future__ import annotations

from contextlib import suppress
from datetime import datetime, timedelta

from .messages import InputError

Period = tuple[datetime, datetime]  # the start, and the first moment after it


def parse_periods(text: str | None, parameter: str) -> list[Period]:
    """In order, with those that overlap joined."""
    periods: list[Period] = []
    for start, end in sorted(_period(part, parameter) for part in text.split(",")) if text else ():
        if periods and start <= periods[-1][1]:
            start, earlier_end = periods.pop()
            end = max(end, earlier_end)
        periods.append((start, end))
    return periods


def _period(text: str, parameter: str) -> Period:
    try:
        first, last = (datetime.strptime(day.strip(), "%Y-%m-%d") for day in text.split("/"))
        if first <= last:
            return first, last + timedelta(days=1)
    except (ValueError, OverflowError):
        pass
    raise InputError(
        "{parameter} has '{text}'. Write the first and the last day, as in 2006-01-01/2008-12-31.",
        parameter=parameter,
        text=text.strip(),
    )


def parse_moment(text: str, parameter: str) -> datetime:
    with suppress(ValueError):
        moment = datetime.fromisoformat(text)
        if moment.tzinfo is None and 1700 < moment.year < 2250:
            return moment
    raise InputError(
        "{parameter} has '{text}'. Write it like 2020-12-31 14:30, on the clock of your records.",
        parameter=parameter,
        text=text[:80],
    )
