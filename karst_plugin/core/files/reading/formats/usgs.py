"""The tab-separated RDB files of the US Geological Survey: daily and instantaneous values."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ....feedback import Feedback
from ....flags import Flag
from ....messages import InputError
from ....read_options import Options
from ..columns import Column, Heading
from ..delimited import Table
from ..document import Document
from ..layouts import by_keys
from ..splitting import split
from ..times import read_times
from .common import Meaning, heading_for

_PARAMETERS: dict[str, Meaning] = {
    "00060": ("discharge", "discharge", "ft3/s"),
    "00061": ("discharge", "discharge", "ft3/s"),
    "72137": ("tidally filtered discharge", "discharge", "ft3/s"),
    "30208": ("discharge", "discharge", "m3/s"),
    "00065": ("gage height", "level", "ft"),
    "30207": ("gage height", "level", "m"),
    "62610": ("groundwater level", "level", "ft"),
    "62611": ("groundwater level", "level", "ft"),
    "63160": ("stream level", "level", "ft"),
    "00045": ("precipitation", "precipitation", "in"),
    "00020": ("air temperature", "temperature", "degC"),
    "00021": ("air temperature", "temperature", "degF"),
    "00010": ("water temperature", "water_temperature", "degC"),
    "00011": ("water temperature", "water_temperature", "degF"),
    "00035": ("wind speed", "wind", "mph"),
    "00052": ("relative humidity", "humidity", "%"),
    "00095": ("specific conductance", "conductivity", "uS/cm"),
    "00300": ("dissolved oxygen", "concentration", "mg/L"),
}
_STATISTICS = {"00001": " max", "00002": " min", "00008": " median"}
# The series is numbered 02 in older files and 149045 in newer; R's dataRetrieval writes X.
_VALUES = re.compile(r"(?:\w+?_)??(?P<parameter>\d{5})(?:_(?P<statistic>000\d\d))?")
_NAMES = re.compile(rb'(?im)^[ "]*agency_cd[ "]*([\t,;|]).*$')
_QUALIFIERS = {"e": Flag.ESTIMATED, "~": Flag.ESTIMATED, "p": Flag.PROVISIONAL}
_QUALIFIERS |= dict.fromkeys("<>hl", Flag.SUSPECT)


def usgs_rdb(document: Document, options: Options, feedback: Feedback) -> list[Column] | None:
    """A file of several sites repeats its header, with other columns each time."""
    header = _NAMES.search(document.head)
    if header is None or not re.search(rb"\d{5}", header[0]):
        return None
    separator = header[1].decode()
    rows = split(document.text, separator)
    rows = rows[~rows.is_comment]
    first_cells = rows.column(0).distinct
    starts = np.flatnonzero(first_cells.each(lambda text: text.lower() == "agency_cd"))
    is_data = ~first_cells.each(lambda text: bool(re.fullmatch(r"(?i)agency_cd|\d+s", text)))
    columns = []
    for start, end in zip(starts, [*starts[1:], len(rows)]):
        names = rows.cells(start)
        own = rows[start:end][is_data[start:end]]
        if len(own):
            table = Table(document.name, names, [""] * len(names), own, separator)
            columns += _site_columns(table, options, feedback)
    if not columns:
        raise InputError("'{file}' has no values. Ask for another period.", file=document.name)
    return columns


def _site_columns(table: Table, options: Options, feedback: Feedback) -> list[Column]:
    times = read_times(table, options.date_order, feedback)[0]
    columns = []
    for position, header in enumerate(table.names):
        if parts := _VALUES.fullmatch(header):
            column = Column(_heading(parts), table.column(position), times, table, codes=(-999999,))
            marks = table.find(f"{header}_cd")
            if marks is not None:
                column = replace(column, flags=table.column(marks).distinct.each(_flags, np.uint32))
            columns.append(column)
    site = table.find("site_no")
    return by_keys(columns, {} if site is None else {"site": table.column(site)}, table.file)


def _heading(parts: re.Match[str]) -> Heading:
    heading = heading_for(parts[0], _PARAMETERS.get(parts["parameter"]))
    name = heading.name + _STATISTICS.get(parts["statistic"], "")
    return replace(heading, name=name, is_spare=heading.is_spare or name.endswith("median"))


def _flags(qualifiers: str) -> int:
    return sum({_QUALIFIERS.get(one, 0) for one in re.split(r"[\s:,]+", qualifiers.lower())})
