"""Lumped models, changing a model, and forecasts, from the toolbox."""

import re
from datetime import datetime
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsVectorLayer

import karst_plugin
from benchmarks.lumped import RIVERS, flows_beside_the_gauge, monthly_correlation
from karst_plugin.core.land import LAND_MODELS
from karst_plugin.core.layout.lookups import cover_table
from karst_plugin.core.messages import InputError
from karst_plugin.core.model.changing import Changes, with_changes
from karst_plugin.core.model.outlook import outlook
from karst_plugin.core.model.schema import Structure
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.results.layers import result_layers

from .builders import karst_model
from .lumps import lumped
from .toolbox import RefusedError, edit, flows_in, layer_in, run, table_in

WEATHER_MODELS = [name for name, model in LAND_MODELS.items() if model.takes_weather]
DRY = {"precipitation": [0, 0], "evaporation": [0, 0]}


@pytest.fixture(scope="module")
def weather(tmp_path_factory):
    """Six invented years with cold winters."""
    random, days = np.random.default_rng(3), pd.date_range("2010-01-01", "2015-12-31", name="time")
    table = {
        "rain [mm]": (random.exponential(9, len(days)) * (random.random(len(days)) < 0.35)).round(
            1
        ),
        "temperature [degC]": (7 - 11 * np.cos(days.dayofyear / 58.1)).to_numpy().round(1),
    }
    path = tmp_path_factory.mktemp("weather") / "weather.csv"
    pd.DataFrame(table, days).to_csv(path)
    return {"PRECIPITATION": path, "TEMPERATURE": path, "LATITUDE": 46, "AREA_KM2": 13}


@pytest.fixture(scope="module")
def spring(weather):
    return run("lumpedmodel", **weather)["MODEL"]


def land_of(model):
    return table_in(model, "subbasins").iloc[0]


def tabs_of(model, layer):
    form = QgsVectorLayer(f"{model}|layername={layer}").editFormConfig()
    return [tab.name() for tab in form.tabs()]


@pytest.mark.parametrize("river", RIVERS)
@pytest.mark.parametrize("land_model", WEATHER_MODELS)
def test_default_values_follow_two_real_rivers(land_model, river, data):
    data("mopex-rivers")
    assert monthly_correlation(flows_beside_the_gauge(river, land_model, "none")) >= 0.6


def test_one_file_gives_the_weather_and_a_flow_in_mm(data):
    file = data("mopex-rivers") / "07196500.dly"
    inputs = dict.fromkeys(("PRECIPITATION", "TEMPERATURE", "EVAPORATION", "OBSERVED"), file)
    model = run("lumpedmodel", AREA_KM2=86.4, **inputs)["MODEL"]
    gauged = pd.read_fwf(file, widths=[8, *[10] * 5], header=None)[3]
    assert table_in(model, "observed")["Spring [m3/s]"][:999].tolist() == pytest.approx(
        gauged[:999]
    )


@pytest.mark.parametrize("aquifer", ["reservoirs", "conduits", "none"])
def test_each_aquifer_gives_one_site_that_gets_all_the_water(aquifer, weather):
    model = run("lumpedmodel", **weather, AQUIFER=aquifer, LAND_MODEL="coward")
    assert "Evaporation is by Oudin" in model.log
    made = run("simulate", MODEL=model["MODEL"])
    flows, balance = flows_in(made["HYDROGRAPHS"]), table_in(made["RESULTS"], "model_balance").sum()
    assert list(flows) == ["Outlet [m3/s]" if aquifer == "none" else "Spring [m3/s]"]
    left = balance["precipitation_m3"] - balance["evaporation_m3"] - balance["storage_change_m3"]
    assert flows.to_numpy().sum() * 86400 == pytest.approx(left, rel=1e-8)
    assert made["BALANCE_ERROR"] < 1e-9
    assert "karst character of 0.50" in Path(made["REPORT"]).read_text(encoding="utf-8")
    assert layer_in(model["MODEL"], "subbasins").area[0] == pytest.approx(13e6)


def test_snow_bands_come_from_the_heights_or_from_a_spread(weather, spring):
    assert land_of(spring)["temperature_spread_degc"] == 4
    station = run("lumpedmodel", **weather, TEMPERATURE_ELEVATION=900)["MODEL"]
    assert land_of(station)["height_bands_m"] == "900"
    high = run("lumpedmodel", **weather, LOWEST=500, HIGHEST=1500)["MODEL"]
    assert land_of(high)["height_bands_m"] == "600 800 1000 1200 1400"
    spread = run("changemodel", MODEL=spring, VALUES="temperature_spread_degc=6.5")["CHANGED"]
    flows = [flows_in(run("simulate", MODEL=one)["HYDROGRAPHS"]) for one in (high, spread, spring)]
    assert flows[0].to_numpy() == pytest.approx(flows[1].to_numpy())
    assert flows[0].to_numpy() != pytest.approx(flows[2].to_numpy())


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"LATITUDE": None}, "Set LATITUDE"),
        ({"TEMPERATURE": None}, "Give EVAPORATION, or TEMPERATURE"),
        ({"PRECIPITATION": None}, "needs precipitation. Give PRECIPITATION"),
        ({"LOWEST": 500}, "both LOWEST and HIGHEST"),
        ({"LAND_MODEL": "external"}, "weather.csv' has no percolation"),
        ({"PRESET": "watts", "LAND_MODEL": "coward"}, "no preset 'watts'.*swago"),
        ({"PRESET": "by-limestone", "LAND_MODEL": "coward"}, "needs LIMESTONE"),
        ({"VALUES": "UZSM=1", "LAND_MODEL": "hspf"}, "no parameter UZSM.*UZSN"),
        ({"VALUES": "UZSN=20", "LAND_MODEL": "hspf"}, r"UZSN \(in\) is '20'.*from 0.01 to 10"),
        ({"VALUES": "UZSN=1,5", "LAND_MODEL": "hspf"}, "is '1,5'"),
        ({"VALUES": "KS1=9"}, "field of reaches, and here there are none"),
        ({"VALUES": "length_m=9"}, "reaches.length_m, conduits.length_m"),
        ({"VALUES": "deep"}, "Write each as name=value"),
        ({"VALUES": "step_s=60"}, "step_s .* from 300 to 86400"),
    ],
)
def test_bad_input_is_named(changes, words, weather):
    with pytest.raises(RefusedError, match=words):
        run("lumpedmodel", **weather | changes)


def test_a_model_changes_its_land_model_and_back(landscape):
    original = landscape / "model.gpkg"
    changed = run(
        "changemodel", MODEL=original, LAND_MODEL="hspf", PRESET="mined", ROUTING="muskingum",
        VALUES="lzsn = 4, TSNOW=33.8\nCEPSC=0.1 0.1 0.1 0.1 0.2 0.2 0.2 0.2 0.2 0.1 0.1 0.1",
    )["CHANGED"]  # fmt: skip
    land = land_of(changed)
    assert land[["hspf_lower_zone_mm", "hspf_snowfall_degc"]].tolist() == pytest.approx([101.6, 1])
    assert land["hspf_infiltration_mm_h"] == pytest.approx(0.03 * 25.4)
    assert land["hspf_canopy_mm"].split()[3:5] == ["2.54", "5.08"]
    assert {"HSPF: surface", "HSPF: snow"} <= set(tabs_of(changed, "subbasins"))
    assert "Soil" not in tabs_of(changed, "subbasins")
    back = run("changemodel", MODEL=changed, LAND_MODEL="soil", ROUTING="storage")["CHANGED"]
    before, between, after = (
        flows_in(run("simulate", MODEL=one)["HYDROGRAPHS"]) for one in (original, changed, back)
    )
    assert before.equals(after) and not before.equals(between)


def test_zones_take_their_own_sets(landscape):
    whole = run(
        "changemodel", MODEL=landscape / "model.gpkg", LAND_MODEL="stanford", PRESET="watts"
    )
    assert "routing is for land with one reach" in whole.log
    zoned = run("changemodel", MODEL=whole["CHANGED"], PRESET="tahlequah", ONLY="2")["CHANGED"]
    land = table_in(zoned, "subbasins").set_index("id")
    assert (land["stanford_lower_zone_mm"] / 25.4)[[1, 2]].tolist() == pytest.approx([7.5, 9])
    reaches = table_in(zoned, "reaches")
    assert reaches["id"][reaches["routing"] == "lag-and-k"].tolist() == [land["reach"][2]]


def test_a_land_model_chosen_in_the_settings_runs_with_its_defaults(weather):
    model = run("lumpedmodel", **weather)["MODEL"]
    edit(model, "UPDATE settings SET land_model = 'stanford'")
    made, built = run("simulate", MODEL=model), run("lumpedmodel", **weather, LAND_MODEL="stanford")
    assert "runs with its defaults" in made.log and "made for rain at steps of 6 h" in built.log
    expected = run("simulate", MODEL=built["MODEL"])["HYDROGRAPHS"]
    assert flows_in(made["HYDROGRAPHS"]).equals(flows_in(expected))


@pytest.mark.parametrize(("percent", "character"), [(5, 0), (41, 0.5), (55.75, 0.75), (90, 1)])
def test_the_karst_character_reads_the_blend_back(percent, character, feedback):
    model = lumped(86400, weather=DRY, land_model="coward")
    model = with_changes(model, Changes(limestone=percent), feedback)
    upper_in = model.layers["subbasins"]["coward_upper_zone_mm"][0] / 25.4
    assert upper_in == pytest.approx(5 - 3 * character)
    found = result_layers(simulate(model, feedback))["subbasins"]["karst_character"][0]
    assert found == pytest.approx(character)


@pytest.mark.parametrize("land_model", WEATHER_MODELS)
def test_every_published_set_is_within_its_bounds_and_runs(land_model, feedback):
    weather = {"precipitation": [40, 0, 0] * 9, "evaporation": [1] * 27}
    for name in (one for one in LAND_MODELS[land_model].presets if not one.startswith("by-")):
        model = lumped(86400, preset=name, weather=weather, land_model=land_model, aquifer="none")
        assert simulate(model, feedback).output.flows.sum() > 0


def test_every_built_in_cover_has_an_hspf_class():
    covers = cover_table("nlcd")["name"].tolist() + cover_table("corine")["name"].tolist()
    values = LAND_MODELS["hspf"].presets["by-land-cover"](pd.DataFrame({"cover": covers}))
    infiltration = dict(zip(covers, map(float, values["INFILT"])))
    chosen = ("mixed forest", "grassland", "high developed", "cropland", "wetland", "water")
    assert [infiltration[one] for one in chosen] == [0.0634, 0.01, 0.005, 0.015, 0.1, 0.001]


def test_no_code_outside_a_land_model_branches_on_its_name():
    names = "|".join(set(LAND_MODELS) - {Structure().land_model})
    branch = re.compile(rf"""(==|!=| in) *[(\[{{]?["']({names})["']""")
    files = Path(karst_plugin.__file__).parent.rglob("*.py")
    sources = (path for path in files if path.parent.name != "weather")  # he has a rain curve too
    assert [path.name for path in sources if branch.search(path.read_text("utf-8"))] == []


def test_only_takes_all_the_units_of_a_subbasin(feedback):
    model = karst_model([100, 95], [(1, 2), (2, 3)], {3: 90}, [0, 0])
    model = model.with_fields("subbasins", subbasin=[2, 1])
    changed = with_changes(model, Changes(values="curve_number=90", only="1"), feedback)
    assert changed.layers["subbasins"]["curve_number"].tolist() == [70, 90]
    with pytest.raises(InputError, match="sets a field of conduits"):
        with_changes(model, Changes(values="conduits.diameter_m=2", only="1"), feedback)


def test_evaporation_follows_the_height_and_a_new_temperature(weather, spring, tmp_path):
    table, file = pd.read_csv(weather["TEMPERATURE"]), tmp_path / "colder.csv"
    table["temperature [degC]"] -= 6.5
    table.to_csv(file, index=False)
    assert "stays as it was" in run("changemodel", MODEL=spring, TEMPERATURE=file).log
    colder = run("changemodel", MODEL=spring, TEMPERATURE=file, LATITUDE=46)["CHANGED"]
    higher = run("lumpedmodel", **weather, LOWEST=900, HIGHEST=1900, TEMPERATURE_ELEVATION=400)
    totals = [
        table_in(one, "evaporation").iloc[:, -1].sum() for one in (colder, higher["MODEL"], spring)
    ]
    assert totals[0] == pytest.approx(totals[1]) and totals[0] < 0.7 * totals[2]


def test_a_store_that_ends_as_it_began_is_still_carried_over(feedback):
    weather = {"precipitation": [0] * 9, "evaporation": [0] * 9, "temperature": [20] * 9}
    model = lumped(86400, weather=weather, land_model="coward")
    state = simulate(model, feedback, (datetime(2020, 1, 1), datetime(2020, 1, 5))).final_state
    snowy = model.with_fields("subbasins", coward_initial_snow_mm=250.0)
    assert simulate(snowy, feedback, None, state).has_the_flows_of(
        simulate(model, feedback, None, state)
    )


def test_a_chosen_routing_beats_that_of_a_preset(feedback):
    model = lumped(86400, weather=DRY, land_model="coward", aquifer="none")
    changed = with_changes(model, Changes("swago", routing="muskingum"), feedback)
    assert changed.layers["reaches"]["routing"].tolist() == ["muskingum"]


def test_an_outlook_warns_of_wells_that_run_dry(feedback):
    weather = {"precipitation": [1] * 1100, "evaporation": [0] * 1100}
    outlook(lumped(86400, "matrix_pumping_m3_s=1", weather=weather), 30, None, feedback)
    assert "could not pump" in str(feedback.warnings[-1])


def test_a_run_goes_on_from_saved_results(landscape):
    model = landscape / "model.gpkg"
    whole = flows_in(run("simulate", MODEL=model)["HYDROGRAPHS"])
    first = run(
        "simulate", MODEL=model, PERIOD=f"1900-01-01/{whole.index[len(whole) // 2]:%Y-%m-%d}"
    )
    rest = run("simulate", MODEL=model, START_STATE=first["RESULTS"])
    assert pd.concat([flows_in(one["HYDROGRAPHS"]) for one in (first, rest)]).equals(whole)
    for other, state, words in (
        (model, rest["RESULTS"], "weather that goes on from then"),
        (model, model, "holds no state"),
        (
            run("changemodel", MODEL=model, LAND_MODEL="coward")["CHANGED"],
            first["RESULTS"],
            "differ in land_model",
        ),
    ):
        with pytest.raises(RefusedError, match=words):
            run("simulate", MODEL=other, START_STATE=state)


def test_an_outlook_holds_what_then_happened(spring):
    today = run("simulate", MODEL=spring, PERIOD="2010-01-01/2014-04-30")["RESULTS"]
    made = run("outlook", MODEL=spring, START_STATE=today, DAYS=150, THRESHOLD=0.1)
    years, bands = flows_in(made["YEARS"]), flows_in(made["OUTLOOK"])
    assert list(years) == [f"Spring {year} [m3/s]" for year in range(2010, 2016)]
    happened = flows_in(run("simulate", MODEL=spring)["HYDROGRAPHS"])["2014-05-01":].iloc[:150, 0]
    assert years["Spring 2014 [m3/s]"].equals(happened)
    assert bands["Spring p50 [m3/s]"].tolist() == pytest.approx(years.median(axis=1).tolist())
    below = (years < 0.1).any().sum()
    assert f"in {below} of the 6 years" in Path(made["REPORT"]).read_text(encoding="utf-8")
    assert flows_in(run("outlook", MODEL=spring)["OUTLOOK"]).index[0] == pd.Timestamp("2016-01-01")


def test_an_observed_inflow_enters_the_reach_that_is_named(landscape, tmp_path):
    model = landscape / "model.gpkg"
    before = run("simulate", MODEL=model)
    times, file = flows_in(before["HYDROGRAPHS"]).index, tmp_path / "inflow.csv"
    pd.DataFrame({"flow [L/s]": 500}, times).to_csv(file)
    with pytest.raises(RefusedError, match="Set INFLOW_AT"):
        run("changemodel", MODEL=model, INFLOW=file)
    reach = int(table_in(model, "outlets")["reach"][0])
    changed = run("changemodel", MODEL=model, INFLOW=file, INFLOW_AT=reach)["CHANGED"]
    after = run("simulate", MODEL=changed)
    means = [flows_in(one["HYDROGRAPHS"]).mean().iloc[-1] for one in (before, after)]
    assert means[1] - means[0] == pytest.approx(0.5, rel=0.02)
    assert after["BALANCE_ERROR"] < 1e-9
