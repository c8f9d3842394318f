"""Files that a release wrote must open whole in every later one. Never rewrite `format1`.

Its site and weather are synthetic. A new format version gets a folder of its own.
"""

import shutil
from pathlib import Path

import pandas as pd
import pytest

from karst_plugin import api as karst

from .toolbox import flows_in, run, table_in

STORED = Path(__file__).parent / "format1"


@pytest.fixture(params=["distributed", "lumped"])
def stored(request, tmp_path):
    """Copies of the model, and of the results and flows of its first three months."""
    names = (f"{request.param}{end}" for end in (".gpkg", "-results.gpkg", "-flows.csv"))
    return [shutil.copyfile(STORED / name, tmp_path / name) for name in names]


def test_a_model_opens_whole(stored, tmp_path):
    karst.open_model(stored[0]).save(tmp_path / "again.gpkg")
    names = set(table_in(stored[0], "gpkg_contents")["table_name"]) - {"karst_format"}
    assert len(names) >= 20
    for name in names:
        old = table_in(stored[0], name).drop(columns="update_time", errors="ignore")
        pd.testing.assert_frame_equal(table_in(tmp_path / "again.gpkg", name)[list(old)], old)


def test_a_model_gives_the_flows_that_it_gave_and_goes_on_from_its_old_state(stored):
    model, results, old_flows = stored
    whole, old = flows_in(run("simulate", MODEL=model)["HYDROGRAPHS"]), flows_in(old_flows)
    rest = flows_in(run("simulate", MODEL=model, START_STATE=results)["HYDROGRAPHS"])
    assert pd.concat([old, rest]).to_numpy() == pytest.approx(whole.to_numpy(), rel=0.01, abs=1e-5)


def test_a_calibrated_set_still_serves(tmp_path):
    model = shutil.copyfile(STORED / "distributed.gpkg", tmp_path / "fitted.gpkg")
    fitted = table_in(model, "fitted_values").set_index("fields")["value"]
    other = run("changemodel", MODEL=model, VALUES="soil_depth_m=3")["CHANGED"]
    changed = run("changemodel", MODEL=other, FITTED=model)["CHANGED"]
    depths = table_in(changed, "subbasins")["soil_depth_m"]
    assert depths.mean() == pytest.approx(fitted["soil_depth_m"])
