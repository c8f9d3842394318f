"""The check values of the Cane Run thesis."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from benchmarks.steady import steady_heads
from karst_plugin.core.aquifer import laws
from karst_plugin.core.aquifer.prepare import prepare_aquifer
from karst_plugin.core.examples.cane_run import thesis_table
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.accounts import STORES
from karst_plugin.core.model.engine import run
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.results import summaries

from .stress import assert_sobol_sets_are_sound


@pytest.fixture(scope="module")
def hourly(cane_run_model):
    return simulate(cane_run_model, Feedback())


def test_the_cells_have_their_area_on_the_map_too(cane_run_model):
    cells = cane_run_model.layers["cells"]
    assert cells["area_m2"].sum() == pytest.approx(60.6e6, abs=0.05e6)
    assert cells.area.to_numpy() == pytest.approx(cells["area_m2"].to_numpy())


def test_swallet_groups_have_the_diameters_of_table_6():
    table = thesis_table("swallets")
    group = table["group_derived"].to_numpy() - 1
    diameters = laws.group_diameters(np.full(30, 0.45), group)[group]
    assert diameters == pytest.approx(table["group_diameter_m"].to_numpy(), abs=0.01)


def test_the_conduit_holds_26977_m3_or_10_8_hours(hourly):
    aquifer = prepare_aquifer(hourly.inputs.layout.aquifer, hourly.inputs.parameters, 3600)
    volume = aquifer.nodes["full_volume"].sum()
    assert volume == pytest.approx(26_977, abs=1)
    assert volume / 0.695 / 3600 == pytest.approx(10.8, abs=0.05)


def test_the_mean_flow_loses_8_309_m_of_head(hourly):
    heads = steady_heads(hourly.inputs, np.append(0.695, np.zeros(15)))
    assert heads[0] - 244.8 == pytest.approx(8.309, abs=0.001)


def test_the_best_runs_fracture_conductivity():
    assert laws.fracture_conductivity(0.357, 1.08e-3) == pytest.approx(5.650e-4, rel=1e-4)


def test_seven_years_of_1170_mm_give_about_the_thesis_spring_flow(hourly):
    assert len(hourly.times) == 7 * 8760 + 48
    assert hourly.mean_precipitation.values["land"].sum() / 7 == pytest.approx(1170, rel=0.01)
    assert hourly.hydrographs.values["Royal Spring"].mean() == pytest.approx(0.695, rel=0.25)


def test_every_store_of_every_feature_balances_in_every_month(hourly):
    accounts = hourly.output.accounts
    assert accounts.error() <= 1e-9
    for store in STORES:
        months = accounts.balance(store)
        error = months.start + months.inflow - months.outflow - months.end
        assert np.abs(error).max(initial=0) <= 1e-9 * months.inflow.max(initial=1), store
    land = summaries.subbasin_balance(hourly).set_index(["subbasin", "year"])
    inflow = land.pop("rain_mm") + land.pop("snowfall_mm")
    assert land.sum(axis=1).to_numpy() == pytest.approx(inflow.to_numpy())


def test_pathways_and_sources_each_add_up_to_the_flow(hourly):
    sums = summaries.pathway_table(hourly).groupby(["site", "split"])["mean_flow_m3_s"].sum()
    means = hourly.hydrographs.values.mean()
    assert len(sums) == 3
    for (site, _), total in sums.items():
        assert total == pytest.approx(means[site], rel=1e-5)


def test_hourly_and_quarter_hourly_runs_agree(hourly, cane_run_model):
    fine = simulate(cane_run_model.with_fields("settings", step_s=900), Feedback())
    coarse_parts, fine_parts = map(summaries.pathway_table, (hourly, fine))
    main = coarse_parts["share"] > 0.05
    assert main.sum() >= 8
    assert fine_parts["mean_flow_m3_s"][main].to_numpy() == pytest.approx(
        coarse_parts["mean_flow_m3_s"][main].to_numpy(), rel=0.02
    )
    peaks = [
        one.hydrographs.values["Royal Spring"].resample("D").mean().max() for one in (hourly, fine)
    ]
    assert peaks[1] == pytest.approx(peaks[0], rel=0.05)
    assert fine.output.accounts.error() <= 1e-9


@pytest.mark.parametrize("ranges", ["initial", "final"])
def test_sobol_sets_all_converge_with_no_negative_store(ranges, hourly):
    """The release's checks take thousands."""
    assert_sobol_sets_are_sound(hourly.inputs, ranges, 16)


def test_a_run_is_a_pure_function_on_any_thread(hourly):
    with ThreadPoolExecutor(3) as threads:
        outputs = list(threads.map(run, [hourly.inputs] * 3))
    for output in outputs:
        assert np.array_equal(output.flows, hourly.output.flows)
