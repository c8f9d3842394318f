"""A model with other weather or other pumping."""

from __future__ import annotations

from dataclasses import replace

from ..messages import InputError
from ..vector.fields import numbers_in
from ..weather.evaporation import warming_factors
from .editing.relink import relink
from .tables import Model


def with_changes(
    model: Model, rain_percent: float, warming_degc: float, pumping_percent: float
) -> Model:
    model = relink(model).model()  # a well that was just drawn gets its rate
    series = dict(model.series)
    rain = series["precipitation"]
    series["precipitation"] = rain.with_values(rain.values * (1 + rain_percent / 100))
    if warming_degc:
        if "temperature" not in series:
            raise InputError("The model has no temperature to change. Build it again with one.")
        temperature, demand = series["temperature"], series["evaporation"]
        factors = warming_factors(temperature, warming_degc)[demand.values.index.month - 1]
        series["temperature"] = temperature.with_values(temperature.values + warming_degc)
        series["evaporation"] = demand.with_values(demand.values.mul(factors, axis=0))
    rates = numbers_in(model.layers["wells"], "rate_m3_s")
    if pumping_percent and not rates.any():
        raise InputError("The model has no pumping to change. Add a well to a copy of it instead.")
    changed = model.with_fields("wells", rate_m3_s=rates * (1 + pumping_percent / 100))
    return replace(changed, series=series)
