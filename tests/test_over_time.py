"""Results over time: the temporal layers, and what the dock plots."""

from dataclasses import replace
from datetime import datetime

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.messages import InputError
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.periods import parse_periods
from karst_plugin.core.report.charts import extremes
from karst_plugin.core.results.measures import measures_at
from karst_plugin.core.results.plot import Plot
from karst_plugin.core.results.view import CHARTS, PLOTTED_LAYERS, Canvas, View

from .builders import karst_model, series
from .lumps import lumped
from .toolbox import RefusedError, flows_in, run, table_in

CANVAS = Canvas(700, 250, 96, "#ffffff", "#000000")


def test_the_map_has_means_over_the_step_and_periods_that_were_chosen(landscape):
    results = run(
        "simulate",
        MODEL=landscape / "model.gpkg",
        MAP_STEP=6,
        MAP_PERIOD="2022-06-02/2022-06-04, 2023-12-31/2024-03-01",
    )
    hourly = flows_in(results["HYDROGRAPHS"])["Bridge gauge [m3/s]"]
    expected = pd.concat([hourly["2022-06-02":"2022-06-04"], hourly["2023-12-31":]])
    expected = expected.groupby(expected.index.floor("360min")).mean()
    (outlet,) = table_in(landscape / "model.gpkg", "outlets")["reach"]
    reaches = table_in(results["RESULTS"], "reaches_over_time").query(f"id == {outlet}")
    assert list(pd.to_datetime(reaches["time"].str[:19])) == list(expected.index)
    assert reaches["flow_m3_s"].tolist() == pytest.approx(expected.tolist(), rel=1e-5)
    assert table_in(results["RESULTS"], "cells_over_time")["share_of_range"].between(0, 1).all()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"MAP_PERIOD": "June 2022"}, "MAP_PERIOD has 'June 2022'"),
        ({"MAP_PERIOD": "2022-02-01/2022-01-01"}, "first and the last day"),
        ({"MAP_PERIOD": "1990-01-01/1990-12-31", "STEP": 1440}, "outside the run.*2021-01-01"),
        ({"MAP_STEP": 0.5, "STEP": 30}, "limit is 2,000,000"),
    ],
)
def test_a_map_that_cannot_be_made_is_refused(options, message, landscape):
    with pytest.raises(RefusedError, match=message):
        run("simulate", MODEL=landscape / "model.gpkg", **options)


def test_periods_include_both_days_and_are_joined():
    text = "2007-01-01/2007-01-01, 2006-01-01/2006-06-30,2006-03-01/2006-04-01"
    assert parse_periods(text, "PERIOD") == [
        (datetime(2006, 1, 1), datetime(2006, 7, 1)),
        (datetime(2007, 1, 1), datetime(2007, 1, 2)),
    ]


@given(st.text("0123456789-/, x", max_size=30))
def test_any_text_is_a_period_or_is_named(text):
    try:
        assert all(start < end for start, end in parse_periods(text, "PERIOD"))
    except InputError as error:
        assert "PERIOD" in str(error)


@given(st.lists(st.floats(-9, 9) | st.just(np.nan), max_size=200), st.integers(1, 20))
def test_thinning_a_line_keeps_its_peak_and_its_trough(numbers, bins):
    values = np.array([0.0, *numbers])
    kept = values[extremes(values, bins)]
    assert (np.nanmin(kept), np.nanmax(kept)) == (np.nanmin(values), np.nanmax(values))


@pytest.fixture(scope="module")
def small_run():
    rain = [5.0] * 48 + [0.0] * 48
    return simulate(
        karst_model([103, 102], [(1, 2), (2, 3)], {3: 100.0}, rain, swallets=[1], wells=[2]),
        Feedback(),
    )


@pytest.mark.parametrize("layer", PLOTTED_LAYERS)
def test_any_feature_can_be_plotted_in_any_way(layer, small_run, feedback):
    if layer == "reservoirs":
        weather = {"precipitation": [30, 0, 0] * 9, "evaporation": [0] * 27}
        small_run = simulate(lumped(86400, weather=weather), feedback)
    for measure, chart in zip((0, 0, 1), CHARTS):
        view = View((layer, 1), measure, chart, is_log=chart != "hydrograph")
        picture = Plot(small_run, small_run, view).picture(CANVAS)
        assert len(picture.rgba) == 4 * 700 * 250
        assert picture.figures[0][1] == picture.figures[0][2]
    stand_ins = {"wells": ("cells", 2), "subbasins": ("reaches", 1), "sinkholes": ("springs", 1)}
    assert picture.view.place == stand_ins.get(layer, (layer, 1))


def test_heads_fall_along_the_conduit_to_the_springs_level(small_run):
    heads = [measures_at(small_run, ("nodes", node))[0].values.iloc[47] for node in (1, 2, 3)]
    assert heads[0] > heads[1] > heads[2] == pytest.approx(100)


def test_scores_are_those_of_the_time_shown(small_run):
    flow = small_run.hydrographs.values.iloc[:, 0]
    seen = flow + np.where(np.arange(96) < 48, 0.0, 0.1)
    model = small_run.model
    observed = series("discharge", {flow.name: seen.to_numpy()})
    scored = replace(small_run, model=replace(model, series={**model.series, "observed": observed}))
    for rows, error in ((slice(0, 48), 0.0), (slice(48, 96), 0.1)):
        window = flow.index[rows][0].timestamp(), flow.index[rows][-1].timestamp()
        figures = Plot(scored, None, View(window=window)).picture(CANVAS).figures
        nse = {name: value for name, value, _ in figures}["NSE"]
        assert nse == pytest.approx(1 - error**2 / seen[rows].var(ddof=0))
