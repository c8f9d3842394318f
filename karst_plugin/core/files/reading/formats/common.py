"""What the formats share."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ....constants import DAY
from ....quantities import OTHER
from ....repair.readings import Times
from ....units import UNITS
from ..columns import Heading
from ..dates import day_numbers, require_dates
from ..document import Document
from ..texts import Texts, whole_numbers

Meaning = tuple[str, str, str]  # a column's name, its quantity and its unit


def heading_for(header: str, meaning: Meaning | None, **more: Any) -> Heading:
    if meaning is None:
        return Heading(header, header, None, OTHER, **{**more, "is_spare": True})
    name, quantity, unit = meaning
    return Heading(header, name, UNITS.get(unit), quantity, **more)


def first_data_line(document: Document, pattern: str) -> tuple[int, re.Match[str]] | None:
    """Among the lines that are not blank: the first that matches, if only titles precede it."""
    for number, line in enumerate(document.first_lines(6)):
        if match := re.fullmatch(pattern, line):
            return number, match
        if re.match(r"\s*\d", line):
            break
    return None


def dates_from(year: Texts, month: Texts, day: Texts, file: str) -> Times:
    days = day_numbers(*map(whole_numbers, (year, month, day)))
    return daily_times(days, Texts(year.data, year.starts, day.ends, year.lines), file)


def daily_times(days: np.ndarray, shown: Texts, file: str) -> Times:
    require_dates(~np.isnan(days), shown, file)
    return Times((days * DAY).astype(np.int64), shown.lines)
