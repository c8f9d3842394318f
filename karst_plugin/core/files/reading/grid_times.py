"""The time of each band of a grid."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd
import rasterio

from ...constants import DAY, HOUR, MINUTE
from ...messages import InputError
from ...read_options import Options
from ...repair.readings import Times
from ..band_texts import band_names
from .netcdf import attribute, numbers_in, variable

_SECONDS = {
    "d(ays?)?": DAY, "h(ours?|rs?)?": HOUR, "min(ute)?s?": MINUTE, "s(ec(ond)?s?)?": 1.0,
    "ms|milliseconds?": 1e-3, "us|microseconds?": 1e-6, "ns|nanoseconds?": 1e-9,
}  # fmt: skip
_SINCE = re.compile(
    r"(?i)(?P<unit>[a-z]+)\s+since\s+(?P<year>\d{1,4})-(?P<month>\d\d?)-(?P<day>\d\d?)"
    r"(?:[t_\s]+(?P<hour>\d\d?)(?::(?P<minute>\d\d?)(?::(?P<second>\d\d?)(?:\.\d*)?)?)?)?"
    r"(?:\s*(?:z|utc|gmt))?"
    r"(?:(?:\s*(?P<sign>[-+])|\s+)(?P<east_h>\d\d??)(?P<east_min>\d\d|:\d\d?)?)?"
)
_IN_A_NAME = re.compile(
    r"(?<!\d)(\d{4})[-._/]?(\d\d)[-._/]?(\d\d)(?:[-._T ]?(\d\d)(?:[:._]?(\d\d))?)?"
)
_REAL_CALENDARS = ("standard", "gregorian", "proleptic_gregorian")
_FIRST_GREGORIAN_DAY = (1582, 10, 15)  # before it, the standard calendar is the Julian


def band_times(raster: rasterio.DatasetReader, options: Options, file: str) -> Times:
    """From FIRST_DATE, or else the file's time axis, or else dates in the bands' names."""
    zone_s, are_bounds = None, False
    if options.first_date:
        first = _named_time(options.first_date)
        steps = np.round(np.arange(raster.count) * options.band_step * MINUTE)
        seconds = None if first is None else first + steps
    elif on_axis := _axis_times(raster, options.stamps, file):
        seconds, zone_s, are_bounds = on_axis
    else:
        named = [_named_time(name) for name in band_names(raster)]
        seconds = None if None in named else np.array(named)
    if seconds is None or not (np.abs(seconds) < 8e9).all():
        raise InputError(
            "The bands of '{file}' have no dates. Run Import series (karst:importseries), and "
            "set FIRST_DATE like 2020-12-31 and BAND_STEP.",
            file=file,
        )
    if not are_bounds and (seconds % DAY == DAY / 2).all():  # days that are stamped at their middle
        seconds = seconds - DAY / 2
    if np.abs(np.diff(seconds)).min() >= DAY:  # a day stays that day on any clock
        zone_s = None
    return Times(seconds.astype(np.int64), np.arange(1, raster.count + 1), zone_s)


def _named_time(text: str) -> float | None:
    parts = _IN_A_NAME.search(text)
    try:
        return parts and pd.Timestamp(*(int(one or 0) for one in parts.groups())).timestamp()
    except ValueError:
        return None


def _axis_times(
    raster: rasterio.DatasetReader, stamps: str, file: str
) -> tuple[np.ndarray, float, bool] | None:
    """By the CF conventions. With the offset of their zone, and whether bounds gave them."""
    axes = raster.tags().get("NETCDF_DIM_EXTRA", "").strip("{}").split(",")
    units = attribute(raster, "units")
    since = {axis: _SINCE.fullmatch(units.get(axis, "").strip()) for axis in axes}
    axis, match = next(((axis, match) for axis, match in since.items() if match), ("", None))
    if match is None:
        return None
    calendar = attribute(raster, "calendar").get(axis, "standard").strip().lower()
    numbers = _axis_numbers(raster, axis)
    if calendar not in _REAL_CALENDARS or len(np.unique(numbers)) < len(numbers):
        raise InputError(
            "'{file}' has a calendar ({calendar}) that is not the real one, or more axes than "
            "time and place. Convert it first, for instance with CDO.",
            file=file,
            calendar=calendar,
        )
    starts = _step_starts(raster, axis, numbers) if stamps == "start" else None
    lengths = (one for name, one in _SECONDS.items() if re.fullmatch(name, match["unit"], re.I))
    numbers = (numbers if starts is None else starts) * next(lengths, np.nan)
    seconds = np.round((_origin(match, calendar) + numbers) / MINUTE) * MINUTE  # days are inexact
    zone = match.groupdict("0")
    zone_s = int(zone["east_h"]) * HOUR + int(zone["east_min"].strip(":")) * MINUTE
    return seconds, -zone_s if zone["sign"] == "-" else zone_s, starts is not None


def _axis_numbers(raster: rasterio.DatasetReader, axis: str) -> np.ndarray:
    """GDAL leaves them packed."""
    scale, offset = (attribute(raster, name).get(axis) for name in ("scale_factor", "add_offset"))
    texts = (raster.tags(band).get(f"NETCDF_DIM_{axis}") for band in raster.indexes)
    numbers = np.array([(numbers_in(text) or [np.nan])[0] for text in texts])
    return numbers * (numbers_in(scale) or [1])[0] + (numbers_in(offset) or [0])[0]


def _origin(since: re.Match[str], calendar: str) -> float:
    """NaN if there is no such time."""
    names = ("year", "month", "day", "hour", "minute", "second")
    year, month, day, hour, minute, second = (int(since[name] or 0) for name in names)
    if not (1 <= month <= 12 and 1 <= day <= 31 and hour <= 24 and minute < 60):
        return np.nan
    days = np.datetime64(12 * (year - 1970) + month - 1, "M").astype("M8[D]").view("i8") + day - 1
    if (year, month, day) < _FIRST_GREGORIAN_DAY and calendar != "proleptic_gregorian":
        before = year - (month < 3)
        days += before // 100 - before // 400 - 2
    return float(days * DAY + hour * HOUR + minute * MINUTE + second)


def _step_starts(
    raster: rasterio.DatasetReader, axis: str, stamps: np.ndarray
) -> np.ndarray | None:
    """A time may stand anywhere in its step, and the axis's bounds say where the step starts."""
    bounds = variable(raster, attribute(raster, "bounds").get(axis))
    if bounds is None or len(bounds) != len(stamps):
        return None
    return np.sort(bounds.min(axis=1))[stamps.argsort().argsort()]  # GDAL may flip the rows
