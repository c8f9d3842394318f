"""Baseflow, recessions and spring signatures, against closed forms and published values."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.signal import lfilter

from karst_plugin.core.analysis import signature
from karst_plugin.core.analysis.baseflow import Filter, baseflow_of
from karst_plugin.core.analysis.mangin import fitted_mangin
from karst_plugin.core.analysis.recession import LimbRules, recessions_of
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.model_file import write_model

from .flows import DAY, HOUR, page_of, record, saved
from .lumps import lumped
from .toolbox import RefusedError, flows_in, run, table_in

METHODS = ("lyne-hollick", "eckhardt", "ukih", "seasonal-asymptote")


def spring(days=1500, seed=0, fast=0.5, slow=0.02):
    random = np.random.default_rng(seed)
    rain = random.exponential(10, days) * (random.random(days) < 0.08)
    return sum(lfilter([k], [1, -np.exp(-k)], rain + 1e-9) for k in (fast, slow))


def base(flow, method, step_s=DAY, **options):
    return baseflow_of(record(flow, step_s), Filter(method, **options), Feedback()).to_numpy()


@pytest.mark.parametrize(("gauge", "index"), [("06332515", 0.1296), ("12114500", 0.5957)])
def test_the_published_baseflow_indices(gauge, index, data):
    file = data("camels-us") / f"{gauge}_streamflow_qc.txt"
    made = run("baseflow", FLOW=file, PERIOD="1989-10-01/2009-09-30")
    assert made["BASEFLOW_INDEX"] == pytest.approx(index, abs=0.0002)
    assert len(flows_in(made["OUTPUT"])) == 7305


@given(
    st.lists(st.one_of(st.floats(0, 1e4), st.just(np.nan)), min_size=2, max_size=80),
    st.sampled_from(METHODS),
)
def test_baseflow_lies_between_zero_and_the_flow(flow, method):
    found = base(flow, method)
    assert (
        not (found < 0).any() and not (found > flow).any() and np.isnan(found[np.isnan(flow)]).all()
    )


@pytest.mark.parametrize("method", METHODS)
def test_a_gap_affects_only_its_surroundings(method):
    whole, holed = spring(), spring()
    holed[700:723] = np.nan
    far = np.r_[:500, 920:1500]
    assert base(holed, method)[far] == pytest.approx(
        base(whole, method)[far], rel=1e-4, nan_ok=True
    )
    assert np.isfinite(base(holed, method)[far]).mean() > 0.95


@pytest.mark.parametrize("method", METHODS[:3])
def test_the_step_hardly_changes_the_baseflow(method):
    hourly = np.interp(np.arange(24 * 1500) / 24, np.arange(1500), spring())
    assert np.nanmean(base(hourly, method, HOUR)) == pytest.approx(
        np.nanmean(base(spring(), method)), rel=0.04
    )


def test_steady_flow_and_lines_between_troughs():
    assert base([2.0] * 400, "eckhardt", greatest_index=0.6) == pytest.approx(1.2)
    floor = np.linspace(1, 2, 200)
    flow = floor + np.tile([8, 7, 6, 5, 4, 3, 2, 1, 0.5, 0], 20)
    for method in METHODS[2:]:
        assert base(flow, method)[20:180] == pytest.approx(floor[20:180])


def test_a_linear_store_has_one_slope_and_its_storage():
    found = recessions_of(record(spring(fast=0.1, slow=0.1)), None, LimbRules(), Feedback()).master
    assert (found.early, found.late) == pytest.approx((0.1, 0.1), rel=0.01)
    assert np.isnan(found.break_flow) and found.storage_m3(2.0) == pytest.approx(20 * DAY, rel=0.01)


def test_fragments_that_show_no_break_are_pieced_together():
    curve = np.exp(np.interp(np.arange(60), [0, 10, 60], [4, 1, 0]))
    flow = np.concatenate([np.append(curve[at : at + 5], np.nan) for at in range(0, 55, 2)])
    found = recessions_of(record(flow), None, LimbRules(least_days=4), Feedback()).master
    assert (found.early, found.late, found.break_flow) == pytest.approx((0.3, 0.02, np.e), rel=1e-6)


def test_a_noisy_logger_still_gives_its_limbs():
    flow = np.tile(5 * np.exp(-0.1 * np.arange(480) / 24), 8)
    flow *= 1 + np.random.default_rng(0).normal(0, 0.01, len(flow))
    found = recessions_of(record(flow, HOUR), None, LimbRules(), Feedback())
    assert len(found.rows) == 8 and found.master.late == pytest.approx(0.1, rel=0.03)


def mangin(days, alpha=0.01, epsilon=0.5):
    return 2 * np.exp(-alpha * days) + 6 * np.maximum(1 - days / 12, 0) / (1 + epsilon * days)


def test_mangins_model_is_recovered():
    found = fitted_mangin(np.arange(50.0), mangin(np.arange(50.0)))
    assert list(vars(found).values()) == pytest.approx([2, 0.01, 6, 12, 0.5], rel=1e-4)
    assert found.delay == pytest.approx((1 - 2 / 12) / 2, rel=1e-4)
    assert found.dynamic_volume_m3 == pytest.approx(DAY * 2 * np.exp(-0.12) / 0.01, rel=1e-4)


@pytest.mark.parametrize(
    ("alpha", "epsilons", "name"),
    [
        (0.05, (0.1, 2), "C1"),
        (0.05, (1, 1.2), "C2"),
        (0.015, (0.1, 2), "C3"),
        (0.002, (1, 1), "C6"),
    ],
)
def test_the_class_of_a_spring(alpha, epsilons, name, tmp_path):
    flow = np.concatenate([mangin(np.arange(60.0), alpha, one) for one in epsilons * 4])
    assert run("springsignature", FLOW=saved(tmp_path / "q.csv", flow))["CLASS"] == name


def test_the_signature_of_a_linear_store(tmp_path):
    rain = np.random.default_rng(0).exponential(3, 60_000)
    flow = np.roll(lfilter([0.1], [1, -0.9], rain), 3)
    flow[1000:1500] = np.nan
    options = {"start": "1800-01-01"}
    made = run(
        "springsignature",
        FLOW=saved(tmp_path / "q.csv", flow, **options),
        PRECIPITATION=saved(tmp_path / "p.csv", rain, quantity="precipitation", **options),
    )
    assert made["MEMORY"] == pytest.approx(np.log(0.2) / np.log(0.9), rel=0.08)
    assert made["REGULATION_TIME"] == pytest.approx(
        0.19 / (1.81 - 1.8 * np.cos(np.pi / 125)), rel=0.1
    )
    assert made["RESPONSE_TIME"] == 72 and signature.flashiness(np.array([1, 3, 2, 5.0])) == 0.6


def test_fords_moss(tmp_path):
    layer = {"CONDUCTIVITY": 16.5, "SLOPE": 0.07, "LENGTH": 660, "UNITS": "us"}
    flow = saved(tmp_path / "q.csv", np.exp(-0.001842 * 24 * np.arange(30)))
    made = run("recession", FLOW=flow, POROSITY=0.95, **layer)
    assert made["LAYER_RATE"] / 24 == pytest.approx(0.0018, abs=0.00005)
    assert made["LAYER_CONDUCTIVITY"] == pytest.approx(16.5, rel=1e-3) and made["CHANGED"] is None
    dense = run("recession", FLOW=flow, BULK_DENSITY=0.07, PARTICLE_DENSITY=1.5, **layer)
    assert 0.95 * made["LAYER_RATE"] / dense["LAYER_RATE"] == pytest.approx(0.9533, abs=1e-4)
    assert "only 1 falling limbs" in page_of(made)
    with pytest.raises(RefusedError, match=r"CONDUCTIVITY is given, but .* also needs POROSITY"):
        run("recession", FLOW=flow, **layer)


def test_fords_mean_rate_of_august():
    flow = np.concatenate(
        [np.exp(-np.interp(range(12), [0, 5, 11], [0, 5 * k, 5 * k + 1])) for k in (0.557, 0.383)]
    )
    assert recessions_of(record(flow), None, LimbRules(), Feedback()).master.early == pytest.approx(
        0.470
    )


@pytest.mark.parametrize(
    ("land_model", "aquifer", "layer", "field", "expected"),
    [
        ("soil", "reservoirs", "reservoirs", "conduit_per_day", 0.5),
        ("soil", "none", "subbasins", "baseflow_time_days", 1 / 0.03),
        ("coward", "none", "subbasins", "coward_baseflow_time_days", 1 / 0.03),
        ("stanford", "none", "subbasins", "stanford_baseflow_release", 1 - np.exp(-0.03) ** 0.25),
        ("hspf", "none", "subbasins", "hspf_baseflow_recession", np.exp(-0.03)),
    ],
)
def test_a_model_takes_the_rates(land_model, aquifer, layer, field, expected, tmp_path):
    weather = {"precipitation": np.ones(9), "evaporation": np.zeros(9)}
    write_model(
        lumped(DAY, weather=weather, land_model=land_model, aquifer=aquifer), tmp_path / "m.gpkg"
    )
    flow = saved(
        tmp_path / "q.csv", np.exp(-np.interp(range(60), [0, 6, 59], [0, 3, 3 + 53 * 0.03]))
    )
    changed = run("recession", FLOW=flow, MODEL=tmp_path / "m.gpkg")["CHANGED"]
    assert table_in(changed, layer)[field][0] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("tool", "flow", "words"),
    [
        ("baseflow", [1.0] * 5, "needs 10 days"),
        ("baseflow", [0.0] * 50, "No baseflow"),
        ("recession", [1.0] * 50, "no falling limb"),
        ("springsignature", [1.0] * 500, "a flow that varies"),
        ("lowflow", spring(1500), "has 4 complete years"),
    ],
)
def test_too_little_gives_no_number(tool, flow, words, tmp_path):
    with pytest.raises(RefusedError, match=words):
        run(tool, FLOW=saved(tmp_path / "q.csv", flow))


def test_a_steady_spring_does_not_dip_at_a_gap():
    found = base([2.0] * 200 + [np.nan] * 9 + [2.0] * 200, "lyne-hollick")
    assert found[[199, 209]] == pytest.approx(2, rel=1e-3)
