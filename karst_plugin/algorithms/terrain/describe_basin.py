from __future__ import annotations

from typing import Any

from ...core.constants import KM2, MINUTE
from ...core.feedback import Feedback
from ...core.files.replace import replacing
from ...gui import terrain_styles
from .. import shared_terrain as terrain
from ..base import Given, KarstAlgorithm
from ..inputs import Number
from ..map_inputs import LINE, POLYGON, TABLE
from ..outputs import HTML_FILES, FileOutput, LayerOutput, NumberOutput


class DescribeBasin(KarstAlgorithm):
    """Measures the whole basin above each outlet: its shape, relief, streams and travel times.

    Land that drains to a kept sinkhole is left out. The travel times are a time-area histogram,
    whose shares add up to 1. The numbers that it returns are those of the first outlet.

    Method: circularity is 4 pi A / P^2 on a smoothed outline, and ruggedness is relief over the
    greatest diameter. The time of concentration is Kirpich's, unless you give a speed. Sources:
    Ford (1973), Coward (1975), Strahler (1957), Kirpich (1940). Units: SI and hours,
    named in each field.
    """

    title = "Describe basin"
    inputs = (
        terrain.DEM,
        terrain.OUTLETS,
        terrain.SINKHOLES,
        terrain.LIMESTONE,
        terrain.STREAM_AREA,
        Number("SPEED", "Speed of the runoff (m/s)", bounds=(0.001, 20)),
        Number(
            "STEP",
            "Step of the travel times (minutes)",
            bounds=(0.1, 14400),
            help="By default a round step that gives eight bars or more.",
        ),
        terrain.SNAP_DISTANCE,
        *terrain.CUTS,
        *terrain.DEM_OPTIONS,
    )
    outputs = (
        LayerOutput("BASINS", "Basins", POLYGON, terrain_styles.basins),
        LayerOutput("LONGEST_PATHS", "Longest flow paths", LINE, terrain_styles.flow_paths),
        LayerOutput("HYPSOMETRY", "Hypsometry", TABLE),
        LayerOutput("TRAVEL_TIMES", "Travel times", TABLE),
        FileOutput("REPORT", "Report", HTML_FILES),
        NumberOutput("AREA_KM2", "Area (km²)"),
        NumberOutput("CONCENTRATION_TIME_H", "Time of concentration (h)"),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.results.basin_report import basin_report
        from ...core.terrain.description import describe_basins
        from ...core.terrain.surface import drain_surface

        dem = terrain.dem_of(given, feedback.part(0, 0.1))
        routing = terrain.routing_of(given)
        surface = drain_surface(
            dem, given.outlets, given.sinkholes, routing, feedback.part(0.1, 0.5)
        )
        step_s = given.step and given.step * MINUTE
        found = describe_basins(
            surface, given.limestone, step_s, given.speed, feedback.part(0.5, 0.9)
        )
        page = basin_report(found, surface.stream_area_m2 / KM2, feedback.part(0.9, 1))
        with replacing(given.report) as temporary:
            temporary.write_text(page, encoding="utf-8")
        return {
            "BASINS": found.basins,
            "LONGEST_PATHS": found.longest_paths,
            "HYPSOMETRY": found.hypsometry,
            "TRAVEL_TIMES": found.travel_times,
            "AREA_KM2": float(found.basins["area_km2"][0]),
            "CONCENTRATION_TIME_H": float(found.basins["concentration_time_h"][0]),
        }
