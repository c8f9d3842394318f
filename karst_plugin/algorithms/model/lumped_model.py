from __future__ import annotations

from typing import Any

from ...core.aquifer import AQUIFERS
from ...core.channel.parameters import ROUTINGS
from ...core.feedback import Feedback
from ...core.land import LAND_MODELS
from .. import shared
from .. import shared_model as model_inputs
from ..base import Given, KarstAlgorithm
from ..inputs import Choice, Measure, Number
from ..outputs import OPEN_LAYERS


class LumpedModel(KarstAlgorithm):
    """Makes a model of a spring or a stream from an area and weather files alone. It needs no map.

    The aquifer reservoirs has epikarst, matrix and conduit stores. With conduits it is a single
    cell, and with none the land model makes its own baseflow. The model opens as a diagram whose
    features you can edit and plot like any other. It is not calibrated.

    Without a file of evaporation, that is worked out from temperature and LATITUDE. Snow needs
    temperature. Its five bands lie between the lowest and the highest ground, or without those,
    over a spread of 4 °C. Observed flow may be a depth over the area.

    Method: see Simulate. Sources: Coward (1975); DeVries and Kincannon; Lamont (2006); Mazzilli
    et al. (2019) and Bittner et al. (2018) for the reservoirs. Units: files state theirs in the
    header, as in "rain [mm]"; the model is in SI.
    """

    title = "Lumped model"
    inputs = (
        Measure("AREA_KM2", "Area (km²)", bounds=(1e-4, 1e6)),
        model_inputs.PRECIPITATION,
        shared.TEMPERATURE,
        model_inputs.EVAPORATION,
        shared.OBSERVED,
        shared.LATITUDE,
        model_inputs.LAND_MODEL,
        Choice("AQUIFER", "Aquifer", AQUIFERS),
        Number("LOWEST", "Lowest ground (m)", bounds=(-500, 9000)),
        Number("HIGHEST", "Highest ground (m)", bounds=(-500, 9000)),
        model_inputs.EXTERNAL,
        model_inputs.PRESET,
        model_inputs.VALUES,
        model_inputs.LIMESTONE,
        Choice(
            "ROUTING",
            "Routing of the stream",
            ("auto", *ROUTINGS),
            advanced=True,
            help="auto is the land model's own, or no stream at all below an aquifer.",
        ),
        model_inputs.INFLOW,
        model_inputs.FIRST_DATE,
        shared.STEP,
        shared.TEMPERATURE_ELEVATION,
        OPEN_LAYERS,
    )
    outputs = (model_inputs.MODEL_OUTPUT,)

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.model.from_files import lumped_from_files

        if not LAND_MODELS[given.land_model].takes_weather and not given.external:
            given.external, given.precipitation = given.precipitation, None
        model = lumped_from_files(
            given.area_km2,
            model_inputs.sources_of(given),
            (given.lowest, given.highest),
            feedback.part(0, 0.7),
            aquifer=given.aquifer,
            routing=None if given.routing == "auto" else given.routing,
            **model_inputs.model_settings(given),
        )
        model = model_inputs.with_given_values(model, given, feedback)
        feedback.progress(0.9)
        return {"MODEL": model_inputs.save_model(model, given.model)}
