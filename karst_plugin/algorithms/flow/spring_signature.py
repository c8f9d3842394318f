from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ..analysis import REPORT, UNITS, AmountOutput, Analysis
from ..base import Given
from ..inputs import Count
from ..map_inputs import TABLE
from ..outputs import LayerOutput, TextOutput
from ..shared import PERIOD
from . import shared_flow as shared

if TYPE_CHECKING:
    from ...core.report.page import Page


class SpringSignature(Analysis):
    """Describes how a spring stores and passes its water, and gives its aquifer a class.

    It needs 90 days of flow, and several years are better. A short memory and regulation time mean
    open conduits, and long ones a large store. With precipitation it also gives the spring's lag.
    The class rests on recessions that are found automatically, so look at them in the report.

    Method: correlation and spectrum of daily means, with Tukey's window. The class follows from
    Mangin's model of up to ten long flood recessions.

    Sources: Mangin (1975, 1984); Cinkus et al. (2021), as in KarstID; Baker et al. (2004). Units:
    days and hours, and the rest is SI or US, as you choose.
    """

    title = "Spring signature"
    inputs = (
        shared.FLOW,
        shared.PRECIPITATION,
        PERIOD,
        shared.SITE,
        shared.AREA,
        UNITS,
        Count(
            "LONGEST_LAG",
            "Longest lag of the autocorrelation (days)",
            125,
            (5, 3650),
            advanced=True,
        ),
        shared.PRECIPITATION_SITE,
        shared.LEAST_DAYS,
    )
    outputs = (
        LayerOutput("CORRELATIONS", "Correlations", TABLE),
        LayerOutput("CLASSIFIED", "Classified discharges", TABLE),
        REPORT,
        AmountOutput("MEMORY", "Memory", "days"),
        AmountOutput("REGULATION_TIME", "Regulation time", "days"),
        AmountOutput("RESPONSE_TIME", "Lag of the best correlation with rain", "h"),
        AmountOutput("FLASHINESS", "Flashiness"),
        TextOutput("CLASS", "Class"),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.results.flow.signature import report_class, report_response, report_signal

        flow = shared.flow_of(given, feedback.part(0, 0.3))
        rain = shared.rain_of(given, feedback.part(0.3, 0.5))
        results = report_signal(flow, given.longest_lag, page, feedback.part(0.5, 0.7))
        results |= report_response(flow, rain, page, feedback) if rain else {}
        return results | report_class(flow, given.least_days, page, feedback.part(0.7, 1))
