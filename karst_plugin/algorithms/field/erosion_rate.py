from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ...core.fieldwork.rules import EROSION
from ...core.messages import InputError
from ..analysis import (
    REPORT,
    UNITS,
    Amount,
    AmountOutput,
    Analysis,
    SheetInput,
    formula_results,
    outputs_of,
)
from ..base import Given
from ..inputs import Switch
from ..map_inputs import TABLE
from ..outputs import LayerOutput

if TYPE_CHECKING:
    from ...core.report.page import Page


_FORMULA_INPUTS = (
    Amount("HEIGHT", "Height of the passage", "m"),
    Amount("SCALLOP_LENGTH", "Length of the scallops", "m"),
    Amount("SECTION", "Cross-section of the passage", "m2"),
)


class ErosionRate(Analysis):
    """Gives a rate of erosion from a micro-erosion meter, a passage's age, and its former flow.

    Give the meter's readings, with two or more visits to each point, or a rate that you know. The
    height of the passage then gives its age. That takes the rate as steady and the roof as
    uneroded, so it is an order of magnitude. Scallops and the section give the former flow.

    Method: the change of each reading, less that of the calibration, over the time. Points that
    rose are kept. Velocity is a constant over the scallops' length; the default is the one that
    Coward's figures imply.

    Source: Coward (1975). Units: SI or US, as you choose. Readings are in mm or inches, unless
    their header names a unit.
    """

    title = "Erosion rate"
    inputs = (
        SheetInput(
            "METER",
            "Micro-erosion readings",
            optional=True,
            help="Columns: point, date, reading, calibration.",
        ),
        Amount("KNOWN_RATE", "Known rate, in place of readings", "mm_year"),
        *_FORMULA_INPUTS,
        UNITS,
        Switch("READS_DOWN", "The reading grows as the rock is lowered", advanced=True),
        Amount(
            "SCALLOP_CONSTANT", "Velocity times length of scallop", "m2_s", 0.0042, advanced=True
        ),
    )
    outputs = (
        LayerOutput("POINTS", "Rates at the points", TABLE),
        REPORT,
        AmountOutput("RATE", "Rate of erosion", "mm_year"),
        *outputs_of(EROSION),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.results.field.erosion import report_erosion

        results = {"RATE": given.known_rate} if given.known_rate else {}
        if given.meter:
            results = report_erosion(given.meter, given.reads_down, page, feedback)
        values = {**vars(given), "rate": results.get("RATE")}
        if results and values["rate"] <= 0:
            feedback.warn("The rock was not lowered, so there is no age. Check READS_DOWN.")
            values["height"] = None
        if given.height and not results:
            raise InputError("An age needs METER or KNOWN_RATE.")
        results |= formula_results(EROSION, values, _FORMULA_INPUTS, page)
        if not results:
            raise InputError("Give METER, KNOWN_RATE or SCALLOP_LENGTH.")
        return results
