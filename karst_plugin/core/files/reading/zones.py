"""Times that state their zone, brought onto one clock."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...constants import DAY, HOUR
from ...messages import InputError
from ...repair.readings import Times
from .dates import Clock

# Hours east of UTC. The American codes are those of the USGS, so CST is not China's.
_STANDARD = {"Z": 0, "UT": 0, "UTC": 0, "GMT": 0, "WET": 0, "CET": 1, "MEZ": 1, "EET": 2,
             "AST": -4, "EST": -5, "CST": -6, "MST": -7, "PST": -8, "AKST": -9, "HST": -10,
             "AWST": 8, "ACST": 9.5, "AEST": 10, "NZST": 12, "JST": 9}  # fmt: skip
_SUMMER = {"BST": "GMT", "WEST": "WET", "CEST": "CET", "MESZ": "MEZ", "EEST": "EET", "ADT": "AST",
           "EDT": "EST", "CDT": "CST", "MDT": "MST", "PDT": "PST", "AKDT": "AKST", "HDT": "HST",
           "ACDT": "ACST", "AEDT": "AEST", "NZDT": "NZST"}  # fmt: skip
_HOURS = _STANDARD | {summer: _STANDARD[winter] + 1 for summer, winter in _SUMMER.items()}


def on_one_clock(days: np.ndarray, clock: Clock, lines: np.ndarray, file: str) -> Times:
    """Offsets give UTC. Zone codes give the zone's standard time, which NOAA's files keep too."""
    seconds = days * DAY + clock.seconds
    has_codes = clock.zones is not None and (clock.zones != "").any()
    if (clock.offset_s is None and not has_codes) or not clock.seconds.any():  # a day stays itself
        return Times(seconds.astype(np.int64), lines)
    offsets = np.full(len(days), np.nan) if clock.offset_s is None else clock.offset_s
    own_s = 0.0
    if clock.zones is not None:
        kinds, codes = pd.factorize(clock.zones)
        by_code = np.array([_HOURS.get(code, np.nan) for code in codes])[kinds] * HOUR
        offsets = np.where(np.isnan(offsets), by_code, offsets)
        if clock.offset_s is None:
            own_s = _STANDARD.get(_SUMMER.get(codes[0], codes[0]), 0) * HOUR
    if np.isnan(offsets).any():
        raise InputError(
            "Line {line} of '{file}' has no time zone, or one that is not known. Write each time "
            "with its offset, like 2020-12-31T23:00+01:00, or none of them.",
            line=lines[np.isnan(offsets)][0],
            file=file,
        )
    changes = np.diff(offsets, prepend=offsets[0]) != 0
    return Times((seconds - offsets + own_s).astype(np.int64), lines, own_s, changes)
