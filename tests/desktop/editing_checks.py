"""Editing a model on the map, with QGIS's own forms and tools and with the plugin's dialog."""

import numpy as np
import pytest
from qgis.core import QgsPointXY, QgsProject, QgsRasterLayer, QgsRenderContext
from qgis.utils import iface

from scripts import driving as user
from scripts.dialogs import run_from_dialog
from tests.toolbox import edit, memory_layer, table_in

MEAN, PEAK = "Mean (m³/s)", "Peak (m³/s)"


def values(table, field):
    return [feature[field] for feature in user.layer(table).getFeatures()]


def centre_of(table, number):
    return next(user.layer(table).getFeatures(f"id = {number}")).geometry().centroid().asPoint()


def check_a_diameter_changes_the_peak_and_undo_brings_it_back(folder):
    user.open_model(folder / "cane-run.gpkg")
    runs = user.window().dock.runs
    first, flows = user.press_run(), runs.latest.output.flows
    user.fill_in(user.open_form("conduits", 16), "Diameter (m)", "0.6")
    assert user.press_run()[PEAK] < 0.7 * first[PEAK]
    assert user.window().dock.chart.picture.figures[1][2] == first[PEAK]  # the faint line
    iface.mainWindow().findChild(type(iface.actionExit()), "mActionUndo").trigger()
    assert user.press_run() == first
    assert np.array_equal(runs.latest.output.flows, flows)


def check_a_drawn_well_lowers_the_spring_before_and_after_saving(folder):
    user.open_model(folder / "cane-run.gpkg")
    user.window().dock.rerun.setChecked(True)
    before = user.figures()[MEAN]
    user.fill_in(user.draw("wells", centre_of("cells", 12)), "Pumping rate (m³/s)", "0.02")
    unsaved = user.figures()[MEAN]
    assert 0.005 < before - unsaved <= 0.0201
    assert 0.02 not in table_in(folder / "cane-run.gpkg", "wells")["rate_m3_s"].values
    user.window().commands.save_edits()
    assert user.figures()[MEAN] == unsaved
    assert user.window().dock.chart.picture.figures[0][2] == before
    assert table_in(folder / "cane-run.gpkg", "wells")["rate_m3_s"].iloc[-1] == 0.02


def check_the_form_stops_a_value_out_of_range(folder):
    user.open_model(folder / "model.gpkg")
    form = user.open_form("conduits", 1)
    user.type_into(form, "Diameter (m)", "500")
    assert not user.ok_button(form).isEnabled()
    user.type_into(form, "Diameter (m)", "5")
    assert user.ok_button(form).isEnabled()
    form.reject()
    user.window().commands.edit_settings()
    user.fill_in(user.shown_form(), "Time step (s)", "86400")
    user.press_run()
    assert user.window().dock.runs.latest.step_s == 86400


def check_links_and_areas_are_written_to_the_map_and_can_be_undone(folder):
    user.open_model(folder / "model.gpkg")
    nodes, pieces = user.layer("nodes").featureCount(), values("overlaps", "sinkhole")
    user.fill_in(
        user.draw("conduits", QgsPointXY(453_300, 5_062_000), centre_of("nodes", 3)),
        "Diameter (m)",
        "0.7",
    )
    user.ok_button(user.draw("sinkholes", QgsPointXY(452_200, 5_063_000))).click()
    assert user.layer("sinkholes").deleteFeature(1)
    before = user.press_run()
    user.window().commands.update_links()
    user.settle()
    drawn = next(user.layer("conduits").getFeatures("diameter_m = 0.7"))
    assert (drawn["from_node"], drawn["to_node"]) == (nodes + 1, 3)
    assert {1, 23} & set(values("overlaps", "sinkhole")) == {23}
    assert user.press_run() == pytest.approx(before)

    user.layer("overlaps").undoStack().undo()
    assert values("overlaps", "sinkhole") == pieces
    user.layer("overlaps").undoStack().redo()
    user.window().commands.save_edits()
    assert len(table_in(folder / "model.gpkg", "nodes")) == nodes + 1
    assert user.press_run() == pytest.approx(before)


def check_a_problem_zooms_to_its_feature_and_the_chart_stays(folder):
    user.open_model(folder / "model.gpkg")
    dock, before = user.window().dock, user.press_run()
    conduits = user.start_editing("conduits")
    conduits.changeAttributeValue(7, conduits.fields().indexOf("diameter_m"), -1)
    assert user.press_run() == before
    assert values("conduits", "diameter_m")[6] == -1
    problems = dock.side.currentWidget()
    assert problems.item(0).text().startswith("conduits, feature 7: diameter_m is -1")
    scale = iface.mapCanvas().scale()
    problems.itemClicked.emit(problems.item(0))
    assert conduits.selectedFeatureIds() == [7]
    assert iface.mapCanvas().extent().center().distance(centre_of("conduits", 7)) < 1
    assert iface.mapCanvas().scale() < scale / 2


def check_a_filter_on_a_layer_hides_nothing_from_a_run(folder):
    user.open_model(folder / "model.gpkg")
    before = user.press_run()
    user.layer("cells").setSubsetString("id < 3")
    cells = user.start_editing("cells")
    cells.changeAttributeValue(1, cells.fields().indexOf("curvature"), 0.0)
    assert user.press_run() == before


def check_a_newer_format_is_refused_untouched(folder):
    edit(folder / "model.gpkg", "UPDATE karst_format SET format_version = 2")
    stored = (folder / "model.gpkg").read_bytes()
    user.open_model(folder / "model.gpkg")
    assert "Upgrade the plugin" in iface.messageBar().currentItem().text()
    assert not QgsProject.instance().mapLayers()
    assert (folder / "model.gpkg").read_bytes() == stored


def check_a_model_with_no_styles_gets_them_and_its_own_forms(folder):
    """As one that was saved from Python."""
    path = folder / "plain.gpkg"
    run_from_dialog(
        "changemodel", MODEL=str(folder / "model.gpkg"), LAND_MODEL="hspf", CHANGED=str(path)
    )
    stored = {table: looks(table) for table, _ in user.window().models.current.layers()}
    QgsProject.instance().clear()
    edit(path, "DELETE FROM layer_styles WHERE f_table_name != 'wells'")
    edit(path, "UPDATE layer_styles SET styleQML = replace(styleQML, 'Pumping rate', 'Mine')")
    before = path.read_bytes()
    user.open_model(path)
    assert user.layer("wells").fields().field("rate_m3_s").alias() == "Mine (m³/s)"
    assert [table for table in stored if looks(table) != stored[table]] == ["wells"]
    assert path.read_bytes() == before


def looks(table):
    layer = user.layer(table)
    return (
        layer.renderer()
        and [one.color().name() for one in layer.renderer().symbols(QgsRenderContext())],
        layer.labelsEnabled(),
        [tab.name() for tab in layer.editFormConfig().tabs()],
        [(one.alias(), one.constraints().constraintExpression()) for one in layer.fields()],
    )


def bulk(table, parameter, operation):
    dialog = user.window().parameters
    iface.setActiveLayer(user.layer(table))
    dialog.open_for_active_layer()
    user.settle()
    user.choose(dialog.parameter_box, parameter)
    user.choose(dialog.operation_box, operation)
    return dialog.pages.currentWidget()


def apply():
    user.window().parameters.apply()
    user.settle()
    return user.window().parameters.outcome.text()


def check_set_scale_and_reset_on_a_selection(folder):
    user.open_model(folder / "model.gpkg")
    user.layer("cells").selectByIds([1, 2])
    bulk("cells", "Matrix porosity", "Set").value.setEditText("0.1")
    apply()
    bulk("cells", "Matrix porosity", "Multiply").factor.setText("3")
    apply()
    assert values("cells", "matrix_porosity")[:3] == pytest.approx([0.3, 0.3, 0.00159])
    assert "Nothing was changed: feature 1" in apply()
    user.layer("cells").undoStack().undo()
    assert values("cells", "matrix_porosity")[:3] == [0.1, 0.1, 0.00159]

    user.window().parameters.colour()
    labels = [one.label() for one in user.layer("cells").renderer().categories()]
    assert [label.strip() for label in labels[:2]] == ["0.00159", "0.1"]
    bulk("cells", "Matrix porosity", "Reset")
    apply()
    assert set(values("cells", "matrix_porosity")) == {0.00159}
    bulk("cells", "Area", "Reset")
    user.window().parameters.colour()
    assert len(user.layer("cells").renderer().ranges()) == 6
    user.window().parameters.restore()
    assert user.layer("cells").renderer().type() == "singleSymbol"


def check_filling_from_geology_and_from_a_raster(folder):
    user.open_model(folder / "model.gpkg")
    halves = [
        f"POLYGON(({west} 5e6, {east} 5e6, {east} 6e6, {west} 6e6, {west} 5e6))"
        for west, east in ((0, 452_000), (452_000, 900_000))
    ]
    geology = memory_layer("Polygon", "EPSG:32633", halves, rock=["chalk", "marl"])
    dem = QgsRasterLayer(str(folder / "dem.tif"), "dem")
    QgsProject.instance().addMapLayers([geology, dem])
    page = bulk("sinkholes", "Drainage area", "polygon")
    page.layer.setLayer(geology)
    page.field.setField("rock")
    page.classes.item(0, 1).setText("1234")
    assert "Features changed: 22" in apply()
    assert set(values("sinkholes", "drainage_m2")) == {1234}

    bulk("nodes", "Elevation", "raster").layer.setLayer(dem)
    apply()
    ground = [
        dem.dataProvider().sample(node.geometry().asPoint(), 1)[0]
        for node in user.layer("nodes").getFeatures()
    ]
    assert values("nodes", "elevation_m") == pytest.approx(ground)
