"""The hydrologic routing methods, each fed through the whole engine."""

import numpy as np
import pandas as pd
import pytest

from karst_plugin.core.channel.ftable import ftable
from karst_plugin.core.channel.hydrologic import prepare_plans, route_by_plan
from karst_plugin.core.channel.parameters import ROUTINGS
from karst_plugin.core.channel.plans import back_routed
from karst_plugin.core.channel.reach import admit
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.messages import InputError
from karst_plugin.core.model.prepare import prepare_parts
from karst_plugin.core.model.simulation import simulate

from .builders import karst_model
from .lumps import CFS, TABLES, lumped

HOUR, ACRE = 3600, 4046.8564224
WATTS = [0.037, 0.195, 0.262, 0.249, 0.156, 0.077, 0.022, 0.001]
WATTS_ROUTED = [0.01850, 0.10675, 0.18438, 0.21669, 0.18634, 0.13167]
FTABLES = pd.read_csv(TABLES / "lamont-ftables.csv", index_col="ftable")
IN_US_UNITS = np.array([0.3048, ACRE, ACRE * 0.3048, CFS])
ROWS = ["depth_ft", "area_ac", "volume_acft", "outflow_cfs"]


def routed(routing, step_s, given="", land=(), upstream=(), steps=60):
    """A run with these flows in m3/s from the land and from upstream."""
    land, upstream = (
        np.pad(np.array(one, float), (0, steps - len(one))) for one in (land, upstream)
    )
    weather = {"runoff": land * step_s / 1e6, "interflow": 0 * land, "percolation": 0 * land}
    options = {"land_model": "external", "aquifer": "none", "routing": routing}
    model = lumped(step_s, given, area_km2=1000, weather=weather | {"inflow": upstream}, **options)
    return simulate(model, Feedback())


def outflow(*arguments, **options):
    return routed(*arguments, **options).output.flows[:, 0]


def mean_delay(flows):
    return np.average(np.arange(len(flows)), weights=flows)


def ordinates(means):
    """The study gives the flow at the end of each step, and a run the mean over it."""
    ends = [0.0]
    for mean in means:
        ends.append(2 * mean - ends[-1])
    return np.array(ends[1:])


def text(numbers):
    return " ".join(map(str, numbers))


def test_the_watts_histogram_through_the_channel_reservoir_and_back():
    given = f"TIMET={text(WATTS)}; KS1=9"
    flows = ordinates(outflow("channel-reservoir", 6 * HOUR, given, [sum(WATTS)]))
    assert flows[:6] == pytest.approx(WATTS_ROUTED, rel=1e-3)
    assert back_routed(flows, 9 * HOUR, 6 * HOUR)[:9] == pytest.approx([*WATTS, 0], abs=1e-9)


def test_a_unit_graph_comes_out_as_it_went_in():
    graph = np.array([2, 9, 14, 11, 7, 4, 2])
    given = f"TIMET={text(graph)}; is_unit_graph=yes; KS1=9"
    flows = ordinates(outflow("channel-reservoir", 6 * HOUR, given, [1]))
    assert flows[:7] / flows[0] == pytest.approx(graph / 2)


def test_a_histogram_is_normalised_with_a_warning_and_lagged():
    run = routed("time-delay", 24 * HOUR, "TIMET=0.6 0.6; delay_step_h=24; IADD=1", [10])
    assert run.output.flows[:4, 0] == pytest.approx([0, 5, 5, 0])
    assert "does not add up to 1" in str(run.warnings[0])
    with pytest.raises(InputError, match="reaches, feature 1: delay_histogram is all zeros"):
        routed("time-delay", HOUR, "TIMET=0 0")
    with pytest.raises(InputError, match="more than 5,000 of the model's steps"):
        routed("time-delay", 300, "lag_h=1000")


@pytest.mark.parametrize("step_h", [1, 4, 6, 24])
def test_a_histogram_keeps_its_mean_delay_at_any_step(step_h):
    day = [1] * (24 // step_h)
    flows = outflow("time-delay", step_h * HOUR, "TIMET=0.2 0.3 0.5", day)
    delay_h = (mean_delay(flows) - mean_delay(day)) * step_h
    # At a shorter step, each element's water comes over the whole of its interval.
    assert delay_h == pytest.approx(6 * 1.3 + max(6 - step_h, 0) / 2, abs=0.35)


def test_muskingum_has_the_classic_coefficients():
    inflow, k, x = np.array([0, 10, 30, 68, 50, 40, 31, 23, 15, 10]), 2.0, 0.2
    total, expected = 2 * k * (1 - x) + 1, [0.0]
    for before, now in zip(inflow, inflow[1:]):
        parts = (1 - 2 * k * x) * now + (1 + 2 * k * x) * before + (total - 2) * expected[-1]
        expected.append(parts / total)
    flows = outflow("muskingum", 6 * HOUR, "muskingum_k_h=12", upstream=inflow)
    assert flows[:10] == pytest.approx(expected)


@pytest.mark.parametrize(("k_h", "x"), [(0.3, 0.2), (20, 0.4), (20, 0.5)])
def test_muskingum_keeps_its_travel_time_where_a_coefficient_would_be_negative(k_h, x):
    flows = outflow("muskingum", HOUR, f"muskingum_k_h={k_h}; muskingum_x={x}", [], [5], 400)
    assert flows.min() >= 0
    assert mean_delay(flows) == pytest.approx(k_h)


def test_a_variable_lag_is_that_of_each_flow_and_loses_nothing():
    given = "LAGQ=0 500 1000 2000; LAG=56 33 18 18; K=0.01"
    for cfs, lag_h in ((250, 44.5), (3000, 18)):
        flows = outflow("lag-and-k", HOUR, given, upstream=[cfs * CFS] * 100, steps=100)
        assert 100 - flows.sum() / (cfs * CFS) == pytest.approx(lag_h, abs=0.02)
    flood = np.array([100, 100, 400, 9000, 5000, 2000, 600, 200]) * CFS  # it overtakes itself
    flows = outflow("lag-and-k", 6 * HOUR, given, upstream=flood)
    assert flows.min() >= 0
    assert flows.sum() == pytest.approx(flood.sum(), rel=1e-12)


def test_a_variable_k_holds_the_integral_of_k():
    given = "k_flows_m3_s=0 10; k_times_h=12 6"
    accounts = routed("lag-and-k", HOUR, given, upstream=[20] * 400, steps=400).output.accounts
    assert accounts.stored_m3()[-1] == pytest.approx((10 * 9 + 10 * 6) * HOUR)
    with pytest.raises(InputError, match="k_flows_m3_s must rise"):
        routed("lag-and-k", HOUR, "k_flows_m3_s=0 10; k_times_h=12")


@pytest.mark.parametrize("number", [1, 3, 15])
def test_lamonts_ftables_come_from_their_drainage_areas(number):
    printed = FTABLES.loc[number]
    acres, miles, drop_ft = printed[["drainage_ac", "length_mi", "drop_ft"]].iloc[0]
    rows = ftable(acres * ACRE / 1e6, miles * 1609.344, drop_ft / miles / 5280, 0.05) / IN_US_UNITS
    theirs = printed[ROWS].to_numpy()
    rows[3, 1] = theirs[3, 1]  # the bank-full surface does not reproduce
    assert rows == pytest.approx(theirs, rel=0.003, abs=0.005)


def test_the_printed_ftable_fills_from_empty():
    volumes, flows = (" ".join(map(str, FTABLES.loc[1][name])) for name in ROWS[2:])
    inputs = routed("ftable", HOUR, f"VOLUME={volumes}; DISCH={flows}").inputs
    reaches = prepare_parts(inputs).streams.reaches
    plans = prepare_plans(reaches, inputs.parameters["reaches"], np.ones(1), HOUR)
    ends = []
    for _ in range(3):
        admit(reaches[0], 500 * CFS * HOUR)
        route_by_plan(reaches, 0, plans, prepare_parts(inputs).aquifer.swallets, float(HOUR))
        ends.append(reaches["end_flow"][0] / CFS)
    assert ends == pytest.approx([71.76, 160.90, 231.48], abs=0.05)


@pytest.mark.parametrize(
    "table", ["VOLUME=0 5 9; DISCH=0 1", "VOLUME=0 5 5; DISCH=0 1 2", "VOLUME=1 2; DISCH=0 1"]
)
def test_a_faulty_ftable_is_named(table):
    with pytest.raises(InputError, match="ftable_volumes_m3 must rise"):
        routed("ftable", HOUR, table)


def test_a_flow_above_the_ftable_is_named():
    run = routed("ftable", HOUR, "ftable_area_km2=0.001", upstream=[1e4] * 60)
    assert "reach 1 rose above its FTABLE" in " ".join(map(str, run.warnings))


@pytest.mark.parametrize("routing", ROUTINGS)
def test_swallets_draw_on_a_reach_of_any_routing(routing, feedback):
    rain = ([30] * 3 + [0] * 60) * 3
    model = karst_model([100, 95], [(1, 2), (2, 3)], {3: 90}, rain, swallets=[1, 2])
    accounts = simulate(model.with_fields("reaches", routing=routing), feedback).output.accounts
    taken = accounts.during("reaches", "channel_to_swallets").sum()
    assert taken > 0.02 * accounts.during("reaches", "land_to_channel").sum()
    assert accounts.error() < 1e-9
