"""SWAT's weather files: the fixed widths of 2012, those of SWAT+, and the editors' own lists."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import PurePath

import numpy as np

from ....constants import DAY, MINUTE
from ....feedback import Feedback
from ....messages import InputError
from ....read_options import Options
from ....repair.readings import Times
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
_MISSING = (-99.0,)


def swat_2012(document: Document, options: Options, feedback: Feedback) -> list[Column] | None:
    """A year and a day in 4 and 3 digits, then values of 5 characters (6 or 8 in some files)."""
    head = document.first_lines(5)
    has_places = [line.lower()[:3] for line in head[1:4]] == ["lat", "lon", "ele"]
    above = 4 if has_places else 1
    kind = _kind(document.name, head[0] if head else "", by_suffix=not has_places)
    if not kind or len(head) <= above or not re.match(r"\d{4}[ \d]{3}[- \d]", head[above]):
        return None
    lines = lines_of(document.text)[above:]
    times = _from_days_of_year(fixed_width(lines, 0, 4), fixed_width(lines, 4, 3), document.name)
    start, width = 7, 8 if kind in ("slr", "hmd", "wnd") else 5
    if head[above][9:10] == ":":
        start, clock = 12, fixed_width(lines, 7, 5)
        width = 6 if re.fullmatch(r"([- \d]{3}\.\d\d)+\s*", head[above][start:]) else width
        seconds = read_clock(clock, document.name).seconds
        require_dates(~np.isnan(seconds), clock, document.name)
        times = replace(times, seconds=times.seconds + seconds.astype(np.int64))
    count = -(-(len(head[above].rstrip()) - start) // width)
    cells = [fixed_width(lines, start + width * at, width) for at in range(count)]
    meanings = _KINDS[kind]
    sites = re.findall(r"[^\s,]+", re.sub(r"(?i)^\s*stations?", "", head[0]))
    if len(sites) * len(meanings) != count:
        sites = [f"{kind} {number + 1}" for number in range(-(-count // len(meanings)))]
    return [
        _column(meanings[at % len(meanings)], sites[at // len(meanings)], one, times)
        for at, one in enumerate(cells)
    ]


def swat_plus(document: Document, options: Options, feedback: Feedback) -> list[Column] | None:
    """One station: a year, a day and the values. With steps in a day, also month, day and step."""
    head = document.first_lines(4)
    if len(head) < 4 or not re.match(r"(?i)\s*nbyr\s+tstep", head[1]):
        return None
    kind, rows = _kind(document.name, head[0]), split(document.text, " ")[3:]
    if not kind:
        raise InputError(
            "'{file}' does not say what it holds. End its name with one of: {kinds}.",
            file=document.name,
            kinds=", ".join(f".{one}" for one in _KINDS),
        )
    times, meanings = (
        _from_days_of_year(rows.column(0), rows.column(1), document.name),
        _KINDS[kind],
    )
    first = int(rows.counts[0]) - len(meanings)
    if first > 2:  # the steps of a day are equal, and in order
        starts, counts = np.unique(times.seconds, return_index=True, return_counts=True)[1:]
        into_day = np.arange(len(rows)) - np.repeat(starts, counts)
        times = replace(times, seconds=times.seconds + into_day * int(DAY) // counts.max())
    site = PurePath(document.name).stem
    return [_column(one, site, rows.column(first + at), times) for at, one in enumerate(meanings)]


def swat_table(document: Document, options: Options, feedback: Feedback) -> list[Column] | None:
    """The first day, and the minutes of a step if that is shorter; then values with no dates."""
    head = document.first_lines(2)
    opening = len(head) > 1 and re.fullmatch(r"(\d{8})(?:[\s,]+(\d{1,4}))?[\s,]*", head[0].strip())
    if not opening or not re.fullmatch(r"-?[\d.]{1,7}\d*(,\s*-?[\d.]+)?\s*", head[1].strip()):
        return None
    if re.match(r"\d{8}\b", head[1].strip()):  # a date on every line
        return None
    rows, first_line = split(document.text, ",")[1:], fixed_width(lines_of(document.text)[:1], 0, 8)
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
    if suffix in _KINDS or by_suffix:
        return suffix if suffix in _KINDS else ""
    found = [kind for kind, names in _NAMED.items() if re.search(names, f"{file} {title}".lower())]
    return found[0] if len(found) == 1 else ""


def _from_days_of_year(years: Texts, days: Texts, file: str) -> Times:
    found = day_numbers_in_year(whole_numbers(years), whole_numbers(days))
    return daily_times(found, Texts(years.data, years.starts, days.ends, years.lines), file)


def _column(meaning: Meaning, site: str, cells: Texts, times: Times) -> Column:
    return Column(heading_for(meaning[0], meaning, site=site), cells, times, codes=_MISSING)
