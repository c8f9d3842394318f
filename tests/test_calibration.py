"""Calibrating on records that a model with known values made."""

import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from karst_plugin.core.calibration.fitting import Choices, calibrate
from karst_plugin.core.calibration.freeing import Freeing
from karst_plugin.core.calibration.searches import SEARCHES
from karst_plugin.core.calibration.targets import Target
from karst_plugin.core.calibration.workers import Threads, workers_at
from karst_plugin.core.feedback import Feedback, Watcher
from karst_plugin.core.messages import InputError
from karst_plugin.core.model.changing import Changes, with_changes
from karst_plugin.core.model.model_file import read_model, write_model
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.periods import parse_periods
from karst_plugin.core.results.calibrated import calibrated
from karst_plugin.core.results.plot import Plot
from karst_plugin.core.results.view import View
from karst_plugin.core.selection import Selection

from .builders import karst_model, series
from .lumps import lumped
from .toolbox import RefusedError, run, table_in

DAY = 86400
TRUTH = "matrix_per_day=0.04; conduit_per_day=0.9; precipitation_factor=1.15"
FREE = "matrix_per_day=; conduit_per_day=; precipitation_factor="


def stormy(seed=0, days=900, **options):
    random, season = np.random.default_rng(seed), np.cos(np.arange(days) / 58.1)
    weather = {
        "precipitation": random.exponential(12, days) * (random.random(days) < 0.3),
        "evaporation": 1.5 - season,
        "temperature": 7 - 10 * season,
    }
    return lumped(DAY, area_km2=10, weather=weather, **options)


def observing(model, truth):
    """The model as it is, with the flows of another as its record."""
    truth = (
        with_changes(model, Changes(values=truth), Feedback()) if isinstance(truth, str) else truth
    )
    return replace(
        model, series=model.series | {"observed": simulate(truth, Feedback()).hydrographs}
    )


def fit(*models, free=FREE, workers=None, feedback=None, **choices):
    chosen = Choices(**{"freeing": Freeing(free, proposes=False), "runs": 300, **choices})
    return calibrate(models, chosen, workers or Threads(), feedback or Feedback())


@pytest.fixture(scope="module")
def spring():
    return observing(stormy(), TRUTH)


@pytest.fixture(scope="module")
def spring_file(spring, tmp_path_factory):
    path = tmp_path_factory.mktemp("calibration") / "spring.gpkg"
    write_model(spring, path)
    return path


@pytest.fixture(scope="module")
def made(spring_file):
    return run("calibrate", MODEL=spring_file, RUNS=400)


@pytest.mark.parametrize("search", SEARCHES)
def test_known_values_are_recovered(search, spring):
    found = fit(spring, search=search, runs=400)
    assert found.values == pytest.approx([0.04, 0.9, 1.15], rel=0.1 if search == "sufi-2" else 0.02)


@pytest.mark.parametrize("objective", ["kge", "log-nse", "u4"])
def test_other_objectives_with_gaps_zero_flows_and_weekly_means(objective, spring):
    weekly = spring.series["observed"].on_step(7 * DAY)
    weekly.values.iloc[20:30] = np.nan
    found = fit(
        replace(spring, series=spring.series | {"observed": weekly}),
        objective=(objective,),
        runs=500,
    )
    assert found.values == pytest.approx([0.04, 0.9, 1.15], rel=0.1)


def test_it_needs_only_a_model_and_a_rerun_gives_its_score(made):
    assert made["NSE_CALIBRATION"] > 0.9 and made["NSE_VALIDATION"] > 0.9
    assert (
        "warms up until 2020-06-28" in made.log
        and "calibrated on 2020-06-28 to 2021-10-20" in made.log
    )
    assert "stay fixed: subbasins.baseflow_time_days" in made.log
    trials = pd.read_csv(made["TRIALS"])
    assert len(trials) == 400 and trials["nse Spring"].max() == pytest.approx(
        made["NSE_CALIBRATION"], abs=1e-12
    )
    again = run("evaluate", MODEL=made["CALIBRATED"], PERIOD="2021-10-21/2030-01-01")
    assert again["NSE"] == pytest.approx(made["NSE_VALIDATION"], abs=1e-12)
    page = Path(made["REPORT"]).read_text(encoding="utf-8")
    assert all(
        words in page for words in ("p-factor", "Dotty plots", "not identified", "Residence time")
    )


def test_a_target_is_drawn_through_its_gaps():
    days = pd.to_datetime(["2020-01-02", "2020-01-03", "2020-01-06"])
    starts = np.array([24.0, 48.0, 120.0])  # of hourly steps
    target = Target("Spring", 0, pd.Series([1.0, 2.0, 5.0], days), np.array([starts, starts + 24]))
    whole = target.with_its_gaps()
    assert list(whole.observed.fillna(0)) == [1, 2, 0, 0, 5]
    assert list(whole.means_of(np.arange(7.0).repeat(24))) == [1, 2, 3, 4, 5]


def test_the_band_reaches_the_dock_and_a_scenario(made, tmp_path, feedback):
    model = read_model(Path(made["CALIBRATED"]))
    low, high, observed = (
        model.series[name].values["Spring"] for name in ("band_low", "band_high", "observed")
    )
    assert (low <= high).all() and observed.between(low, high).mean() > 0.5
    Plot(simulate(model, feedback), None, View()).export(tmp_path / "chart.svg")
    assert "95 % band" in (tmp_path / "chart.svg").read_text(encoding="utf-8")
    page = Path(
        run("comparescenarios", MODEL=made["CALIBRATED"], RAIN_CHANGE=-20)["REPORT"]
    ).read_text(encoding="utf-8")
    least, most = map(
        float, page.split("Low flow (%)")[1].split("<td>")[2].split("<")[0].split(" … ")
    )
    assert -60 < least < most < -20


def test_a_fitted_set_serves_another_basin(made, tmp_path):
    other = observing(stormy(seed=1), TRUTH)
    write_model(other, tmp_path / "other.gpkg")
    changed = run("changemodel", MODEL=tmp_path / "other.gpkg", FITTED=made["CALIBRATED"])[
        "CHANGED"
    ]
    ours, theirs = (
        table_in(one, "reservoirs")["conduit_per_day"][0] for one in (changed, made["CALIBRATED"])
    )
    assert ours == pytest.approx(theirs)
    assert run("evaluate", MODEL=changed, PERIOD="2020-07-01/2030-01-01")["NSE"] > 0.85


def test_several_basins_share_one_set():
    basins = (
        observing(stormy(seed), f"precipitation_factor={factor}")
        for seed, factor in ((0, 0.9), (0, 1.1))
    )
    assert fit(*basins, free="K1=", runs=100).values == pytest.approx([1], abs=0.03)


def test_zones_factors_ties_and_a_well_level(feedback):
    rain = np.tile([20] * 2 + [0] * 38, 8)
    model = karst_model([100, 95], [(1, 2), (2, 3)], {3: 90}, rain, wells=[1])
    model = model.with_fields("subbasins", cover=["wood", "grass"], curve_number=[60.0, 80.0])
    truth = model.with_fields("subbasins", precipitation_factor=[0.8, 1.3])
    truth = truth.with_fields("conduits", diameter_m=0.4)
    levels = series("level", {"Well 1": simulate(truth, feedback).cell_levels[:, 0]})
    free = "precipitation_factor=0.5 2 by cover; conduits.diameter_m=0.2 2 factor"
    found = fit(observing(model, truth), free=free, levels=levels, runs=400)
    assert [one.name for one in found.trial.targets] == ["Spring 3", "Outlet 1", "Well 1"]
    assert found.values == pytest.approx([0.8, 1.3, 0.4], rel=0.03)
    tied = fit(observing(model, truth), free="curve_number+slope_length_m=50 60", runs=8)
    land = tied.fitted_model().layers["subbasins"]
    assert land["curve_number"].tolist() == pytest.approx(tied.values * [6 / 7, 8 / 7])
    assert land["slope_length_m"].tolist() == pytest.approx(tied.values * [5 / 7, 5 / 7])


def test_a_monthly_table_as_a_sinusoid():
    months = 1.5 * (1 + 0.6 * np.cos((np.arange(1, 13) - 7) * np.pi / 6))
    model = observing(
        stormy(given="soil_evaporation_compensation=1"),
        f"leaf_area_index={' '.join(map(str, months))}",
    )
    found = fit(model, free="leaf_area_index=0.5 2 sinusoid", runs=600)
    assert found.values == pytest.approx([1.5, 0.6, 7], rel=0.1)


def test_cowards_stages_come_first(feedback):
    model = observing(stormy(), f"{TRUTH}; melt_factor_mm_degc_day=5")
    found = fit(
        model, free=f"{FREE}; melt_factor_mm_degc_day=", in_stages=True, search="pattern", runs=600
    )
    assert found.history.losses[0] < fit(model, runs=1).history.losses[0] / 3
    assert found.values == pytest.approx([0.04, 0.9, 1.15, 5], rel=0.05)


def test_the_same_seed_gives_the_same_on_any_number_of_threads(spring):
    one, three, other = (
        fit(spring, workers=Threads(count), seed=seed, runs=60)
        for count, seed in ((1, 0), (3, 0), (3, 1))
    )
    assert np.array_equal(one.history.rows, three.history.rows)
    assert not np.array_equal(one.history.rows, other.history.rows)


def test_a_cancel_keeps_the_best_and_the_same_call_goes_on(spring):
    class Halfway(Watcher):
        fraction = 0

        def show_progress(self, fraction):
            self.fraction = fraction

        def is_cancelled(self):
            return self.fraction > 0.5

    class Counting(Threads):
        count = 0

        def rows(self, trial, places):
            self.count += len(places)
            return super().rows(trial, places)

    whole, feedback, workers = fit(spring, runs=100), Feedback(Halfway()), Counting()
    half = fit(spring, runs=100, feedback=feedback)
    saved = calibrated(half, 0.4, 25, feedback.to_the_end())
    assert 40 < len(saved.trials) < 60 and "It was cancelled" in saved.report
    assert saved.nse_calibration == pytest.approx(
        1 - whole.history.losses[: len(saved.trials)].min()
    )
    assert np.array_equal(fit(spring, runs=100, workers=workers).history.rows, whole.history.rows)
    assert workers.count < 60


def test_failed_runs_are_counted_and_never_win(spring_file):
    made = run(
        "calibrate",
        MODEL=spring_file,
        FREE="overflow_stop_mm=1 100 linear",
        PROPOSE=False,
        SEARCH="sufi-2",
        RUNS=60,
        CALIBRATION_PERIOD="2000-01-01/2030-01-01",
    )
    trials = pd.read_csv(made["TRIALS"])
    is_crossed = trials["reservoirs.overflow_stop_mm"] > 50
    assert is_crossed.any() and (is_crossed == (trials["outcome"] == "refused")).all()
    assert trials["loss"][is_crossed].isna().all() and f"{is_crossed.sum()} runs failed" in made.log
    assert made["NSE_VALIDATION"] is None and "No observations are left to validate on" in made.log


@pytest.mark.parametrize(
    ("choices", "words"),
    [
        (
            {"selection": Selection(parse_periods("1990-01-01/1991-01-01", ""))},
            "CALIBRATION_PERIOD has fewer.*2020-01-01 to",
        ),
        ({"validation": parse_periods("1990-01-01/1991-01-01", "")}, "VALIDATION_PERIOD has fewer"),
        ({"free": "curve_number=90 50"}, "from 30 to 98, the lower one first"),
        ({"free": "melt_temperature_degc=-1 1 log"}, "log scale needs"),
        ({"free": "runoff_method=0 1"}, "cannot be freed"),
        ({"free": "curve_number=50 90 by rock"}, "no field 'rock'"),
        ({"free": "curve_number=50 to 90"}, "Write two bounds"),
        ({"weights": {"River": 2}}, "WEIGHTS must name only these.*Spring"),
    ],
)
def test_bad_input_is_named(choices, words, spring):
    with pytest.raises(InputError, match=words):
        fit(spring, **choices)


def test_no_or_constant_observations_and_no_scheduler_are_named(spring, spring_file):
    with pytest.raises(InputError, match="has no observations"):
        fit(stormy())
    level = series("discharge", {"Spring": [1] * 900}, DAY)
    with pytest.raises(InputError, match="'Spring' are constant"):
        fit(replace(spring, series=spring.series | {"observed": level}))
    with pytest.raises(RefusedError, match="No Dask scheduler"):
        run("calibrate", MODEL=spring_file, SCHEDULER="nonsense://here")


@pytest.mark.parametrize("method", ["morris", "sobol", "regression", "one-at-a-time"])
def test_the_mean_flow_hangs_on_the_area_and_not_on_a_rate(method, spring_file):
    free = "conduit_per_day=; subbasins.area_m2=0.5 1.5 factor"
    made = run(
        "sensitivity",
        MODEL=spring_file,
        METHOD=method,
        RESPONSE="mean-flow",
        FREE=free,
        PROPOSE=False,
        RUNS=64,
    )
    table = made.table("RANKING")
    assert table["parameter"][0] == "subbasins.area_m2 factor"
    assert abs(table.iloc[0, 1]) > 10 * abs(table.iloc[1, 1])


def test_cowards_table_for_a_tenth_more_area(made):
    table = run(
        "sensitivity",
        MODEL=made["CALIBRATED"],
        METHOD="one-at-a-time",
        FREE="AREA=1 9",
        PROPOSE=False,
    ).table("RANKING")
    bias = run("evaluate", MODEL=made["CALIBRATED"], PERIOD="2020-06-28/2030-01-01").table(
        "SCORES"
    )["u2"][0]
    assert table["mean_flow_change_percent"][0] == pytest.approx(9.53, abs=0.005)
    assert table["u2_change"][0] == pytest.approx((100 + bias) / 10)


def test_a_cluster_that_loses_a_worker_gives_what_threads_give(spring, feedback, tmp_path):
    distributed = pytest.importorskip("distributed")
    no_qgis = (
        "import sys; sys.modules['qgis'] = None; import distributed.cli.dask_worker as w; w.main()"
    )
    options = [
        "--no-nanny",
        "--nthreads=1",
        "--no-dashboard",
        "--host=127.0.0.1",
        f"--local-directory={tmp_path}",
    ]
    with distributed.LocalCluster(
        n_workers=0, host="127.0.0.1", dashboard_address=None, local_directory=str(tmp_path)
    ) as cluster:
        address, root = cluster.scheduler_address, Path(__file__).parents[1]
        processes = [
            subprocess.Popen([sys.executable, "-c", no_qgis, address, *options], cwd=root)
            for _ in range(2)
        ]

        class Saboteur(Watcher):
            def show_progress(self, fraction):
                if fraction > 0.5:
                    processes[0].kill()

        try:
            cluster.wait_for_workers(2, 60)
            with workers_at(address, None, feedback) as workers:
                theirs = fit(spring, runs=80, workers=workers, feedback=Feedback(Saboteur()))
            assert [one.poll() is None for one in processes] == [False, True]
        finally:
            for one in processes:
                one.kill()
    assert np.array_equal(theirs.history.rows, fit(spring, runs=80).history.rows)


def test_the_volume_and_the_start_of_a_damped_spring_are_solved():
    truth = "outflow_factor=0.55; matrix_per_day=0.001; initial_flow_mm_day=1.2"
    model = observing(stormy(), truth)
    found = calibrate([model], Choices(runs=24), Threads(), Feedback())
    inputs, output = found.trial.basins[0].run(found.values)
    (target,), held = found.trial.targets, output.accounts.balance("matrix_store")
    assert target.simulated(inputs, output).mean() == pytest.approx(target.observed.mean())
    drained = inputs.parameters["reservoirs"]["matrix_per_day"][0] * held.start.sum()
    assert drained == pytest.approx(held.inflow.sum() / len(output.flows))
    assert found.trial(found.history.best)[1] == pytest.approx(found.history.losses.min())
