"""The daily files of MOPEX and CAMELS, and of Daymet, from which CAMELS takes its weather."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ....constants import DAY
from ....feedback import Feedback
from ....flags import Flag
from ....read_options import Options
from ..columns import Column
from ..delimited import Table
from ..document import Document
from ..layouts import table_columns
from ..splitting import fixed_width, lines_of, split
from ..texts import Texts
from .common import dates_from, first_data_line, heading_for

_MOPEX = (
    ("precipitation", "precipitation", "mm"),
    ("evaporation", "evaporation", "mm"),
    ("discharge", "runoff", "mm"),
    ("tmax", "temperature", "degC"),
    ("tmin", "temperature", "degC"),
)
_CAMELS = {
    5: ("prcp", "precipitation", "mm"),
    6: ("srad", "radiation", "W/m2"),
    8: ("tmax", "temperature", "degC"),
    9: ("tmin", "temperature", "degC"),
    10: ("vp", "vapour_pressure", "Pa"),
}
_CAMELS_HEADER = (
    r"(?i)(year\s+mnth\s+day\s+hr\s+)?dayl\(s\)\s+prcp\(mm/day\)\s+srad\(W/m2\)\s+swe.*"
)


def mopex(document: Document, options: Options, feedback: Feedback) -> list[Column] | None:
    """Fixed widths: 4, 2 and 2 for the date, then five values of 10."""
    found = first_data_line(document, r"\d{4}[ \d]\d[ \d]\d([- \d]{5}\.\d{4}){5}\s*")
    if found is None:
        return None
    lines = lines_of(document.text)[found[0] :]
    parts = (fixed_width(lines, start, width) for start, width in ((0, 4), (4, 2), (6, 2)))
    times = dates_from(next(parts), next(parts), next(parts), document.name)
    return [
        Column(heading_for(one[0], one), fixed_width(lines, 8 + 10 * at, 10), times, codes=(-99,))
        for at, one in enumerate(_MOPEX)
    ]


def camels_flow(document: Document, options: Options, feedback: Feedback) -> list[Column] | None:
    """Gauge, year, month, day, ft3/s and the USGS qualifier. What is negative is missing."""
    line = (
        r"\s*\d{7,15}(?P<gap>[\s,;])\s*\d{4}([\s,;]+\d\d?){2}[\s,;]+-?[\d.]+[\s,;]+[A-Za-z]\S*\s*"
    )
    found = first_data_line(document, line)
    # With a header, it is anybody's table of a station, a date, a value and a flag.
    if found is None or any(
        re.search(r"(?i)\by(ea)?r\b", one) for one in document.first_lines(found[0])
    ):
        return None
    rows = split(document.text, found[1]["gap"])[found[0] :]
    gauge, year, month, day, flow, qualifier = map(rows.column, range(6))
    flags = qualifier.distinct.each(lambda text: Flag.ESTIMATED * ("e" in text.lower()), np.uint32)
    flags[flow.shapes.each(lambda text: text.startswith("-"))] = Flag.MISSING_CODE
    heading = heading_for("discharge", ("discharge", "discharge", "ft3/s"), site=gauge.text(0))
    return [Column(heading, flow, dates_from(year, month, day, document.name), None, flags, ())]


def camels_forcing(document: Document, options: Options, feedback: Feedback) -> list[Column] | None:
    """Below the latitude, the height and the area. Its radiation is the mean of the daylight."""
    headers = [re.fullmatch(_CAMELS_HEADER, line.strip()) for line in document.first_lines(4)]
    if not any(headers):
        return None
    rows = split(document.text, " ")[[bool(one) for one in headers].index(True) + 1 :]
    times = dates_from(rows.column(0), rows.column(1), rows.column(2), document.name)
    columns = [
        Column(heading_for(one[0], one), rows.column(at), times, codes=(-999,))
        for at, one in _CAMELS.items()
    ]
    return _over_whole_days(columns, rows.column(4))


def daymet(table: Table, options: Options, feedback: Feedback) -> list[Column] | None:
    """An ordinary table, but that its radiation too is the mean of the daylight."""
    lengths = table.find(r"dayl\b.*")
    if lengths is None:
        return None
    return _over_whole_days(table_columns(table, options, feedback), table.column(lengths))


def _over_whole_days(columns: list[Column], lengths: Texts) -> list[Column]:
    daylight_s = lengths.number_in([(0, len(one.split(".")[0])) for one in lengths.shapes.texts])
    return [
        replace(one, scale=daylight_s / DAY)
        if one.heading.name == "srad" and len(one.cells) == len(lengths)
        else one
        for one in columns
    ]
