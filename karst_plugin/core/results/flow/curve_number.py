"""A design storm's runoff by the equation, and a soil's curve number by the cyclic method."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ...analysis.curve_numbers import STORM_SHAPES, curve_number_of, retention_mm, runoff_mm
from ...constants import HOUR
from ...feedback import Feedback
from ...land.hspf.cyclic import DEPTHS_MM, NO_SUBSTITUTE, STORMS_MM, Cyclic
from ...messages import InputError, Message
from ...quantities import QUANTITIES
from ...report.page import Fact, Page
from ...report.xy_chart import Axis, Mark
from ...series import Series, regular_times

NUMBER, RAIN = Axis("Curve number"), Axis("Rain", "mm")
_DEPTH = Axis("Soil depth", "mm")


@dataclass(frozen=True)
class DesignStorm:
    rain_mm: float
    shape: str
    ratio: float

    def series(self, repeats: int, dry_hours: int) -> Series:
        depths = np.tile(np.pad(self.rain_mm * STORM_SHAPES[self.shape], (0, dry_hours)), repeats)
        times = regular_times(pd.Timestamp("2000-01-01"), len(depths), HOUR)
        return Series(
            pd.DataFrame({"storm": depths}, times), QUANTITIES["precipitation"], self.shape
        )

    def facts(self) -> tuple[Fact, ...]:
        ratio = Fact("Initial abstraction over retention", self.ratio)
        return (
            ratio,
            Fact("Depth of the storm", self.rain_mm, "mm"),
            Fact("Shape of the storm", self.shape),
        )


def report_equation(
    storm: DesignStorm, number: float | None, runoff: float | None, page: Page, feedback: Feedback
) -> dict[str, Any]:
    if (number is None) == (runoff is None) or (runoff or 0) > storm.rain_mm:
        raise InputError(
            "Give either KNOWN_CURVE_NUMBER, or a KNOWN_RUNOFF that is no more than STORM_DEPTH."
        )
    if runoff == 0:
        ceiling = 25400 / (254 + storm.rain_mm / storm.ratio) if storm.ratio else 0
        feedback.warn(
            "With no runoff, the number is only known to be below {most:.1f}.", most=ceiling
        )
        return {"RUNOFF": 0.0}
    number = number or float(curve_number_of(storm.rain_mm, runoff, storm.ratio))
    rain = storm.rain_mm * STORM_SHAPES[storm.shape]
    hourly = np.diff(runoff_mm(rain.cumsum(), number, storm.ratio), prepend=0)
    page.facts(
        Fact("Curve number", number),
        Fact("Storm runoff", hourly.sum(), "mm"),
        Fact("Retention", retention_mm(number), "mm"),
        *storm.facts(),
    )
    table = {"end_h": range(1, 25), "rain_mm": rain, "runoff_mm": hourly, "loss_mm": rain - hourly}
    hours = np.arange(24) + 0.5
    marks = Mark("Rain", hours, rain, "bars"), Mark("Loss", hours, rain - hourly)
    page.plot("Design storm", Axis("Time", "h"), Axis("Rate", "mm_h"), *marks)
    return {"CASES": pd.DataFrame(table), "CURVE_NUMBER": number, "RUNOFF": hourly.sum()}


def report_case(
    method: Cyclic, depth_mm: float, storm: DesignStorm, page: Page, feedback: Feedback
) -> dict[str, Any]:
    """With the numbers that the same soil has under other storms."""
    own = method.cases((depth_mm,), (storm.rain_mm,), (storm.shape,), feedback.part(0, 0.1))
    case = own.iloc[0]
    others = method.cases((depth_mm,), STORMS_MM, tuple(STORM_SHAPES), feedback.part(0.1, 0.8))
    feedback.warn(NO_SUBSTITUTE.template)
    page.facts(
        Fact("Curve number", case["curve_number"]),
        Fact("Storm runoff", case["runoff_mm"], "mm"),
        Fact("Mean length of a cycle", case["cycle_h"], "h"),
        Fact("Soil texture", method.soil.texture),
        Fact("Soil depth", depth_mm, "mm"),
        *storm.facts(),
        Fact("Least under other storms", others["curve_number"].min()),
        Fact("Greatest under other storms", others["curve_number"].max()),
    )
    page.plot("The same soil under other storms", RAIN, NUMBER, *_by_shape(others, "rain_mm"))
    return {"CASES": others, "CURVE_NUMBER": case["curve_number"], "RUNOFF": case["runoff_mm"]}


def report_sweep(
    method: Cyclic, storm: DesignStorm, page: Page, feedback: Feedback
) -> dict[str, Any]:
    table = method.cases(DEPTHS_MM, STORMS_MM, tuple(STORM_SHAPES), feedback.part(0, 0.8))
    feedback.warn(NO_SUBSTITUTE.template)
    nearest = min(STORMS_MM, key=lambda one: abs(one - storm.rain_mm))
    page.facts(
        Fact("Soil texture", method.soil.texture),
        Fact("Cases", len(table)),
        Fact("Least curve number", table["curve_number"].min()),
        Fact("Greatest curve number", table["curve_number"].max()),
        Fact("Initial abstraction over retention", storm.ratio),
        Fact("Depth of the storm in the charts", nearest, "mm"),
    )
    own = table[table["rain_mm"] == nearest]
    page.plot("Curve number", _DEPTH, NUMBER, *_by_shape(own, "depth_mm"))
    marks = _by_shape(own, "depth_mm", "infiltration_mm")
    page.plot("Infiltration in a cycle", _DEPTH, Axis("Infiltration", "mm"), *marks)
    return {"CASES": table}


def _by_shape(cases: pd.DataFrame, x: str, y: str = "curve_number") -> list[Mark]:
    groups = cases.groupby("shape", sort=False)
    return [Mark(Message("{text}", text=shape), own[x], own[y]) for shape, own in groups]
