from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from .. import shared
from .. import shared_model as model_inputs
from .. import shared_terrain as terrain
from ..base import Given, KarstAlgorithm
from ..map_inputs import LINE, POINT, POLYGON, TABLE, Features, Raster
from ..outputs import OPEN_LAYERS


class BuildModel(KarstAlgorithm):
    """Puts the prepared layers and the weather into one model file, after checking them.

    A field named as a parameter is kept, and every other parameter gets its default. Springs come
    from the nodes of that kind, and one within 50 m of a reach feeds it. Without cells, the land
    model makes its own baseflow.

    A weather file has one column for all the land, a column for each subbasin's id, or a column
    for each gauge together with the weights. It may also be a grid. To give a SWAT project a karst
    aquifer, use its subbasins, the land model external, and its output.sub in place of weather.

    Method: see Simulate. Source: the Cane Run thesis. Units: SI, named in each field.
    """

    title = "Build model"
    inputs = (
        Features("SUBBASINS", "Land, or subbasins", POLYGON),
        Features("REACHES", "Reaches", LINE, optional=True),
        Features("CELLS", "Groundwater cells", POLYGON, optional=True),
        Features("NODES", "Conduit nodes", POINT, optional=True),
        Features("CONDUITS", "Conduits", LINE, optional=True),
        Features("OVERLAPS", "Overlaps", POLYGON, optional=True),
        Features("SINKHOLES", "Mapped sinkholes", POINT, optional=True),
        Features("SWALLETS", "Mapped swallets", POINT, optional=True),
        terrain.WELLS,
        Features("LAND_UNITS", "Land units", POLYGON, optional=True),
        Raster(
            "DEM",
            "DEM",
            optional=True,
            help="The model then keeps its flow directions, so that areas follow an edit.",
        ),
        *terrain.DEM_OPTIONS,
        model_inputs.PRECIPITATION,
        Features("WEIGHTS", "Gauge weights", TABLE, optional=True),
        model_inputs.EVAPORATION,
        shared.TEMPERATURE,
        shared.OBSERVED,
        shared.OBSERVED_AT,
        model_inputs.LAND_MODEL,
        model_inputs.EXTERNAL,
        model_inputs.PRESET,
        model_inputs.VALUES,
        model_inputs.LIMESTONE,
        model_inputs.FIRST_DATE,
        model_inputs.INFLOW,
        model_inputs.INFLOW_AT,
        shared.STEP,
        shared.TEMPERATURE_ELEVATION,
        OPEN_LAYERS,
    )
    outputs = (model_inputs.MODEL_OUTPUT,)

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.model.build import GIVEN_LAYERS, build_model

        model = build_model(
            {name: getattr(given, name) for name in GIVEN_LAYERS},
            model_inputs.model_series(given, feedback.part(0, 0.5), given.subbasins),
            feedback.part(0.6, 0.9),
            gauge_weights=given.weights,
            land_units=given.land_units,
            dem=given.dem and terrain.dem_of(given, feedback.part(0.5, 0.6)),
            observed_at=given.observed_at,
            inflow_at=given.inflow_at,
            **model_inputs.model_settings(given),
        )
        if given.preset or given.values or given.limestone is not None:
            model = model_inputs.with_given_values(model, given, feedback)
        return {"MODEL": model_inputs.save_model(model, given.model)}
