"""The columns of values in a table: wide, long, or with a month to each row."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import reduce
from operator import or_

import numpy as np
import pandas as pd

from ...constants import DAY
from ...feedback import Feedback
from ...flags import Flag
from ...messages import InputError, listed
from ...quantities import quantity_named, words_in
from ...read_options import Options
from ...repair.readings import Times
from ...units import find_unit
from ..formula_marks import without_mark
from .columns import Column, Heading, heading_of
from .dates import day_numbers, full_years, require_dates
from .delimited import Table, holds_numbers
from .texts import Texts, whole_numbers
from .times import month_numbers, named_parts, read_times, side_by_side

MOST_SITES = 5000
_ID = r"( ?(id|no|nr|number|code|name))?"
_KEYS = {
    "site": rf"(station|stn|site|gau?ge|gage|location|well|sensor|logger|poste|estacion)s?{_ID}"
    rf"|sub( ?basin)?{_ID}|id|code|name",
    "variable": rf"(variable|parameter|element|quantity|datatype|param){_ID}",
    "unit": r"units?( of measure)?|einheit|unite|unidad",
}
_FLAGS = re.compile(r"\b(flags?|quality|qualifiers?|qc|qa|cd|attributes|status)$")
_DAYS_COVERED = re.compile(r"(accum\w* )?days( accum\w*| covered)?|period\b.* days")
_NOT_VALUES = re.compile(
    r"(^|\s)(code|id|no|nr|qn)($|\s)|^(stn|hour|index|fid|row|record|lat|lon|latitude|longitude|elevation|x|y)$"
)
_NOTES = re.compile(r"note|comment|remark|bemerk|observa|column$")
_FLAG_WORDS = {flag.word: flag for flag in Flag} | {
    "t": Flag.TRACE,
    "e": Flag.ESTIMATED,
    "est": Flag.ESTIMATED,
    "doubtful": Flag.SUSPECT,
    "missing": Flag.MISSING_CODE,
    "invalid": Flag.REJECTED,
    "bad": Flag.REJECTED,
    "acc": Flag.SHARED_TOTAL | Flag.TOTAL_ENDS,
    "accumulated": Flag.SHARED_TOTAL | Flag.TOTAL_ENDS,
}


def table_columns(table: Table, options: Options, feedback: Feedback) -> list[Column]:
    day_columns = _day_columns(table)
    if day_columns:
        return _month_rows(table, day_columns, options)
    return [one for part in side_by_side(table) for one in _columns_of(part, options, feedback)]


def _columns_of(table: Table, options: Options, feedback: Feedback) -> list[Column]:
    times, used = read_times(table, options.date_order, feedback)
    keys = _key_columns(table, used, times, options)
    columns: list[Column] = []
    for position, header in enumerate(table.names):
        if position in used or position in keys.values():
            continue
        heading = heading_of(header or f"column {position + 1}", table.units[position])
        words, cells = words_in(header), table.column(position)
        if columns and _FLAGS.search(words) and not heading.unit:
            at = _flagged_column(columns, header)
            columns[at] = _with_flags(columns[at], cells, header, table.file, feedback)
        elif columns and _DAYS_COVERED.fullmatch(words):
            columns[-1] = replace(columns[-1], days=whole_numbers(cells))
        else:
            is_value = bool(heading.unit) or (
                holds_numbers(cells) and not _NOT_VALUES.search(words)
            )
            is_value &= bool(header) or not any(table.names)  # not a column of row numbers
            columns.append(Column(replace(heading, is_spare=not is_value), cells, times, table))
    columns = _with_empty_sites(columns)
    return by_keys(columns, {role: table.column(at) for role, at in keys.items()}, table.file)


def _with_empty_sites(columns: list[Column]) -> list[Column]:
    """Among columns that are headed by sites alone, an empty one is a site with no values."""
    headings = [one.heading for one in columns if not one.heading.is_spare]
    if len(headings) < 2 or any(one.unit or one.quantity for one in headings):
        return columns
    return [
        one
        if one.cells.is_filled.any() or _NOTES.match(words_in(one.header))
        else replace(one, heading=replace(one.heading, is_spare=False))
        for one in columns
    ]


def by_keys(columns: list[Column], keys: dict[str, Texts], file: str) -> list[Column]:
    """A long table's columns, parted by the site, the variable and the unit that rows name."""
    if not keys or not columns:
        return columns
    groups = np.zeros(len(columns[0].cells), np.int64)
    for cells in keys.values():
        groups = pd.factorize(groups * len(cells.distinct.texts) + cells.distinct.of_cell)[0]
    if groups.max() >= MOST_SITES:
        raise InputError(
            "'{file}' has more than {most:,} sites. Save only those you need, or set SITE_COLUMN.",
            file=file,
            most=MOST_SITES,
        )
    parts = []
    for rows in np.split(np.argsort(groups, kind="stable"), np.cumsum(np.bincount(groups))[:-1]):
        said = {
            role: without_mark(cells.text(rows[0]).replace('""', '"'))
            for role, cells in keys.items()
        }
        times = columns[0].times[rows]
        parts += [one.part(rows, times, _keyed(one.heading, **said)) for one in columns]
    return parts


def _keyed(heading: Heading, site: str = "", variable: str = "", unit: str = "") -> Heading:
    if variable and not heading.is_spare:
        named = heading_of(variable)
        heading = replace(named, unit=named.unit or heading.unit)
    if unit:
        found = find_unit(unit)
        heading = replace(heading, unit=found, quantity=quantity_named(heading.name, found))
    return replace(heading, site=site)


def _key_columns(
    table: Table, used: set[int], times: Times | None, options: Options
) -> dict[str, int]:
    free = [at for at in range(len(table.names)) if at not in used]
    keys = {
        role: at
        for role, pattern in _KEYS.items()
        for at in reversed(free)
        if re.fullmatch(pattern, words_in(table.names[at]))
        and not re.search(r"\d", table.names[at])
        and _repeats(table.column(at))
    }
    # "gauge" may as well head the rain of the one gauge, and "well" its level.
    if "site" in keys and not _is_label(table, keys["site"], free):
        del keys["site"]
    if options.site_column:
        named = table.find(re.escape(options.site_column))
        if named is None:
            raise InputError(
                "'{file}' has no column '{column}'. Set SITE_COLUMN to one of: {columns}.",
                file=table.file,
                column=options.site_column,
                columns=listed(table.names, 20),
            )
        return keys | {"site": named}
    if times is not None and not keys.keys() & {"site", "variable"}:
        texts = [
            at for at in free if not holds_numbers(table.column(at)) and at not in keys.values()
        ]
        site = next((at for at in texts if _tells_apart(table.column(at), times)), None)
        keys |= {} if site is None else {"site": site}
    return keys


def _repeats(cells: Texts) -> bool:
    """Unlike a row number."""
    return bool(cells.sample) and len(cells[:4000].distinct.texts) < max(len(cells[:4000]), 2)


def _is_label(table: Table, position: int, free: list[int]) -> bool:
    cells = table.column(position)
    has_values_beside = any(holds_numbers(table.column(at)) for at in free if at != position)
    is_measured = table.units[position] or any(
        re.fullmatch(r"-?\d*[.,]\d+|0", x) for x in cells.sample
    )
    return has_values_beside and not is_measured


def _tells_apart(cells: Texts, times: Times) -> bool:
    """Whether most times repeat, but hardly any within one value of this column."""
    if not cells.is_filled.all() or pd.Index(times.seconds).duplicated().mean() < 0.25:
        return False
    pairs = pd.DataFrame({"time": times.seconds, "key": cells.distinct.of_cell})
    return bool(pairs.duplicated().mean() < 0.05)


def _flagged_column(columns: list[Column], header: str) -> int:
    """That whose name the header holds, or else the one before it."""
    name = re.sub(r"(?i)[\W_]*[a-z]+\W*$", "", header).lower()
    named = (at for at, one in enumerate(columns) if one.heading.name.lower() == name)
    return next(named, -1)


def _with_flags(column: Column, cells: Texts, header: str, file: str, feedback: Feedback) -> Column:
    """Sources use the same letters for different things, so only plain words are acted on."""
    marks = [re.findall(r"[^\s,;:+|]+", text.lower()) for text in cells.distinct.texts]
    unknown = sorted({word for words in marks for word in words} - _FLAG_WORDS.keys())
    if unknown:
        feedback.info(
            "The marks {marks} in the column '{column}' of '{file}' are not acted on.",
            marks=listed(unknown),
            column=header,
            file=file,
        )
    flags = [reduce(or_, (_FLAG_WORDS.get(word, 0) for word in words), 0) for words in marks]
    return replace(column, flags=cells.distinct.spread(flags, np.uint32))


def _day_columns(table: Table) -> list[int]:
    """The columns 1 to 31 of a table that has a year and a month in each row."""
    parts = named_parts(table)
    if "day" in parts or not {"year", "month"} <= parts.keys():
        return []
    numbered = [re.fullmatch(r"\D*(\d\d?)\D*", name) for name in table.names]
    days = [(int(match[1]), at) for at, match in enumerate(numbered) if match]
    return [at for _, at in days] if [day for day, _ in days] == list(range(1, 32)) else []


def _month_rows(table: Table, day_columns: list[int], options: Options) -> list[Column]:
    parts = named_parts(table)
    years = table.column(parts["year"])
    year = full_years(whole_numbers(years))
    month = month_numbers(table.column(parts["month"]))
    rows, times, cells = days_of_months(
        year, month, [table.column(at) for at in day_columns], years, table.file
    )
    header = re.sub(r"\d+", "", table.names[day_columns[0]]).strip("_ ") or "value"
    column = Column(heading_of(header, table.units[day_columns[0]]), cells, times, table)
    keys = _key_columns(table, {*day_columns, *parts.values()}, None, options)
    return by_keys(
        [column], {role: table.column(at)[rows] for role, at in keys.items()}, table.file
    )


def days_of_months(
    year: np.ndarray, month: np.ndarray, by_day: list[Texts], shown: Texts, file: str
) -> tuple[np.ndarray, Times, Texts]:
    """For each day that exists: the row that it is in, its time and its cell."""
    days = day_numbers(year[:, None], month[:, None], np.arange(1, 32))
    require_dates(~np.isnan(days[:, 0]), shown, file)
    rows, day = np.nonzero(~np.isnan(days))
    starts = np.column_stack([cells.starts for cells in by_day])[rows, day]
    ends = np.column_stack([cells.ends for cells in by_day])[rows, day]
    times = Times((days[rows, day] * DAY).astype(np.int64), shown.lines[rows])
    return rows, times, Texts(shown.data, starts, ends, times.lines)
