from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...core.messages import InputError
from ...gui import weather_styles
from .. import shared
from ..base import Given, KarstAlgorithm
from ..inputs import Choice, Field, Number, Switch
from ..map_inputs import LINE, TABLE, Features
from ..outputs import CSV_FILES, HTML_FILES, FileOutput, LayerOutput
from ..series_input import SeriesInput
from . import shared_weather as weather

_RARE: dict[str, Any] = {"optional": True, "advanced": True}


class ArealPrecipitation(KarstAlgorithm):
    """Turns the precipitation at gauges, or on a grid, into the mean over each area.

    The file has a column for each gauge, headed with its id. Give the areas and the gauges, or
    weights of your own in the fields area_id, gauge_id and weight. A grid needs only the areas.

    Gaps are filled from the nearest gauge in each quadrant, scaled by how much each gauge catches
    in that month, and the report says how well that works. Daily gauges are spread over the hours
    as the recording gauges saw them, or by a fixed curve. A gradient raises the result to the
    height of the land. For temperature, see Areal temperature.

    Method: a weighted mean at each step. Where an area's gauges are all missing, the step stays
    missing. Sources: DeVries and Kincannon, after NWS HYDRO-14 (1972); Ford (1973); Coward (1975).
    Units: mm in a step.
    """

    title = "Areal precipitation"
    inputs = (
        shared.PRECIPITATION,
        *weather.PLACES,
        Features("WEIGHTS", "Or weights of your own", TABLE, optional=True),
        Choice(
            "GAPS",
            "Where a gauge is missing",
            ("quadrants", "renormalise", "plain-mean"),
            help="quadrants: fill it from its neighbours. renormalise: the others share its "
            "weight. plain-mean: the others count equally, as in Ford's study.",
        ),
        SeriesInput("DAILY", "Daily gauges, beside recording ones", optional=True),
        Number(
            "READING_HOUR",
            "Hour at which daily gauges are read",
            bounds=(0, 24),
            help="A value then covers the 24 hours before that hour of its date.",
        ),
        Number(
            "STEP",
            "Time step of the result (minutes)",
            bounds=(1, 1440),
            help="By default that of the precipitation, or an hour if it has a reading hour.",
        ),
        Number("GRADIENT", "Rise with height (% in 100 m)", bounds=(-50, 100)),
        Switch("FIT_GRADIENT", "Or fit the rise with height to the gauges", default=False),
        *weather.HEIGHTS,
        Switch("NORMALISE", "Make your own weights add up to 1", default=False, advanced=True),
        Number("CAP", "Largest weight of a gauge", bounds=(0.01, 1), advanced=True),
        Field("CAP_FIELD", "Field with a gauge's own largest weight", of="GAUGES", **_RARE),
        weather.SPACING,
        Number("RADIUS", "Furthest gauge to fill a gap from (km)", advanced=True),
        Switch("FIT_CHARACTERISTICS", "Scale by each gauge's monthly catch", advanced=True),
        Features(
            "CHARACTERISTICS",
            "Or by monthly characteristics of your own",
            TABLE,
            help="The fields gauge_id and jan to dec, such as each gauge's normal totals.",
            **_RARE,
        ),
        Field("READING_HOUR_FIELD", "Field with a gauge's own reading hour", of="GAUGES", **_RARE),
        Choice(
            "CURVE",
            "Curve of a day that no recorder saw",
            ("coward", "even", "at-reading"),
            advanced=True,
            help="coward has two peaks, from West Virginia. at-reading puts all in the last step.",
        ),
    )
    outputs = (
        FileOutput("OUTPUT", "Areal precipitation", CSV_FILES),
        FileOutput("FILLED", "Completed gauges, with their flags", CSV_FILES),
        FileOutput("REPORT", "Report", HTML_FILES),
        LayerOutput("USED_WEIGHTS", "Weights", TABLE, extra=True),
        weather.POLYGONS,
        weather.GRID_POINTS,
        LayerOutput("ISOHYETS", "Isohyets", LINE, weather_styles.isohyets, extra=True),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.files.series_file import read_series
        from ...core.files.weather_files import is_gridded
        from ...core.results.weather_reports import areal_report
        from ...core.weather.basin import Basin, own_weights, weight_table
        from ...core.weather.over_areas import areal_precipitation

        places = {"areas": given.areas, "area_id": given.area_id}
        gauges = read_series(given.precipitation, "precipitation", feedback.part(0, 0.2), **places)
        daily = shared.series_of(given.daily, "precipitation", feedback.part(0.2, 0.3))
        basin = weather.basin_of(
            given,
            feedback.part(0.7, 0.7),
            weights=given.weights,
            normalises=given.normalise,
            cap=given.cap,
            cap_field=given.cap_field,
        )
        if is_gridded(given.precipitation):
            basin = Basin(weights=own_weights(gauges))
        rain = areal_precipitation(gauges, daily, basin, _rules(given), feedback.part(0.3, 0.7))
        maps = _maps(rain, given, feedback.part(0.7, 0.75))
        report = areal_report(rain, feedback.part(0.75, 0.85)), given.report
        filled = rain.gauges, given.filled
        shared.save_series(rain.areal, given.output, feedback.part(0.85, 1), filled, report)
        return {"USED_WEIGHTS": weight_table(rain.matrix), **maps}


def _rules(given: Given) -> Any:
    from ...core.weather.over_areas import RainRules

    return RainRules(
        gaps=given.gaps,
        radius_m=given.radius and given.radius * 1000,
        characteristics=given.characteristics,
        fits_characteristics=given.fit_characteristics,
        step_s=given.step and round(given.step * 60),
        reading_hour=given.reading_hour,
        reading_hour_field=given.reading_hour_field,
        curve=given.curve,
        gradient_per_m=None if given.gradient is None else given.gradient / 1e4,
        fits_gradient=given.fit_gradient,
    )


def _maps(rain: Any, given: Given, feedback: Feedback) -> dict[str, Any]:
    from ...core.weather.isohyets import isohyet_layer

    network = rain.gauged.network
    if network is None:
        if given.polygons or given.grid_points or given.isohyets:
            raise InputError("Polygons, grid points and isohyets need AREAS and GAUGES.")
        return {}
    maps = weather.weight_maps(network, given, feedback)
    return maps | ({"ISOHYETS": isohyet_layer(network, rain.gauges)} if given.isohyets else {})
