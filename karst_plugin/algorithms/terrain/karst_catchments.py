from __future__ import annotations

from typing import Any

from ...core.constants import DAY, MM
from ...core.feedback import Feedback
from ...core.files.replace import replacing
from ...gui import terrain_styles
from .. import shared
from .. import shared_terrain as terrain
from ..base import Given, KarstAlgorithm
from ..inputs import Number
from ..map_inputs import POINT, POLYGON, Features
from ..outputs import HTML_FILES, FileOutput, LayerOutput
from ..series_input import SeriesInput
from ..shared_model import model_series


class KarstCatchments(KarstAlgorithm):
    """Gives each spring's topographic, low-water and high-water catchment, from dye traces.

    A traced sink sends its land's water to its spring, across any divide. With a field
    capacity_m3_s, on the sink or on its trace, the excess runs on over the surface. A sink with no
    trace stays in its topographic basin. With an observed flow and the weather, each catchment is
    compared with the area that the water balance needs.

    Give the springshed and the traced sinks to the later steps: the model then has the same springs
    and capacities.

    Method: a steady runoff is passed from sink to sink, each taking up to its capacity.
    Evaporation follows the Turc-Pike curve. Source: Coward (1975). Units: km2, m3/s, mm a day.
    """

    title = "Karst catchments"
    inputs = (
        terrain.DEM,
        Features("SPRINGS", "Springs or outlets", POINT),
        terrain.SINKHOLES,
        terrain.SWALLETS,
        terrain.TRACES,
        Number("LOW_RUNOFF", "Runoff at low water (mm a day)", 0.0, (0, 2000)),
        Number("HIGH_RUNOFF", "Runoff in flood (mm a day)", 50.0, (0, 5000)),
        shared.OBSERVED,
        SeriesInput("PRECIPITATION", "Precipitation", optional=True),
        SeriesInput("EVAPORATION", "Potential evaporation", optional=True),
        shared.YEARLY_EVAPORATION,
        terrain.SNAP_DISTANCE,
        *terrain.CUTS,
        *terrain.DEM_OPTIONS,
    )
    outputs = (
        LayerOutput("CATCHMENTS", "Catchments", POLYGON, terrain_styles.catchments),
        LayerOutput("SPRINGSHED", "Springshed", POLYGON, terrain_styles.springshed),
        LayerOutput("TRACED_SINKS", "Traced sinks", POINT, terrain_styles.traced_sinks),
        FileOutput("REPORT", "Report", HTML_FILES),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.analysis.balance_areas import balance_areas_km2
        from ...core.results.catchment_report import catchment_report
        from ...core.terrain.catchments import karst_catchments

        series = model_series(given, feedback.part(0, 0.1))
        found = karst_catchments(
            terrain.dem_of(given, feedback.part(0.1, 0.2)),
            given.springs,
            (given.sinkholes, given.swallets),
            given.traces,
            (given.low_runoff * MM / DAY, given.high_runoff * MM / DAY),
            terrain.routing_of(given),
            feedback.part(0.2, 0.9),
        )
        needed = balance_areas_km2(
            list(found.springs["name"]), series, given.yearly_evaporation, feedback
        )
        areas = found.areas.assign(balance_km2=found.areas["spring"].map(needed).astype(float))
        page = catchment_report(found, areas, feedback.part(0.9, 1))
        with replacing(given.report) as temporary:
            temporary.write_text(page, encoding="utf-8")
        return {"CATCHMENTS": areas, "SPRINGSHED": found.springshed, "TRACED_SINKS": found.sinks}
