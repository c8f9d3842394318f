from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ..analysis import (
    REPORT,
    UNITS,
    Amount,
    AmountOutput,
    Analysis,
    SeriesOutput,
    SheetInput,
)
from ..base import Given
from ..inputs import (
    TABLE,
    Choice,
    Number,
    Text,
)
from ..outputs import LayerOutput
from ..series_input import SeriesInput
from ..shared import series_of

if TYPE_CHECKING:
    from ...core.report.page import Page


class RatingCurve(Analysis):
    """Fits a rating to gaugings, or takes a table, and turns a record of stage into flow.

    Three gaugings are the least. One is enough with the exponent and the stage of zero flow. Flows
    from stages outside the gauged range are flagged as estimated. Gaps stay gaps.

    Method: Q = c (H - B)^n, by least squares in ln Q. The 95 % band is that of the curve, from the
    scatter of the gaugings. Source: Coward (1975). Units: a header may name one; otherwise they
    follow UNITS, as do c and B. The series are in m3/s.
    """

    title = "Rating curve"
    inputs = (
        SheetInput("GAUGINGS", "Gaugings, or a rating table"),
        Text("STAGE_FIELD", "Column of the stage", "stage"),
        Text("DISCHARGE_FIELD", "Column of the flow", "discharge"),
        Choice("METHOD", "Method", ("power", "table", "log-table")),
        Number("GIVEN_EXPONENT", "Known exponent", bounds=(0.1, 10)),
        Amount("GIVEN_ZERO", "Known stage of zero flow", "m", bounds=(-1e5, 1e5)),
        SeriesInput("STAGE", "Record of stage", optional=True),
        Amount("AREA", "Drainage area", "km2"),
        UNITS,
    )
    outputs = (
        LayerOutput("RATING", "Rating", TABLE),
        SeriesOutput("OUTPUT", "Flow"),
        SeriesOutput("FLAGGED", "Flow with flags", with_flags=True),
        LayerOutput("MONTHS", "Months", TABLE),
        REPORT,
        AmountOutput("COEFFICIENT", "Coefficient, c"),
        AmountOutput("ZERO_STAGE", "Stage of zero flow, B", "m"),
        AmountOutput("EXPONENT", "Exponent, n"),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.results.field import rating as pages

        sheet = given.gaugings
        stage = sheet.numbers(given.stage_field or "stage", "m", gaps=True)
        flow = sheet.numbers(given.discharge_field or "discharge", "m3_s", gaps=True)
        sheet.refuse(flow < 0, given.discharge_field, "is negative")
        if given.method == "power":
            gauged = pages.report_fit(
                stage, flow, given.given_zero, given.given_exponent, page, feedback
            )
        else:
            gauged = pages.report_table(stage, flow, given.method == "log-table", page, feedback)
        record = series_of(given.stage, "level", feedback.part(0.2, 0.7))
        return gauged.results | (
            pages.report_flows(record, gauged, given.area, page, feedback) if record else {}
        )
