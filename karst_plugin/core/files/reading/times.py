"""Finding the time of each row of a table, whether it stands in one column or in several."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from ...constants import DAY
from ...feedback import Feedback
from ...messages import InputError
from ...quantities import words_in
from ...repair.readings import Times
from .clocks import separate_clock
from .columns import heading_of
from .dates import (
    DATE_NAME,
    day_numbers,
    day_numbers_in_year,
    full_years,
    month_named,
    read_stamps,
    require_dates,
    stamp_match,
)
from .delimited import Table
from .serials import SERIAL, read_serials
from .texts import Texts, whole_numbers
from .zones import on_one_clock

_PARTS = {
    "year": r"year|yr|yy|yyyy|jahr|annee|ano|anno",
    "month": r"month|mnth|mon|mo|mm|monat|mois|mes|mese",
    "day": r"day|dy|dd|tag|jour|dia|giorno",
    "day_of_year": r"doy|[jy]day|julian( day)?|day of (the )?year",
    "hour": r"(hour|hr|hh|stunde|std|heure|h?ora|hhmm|hrmn|time|(uhr)?zeit|tijd)( utc| local)?",
    "minute": r"minute|min|mi",
    "zone": r"tz( cd)?|time ?zone",
}


def named_parts(table: Table) -> dict[str, int]:
    """A column with a unit is none: "min [degC]" is a minimum, and "Ora [mm]" a town's rain."""
    parts: dict[str, int] = {}
    for position, header in enumerate(table.names):
        unit = heading_of(header, table.units[position]).unit
        if re.search(r"\d", header) or (unit and unit.standard != "h" and header.lower() != "mm"):
            continue
        words = words_in(re.sub(r"[\[(].*", "", header))
        part = next((part for part, names in _PARTS.items() if re.fullmatch(names, words)), None)
        if part:
            parts.setdefault("minute" if words == "mm" and "hour" in parts else part, position)
    if "hour" not in parts:
        parts.pop("minute", None)
    return parts


def side_by_side(table: Table) -> list[Table]:
    """Each record of a table that repeats its column of dates, with the rows that it has."""
    dated = sorted(_dated_columns(table))
    names = [words_in(table.names[at]).split()[:1] for at in dated]
    starts = [
        at
        for at, before, name in zip(dated[1:], dated, names[1:])
        if name == names[0] and before + 1 < at < len(table.names) - 1
    ]
    if not starts or not names[0]:
        return [table]
    blocks = zip([dated[0], *starts], [0, *starts], [*starts, len(table.names)])
    return [table.only(table.column(at).is_filled).between(*span) for at, *span in blocks]


def read_times(table: Table, order: str, feedback: Feedback) -> tuple[Times, set[int]]:
    """The time of each row, and the columns that hold nothing else."""
    parts, dated = named_parts(table), _dated_columns(table)
    if not dated and not any(table.names):
        parts = _unnamed_parts(table)
    serial = _serial_column(table)
    has_parts = "year" in parts and {"month", "day", "day_of_year"} & {*parts}
    # A date that never changes is that of a download or an instrument, if anything else does.
    is_constant = bool(dated) and len(set(table.column(dated[0]).sample)) < 2
    if dated and not (is_constant and (has_parts or serial not in (None, *dated))):
        cells = table.column(dated[0])
        days, clock = read_stamps(cells, order, table.file, feedback)
    elif has_parts:
        cells = table.column(parts["year"])
        days = _days_from_parts(table, parts)
        clock = None
    elif serial is not None:
        dated, cells = [serial, *dated], table.column(serial)
        days, clock = read_serials(cells, table.file, feedback)
    else:
        raise InputError(
            "'{file}' has no column of dates. Write them like 2020-12-31, or name three columns "
            "year, month and day.",
            file=table.file,
        )
    used = {*dated, *_parts_of_the_date(table, parts, days)}
    if clock is None or not clock.seconds.any():
        own, columns = separate_clock(table, parts, used, days)
        clock, used = own or clock, used | columns
    else:
        used |= {parts[part] for part in ("hour", "minute") if part in parts}
    if clock is None:
        return Times((days * DAY).astype(np.int64), cells.lines), used
    require_dates(~np.isnan(clock.seconds), cells, table.file)
    if "zone" in parts:
        clock = replace(clock, zones=table.column(parts["zone"]).distinct.each(str.upper))
        used.add(parts["zone"])
    return on_one_clock(days, clock, cells.lines, table.file), used


def _parts_of_the_date(table: Table, parts: dict[str, int], days: np.ndarray) -> list[int]:
    """Those that agree with it. A gauge may be called Day."""
    dates = pd.to_datetime(days[:50], unit="D")
    own = {
        "year": dates.year,
        "month": dates.month,
        "day": dates.day,
        "day_of_year": dates.day_of_year,
    }
    found = {part: month_numbers(table.column(parts[part])[:50]) for part in own if part in parts}
    return [
        parts[part]
        for part, numbers in found.items()
        if (numbers % 100 == own[part] % 100).all() or (numbers == own["day_of_year"]).all()
    ]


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
    if "month" in parts and ("day" in parts or "day_of_year" not in parts):
        shown = cells.get("day", cells["month"])
        day = whole_numbers(shown) if "day" in parts else np.ones(len(year))
        days = day_numbers(year, month_numbers(cells["month"]), day)
    else:
        shown = cells["day_of_year" if "day_of_year" in parts else "day"]
        days = day_numbers_in_year(year, whole_numbers(shown))
    require_dates(~np.isnan(days), shown, table.file)
    return days


def _serial_column(table: Table) -> int | None:
    named = (at for at, name in enumerate(table.names) if DATE_NAME.search(words_in(name)))
    return next((at for at in named if table.column(at).mostly(SERIAL)), None)
