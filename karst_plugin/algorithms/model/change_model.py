from __future__ import annotations

from typing import Any

from ...core.channel.parameters import ROUTINGS
from ...core.feedback import Feedback
from ...core.land import LAND_MODELS
from ...core.land.snow import SNOW_MODELS
from .. import shared
from .. import shared_model as model_inputs
from ..base import Given, KarstAlgorithm
from ..inputs import GEOPACKAGES, Choice, File, Text
from ..outputs import OPEN_LAYERS
from ..series_input import SeriesInput

_SAME = "unchanged"


class ChangeModel(KarstAlgorithm):
    """Writes a copy of a model with another land model, snow, routing, values or series.

    The fields of the old land model stay in the file, so that changing back loses nothing. A
    preset replaces all the land model's values, and VALUES is applied after it. A series that you
    give takes the place of the model's own. With a new temperature and LATITUDE, evaporation is
    worked out again. Save your edits on the map first.

    Method: see Simulate, and the manual's page of parameters for the customary names. Sources:
    Coward (1975); DeVries and Kincannon; Lamont (2006). Units: a customary name such as UZSN takes
    its customary unit; the model is in SI.
    """

    title = "Change model"
    inputs = (
        model_inputs.MODEL_INPUT,
        Choice("LAND_MODEL", "Land model", (_SAME, *LAND_MODELS)),
        Choice("SNOW_MODEL", "Snow model", (_SAME, "auto", *SNOW_MODELS)),
        Choice("ROUTING", "Routing of the stream", (_SAME, *ROUTINGS)),
        File(
            "FITTED",
            "Calibrated model whose values to take",
            GEOPACKAGES,
            optional=True,
            help="To verify a fitted set in another basin, or to serve an ungauged one.",
        ),
        model_inputs.PRESET,
        model_inputs.VALUES,
        model_inputs.LIMESTONE,
        Text(
            "ONLY",
            "Ids of the subbasins to change",
            optional=True,
            help="The preset, values and routing then go to these and their reaches alone.",
        ),
        model_inputs.EXTERNAL,
        model_inputs.FIRST_DATE,
        SeriesInput("PRECIPITATION", "Precipitation", optional=True),
        shared.TEMPERATURE,
        model_inputs.EVAPORATION,
        shared.LATITUDE,
        shared.OBSERVED,
        shared.OBSERVED_AT,
        model_inputs.INFLOW,
        model_inputs.INFLOW_AT,
        shared.STEP,
        OPEN_LAYERS,
    )
    outputs = (model_inputs.CHANGED_OUTPUT,)

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.calibration.stored import with_fitted_values
        from ...core.model.attaching import with_series
        from ...core.model.changing import with_settings
        from ...core.model.model_file import read_model
        from ...core.model.review import require_whole

        model = require_whole(read_model(given.model))
        chosen = {name: getattr(given, name) for name in ("land_model", "snow_model")}
        chosen["step_s"] = given.step and round(given.step * 60)
        model = with_settings(model, **{key: one for key, one in chosen.items() if one != _SAME})
        series = model_inputs.model_series(
            given, feedback.part(0.1, 0.7), model.layers["subbasins"]
        )
        if "temperature" in series and "evaporation" not in series:
            series |= _evaporation(model, given, series, feedback.part(0.7, 0.8))
        model = with_series(model, series, feedback, given.observed_at, given.inflow_at)
        if given.fitted:
            model = with_fitted_values(model, read_model(given.fitted), feedback)
        model = model_inputs.with_given_values(model, given, feedback)
        feedback.progress(0.9)
        return {"CHANGED": model_inputs.save_model(model, given.changed)}


def _evaporation(model: Any, given: Given, series: Any, feedback: Feedback) -> dict[str, Any]:
    from ...core.model.build import mean_elevation
    from ...core.vector.fields import numbers_in

    if given.latitude is None:
        feedback.warn("The evaporation stays as it was. To renew it, give EVAPORATION or LATITUDE.")
        return {}
    land_m = mean_elevation(model.layers["subbasins"])
    station_m = numbers_in(model.layers["settings"], "temperature_elevation_m")[0]
    sources = model_inputs.sources_of(given)
    return {
        "evaporation": sources.evaporation_from_temperature(series, land_m, station_m, feedback)
    }
