"""Quotes, HTML, dollars, line breaks and formulas in a name are only ever text."""

import csv
import shutil
import sqlite3
import zipfile
from contextlib import closing
from html import escape

import pandas as pd
import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextUtils, QgsProject

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.field_sheet import FieldSheet
from karst_plugin.core.files.geopackage import read_geopackage, write_geopackage
from karst_plugin.core.files.series_csv import write_series, write_table
from karst_plugin.core.files.series_file import read_series
from karst_plugin.core.model.observed import name_observed
from karst_plugin.core.unit_systems import SI
from karst_plugin.gui.loading import open_group
from karst_plugin.gui.map_layers import RESULT_LAYERS

from .builders import NORTH, UTM, WEST, series
from .toolbox import flows_in, memory_layer, points, run

NAMES = [
    "=1+1", "+SUM(A1)", "-2+3", "@cmd", "'=quoted", "of:=1", 'say "x", y; z',
    "O'Neil'); DROP TABLE t;--",
    "<script>alert(1)</script>&amp;", r"$\frac{$ {0} %s", "[% 1+1 %]", "two\n2 lines",
]  # fmt: skip
ON_ONE_LINE = [" ".join(name.split()) for name in NAMES]


def formulas_in(path):
    if path.suffix == ".csv":
        with path.open(newline="") as file:
            return [one for row in csv.reader(file) for one in row if one.startswith(tuple("=+-@"))]
    with zipfile.ZipFile(path) as book:
        parts = map(book.read, book.namelist())
        return [part for part in parts if b"<f>" in part or b"table:formula" in part]


@pytest.fixture
def rain(tmp_path):
    depths = {name: [at, 1, 2] for at, name in enumerate(NAMES)}
    write_series(series("precipitation", depths, 86400), tmp_path / "rain.csv", with_flags=True)
    return tmp_path / "rain.csv"


def test_in_a_series_file_and_its_report(rain, tmp_path):
    assert formulas_in(rain) == []
    assert list(read_series(rain, "precipitation", Feedback()).values) == ON_ONE_LINE
    run("importseries", INPUT=rain, QUANTITY="precipitation", REPORT=tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text()
    assert "<script" not in page and all(escape(name) in page for name in ON_ONE_LINE)


def test_in_any_other_table(tmp_path):
    write_table(pd.DataFrame({"name": NAMES[:-1], "=x": 1.5}), tmp_path / "a.csv")
    assert formulas_in(tmp_path / "a.csv") == []
    assert list(FieldSheet(tmp_path / "a.csv", SI, Feedback()).texts("name")) == NAMES[:-1]


def test_in_a_geopackage(tmp_path):
    table = pd.DataFrame(dict.fromkeys(NAMES, NAMES))
    write_geopackage(tmp_path / "a.gpkg", dict.fromkeys(NAMES, table), {})
    found = read_geopackage(tmp_path / "a.gpkg", NAMES)
    assert [one.to_dict("list") for one in found.values()] == [table.to_dict("list")] * len(NAMES)


@pytest.mark.parametrize("kind", ["csv", "xlsx", "ods"])
def test_in_an_exported_layer_that_the_next_step_reads(kind, rain, tmp_path):
    corners = (
        f"{WEST} {NORTH}, {WEST + 1200} {NORTH}, {WEST + 1200} {NORTH + 9}, {WEST} {NORTH + 9}"
    )
    area = memory_layer("Polygon", UTM, [f"POLYGON(({corners}, {WEST} {NORTH}))"], name=["=area"])
    gauges = points(UTM, [(WEST + 50 + 100 * at, NORTH) for at in range(12)], name=NAMES)
    weights = tmp_path / f"weights.{kind}"
    run(
        "thiessenweights",
        AREAS=area,
        AREA_ID="name",
        GAUGES=gauges,
        GAUGE_ID="name",
        WEIGHTS=weights,
    )
    assert formulas_in(weights) == []
    found = flows_in(run("arealprecipitation", PRECIPITATION=rain, WEIGHTS=weights)["OUTPUT"])
    assert found["'=area [mm]"].tolist() == pytest.approx([5.5, 1, 2])


def test_in_a_run_and_its_map(landscape, tmp_path):
    name, model = " ".join(NAMES), shutil.copy(landscape / "model.gpkg", tmp_path / "a.gpkg")
    with closing(sqlite3.connect(model)) as database, database:
        for table in ("springs", "settings"):
            database.execute(f"UPDATE {table} SET name = ?", [name])
    files = {"REPORT": tmp_path / "a.html", "HYDROGRAPHS": tmp_path / "a.csv"}
    results = run("simulate", MODEL=model, STEP=1440, PERIOD="2021-01-01/2021-02-01", **files)
    assert formulas_in(files["HYDROGRAPHS"]) == []
    assert "<script" not in files["REPORT"].read_text()

    project = QgsProject()
    layers = open_group(project, results["RESULTS"], RESULT_LAYERS, name).findLayers()
    (springs,) = (one.layer() for one in layers if one.layer().source().endswith("=springs"))
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(springs))
    context.setFeature(next(springs.getFeatures()))
    assert name in QgsExpression(springs.labeling().settings().fieldName).evaluate(context)


def test_observed_flow_finds_a_site_whose_name_has_a_line_break(cane_run_model, tmp_path):
    model = cane_run_model.with_fields("springs", name="=Royal\nSpring")
    write_series(series("discharge", {"=Royal\nSpring": [1, 2], "x": [3, 4]}), tmp_path / "q.csv")
    observed = read_series(tmp_path / "q.csv", "discharge", Feedback())
    assert list(name_observed(model, observed, None, Feedback()).values) == ["=Royal\nSpring"]
