"""NOAA's Global Historical Climatology Network, daily: fixed-width .dly files, and lists."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....feedback import Feedback
from ....flags import Flag
from ....read_options import Options
from ..columns import Column
from ..delimited import read_table
from ..document import Document
from ..layouts import by_keys, days_of_months
from ..splitting import fixed_width, lines_of
from ..texts import Texts, whole_numbers
from ..times import read_times
from .common import Meaning, first_data_line, heading_for

MISSING = (-9999.0,)
ELEMENTS: dict[str, Meaning] = {
    "PRCP": ("PRCP", "precipitation", "0.1mm"),
    "TAVG": ("TAVG", "temperature", "0.1degC"),
    "TMAX": ("TMAX", "temperature", "0.1degC"),
    "TMIN": ("TMIN", "temperature", "0.1degC"),
    "TOBS": ("TOBS", "temperature", "0.1degC"),
    "EVAP": ("EVAP", "pan_evaporation", "0.1mm"),
    "AWND": ("AWND", "wind", "0.1m/s"),
    "ADPT": ("ADPT", "dew_point", "0.1degC"),
    "RHAV": ("RHAV", "humidity", "%"),
    "TSUN": ("TSUN", "sunshine", "min"),
}
_SEVERAL_DAYS = {"PRCP": ("MDPR", "DAPR"), "EVAP": ("MDEV", "DAEV")}  # the total, and its days
_MEASUREMENT_FLAGS = {"T": Flag.TRACE, "P": Flag.PRESUMED_ZERO}
_STATION = r"[A-Za-z]{2}\w{9}"


def ghcn_daily(document: Document, options: Options, feedback: Feedback) -> list[Column] | None:
    """A line is a month of one element: 31 values of five digits, each with three flags."""
    found = first_data_line(document, rf"{_STATION}\d{{6}}\w{{4}}([- \d]{{4}}\d...){{27}}.*")
    if found is None:
        return None
    lines = lines_of(document.text)[found[0] :]
    shown = fixed_width(lines, 11, 6)
    year, month = np.divmod(whole_numbers(shown), 100)

    def by_day(start: int, width: int) -> tuple[np.ndarray, ...]:
        cells = [fixed_width(lines, start + 8 * day, width) for day in range(31)]
        return days_of_months(year, month, cells, shown, document.name)

    rows, times, values = by_day(21, 5)
    flags = flags_of(by_day(26, 1)[2], by_day(27, 1)[2])
    column = Column(heading_for("", ("", "", "")), values, times, flags=flags, codes=MISSING)
    keys = {"site": fixed_width(lines, 0, 11)[rows], "variable": fixed_width(lines, 17, 4)[rows]}
    return _elements(by_keys([column], keys, document.name))


def ghcn_list(document: Document, options: Options, feedback: Feedback) -> list[Column] | None:
    """A line is one value: station, date, element, value and flags."""
    if not first_data_line(document, rf"{_STATION}([,;\t])\d{{8}}\1[A-Z]\w{{3}}\1-?\d+\1.*"):
        return None
    table = read_table(document, feedback)
    times = read_times(table, options.date_order, feedback)[0]
    flags = flags_of(table.column(4), table.column(5))
    column = Column(heading_for("", ("", "", "")), table.column(3), times, None, flags, MISSING)
    keys = {"site": table.column(0), "variable": table.column(2)}
    return _elements(by_keys([column], keys, document.name))


def flags_of(measurement: Texts, quality: Texts) -> np.ndarray:
    flags = measurement.distinct.each(measurement_flag, np.uint32)
    return flags | np.where(quality.is_filled, Flag.REJECTED, 0).astype(np.uint32)


def measurement_flag(letter: str) -> int:
    return _MEASUREMENT_FLAGS.get(letter.upper(), 0)


def with_several_days(columns: list[Column]) -> list[Column]:
    """A total of several days is an element of its own. Here it joins the daily totals."""
    by_element = {(one.heading.site, one.header.upper()): one for one in columns}
    joined = []
    for (site, element), column in by_element.items():
        total, days = (by_element.get((site, one)) for one in _SEVERAL_DAYS.get(element, "--"))
        joined.append(column if total is None else _joined(column, total, days))
    return joined


def _elements(columns: list[Column]) -> list[Column]:
    named = []
    for column in columns:
        element = column.header.upper()
        heading = heading_for(element, ELEMENTS.get(element), site=column.heading.site)
        is_spare = heading.is_spare or element == "TOBS"  # that of the hour of reading
        named.append(replace(column, heading=replace(heading, is_spare=is_spare)))
    return with_several_days(named)


def _joined(daily: Column, total: Column, days: Column | None) -> Column:
    def has_value(column: Column) -> np.ndarray:
        return column.cells.shapes.each(lambda text: text[:1].isdigit())

    def flags(column: Column) -> np.ndarray:
        return np.zeros(len(column.cells), np.uint32) if column.flags is None else column.flags

    new = np.flatnonzero(has_value(total))
    kept = np.flatnonzero(~np.isin(daily.times.seconds, total.times.seconds[new]))
    lengths = {} if days is None else dict(zip(days.times.seconds, whole_numbers(days.cells)))

    def both(of_daily: np.ndarray, of_total: np.ndarray) -> np.ndarray:
        return np.concatenate([of_daily[kept], of_total[new]])

    lines = both(daily.cells.lines, total.cells.lines)
    starts = both(daily.cells.starts, total.cells.starts)
    ends = both(daily.cells.ends, total.cells.ends)
    covered = np.array([lengths.get(time, np.nan) for time in total.times.seconds])
    return replace(
        daily,
        cells=Texts(daily.cells.data, starts, ends, lines),
        times=replace(
            daily.times, seconds=both(daily.times.seconds, total.times.seconds), lines=lines
        ),
        flags=both(flags(daily), flags(total) | np.uint32(Flag.SHARED_TOTAL | Flag.TOTAL_ENDS)),
        days=both(np.ones(len(daily.cells)), covered),
    )
