from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ..analysis import REPORT, UNITS, Amount, AmountOutput, Analysis, SeriesOutput, SheetInput
from ..base import Given
from ..inputs import Choice, Number, Text
from ..map_inputs import TABLE
from ..outputs import LayerOutput
from ..series_input import SeriesInput
from ..shared import series_of

if TYPE_CHECKING:
    from ...core.report.page import Page


class RatingCurve(Analysis):
    """Fits a rating to gaugings, or takes a table, and turns a record of stage into flow.

    It needs three gaugings, or one with a known exponent and stage of zero flow. Flows from stages
    outside the gauged range are flagged as estimated. Gaps stay gaps.

    Method: power fits Q = c (H - B)^n by least squares in ln Q. Its 95 % band is that of the curve,
    from the scatter of the gaugings. table joins your rows by straight lines, and log-table does so
    in the logarithm of flow.

    Source: Coward (1975). Units: SI or US, as you choose, also for c and B. A sheet's headers may
    name others. Series files are in m3/s.
    """

    title = "Rating curve"
    inputs = (
        SheetInput("GAUGINGS", "Gaugings, or a rating table"),
        Text("STAGE_FIELD", "Column of the stage", "stage"),
        Text("DISCHARGE_FIELD", "Column of the flow", "discharge"),
        Choice("METHOD", "Method", ("power", "table", "log-table")),
        Number("KNOWN_EXPONENT", "Known exponent", bounds=(0.1, 10)),
        Amount("KNOWN_ZERO_STAGE", "Known stage of zero flow", "m", bounds=(-1e5, 1e5)),
        SeriesInput("STAGE", "Record of stage", optional=True),
        Text("SITE", "Site, if that record has several", optional=True, help="Its column."),
        Amount("AREA", "Drainage area", "km2", help="It turns the monthly volumes into depths."),
        UNITS,
    )
    outputs = (
        LayerOutput("RATING", "Rating", TABLE),
        SeriesOutput("OUTPUT", "Flow"),
        SeriesOutput("FLAGGED", "Flow with flags", with_flags=True),
        LayerOutput("MONTHS", "Monthly flows and volumes", TABLE),
        REPORT,
        AmountOutput("COEFFICIENT", "Coefficient, c"),
        AmountOutput("ZERO_STAGE", "Stage of zero flow, B", "m"),
        AmountOutput("EXPONENT", "Exponent, n"),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.analysis.record import one_record
        from ...core.results.field import rating as pages

        sheet = given.gaugings
        stage = sheet.numbers(given.stage_field or "stage", "m", gaps=True)
        flow = sheet.numbers(given.discharge_field or "discharge", "m3_s", gaps=True)
        sheet.refuse(flow < 0, given.discharge_field, "is negative")
        if given.method == "power":
            gauged = pages.report_fit(
                stage, flow, given.known_zero_stage, given.known_exponent, page, feedback
            )
        else:
            gauged = pages.report_table(stage, flow, given.method == "log-table", page, feedback)
        record = series_of(given.stage, "level", feedback.part(0.2, 0.7))
        if record is None:
            return gauged.results
        record = one_record(record, given.site, (), feedback, lowest=-math.inf)
        return gauged.results | pages.report_flows(record, gauged, given.area, page, feedback)
