from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ...core.fieldwork.rules import DOSES
from ...core.messages import InputError
from ...gui import analysis_styles
from ..analysis import (
    POSITIVE,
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
from ..inputs import GEOPACKAGES, Choice, File, Moment, Number, Text
from ..map_inputs import LINE, POINT, POLYGON, TABLE, Features, MapPoint
from ..outputs import OPEN_LAYERS, LayerOutput
from ..series_input import SeriesInput
from ..shared import series_of
from ..shared_model import CHANGED_IF_GIVEN, save_model
from .shared_field import CURVE_OPTIONS, curve_of

if TYPE_CHECKING:
    from ...core.fieldwork.tracer_curves import Fluorometer
    from ...core.report.page import Page


class TracerTest(Analysis):
    """Plans a tracer test, and reads its result: recovery, velocity, dispersion and conduit volume.

    Each part is worked out if you give what it needs:

    1. The distance and the spring's flow give the doses.

    2. A breakthrough curve gives the travel times. With the mass, the flow and the distance it also
    gives the recovery and the conduit's size, and with a model, a copy whose conduits have that.

    3. Charcoal detectors and spore counts give verdicts. The positive traces are a table that Karst
    catchments and Conduit network take. With layers of the sinks and springs they are lines too.

    Method: the moments of the curve. A detector is positive at five times its background, and
    spores by a t test at 1 %.

    Sources: Field (2002); Coward (1975). Units: SI or US, as you choose. A curve is in hours and
    µg/L, unless its headers name units.
    """

    title = "Tracer test"
    inputs = (
        SheetInput(
            "CURVE",
            "Breakthrough curve",
            optional=True,
            help="Columns: time, concentration, and perhaps flow.",
        ),
        Moment("TIME", "Time of the injection", "As in 2020-12-31 14:30, if the curve has dates."),
        Amount("MASS", "Mass injected", "g"),
        Amount("DISCHARGE", "Flow of the spring", "m3_s"),
        SeriesInput("FLOW", "Record of the spring's flow, in place of one value", optional=True),
        Amount("DISTANCE", "Straight distance from sink to spring", "m"),
        Number("SINUOSITY", "Sinuosity: conduit length over that distance", 1.3, (1, 10)),
        Text("SINK", "Name of the sink", optional=True),
        Text(
            "SPRING",
            "Name of the spring",
            optional=True,
            help="It also chooses the column of the flow, and the spring of the model.",
        ),
        SheetInput(
            "DETECTORS",
            "Charcoal detectors",
            optional=True,
            help="Columns: sink, spring, reading, background, date.",
        ),
        SheetInput(
            "SPORES",
            "Spore counts",
            optional=True,
            help="Columns: sink, spring, colour, count, background, date.",
        ),
        SheetInput(
            "READINGS",
            "Readings of two dyes",
            optional=True,
            help="Columns: rhodamine, fluorescein.",
        ),
        Features(
            "SINKS",
            "Sinks, to draw the traces",
            POINT,
            POLYGON,
            optional=True,
            help="They are matched by their field name or id.",
        ),
        Features(
            "SPRINGS",
            "Springs, to draw the traces",
            POINT,
            optional=True,
            help="They are matched by their field name or id.",
        ),
        File("MODEL", "Model whose conduits to size", GEOPACKAGES, optional=True),
        MapPoint("POINT", "Place of the injection in that model"),
        UNITS,
        *CURVE_OPTIONS,
        Choice(
            "DYE",
            "Dye of the curve",
            ("only", "fluorescein", "rhodamine"),
            advanced=True,
            help="Name one if the curve has the readings of two.",
        ),
        Number("RHODAMINE_GAIN", "Rhodamine's reading for 1 µg/L", 1.333, POSITIVE, advanced=True),
        Number(
            "FLUORESCEIN_GAIN", "Fluorescein's reading for 1 µg/L", 1.222, POSITIVE, advanced=True
        ),
        Number(
            "CROSSTALK",
            "Reading on fluorescein's filter for 1 µg/L of rhodamine",
            0.322,
            advanced=True,
        ),
        Amount("VELOCITY", "Expected velocity, for Aley's dose", "m_s", advanced=True),
        OPEN_LAYERS,
    )
    outputs = (
        LayerOutput("TRACES", "Positive traces", TABLE),
        LayerOutput("TRACE_LINES", "Positive traces as lines", LINE, analysis_styles.traces),
        LayerOutput("VERDICTS", "Verdicts", TABLE),
        LayerOutput("DYES", "Separated dyes", TABLE),
        CHANGED_IF_GIVEN,
        REPORT,
        AmountOutput("RECOVERY", "Recovery", "percent"),
        AmountOutput("MEAN_TIME", "Mean travel time", "h"),
        AmountOutput("MEAN_VELOCITY", "Mean velocity", "m_s"),
        AmountOutput("DISPERSIVITY", "Dispersivity", "m"),
        AmountOutput("CONDUIT_VOLUME", "Volume of the conduit", "m3"),
        AmountOutput("SECTION", "Mean section", "m2"),
        AmountOutput("DIAMETER", "Diameter of a full pipe", "m"),
        *outputs_of(DOSES),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.fieldwork.trace_lines import trace_lines
        from ...core.fieldwork.tracer_curves import Fluorometer
        from ...core.results.field import tracer_test as pages

        meter = Fluorometer(given.rhodamine_gain, given.fluorescein_gain, given.crosstalk)
        results = _report_curve(given, meter, page, feedback) if given.curve else {}
        if given.readings:
            results["DYES"] = pages.report_dyes(meter.separated(given.readings), page)
        sink = given.sink if given.curve else None
        results |= pages.report_verdicts(
            given.detectors, given.spores, sink, given.spring, page, feedback
        )
        if given.sinks is not None or given.springs is not None:
            results["TRACE_LINES"] = trace_lines(results.get("TRACES"), given.sinks, given.springs)
        results |= formula_results(DOSES, vars(given), (), page)
        if not results:
            raise InputError("Give a sheet, or for the doses, DISTANCE and DISCHARGE.")
        if given.model:
            results["CHANGED"] = _sized_model(given, results.get("CONDUIT_VOLUME"), feedback)
        return results


def _report_curve(
    given: Given, meter: Fluorometer, page: Page, feedback: Feedback
) -> dict[str, Any]:
    from ...core.results.field.tracer_test import flows_during, report_curve

    mg_l = None
    if given.dye != "only":
        mg_l = meter.separated(given.curve)[f"{given.dye}_ug_l"].to_numpy() / 1000
    curve = curve_of(given, given.time, feedback, mg_l)
    record = series_of(given.flow, "discharge", feedback)
    flows = flows_during(curve, given.discharge, record, given.spring, feedback)
    length = given.distance and given.distance * given.sinuosity
    return report_curve(curve, flows, given.mass, length, page, feedback)


def _sized_model(given: Given, volume: float | None, feedback: Feedback) -> str:
    from ...core.model.model_file import read_model
    from ...core.model.simulation import simulate
    from ...core.model.traced_conduits import with_traced_volume

    if not (volume and volume > 0):
        raise InputError("To size a model's conduits, give CURVE and the spring's flow.")
    run = simulate(read_model(given.model), feedback.quietly())
    return save_model(
        with_traced_volume(run, given.point, given.spring, volume, feedback), given.changed
    )
