"""Correcting an altimeter's traverse for the air's temperature and for the drift of pressure."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..files.field_sheet import FieldSheet
from ..messages import InputError
from .tracer_curves import elapsed_in

_KELVIN = 273.15


def corrected_traverse(
    sheet: FieldSheet, calibrated_degc: float, feedback: Feedback
) -> pd.DataFrame:
    """The drift is linear in time between the visits to stations whose elevation is known."""
    stations = pd.Series(sheet.texts("station|name"))
    readings = sheet.numbers("reading", "m")
    seconds = elapsed_in(sheet, None, "min", feedback.quietly())[0]
    air = np.full(len(sheet), calibrated_degc)
    if sheet.has("temperature|temp", "degc"):
        air = sheet.numbers("temperature|temp", "degc")
        sheet.refuse(np.abs(air) > 55, "temperature", "is not a temperature in °C")
    scales = ((air[1:] + air[:-1]) / 2 + _KELVIN) / (calibrated_degc + _KELVIN)
    heights = readings[0] + np.append(0, np.cumsum(np.diff(readings) * scales))
    known = (
        pd.Series(sheet.numbers("elevation|known", "m", gaps=True))
        .groupby(stations)
        .transform("first")
    )
    is_tied = known.notna().to_numpy()
    if is_tied.sum() < 2:
        raise InputError(
            "'{file}' needs two readings at stations of known elevation, such as the start and the "
            "end of a loop.",
            file=sheet.name,
        )
    if not (is_tied[0] and is_tied[-1]):
        feedback.warn("Some readings lie outside the known stations, and their drift is unknown.")
    drift = np.interp(seconds, seconds[is_tied], (heights - known)[is_tied])
    return pd.DataFrame(
        {
            "station": stations,
            "reading_m": readings,
            "drift_m": drift,
            "elevation_m": heights - drift,
        }
    )
