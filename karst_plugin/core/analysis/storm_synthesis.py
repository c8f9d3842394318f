"""Ford's storm hydrograph: a straight rise to a peak that its volume sets, and a recession."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..constants import DAY, HOUR, KM2, MM
from ..feedback import Feedback
from ..messages import InputError
from ..quantities import QUANTITIES
from ..series import Series, regular_times
from ..unit_systems import CFS
from .master_curve import MasterCurve
from .regression import Regression
from .storm_events import StormEvents
from .storms import rain_blocks

_CARIBOU_KM2 = 6080 * 4046.8564 / KM2
_CARIBOU_RATES_PER_H = {"ford-1970": (0.07, 0.03), "ford-1971": (0.03, 0.01)}
_FEWEST_STORMS = 5
_LONGEST_TAIL_DAYS = 120


@dataclass(frozen=True)
class Coefficients:
    runoff_m3: Regression  # on the rain in mm
    rise_h: Regression  # on its duration
    lag_h: Regression  # on the rain
    curve: MasterCurve
    area_km2: float | None

    def volume_m3(self, rain_mm: float) -> float:
        fallen = rain_mm * MM * (self.area_km2 or math.inf) * KM2
        return float(np.clip(self.runoff_m3.at(rain_mm), 0, fallen))

    def storm_peak(self, rain_mm: float, rise_h: float) -> float:
        """Above the antecedent flow: q = V / (Tr / 2 + 1 / k)."""
        return self.volume_m3(rain_mm) / (max(rise_h, 0) * HOUR / 2 + DAY / self.curve.early)


def fords_coefficients(name: str, area_km2: float) -> Coefficients:
    """His break flow is scaled by the area."""
    m3_per_mm, (early, late) = area_km2 * KM2 * MM, _CARIBOU_RATES_PER_H[name]
    return Coefficients(
        Regression(0.01 * 25.4 * m3_per_mm, 0.14 * m3_per_mm),
        Regression(3.94, 0.926),
        Regression(1.70, 9.66 / 25.4),
        MasterCurve(24 * early, 24 * late, 23.5 * CFS * area_km2 / _CARIBOU_KM2),
        area_km2,
    )


def fitted_coefficients(
    events: StormEvents, area_km2: float | None, feedback: Feedback
) -> Coefficients:
    def line(cause: str, effect: str) -> Regression:
        found = events.relation(cause, effect)
        return Regression(events.table[effect].mean(), 0) if math.isnan(found.slope) else found

    runoff = events.relation("rain_mm", "runoff_m3")
    if runoff.count < _FEWEST_STORMS:
        raise InputError(
            "A fit needs {fewest} storms, and the record has {count}. Use a longer one, or a "
            "preset in COEFFICIENTS.",
            fewest=_FEWEST_STORMS,
            count=runoff.count,
        )
    if not runoff.slope > 0:
        feedback.warn("The runoff does not grow with the rain, so it is taken as a mean share.")
        runoff = Regression(0, events.table["runoff_m3"].sum() / events.table["rain_mm"].sum())
    rise, lag = line("duration_h", "rise_h"), line("rain_mm", "lag_h")
    return Coefficients(runoff, rise, lag, events.curve, area_km2)


@dataclass(frozen=True)
class Flood:
    """Its times are in hours from the start of the rain record."""

    rain_mm: float
    volume_m3: float
    start_h: float
    peak_h: float
    antecedent: float
    storm_peak: float
    curve: MasterCurve  # of all its flow

    def flow_at(self, hours: np.ndarray) -> np.ndarray:
        top = self.antecedent + self.storm_peak
        rising = np.interp(hours, [self.start_h, self.peak_h], [self.antecedent, top])
        falling = self.curve.flow_after(top, np.maximum(hours - self.peak_h, 0) / 24)
        return np.where(hours < self.peak_h, rising, falling)

    @property
    def break_h(self) -> float:
        return self.peak_h + 24 * self.curve.days_to_break(self.antecedent + self.storm_peak)

    @property
    def drawn_m3(self) -> float:
        """Above the antecedent flow."""
        falling = self.curve.volume_above(self.antecedent + self.storm_peak, self.antecedent)
        return self.storm_peak * (self.peak_h - self.start_h) * HOUR / 2 + falling


@dataclass(frozen=True)
class Synthesis:
    law: Coefficients
    antecedent: float
    conserves: bool = False
    dry_gap_h: float = 6.0


def uniform_storm(depth_mm: float, hours: float) -> Series:
    steps = max(math.ceil(hours), 2)
    times = regular_times(pd.Timestamp("2000-01-01"), steps, round(hours * HOUR / steps))
    table = pd.DataFrame({"storm": depth_mm / steps}, times)
    return Series(table, QUANTITIES["precipitation"], "STORM_DEPTH")


def floods_of(rain: Series, options: Synthesis, feedback: Feedback) -> list[Flood]:
    """Conserving floods are storm flow alone, and add up. Ford's each take over from the last."""
    law, antecedent, conserves = options.law, options.antecedent, options.conserves
    depths, step_h = rain.first.to_numpy(), rain.step_s / HOUR
    if np.isnan(depths).any():
        raise InputError("The storm in '{source}' has gaps. Fill them.", source=rain.source)
    floods = list[Flood]()
    discarded = 0.0
    shortened = 0
    for first, stop in rain_blocks(rain, options.dry_gap_h):
        own, start_h = depths[first:stop], first * step_h
        if floods and not conserves and start_h < floods[-1].break_h:
            discarded += own.sum()
            continue
        centroid_h = start_h + step_h * np.average(np.arange(len(own)) + 0.5, weights=own)
        peak_h = centroid_h + max(law.lag_h.at(own.sum()), 0)
        rise_h = max(law.rise_h.at(len(own) * step_h), 1e-6)
        shortened += rise_h > peak_h - start_h
        start_h = max(start_h, peak_h - rise_h)
        before = float(floods[-1].flow_at(np.array(start_h))) if floods else antecedent
        peak = law.storm_peak(own.sum(), peak_h - start_h)
        rate = law.curve.early
        base, curve = (0.0, MasterCurve(rate, rate)) if conserves else (before, law.curve)
        floods.append(
            Flood(own.sum(), law.volume_m3(own.sum()), start_h, peak_h, base, peak, curve)
        )
    if not floods:
        raise InputError("The storm has less than 1 mm of rain a day, which counts as none.")
    if shortened:
        feedback.warn("The relations start the rise before the rain, so it is shortened.")
    if discarded:
        feedback.warn(
            "{depth:.3g} mm fell before a recession had reached its break, and Ford's form ignores "
            "that. The conserving form does not.",
            depth=discarded,
        )
    return floods


def hydrograph_of(floods: list[Flood], rain: Series, options: Synthesis) -> Series:
    """Each value is the flow at the middle of its step."""
    step_s, last = min(rain.step_s, HOUR), floods[-1]
    tail_h = 24 * min((7 if options.conserves else 3) / last.curve.late, _LONGEST_TAIL_DAYS)
    hours = np.arange(0.5, (last.peak_h + tail_h) * HOUR / step_s + 1) * step_s / HOUR
    flows = np.full(len(hours), float(options.antecedent))
    firsts = np.searchsorted(hours, [one.start_h for one in floods])
    for flood, first, following in zip(floods, firsts, [*firsts[1:], len(hours)]):
        if options.conserves:
            own = slice(first, np.searchsorted(hours, flood.peak_h + 24 * 30 / flood.curve.late))
            flows[own] += flood.flow_at(hours[own])
        else:
            flows[first:following] = flood.flow_at(hours[first:following])
    table = pd.DataFrame({"storm": flows}, regular_times(rain.start, len(hours), step_s))
    return Series(table, QUANTITIES["discharge"], rain.source)


def predicted_storms(events: StormEvents, law: Coefficients) -> pd.DataFrame:
    table = events.table
    peaks = list(map(law.storm_peak, table["rain_mm"], law.rise_h.at(table["duration_h"])))
    return table[["rain_start", "rain_mm", "peak_m3_s", "runoff_m3"]].assign(
        predicted_peak_m3_s=table["antecedent_m3_s"] + peaks,
        predicted_runoff_m3=table["rain_mm"].map(law.volume_m3),
    )
