from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ..analysis import REPORT, UNITS, AmountOutput, Analysis, SeriesOutput
from ..base import Given
from ..inputs import Choice, Count, Number
from ..map_inputs import TABLE
from ..outputs import LayerOutput
from ..shared import PERIOD
from . import shared_flow as shared

if TYPE_CHECKING:
    from ...core.report.page import Page


class Baseflow(Analysis):
    """Separates a flow record into baseflow and quick flow, and gives the share that is baseflow.

    A gap of up to two days is bridged. A longer one parts the record, and each stretch of ten days
    or more is separated by itself. The methods differ widely, so compare only indices that come
    from the same one.

    Method: lyne-hollick and eckhardt are digital filters. ukih joins the turning points among the
    minima of five-day blocks. seasonal-asymptote joins the ends of long recessions.

    Sources: Lyne and Hollick (1979) as in Ladson et al. (2013); Eckhardt (2005); Institute of
    Hydrology (1980); Ford (1973). Units: SI or US, as you choose. Series files are in m3/s.
    """

    title = "Baseflow"
    inputs = (
        shared.FLOW,
        Choice("METHOD", "Method", ("lyne-hollick", "eckhardt", "ukih", "seasonal-asymptote")),
        PERIOD,
        shared.SITE,
        shared.AREA,
        UNITS,
        Number(
            "FILTER_CONSTANT",
            "Filter constant, for a day",
            bounds=(0.01, 0.9999),
            advanced=True,
            help="By default 0.925, and for Eckhardt 0.98. For Eckhardt you can take the "
            "late flow over that of a day before, from Recession.",
        ),
        Count("PASSES", "Passes of Lyne and Hollick's filter", 3, (1, 15), advanced=True),
        Number("GREATEST_INDEX", "Eckhardt's greatest index", 0.8, (0.01, 0.99), advanced=True),
        Number(
            "DAYS",
            "Days in a block, or in the shortest recession",
            bounds=(0.01, 365),
            advanced=True,
            help="By default five, or seven for the recessions of a daily record.",
        ),
    )
    outputs = (
        SeriesOutput("OUTPUT", "Baseflow"),
        SeriesOutput("QUICK_FLOW", "Quick flow"),
        LayerOutput("YEARS", "Baseflow index by year", TABLE),
        REPORT,
        AmountOutput("BASEFLOW_INDEX", "Baseflow index"),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.analysis.baseflow import Filter
        from ...core.results.flow.baseflow import report_baseflow

        chosen = Filter(
            given.method, given.filter_constant, given.passes, given.greatest_index, given.days
        )
        flow = shared.flow_of(given, feedback.part(0, 0.5))
        return report_baseflow(flow, chosen, page, feedback.part(0.5, 1))
