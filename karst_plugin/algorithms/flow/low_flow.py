from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ..analysis import REPORT, UNITS, AmountOutput, Analysis
from ..base import Given
from ..inputs import Choice, Count, Number, Switch, Text
from ..map_inputs import TABLE
from ..outputs import LayerOutput, TextOutput
from ..series_input import SeriesInput
from ..shared import PERIOD, series_of
from . import shared_flow as shared

if TYPE_CHECKING:
    from ...core.report.page import Page


class LowFlow(Analysis):
    """Gives a design low flow, such as the seven-day flow of one year in ten, with its interval.

    It needs five complete years, and twenty are better. A year that lacks a day is left out. A
    neighbour with a longer record can add years. The report shows every distribution, so that you
    can see how much the choice matters.

    Method: the distribution is fitted to the annual minima by moments; normal-line and johnson-sb
    by their probability plots. Years with no flow enter as a share. The 95 % interval is from 1,000
    resamples.

    Source: DeVries and Kincannon. Units: SI or US, as you choose.
    """

    title = "Low flow"
    inputs = (
        shared.FLOW,
        Count("DAYS", "Duration of the low flow (days)", 7, (1, 365)),
        Number("RETURN_PERIOD", "Return period (years)", 10.0, (1.01, 1000)),
        Choice(
            "DISTRIBUTION",
            "Distribution",
            ("log-pearson-3", "normal", "normal-line", "log-normal", "gumbel", "johnson-sb"),
        ),
        Count(
            "FIRST_MONTH",
            "Month in which a year starts",
            4,
            (1, 12),
            help="Choose a wet one, so that no dry season is cut in two.",
        ),
        PERIOD,
        shared.SITE,
        shared.AREA,
        SeriesInput("NEIGHBOUR", "Flow of a neighbour with a longer record", optional=True),
        Text(
            "NEIGHBOUR_SITE",
            "Site, if the neighbour's record has several",
            optional=True,
            help="Its column.",
        ),
        Switch(
            "KEEP_SPREAD",
            "Extend the record with the full spread (MOVE.1)",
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
        AmountOutput("DESIGN_FLOW_LOWER", "Lower end of the 95 % interval", "m3_s"),
        AmountOutput("DESIGN_FLOW_UPPER", "Upper end of the 95 % interval", "m3_s"),
        AmountOutput("YIELD", "Design flow over the area", "l_s_km2"),
        AmountOutput("YEAR_COUNT", "Number of years"),
        TextOutput("SITE_NAME", "Site"),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.analysis.record import one_record
        from ...core.results.flow.low_flow import Design, report_low_flow

        flow = shared.flow_of(given, feedback.part(0, 0.3))
        other = series_of(given.neighbour, "discharge", feedback.part(0.3, 0.4))
        if other is not None:
            other = one_record(
                other, given.neighbour_site, (), feedback, chosen_by="NEIGHBOUR_SITE"
            )
        design = Design(
            given.days, given.return_period, given.distribution, given.first_month, given.area,
            other, given.keep_spread,
        )  # fmt: skip
        return report_low_flow(flow, design, page, feedback.part(0.4, 1))
