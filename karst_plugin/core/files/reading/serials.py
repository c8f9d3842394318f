"""Times that are written as one number: a spreadsheet's days, or Unix time."""

from __future__ import annotations

import re

import numpy as np

from ...constants import DAY, MINUTE
from ...feedback import Feedback
from .dates import Clock, require_dates
from .texts import Texts

SERIAL = re.compile(r"[1-7]\d{4}([.,]\d+)?|\d{9,10}|\d{13}")
_SPREADSHEET_EPOCH_DAYS = -25569  # 1899-12-30


def read_serials(cells: Texts, file: str, feedback: Feedback) -> tuple[np.ndarray, Clock]:
    matches = [
        re.fullmatch(r"(\d{5}|\d{9,10}|\d{13})(?:[.,]|$)(\d*)", one) for one in cells.shapes.texts
    ]
    require_dates(cells.shapes.spread([bool(match) for match in matches]), cells, file)
    found = list(filter(None, matches))
    numbers = cells.number_in([match.span() for match in found])
    numbers /= cells.shapes.spread([10.0 ** len(match[2]) for match in found])
    if np.median(numbers) < 1e5:
        feedback.info("The times of '{file}' are read as days since 1899-12-30.", file=file)
        # A day's fraction with five decimals or fewer cannot hold the seconds.
        grain = MINUTE if max(len(match[2]) for match in found) <= 5 else 1
        seconds = np.round((numbers + _SPREADSHEET_EPOCH_DAYS) * DAY / grain) * grain
        zones = None
    else:
        feedback.info("The times of '{file}' are read as Unix time.", file=file)
        seconds = np.round(np.where(numbers > 1e11, numbers / 1000, numbers))
        zones = np.full(len(cells), "UTC")
    require_dates(np.abs(seconds) < 8e9, cells, file)
    return seconds // DAY, Clock(seconds % DAY, zones=zones)
