import shutil
from pathlib import Path

import numpy as np
import pytest

from karst_plugin.core.model.scenarios import with_scenario
from karst_plugin.core.weather.evaporation import from_temperature

from .toolbox import RefusedError, edit, flows_in, run, table_in


@pytest.fixture
def copy_of(landscape, tmp_path):
    def copy(name, script=""):
        path = shutil.copy(landscape / "model.gpkg", tmp_path / f"{name}.gpkg")
        edit(path, f"UPDATE settings SET step_s = 86400; {script}")
        return path

    return copy


def test_differences_are_those_between_separate_runs(copy_of):
    baseline = copy_of("baseline")
    plugged = copy_of(
        "_plugged $x_{$ <b>", "DELETE FROM swallets; UPDATE outlets SET name = 'Weir'"
    )
    compared = run("comparescenarios", MODEL=baseline, SCENARIOS=[str(plugged)], RAIN_CHANGE=-20)
    springs = table_in(compared["DIFFERENCES"], "springs")
    before, after = (
        flows_in(run("simulate", MODEL=one)["HYDROGRAPHS"]).mean().iloc[0]
        for one in (baseline, plugged)
    )
    assert list(springs["scenario"]) == [plugged.stem, "rain -20 %"]
    assert springs["change_percent"][0] == pytest.approx(100 * (after / before - 1))
    assert springs["change_percent"].max() < -5
    outlets = table_in(compared["DIFFERENCES"], "outlets").query("scenario_number == 1")
    assert list(outlets["name"]) == ["Bridge gauge", "Weir"]
    assert outlets["change_percent"].isna().all()
    page = Path(compared["REPORT"]).read_text()
    assert "<b>" not in page
    assert all(part in page for part in ("Weir", "Swallets", "data:image/png"))


def test_warming_changes_evaporation_as_oudins_formula_does(cane_run_model):
    warmer = with_scenario(cane_run_model, 10, 2, -100)
    exact = from_temperature(warmer.series["temperature"], 38.209).values.to_numpy().sum()
    assert warmer.series["evaporation"].values.to_numpy().sum() == pytest.approx(exact, rel=0.005)
    assert warmer.series["precipitation"].values.to_numpy().sum() == pytest.approx(
        7 * 1287, rel=0.001
    )
    assert not np.any(warmer.layers["wells"]["rate_m3_s"])
    assert np.all(cane_run_model.layers["wells"]["rate_m3_s"])


def test_faults_name_their_scenario(copy_of):
    baseline = copy_of("baseline")
    for given, message in (
        ({}, "Give a changed model"),
        ({"PUMPING_CHANGE": 50}, "no pumping"),
        (
            {"SCENARIOS": [str(copy_of("hourly", "UPDATE settings SET step_s = 3600"))]},
            "'hourly' does not",
        ),
        (
            {"SCENARIOS": [str(copy_of("bad", "UPDATE conduits SET diameter_m = 0"))]},
            "bad: The model cannot",
        ),
    ):
        with pytest.raises(RefusedError, match=message):
            run("comparescenarios", MODEL=baseline, **given)
