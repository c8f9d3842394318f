"""Every land model with every aquifer and routing, over the whole range of every parameter."""

import itertools
from datetime import datetime

import numpy as np
import pytest

from karst_plugin.core.channel.parameters import ROUTINGS
from karst_plugin.core.land import LAND_MODELS
from karst_plugin.core.land.snow import SNOW_MODELS
from karst_plugin.core.model.changing import with_settings
from karst_plugin.core.model.schema import parameter_tables
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.parameters import Choice, Count, Curve, Switch

from .lumps import lumped

AQUIFERS = ("none", "reservoirs", "conduits")
COMBINATIONS = list(itertools.product(LAND_MODELS, AQUIFERS, ROUTINGS))
# These are a model's own shape. A store a billion times the input would show only rounding.
KEPT = {
    "area_m2",
    "land_model",
    "snow_model",
    "step_s",
    "routing",
    "elevation_m",
    "aquitard_height_m",
}
DRAWS = 3


def drawn(parameter, random):
    """Each bound one time in ten, and otherwise anything between, on a scale that suits."""
    if isinstance(parameter, Choice):
        return random.choice(parameter.options)
    if isinstance(parameter, Switch):
        return bool(random.integers(2))

    def number():
        low, high, chance = parameter.low, parameter.high, random.random()
        if chance < 0.2:
            return low if chance < 0.1 else high
        if low < 0 or chance < 0.5:
            return random.uniform(low, high)
        return np.clip(np.exp(random.uniform(np.log(low or high / 1e5), np.log(high))), low, high)

    if isinstance(parameter, Curve):
        return " ".join(str(number()) for _ in range(random.choice(parameter.lengths[:12])))
    return round(number()) if isinstance(parameter, Count) else number()


def anywhere_in_range(model, random):
    for table in parameter_tables(model.structure):
        values = {one.name: drawn(one, random) for one in table if one.name not in KEPT}
        if "overflow_stop_mm" in values:
            values["overflow_stop_mm"] = min(
                values["overflow_stop_mm"], values["overflow_start_mm"]
            )
        if "delay_histogram" in values:
            longest_h = 2000 * model.settings["step_s"] / 3600
            values["delay_histogram"] += " 1"
            values["lag_h"] = min(values["lag_h"], longest_h)
            values["delay_step_h"] = min(values["delay_step_h"], longest_h / 13)
        for flows, hours in (("lag_flows_m3_s", "lag_times_h"), ("k_flows_m3_s", "k_times_h")):
            if flows in values:
                rising = np.unique(np.array(values[flows].split(), float))
                values[flows] = " ".join(map(str, rising))
                values[hours] = " ".join(np.resize(values[hours].split(), len(rising)))
        if "ftable_volumes_m3" in values:
            volumes = np.unique([0, *map(float, values["ftable_volumes_m3"].split())])
            flows = np.resize(
                np.array(values["ftable_flows_m3_s"].split(), float), len(volumes) - 1
            )
            values["ftable_volumes_m3"] = " ".join(map(str, volumes))
            values["ftable_flows_m3_s"] = " ".join(map(str, [0, *sorted(flows)]))
        model = model.with_fields(table.layer, **values)
    return model


def stormy_model(land_model, aquifer, routing, random, steps=300):
    step_s = int(random.choice([900, 3600, 7000, 21600, 86400]))

    def bursts(mm_a_day):
        depths = random.exponential(mm_a_day * step_s / 86400, steps).clip(
            max=1000 * step_s / 86400
        )
        return depths * np.repeat(random.random(steps // 10) < 0.4, 10)

    weather = {
        "precipitation": bursts(60),
        "evaporation": bursts(4).clip(max=50 * step_s / 86400),
        "temperature": 3 + 12 * np.sin(np.arange(steps) / 15),
        "inflow": bursts(5),
        **{name: bursts(20) for name in ("runoff", "interflow", "percolation")},
    }
    options = {"land_model": land_model, "aquifer": aquifer, "routing": routing}
    model = lumped(step_s, area_km2=20, weather=weather, **options)
    return with_settings(model, snow_model=random.choice(list(SNOW_MODELS)))


@pytest.mark.slow
@pytest.mark.parametrize(("land_model", "aquifer", "routing"), COMBINATIONS)
def test_water_is_conserved(land_model, aquifer, routing, feedback):
    random = np.random.default_rng(COMBINATIONS.index((land_model, aquifer, routing)))
    model = stormy_model(land_model, aquifer, routing, random)
    for _ in range(DRAWS):
        output = simulate(anywhere_in_range(model, random), feedback).output
        assert output.accounts.error() <= 1e-9
        assert output.accounts.least_store_m3() >= 0
        assert np.isfinite(output.flows).all() and output.flows[:, -1].min() >= 0


@pytest.mark.parametrize(("land_model", "aquifer", "routing"), COMBINATIONS[::5])
def test_a_run_from_a_saved_state_goes_on_as_one_long_run(land_model, aquifer, routing, feedback):
    random = np.random.default_rng(COMBINATIONS.index((land_model, aquifer, routing)))
    model = anywhere_in_range(stormy_model(land_model, aquifer, routing, random), random)
    whole = simulate(model, feedback)
    flows, state = [], None
    for end in (whole.times[77].to_pydatetime(), whole.times[190].to_pydatetime(), datetime.max):
        part = simulate(model, feedback, (datetime.min, end), state)
        flows, state = [*flows, part.output.flows], part.final_state
        assert part.output.accounts.error() <= 1e-9
    assert np.array_equal(np.concatenate(flows), whole.output.flows)
