"""The three published land models against their check values."""

import numpy as np
import pandas as pd
import pytest

from benchmarks.hspf_year import hspf_output, hspf_parameters
from karst_plugin.core.land import laws
from karst_plugin.core.land.snow import SNOW_MODELS
from karst_plugin.core.land.stanford.land_phase import demand_factor, divide_supply
from karst_plugin.core.model.engine import run
from karst_plugin.core.model.simulation import simulate

from .lumps import (
    CFS,
    INCH,
    TABLES,
    land_fluxes,
    land_units,
    land_values,
    lost,
    lumped,
    stored_in,
)

DAY, HOUR = 86400, 3600
COWARD = pd.read_csv(TABLES / "coward-parameters.csv", index_col="set", dtype=str)
SWAGO = COWARD.loc["swago"].to_dict()
# Lamont's clay loam, 50 cm deep, with the fixed values of the cyclic method.
CLAY_LOAM = {
    **{name: mm / 25.4 for name, mm in (("LZSN", 61.8), ("UZSN", 6.18), ("LZS", 80.5))},
    **dict.fromkeys(("CEPSC", "KVARY", "DEEPFR", "UZS", "AGWS"), 0),
    "INFILT": 0.18 / 2.54, "INTFW": 2, "LSUR": 200, "SLSUR": 0.33, "NSUR": 0.15, "IRC": 0.5,
    "LZETP": 0.2, "AGWRC": 0.89, "BASETP": 0.02, "AGWETP": 0.01,
}  # fmt: skip


def test_hspf_reproduces_a_year_of_the_fortran_program(data):
    theirs, given = (read(data("hspf-reference")) for read in (hspf_output, hspf_parameters))
    units = land_units("hspf", HOUR, **given)
    ours = land_fluxes("hspf", units, HOUR, theirs["PREC"], theirs["PETINP"], "2018-01-01")
    for flux, name in (("runoff", "SURO"), ("interflow", "IFWO"), ("baseflow", "AGWO")):
        assert (ours[flux] - theirs[name]).abs().max() < 1e-5
        assert ours[flux].sum() == pytest.approx(theirs[name].sum(), abs=1e-3)


@pytest.mark.parametrize(
    ("option", "totals_mm"),
    [(1, (27.154, 16.996, 18.471, 24.096)), (0, (43.018, 18.514, 11.085, 22.154))],
)
def test_hspf_under_a_type_ii_storm_with_each_upper_zone_option(option, totals_mm):
    event = pd.read_csv(TABLES / "lamont-computed-pwater-event.csv").query("soil == 'Clay Loam'")
    units = land_units("hspf", HOUR, **CLAY_LOAM, UZFG=option)
    before = stored_in("hspf", units)
    fluxes = land_fluxes("hspf", units, HOUR, event["rain_mm"] / 25.4, event["pet_mm"] / 25.4)
    mm = 25.4 * fluxes.assign(air=fluxes["evaporation"] + fluxes["groundwater_evaporation"])
    totals = mm[["runoff", "interflow", "baseflow", "air"]].sum()
    assert totals.tolist() == pytest.approx(totals_mm, abs=0.01)
    change = stored_in("hspf", units) - before
    assert lost(fluxes) + change == pytest.approx(event["rain_mm"].sum() / 25.4, rel=1e-9)
    if option == 1:
        assert mm["runoff"].tolist() == pytest.approx(event["suro_mm"].tolist(), abs=0.01)


def test_hspf_snow_lies_through_a_frost_and_melts_by_degree_hours():
    snow = SNOW_MODELS["hspf"]
    values = land_values("hspf", MGMELT=0, MWATER=0, FOREST=0)
    packs = snow.prepare(values, {"temperature_elevation_m": 0, "lapse_rate_degc_km": 0}, HOUR)
    air, water = np.array([[0.0]] * 2 + [[10.0]] * 3), np.array([[2 * INCH]] + [[0.0]] * 4)
    demand = np.ones((5, 1))
    snow.advance(packs, air, water, demand)
    assert packs["snowfall"] == pytest.approx(1.2 * 2 * INCH)
    assert water[:, 0] / INCH == pytest.approx([0, 0, *[0.12 / 24 * 18] * 3])
    assert not demand.any()


@pytest.mark.parametrize("name", COWARD.index)
def test_coward_reproduces_the_twelve_day_run(name, feedback):
    theirs = pd.read_csv(TABLES / "coward-reference-run.csv").query("set == @name")
    weather = {
        "precipitation": 25.4 * theirs["precip_in"].to_numpy(),
        "evaporation": 25.4 * theirs["pet_in"].to_numpy(),
        "temperature": (theirs["station_temp_F"].to_numpy() - 32) / 1.8,
    }
    given = "; ".join(f"{key}={value}" for key, value in COWARD.loc[name].items())
    model = lumped(
        DAY,
        f"{given}; temperature_spread_degc=0",
        weather=weather,
        land_model="coward",
        aquifer="none",
    )
    simulation = simulate(model, feedback)
    cfs = simulation.output.flows[:, 0] / CFS
    assert cfs.tolist() == pytest.approx(theirs["routed_convolution_cfs"].tolist(), abs=5e-4)

    accounts = run(simulation.inputs, range(1, 12)).accounts
    land = {
        name: volumes[:, 0] / simulation.land_area_m2 / INCH
        for name, volumes in accounts.readings["subbasins"].items()
    }
    flows = ("soil_to_runoff", "soil_to_interflow", "groundwater_to_baseflow")
    for ours, columns in (
        (np.diff(land["snow_to_soil"]), ["melt_in"]),
        (np.diff(sum(land[one] for one in flows)), ["runoff_in"]),
        (np.diff(land["soil_to_air"] + land["groundwater_to_air"]), theirs.filter(like="evap_")),
        (land["snow"][1:], ["WE_in"]),
        (land["soil"][1:], ["AST_in", "UZS_in", "LZS_in"]),
        (land["groundwater"][1:], ["GWS_in"]),
    ):  # each printed value is rounded to half of that
        expected = theirs[list(columns)].sum(axis=1).tolist()
        assert ours.tolist() == pytest.approx(expected, abs=1e-6 * max(len(list(columns)) / 2, 1))


def test_cowards_steady_state():
    fluxes = land_fluxes("coward", land_units("coward", DAY, **SWAGO), DAY, [0.1] * 6000, 0)
    last = fluxes[["runoff", "interflow", "baseflow"]].iloc[-1]
    assert last.tolist() == pytest.approx([0.011810, 0.073563, 0.014626], abs=1e-6)


def test_coward_loses_nothing_where_the_listing_lost_three_inches():
    units = land_units("coward", DAY, **SWAGO | {"UZS0": 3})
    before = stored_in("coward", units)
    fluxes = land_fluxes("coward", units, DAY, [0.0], 0)
    assert units["upper_zone"] == 0
    assert before - stored_in("coward", units) == pytest.approx(lost(fluxes), abs=1e-12)


@pytest.mark.parametrize("name", ["coward", "stanford", "hspf"])
def test_totals_agree_at_fifteen_minutes_an_hour_and_a_day(name):
    days = np.random.default_rng(1).exponential(0.4, 730) * (np.arange(730) % 4 == 0)
    flows = []
    for parts in (96, 24, 1):
        units, rain = land_units(name, DAY / parts), np.repeat(days / parts, parts)
        fluxes = land_fluxes(name, units, DAY / parts, rain, 0.06 / parts)
        flows.append(fluxes[["runoff", "interflow", "baseflow"]].to_numpy().sum())
    assert flows == pytest.approx([flows[1]] * 3, rel=0.05)


def test_stanfords_worked_examples():
    unit = land_units("stanford", 6 * HOUR, CB=0.12, POWER=2.5, CC=1.4)[0]
    shares = np.array(divide_supply(unit, 0.3 * INCH, 0.8)) / INCH
    assert shares == pytest.approx([0.10482, 0.10712, 0.08807], rel=1e-3)
    assert laws.upper_zone_share(0.5) == pytest.approx(0.98909, rel=1e-3)
    assert 0.2 - laws.excess(0.2, 0.0, 0.24) == pytest.approx(0.11667, rel=1e-3)
    recharging = [1 - laws.lower_zone_share(wetness) for wetness in (0.5, 1.0, 1.5, 2.5)]
    assert recharging == pytest.approx([0.08514, 0.5, 0.82972, 0.99093], rel=1e-3)


def test_stanfords_lower_zone_dries_by_its_daily_opportunity():
    units = land_units(
        "stanford", DAY, A=0, K3=0.3, LZSN=50, stanford_initial_wetness=0.8, EHIGH=1, ELOW=1
    )
    fluxes = land_fluxes("stanford", units, DAY, [0.0], 0.2)
    assert fluxes["evaporation"].sum() == pytest.approx(0.11667, rel=1e-3)


def test_stanfords_dry_spell_at_watts(feedback):
    weather = {"precipitation": [0] * 40, "evaporation": [3] * 40}
    model = lumped(DAY, preset="watts", weather=weather, land_model="stanford", aquifer="none")
    flows = simulate(model, feedback).output.flows[:, 0]
    assert flows[-1] / flows[-2] == pytest.approx(0.9606, abs=0.0001)


def test_stanfords_demand_curve_is_level_in_each_season_and_smooth_between():
    unit = land_units("stanford", DAY, EHIGH=1.5, ELOW=0.1, STHIGH=171, NDUR=46, STLOW=46, NEP=5)[0]
    factors = np.array([demand_factor(unit, float(day)) for day in range(366)])
    assert factors[46:52] == pytest.approx(0.1) and factors[171:218] == pytest.approx(1.5)
    assert factors[111] == pytest.approx(0.8)
    assert np.abs(np.diff(factors)).max() < 0.02


@pytest.mark.parametrize("name", ["coward", "stanford", "hspf"])
def test_over_an_aquifer_the_lands_own_groundwater_stays_empty(name):
    units = land_units(name, DAY, karst_share=1.0, GWEA=0.5, K24EL=0.5, AGWETP=0.5)
    totals = land_fluxes(name, units, DAY, [1.0, 0, 0] * 50, 0.1).sum()
    assert totals["recharge"] > 1
    assert totals[["seepage", "baseflow", "groundwater_evaporation"]].tolist() == [0, 0, 0]
