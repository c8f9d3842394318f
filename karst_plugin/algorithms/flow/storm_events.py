from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ..analysis import REPORT, UNITS, AmountOutput, Analysis, SheetInput
from ..base import Given
from ..inputs import Number, Switch
from ..map_inputs import TABLE
from ..outputs import LayerOutput
from ..series_input import SeriesInput
from ..shared import PERIOD
from . import shared_flow as shared

if TYPE_CHECKING:
    from ...core.report.page import Page


class StormEvents(Analysis):
    """Finds the storms of a record, times them, separates their runoff, and fits relations to them.

    Give the drainage area too, or there are no depths and ratios. Rain that gives no clear rise is
    only counted; for a spring that varies little, lower the least rise among the advanced inputs.
    A storm is complex if it rises on another's recession, or the next rises on its own.

    Method: Ford's measures of timing, and seven base lines side by side. A falling limb that new
    rain cuts short is continued by the master recession curve.

    Sources: Ford (1973); Hewlett and Hibbert (1967). Units: hours, and the rest is SI or US, as you
    choose.
    """

    title = "Storm events"
    inputs = (
        shared.FLOW,
        SeriesInput("PRECIPITATION", "Precipitation"),
        shared.AREA,
        PERIOD,
        shared.SITE,
        SheetInput(
            "EVENTS",
            "Your own events, in place of those it finds",
            optional=True,
            help="Columns: start, end.",
        ),
        UNITS,
        shared.PRECIPITATION_SITE,
        *shared.STORM_RULES,
        Number(
            "N_DAYS",
            "Days from the peak to the end of storm flow",
            bounds=(0.001, 365),
            advanced=True,
            help="For the N-day line and the depletion curve. By default it follows from the area.",
        ),
        Switch("HOLD_LEVEL", "Extend the prior recession horizontally", False, advanced=True),
        Number(
            "INDEX_DECAY", "Daily decay of the antecedent index", 0.9, (0.01, 0.999), advanced=True
        ),
    )
    outputs = (
        LayerOutput("STORMS", "Storms", TABLE),
        LayerOutput("RELATIONS", "Relations", TABLE),
        REPORT,
        AmountOutput("STORM_COUNT", "Number of storms"),
        AmountOutput("RESPONSE_RATIO", "Storm runoff over storm rain"),
        AmountOutput("MEAN_LAG", "Mean lag", "h"),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.results.flow.storm_events import report_events

        options = {"days": given.n_days, "holds_level": given.hold_level}
        events = shared.events_of(given, feedback.part(0, 0.8), given.index_decay, **options)
        return report_events(events, page, feedback.part(0.8, 1))
