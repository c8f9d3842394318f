from __future__ import annotations

from functools import partial
from typing import Any

from ...core.feedback import Feedback
from .. import shared
from .. import shared_model as model_inputs
from .. import shared_terrain as terrain
from ..base import Given, KarstAlgorithm
from ..inputs import Field
from ..map_inputs import POINT, POLYGON, Features
from ..outputs import OPEN_LAYERS


class ModelFromDem(KarstAlgorithm):
    """Makes a model from a DEM, springs or outlets, and weather. Start here, then run Simulate.

    Give springs, outlets or both. With outlets alone, all groundwater returns at them. With
    springs, give the springshed if you have one: a spring's flow is in proportion to it. Without
    mapped sinkholes, the deep depressions of the DEM are used.

    Evaporation comes from the first that you give of: its own file, monthly normals, a yearly
    total, temperature. Snow needs temperature. Rain from several gauges needs the gauges' layer,
    with ids that match the file's columns, and each gauge's gaps are filled from the others.

    Method: the Terrain, Weather and Groundwater algorithms in turn, with their defaults; run them
    one by one to edit between steps. The model is not calibrated. Source: the Cane Run thesis.
    Units: files state theirs in the header, as in "rain [mm]"; the model is in SI.
    """

    title = "Model from DEM"
    inputs = (
        terrain.DEM,
        Features("SPRINGS", "Springs", POINT, optional=True),
        Features("OUTLETS", "Stream outlets", POINT, optional=True),
        Features("SPRINGSHED", "Springshed", POLYGON, optional=True),
        terrain.SINKHOLES,
        terrain.SWALLETS,
        terrain.TRACES,
        terrain.WELLS,
        shared.PRECIPITATION,
        Features("GAUGES", "Rain gauges", POINT, optional=True),
        Field("GAUGE_ID", "Field that identifies a gauge", of="GAUGES", optional=True),
        shared.TEMPERATURE,
        model_inputs.EVAPORATION,
        shared.EVAPORATION_NORMALS,
        shared.YEARLY_EVAPORATION,
        shared.OBSERVED,
        shared.OBSERVED_AT,
        model_inputs.LAND_MODEL,
        *terrain.GUIDES,
        shared.STEP,
        shared.TEMPERATURE_ELEVATION,
        *terrain.DEM_OPTIONS,
        OPEN_LAYERS,
    )
    outputs = (model_inputs.MODEL_OUTPUT,)

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.model.from_dem import Site
        from ...core.model.from_files import distributed_from_files

        site = Site(
            springs=given.springs,
            outlets=given.outlets,
            sinkholes=given.sinkholes,
            swallets=given.swallets,
            springshed=given.springshed,
            gauges=given.gauges,
            gauge_field=given.gauge_id,
            wells=given.wells,
            traces=given.traces,
            guides=terrain.guides_of(given),
        )
        model = distributed_from_files(
            partial(terrain.dem_of, given),
            site,
            model_inputs.sources_of(given),
            feedback.part(0, 0.95),
            **model_inputs.model_settings(given),
        )
        return {"MODEL": model_inputs.save_model(model, given.model)}
