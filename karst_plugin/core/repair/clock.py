"""Putting a logger's clock right: summer time, another zone, and drift."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ..constants import DAY, HOUR, MINUTE
from ..feedback import Feedback
from ..messages import InputError, Message
from ..read_options import Options
from .readings import Times

# One zone for each common rule of when the clocks change.
_RULES = ("Europe/Berlin", "America/New_York", "Europe/London", "Europe/Athens",
          "Australia/Sydney", "Pacific/Auckland", "America/Mexico_City", "America/Sao_Paulo",
          "America/Santiago", "Asia/Jerusalem", "Asia/Beirut", "Asia/Tehran")  # fmt: skip
_HOUR = int(HOUR)


def on_steady_clock(times: Times, options: Options, file: str, feedback: Feedback) -> Times:
    if (times.seconds % int(DAY)).any():  # a day stays that day
        times = _without_summer_time(times, options.time_zone, file, feedback)
        if times.utc_offset_s is not None:
            wanted = times.utc_offset_s if options.utc_offset is None else options.utc_offset * HOUR
            shifted = times.seconds + int(wanted - times.utc_offset_s)
            times = replace(times, seconds=shifted, utc_offset_s=wanted)
    if options.clock_error and np.ptp(times.seconds):
        # Ford's rule: the clock was right at the start, and gained evenly.
        elapsed = (times.seconds - times.seconds.min()) / np.ptp(times.seconds)
        gained = np.round(elapsed * options.clock_error * MINUTE).astype(np.int64)
        times = replace(times, seconds=times.seconds - gained)
    return times


def zone_text(utc_offset_s: float) -> Message:
    return Message("UTC{hours:+g}", hours=utc_offset_s / HOUR + 0.0)


def _without_summer_time(times: Times, zone: str | None, file: str, feedback: Feedback) -> Times:
    if times.utc_offset_s is not None or (zone or "").lower() == "none":
        return times
    if zone:
        return _standard_time(times, zone, file)
    rule = _evident_rule(times.seconds)
    if rule is None:
        return times
    feedback.warn(
        "The clock of '{file}' changes on the days that it does in {zone}, so its summer times "
        "are moved back an hour. If it does not, set TIME_ZONE to none.",
        file=file,
        zone=rule,
    )
    return replace(_standard_time(times, rule, file), utc_offset_s=None)  # many zones share a rule


def _standard_time(times: Times, zone: str, file: str) -> Times:
    wall = pd.DatetimeIndex(times.seconds.astype("M8[s]").astype("M8[ns]"))
    is_summer = ~wall.duplicated("first" if wall[0] <= wall[-1] else "last")
    try:
        local = wall.tz_localize(zone, ambiguous=is_summer, nonexistent="NaT")
    except (KeyError, ValueError, TypeError, OSError) as error:
        raise InputError(
            "The TIME_ZONE '{zone}' is not known. Write it like Europe/Zurich.", zone=zone
        ) from error
    if local.hasnans:
        raise InputError(
            "Line {line} of '{file}' has a time that the clocks of {zone} skip. The logger may "
            "keep standard time: leave TIME_ZONE empty.",
            line=times.lines[local.isna()][0],
            file=file,
            zone=zone,
        )
    utc = local.tz_convert(None).to_numpy().astype("M8[s]").view("i8")
    seasons = (pd.Timestamp(f"{wall.max().year}-{month}-15 12:00", tz=zone) for month in (1, 7))
    standard_s = min(one.utcoffset().total_seconds() for one in seasons)
    offsets = times.seconds - utc
    changes = np.diff(offsets, prepend=offsets[0]) != 0
    return Times(utc + int(standard_s), times.lines, standard_s, changes)


def _evident_rule(seconds: np.ndarray) -> str | None:
    """The rule by which the record skips an hour in spring and repeats one in autumn, if any."""
    spans = np.diff(seconds)
    if not len(spans) or (spans == spans[0]).all():
        return None
    ordered = np.sort(seconds, kind="stable")
    days = np.arange(ordered[0] // int(DAY) - 1, ordered[-1] // int(DAY) + 3) * int(DAY)
    return next((zone for zone in _RULES if _follows(ordered, zone, days)), None)


def _follows(ordered: np.ndarray, zone: str, days: np.ndarray) -> bool:
    changing = days[np.flatnonzero(np.diff(_offsets(days, zone)))]
    hours = changing[:, None] + _HOUR * np.arange(25)
    offsets = _offsets(hours.ravel(), zone).reshape(hours.shape)
    day, hour = np.nonzero(np.diff(offsets))
    before, after = offsets[day, hour], offsets[day, hour + 1]
    odd_hours = hours[day, hour + 1] + np.minimum(before, after)
    edges = np.searchsorted(ordered, odd_hours[:, None] + _HOUR * np.arange(-1, 3))
    earlier, within, later = np.diff(edges).T
    is_seen = (earlier == later) & (earlier > 0)
    expected = np.where(after > before, 0, 2 * earlier)
    is_contradicted = (is_seen | (after > before)) & (within != expected)
    # Rows three hours apart leave out most hours, and prove nothing.
    return bool(is_seen.any() and not is_contradicted.any() and _is_hourly(ordered))


def _is_hourly(ordered: np.ndarray) -> bool:
    return bool(np.mean(np.diff(ordered) <= HOUR) > 0.8)


def _offsets(utc_s: np.ndarray, zone: str) -> np.ndarray:
    utc = pd.DatetimeIndex(utc_s.astype("M8[s]").astype("M8[ns]"), tz="UTC")
    wall = utc.tz_convert(zone).tz_localize(None)
    return wall.to_numpy().astype("M8[s]").view("i8") - utc_s
