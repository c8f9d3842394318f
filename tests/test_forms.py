"""The forms that a model file carries. They are read here as QGIS does without the plugin."""

import json
import re
import shutil

import pytest
from qgis.core import Qgis, QgsExpression, QgsGeometry, QgsVectorLayer, QgsVectorLayerUtils

from karst_plugin.core.model import schema
from karst_plugin.core.model.schema import parameters_of
from karst_plugin.core.parameters import Choice, Curve, Parameter, ParameterTable, Switch
from karst_plugin.gui.forms import add_form
from karst_plugin.gui.map_layers import (
    DIFFERENCE_LAYERS,
    MODEL_LAYERS,
    RESULT_LAYERS,
    style_documents,
)

from .toolbox import flows_in, layer_in, run, table_in

LAYERS = (
    "settings",
    "subbasins",
    "reaches",
    "cells",
    "nodes",
    "conduits",
    "swallets",
    "sinkholes",
    "springs",
    "wells",
)


@pytest.fixture
def model(landscape, tmp_path):
    return shutil.copy(landscape / "model.gpkg", tmp_path / "model.gpkg")


def opened(model, name):
    return QgsVectorLayer(f"{model}|layername={name}")


def drawn(layer, shape):
    return QgsVectorLayerUtils.createFeature(
        layer, QgsGeometry.fromWkt(shape), {}, layer.createExpressionContext()
    )


def form_accepts(layer, feature, field, value):
    feature[field] = value
    return QgsVectorLayerUtils.validateAttribute(layer, feature, layer.fields().indexOf(field))[0]


def engine_accepts(parameter, value):
    try:
        parameter.parse(value)
    except (ValueError, TypeError):
        return False
    return True


def trial_values(parameter):
    if isinstance(parameter, Switch):
        return [None, True, False]
    if isinstance(parameter, Choice):
        return [None, "other", *parameter.options]
    low, high = parameter.low, parameter.high
    numbers = [low, high, low + 0.5, low - max(abs(low) / 2, 1e-14), high * 1.01]
    if not isinstance(parameter, Curve):
        return [None, *numbers]
    lists = [" ".join([f"{number:g}"] * count) for number in numbers for count in (1, 12, 21)]
    return [None, "", "a b", "1; " * 11 + "2", *lists]


@pytest.mark.parametrize("name", LAYERS)
def test_a_form_stops_exactly_what_the_engine_refuses(name, model):
    layer = opened(model, name)
    feature = next(layer.getFeatures(), None) or drawn(layer, "POINT(0 0)")
    for parameter in parameters_of(name):
        for value in trial_values(parameter):
            assert form_accepts(layer, feature, parameter.name, value) == engine_accepts(
                parameter, value
            ), (parameter.name, value)


def test_a_form_has_a_tab_for_each_process_and_names_its_units(model):
    cells = opened(model, "cells")
    assert [tab.name() for tab in cells.editFormConfig().tabs()] == [
        "Cell", "Epikarst", "Fractures", "Matrix and vadose zone", "Perched aquifer",
    ]  # fmt: skip
    aperture = cells.fields().field("fracture_aperture_m")
    assert aperture.alias() == "Fracture aperture (m)"
    assert "Width of a fracture" in aperture.constraints().constraintDescription()
    if Qgis.QGIS_VERSION_INT >= 34000:
        assert "Width of a fracture" in aperture.comment()


def test_a_new_process_gets_its_tab_from_its_table_alone(monkeypatch):
    table = ParameterTable(
        "Heat", "wells", (Parameter("heat_w", "Heat", "W", 5.0, 0, 9, "Drawn."),)
    )
    known = schema.parameter_tables()
    monkeypatch.setattr(schema, "parameter_tables", lambda _: [*known, table])
    layer = QgsVectorLayer("Point", "wells", "memory")
    add_form(layer, "wells")
    assert [tab.name() for tab in layer.editFormConfig().tabs()] == ["Well", "Heat"]
    assert drawn(layer, "POINT(0 0)")["heat_w"] == 5
    assert not form_accepts(layer, drawn(layer, "POINT(0 0)"), "heat_w", 10)


def test_no_style_reads_its_layer_from_the_drawing_thread():
    """An aggregate does, and crashes QGIS when the edits are saved or discarded meanwhile."""
    aggregates = [one.name() for one in QgsExpression.Functions() if "Aggregates" in one.groups()]
    assert "maximum" in aggregates
    for layers in (MODEL_LAYERS, RESULT_LAYERS, DIFFERENCE_LAYERS):
        for document in style_documents(layers, with_forms=False).values():
            assert not re.search(rf"\b({'|'.join(aggregates)})\(", document)


def test_a_stored_style_names_no_font_that_another_computer_may_lack(model):
    stored = "".join(table_in(model, "layer_styles")["styleQML"])
    assert "<text-style" in stored
    assert "fontFamily" not in stored
    assert opened(model, "springs").labeling().settings().format().fontFound()


def test_a_drawn_conduit_gets_an_id_its_length_and_the_defaults(model):
    conduits = opened(model, "conduits")
    new = drawn(conduits, "LINESTRING(451000 5062000, 451300 5062400)")
    assert new["id"] == conduits.featureCount() + 1
    assert [new["length_m"], new["diameter_m"], new["friction_factor"]] == [500, 1, 0.046]
    assert json.loads(new["link_record"]) == {"length_m": 500}


def test_a_drawn_well_takes_its_water_from_the_spring(model):
    def mean_flows():
        return flows_in(run("simulate", MODEL=model, STEP=1440)["HYDROGRAPHS"]).mean()

    before, wells = mean_flows(), opened(model, "wells")
    cells = layer_in(model, "cells")
    largest = cells.loc[cells["area_m2"].idxmax()]
    well = drawn(wells, largest.geometry.centroid.wkt)
    well["rate_m3_s"] = 0.002
    wells.startEditing()
    assert wells.addFeature(well)
    assert wells.commitChanges()
    assert (before - mean_flows()).between(0.0005, 0.00201).all()
