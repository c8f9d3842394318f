from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ..base import Given, KarstAlgorithm
from ..inputs import TABLE, Features
from ..outputs import CSV_FILES, FileOutput
from ..shared import PRECIPITATION, save_series


class ArealPrecipitation(KarstAlgorithm):
    """Turns the precipitation at gauges into the mean over each area.

    The file has a column for each gauge, headed with its id. The weights have the fields area_id,
    gauge_id and weight, as Thiessen weights and Grid-point weights write them.

    Method: a weighted mean at each step. Where some of an area's gauges are missing, the others
    share their weight; where all are, the step stays missing. Source: DeVries and Kincannon.
    Units: mm in a step.
    """

    title = "Areal precipitation"
    inputs = (PRECIPITATION, Features("WEIGHTS", "Weights", TABLE))
    outputs = (FileOutput("OUTPUT", "Areal precipitation", CSV_FILES),)

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.files.series_file import read_series
        from ...core.weather.areal import areal_series, weight_matrix

        gauges = read_series(given.precipitation, "precipitation", feedback.part(0, 0.6))
        areal = areal_series(gauges, weight_matrix(given.weights, gauges), feedback)
        gaps = int(areal.values.isna().any(axis=1).sum())
        if gaps:
            feedback.warn("In {count} steps an area has no gauge with a value.", count=gaps)
        save_series(areal, given.output, feedback)
        return {}
