"""A column of values as a file has it, and what its header says."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ...quantities import quantity_named, words_in
from ...repair.readings import Times
from ...units import Unit, find_unit
from ..formula_marks import without_mark
from .delimited import Table
from .texts import Texts

_UNIT_MARKS = (
    r"(?P<name>.*?)\s*[\[(](?P<unit>[^\[\]()]*)[\])]",
    r"(?P<name>.+?)(?:,? in |[_, ]+)(?P<unit>[^_ ]+(?:[_ ][^_ ]+){2})",
    r"(?P<name>.+?)(?:,? in |[_, ]+)(?P<unit>[^_ ]+(?:_per_|[_ ])[^_ ]+)",
    r"(?P<name>.+?)(?:,? in |[_, ]+)(?P<unit>[^_ ]+)",
    r"(?P<name>[^,(]+?)(?:,? in |[ ,]+)(?P<unit>[^\s,]+)\s*[,(].*",  # a logger's "Rain, mm (S/N 1)"
)
_EXTREMES = {
    which: rf"\b(t|tas|te?mp|rh)?{which}(im\w+|te?mp\w*)?\b|^{code}$"
    rf"|^{word}$|{word} temp|temp\w* {word}"
    for which, code, word in (("min", "tn", "low"), ("max", "tx", "high"))
}
_SCALED = re.compile(r"(?i)tenths|hundredths|\b0[.,]0*1$|[x*] ?10+\b")


@dataclass(frozen=True)
class Heading:
    header: str  # as the user sees it
    name: str  # without its unit
    unit: Unit | None
    quantity: str  # its name, OTHER, or "" if nothing says
    site: str = ""  # where that is not the name
    is_spare: bool = False  # read only if it is asked for by name
    area_km2: float | None = None  # of the site

    @property
    def statistic(self) -> str:
        """Which extreme it holds: "min", "max", or "" for none."""
        words = words_in(self.name)
        found = [which for which, names in _EXTREMES.items() if re.search(names, words)]
        return found[0] if found else ""


@dataclass(frozen=True)
class Column:
    heading: Heading
    cells: Texts
    times: Times
    table: Table | None = None  # whose other columns may show the decimal mark
    flags: np.ndarray | None = None  # that the file gives each cell
    codes: tuple[float, ...] | None = None  # for missing values, where the format fixes them
    days: np.ndarray | None = None  # that each total covers, ending with its own
    scale: np.ndarray | None = None

    @property
    def header(self) -> str:
        return self.heading.header

    def part(self, rows: np.ndarray, times: Times, heading: Heading) -> Column:
        """Some of its rows, whose times it shares with the other columns of those rows."""
        flags, days = (None if one is None else one[rows] for one in (self.flags, self.days))
        cells = self.cells[rows]
        return replace(self, heading=heading, cells=cells, times=times, flags=flags, days=days)


def heading_of(header: str, below: str = "") -> Heading:
    """From a header such as "rain [mm]", and the cell below it, which may hold the unit."""
    text = without_mark(" ".join(header.split()))[:300]
    for pattern in _UNIT_MARKS:
        match = re.fullmatch(pattern, text)
        unit = match and find_unit(match["unit"])
        if match and unit and not _SCALED.search(match["name"]):
            name = match["name"] or text
            quantity = quantity_named(name, unit)
            # "Gauge C" is a site and "rain_min" a minimum, but "temp_c" has a unit.
            is_word = len(match["unit"]) == 1 or unit.standard == "h"
            if pattern is _UNIT_MARKS[0] or quantity or not is_word:
                return Heading(header, name, unit, quantity)
    unit = find_unit(below.strip("[]() "))
    if unit is None and len(text) > 1 and text.lower() != "min":
        unit = find_unit(text)
    return Heading(header, text, unit, quantity_named(text, unit))
