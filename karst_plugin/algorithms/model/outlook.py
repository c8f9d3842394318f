from __future__ import annotations

from contextlib import ExitStack
from typing import Any

from ...core.feedback import Feedback
from ...core.files.replace import replacing
from ..base import Given, KarstAlgorithm
from ..inputs import Count, Number
from ..outputs import CSV_FILES, HTML_FILES, FileOutput
from ..shared_model import MODEL_INPUT, START_STATE


class Outlook(KarstAlgorithm):
    """Gives the range of flows to expect in the coming months, from the state of the stores today.

    Today is the end of the model's weather, or else the end of the results that you give. Calibrate
    the model first: the range is that of the weather alone, and leaves out the model's own error.

    Method: the model runs on from that state once for each past year, with that year's weather from
    the same date. Source: Day (1985), extended streamflow prediction. Units: m3/s. A column p10
    holds the flow that one year in ten stays below at that time.
    """

    title = "Outlook"
    inputs = (
        MODEL_INPUT,
        Count("DAYS", "Days ahead", 180, (2, 1100)),
        Number("THRESHOLD", "Flow that is needed (m³/s)", bounds=(0, 1e6)),
        START_STATE,
    )
    outputs = (
        FileOutput("OUTLOOK", "Percentiles of flow", CSV_FILES),
        FileOutput("YEARS", "Flow with each year's weather", CSV_FILES),
        FileOutput("REPORT", "Report", HTML_FILES),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.files.series_csv import write_series
        from ...core.model.model_file import read_model
        from ...core.model.outlook import outlook
        from ...core.model.state import read_state
        from ...core.results.outlook_report import member_series, outlook_report, percentile_series

        state = given.start_state and read_state(given.start_state)
        ensemble = outlook(read_model(given.model), given.days, state, feedback.part(0.1, 0.8))
        page = outlook_report(ensemble, given.threshold, feedback.part(0.8, 0.95))
        with ExitStack() as files:
            write_series(percentile_series(ensemble), files.enter_context(replacing(given.outlook)))
            write_series(member_series(ensemble), files.enter_context(replacing(given.years)))
            files.enter_context(replacing(given.report)).write_text(page, encoding="utf-8")
            feedback.progress(1.0)
        return {}
