"""A measured breakthrough curve, and what its moments say (Field, 2002)."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.integrate import cumulative_trapezoid, trapezoid

from ..feedback import Feedback
from ..files.field_sheet import FieldSheet
from ..messages import InputError
from ..unit_systems import SI, converted

CONCENTRATION = "concentration|conc|c|dye"
_DATE, _FLOW = "date|time|datetime", "flow|discharge|q"
_CLEAR = 6.0  # times the noise
_TAIL = 0.05  # of the peak: a curve that ends above this is cut off
_DETECTED = 0.01  # of the peak


@dataclass(frozen=True)
class Fluorometer:
    """Each reading is linear in the ug/L of the two dyes. These are Coward's instrument's."""

    rhodamine_gain: float = 1.333
    fluorescein_gain: float = 1.222
    crosstalk: float = 0.322

    def separated(self, sheet: FieldSheet) -> pd.DataFrame:
        if with_units := [one for one in sheet.headers if re.search(r"(?i)g/l|pp[bm]", one)]:
            raise InputError(
                "The column '{column}' of '{file}' is a concentration, and needs no separating. "
                "Name it in COLUMN.",
                column=with_units[0],
                file=sheet.name,
            )
        rhodamine = sheet.numbers("rhodamine reading|rhodamine|mr") / self.rhodamine_gain
        both = sheet.numbers("fluorescein reading|fluorescein|mf")
        fluorescein = (both - self.crosstalk * rhodamine) / self.fluorescein_gain
        return pd.DataFrame({"rhodamine_ug_l": rhodamine, "fluorescein_ug_l": fluorescein})


@dataclass(frozen=True)
class TracerCurve:
    seconds: np.ndarray  # since the injection
    mg_l: np.ndarray  # above the background
    start: pd.Timestamp | None = None  # the injection
    flows: np.ndarray | None = None


def elapsed_in(
    sheet: FieldSheet, start: pd.Timestamp | None, unit: str, feedback: Feedback
) -> tuple[np.ndarray, pd.Timestamp | None]:
    """Seconds, from dates, clocks, or numbers in that unit or their own. With the time at 0."""
    if sheet.has_dates(_DATE) or sheet.has_clocks("time"):
        times = sheet.times(_DATE) if sheet.has_dates(_DATE) else sheet.clocks("time", start)
        if start is None:
            feedback.warn("The first time of '{file}' is taken as the injection.", file=sheet.name)
        seconds = (times - (times[0] if start is None else start)).total_seconds().to_numpy()
        start = times[0] if start is None and sheet.has_dates(_DATE) else start
    else:
        names = {"days": "days", "hours": "h", "minutes": "min", "seconds": "s", "time|t": unit}
        name = next((one for one in names if sheet.has(one, names[one])), "time|t")
        seconds = converted(sheet.numbers(name, names[name]), names[name], "s")
    sheet.refuse(np.diff(seconds, prepend=-np.inf) <= 0, "time", "is not after the one before")
    return seconds, start


def concentrations_in(sheet: FieldSheet, column: str | None, unit: str) -> np.ndarray:
    """In mg/L. Unnamed, it is the column of that name, or the only one with such a unit."""
    with_units = [one for one in sheet.headers if one.lower().endswith(("g/l]", "g/l)"))]
    is_named = sheet.has(CONCENTRATION, unit) or len(with_units) != 1
    names = column or (CONCENTRATION if is_named else with_units[0])
    return converted(sheet.numbers(names, unit, gaps=True), SI.label(unit), "mg_l")


def curve_from(
    sheet: FieldSheet,
    mg_l: np.ndarray,
    background: float | None,
    elapsed: tuple[np.ndarray, pd.Timestamp | None],
    feedback: Feedback,
) -> TracerCurve:
    """With no background given, it is the median before the tracer comes."""
    (seconds, start), is_known = elapsed, ~np.isnan(mg_l)
    kept = is_known & (seconds >= 0)
    if kept.sum() < 3:
        raise InputError(
            "'{file}' needs three or more samples after the injection.", file=sheet.name
        )
    if background is None:
        background = _background(mg_l[is_known], int((is_known & (seconds <= 0)).sum()))
        feedback.info("The background is taken as {value:.4g} mg/L.", value=background)
    if not is_known.all():
        feedback.warn(
            "{count} samples have no value, and are left out.", count=int((~is_known).sum())
        )
    above, noise = mg_l[kept] - background, _noise(mg_l[kept])
    if not above.max() > _CLEAR * noise + 1e-9 * background:
        raise InputError("'{file}' does not rise above its background.", file=sheet.name)
    above = _only_the_pulse(above, noise)
    if above[-1] > _TAIL * above.max():
        feedback.warn(
            "The curve is cut off at {share:.0%} of its peak. Its area and mean time are too "
            "small.",
            share=above[-1] / above.max(),
        )
    if above[0] > _TAIL * above.max():
        feedback.warn("The tracer is already there in the first sample.")
    flows = (
        sheet.numbers(_FLOW, "m3_s", gaps=True) if sheet.has(_FLOW, "m3_s") else np.nan * seconds
    )
    sheet.refuse(flows < 0, "flow", "is negative")
    if not (is_gauged := ~np.isnan(flows)).any():
        return TracerCurve(seconds[kept], above, start)
    return TracerCurve(
        seconds[kept], above, start, np.interp(seconds[kept], seconds[is_gauged], flows[is_gauged])
    )


def _background(values: np.ndarray, before_injection: int) -> float:
    """0 if the first sample is already on the rise."""
    rise = int(np.argmax(values > values.min() + 0.1 * np.ptp(values)))
    if not (rise or before_injection) and values[0] < 0.5 * values.max():
        return 0.0
    return float(np.median(values[: max(rise // 2, before_injection, 1)]))


def _noise(values: np.ndarray) -> float:
    """The deviation of a sample, from the quietest bends of the curve."""
    return float(np.quantile(np.abs(np.diff(values, 2)), 0.25) / 0.78) if len(values) > 12 else 0.0


def _only_the_pulse(above: np.ndarray, noise: float) -> np.ndarray:
    """Zero before it comes and once it has faded, or a long record's noise would rule it."""
    clear = np.flatnonzero(above >= max(_CLEAR * noise, _DETECTED * above.max()))
    faded = np.flatnonzero(above <= max(noise, 1e-5 * above.max()))
    first = faded[faded < clear[0]].max(initial=-1)
    last = faded[faded > clear[-1]].min(initial=len(above))
    rows = np.arange(len(above))
    return np.where((rows > first) & (rows < last), above, 0.0)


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


def moments_of(curve: TracerCurve, flows: np.ndarray | None) -> Moments:
    seconds, values = curve.seconds, curve.mg_l
    flux = values if flows is None else values * flows
    total = trapezoid(flux, seconds)
    mean = trapezoid(flux * seconds, seconds) / total if total > 0 else 0
    if not mean > 0:
        raise InputError("No tracer passed. Check the flow and the background.")
    variance = trapezoid(flux * (seconds - mean) ** 2, seconds) / total
    peak = int(values.argmax())
    first = seconds[np.argmax(values >= _DETECTED * values[peak])]
    volume = math.nan
    if flows is not None:
        given = flows[0] * seconds[0] + cumulative_trapezoid(flows, seconds, initial=0)
        volume = float(np.interp(mean, seconds, given))
    mass = math.nan if flows is None else total
    return Moments(mass, first, seconds[peak], mean, variance if variance > 0 else math.nan, volume)
