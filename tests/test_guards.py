"""What the sweep and the fuzzing of tests/release have found, each as one small case."""

import io
import math
import sqlite3
import zipfile
from contextlib import closing

import numpy as np
import pandas as pd
import pytest
from affine import Affine
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
)

from karst_plugin.algorithms import map_inputs
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.field_sheet import FieldSheet
from karst_plugin.core.files.geopackage import read_geopackage, write_geopackage
from karst_plugin.core.messages import InputError
from karst_plugin.core.unit_systems import SI
from karst_plugin.core.vector.shapes import point_layer

from .builders import UTM, at_cells, dem_of, series, valley, write_dem
from .records import read
from .toolbox import Log, RefusedError, edit, memory_layer, points, run


def refusal_of(name, **given):
    """Without QGIS's own check, as in a step of a Processing model."""
    algorithm, log = QgsApplication.processingRegistry().createAlgorithmById(f"karst:{name}"), Log()
    assert not algorithm.run(given, QgsProcessingContext(), log)[1]
    assert "Traceback" not in log.errors[0]
    return log.errors[0]


def cut_short(path):
    path.with_name("cut.tif").write_bytes(path.read_bytes()[:3000])
    return str(path.with_name("cut.tif"))


WRONG = {
    "STREAM_AREA has 'nan'": lambda _: {"STREAM_AREA": math.nan},
    "BURN_DEPTH has '1e+308'. Give a number from 0 to 1000": lambda _: {"BURN_DEPTH": 1e308},
    "SNAP_DISTANCE has 'far'": lambda _: {"SNAP_DISTANCE": "far"},
    "Z_UNIT has 'feet'. Choose one of: auto, m, ft": lambda _: {"Z_UNIT": "feet"},
    "EXTENT is not a rectangle": lambda _: {"EXTENT": "here"},
    "table without geometry": lambda _: {"OUTLETS": memory_layer("None", UTM, [""], id=[1])},
    "its CRS cannot hold": lambda _: {"OUTLETS": points(UTM, [(1e300, 0)])},
    "Cannot read the raster 'cut.tif'": lambda dem: {"DEM": cut_short(dem)},
    "fewer than four cells": lambda _: {"CELL_SIZE": 1e5},
    "more than 2 features": lambda _: {"OUTLETS": points(UTM, at_cells((9, 9), (8, 8), (7, 7)))},
}


@pytest.mark.parametrize("message", WRONG)
def test_a_wrong_parameter_is_named(message, tmp_path, monkeypatch):
    monkeypatch.setattr(map_inputs, "MOST_FEATURES", 2)
    dem = write_dem(tmp_path / "dem.tif", valley())
    good = {"DEM": str(dem), "OUTLETS": points(UTM, at_cells((59, 20)))}
    assert message in refusal_of("delineatesubbasins", **good | WRONG[message](dem))


def test_an_input_that_is_left_out_is_named():
    assert "MODEL is needed" in refusal_of("simulate")
    assert "FLOW is needed" in refusal_of("baseflow")


def test_a_long_text_is_quoted_in_part():
    with pytest.raises(InputError) as refused:
        read("date,rain [mm]\n2020-01-01,1\n2020-01-02,1", column="x" * 100_000)
    assert len(str(refused.value)) < 3000


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("UPDATE t SET geom = x'47500001ffff'", "Feature 1 of 't' has a shape that is damaged"),
        ("UPDATE t SET geom = 'POINT(0 0)'", "Feature 1 of 't' has a shape that is damaged"),
        ("UPDATE gpkg_spatial_ref_sys SET organization_coordsys_id = 1", "cannot be read"),
        ("DELETE FROM gpkg_spatial_ref_sys", "'t' has lost its CRS"),
        ("UPDATE gpkg_geometry_columns SET column_name = 'other'", "cannot be read"),
    ],
)
def test_a_damaged_geopackage(script, message, tmp_path):
    write_geopackage(tmp_path / "a.gpkg", {"t": point_layer([(0, 0)], UTM)}, {"t": "Point"})
    edit(tmp_path / "a.gpkg", script)
    with pytest.raises(InputError, match=message):
        read_geopackage(tmp_path / "a.gpkg", ["t"])


def test_every_kind_of_null_and_every_row_reaches_a_geopackage(tmp_path):
    table = pd.DataFrame(
        {
            "real": [0.5, np.nan],
            "link": pd.array([2**60 + 1, None], "Int64"),
            "text": ["nan", None],
            "time": pd.to_datetime(["2020-01-01 10:00", None]),
        }
    )
    write_geopackage(tmp_path / "a.gpkg", {"t": pd.concat([table] * 333)}, {})
    with closing(sqlite3.connect(tmp_path / "a.gpkg")) as database:
        rows = database.execute("SELECT real, link, text, time FROM t").fetchall()
    assert rows == [(0.5, 2**60 + 1, "nan", "2020-01-01T10:00:00.000Z"), (None,) * 4] * 333


def test_what_is_too_large_is_refused_before_it_is_made(tmp_path):
    with pytest.raises(InputError, match="a GeoPackage takes 1,990"):
        write_geopackage(tmp_path / "a.gpkg", {"t": pd.DataFrame(np.zeros((1, 2000)))}, {})
    with pytest.raises(InputError, match="the limit is 20,000,000 steps"):
        series("precipitation", np.zeros(20_000), 86400).on_step(60)
    with pytest.raises(InputError, match="may span 280 years"):
        read("date,rain [mm]\n1700-01-01,1\n1700-01-02,1\n1700-01-03,1\n2249-01-01,1")
    with pytest.raises(InputError, match="more than 16,384 columns"):
        read(f"date{',a' * 17_000}\n2020-01-01{',1' * 17_000}")


def workbook(sheet, strings="<s/>"):
    parts = {
        "workbook.xml": '<w><sheet name="a" r:id="1"/></w>',
        "_rels/workbook.xml.rels": '<r><Relationship Id="1" Target="a.xml"/></r>',
        "sharedStrings.xml": strings,
        "a.xml": sheet,
    }
    with zipfile.ZipFile(book := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(f"xl/{name}", text)
    return book.getvalue()


ENTITIES = '<!DOCTYPE s [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]>'
LONG_TEXT = f"<s><si><t>{'x' * 1_000_000}</t></si></s>"
BOMBS = {
    "entities": (f"{ENTITIES}<s>&b;</s>", "<s/>", "not a workbook"),
    "nesting": ("<a>" * 999 + "</a>" * 999, "<s/>", "not a workbook"),
    "cut short": ("<s><row><c><v>1</v></c></row><row>", "<s/>", "not a workbook"),
    "one text": ("<s>" + '<row><c t="s"><v>0</v></c></row>' * 999 + "</s>", LONG_TEXT, "larger"),
    "far cells": ("<s>" + '<row><c r="XFD1"><v>0</v></c></row>' * 99 + "</s>", "<s/>", "larger"),
    "padding": ("<s>" + " " * 6_000_000 + "</s>", "<s/>", "larger"),
}


@pytest.mark.parametrize("name", BOMBS)
def test_a_small_workbook_cannot_fill_the_memory(name, monkeypatch):
    monkeypatch.setattr("karst_plugin.core.files.reading.document.LARGEST_FILE_MB", 5)
    *parts, message = BOMBS[name]
    with pytest.raises(InputError, match=message):
        read(workbook(*parts))


def sheet_of(text, folder):
    (folder / "sheet").write_bytes(text if isinstance(text, bytes) else text.encode())
    return FieldSheet(folder / "sheet", SI, Feedback())


@pytest.mark.parametrize(
    "text",
    [
        "date,x\n44319.375,1\n44320.5,2",
        "date;x\n44319,375;1\n44320,5;2",
        "date,time,x\n44319,0.375,1\n44320,0.5,2",
        "date,time,x\n44319,9:00,1\n44320,12:00,2",
    ],
)
def test_a_field_sheet_takes_a_spreadsheets_serial_dates(text, tmp_path):
    sheet = sheet_of(text, tmp_path)
    assert sheet.has_dates("date")
    assert list(sheet.times("date").astype(str)) == ["2021-05-03 09:00:00", "2021-05-04 12:00:00"]


def test_a_field_sheet_takes_date_cells_but_leaves_seconds_alone(tmp_path):
    (tmp_path / "a.csv").write_text("date,time,x\n2021/05/03,09:00:00,1\n2021/05/04,12:00:00,2")
    (tmp_path / "a.csvt").write_text("Date,Time,Real")
    for kind in ("XLSX", "ODS"):
        gdal.VectorTranslate(str(tmp_path / f"a.{kind}"), str(tmp_path / "a.csv"), format=kind)
        times = FieldSheet(tmp_path / f"a.{kind}", SI, Feedback()).times("date")
        assert list(times.astype(str)) == ["2021-05-03 09:00:00", "2021-05-04 12:00:00"]
    assert not sheet_of("time,x\n36000,1\n36060,2", tmp_path).has_dates("date|time")
    with pytest.raises(InputError, match=r"line 3 .* too large to be a measurement"):
        sheet_of("a,x\n1,1\n2,1e200", tmp_path).numbers("x")


def test_long_cells_do_not_stall_the_patterns(tmp_path):
    """Each took minutes to hours."""
    notes = "".join(f"\n2020-01-0{day},{day},1{' ' * 9000}x?" for day in (1, 2))
    assert read(f"date,rain [mm],note{notes}").first.tolist() == [1, 2]
    assert not sheet_of(f"x,{'a_' * 200_000}\n1,2", tmp_path).has("date")


def test_a_raster_whose_cells_have_no_size(tmp_path):
    with pytest.raises(InputError, match="its cells have no size"):
        dem_of(tmp_path, valley(), transform=Affine(10, 10, 5e5, 10, 10, 5e6))


def test_a_no_data_value_that_only_the_layer_has_is_not_taken_as_ground(tmp_path):
    heights = valley()
    heights[20, 10] = 0
    layer = QgsRasterLayer(str(write_dem(tmp_path / "dem.tif", heights, 10)), "lidar")
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0, 0)])
    QgsProject.instance().addMapLayer(layer)  # or it outlives QGIS, and Python crashes as it exits
    with pytest.raises(RefusedError, match="'lidar' has the additional no-data value 0"):
        run("detectsinkholes", DEM=layer)
    QgsProject.instance().removeMapLayer(layer)
