from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...core.files.replace import replacing
from ...core.messages import InputError
from ..base import Given, KarstAlgorithm
from ..map_inputs import TABLE
from ..outputs import HTML_FILES, FileOutput, LayerOutput
from ..shared import PRECIPITATION


class CompareGauges(KarstAlgorithm):
    """Shows when each rain gauge ran, and whether it agrees with the others.

    Method: a chart of coverage, a double-mass curve of each gauge against the rest, and a paired
    t-test of each two gauges on the days that both ran, at the level 0.05. Source: Ford (1973).
    Units: mm.
    """

    title = "Compare rain gauges"
    inputs = (PRECIPITATION,)
    outputs = (
        FileOutput("REPORT", "Report", HTML_FILES),
        LayerOutput("PAIRS", "Paired tests", TABLE),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.files.series_file import read_series
        from ...core.results.weather_reports import comparison_report
        from ...core.weather.comparing import paired_tests

        rain = read_series(given.precipitation, "precipitation", feedback.part(0, 0.3))
        pairs = paired_tests(rain.daily().values, feedback.part(0.3, 0.6))
        if pairs.empty:
            raise InputError(
                "'{file}' has no two gauges with two whole days in common. Give a file with a "
                "column for each gauge.",
                file=rain.source,
            )
        page = comparison_report(rain, pairs, feedback.part(0.6, 1))
        with replacing(given.report) as temporary:
            temporary.write_text(page, encoding="utf-8")
        return {"PAIRS": pairs}
