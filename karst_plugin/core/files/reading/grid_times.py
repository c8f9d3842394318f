"""The time of each band of a grid."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd
import rasterio

from ...constants import DAY, HOUR, MINUTE
from ...messages import InputError
from ...rasters import open_raster
from ...read_options import Options
from ...repair.readings import Times

_SECONDS = {"d": DAY, "h": HOUR, "mi": MINUTE, "s": 1.0}
_SINCE = re.compile(
    r"(?i)\s*(d|h|mi|s)(?:ays?|ours?|rs?|n|nutes?|ec|econds?)?\s+since\s+(\d{1,4})-(\d\d?)-(\d\d?)(?:[t\s]+(\d\d?):(\d\d?)(?::(\d\d?))?)?"
    r"(?:\.\d*)?\s*(?:([-+])(\d\d?)(?::?(\d\d))?)?"
)
_IN_A_NAME = re.compile(
    r"(?<!\d)(\d{4})[-._/]?(\d\d)[-._/]?(\d\d)(?:[-._T ]?(\d\d)(?:[:._]?(\d\d))?)?"
)
_REAL_CALENDARS = ("standard", "gregorian", "proleptic_gregorian")


def band_times(raster: rasterio.DatasetReader, options: Options, file: str) -> Times:
    """From FIRST_DATE, or else the file's time axis, or else dates in the bands' names."""
    zone_s = None
    if options.first_date:
        first = _named_time(options.first_date)
        steps = np.round(np.arange(raster.count) * options.band_step * MINUTE)
        seconds = None if first is None else first + steps
    elif on_axis := _axis_times(raster, options.stamps, file):
        seconds, zone_s = on_axis
    else:
        named = [_named_time(name or "") for name in raster.descriptions]
        seconds = None if None in named else np.array(named)
    if seconds is None or not (np.abs(seconds) < 8e9).all():
        raise InputError(
            "The bands of '{file}' have no dates. Run Import series (karst:importseries), and "
            "set FIRST_DATE like 2020-12-31 and BAND_STEP.",
            file=file,
        )
    if (seconds % DAY == DAY / 2).all():  # days that are stamped at their middle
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
) -> tuple[np.ndarray, float] | None:
    """By the CF conventions. With the offset of their zone, which is UTC unless it is stated."""
    tags = raster.tags()
    axes = tags.get("NETCDF_DIM_EXTRA", "").strip("{}").split(",")
    since = {axis: _SINCE.match(tags.get(f"{axis}#units", "")) for axis in axes}
    axis, match = next(((axis, match) for axis, match in since.items() if match), ("", None))
    if match is None:
        return None
    calendar = tags.get(f"{axis}#calendar", "standard").lower()
    numbers = np.array([float(raster.tags(band)[f"NETCDF_DIM_{axis}"]) for band in raster.indexes])
    if calendar not in _REAL_CALENDARS or len(np.unique(numbers)) < len(numbers):
        raise InputError(
            "'{file}' has a calendar ({calendar}) that is not the real one, or more axes than "
            "time and place. Convert it first, for instance with CDO.",
            file=file,
            calendar=calendar,
        )
    if stamps == "start":
        numbers = _step_starts(raster, tags.get(f"{axis}#bounds"), numbers)
    year, month, day, hour, minute, second = (int(one or 0) for one in match.groups()[1:7])
    sign, east_h, east_min = match.groups("0")[7:]
    zone_s = (int(east_h) * HOUR + int(east_min) * MINUTE) * (-1 if sign == "-" else 1)
    origin = np.datetime64(12 * (year - 1970) + month - 1, "M").astype("M8[D]").view("i8") + day - 1
    if year < 1583 and calendar != "proleptic_gregorian":  # the origin is a Julian date
        before = year - (month < 3)
        origin += before // 100 - before // 400 - 2
    seconds = origin * DAY + hour * HOUR + minute * MINUTE + second
    seconds = seconds + numbers * _SECONDS[match[1].lower()]
    return np.round(seconds / MINUTE) * MINUTE, zone_s  # a fraction of a day is never exact


def _step_starts(
    raster: rasterio.DatasetReader, bounds: str | None, stamps: np.ndarray
) -> np.ndarray:
    """A time may stand anywhere in its step, and the axis's bounds say where the step starts."""
    if not bounds or not raster.files:
        return stamps
    try:
        with open_raster(f'NETCDF:"{raster.files[0]}":{bounds}') as table:
            starts = np.sort(table.read(1, out_dtype=float).min(axis=1))  # GDAL may flip the rows
    except InputError:  # a cut-out often keeps the name and drops the table
        return stamps
    return starts[stamps.argsort().argsort()] if starts.shape == stamps.shape else stamps
