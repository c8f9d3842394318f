from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ...core.messages import InputError
from ..analysis import REPORT, UNITS, Amount, AmountOutput, Analysis, SeriesOutput
from ..base import Given
from ..inputs import Choice, Count, Number, Switch, Text
from ..map_inputs import TABLE
from ..outputs import LayerOutput, TextOutput
from ..series_input import SeriesInput
from ..shared import PERIOD, TEXTURE, series_of
from . import shared_flow as shared

if TYPE_CHECKING:
    from ...core.report.page import Page


class CurveNumber(Analysis):
    """Gives the runoff of a curve number, or finds the number of a storm, a record or a soil.

    With the method auto, it follows from what you give:

    1. A known curve number, or a storm's known runoff, gives the other (equation).

    2. Precipitation, flow and the area give the number of that basin (asymptotic). With no flow,
    the runoff is that which HSPF gives for the soil.

    3. With none of those, it gives the number of the soil under the storm (cyclic). The method
    sweep does that for 836 depths and storms.

    Method: Hawkins' fit to ranked, isolated storms; or Lamont's, in which one design storm repeats
    on HSPF's soil. A curve number holds only with its ratio of initial abstraction.

    Source: Lamont (2006). Units: SI or US, as you choose. Series files are in mm.
    """

    title = "Curve number"
    inputs = (
        Choice("METHOD", "Method", ("auto", "equation", "asymptotic", "cyclic", "sweep")),
        *shared.DESIGN_STORM,
        Number("KNOWN_CURVE_NUMBER", "Known curve number", bounds=(1, 100)),
        Amount("KNOWN_RUNOFF", "Known runoff of the storm", "mm", bounds=(0, 5000)),
        shared.PRECIPITATION,
        shared.OPTIONAL_FLOW,
        shared.AREA,
        PERIOD,
        shared.SITE,
        TEXTURE,
        *shared.SOIL,
        UNITS,
        shared.PRECIPITATION_SITE,
        Switch("IS_DIRECT", "The flow is already without baseflow", False, advanced=True),
        SeriesInput(
            "EVAPORATION",
            "Potential evaporation",
            optional=True,
            advanced=True,
            help="For HSPF's runoff. By default 4 mm a day.",
        ),
        Text("MONTHS", "Months that count", "5-9", advanced=True, help="As in 6-9 or 11-3."),
        Amount("LEAST_RAIN", "Least rain of a storm", "mm", 13.0, advanced=True),
        Amount("VIOLENT_ABOVE", "Fit only the violent form, to storms above", "mm", advanced=True),
        Count(
            "REPEATS",
            "Times that the design storm repeats in its file",
            1,
            (1, 1000),
            advanced=True,
        ),
        Count("DRY_HOURS", "Dry time after each repeat (h)", 0, (0, 1000), advanced=True),
    )
    outputs = (
        LayerOutput("CASES", "Storms or cases", TABLE),
        SeriesOutput("STORM", "Design storm"),
        REPORT,
        AmountOutput("CURVE_NUMBER", "Curve number"),
        AmountOutput("RUNOFF", "Storm runoff", "mm"),
        TextOutput("BEHAVIOUR", "Behaviour: standard, violent or complacent"),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.results.flow import curve_number as pages

        method = given.method
        storm = pages.DesignStorm(given.storm_depth, given.storm_shape, given.abstraction_ratio)
        if method == "auto":
            has_one = (given.known_curve_number, given.known_runoff) != (None, None)
            has_record = given.precipitation or given.flow
            method = "equation" if has_one else "asymptotic" if has_record else "cyclic"
        if method == "equation":
            results = pages.report_equation(
                storm, given.known_curve_number, given.known_runoff, page, feedback
            )
        elif method == "asymptotic":
            results = _asymptotic(given, page, feedback)
        elif method == "cyclic":
            results = pages.report_case(
                shared.cyclic_of(given), given.soil_depth, storm, page, feedback
            )
        else:
            results = pages.report_sweep(shared.cyclic_of(given), storm, page, feedback)
        return {**results, "STORM": storm.series(given.repeats, given.dry_hours)}


def _asymptotic(given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
    from ...core.analysis.record import first_record
    from ...core.results.flow import asymptotic
    from ...core.selection import parse_months

    if given.precipitation is None:
        raise InputError("The asymptotic method needs PRECIPITATION.")
    if given.flow is None:
        rain = shared.rain_of(given, feedback.part(0, 0.3))
        demand = series_of(given.evaporation, "evaporation", feedback.part(0.3, 0.4))
        demand = demand and first_record(demand, feedback)
        record = asymptotic.simulated(
            rain, demand, shared.cyclic_of(given), given.soil_depth, feedback
        )
    else:
        flow, rain = shared.flow_and_rain(given, feedback.part(0, 0.4))
        record = asymptotic.observed(
            flow, rain, given.area, given.is_direct, feedback.part(0.4, 0.5)
        )
    months = parse_months(given.months or "1-12")
    rules = asymptotic.Rules(
        given.abstraction_ratio, given.least_rain, months, given.violent_above or 0.0
    )
    return asymptotic.report_asymptote(record, rules, page, feedback.part(0.5, 1))
