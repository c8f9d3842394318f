"""The Python interface, against the toolbox and against closed forms."""

import logging
import pickle
import re
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest

from karst_plugin import api as karst

from .toolbox import flows_in, run, table_in

DAYS = pd.date_range("2001-01-01", "2004-12-31")


@pytest.fixture(scope="module")
def rain():
    random = np.random.default_rng(1)
    return pd.Series(random.exponential(12, len(DAYS)) * (random.random(len(DAYS)) < 0.3), DAYS)


@pytest.fixture(scope="module")
def spring(rain):
    return karst.lumped_model(10, rain, evaporation=pd.Series(1.5, DAYS))


def test_a_model_from_a_dem_is_that_of_the_toolbox(landscape):
    layers = f"{landscape / 'features.gpkg'}|layername="
    model = karst.model_from_dem(
        landscape / "dem.tif",
        landscape / "rain.csv",
        temperature=landscape / "temperature.csv",
        sinkholes=gpd.read_file(landscape / "features.gpkg", layer="sinkholes").to_crs(4326),
        gauge_id="name",
        **{
            name: layers + name
            for name in ("springs", "outlets", "springshed", "swallets", "gauges")
        },
    )
    period = "2021-01-01/2021-03-31"
    theirs = flows_in(run("simulate", MODEL=landscape / "model.gpkg", PERIOD=period)["HYDROGRAPHS"])
    ours = model.simulate(period).hydrographs
    assert [f"{name} [m3/s]" for name in ours] == list(theirs)
    assert ours.to_numpy() == pytest.approx(theirs.to_numpy(), rel=1e-3, abs=1e-6)


def test_steady_rain_in_any_unit_comes_out_of_the_spring():
    inches = pd.DataFrame({"rain [in]": 0.2}, DAYS)
    result = karst.lumped_model(8.64, inches, evaporation=pd.Series(0.0, DAYS)).simulate()
    assert result.hydrographs["Spring"].iloc[-1] == pytest.approx(0.508, rel=0.01)
    assert result.balance_error < 1e-9
    assert result.table("model_balance")["precipitation_m3"].sum() == pytest.approx(
        len(DAYS) * 5.08e-3 * 8.64e6
    )


@pytest.mark.parametrize("index", [DAYS.to_period("D"), DAYS.date, DAYS.strftime("%d.%m.%Y")])
def test_any_index_of_dates_will_do(index, rain):
    model = karst.lumped_model(10, rain.set_axis(index), evaporation=pd.Series(1.5, DAYS))
    found = model.series("precipitation").iloc[:, 0]
    assert list(found.index) == list(DAYS)
    assert found.to_numpy() == pytest.approx(rain.to_numpy())


def test_models_runs_and_errors_pass_between_processes(spring):
    sent = pickle.loads(pickle.dumps(spring)).simulate()
    assert (
        pickle.loads(pickle.dumps(sent)).table("springs").equals(spring.simulate().table("springs"))
    )
    with pytest.raises(karst.InputError, match="caves") as fault:
        spring.layer("{caves}")
    assert str(pickle.loads(pickle.dumps(fault.value))) == str(fault.value)


def test_a_change_gives_a_copy(spring):
    changed = spring.with_values(curve_number=60, leaf_area_index=[2] * 12)
    assert changed.parameters().loc[("subbasins", "curve_number"), "value"] == 60
    assert changed.layer("subbasins")["leaf_area_index"].tolist() == [" ".join("2" * 12)]
    assert spring.parameters().loc[("subbasins", "curve_number"), "value"] != 60
    inches = spring.with_values(land_model="hspf").with_values(UZSN=1)
    assert spring.parameters().loc[("settings", "land_model"), "value"] == "soil"
    assert 25.4 in inches.parameters()["value"].tolist()


def test_twice_the_land_gives_twice_the_flow(spring):
    land = spring.layer("subbasins")
    land["area_m2"] *= 2
    totals = [
        one.simulate().hydrographs.sum() for one in (spring, spring.with_layer("subbasins", land))
    ]
    assert (totals[1] / totals[0]).item() == pytest.approx(2, rel=1e-3)


def test_a_calibration_finds_a_planted_value(spring, rain):
    truth = spring.with_values(conduit_per_day=0.21).simulate().hydrographs
    model = karst.lumped_model(10, rain, evaporation=pd.Series(1.5, DAYS), observed=truth)
    fit = model.calibrate(free="conduit_per_day=0.02 2", propose=False, runs=80)
    assert fit.model.layer("reservoirs")["conduit_per_day"].item() == pytest.approx(0.21, rel=0.02)
    assert fit.nse_validation > 0.999
    assert len(fit.trials) <= 80
    assert "conduit_per_day" in fit.report


def test_what_it_saves_runs_in_the_toolbox_and_keeps_its_styles(landscape, tmp_path):
    model = karst.open_model(landscape / "model.gpkg").with_values({"conduits.diameter_m": 0.7})
    model.save(tmp_path / "narrow.gpkg")
    period = "2021-01-01/2021-01-31"
    model.simulate(period).save(tmp_path / "results")
    theirs = run("simulate", MODEL=tmp_path / "narrow.gpkg", PERIOD=period)["HYDROGRAPHS"]
    assert flows_in(tmp_path / "results/hydrographs.csv").equals(flows_in(theirs))
    before, after = (
        table_in(path, "layer_styles")["styleQML"].tolist()
        for path in (landscape / "model.gpkg", tmp_path / "narrow.gpkg")
    )
    assert before == after


def test_warnings_are_logged(spring, caplog):
    with caplog.at_level(logging.WARNING, "karst_plugin"):
        spring.with_values(step_s=3600).simulate("2001-01-01/2001-01-31")
    assert "spread" in caplog.text


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda model, rain: model.with_values(curve_numbr=1), "curve_number"),
        (lambda model, rain: model.with_values(curve_number=500), "a number from"),
        (lambda model, rain: model.layer("caves"), "conduits"),
        (lambda model, rain: model.with_layer("springs", pd.DataFrame()), "GeoDataFrame"),
        (lambda model, rain: model.simulate("2001"), "2006-01-01/2008-12-31"),
        (lambda model, rain: model.simulate(("2001-01-01", "2001-12-31")), "a text"),
        (lambda model, rain: model.calibrate(free={"curve_number": (50, 90)}), "free is"),
        (lambda model, rain: karst.lumped_model(None, rain), "area_km2"),
        (lambda model, rain: karst.lumped_model(1, rain.to_numpy()), "index"),
        (lambda model, rain: model.calibrate(objective="r2"), "kge"),
        (lambda model, rain: model.calibrate(), "observ"),
        (lambda model, rain: karst.open_model("nowhere.gpkg"), "nowhere.gpkg"),
        (lambda model, rain: karst.lumped_model(-1, rain), "area_km2"),
        (lambda model, rain: karst.lumped_model(1, rain.reset_index(drop=True)), "index"),
        (lambda model, rain: karst.lumped_model(1, rain), "Evaporation is needed"),
        (lambda model, rain: karst.model_from_dem("dem.tif", rain, springs=__file__), "test_api"),
    ],
)
def test_a_fault_is_an_input_error(call, words, spring, rain):
    with pytest.raises(karst.InputError, match=words):
        call(spring, rain)


def test_the_manuals_first_example_runs(tmp_path, monkeypatch, capsys):
    page = (Path(__file__).parents[1] / "docs/python.md").read_text(encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], {})
    assert "Royal Spring" in capsys.readouterr().out
    assert karst.open_model("narrow.gpkg").layer("conduits")["diameter_m"].eq(1).all()
