"""The curve number of a record, by Hawkins' asymptotic method."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ...analysis.baseflow import Filter, baseflow_of
from ...analysis.isolated_storms import asymptote_of, isolated_storms, mean_pattern
from ...constants import DAY, HOUR, KM2, MM
from ...feedback import Feedback
from ...land.hspf.cyclic import DEMAND_MM_DAY, Cyclic
from ...messages import InputError
from ...report.page import Fact, Page
from ...report.xy_chart import Axis, Mark
from ...series import Series
from .curve_number import NUMBER, RAIN


@dataclass(frozen=True)
class Rules:
    ratio: float
    least_mm: float
    months: Sequence[int]
    violent_above_mm: float


@dataclass(frozen=True)
class RunoffRecord:
    rain: Series
    runoff_mm: np.ndarray
    lower_zone_mm: np.ndarray | None = None  # before each step, if it was simulated


def observed(
    flow: Series, rain: Series, area_km2: float | None, is_direct: bool, feedback: Feedback
) -> RunoffRecord:
    if not area_km2:
        raise InputError("AREA is needed, to turn the flow into a depth.")
    direct = flow.first if is_direct else flow.first - baseflow_of(flow, Filter(), feedback)
    return RunoffRecord(rain, direct.to_numpy() * flow.step_s / (area_km2 * KM2 * MM))


def simulated(
    rain: Series, demand: Series | None, method: Cyclic, depth_mm: float, feedback: Feedback
) -> RunoffRecord:
    """A gap is run as dry weather, and its storms are left out."""
    times, usual = rain.values.index, DEMAND_MM_DAY * rain.step_s / DAY
    wanted = demand.resampled(times, rain.step_s).first if demand else pd.Series(np.nan, times)
    if wanted.isna().any():
        feedback.warn(
            "Where no evaporation is given, it is {depth:g} mm a day.", depth=DEMAND_MM_DAY
        )
    if rain.step_s > HOUR:
        feedback.warn("HSPF needs hourly rain. A longer step gives too little runoff.")
    drivers = rain.first.fillna(0).to_numpy(), wanted.fillna(usual).to_numpy()
    return RunoffRecord(rain, *method.continuous(depth_mm, *drivers, times))


def report_asymptote(
    record: RunoffRecord, rules: Rules, page: Page, feedback: Feedback
) -> dict[str, Any]:
    rain, lower = record.rain, record.lower_zone_mm
    storms = isolated_storms(
        rain, record.runoff_mm, rules.least_mm, rules.months, feedback.part(0, 0.5)
    )
    ranked, curve = asymptote_of(storms, rules.ratio, rules.violent_above_mm, feedback)
    rows = storms.pop("row").to_numpy()
    behaviour = curve.behaviour(ranked["rain_mm"].max())
    number = math.nan if behaviour == "complacent" else curve.limit
    if lower is not None:
        storms["lower_zone_mm"] = lower[rows]
    page.facts(
        Fact("Curve number", number),
        Fact("Initial abstraction over retention", rules.ratio),
        Fact("Behaviour", behaviour),
        Fact("Rate of approach", curve.rate_per_mm, "per_mm"),
        Fact("R²", curve.r2),
        Fact("Number of storms", len(storms)),
        Fact("Lower zone at the start", math.nan if lower is None else lower[0], "mm"),
        Fact(
            "Mean lower zone before a storm",
            math.nan if lower is None else lower[rows].mean(),
            "mm",
        ),
    )
    depths = np.linspace(ranked["rain_mm"].min(), 1.3 * ranked["rain_mm"].max(), 100)
    dots = Mark("Storms", ranked["rain_mm"], ranked["curve_number"], "dots")
    page.plot("Ranked storms", RAIN, NUMBER, dots, Mark("Least squares", depths, curve.at(depths)))
    if rain.step_s < DAY:
        shares = 100 * mean_pattern(rain, rows)
        bars = Mark("", (np.arange(len(shares)) + 0.5) * rain.step_s / HOUR, shares, "bars")
        page.plot("Mean pattern of a storm", Axis("Time", "h"), Axis("Rain", "percent"), bars)
    return {"CASES": storms, "CURVE_NUMBER": number, "BEHAVIOUR": behaviour}
