"""NOAA's CSV downloads: Climate Data Online's daily summaries, and Local Climatological Data.

Neither names its units, which the user chose when ordering. But each system is printed with its
own number of decimals, and that is what is read here. Where it proves nothing, UNIT is asked for.
"""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from ....constants import DAY, HOUR
from ....feedback import Feedback
from ....flags import Flag
from ....read_options import Options
from ....repair.readings import Times
from ..columns import Column
from ..delimited import Table
from ..layouts import by_keys
from ..texts import Texts
from ..times import read_times
from .common import heading_for
from .ghcn import ELEMENTS, MISSING, measurement_flag, with_several_days

_US = {"0.1mm": "in", "0.1degC": "degF", "0.1m/s": "mph", "hPa": "inHg"}
_METRIC = {"0.1mm": "mm", "0.1degC": "degC", "0.1m/s": "m/s"}
_UNKNOWN = dict.fromkeys(_US, "")
_LCD = {  # in the units that stand for their kind above
    "Precipitation": ("precipitation", "0.1mm"),
    "DryBulbTemperature": ("temperature", "0.1degC"),
    "DewPointTemperature": ("dew_point", "0.1degC"),
    "RelativeHumidity": ("humidity", "%"),
    "WindSpeed": ("wind", "0.1m/s"),
    "StationPressure": ("pressure", "hPa"),
}
_ROUTINE_REPORTS = ("FM-15", "SAO", "SY-MT", "SY-SA", "AUTO")
_ENOUGH_DECIMALS = 8  # so many inches that all end in a zero would be a 1 in 10^8 chance


def climate_data_online(table: Table, options: Options, feedback: Feedback) -> list[Column] | None:
    station = table.find("station")
    if station is None or table.find("date") is None or table.find("|".join(ELEMENTS)) is None:
        return None
    if not table.column(station).mostly(r"(GHCND:)?[A-Z]{2}\w{9}"):
        return None
    system = _unit_system(table, "prcp", "tmax|tmin|tavg", options, feedback)
    times, used = read_times(table, options.date_order, feedback)
    columns = []
    for position, header in enumerate(table.names):
        if re.fullmatch(r"\w{4}", header) and position not in used and header.upper() != "NAME":
            name, quantity, unit = ELEMENTS.get(header.upper(), ("", "", ""))
            heading = heading_for(
                header, (name, quantity, system.get(unit, unit)) if name else None
            )
            heading = replace(heading, is_spare=heading.is_spare or name == "TOBS")
            marks = table.find(f"{header}_attributes")
            flags = None if marks is None else table.column(marks).distinct.each(_flags, np.uint32)
            columns.append(Column(heading, table.column(position), times, table, flags, MISSING))
    return with_several_days(by_keys(columns, {"site": table.column(station)}, table.file))


def local_climatological_data(
    table: Table, options: Options, feedback: Feedback
) -> list[Column] | None:
    """The routine report of each hour. Special reports repeat its rain, and summaries add it up."""
    report, station = table.find("report_?type?"), table.find("station")
    if report is None or station is None or table.find(f"(hourly|daily)({'|'.join(_LCD)})") is None:
        return None
    system = _unit_system(table, r"\w+lyprecipitation", r"hourly\w+temperature", options, feedback)
    if system is _UNKNOWN and table.column(station).mostly(r"[A-Z\d]\d{10}"):
        system = _US  # version 1, with these numbers, has no other
    times = read_times(table, options.date_order, feedback)[0]
    kinds = table.column(report).distinct.each(str.upper)
    sites = table.column(station)
    # The report at 00:52 closes the hour that began at about 00:00.
    hours = (times.seconds - 1) // int(HOUR) * int(HOUR)
    routine = np.flatnonzero(np.isin(kinds, _ROUTINE_REPORTS))
    routine = routine[np.argsort(times.seconds[routine], kind="stable")]
    places = pd.DataFrame({"site": sites.distinct.of_cell[routine], "hour": hours[routine]})
    hourly = routine[~places.duplicated(keep="last")]
    daily = np.flatnonzero(kinds == "SOD")
    columns = []
    for span, rows, starts in (
        ("hourly", hourly, hours),
        ("daily", daily, times.seconds // int(DAY) * int(DAY)),
    ):
        own = table.only(rows)
        own_times = Times(starts[rows], times.lines[rows])
        found = []
        for ending, (quantity, unit) in _LCD.items() if len(rows) else ():
            for position, header in enumerate(table.names):
                if re.fullmatch(rf"{span}(average|m..imum)?{ending}", header, re.IGNORECASE):
                    is_spare = span == "daily" and len(hourly) > 0
                    meaning = header, quantity, system.get(unit, unit)
                    heading = heading_for(header, meaning, is_spare=is_spare)
                    cells, flags = _without_doubles(own.column(position))
                    found.append(Column(heading, cells, own_times, own, flags))
        columns += by_keys(found, {"site": own.column(station)}, table.file)
    return columns


def _without_doubles(cells: Texts) -> tuple[Texts, np.ndarray]:
    """Version 1 sometimes prints two amounts as one, such as 0.020.01s, and neither is sure."""
    is_double = cells.shapes.each(lambda text: bool(re.fullmatch(r"(\d\.\d\ds?){2,}", text)), bool)
    blanked = replace(cells, ends=np.where(is_double, cells.starts, cells.ends))
    return blanked, is_double * np.uint32(Flag.REJECTED)


def _flags(attributes: str) -> int:
    measurement, quality, *_ = [*attributes.split(","), ""]
    return measurement_flag(measurement.strip()) | (Flag.REJECTED if quality.strip() else 0)


def _unit_system(
    table: Table, rain: str, temperature: str, options: Options, feedback: Feedback
) -> dict[str, str]:
    """Inches have two decimals and millimetres one; Fahrenheit has none and Celsius one."""

    def count(pattern: str, text: str) -> int:
        positions = [at for at, name in enumerate(table.names) if re.fullmatch(pattern, name, re.I)]
        kinds = (table.column(position).distinct for position in positions)
        return sum(bool(re.fullmatch(text, one)) for own in kinds for one in own.texts)

    has_hundredths = count(rain, r"\d*[.,]\d[1-9]s?") > 0
    has_tenths_of_degrees = count(temperature, r"-?\d*[.,][1-9]0*s?") > 0
    has_only_tenths = not has_hundredths and count(rain, r"\d*[.,][1-9]s?") >= _ENOUGH_DECIMALS
    if has_hundredths == (has_tenths_of_degrees or has_only_tenths):
        return _UNKNOWN
    system = _US if has_hundredths else _METRIC
    if not options.unit:
        feedback.warn(
            "'{file}' does not name its units. Its decimals are those that NOAA prints for "
            "{depth} and {degrees}. If it has been converted, set UNIT.",
            file=table.file,
            depth=system["0.1mm"],
            degrees=system["0.1degC"],
        )
    return system
