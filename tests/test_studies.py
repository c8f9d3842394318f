"""The table of the five studies names only what exists, and Cane Run's tables of its stores."""

import re
from pathlib import Path

import pytest
from qgis.core import QgsApplication

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.results.layers import result_layers
from karst_plugin.core.results.summaries import residence_table
from karst_plugin.core.results.transfers import transfer_table

DOCS = Path(__file__).parents[1] / "docs"


def capabilities():
    """The cells that name the algorithms and the tests, in each row."""
    lines = (DOCS / "studies.md").read_text(encoding="utf-8").splitlines()
    rows = [line.strip("|").split(" | ") for line in lines if line.startswith("| ")]
    return [row[1:3] for row in rows if len(row) == 4 and row[1] != "Algorithm"]


def test_each_capability_names_algorithms_and_options_that_exist():
    assert len(capabilities()) > 100
    for cell, _ in capabilities():
        ids = re.findall(r"karst:\w+", cell)
        algorithms = [QgsApplication.processingRegistry().algorithmById(one) for one in ids]
        assert algorithms and None not in algorithms, cell
        options = {one.name() for own in algorithms for one in own.parameterDefinitions()}
        assert set(re.findall(r"`([A-Z_]+)`", cell)) <= options, cell


def test_each_capability_names_tests_that_exist():
    for _, cell in capabilities():
        links = re.findall(r"\[(\w+)\]\((.*?)\)", cell)
        assert links, cell
        for name, file in links:
            assert f"def {name}(" in (DOCS / file).read_text(encoding="utf-8"), name


@pytest.fixture(scope="module")
def cane_run(cane_run_model):
    return simulate(cane_run_model, Feedback())


def test_cane_runs_residence_times_are_within_two_deviations_of_table_20(cane_run):
    """Not that of the swallets, which take far more water in the example's schematic map."""
    days = residence_table(cane_run).set_index(["store", "season"])["residence_days"]
    for store, mean, deviation in (
        ("conduits", 10.6 / 24, 1.0 / 24),
        ("fractures", 3.7, 2.6),
        ("matrix", 680, 560),
        ("epikarst", 23.0 / 24, 14.2 / 24),
        ("perched", 61.0, 68.6),
    ):
        assert days[store, "all"] == pytest.approx(mean, abs=2 * deviation), store
    assert days["conduits", "Dec-Feb"] < days["conduits", "all"] < days["conduits", "Sep-Nov"]
    swallets = result_layers(cane_run)["swallets"]
    assert 0 < (swallets["reversals_per_year"] > 0).sum() < len(swallets)


def test_the_epikarst_fills_the_fractures_most_as_in_table_19(cane_run):
    table = transfer_table(cane_run).set_index(["destination", "origin"])
    shares = table.loc["fractures", "share_of_inflow"]
    assert shares.idxmax() == "epikarst" and shares.sum() == pytest.approx(1)
    flows, spring = table["mean_flow_m3_s"], cane_run.hydrographs.values["Royal Spring"].mean()
    assert flows["conduits"].sum() - flows[:, "conduits"].drop("springs").sum() == pytest.approx(
        spring, rel=1e-4
    )
