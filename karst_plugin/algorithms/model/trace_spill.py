from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ...gui import analysis_styles
from ..analysis import (
    POSITIVE,
    REPORT,
    UNITS,
    Amount,
    AmountOutput,
    Analysis,
    SeriesOutput,
    SheetInput,
)
from ..base import Given
from ..field.shared_field import CURVE_OPTIONS, curve_of
from ..inputs import Choice, Moment, Number, Text
from ..map_inputs import LINE, POINT, TABLE, MapPoint
from ..outputs import LayerOutput, RasterOutput, TextOutput
from ..shared import numbers_in_text
from ..shared_model import MODEL_INPUT

if TYPE_CHECKING:
    from ...core.report.page import Page


class TraceSpill(Analysis):
    """Follows a spill to the springs: which it reaches, when and how strong. Maps travel times.

    With surface it runs at once over the land to its sinkhole or stream. With soil it soaks into
    the epikarst. Use conduit or stream for a dye that is put straight in. It is wholly dissolved,
    and nothing holds it back. The result is no better than the model's conduits: where those are
    inferred, it is a guess. The map has the time of a spill's front at low, median and high flow.

    Method: particles ride the simulated flows. Stores are well mixed; conduits and streams carry
    them with dispersion, in either direction. Sources: Kreft and Zuber (1978); Coward (1975).
    Units: mg/L and hours; days on the map; the mass follows UNITS.
    """

    title = "Trace a spill"
    inputs = (
        MODEL_INPUT,
        MapPoint("POINT", "Place of the spill"),
        Moment("TIME", "Its time", "As in 2020-12-31 14:30. By default after a warm-up."),
        Amount("MASS", "Its mass", "kg", 1.0),
        Choice("ENTRY", "How it enters", ("surface", "soil", "conduit", "stream")),
        Number(
            "HALF_LIFE", "Half-life (days)", bounds=POSITIVE, help="By default it does not decay."
        ),
        Number("DAYS", "Days to follow it", 365.0, (0.01, 36500)),
        Text("SITE", "Spring to protect", optional=True, help="By default all of them."),
        Text("ZONES", "Times of the protection zones (days)", "1 10 50"),
        SheetInput(
            "CURVE",
            "Measured curve, to draw beside it",
            optional=True,
            help="Columns: time, concentration.",
        ),
        UNITS,
        Amount("DISPERSIVITY", "Dispersivity", "m", 20.0, bounds=(1e-3, 1e5), advanced=True),
        Amount("OVERLAND_VELOCITY", "Velocity over the land", "m_s", 0.1, advanced=True),
        Number(
            "LEADING_SHARE",
            "Share that makes the front (%)",
            10.0,
            (0.01, 99),
            advanced=True,
            help="On the map, a mixed store counts with the time in which this much has left it.",
        ),
        *CURVE_OPTIONS,
    )
    outputs = (
        SeriesOutput("BREAKTHROUGH", "Breakthrough curves"),
        LayerOutput("ARRIVALS", "Arrivals", TABLE),
        LayerOutput("BALANCE", "Mass balance", TABLE, extra=True),
        RasterOutput("TRAVEL_TIME", "Travel time", analysis_styles.travel_time),
        LayerOutput("CONTOURS", "Protection zones", LINE, analysis_styles.zones),
        LayerOutput("PLUME", "Spill over time", POINT, analysis_styles.plume),
        REPORT,
        TextOutput("SITE_NAME", "Site"),
        AmountOutput("FIRST_ARRIVAL", "First arrival", "h"),
        AmountOutput("PEAK_TIME", "Time of the peak", "h"),
        AmountOutput("MEAN_TIME", "Mean travel time", "h"),
        AmountOutput("PEAK", "Peak concentration", "mg_l"),
        AmountOutput("RECOVERY", "Recovery", "percent"),
        AmountOutput("BALANCE_ERROR", "Unexplained share of the mass"),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.files.raster_file import write_raster
        from ...core.model.model_file import read_model
        from ...core.results.spill import maps
        from ...core.results.spill.report import report_spill, report_zones
        from ...core.transport.spill import Release, trace_spill
        from ...core.transport.travel_times import FLOW_STATES

        model = read_model(given.model)
        levels = sorted(set(numbers_in_text(given.zones, "ZONES")))
        sites = maps.targets_of(model, given.site)
        release = Release(
            given.point, given.time, given.mass, given.entry, given.days, given.dispersivity,
            given.half_life, given.overland_velocity,
        )  # fmt: skip
        spill = trace_spill(model, release, feedback.part(0, 0.6))
        measured = given.curve and curve_of(given, spill.time, feedback)
        results = report_spill(spill, given.site, measured, page, feedback.part(0.6, 0.75))
        speeds = given.leading_share / 100, given.overland_velocity
        found = maps.time_map(spill.whole_run, sites, *speeds, feedback.part(0.75, 0.9))
        report_zones(found, levels, spill, page, feedback)
        results |= {
            "CONTOURS": found.contours(levels),
            "PLUME": maps.plume_layer(spill, feedback.part(0.9, 1)),
        }
        write_raster(
            given.travel_time, found.days, found.transform, found.crs, "day", list(FLOW_STATES)
        )
        return results
