from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...core.units import DATE_ORDERS, QUANTITIES
from ..base import Given, KarstAlgorithm
from ..inputs import Choice, File, Text
from ..outputs import CSV_FILES, FileOutput
from ..shared import save_series


class ImportSeries(KarstAlgorithm):
    """Reads a delimited text file and writes it as a series that every other algorithm accepts.

    Use it when a file does not state its unit, has several columns to choose from, or has dates
    that could be read two ways. Other files can be given to the other algorithms as they are.

    Method: the encoding, separator, decimal mark and date order are detected, and the log says
    what was understood. A missing value stays missing. A value stamped t covers the step that
    starts at t. Source: none. Units: written as mm in a step, degC, m3/s or m.
    """

    title = "Import series"
    inputs = (
        File("INPUT", "File"),
        Text("COLUMN", "Column", optional=True, help="By default, all that hold the quantity."),
        Choice("QUANTITY", "Quantity", ("auto", *QUANTITIES)),
        Text(
            "UNIT",
            "Unit in the file",
            optional=True,
            help="Such as mm, in, mm/h, mm/day, degC, degF, m3/s, L/s or ft3/s. By default, the "
            "unit in the column's header.",
        ),
        Choice("DATE_ORDER", "Order of day and month", DATE_ORDERS),
    )
    outputs = (FileOutput("OUTPUT", "Series", CSV_FILES),)

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.files.series_file import read_series

        series = read_series(
            given.input,
            None if given.quantity == "auto" else given.quantity,
            feedback.part(0, 0.8),
            column=given.column,
            unit=given.unit,
            date_order=given.date_order,
        )
        save_series(series, given.output, feedback)
        return {}
