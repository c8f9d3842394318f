from __future__ import annotations

from dataclasses import fields
from typing import Any

from ...core import read_options
from ...core.feedback import Feedback
from ...core.messages import InputError
from ...core.quantities import QUANTITIES
from ..base import Given, KarstAlgorithm
from ..inputs import Choice, Field, Number, Text
from ..map_inputs import POLYGON, Features
from ..outputs import CSV_FILES, HTML_FILES, FileOutput
from ..series_input import SeriesInput, SeriesTable
from ..shared import save_series

_RARE: dict[str, Any] = {"optional": True, "advanced": True}


class ImportSeries(KarstAlgorithm):
    """Reads a record of weather or flow, checks and repairs it, and writes it as a plain series.

    It takes delimited text, spreadsheets, tables open in QGIS, the files of the USGS, NOAA, MOPEX,
    CAMELS and SWAT, and grids in NetCDF or raster bands, which it averages over areas.

    Every other algorithm takes such files as they are. Use this one to see what a file holds, to
    change its step, or when a message asks for one of its parameters.

    Method: the format, encoding, separator, decimal mark and date order are detected, and the log
    says what was understood. A unit is never guessed, and a missing value is never zero. Each
    repair is counted and flagged, and conserves totals. A value stamped t covers the step that
    starts at t. Source: Ford (1973) for clock drift and cumulative traces. Units: written in SI,
    with totals as mm in a step.
    """

    title = "Import series"
    inputs = (
        SeriesInput("INPUT", "File", optional=True),
        SeriesTable("TABLE", "Or a table that is open in QGIS"),
        Text(
            "COLUMN",
            "Column",
            optional=True,
            help="Or several, with semicolons between. By default, all that hold the quantity.",
        ),
        Choice("QUANTITY", "Quantity", ("auto", *QUANTITIES)),
        Text(
            "UNIT",
            "Unit in the file",
            optional=True,
            help="Such as mm, in, mm/h, mm/day, degC, degF, m3/s, L/s or ft3/s. By default, the "
            "unit in the column's header.",
        ),
        Choice("DATE_ORDER", "Order of day and month", read_options.DATE_ORDERS),
        Choice(
            "RECORD",
            "What each total is",
            read_options.RECORDS,
            help="steps: that of its own step. cumulative: a running total. since-last-reading: "
            "as from a storage gauge. events: only tips or wet steps are listed.",
        ),
        Number("STEP", "New time step (minutes)", bounds=(1, 1440), help="By default the file's."),
        Features("AREAS", "Areas to average a grid over", POLYGON, optional=True),
        Field("AREA_ID", "Field that identifies an area", of="AREAS", optional=True),
        Text("SHEET", "Sheet of a workbook", **_RARE),
        Text("SITE_COLUMN", "Column that names the site of each row", **_RARE),
        Choice("DECIMAL_MARK", "Decimal mark", read_options.DECIMAL_MARKS, advanced=True),
        Text("MISSING", "More codes for a missing value", help="Separated by spaces.", **_RARE),
        Number("AREA_KM2", "Area of the basin, for flow in mm (km²)", advanced=True),
        Choice("STAMPS", "Times mark a step's", read_options.STAMPS, advanced=True),
        Text(
            "TIME_ZONE",
            "Time zone of a clock that keeps summer time",
            help="Such as Europe/Zurich. By default a change of the clock is detected; with none, "
            "it is not looked for.",
            **_RARE,
        ),
        Number(
            "UTC_OFFSET",
            "Clock to write the times in (hours east of UTC)",
            bounds=(-12, 14),
            advanced=True,
            help="For times whose zone is known.",
        ),
        Number(
            "CLOCK_ERROR",
            "Minutes that the clock had gained at the last reading",
            bounds=(-10_000, 10_000),
            advanced=True,
        ),
        Choice(
            "DUPLICATES",
            "Of several values at one time, take the",
            read_options.DUPLICATES,
            advanced=True,
            help="auto takes the mean, but stops if there are many.",
        ),
        Number(
            "COVERAGE", "Least share of a new step that is known (%)", 100, (0, 100), advanced=True
        ),
        Number(
            "BRIDGE",
            "Longest gap to bridge with a straight line (hours)",
            advanced=True,
            help="Never for precipitation, which Areal precipitation fills from other gauges.",
        ),
        Text(
            "FIRST_DATE", "Date of a raster's first band, or first year of SWAT's output", **_RARE
        ),
        Number("BAND_STEP", "Minutes between its bands", 1440, (1, 1e6), advanced=True),
    )
    outputs = (
        FileOutput("OUTPUT", "Series", CSV_FILES),
        FileOutput("FLAGGED", "Series with its flags", CSV_FILES),
        FileOutput("REPORT", "Report", HTML_FILES),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.files.series_file import read_series
        from ...core.results.weather_reports import record_report

        if (given.input is None) == (given.table is None):
            raise InputError("Give either a file (INPUT) or a table (TABLE).")
        series = read_series(
            given.input or given.table,
            None if given.quantity == "auto" else given.quantity,
            feedback.part(0, 0.5),
            **{one.name: getattr(given, one.name) for one in fields(read_options.Options)},
        )
        report = record_report(series, feedback), given.report
        save_series(series, given.output, feedback.part(0.6, 1), (series, given.flagged), report)
        return {}
