"""A measured breakthrough curve, and what its moments say (Field, 2002)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.integrate import cumulative_trapezoid, trapezoid

from ..feedback import Feedback
from ..files.field_sheet import FieldSheet
from ..messages import InputError
from ..unit_systems import SI, converted

_TIME = "time|date|hours|minutes|seconds|t"
_TAIL = 0.05  # of the peak: a curve that ends above this is cut off
_DETECTED = 0.01  # of the peak


@dataclass(frozen=True)
class Fluorometer:
    """Each reading is linear in the ug/L of the two dyes. These are Coward's instrument's."""

    rhodamine_gain: float = 1.333
    fluorescein_gain: float = 1.222
    crosstalk: float = 0.322

    def separated(self, sheet: FieldSheet) -> pd.DataFrame:
        rhodamine = sheet.numbers("rhodamine reading|rhodamine|mr") / self.rhodamine_gain
        both = sheet.numbers("fluorescein reading|fluorescein|mf")
        fluorescein = (both - self.crosstalk * rhodamine) / self.fluorescein_gain
        return pd.DataFrame({"rhodamine_ug_l": rhodamine, "fluorescein_ug_l": fluorescein})


@dataclass(frozen=True)
class Curve:
    seconds: np.ndarray  # since the injection
    mg_l: np.ndarray  # above the background
    start: pd.Timestamp | None = None  # the injection
    flows: np.ndarray | None = None


def elapsed_in(
    sheet: FieldSheet, start: pd.Timestamp | None, unit: str, feedback: Feedback
) -> tuple[np.ndarray, pd.Timestamp | None]:
    """Seconds, from dates or from numbers in that unit or their own. With the time at 0."""
    if sheet.has_dates(_TIME):
        times = sheet.times(_TIME)
        if start is None:
            feedback.warn("The first time of '{file}' is taken as the injection.", file=sheet.name)
        start = times[0] if start is None else start
        seconds = (times - start).total_seconds().to_numpy()
    else:
        names = {"hours": "h", "minutes": "min", "seconds": "s", "time|t": unit}
        name = next((one for one in names if sheet.has(one, names[one])), _TIME)
        seconds = converted(sheet.numbers(name, names.get(name, unit)), names.get(name, unit), "s")
    sheet.refuse(np.diff(seconds, prepend=-np.inf) <= 0, "time", "is not after the one before")
    return seconds, start


def concentrations_in(sheet: FieldSheet, column: str | None, unit: str) -> np.ndarray:
    """In mg/L. Unnamed, it is the column of that name, or the only one with such a unit."""
    with_units = [one for one in sheet.headers if one.lower().endswith(("g/l]", "g/l)"))]
    names = column or (with_units[0] if len(with_units) == 1 else "concentration|conc|c|dye")
    return converted(sheet.numbers(names, unit, gaps=True), SI.label(unit), "mg_l")


def curve_from(
    sheet: FieldSheet,
    mg_l: np.ndarray,
    background: float | None,
    elapsed: tuple[np.ndarray, pd.Timestamp | None],
    feedback: Feedback,
) -> Curve:
    """With no background given, it is the mean before the injection, or else the first sample."""
    (seconds, start), is_known = elapsed, ~np.isnan(mg_l)
    kept = is_known & (seconds >= 0)
    if kept.sum() < 3:
        raise InputError(
            "'{file}' needs three or more samples after the injection.", file=sheet.name
        )
    if background is None:
        before = mg_l[is_known & (seconds <= 0)]
        background = before.mean() if len(before) else mg_l[kept][0]
        background *= background < 0.2 * mg_l[kept].max() or len(before) > 0
        feedback.info("The background is taken as {value:.4g} mg/L.", value=background)
    if not is_known.all():
        feedback.warn(
            "{count} samples have no value, and are left out.", count=int((~is_known).sum())
        )
    above = mg_l[kept] - background
    if not trapezoid(above, seconds[kept]) > 0:
        raise InputError("'{file}' does not rise above its background.", file=sheet.name)
    if above[-1] > _TAIL * above.max():
        feedback.warn(
            "The curve is cut off at {share:.0%} of its peak. Its area and mean time are too "
            "small.",
            share=above[-1] / above.max(),
        )
    if above[0] > _TAIL * above.max():
        feedback.warn("The tracer is already there in the first sample.")
    has_flow = sheet.has("flow|discharge|q", "m3_s")
    flows = sheet.positive("flow|discharge|q", "m3_s", True)[kept] if has_flow else None
    return Curve(seconds[kept], above, start, flows)


@dataclass(frozen=True)
class Moments:
    """In grams, metres and seconds. What needs a missing input is NaN."""

    mass: float
    first: float
    peak: float
    mean: float
    variance: float
    volume: float

    def dispersion(self, length: float) -> float:
        return self.variance * length**2 / (2 * self.mean**3)


def moments_of(curve: Curve, flows: np.ndarray | None) -> Moments:
    seconds, values = curve.seconds, curve.mg_l
    flux = values if flows is None else values * flows
    total = trapezoid(flux, seconds)
    mean = trapezoid(flux * seconds, seconds) / total if total > 0 else 0
    if not mean > 0:
        raise InputError("No tracer passed. Check the flow and the background.")
    variance = trapezoid(flux * (seconds - mean) ** 2, seconds) / total
    peak = int(values.argmax())
    clean = np.flatnonzero(values[:peak] < _DETECTED * values[peak])
    first, volume = seconds[clean[-1] + 1 if len(clean) else 0], math.nan
    if flows is not None:
        given = flows[0] * seconds[0] + cumulative_trapezoid(flows, seconds, initial=0)
        volume = float(np.interp(mean, seconds, given))
    mass = math.nan if flows is None else total
    return Moments(mass, first, seconds[peak], mean, variance if variance > 0 else math.nan, volume)
