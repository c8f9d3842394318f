from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ...core.messages import InputError
from ..analysis import (
    REPORT,
    UNITS,
    Amount,
    AmountOutput,
    Analysis,
    SeriesOutput,
)
from ..base import Given
from ..inputs import (
    TABLE,
    Choice,
    Count,
    Number,
    Switch,
    Text,
)
from ..outputs import LayerOutput, TextOutput
from ..series_input import SeriesInput
from ..shared import PERIOD, TEXTURE, series_of
from . import shared_flow as shared

if TYPE_CHECKING:
    from ...core.report.page import Page


class CurveNumber(Analysis):
    """Gives the runoff of a curve number, or finds the number of a storm, a record or a soil.

    With auto, the method follows from what you give. A curve number or a runoff gives the equation.
    Precipitation gives the asymptotic method, on your flow, or with no flow, on the runoff that
    HSPF gives for the soil. Otherwise it is the cyclic method; sweep does that for 836 cases.

    Method: Hawkins' fit to ranked, isolated storms; or Lamont's, in which one design storm repeats
    on HSPF's soil. Source: Lamont (2006). Units: they follow UNITS. A curve number holds only with
    its ratio. The storm's series is in mm.
    """

    title = "Curve number"
    inputs = (
        Choice("METHOD", "Method", ("auto", "equation", "asymptotic", "cyclic", "sweep")),
        *shared.DESIGN_STORM,
        Number("NUMBER", "Curve number", bounds=(1, 100)),
        Amount("RUNOFF_DEPTH", "Or the storm's runoff", "mm", bounds=(0, 5000)),
        shared.RAIN,
        shared.OPTIONAL_FLOW,
        shared.AREA,
        PERIOD,
        shared.SITE,
        TEXTURE,
        *shared.SOIL,
        UNITS,
        Switch("IS_DIRECT", "The flow is already without baseflow", False, advanced=True),
        SeriesInput(
            "EVAPORATION",
            "Potential evaporation",
            optional=True,
            advanced=True,
            help="For HSPF's runoff. By default 4 mm a day.",
        ),
        Text("MONTHS", "Months that count", "5-9", advanced=True),
        Amount("LEAST_RAIN", "Least rain of a storm", "mm", 13.0, advanced=True),
        Amount("VIOLENT_ABOVE", "Fit only the violent form, above", "mm", advanced=True),
        Count("REPEATS", "Storms in the series", 1, (1, 1000), advanced=True),
        Count("DRY_HOURS", "Dry hours after each", 0, (0, 1000), advanced=True),
    )
    outputs = (
        LayerOutput("CASES", "Storms or cases", TABLE),
        SeriesOutput("STORM", "Design storm"),
        REPORT,
        AmountOutput("CURVE_NUMBER", "Curve number"),
        AmountOutput("RUNOFF", "Storm runoff", "mm"),
        TextOutput("BEHAVIOUR", "Behaviour"),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.results.flow import curve_number as pages

        method, storm = given.method, pages.DesignStorm(given.rain, given.shape, given.ratio)
        if method == "auto":
            has_one = (given.number, given.runoff_depth) != (None, None)
            has_record = given.precipitation or given.flow
            method = "equation" if has_one else "asymptotic" if has_record else "cyclic"
        if method == "equation":
            results = pages.report_equation(storm, given.number, given.runoff_depth, page, feedback)
        elif method == "asymptotic":
            results = _asymptotic(given, page, feedback)
        elif method == "cyclic":
            results = pages.report_case(shared.cyclic_of(given), given.depth, storm, page, feedback)
        else:
            results = pages.report_sweep(shared.cyclic_of(given), storm, page, feedback)
        return {**results, "STORM": storm.series(given.repeats, given.dry_hours)}


def _asymptotic(given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
    from ...core.results.flow import asymptotic
    from ...core.selection import parse_months

    if given.precipitation is None:
        raise InputError("The asymptotic method needs PRECIPITATION.")
    if given.flow is None:
        rain = shared.rain_of(given, feedback.part(0, 0.3))
        demand = series_of(given.evaporation, "evaporation", feedback.part(0.3, 0.4))
        record = asymptotic.simulated(rain, demand, shared.cyclic_of(given), given.depth, feedback)
    else:
        flow, rain = shared.flow_and_rain(given, feedback.part(0, 0.4))
        record = asymptotic.observed(
            flow, rain, given.area, given.is_direct, feedback.part(0.4, 0.5)
        )
    months = parse_months(given.months or "1-12")
    rules = asymptotic.Rules(given.ratio, given.least_rain, months, given.violent_above or 0.0)
    return asymptotic.report_asymptote(record, rules, page, feedback.part(0.5, 1))
