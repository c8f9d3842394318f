from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ..analysis import (
    REPORT,
    UNITS,
    AmountOutput,
    Analysis,
)
from ..base import Given
from ..inputs import (
    TABLE,
    Choice,
    Count,
    Number,
    Switch,
)
from ..outputs import LayerOutput, TextOutput
from ..series_input import SeriesInput
from ..shared import PERIOD
from . import shared_flow as shared

if TYPE_CHECKING:
    from ...core.report.page import Page


class LowFlow(Analysis):
    """Gives a design low flow, such as the seven-day flow of one year in ten, with its interval.

    A year that lacks a day is left out, and five are needed. A neighbour with a longer record can
    add years. The report shows every law, so that you can see how much the choice matters.

    Method: a law is fitted to the annual minima by moments, or by its probability plot. Years with
    no flow enter as a share. The 95 % interval is from 1,000 resamples. Source: DeVries and
    Kincannon. Units: they follow UNITS.
    """

    title = "Low flow"
    inputs = (
        shared.FLOW,
        Count("DAYS", "Days in the mean", 7, (1, 365)),
        Number("RETURN_PERIOD", "Return period (years)", 10.0, (1.01, 1000)),
        Choice(
            "DISTRIBUTION",
            "Law",
            ("log-pearson-3", "normal", "normal-line", "log-normal", "gumbel", "johnson-sb"),
        ),
        Count("FIRST_MONTH", "Month in which a year starts", 4, (1, 12)),
        PERIOD,
        shared.SITE,
        shared.AREA,
        SeriesInput("NEIGHBOUR", "Flow of a neighbour with a longer record", optional=True),
        Switch(
            "KEEP_SPREAD",
            "Extend with the full spread (MOVE.1)",
            False,
            advanced=True,
            help="A plain regression gives the added years too little spread.",
        ),
        UNITS,
    )
    outputs = (
        LayerOutput("MINIMA", "Annual minima", TABLE),
        REPORT,
        AmountOutput("DESIGN_FLOW", "Design flow", "m3_s"),
        AmountOutput("LOWER", "Lower end of its 95 % interval", "m3_s"),
        AmountOutput("UPPER", "Upper end of its 95 % interval", "m3_s"),
        AmountOutput("YIELD", "Yield", "l_s_km2"),
        AmountOutput("YEARS", "Years"),
        TextOutput("SITE_NAME", "Site"),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.results.flow.low_flow import Design, report_low_flow

        flow = shared.flow_of(given, feedback.part(0, 0.3))
        other = given.neighbour and shared.flow_of(given, feedback.part(0.3, 0.4), given.neighbour)
        design = Design(
            given.days, given.return_period, given.distribution, given.first_month, given.area,
            other, given.keep_spread,
        )  # fmt: skip
        return report_low_flow(flow, design, page, feedback.part(0.4, 1))
