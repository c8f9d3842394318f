"""Finding the time of each row of a table, whether it stands in one column or in several."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...constants import DAY, HOUR, MINUTE
from ...feedback import Feedback
from ...messages import InputError
from ...quantities import words_in
from ...repair.readings import Times
from .dates import (
    CLOCK,
    HALF_DAY,
    Clock,
    day_numbers,
    day_numbers_in_year,
    full_years,
    month_named,
    read_clock,
    read_stamps,
    require_dates,
    stamp_match,
)
from .delimited import SERIAL, Table
from .texts import Texts
from .zones import on_one_clock

_PARTS = {
    "year": r"year|yr|yy|yyyy|jahr|annee|ano|anno",
    "month": r"month|mnth|mon|mo|mm|monat|mois|mes|mese",
    "day": r"day|dy|dd|tag|jour|dia|giorno",
    "day_of_year": r"doy|[jy]day|julian( day)?|day of (the )?year",
    "hour": r"hour|hr|hh|stunde|heure|hora|ora|hhmm|hrmn|time",
    "minute": r"minute|min|mi",
    "zone": r"tz( cd)?|time ?zone",
}
_DATE_NAME = re.compile(r"\b(date\w*|datum|fecha|data|time\w*|zeit\w*|day|unix|epoch)\b")
_SPREADSHEET_EPOCH_DAYS = -25569  # 1899-12-30


def named_parts(table: Table) -> dict[str, int]:
    words = [words_in(re.sub(r"[\[(].*", "", name)) for name in table.names]
    return {
        part: position
        for part, pattern in _PARTS.items()
        for position, name in reversed(list(enumerate(words)))
        if re.fullmatch(pattern, name) and not re.search(r"\d", table.names[position])
    }


def read_times(table: Table, order: str, feedback: Feedback) -> tuple[Times, set[int]]:
    """The time of each row, and the columns that hold nothing else."""
    parts, dated = named_parts(table), _dated_columns(table)
    if not dated and not any(table.names):
        parts = _unnamed_parts(table)
    serial, has_parts = _serial_column(table), "year" in parts and {"day", "day_of_year"} & {*parts}
    # A date that never changes is that of a download or an instrument, if anything else does.
    is_constant = bool(dated) and len(set(table.column(dated[0]).sample)) < 2
    if dated and not (is_constant and (has_parts or serial not in (None, *dated))):
        cells = table.column(dated[0])
        days, clock = read_stamps(cells, order, table.file, feedback)
    elif has_parts:
        cells, days, clock = table.column(parts["year"]), _days_from_parts(table, parts), None
    elif serial is not None:
        dated, cells = [serial, *dated], table.column(serial)
        days, clock = _from_serials(cells, table.file, feedback)
    else:
        raise InputError(
            "'{file}' has no column of dates. Write them like 2020-12-31, or name three columns "
            "year, month and day.",
            file=table.file,
        )
    others = [at for at in range(len(table.names)) if at not in dated]
    clocks = [at for at in others if table.column(at).mostly(r"\d{1,2}[:h]\d\d.*")]
    halves = [at for at in others if table.column(at).mostly(HALF_DAY)]
    parts = {part: at for part, at in parts.items() if at not in dated}
    if dated and "hour" not in parts:
        parts.pop("minute", None)  # "min" beside a date is a minimum
    if clock is None or not clock.seconds.any():
        clock = _separate_clock(table, clocks, halves, parts) or clock
    if clock is None:
        return Times((days * DAY).astype(np.int64), cells.lines), {*dated, *parts.values()}
    require_dates(
        ~np.isnan(clock.seconds), table.column(clocks[0]) if clocks else cells, table.file
    )
    if "zone" in parts:
        clock = replace(clock, zones=table.column(parts["zone"]).distinct.each(str.upper))
    times = on_one_clock(days, clock, cells.lines, table.file)
    return times, {*dated, *clocks, *halves, *parts.values()}


def whole_numbers(cells: Texts) -> np.ndarray:
    """NaN where a cell holds anything else."""
    matches = [re.fullmatch(r"(\d+)([.,]0*)?", text) for text in cells.shapes.texts]
    numbers = cells.number_in([match.span(1) if match else (0, 0) for match in matches])
    return np.where(cells.shapes.spread([bool(match) for match in matches]), numbers, np.nan)


def month_numbers(cells: Texts) -> np.ndarray:
    return np.nan_to_num(whole_numbers(cells)) + cells.shapes.each(month_named)


def _dated_columns(table: Table) -> list[int]:
    """The likeliest first: a row may also hold the end of its step, or a station's number."""

    def is_dated(position: int) -> bool:
        sample = table.column(position).sample
        dates = [match for match in map(stamp_match, sample) if match and _may_exist(match)]
        return len(dates) > len(sample) / 2

    def rank(position: int) -> tuple[bool, bool]:
        cells = table.column(position)
        return cells.is_filled.mean() < 0.5, len(set(cells.sample)) < 2

    return sorted(filter(is_dated, range(len(table.names))), key=rank)


def _may_exist(match: re.Match[str]) -> bool:
    """Tells a date from a number that has as many digits, or has its thousands grouped."""
    if match[0].isdigit():
        return 1 <= int(match["b"]) <= 12 and 1 <= int(match["c"]) <= 31
    return len(match["c"]) != 3


def _unnamed_parts(table: Table) -> dict[str, int]:
    """With no header, only year, month, day and perhaps hour, in that order, are taken."""
    columns = [whole_numbers(table.column(at)) for at in range(min(len(table.names), 5))]
    if len(columns) < 4 or np.isnan(day_numbers(*columns[:3])).any():
        return {}
    has_hours = len(np.unique(day_numbers(*columns[:3]))) <= len(table.rows) / 2
    return dict(zip(("year", "month", "day", "hour"), range(3 + has_hours)))


def _days_from_parts(table: Table, parts: dict[str, int]) -> np.ndarray:
    cells = {part: table.column(position) for part, position in parts.items()}
    year = full_years(whole_numbers(cells["year"]))
    require_dates(~np.isnan(year), cells["year"], table.file)
    if "month" in parts and "day" in parts:
        shown = cells["day"]
        days = day_numbers(year, month_numbers(cells["month"]), whole_numbers(shown))
    else:
        shown = cells["day_of_year" if "day_of_year" in parts else "day"]
        days = day_numbers_in_year(year, whole_numbers(shown))
    require_dates(~np.isnan(days), shown, table.file)
    return days


def _serial_column(table: Table) -> int | None:
    named = (at for at, name in enumerate(table.names) if _DATE_NAME.search(words_in(name)))
    return next((at for at in named if table.column(at).mostly(SERIAL)), None)


def _from_serials(cells: Texts, file: str, feedback: Feedback) -> tuple[np.ndarray, Clock]:
    matches = [
        re.fullmatch(r"(\d{5}|\d{9,10}|\d{13})(?:[.,]|$)(\d*)", one) for one in cells.shapes.texts
    ]
    require_dates(cells.shapes.spread([bool(match) for match in matches]), cells, file)
    found = list(filter(None, matches))
    numbers = cells.number_in([match.span() for match in found])
    numbers /= cells.shapes.spread([10.0 ** len(match[2]) for match in found])
    if np.median(numbers) < 1e5:
        feedback.info("The times of '{file}' are read as days since 1899-12-30.", file=file)
        # A day's fraction with five decimals or fewer cannot hold the seconds.
        grain = MINUTE if max(len(match[2]) for match in found) <= 5 else 1
        seconds, zones = np.round((numbers + _SPREADSHEET_EPOCH_DAYS) * DAY / grain) * grain, None
    else:
        feedback.info("The times of '{file}' are read as Unix time.", file=file)
        seconds = np.round(np.where(numbers > 1e11, numbers / 1000, numbers))
        zones = np.full(len(cells), "UTC")
    require_dates(np.abs(seconds) < 8e9, cells, file)
    return seconds // DAY, Clock(seconds % DAY, zones=zones)


def _separate_clock(
    table: Table, clocks: list[int], halves: list[int], parts: dict[str, int]
) -> Clock | None:
    clocks = [at for at in clocks if table.column(at).mostly(CLOCK)]
    if clocks:
        position = parts["hour"] if parts.get("hour") in clocks else clocks[0]
        clock = read_clock(table.column(position), table.file)
    elif "hour" in parts and table.column(parts["hour"]).mostly(r"\d{1,4}([.,]0*)?"):
        cells = table.column(parts["hour"])
        hour = whole_numbers(cells)
        hour, minute = divmod(hour, 100) if np.nanmax(hour) > 24 else (hour, 0 * hour)
        minute += whole_numbers(table.column(parts["minute"])) if "minute" in parts else 0
        require_dates((hour <= 24) & (minute < 60), cells, table.file)
        clock = Clock(HOUR * hour + MINUTE * minute)
    else:
        return None
    if not halves:
        return clock
    is_afternoon = table.column(halves[0]).distinct.each(lambda text: text[:1] in ("p", "P"))
    return replace(clock, seconds=clock.seconds % (DAY / 2) + is_afternoon * DAY / 2)
