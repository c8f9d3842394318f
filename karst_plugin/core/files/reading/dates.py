"""Columns of dates and times of day, with one order of day and month for a whole column."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import date
from typing import Optional

import numpy as np

from ...constants import DAY, HOUR, MINUTE
from ...feedback import Feedback
from ...messages import InputError
from ...quantities import words_in
from .texts import Texts

# English, German, French, Spanish, Italian, Portuguese and Dutch, by their first letters.
_MONTHS = ("jan|ene|gen", "fe[bv]", "ma[ra]|mrz|mrt", "a[pvb]r", "ma[yig]|mei", "jun|juin|giu",
           "jul|juil|lug", "aug|aou|ago", "se[pt]", "o[cktu]t", "nov", "de[cz]|dic")  # fmt: skip
_NAME = r"[^\W\d_]{3,10}"
_JOINT = r"(?:st|nd|rd|th|er)?(?:\sde\s|[-/.,_\s年月]{1,3})"
_TIME = (
    r"(?P<hour>\d{1,2})(?:[:h.]?(?P<minute>\d\d)(?:[:.]?(?P<second>\d\d)(?:[.,](?P<tenth>\d)\d*)?)?)?"
    r"h?\s{0,4}(?:(?P<half>[ap])\.?\s?m\.?)?\s{0,4}(?P<zone>[a-z]{1,5})?"
    r"\s{0,4}(?:(?P<sign>[-+−])(?P<east_h>\d\d?)(?::?(?P<east_min>\d\d))?)?"
)
_STAMPS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"(?:{_NAME}\.?,?\s)??(?P<a>\d{{1,4}}|{_NAME}){_JOINT}(?P<b>\d{{1,2}}|{_NAME}){_JOINT}"
        rf"(?P<c>\d{{1,4}})[.日]?(?:(?:[t\s,_:-]+|\sat\s){_TIME})?",
        rf"(?P<a>(?:18[5-9]|19\d|2[012]\d)\d)(?P<b>\d\d)(?P<c>\d\d)"
        rf"(?:\.0+|[t\s:_-]?{_TIME})?",
        rf"(?P<a>(?:1[89]|2[012])\d\d)[-/](?P<b>\d\d)(?P<c>)(?:(?!){_TIME})?",  # a month
        rf"(?P<a>\d{{1,2}})(?P<b>{_NAME})(?P<c>\d{{2}}|\d{{4}})(?:[t\s:]{_TIME})?",
    )
]
CLOCK = re.compile(_TIME, re.IGNORECASE)
DATE_NAME = re.compile(r"\b(date\w*|datum|fecha|data|time\w*|zeit\w*|day|unix|epoch)\b")
HALF_DAY = re.compile(r"[ap]\.?m\.?", re.IGNORECASE)
_POSITIONS = {"day-first": "cba", "month-first": "cab", "year-first": "abc"}  # year, month, day
_CENTURY_PIVOT = 69  # as POSIX: 68 is 2068 and 69 is 1969
_FIRST_YEAR, _LAST_YEAR = 1700, 2250
_MONTH_STARTS = (
    np.arange(f"{_FIRST_YEAR}-01", f"{_LAST_YEAR + 1}-02", dtype="M8[M]").astype("M8[D]").view("i8")
)
Matches = list[Optional[re.Match[str]]]  # one for each shape


@dataclass(frozen=True)
class Clock:
    """For each row, NaN where it cannot be read or is not stated."""

    seconds: np.ndarray  # since midnight
    offset_s: np.ndarray | None = None  # east of UTC, where a number says so
    zones: np.ndarray | None = None  # codes such as EST, or ""


def stamp_match(text: str) -> re.Match[str] | None:
    """Whether a text has the form of a date; it may still be the 30th of February."""
    matches = (pattern.fullmatch(text) for pattern in _STAMPS) if len(text) < 60 else ()
    return next((one for one in matches if one and _has_one_month(one)), None)


def _has_one_month(match: re.Match[str]) -> bool:
    names = [match[part] for part in "ab" if not match[part].isdigit()]
    return len(names) < 2 and all(month_named(name) for name in names)


def month_named(name: str) -> int:
    """0 if it is none."""
    words = words_in(name)
    return next((number for number, own in enumerate(_MONTHS, 1) if re.match(own, words)), 0)


def day_numbers(year: np.ndarray, month: np.ndarray, day: np.ndarray) -> np.ndarray:
    """Days since 1970, and NaN for a date that does not exist."""
    exists = (year >= _FIRST_YEAR) & (year <= _LAST_YEAR) & (month >= 1) & (month <= 12)
    months = np.where(exists, (year - _FIRST_YEAR) * 12 + month - 1, 0).astype(int)
    days = _MONTH_STARTS[months] + day - 1
    return np.where(exists & (day >= 1) & (days < _MONTH_STARTS[months + 1]), days, np.nan)


def day_numbers_in_year(year: np.ndarray, day: np.ndarray) -> np.ndarray:
    one = np.ones(len(year))
    days = day_numbers(year, one, one) + day - 1
    return np.where((day >= 1) & (days < day_numbers(year + 1, one, one)), days, np.nan)


def full_years(year: np.ndarray) -> np.ndarray:
    """Two-digit years with their century."""
    short = year < 100
    if not short.any():
        return year
    full = year + short * np.where(year < _CENTURY_PIVOT, 2000, 1900)
    crosses_pivot = (np.abs(np.diff(full)) > 90).any()
    if crosses_pivot or (short.all() and full.min() > date.today().year + 10):
        return np.where(short & (full > date.today().year), full - 100, full)  # before 1969
    return full


def read_stamps(
    cells: Texts, order: str, file: str, feedback: Feedback
) -> tuple[np.ndarray, Clock | None]:
    """The day of each cell, and its time of day if the column has any."""
    matches = [stamp_match(text) for text in cells.shapes.texts]
    require_dates(cells.shapes.spread([match is not None for match in matches]), cells, file)
    clock = _clock(cells, matches) if any(one and one["hour"] for one in matches) else None
    numbers = {part: _numbers(cells, matches, part) for part in "abc"}
    if not any(match and match["c"] for match in matches):
        numbers["c"] += 1
    forced = [_evident_order(match, order) for match in matches if match]
    orders = list(_POSITIONS) if "auto" in forced else forced[:1]
    readings = {
        name: _days(cells, matches, numbers, [name if one == "auto" else one for one in forced])
        for name in orders
    }
    valid = {name: days for name, days in readings.items() if not np.isnan(days).any()}
    if not valid:
        nearest = min(readings.values(), key=lambda days: np.isnan(days).sum())
        require_dates(~np.isnan(nearest), cells, file)
    name = _likely_order(valid, clock, cells, file)
    if len({name if one == "auto" else one for one in forced}) > 1:
        _require_steady(valid[name], cells, file)
    if name != "year-first":
        feedback.info("The dates of '{file}' are read {order}.", file=file, order=name)
    return valid[name], clock


def read_clock(cells: Texts, file: str) -> Clock:
    matches = [CLOCK.fullmatch(text) for text in cells.shapes.texts]
    readable = cells.shapes.spread([match is not None for match in matches])
    require_dates(readable | ~cells.is_filled, cells, file)  # midnight may have no time
    return _clock(cells, matches)


def require_dates(readable: np.ndarray, cells: Texts, file: str) -> None:
    if not readable.all():
        row = int(readable.argmin())
        raise InputError(
            "Line {line} of '{file}': '{text}' is not a date written like the others. Correct "
            "or delete the line.",
            line=cells.lines[row],
            file=file,
            text=cells.text(row)[:40],
        )


def _numbers(cells: Texts, matches: Matches, part: str) -> np.ndarray:
    """One part of every cell, with a month's name as its number, and 0 where there is none."""
    texts = [(match and match[part]) or "" for match in matches]
    if not any(texts):
        return np.zeros(len(cells))
    numbers = cells.number_in([match.span(part) if match else (0, 0) for match in matches])
    months = [month_named(text) if text.isalpha() else 0 for text in texts]
    return numbers + cells.shapes.spread(months) if any(months) else numbers


def _evident_order(match: re.Match[str], given: str) -> str:
    if not match["a"].isdigit():
        return "month-first"
    if len(match["a"]) == 4:
        return "year-first"
    if not match["b"].isdigit():
        return given if given == "year-first" else "day-first"
    return given


def _days(
    cells: Texts, matches: Matches, numbers: dict[str, np.ndarray], orders: list[str]
) -> np.ndarray:
    """With an order for each shape."""
    days = np.full(len(cells), np.nan)
    for order in set(orders):
        year_part = _POSITIONS[order][0]
        fits = [
            own == order and match is not None and len(match[year_part]) in (2, 4)
            for own, match in zip(orders, matches)
        ]
        rows = slice(None) if all(fits) else cells.shapes.spread(fits)
        year, month, day = (numbers[part][rows] for part in _POSITIONS[order])
        days[rows] = day_numbers(full_years(year), month, day)
    return days


def _likely_order(
    valid: dict[str, np.ndarray], clock: Clock | None, cells: Texts, file: str
) -> str:
    name, days = next(iter(valid.items()))
    if all((days == other).all() for other in valid.values()):
        return name
    # Read in the wrong order, a run of days leaps by months or years. But twelve days or fewer,
    # with no hours to join them, may just as well be the firsts of twelve months.
    runs = [name for name, days in valid.items() if _is_run_of_days(days)]
    has_hours = clock is not None and np.ptp(clock.seconds) > 0
    may_be_months = any(np.isin(days, _MONTH_STARTS).all() for days in valid.values())
    if len(runs) == 1 and (has_hours or (len(np.unique(days)) > 12 and not may_be_months)):
        return runs[0]
    raise InputError(
        "The dates in '{file}' are ambiguous: '{text}' on line {line} may have the day or "
        "the month first. Run Import series (karst:importseries) and set DATE_ORDER.",
        file=file,
        text=cells.text(-1),
        line=cells.lines[-1],
    )


def _require_steady(days: np.ndarray, cells: Texts, file: str) -> None:
    """A spreadsheet in another locale swaps day and month where it can, and respells those."""
    directions = np.sign(np.diff(days))
    if (directions > 0).any() and (directions < 0).any():
        row = int(np.argmax(directions == -directions[directions != 0][0])) + 1
        raise InputError(
            "The dates of '{file}' are written in two ways, and are out of order at '{text}' on "
            "line {line}. A spreadsheet may have swapped days and months: use the original file.",
            file=file,
            text=cells.text(row),
            line=cells.lines[row],
        )


def _is_run_of_days(days: np.ndarray) -> bool:
    leaps = np.abs(np.diff(days))
    return bool(np.count_nonzero(leaps == 1) >= np.count_nonzero(leaps > 1))


def _clock(cells: Texts, matches: Matches) -> Clock:
    def texts(part: str) -> list[str]:
        return [((match and match[part]) or "").upper() for match in matches]

    def numbers(part: str) -> np.ndarray:
        return _numbers(cells, matches, part)

    hour, minute, second = numbers("hour"), numbers("minute"), numbers("second")
    if any(texts("half")):
        half = cells.shapes.spread(texts("half"))
        hour = np.where(half == "", hour, hour % 12 + 12 * (half == "P"))
    seconds = HOUR * hour + MINUTE * minute + second
    if any(texts("tenth")):  # a spreadsheet writes 13:00 as 12:59:59.999
        seconds += numbers("tenth") >= 5
    seconds[(seconds > DAY) | (minute >= 60) | (second > 60)] = np.nan
    offsets = None
    if any(texts("sign")):
        signs = [{"": np.nan, "+": 1}.get(sign, -1) for sign in texts("sign")]
        offsets = (HOUR * numbers("east_h") + MINUTE * numbers("east_min")) * cells.shapes.spread(
            signs
        )
        lengths = (-offsets - seconds) % DAY
        if (offsets <= 0).all() and len(np.unique(offsets)) > (3 if np.ptp(lengths) else 1):
            offsets = None  # 13:00-14:00 is the step's start and end
    zones = cells.shapes.spread(texts("zone")) if any(texts("zone")) else None
    return Clock(seconds, offsets, zones)
