"""Finding the time in a table of strings, with one order of day and month for a whole column."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..messages import InputError
from .delimited import TextTable

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_CLOCK = (
    r"(?P<hour>\d{1,2})(?:[:h.]?(?P<minute>\d\d)(?:[:.]?(?P<second>\d\d)(?:[.,]\d+)?)?)?"
    r"\s*(?:(?P<half>[ap])\.?m\.?)?\s*(?P<zone>(?:z|utc|gmt)?(?:[-+]\d\d(?::?\d\d)?)?)"
)
_STAMP = re.compile(
    r"^(?P<a>\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+"
    r"(?P<b>\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+"
    rf"(?P<c>\d{{1,4}})\.?(?:[t ,_]+{_CLOCK})?$"
)
_COMPACT = re.compile(r"^(\d{4})(\d\d)(\d\d)[t ]?(?=$|\d)")
_PARTS = {
    "year": r"year|yr|yyyy|jahr|annee|année|año|anno",
    "month": r"month|mon|mo|mm|monat|mois|mes|mese",
    "day": r"day|dy|dd|tag|jour|dia|día|giorno",
    "hour": r"hour|hr|hh|stunde|heure|hora|ora",
    "minute": r"minute|min|mi",
}
_POSITIONS = {"day-first": "cba", "month-first": "cab", "year-first": "abc"}  # year, month, day
_CENTURY_PIVOT = 69  # as POSIX: 68 is 2068 and 69 is 1969


def read_times(table: TextTable, order: str, feedback: Feedback) -> tuple[pd.Series, list[int]]:
    """The time of each row, and the columns that it came from."""
    stamps, columns = _stamps(table)
    plain = stamps.str.lower().str.replace(_COMPACT, r"\1-\2-\3 ", regex=True).str.strip()
    parts = plain.str.extract(_STAMP)
    _require(parts["a"].notna(), table, stamps)
    times = _dates(parts, order, table, stamps, feedback) + _time_of_day(parts)
    _require(times.notna(), table, stamps)
    zones = parts["zone"].fillna("")
    if (zones != "").any():
        _require(zones != "", table, stamps)
        offsets = zones.map({zone: _offset_minutes(zone) for zone in zones.unique()})
        if offsets.any() and (times != times.dt.normalize()).any():  # a day stays that day
            feedback.info("The times of '{file}' are converted to UTC.", file=table.file)
            times = times - pd.to_timedelta(offsets, "min")
    return times, columns


def _stamps(table: TextTable) -> tuple[pd.Series, list[int]]:
    """Each row's time as one text, whether the file has it in one column or in several."""
    cells, sample = table.cells, table.cells.head(50)

    def mostly(column: int, *patterns: re.Pattern[str] | str) -> bool:
        texts = sample[column].str.lower()
        return bool(np.mean([any(re.match(p, text) for p in patterns) for text in texts]) >= 0.5)

    named = {
        part: column
        for part, pattern in _PARTS.items()
        for column, name in reversed(list(enumerate(table.names)))
        if re.fullmatch(pattern, name.lower())
    }
    dated = [column for column in cells if mostly(column, _STAMP)]
    dated = dated or [column for column in cells if mostly(column, r"(19|20)\d\d[01]\d[0-3]\d")]
    if dated:
        columns = dated[:1]
        stamps = cells[dated[0]]
    elif {"year", "month", "day"} <= named.keys():
        columns = [named["year"], named["month"], named["day"]]
        stamps = cells[columns[0]] + "-" + cells[columns[1]] + "-" + cells[columns[2]]
    else:
        raise InputError(
            "'{file}' has no column of dates. Write them like 2020-12-31, or name three columns "
            "year, month and day.",
            file=table.file,
        )
    clocks = [column for column in cells if mostly(column, r"\d{1,2}:\d\d")]
    clocks = clocks[:1] or [named[part] for part in ("hour", "minute") if part in named]
    if not stamps.str.contains(":").any():
        for joint, column in zip(" :", clocks):
            stamps = stamps + joint + cells[column].str.zfill(2)
    return stamps, [*columns, *dated, *clocks, *named.values()]


def _dates(
    parts: pd.DataFrame, order: str, table: TextTable, stamps: pd.Series, feedback: Feedback
) -> pd.Series:
    if (parts["a"].str.len() == 4).all() and parts["a"].str.isdigit().all():
        orders = ["year-first"]
    elif not parts["a"].str.isdigit().all():
        orders = ["month-first"]
    elif order != "auto":
        orders = [order]
    elif not parts["b"].str.isdigit().all():
        orders = ["day-first"]
    else:
        orders = list(_POSITIONS)
    readings = {name: _read_in_order(parts, name) for name in orders}
    valid = {name: dates for name, dates in readings.items() if dates.notna().all()}
    if not valid:
        _require(max(readings.values(), key=pd.Series.count).notna(), table, stamps)
    name, dates = next(iter(valid.items()))
    if any(not dates.equals(other) for other in valid.values()):
        # Read in the wrong order, a run of days leaps by months or years. But twelve days or
        # fewer, with no hours to join them, may just as well be monthly values.
        runs = [name for name, dates in valid.items() if _is_run_of_days(dates)]
        if len(runs) != 1 or (dates.nunique() <= 12 and parts["hour"].nunique() < 2):
            raise InputError(
                "The dates in '{file}' are ambiguous: '{text}' on line {line} may have the day or "
                "the month first. Run Import series (karst:importseries) and set DATE_ORDER.",
                file=table.file,
                text=stamps.iloc[-1],
                line=stamps.index[-1],
            )
        name, dates = runs[0], valid[runs[0]]
    if name != "year-first":
        feedback.info("The dates of '{file}' are read {order}.", file=table.file, order=name)
    return dates


def _is_run_of_days(dates: pd.Series) -> bool:
    days = dates.drop_duplicates().sort_values().diff().dt.days.dropna()
    return bool(len(days) == 0 or (days == 1).mean() > 0.5)


def _read_in_order(parts: pd.DataFrame, order: str) -> pd.Series:
    year, month, day = (parts[position] for position in _POSITIONS[order])
    numbers = {text: _month_number(text) for text in month.unique()}
    fields = pd.DataFrame(
        {
            "year": pd.to_numeric(year.where(year.str.len().isin((2, 4))), errors="coerce"),
            "month": month.map(numbers),
            "day": pd.to_numeric(day, errors="coerce"),
        }
    )
    short = fields["year"] < 100
    fields["year"] += short * np.where(fields["year"] < _CENTURY_PIVOT, 2000, 1900)
    possible = fields["month"].between(1, 12) & fields["day"].between(1, 31)
    possible &= fields["year"].between(1700, 2250)
    dates = pd.to_datetime(fields.where(possible, 1).astype(int), errors="coerce").where(possible)
    if short.all() and (np.abs(dates.dt.year.diff()) > 90).any():  # a record from before 1969
        dates = dates.mask(dates > pd.Timestamp.now(), dates - pd.DateOffset(years=100))
    return dates


def _month_number(text: str) -> float:
    if text.isdigit():
        return int(text)
    return _MONTHS.index(text[:3]) + 1 if text[:3] in _MONTHS else np.nan


def _time_of_day(parts: pd.DataFrame) -> pd.Series:
    hour, minute, second = (
        pd.to_numeric(parts[name]).fillna(0) for name in ("hour", "minute", "second")
    )
    hour = hour.where(parts["half"].isna(), hour % 12 + 12 * (parts["half"] == "p"))
    seconds = 3600 * hour + 60 * minute + second
    return pd.to_timedelta(seconds.where((seconds <= 86400) & (minute < 60)), "s")


def _offset_minutes(zone: str) -> int:
    digits = re.sub(r"\D", "", zone).ljust(4, "0")
    return (-1 if "-" in zone else 1) * (60 * int(digits[:2]) + int(digits[2:]))


def _require(readable: pd.Series, table: TextTable, stamps: pd.Series) -> None:
    if not readable.all():
        line = readable.idxmin()
        raise InputError(
            "Line {line} of '{file}': '{text}' is not a date written like the others. Correct "
            "or delete the line.",
            line=line,
            file=table.file,
            text=stamps[line][:40],
        )
