import numpy as np
import pytest
from scipy.integrate import solve_ivp

from karst_plugin.core.land import LAND_MODELS
from karst_plugin.core.land.interface import DATE, LAND_FLUXES, Conditions
from karst_plugin.core.land.snow import SNOW_MODELS
from karst_plugin.core.land.soil import infiltration
from karst_plugin.core.land.soil.prepare import time_of_concentration_s
from karst_plugin.core.model.schema import parameters_of
from karst_plugin.core.parameters import Choice, Curve

SOIL = LAND_MODELS["soil"]


def unit_values(**changes):
    defaults = {one.name: one.parse(one.default or 0 if one.name != "area_m2" else 1e6)
                for one in parameters_of("subbasins")}  # fmt: skip
    return {name: np.array([value]) for name, value in (defaults | changes).items()}


def run_soil(rain_mm, step_s, demand_mm=0.0, karst_share=1.0, rain_step_s=None, **changes):
    """The fluxes in mm for each step, and the change in storage."""
    conditions = Conditions(step_s, rain_step_s or step_s, np.array([karst_share]))
    units = SOIL.prepare(unit_values(**changes), conditions)
    before = sum(SOIL.stored(units))[0]
    water = np.array(rain_mm, float)[:, None] / 1000
    fluxes = np.zeros(water.shape, LAND_FLUXES)
    demand = np.full_like(water, demand_mm / 1000)
    SOIL.advance(units, np.zeros(len(water), DATE), fluxes, water, demand)
    in_mm = {name: 1000 * fluxes[name][:, 0] for name in LAND_FLUXES.names}
    return in_mm, 1000 * (sum(SOIL.stored(units))[0] - before)


@pytest.mark.parametrize("steps", [1, 4, 60])
def test_green_ampt_follows_its_differential_equation_at_any_step(steps):
    rate, conductivity, suction = 0.05, 0.0065, 0.0568  # m and hours
    exact = solve_ivp(
        lambda _, total: np.minimum(rate, conductivity * (1 + suction / total)),
        (0, 1),
        [1e-12],
        rtol=1e-9,
    )
    total = 0.0
    for _ in range(steps):
        total += infiltration.green_ampt(rate / steps, conductivity / steps, suction, total)
    assert total == pytest.approx(exact.y[0, -1], rel=1e-3)


def test_the_curve_number_matches_table_2_1_of_tr_55():
    for number, rain, runoff in ((80, 3.0, 1.25), (70, 5.0, 2.04), (60, 1.2, 0.0)):
        assert infiltration.curve_number_runoff(rain, 1000 / number - 10) == pytest.approx(
            runoff, abs=0.005
        )


def test_retention_passes_through_its_three_curve_numbers():
    curve = [one[0] for one in infiltration.retention_curve(*np.array([[70], [0.15], [0.25]]))]
    numbers = [
        25.4 / (infiltration.retention_at(water, *curve) + 0.254) for water in (0, 0.15, 0.25)
    ]
    assert numbers == pytest.approx([51, 85, 99], abs=0.8)  # the handbook's conditions I and III


def test_time_of_concentration_by_hand():
    values = unit_values(slope=0.05, slope_length_m=50, flow_length_m=2000, area_m2=4e6)
    assert time_of_concentration_s(values) / 3600 == pytest.approx(0.4572 + 0.3391, abs=0.001)


def test_a_days_rain_gives_the_same_at_any_step():
    days = np.tile([0, 60, 10, 0, 0, 35, 0, 0, 0, 0], 6)
    daily, _ = run_soil(days, 86400, 2)
    hourly, _ = run_soil(np.repeat(days / 24, 24), 3600, 2 / 24, rain_step_s=86400)
    for flux in ("runoff", "recharge", "evaporation"):
        assert hourly[flux].sum() == pytest.approx(daily[flux].sum(), rel=0.03)


def test_a_step_that_does_not_divide_a_day_keeps_the_days_apart():
    days = np.tile([0, 60, 10, 0, 0, 35, 0], 30)
    running = np.interp(
        np.arange(0, len(days), 50 / 1440), np.arange(len(days) + 1), np.append(0, days.cumsum())
    )
    odd, _ = run_soil(np.diff(running), 3000, rain_step_s=86400)
    assert odd["runoff"].sum() == pytest.approx(run_soil(days, 86400)[0]["runoff"].sum(), rel=0.04)


def test_gentle_hourly_rain_soaks_in_where_the_same_daily_total_runs_off():
    assert run_soil(np.full(24, 2.5), 3600)[0]["runoff"].sum() == 0
    assert run_soil([60, 0], 86400)[0]["runoff"].sum() > 10


def test_land_over_an_aquifer_makes_no_baseflow_and_other_land_recedes_linearly():
    rain = [30] + [0] * 40
    assert not run_soil(rain, 86400)[0]["baseflow"].any()
    fluxes, _ = run_soil(rain, 86400, karst_share=0.0, baseflow_time_days=20)
    assert not fluxes["recharge"].any()
    assert fluxes["baseflow"][-1] / fluxes["baseflow"][-2] == pytest.approx(np.exp(-1 / 20))


def test_wet_soil_meets_the_demand_and_dry_soil_gives_no_more_than_it_holds():
    fluxes, _ = run_soil(np.zeros(400), 86400, 4)
    assert fluxes["evaporation"][0] == pytest.approx(4)
    assert fluxes["evaporation"].sum() == pytest.approx(150, abs=0.01)  # 1 m at 0.15


@pytest.mark.parametrize("seed", range(60))
def test_the_soil_conserves_water_over_its_whole_parameter_range(seed):
    random = np.random.default_rng(seed)

    def draw(one):
        if isinstance(one, Choice):
            return random.choice(one.options)
        share = random.choice([0, 1, random.random(), random.random() ** 6], 12)
        value = one.low + share * (one.high - one.low)
        return value if isinstance(one, Curve) else value[0]

    changes = {one.name: draw(one) for table in SOIL.tables for one in table}
    rain = random.exponential(20, 300) * (random.random(300) < 0.3)
    fluxes, kept = run_soil(rain, random.choice([300, 3600, 86400]), 2, random.random(), **changes)
    left = sum(flux.sum() for name, flux in fluxes.items() if name != "seepage")
    assert left + kept == pytest.approx(rain.sum(), rel=1e-11)
    assert min(flux.min() for flux in fluxes.values()) >= -1e-12


def test_snow_lies_in_the_high_band_and_melts_by_degree_days():
    snow, values = SNOW_MODELS["degree-day"], unit_values(height_bands_m=[1000, 2000])
    packs = snow.prepare(values, {"temperature_elevation_m": 1000, "lapse_rate_degc_km": 6}, 86400)
    water, demand = np.array([[0.02], [0], [0], [0]]), np.ones((4, 1))
    snow.advance(packs, np.array([[4.0], [8], [8], [20]]), water, demand)
    # Half of the land gets 20 mm of snow, and loses 3 mm a degree at 2 degC.
    assert 1000 * water[:, 0] == pytest.approx([10, 3, 3, 4])
    assert demand[:, 0].tolist() == [0.5, 0.5, 0.5, 1]


def test_patchy_soil_passes_more_when_wet_and_stressed_plants_take_less():
    given = {"initial_wetness": 0.5, "bypass_share": 0.0, "patchy_share": 0.8}
    assert run_soil([0.01], 86400, **given)[0]["recharge"][0] == pytest.approx(0.002, rel=1e-3)
    taken = run_soil([0], 86400, 2.0, initial_wetness=0.5, stress_wetness=0.8)[0]["evaporation"]
    assert taken[0] == pytest.approx(2 * 0.5 / 0.8)
