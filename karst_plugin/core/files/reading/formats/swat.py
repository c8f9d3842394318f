"""SWAT's weather files: the fixed widths of 2012, those of SWAT+, and the editors' own lists."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import PurePath

import numpy as np

from ....constants import DAY, MINUTE
from ....feedback import Feedback
from ....flags import Flag
from ....messages import InputError
from ....read_options import Options
from ....repair.readings import Times
from ....series import require_few_values
from ..columns import Column
from ..dates import day_numbers_in_year, read_clock, read_stamps, require_dates
from ..document import Document
from ..splitting import fixed_width, lines_of, split
from ..texts import Texts, whole_numbers
from .common import Meaning, daily_times, heading_for

_KINDS: dict[str, tuple[Meaning, ...]] = {
    "pcp": (("pcp", "precipitation", "mm"),),
    "tmp": (("tmax", "temperature", "degC"), ("tmin", "temperature", "degC")),
    "slr": (("slr", "radiation", "MJ/m2/day"),),
    "hmd": (("hmd", "humidity", "fraction"),),
    "wnd": (("wnd", "wind", "m/s"),),
    "pet": (("pet", "evaporation", "mm"),),
}
_NAMED = {"pcp": "pcp|prec|rain", "tmp": "te?mp", "slr": "slr|solar", "hmd": "hmd|humid|^rh",
          "wnd": "wi?nd", "pet": "pet|evap"}  # fmt: skip
_SUFFIXES = {**{kind: kind for kind in _KINDS}, "tem": "tmp"}
_HIGHEST_CODE = -97  # SWAT takes this and all below it as missing
_DAY = int(DAY)


def swat_2012(document: Document, options: Options, feedback: Feedback) -> list[Column] | None:
    """A year and a day in 4 and 3 digits, then values of 5 characters (6 or 8 in some files)."""
    head, file = document.first_lines(5), document.name
    has_places = [line.lower()[:3] for line in head[1:4]] == ["lat", "lon", "ele"]
    is_data = [bool(re.match(r"\d{4}[ \d]{3}[- \d]", line)) for line in head[1:]]
    kind = _kind(file, head[0] if head else "", by_suffix=not has_places)
    if not kind or not any(is_data):
        return None
    lines = lines_of(document.text)[is_data.index(True) + 1 :]
    times = _from_days_of_year(fixed_width(lines, 0, 4), fixed_width(lines, 4, 3), file)
    start = 7
    widths = np.full(len(lines), 8 if kind in ("slr", "hmd", "wnd") else 5)
    clock = fixed_width(lines, start, 5)
    rows = np.arange(len(lines))
    shares = None
    if any(":" in text for text in clock.shapes.texts):
        start = 12
        for own in (rows[clock.is_filled], rows[~clock.is_filled]):
            if len(own) and re.fullmatch(r"([- \d]{3}\.\d\d)+\s*", lines.text(own[0])[start:]):
                widths[own] = 6
        rows, times, shares = _within_days(times, clock, file)
    count = -(-(len(lines.text(0).rstrip()) - start) // widths[0])
    require_few_values(file, len(rows), count)
    meanings = _KINDS[kind]
    sites = re.findall(r"[^\s,]+", re.sub(r"(?i)^\s*stations?", "", head[0]))
    if len(sites) * len(meanings) != count:
        sites = [f"{kind} {number + 1}" for number in range(-(-count // len(meanings)))]
    columns = []
    for at in range(count):
        cells = _field(lines, start + widths * at, widths, file)[rows]
        column = _column(meanings[at % len(meanings)], sites[at // len(meanings)], cells, times)
        columns.append(replace(column, scale=shares))
    return columns


def _within_days(days: Times, clock: Texts, file: str) -> tuple[np.ndarray, Times, np.ndarray]:
    """The line of each step, its time, and its share of that line's value.

    A dry day may have one line, with no clock. SWAT takes the steps of any other day in order,
    whether their clocks give their starts or their ends.
    """
    seconds = read_clock(clock, file).seconds
    require_dates(~np.isnan(seconds), clock, file)
    spans = np.diff(seconds[clock.is_filled])
    step_s = int(spans[spans > 0].min(initial=DAY))
    repeats = np.where(clock.is_filled, 1, _DAY // step_s)
    require_few_values(file, int(repeats.sum()), 1)
    rows = np.repeat(np.arange(len(clock)), repeats)
    places, counts = _places_in_days(days.seconds[rows])
    is_in_order = (counts == _DAY // step_s) | ~clock.is_filled[rows]
    into_day = np.where(is_in_order, places * step_s, seconds[rows]).astype(np.int64)
    return rows, Times(days.seconds[rows] + into_day, days.lines[rows]), 1 / repeats[rows]


def _field(lines: Texts, starts: np.ndarray, widths: np.ndarray, file: str) -> Texts:
    """Fortran puts a point into a number that has none, which its writer may not have meant."""
    starts = np.minimum(lines.starts + starts, lines.ends)
    padded = replace(lines, starts=starts, ends=np.minimum(starts + widths, lines.ends))
    cells = fixed_width(padded, 0, widths.max())
    numbers = _whole_parts(cells)
    is_bare = cells.shapes.each(lambda text: bool(re.fullmatch(r"-?\d+", text)))
    is_bare &= (numbers != 0) & (numbers > _HIGHEST_CODE)
    if is_bare.any():
        raise InputError(
            "Line {line} of '{file}': '{text}' has no decimal point, so SWAT would take its last "
            "digits as decimals. Write the point.",
            line=cells.lines[is_bare.argmax()],
            file=file,
            text=cells.text(int(is_bare.argmax())),
        )
    return cells


def swat_plus(document: Document, options: Options, feedback: Feedback) -> list[Column] | None:
    """One station: a year, a day and the values. With steps in a day, also month, day and step."""
    head, file = document.first_lines(4), document.name
    if len(head) < 4:
        return None
    has_gauge = re.fullmatch(r"\s*\d{1,3}[\s,]+\d+([\s,]+-?[\d.]+){3}\s*", head[2])
    if not (re.match(r"(?i)\s*nbyr[\s,]+tstep", head[1]) or (has_gauge and _kind(file, "", True))):
        return None
    kind = _kind(file, head[0])
    rows = split(document.text, "," if "," in head[3] else " ")[3:]
    if not kind:
        raise InputError(
            "'{file}' does not say what it holds. End its name with one of: {kinds}.",
            file=file,
            kinds=", ".join(f".{one}" for one in _KINDS),
        )
    times = _from_days_of_year(rows.column(0), rows.column(1), file)
    meanings = _KINDS[kind]
    first = 2
    places, counts = _places_in_days(times.seconds)
    if len(rows) and rows.counts[0] > first + len(meanings) and counts.max() > 1:
        _require_whole_days(times, counts, file)
        first = int(rows.counts[0]) - len(meanings)
        times = replace(times, seconds=times.seconds + places * _DAY // counts.max())
    site = PurePath(file).stem
    return [_column(one, site, rows.column(first + at), times) for at, one in enumerate(meanings)]


def _places_in_days(days: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each row: its place in its run of equal days, and the length of that run."""
    starts = np.flatnonzero(np.diff(days, prepend=days[:1] - 1))
    counts = np.diff(starts, append=len(days))
    return np.arange(len(days)) - np.repeat(starts, counts), np.repeat(counts, counts)


def _require_whole_days(times: Times, counts: np.ndarray, file: str) -> None:
    """Only their order dates the steps of a day, so none but the last day may lack any."""
    is_short = (counts < counts.max()) & (times.seconds != times.seconds[-1])
    if is_short.any():
        raise InputError(
            "The day on line {line} of '{file}' has {count} steps, and others have {most}. Give "
            "every step a line, with -99 if it is missing.",
            line=times.lines[is_short.argmax()],
            file=file,
            count=counts[is_short.argmax()],
            most=counts.max(),
        )


def swat_table(document: Document, options: Options, feedback: Feedback) -> list[Column] | None:
    """The first day, and the minutes of a step if that is shorter; then values with no dates."""
    head = document.first_lines(2)
    opening = len(head) > 1 and re.fullmatch(r"(\d{8})(?:[\s,]+(\d{1,4}))?[\s,]*", head[0].strip())
    if not opening or not re.fullmatch(r"-?[\d.]{1,7}\d*(,\s*-?[\d.]+)?\s*", head[1].strip()):
        return None
    if re.match(r"\d{8}\b", head[1].strip()):  # a date on every line
        return None
    rows = split(document.text, ",")[1:]
    first_line = fixed_width(lines_of(document.text)[:1], 0, 8)
    day = read_stamps(first_line, "year-first", document.name, feedback)[0][0]
    step_s = int(opening[2] or 0) * MINUTE or DAY
    # A blank line is a step too.
    times = Times((day * DAY + (rows.lines - rows.lines[0]) * step_s).astype(np.int64), rows.lines)
    kind = "tmp" if rows.counts[0] == 2 else _kind(document.name, "")
    meanings = _KINDS[kind][: rows.counts[0]] if kind else (("value", "", ""),)
    site = PurePath(document.name).stem
    return [_column(one, site, rows.column(at), times) for at, one in enumerate(meanings)]


def _kind(file: str, title: str, by_suffix: bool = False) -> str:
    suffix = PurePath(file).suffix.lower()[1:]
    if suffix in _SUFFIXES or by_suffix:
        return _SUFFIXES.get(suffix, "")
    found = [kind for kind, names in _NAMED.items() if re.search(names, f"{file} {title}".lower())]
    return found[0] if len(found) == 1 else ""


def _from_days_of_year(years: Texts, days: Texts, file: str) -> Times:
    found = day_numbers_in_year(whole_numbers(years), whole_numbers(days))
    return daily_times(found, Texts(years.data, years.starts, days.ends, years.lines), file)


def _column(meaning: Meaning, site: str, cells: Texts, times: Times) -> Column:
    flags = (_whole_parts(cells) <= _HIGHEST_CODE) * np.uint32(Flag.MISSING_CODE)
    return Column(heading_for(meaning[0], meaning, site=site), cells, times, None, flags, (-99,))


def _whole_parts(cells: Texts) -> np.ndarray:
    """With their signs. 0 for what is no plain number."""
    matches = [re.fullmatch(r"(-?)(\d+)(\.\d*)?", text) for text in cells.shapes.texts]
    numbers = cells.number_in([match.span(2) if match else (0, 0) for match in matches])
    return numbers * cells.shapes.spread([-1 if match and match[1] else 1 for match in matches])
