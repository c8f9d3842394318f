"""A synthetic storm hydrograph, and how well its relations predict the record's own storms."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

from ...analysis.regression import regression
from ...analysis.storm_events import StormEvents
from ...analysis.storm_synthesis import (
    Synthesis,
    floods_of,
    hydrograph_of,
    predicted_storms,
)
from ...constants import HOUR
from ...feedback import Feedback
from ...report.page import Fact, Page, Shown
from ...report.xy_chart import Axis, Mark
from ...series import Series
from .parts import FLOW, plot_relation

_RECEDED = 0.05  # of the rise
_WEAK_R = 0.7
_FAR_OFF = 1.5  # a factor


def report_floods(
    rain: Series, options: Synthesis, page: Page, feedback: Feedback
) -> dict[str, Any]:
    floods = floods_of(rain, options, feedback)
    flow = hydrograph_of(floods, rain, options)
    base = options.antecedent * options.conserves
    table = pd.DataFrame(
        [
            (one.rain_mm, one.start_h, one.peak_h, base + one.antecedent + one.storm_peak,
             one.volume_m3, one.drawn_m3)
            for one in floods
        ],
        columns=["rain_mm", "start_h", "peak_h", "peak_m3_s", "runoff_m3", "drawn_m3"],
    )  # fmt: skip
    page.rows(
        table,
        Shown("rain_mm", "Rain"),
        Shown("start_h", "Start of rise"),
        Shown("peak_h", "Time of the peak"),
        Shown("peak_m3_s", "Peak"),
        Shown("runoff_m3", "Storm runoff"),
        Shown("drawn_m3", "Storm runoff as drawn"),
    )
    if not table["runoff_m3"].sum() / _FAR_OFF <= table["drawn_m3"].sum():
        feedback.warn(
            "Ford's form draws much less than the storm's runoff. Try the conserving one."
        )
    hours = (np.arange(len(flow.first)) + 0.5) * flow.step_s / HOUR
    axis = Axis("Time from the start of the rain", "h")
    rise = flow.first.to_numpy() - options.antecedent
    last = np.flatnonzero(rise >= _RECEDED * rise.max()).max(initial=0)
    shown = slice(max(2 * last, 24))  # the tail may last for months
    page.plot("Hydrograph", axis, FLOW, Mark("", hours[shown], flow.first.iloc[shown]))
    law = options.law
    page.facts(
        Fact("Antecedent flow", options.antecedent, "m3_s"),
        Fact("Early rate", law.curve.early, "per_day"),
        Fact("Late rate", law.curve.late, "per_day"),
        Fact("Flow at the break", law.curve.break_flow, "m3_s"),
    )
    return {
        "OUTPUT": flow,
        "PEAK_FLOW": max(table["peak_m3_s"].max(), flow.first.max()),
        "RUNOFF_VOLUME": table["runoff_m3"].sum(),
        "DRAWN_VOLUME": table["drawn_m3"].sum(),
    }


def report_verification(
    events: StormEvents, rain: Series, options: Synthesis, page: Page, feedback: Feedback
) -> dict[str, Any]:
    table = predicted_storms(events, options.law)
    peaks = regression(table["predicted_peak_m3_s"], table["peak_m3_s"])
    page.heading("Against the record")
    page.paragraph("Fitted coefficients are tested here on the storms that gave them.")
    page.facts(
        Fact("Number of storms", len(table)),
        Fact("Correlation of the peaks", peaks.r),
        Fact("Slope of observed on predicted peaks", peaks.slope),
        Fact("Correlation of the volumes", table["runoff_m3"].corr(table["predicted_runoff_m3"])),
    )
    axes = Axis("Predicted peak", "m3_s"), Axis("Observed peak", "m3_s")
    plot_relation("Peaks", *axes, table[["predicted_peak_m3_s", "peak_m3_s"]], peaks, page)
    if not (peaks.r >= _WEAK_R and 1 / _FAR_OFF < peaks.slope < _FAR_OFF):
        feedback.warn(
            "The relations predict the record's peaks poorly: r is {r:.2f}, and the slope "
            "{slope:.2f}.",
            r=peaks.r,
            slope=peaks.slope,
        )
    largest_mm = max(one.rain_mm for one in floods_of(rain, options, feedback.quietly()))
    if largest_mm > table["rain_mm"].max():
        feedback.warn("The storm is larger than any in the record, so this is an extrapolation.")
    return {"VERIFICATION": table, "PEAK_CORRELATION": peaks.r}
