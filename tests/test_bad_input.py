"""Each fault is named, with no traceback, and the old output stays as it was."""

import shutil

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from .builders import UTM, at_cells, valley, write_dem
from .toolbox import Log, RefusedError, edit, points, run, table_in


def write_days(path, header, values, start="2020-01-01"):
    pd.DataFrame({header: values}, pd.date_range(start, periods=len(values))).to_csv(path)
    return path


@pytest.fixture
def good(tmp_path):
    (tmp_path / "old.gpkg").write_text("the user's file")
    return {
        "DEM": write_dem(tmp_path / "dem.tif", valley()),
        "OUTLETS": points(UTM, at_cells((59, 20))),
        "PRECIPITATION": write_days(tmp_path / "rain.csv", "rain [mm]", [1, 2, 3, 4]),
        "YEARLY_EVAPORATION": 500,
        "MODEL": tmp_path / "old.gpkg",
    }


def without_crs(layer):
    layer.setCrs(QgsCoordinateReferenceSystem())
    return layer


FAULTS = {
    r"DEM 'bare.tif' has no CRS": lambda at: {
        "DEM": write_dem(at / "bare.tif", valley(), crs=None)
    },
    r"'my layer' has no CRS": lambda at: {"OUTLETS": without_crs(points(UTM, at_cells((59, 20))))},
    r"Feature 2 of 'my layer' lies off the DEM": lambda at: {
        "OUTLETS": points(UTM, at_cells((59, 20), (90, 0)))
    },
    r"Feature 1 of 'my layer' lies off the DEM": lambda at: {
        "SPRINGS": points(UTM, at_cells((90, 0)))
    },
    r"'my layer' has no features": lambda at: {"OUTLETS": points(UTM, [])},
    r"SPRINGS, OUTLETS or both": lambda at: {"OUTLETS": None},
    r"'gap.csv' has a gap.*2020-01-02": lambda at: {
        "PRECIPITATION": write_days(at / "gap.csv", "rain [mm]", [1, None, 3, 4])
    },
    r"Line 3 of 'minus.csv'.*negative": lambda at: {
        "PRECIPITATION": write_days(at / "minus.csv", "rain [mm]", [1, -2, 3])
    },
    r"unit.*karst:importseries": lambda at: {
        "PRECIPITATION": write_days(at / "bare.csv", "rain", [1, 2, 3])
    },
    r"do not overlap(?s:.*)'late.csv': 2021-01-01": lambda at: {
        "TEMPERATURE": write_days(at / "late.csv", "T [degC]", [1, 2, 3], "2021-01-01")
    },
    r"'kelvin.csv' is 280 degC": lambda at: {
        "TEMPERATURE": write_days(at / "kelvin.csv", "T [degC]", [280] * 4)
    },
    r"Evaporation is needed": lambda at: {"YEARLY_EVAPORATION": None},
    r"Cannot read .*nowhere.csv": lambda at: {"PRECIPITATION": at / "nowhere.csv"},
    r"already an input": lambda at: {"MODEL": at / "rain.csv"},
    r"Cannot write": lambda at: {"MODEL": at / "old.gpkg" / "model.gpkg"},
}


def test_the_good_input_works(good):
    assert run("simulate", MODEL=run("modelfromdem", **good)["MODEL"])["BALANCE_ERROR"] <= 1e-9


@pytest.mark.parametrize("message", FAULTS)
def test_a_fault_in_the_input_is_named(message, good, tmp_path):
    with pytest.raises(RefusedError, match=message):
        run("modelfromdem", **good | FAULTS[message](tmp_path))
    assert good["MODEL"].read_text() == "the user's file"
    assert not list(tmp_path.glob(".karst-*"))


@pytest.fixture
def model(landscape, tmp_path):
    return shutil.copy(landscape / "model.gpkg", tmp_path / "model.gpkg")


DAMAGE = {
    "UPDATE reaches SET downstream = 1 WHERE downstream IS NULL": "It is on a loop",
    "UPDATE conduits SET diameter_m = NULL WHERE id = 3": "conduits, feature 3: diameter_m is NULL",
    "UPDATE cells SET matrix_porosity = 2 WHERE id = 4": "cells, feature 4: matrix_porosity is 2",
    "UPDATE cells SET area_m2 = 'big' WHERE id = 5": "cells, feature 5: area_m2 is big",
    "UPDATE cells SET aquitard_height_m = 4000 WHERE id = 6": "cells, feature 6: aquitard_height_m",
    "UPDATE subbasins SET leaf_area_index = '1 2' WHERE id = 1": "1: leaf_area_index is 1 2",
    "DELETE FROM subbasins WHERE id = 2": "subbasin is 2, but subbasins has no feature",
    "DELETE FROM conduits WHERE to_node = 1": "No conduits lead from it to a spring",
    "UPDATE cells SET node = NULL WHERE id = 1": "cells, feature 1: node is NULL",
    "UPDATE sinkholes SET id = 1 WHERE id = 2": "sinkholes, feature 1: Its id is empty or repeated",
    "UPDATE outlets SET name = 'Mill Spring'": "outlets, feature 1: Its name is empty or repeated",
    "DELETE FROM precipitation WHERE fid = 30": "has a gap",
    'UPDATE evaporation SET "evaporation [mm]" = -1 WHERE fid = 2': "is -1 mm at 2021-01-01 01:00",
}


def test_every_problem_of_a_model_is_listed_at_once(model, tmp_path):
    edit(model, ";".join(DAMAGE))
    checked = run("checkmodel", MODEL=model)
    assert checked["ERRORS"] >= len(DAMAGE)
    assert [message for message in DAMAGE.values() if message not in checked.log] == []
    (tmp_path / "flows.csv").write_text("old")
    with pytest.raises(RefusedError, match="cannot run"):
        run("simulate", MODEL=model, HYDROGRAPHS=tmp_path / "flows.csv")
    assert (tmp_path / "flows.csv").read_text() == "old"


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("UPDATE karst_format SET format_version = 2", "format version 2.*Upgrade"),
        ("UPDATE karst_format SET kind = 'results'", "not a Karst Hydrology model"),
        ("DELETE FROM gpkg_contents WHERE table_name = 'wells'", "lost its layer 'wells'"),
        ("ALTER TABLE cells DROP COLUMN curvature", "cells: The field curvature is missing"),
        ("UPDATE settings SET step_s = NULL", "step_s is NULL"),
        ("UPDATE settings SET step_s = 0", "step_s is 0"),
        ("UPDATE settings SET land_model = 'magic'", "land_model is magic"),
        ("DELETE FROM settings", "exactly one row"),
        ("DELETE FROM springs", "No conduits lead"),
        ("DELETE FROM nodes", "nodes has no feature"),
        ("DELETE FROM gauge_weights WHERE area_id = '3'", "Subbasin 3 has no gauge weights"),
    ],
)
def test_a_damaged_model_file_is_refused(script, message, model):
    edit(model, script)
    with pytest.raises(RefusedError, match=message):
        run("simulate", MODEL=model)


def test_no_output_replaces_the_file_of_an_input_layer_or_of_another_output(
    landscape, good, tmp_path
):
    features = shutil.copy(landscape / "features.gpkg", tmp_path / "features.gpkg")
    before = features.read_bytes()
    with pytest.raises(RefusedError, match="already an input"):
        run(
            "modelfromdem",
            **good | {"SPRINGSHED": f"{features}|layername=springshed", "MODEL": features},
        )
    with pytest.raises(RefusedError, match="another output"):
        run(
            "delineatesubbasins",
            DEM=good["DEM"],
            OUTLETS=good["OUTLETS"],
            SUBBASINS=features,
            REACHES=features,
        )
    assert features.read_bytes() == before


def test_observations_of_another_time_are_named_but_stop_nothing(good, tmp_path):
    flows = write_days(tmp_path / "flow.csv", "Q [L/s]", [1, 2, 3], "1990-01-01")
    assert "do not overlap the weather" in run("modelfromdem", OBSERVED=flows, **good).log


def test_a_spring_and_an_outlet_of_one_name_stay_apart(good):
    place = points(UTM, at_cells((59, 20)), name=["Mill"])
    made = run("modelfromdem", **good | {"SPRINGS": place, "OUTLETS": place})
    flows = pd.read_csv(run("simulate", MODEL=made["MODEL"])["HYDROGRAPHS"])
    assert list(flows) == ["time", "Mill spring [m3/s]", "Mill [m3/s]"]


def test_a_layer_left_out_of_a_build_is_named_once(good):
    surface = run("delineatesubbasins", DEM=good["DEM"], OUTLETS=good["OUTLETS"])
    rain = good["PRECIPITATION"]
    demand = write_days(rain.with_name("pet.csv"), "pet [mm]", [1] * 4)
    with pytest.raises(RefusedError, match=r"^[^\n]*Give REACHES too.\s*$"):
        run(
            "buildmodel",
            SUBBASINS=surface.layer("SUBBASINS"),
            PRECIPITATION=rain,
            EVAPORATION=demand,
        )


def test_a_file_that_is_no_geopackage_is_refused(tmp_path):
    (tmp_path / "text.gpkg").write_text("not a database" * 99)
    with pytest.raises(RefusedError, match="cannot be read as a GeoPackage"):
        run("simulate", MODEL=tmp_path / "text.gpkg")


@pytest.mark.parametrize("percent", [5, 30, 65])
def test_a_cancelled_run_leaves_the_old_files(percent, model, tmp_path):
    files = {"RESULTS": "old.gpkg", "HYDROGRAPHS": "old.csv", "REPORT": "old.html"}
    for name in files.values():
        (tmp_path / name).write_text("old")
    with pytest.raises(RefusedError):
        run(
            "simulate",
            Log(percent),
            MODEL=model,
            STEP=15,
            **{key: tmp_path / name for key, name in files.items()},
        )
    assert [path.read_text() for path in tmp_path.glob("old.*")] == ["old"] * 3
    assert not list(tmp_path.glob(".karst-*"))


@pytest.mark.parametrize(
    ("name", "output", "file"),
    [("detectsinkholes", "SINKHOLES", "a.gpkg"), ("conditiondem", "OUTPUT", "a.tif")],
)
def test_cancelled_terrain_work_leaves_the_old_file(name, output, file, tmp_path):
    old = tmp_path / file
    old.write_text("the user's file")
    dem = write_dem(
        tmp_path / "large.tif",
        valley(2500, 2000) + np.random.default_rng(0).normal(size=(2500, 2000)),
    )
    with pytest.raises(RefusedError):
        run(name, Log(cancel_at=5), DEM=dem, **{output: old})
    assert old.read_text() == "the user's file"


def test_a_model_that_is_being_edited_is_read_and_replaced_whole(model):
    layer = QgsVectorLayer(f"{model}|layername=conduits")
    layer.startEditing()
    layer.changeAttributeValue(1, layer.fields().indexOf("diameter_m"), -1)
    assert layer.commitChanges(False)
    assert "diameter_m is -1" in run("checkmodel", MODEL=model).log
    run("example", MODEL=model)
    del layer
    assert len(table_in(model, "conduits")) == 16
    assert run("checkmodel", MODEL=model)["ERRORS"] == 0
