import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from karst_plugin.core.aquifer import laws, state
from karst_plugin.core.aquifer.sparse import plan_elimination, solve_changes
from karst_plugin.core.compiled import records
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.results import summaries

from .builders import karst_model
from .stress import assert_a_random_network_is_sound

DAY = 86400
KF = 5.650e-4  # of the default fractures
DRIZZLE = np.full(1500, 0.864)  # mm a day: 0.01 m3/s from each square kilometre


def all_recharge(model):
    """With no runoff, no lateral flow, and rock that passes nothing."""
    model = model.with_fields("subbasins", bypass_share=1.0, curve_number=30.0, initial_wetness=0.0)
    return model.with_fields("cells", matrix_conductivity_m_s=1e-13, epikarst_threshold_m=0.0)


def run(model):
    simulation = simulate(model, Feedback())
    assert simulation.output.accounts.error() <= 1e-9
    assert simulation.output.failed_steps == 0
    assert simulation.output.accounts.least_store_m3() >= 0
    return simulation


def last(simulation, frames):
    return getattr(simulation.output.frames, frames)[-1]


def resistance(length, diameter):
    return 0.046 * 1.2 * length / diameter / (2 * 9.8 * (np.pi / 4 * diameter**2) ** 2)


@pytest.mark.parametrize("seed", range(10))
def test_elimination_matches_a_dense_solve(seed):
    random, count = np.random.default_rng(seed), 30
    starts = np.append(np.arange(1, count), random.integers(1, count, 15))
    ends = random.integers(0, starts)
    plan, links = plan_elimination(count, starts, ends)
    pipes = records(
        state.PIPE, len(starts), link=links, conductance=random.lognormal(0, 2, len(starts))
    )
    nodes = records(
        state.NODE, count, grounding=random.random(count), excess=random.normal(size=count)
    )
    incidence = np.eye(count)[starts] - np.eye(count)[ends]
    matrix = incidence.T * pipes["conductance"] @ incidence + np.diag(nodes["grounding"])
    solve_changes(nodes, pipes, plan)
    assert nodes["change"] == pytest.approx(np.linalg.solve(matrix, -nodes["excess"]))


def test_a_vadose_layer_drains_as_the_richards_equation_and_is_stable_at_any_step():
    exact = solve_ivp(lambda _, water: 0.1 - 2 * (water / 10) ** 4, (0, 10), [9.0], rtol=1e-8).y[
        0, -1
    ]
    water = 9.0
    for _ in range(1000):
        water += 0.001 - laws.vadose_drainage(water, 0.001, 10.0, 0.02)
    assert water == pytest.approx(exact, rel=1e-3)
    for _ in range(20):
        water += 1e4 - laws.vadose_drainage(water, 1e4, 10.0, 16e4)
    assert water == pytest.approx(5)  # (1/2)^4 of the saturated flow


def test_fractures_stand_at_the_height_that_their_law_gives():
    steady = run(all_recharge(karst_model([200], [(1, 2)], {2: 100}, DRIZZLE, DAY)))
    wall = np.pi * 1.0 * 1000 * 1.2
    # The node is far above the spring. It drains freely, and does not suck on the rock.
    height = brentq(lambda h: KF * h / (0.699 * 300 + h) * wall - 0.01, 0, 30)
    assert last(steady, "fracture_height")[0] == pytest.approx(height, rel=1e-3)
    assert steady.output.flows[-1, 0] == pytest.approx(0.01, rel=1e-3)
    times = summaries.residence_table(steady).set_index(["store", "season"])["residence_days"]
    assert times["fractures", "all"] == pytest.approx(
        height * 0.357 * 1.08e-3 * 1e6 / 864, rel=0.01
    )


def test_the_matrix_and_a_perched_aquifer_stand_where_their_law_gives():
    model = all_recharge(karst_model([200, 200], [(1, 2), (2, 3)], {3: 100}, DRIZZLE, DAY))
    steady = run(
        model.with_fields("cells", matrix_conductivity_m_s=2e-8, aquitard_height_m=[0, 20])
    )
    factor, fractures = 24 * 0.357**2 * 2e-8 * 1e6 / 1.122, last(steady, "fracture_height")[0]
    heights = {
        name: steady.output.accounts.readings["cells"][name][-1] / 1590
        for name in ("matrix", "perched")
    }
    assert heights["matrix"][0] * (heights["matrix"][0] - fractures) * factor == pytest.approx(
        0.01, rel=0.001
    )
    assert heights["perched"][1] ** 2 * factor == pytest.approx(0.01, rel=0.001)


def test_a_loop_shares_its_flow_by_resistance():
    model = all_recharge(karst_model([90], [(1, 2), (1, 2)], {2: 100}, DRIZZLE, DAY))
    steady = run(model.with_fields("conduits", diameter_m=[0.2, 0.4]))
    flows = last(steady, "conduit_flow")
    assert flows[1] / flows[0] == pytest.approx(2**2.5, rel=1e-3)
    assert last(steady, "node_head")[0] == pytest.approx(
        resistance(1000, 0.4) * flows[1] ** 2, rel=0.02
    )


def test_a_high_spring_runs_only_in_flood_and_then_dries_up():
    rain = np.concatenate([DRIZZLE[:100], np.full(20, 8.0), DRIZZLE[:100]])
    model = all_recharge(karst_model([95], [(1, 2), (1, 3)], {2: 100, 3: 102}, rain, DAY))
    low, high, _ = run(model.with_fields("conduits", diameter_m=[0.3, 1.0])).output.flows.T
    assert (high[:100] == 0).all()
    assert high[119] > 0.01
    assert low[119] == pytest.approx(np.sqrt(2 / resistance(1000, 0.3)), rel=0.01)
    assert (high[-50:] == 0).all()


@pytest.mark.parametrize("is_submerged", [False, True])
def test_pumping_above_supply(is_submerged):
    model = all_recharge(karst_model([90], [(1, 2)], {2: 100}, DRIZZLE[:300], DAY, wells=[1]))
    model = model.with_fields("wells", rate_m3_s=0.03).with_fields(
        "springs", is_submerged=is_submerged
    )
    simulation = run(model)
    if is_submerged:
        assert simulation.output.flows[-1, 0] == pytest.approx(-0.02, rel=1e-3)
    else:
        assert (simulation.output.flows[-100:, 0] == 0).all()
        shortfall = simulation.output.accounts.during("cells", "pumping_shortfall")[-1, 0]
        assert shortfall / simulation.period_s[-1] == pytest.approx(0.02, rel=1e-3)
        assert "could not pump" in str(simulation.warnings[-1])


def test_a_drowned_swallet_takes_what_its_pipe_law_allows():
    model = karst_model([100], [(1, 2)], {2: 100}, np.full(500, 2.0), swallets=[1])
    model = model.with_fields("subbasins", impervious_share=1.0).with_fields(
        "conduits", diameter_m=0.3
    )
    steady = run(
        model.with_fields("cells", fracture_aperture_m=1e-5, matrix_conductivity_m_s=1e-13)
    )
    length = 1.844 * np.hypot(20, 400)
    shaft = (1 + 0.246 * length / 0.45) / (2 * 9.8 * (np.pi / 4 * 0.45**2) ** 2)
    expected = np.sqrt((20 + last(steady, "reach_depth")[0]) / (shaft + resistance(1000, 0.3)))
    assert steady.output.flows[-1] == pytest.approx([expected, 2 / 3.6 - expected], rel=1e-3)
    assert last(steady, "spring_sources")[0, 0] == pytest.approx(expected, rel=1e-3)


def test_a_choked_conduit_reverses_the_swallet_starts_hillside_springs_and_overflows():
    model = all_recharge(karst_model([100], [(1, 2)], {2: 100}, np.full(600, 1.0), swallets=[1]))
    model = model.with_fields("conduits", diameter_m=0.1).with_fields(
        "subbasins", curve_number=30.0
    )
    steady = run(model)
    stream = dict(zip(summaries.STREAM_PATHWAYS, last(steady, "outlet_pathways")[0]))
    depth = last(steady, "reach_depth")[0]
    hillside = KF * (30 - 20 - depth) / (0.699 * 300) * (2 + 2 * depth * np.sqrt(7.25)) * 1000
    assert last(steady, "fracture_height")[0] == 30
    assert stream["hillside_springs"] == pytest.approx(hillside, rel=1e-3)
    assert stream["swallet_reversal"] == pytest.approx(-last(steady, "swallet_flow")[0], rel=1e-3)
    assert stream["epikarst_overflow"] > 0.1
    assert steady.output.flows[-1].sum() == pytest.approx(1 / 3.6, rel=1e-3)


@pytest.mark.parametrize("seed", range(40))
def test_random_networks_in_drought_flood_and_over_pumping(seed):
    assert_a_random_network_is_sound(seed)
