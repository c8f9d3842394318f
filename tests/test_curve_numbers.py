"""Lamont's curve numbers, soils and impact assessment."""

import numpy as np
import pytest
from shapely.geometry import box

from karst_plugin.algorithms.shared import TEXTURE
from karst_plugin.core.analysis import curve_numbers as cn
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.land.hspf.cyclic import Cyclic
from karst_plugin.core.land.hspf.textures import TEXTURES, Soil
from karst_plugin.core.model.model_file import read_model
from karst_plugin.core.model.proposal import Proposal, with_proposal
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.vector.shapes import new_layer

from .flows import DAY, HOUR, page_of, saved, table
from .lumps import lumped
from .toolbox import RefusedError, flows_in, layer_in, memory_layer, run

SOILS = (
    table("lamont-soil-textures")
    .set_index("texture")
    .rename(lambda one: one.lower().replace(" ", "-"))
)
SHAPES = ("uniform", "full-triangular", "type-ii", "wdm-triangular")


@pytest.mark.parametrize(
    ("ratio", "runoff", "number"), [(0.2, 50.539, 85.293), (0.05, 58.475, 80.148)]
)
def test_the_equation_both_ways(ratio, runoff, number):
    made = run(
        "curvenumber",
        KNOWN_CURVE_NUMBER=80,
        STORM_DEPTH=100,
        ABSTRACTION_RATIO=ratio,
        REPEATS=2,
        DRY_HOURS=6,
    )
    assert made["RUNOFF"] == pytest.approx(runoff, abs=0.001)
    assert flows_in(made["STORM"]).iloc[:, 0].agg(["sum", "count"]).tolist() == pytest.approx(
        [200, 60]
    )
    found = run(
        "curvenumber",
        STORM_DEPTH=50 / 25.4,
        KNOWN_RUNOFF=20 / 25.4,
        ABSTRACTION_RATIO=ratio,
        UNITS="us",
    )
    assert found["CURVE_NUMBER"] == pytest.approx(number, abs=0.001)


def test_no_runoff_gives_only_a_ceiling():
    made = run("curvenumber", STORM_DEPTH=10, KNOWN_RUNOFF=0)
    assert made["CURVE_NUMBER"] is None and "below 83.6" in made.log


def test_the_storm_shapes():
    for name, shares in table("lamont-storm-shapes").drop(columns="hour").items():
        assert cn.STORM_SHAPES[name.replace("_", "-")] == pytest.approx(shares, abs=1e-8)


def test_his_soils():
    assert set(TEXTURE.choices) == set(TEXTURES) == set(SOILS.index)
    for name, row in SOILS.drop(["loamy-sand"]).iterrows():
        soil = Soil(name, None if name == "sandy-clay" else 3400)
        assert soil.moisture == pytest.approx(row["theta_i"], abs=0.001)
        assert soil.green_ampt_mm_h(10) / 10 == pytest.approx(row["f_at_1cm_cm_h"], abs=0.003)
    for name, values in (("clay-loam", (61.8, 6.18, 80.5)), ("silt-loam", (97.2, 9.72, 158.5))):
        made = run("soilparameters", TEXTURE=name)
        assert (made["LZSN"], made["UZSN"], made["LZS"]) == pytest.approx(values, abs=0.01)
    assert "no substitute for calibration" in page_of(made)


@pytest.mark.parametrize("option", [0, 1])
@pytest.mark.parametrize("soil", ["Clay Loam", "Silt Loam"])
def test_the_cyclic_numbers(soil, option):
    expected = table("lamont-computed-cyclic").query("soil == @soil and uzfg == @option")
    grid = (tuple(expected[name].unique() * by) for name, by in (("depth_cm", 10), ("storm_mm", 1)))
    method = Cyclic(Soil(soil.lower().replace(" ", "-")), upper_zone_option=option)
    found = method.cases(*grid, SHAPES, Feedback())
    assert found["curve_number"].to_numpy() == pytest.approx(expected["cn_lambda_0.2"], abs=0.3)


def test_the_sweep_and_back_from_a_number():
    cases = run("curvenumber", METHOD="sweep", TEXTURE="clay-loam").table("CASES")
    own = cases.query("depth_mm == 500 and rain_mm == 50").set_index("shape")["curve_number"]
    assert len(cases) == 836
    assert own[list(SHAPES)].tolist() == pytest.approx([79.3, 82.7, 84.9, 92.2], abs=0.3)
    made = run("soilparameters", TEXTURE="clay-loam", KNOWN_CURVE_NUMBER=84.9)
    assert made["USED_SOIL_DEPTH"] == pytest.approx(500, rel=0.05)
    with pytest.raises(RefusedError, match="reaches curve numbers from"):
        run("soilparameters", TEXTURE="clay-loam", KNOWN_CURVE_NUMBER=40)


def test_his_violent_curve():
    curve = cn.Asymptote("violent", 88.60, 2.58 / 25.4)
    assert curve.at(np.array([13, 25.4, 50.8])) == pytest.approx([64.94, 81.89, 88.09], abs=0.01)


@pytest.mark.parametrize(
    ("truth", "behaviour"),
    [
        (("standard", 70, 0.05), "standard"),
        (("violent", 92, 0.15), "violent"),
        (("standard", 40, 0.008), "complacent"),
    ],
)
def test_the_asymptote_of_a_record(truth, behaviour, tmp_path):
    depths = np.random.default_rng(0).uniform(20, 120, 36)
    runoff = cn.runoff_mm(depths, cn.Asymptote(*truth).at(depths), 0.2)
    rain, flow = np.zeros((2, 36, 96))
    rain[:, 30:32], flow[:, 31:35] = depths[:, None] / 2, runoff[:, None] / 4
    rain[0, 60] = 1  # so that the first is not isolated
    made = run(
        "curvenumber",
        PRECIPITATION=saved(tmp_path / "p.csv", rain.ravel(), HOUR, "precipitation", "2001-05-01"),
        FLOW=saved(tmp_path / "q.csv", flow.ravel(), HOUR, start="2001-05-01"),
        AREA=3.6,
        IS_DIRECT=True,
    )
    assert made["BEHAVIOUR"] == behaviour and len(made.table("CASES")) == 35
    assert made["CURVE_NUMBER"] == (
        None if behaviour == "complacent" else pytest.approx(truth[1], abs=0.01)
    )


def test_with_no_flow_the_soil_is_simulated(tmp_path):
    depths = np.random.default_rng(0).uniform(15, 90, 60)
    rain = np.pad(np.outer(depths, cn.STORM_SHAPES["type-ii"]), ((0, 0), (400, 56))).ravel()
    file = saved(tmp_path / "p.csv", rain, HOUR, "precipitation")
    made = run("curvenumber", PRECIPITATION=file, TEXTURE="clay-loam", MONTHS="1-12")
    storms = made.table("CASES")
    assert len(storms) > 40 and 30 < storms["lower_zone_mm"].mean() < 120
    assert 75 < made["CURVE_NUMBER"] < 92  # the study's means for this soil are 86 to 88


def quarter_of(model, **fields):
    land = model.layers["subbasins"]
    (west, south), (east, north) = land.total_bounds.reshape(2, 2)
    return new_layer([box(west, south, (west + east) / 2, (south + north) / 2)], land.crs, **fields)


@pytest.mark.parametrize("land_model", ["soil", "hspf", "stanford", "coward"])
def test_a_proposal_acts_in_proportion_to_its_area(land_model):
    weather = {"precipitation": np.tile([40.0, 0, 0, 0, 0], 12), "evaporation": np.full(60, 3.0)}
    model = lumped(DAY, weather=weather, land_model=land_model, aquifer="none")
    whole = new_layer(model.layers["subbasins"].geometry, model.layers["subbasins"].crs)
    changed = [
        with_proposal(model, Proposal(one, "estate", None, "loam"), Feedback())
        for one in (quarter_of(model), whole)
    ]
    before, some, after = (
        simulate(one, Feedback()).output.accounts.during("subbasins", "soil_to_runoff").sum()
        for one in (model, *changed)
    )
    assert after > 1.1 * before and some == pytest.approx(0.75 * before + 0.25 * after)


def test_a_proposal_keeps_the_weather_and_the_drainage(landscape):
    model = read_model(landscape / "model.gpkg")
    same = with_proposal(model, Proposal(quarter_of(model), None, 70.0, "loam"), Feedback())
    assert len(same.layers["subbasins"]) > len(model.layers["subbasins"])
    before, after = (simulate(one, Feedback()).output.flows for one in (model, same))
    assert after == pytest.approx(before, rel=1e-4, abs=1e-7)


def test_a_quarry_through_the_comparison(landscape):
    site = quarter_of(read_model(landscape / "model.gpkg"))
    given = {"MODEL": landscape / "model.gpkg"}
    drawn = memory_layer("Polygon", site.crs.to_string(), [site.geometry[0].wkt], cover=["Quarry"])
    made = run("comparescenarios", PROPOSAL=drawn, **given)
    assert "Proposal" in page_of(made) and len(layer_in(made["DIFFERENCES"], "springs"))
    far = memory_layer("Polygon", site.crs.to_string(), [site.translate(9e4).iloc[0].wkt])
    for options, words in (({}, "needs a curve_number"), ({"COVER": "mine"}, "outside the model")):
        with pytest.raises(RefusedError, match=words):
            run("comparescenarios", PROPOSAL=far, **given, **options)
