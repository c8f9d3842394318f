"""The reservoirs against closed forms, fed with percolation alone."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.messages import InputError
from karst_plugin.core.model.engine import run
from karst_plugin.core.model.scenarios import with_scenario
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.results.summaries import pathway_table

from .lumps import lumped

DAY, AREA_KM2 = 86400, 86.4  # so that 1 mm a day is 1 m3/s


def spring(given, percolation, runoff=0.0, step_s=DAY):
    mm = np.array(percolation, float)
    weather = {"percolation": mm, "runoff": 0 * mm + runoff, "interflow": 0 * mm}
    model = lumped(step_s, given, area_km2=AREA_KM2, weather=weather, land_model="external")
    return simulate(model, Feedback())


@pytest.mark.parametrize("exponent", [0.5, 1, 2.5])
def test_a_store_drains_by_its_power_law(exponent):
    flows = spring(f"matrix_exponent={exponent}; reference_level_mm=20", [0] * 50).output.flows
    exact = solve_ivp(
        lambda _, level: -0.015 * level * (level / 20) ** (exponent - 1),
        (0, 50), [30.0], t_eval=range(51), rtol=1e-10, atol=1e-12,
    )  # fmt: skip
    assert flows[:, 0] == pytest.approx(-np.diff(exact.y[0]), rel=1e-6)


@pytest.mark.parametrize("step_s", [900, 3600, DAY])
def test_three_linear_stores_with_exchange_follow_their_equations(step_s):
    def rates(day, levels):
        epikarst, matrix, conduit, _ = levels
        exchange = 0.05 * (matrix - conduit)
        return (
            (10 if day < 2 else 0) - 0.2 * epikarst,
            0.1 * epikarst - 0.015 * matrix - exchange,
            0.1 * epikarst - 0.5 * conduit + exchange,
            0.015 * matrix + 0.5 * conduit,
        )

    exact = solve_ivp(rates, (0, 20), [0, 30, 0, 0], t_eval=range(21), max_step=0.01)
    parts = DAY // step_s
    percolation = np.repeat([10] * 2 + [0] * 18, parts) / parts
    flows = spring("exchange_per_day=0.05", percolation, step_s=step_s).output.flows
    assert flows.reshape(20, parts).mean(axis=1) == pytest.approx(np.diff(exact.y[3]), rel=0.02)


@pytest.mark.parametrize("step_s", [900, DAY])
def test_fast_outflows_share_a_store_by_their_rates(step_s):
    given = "epikarst_to_matrix_per_day=2; epikarst_to_conduit_per_day=20; overflow_per_day=0"
    accounts = spring(given, [110] + [0] * 300, step_s=step_s).output.accounts
    to_matrix = accounts.during("reservoirs", "epikarst_store_to_matrix_store").sum()
    assert to_matrix / DAY == pytest.approx(10)


def test_the_overflow_starts_at_one_level_and_stops_at_a_lower():
    closed = "epikarst_to_matrix_per_day=0; epikarst_to_conduit_per_day=0; initial_matrix_mm=0"
    given = f"{closed}; overflow_direct_share=1; overflow_per_day=2"
    below = spring(given, [45] + [0] * 40)
    assert not below.output.flows.any()
    assert spring(given, [45, 10] + [0] * 40).output.flows.sum() == pytest.approx(55 - 30)


def test_pumping_gain_loss_and_runoff_in_the_steady_state():
    given = (
        "matrix_pumping_m3_s=0.2; conduit_pumping_m3_s=0.1; gain_m3_s=0.7; "
        "matrix_loss_per_day=0.015; sinking_share=0.25"
    )
    simulation = spring(given, [2] * 1500, runoff=2)
    matrix, conduit = (1 + 0.7 - 0.2) / 2, 1 + 0.25 * 2 - 0.1
    assert simulation.output.flows[-1, 0] == pytest.approx(matrix + conduit, rel=1e-6)
    last = {
        name: m3[-2] / simulation.period_s[-2]
        for name, m3 in simulation.output.accounts.boundary.items()
    }
    assert last["wells"] == pytest.approx(0.3)
    assert last["from_other_basins"] == pytest.approx(0.7)
    assert last["to_other_basins"] == pytest.approx(matrix + 0.75 * 2, rel=1e-6)
    assert pathway_table(simulation)["mean_flow_m3_s"].sum() == pytest.approx(
        simulation.output.flows.mean(), rel=1e-5
    )
    doubled = simulate(with_scenario(simulation.model, 0, 0, 100), Feedback())
    assert doubled.output.flows[-1, 0] == pytest.approx(matrix + conduit - 0.1 - 0.1, rel=1e-6)


def test_pumping_by_month_stops_when_the_store_is_empty():
    simulation = spring("matrix_per_day=0; matrix_pumping_m3_s=0 2" + " 0" * 10, [0] * 91)
    assert simulation.output.accounts.boundary["wells"] / DAY == pytest.approx([0, 30, 0])
    assert "could not pump" in str(simulation.warnings[0])


def test_the_flow_follows_the_recharge_area():
    simulation = spring("", [5, 0, 0] * 20)
    larger = simulation.inputs.with_parameters("subbasins", area_m2=3 * AREA_KM2 * 1e6)
    assert run(larger).flows == pytest.approx(3 * simulation.output.flows)


def test_faults_are_named(feedback):
    with pytest.raises(InputError, match="reservoirs, feature 1: overflow_stop_mm is above"):
        spring("overflow_stop_mm=60", [0, 0])
    model = spring("", [0, 0]).model
    with pytest.raises(InputError, match="No land feeds it"):
        simulate(model.with_fields("subbasins", reservoir=None), feedback)


def test_a_delay_shifts_the_mean_time_and_an_initial_flow_is_that_flow():
    given = "initial_matrix_mm=0; matrix_per_day=0.2; overflow_per_day=0"
    early, late = (spring(f"{given}; delay_h={hours}", [9] + [0] * 200).output for hours in (0, 60))
    days = [np.average(np.arange(201), weights=one.flows[:, 0]) for one in (early, late)]
    assert days[1] - days[0] == pytest.approx(2.5, rel=0.03)
    slow = spring("initial_matrix_mm=0; matrix_per_day=0.0005; initial_flow_mm_day=1.2", [0, 0])
    assert slow.output.flows[0, 0] == pytest.approx(1.2, rel=1e-3)


@pytest.mark.parametrize("factor", [0.4, 2.5])
def test_other_basins_take_or_give_a_part_of_the_outflow(factor):
    plain, scaled = (spring(f"outflow_factor={one}", [9, 0, 3, 0]).output for one in (1, factor))
    assert scaled.flows == pytest.approx(factor * plain.flows) and scaled.accounts.error() < 1e-12
