"""A model with other weather or other pumping."""

from __future__ import annotations

from dataclasses import replace

from ..aquifer.reservoirs.parameters import PUMPING
from ..land import LAND_MODELS
from ..messages import InputError
from ..vector.fields import numbers_in
from ..weather.evaporation import warming_factors
from .editing.relink import relink
from .parsed import values_in
from .tables import Model


def with_scenario(
    model: Model, rain_percent: float, warming_degc: float, pumping_percent: float
) -> Model:
    model = relink(model).model()  # a well that was just drawn gets its rate
    series = dict(model.series)
    if (rain_percent or warming_degc) and not LAND_MODELS[model.structure.land_model].takes_weather:
        raise InputError(
            "The model's land takes no weather. Change that in the other program, and give its "
            "new output to a copy of the model."
        )
    if rain_percent:
        rain = series["precipitation"]
        series["precipitation"] = rain.with_values(rain.values * (1 + rain_percent / 100))
    if warming_degc:
        if "temperature" not in series:
            raise InputError("The model has no temperature to change. Build it again with one.")
        temperature, demand = series["temperature"], series["evaporation"]
        factors = warming_factors(temperature, warming_degc)[demand.values.index.month - 1]
        series["temperature"] = temperature.with_values(temperature.values + warming_degc)
        series["evaporation"] = demand.with_values(demand.values.mul(factors, axis=0))
    if pumping_percent:
        model = _with_pumping(model, 1 + pumping_percent / 100)
    return replace(model, series=series)


def _with_pumping(model: Model, factor: float) -> Model:
    rates = numbers_in(model.layers["wells"], "rate_m3_s")
    monthly = values_in(model.layers["reservoirs"], PUMPING)
    if not rates.any() and not any(any(own) for one in monthly.values() for own in one):
        raise InputError("The model has no pumping to change. Add a well to a copy of it instead.")
    texts = {
        name: [" ".join(repr(factor * rate) for rate in own) for own in each]
        for name, each in monthly.items()
    }
    return model.with_fields("wells", rate_m3_s=rates * factor).with_fields("reservoirs", **texts)
