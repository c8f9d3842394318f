"""The hydrograph dock, and what may happen around it while it runs."""

import threading

import pandas as pd
import pytest
from qgis import utils
from qgis.core import QgsFeatureRequest, QgsProject, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QColor, QImage
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
from qgis.utils import iface

from scripts import driving as user
from scripts.dialogs import run_from_dialog, wait
from tests.desktop.editing_checks import MEAN, PEAK, centre_of


def check_picking_zooming_and_exporting(folder):
    user.open_model(folder / "model.gpkg")
    dock = user.window().dock
    dock.pick_action.trigger()
    for table, number, name, measure in (
        ("swallets", 2, "Lower sink", "Intake (m³/s)"),
        ("conduits", 9, "Conduit 9", "Flow (m³/s)"),
        ("outlets", 1, "Bridge gauge", "Flow (m³/s)"),
    ):
        user.click_map(centre_of(table, number))
        user.settle()
        assert (dock.controls.place.currentText(), dock.controls.measure.currentText()) == (
            name,
            measure,
        )

    chart, button = dock.chart, Qt.MouseButton.LeftButton
    left, _, width, _ = chart.picture.time_axis
    for press, share in ((QTest.mousePress, 0.25), (QTest.mouseRelease, 0.5)):
        press(chart, button, pos=QPoint(round(chart.width() * (left + share * width)), 80))
    figures, (start, end) = user.figures(), chart.picture.whole
    shares = [(time - start) / (end - start) for time in chart.picture.shown]
    assert shares == pytest.approx([0.25, 0.5], abs=0.005)

    dock.controls.log.setChecked(True)
    for kind, ending in (("Duration", "png"), ("Hydrograph", "svg"), ("Pathways", "csv")):
        user.choose(dock.controls.chart, kind)
        user.settle()
        dock.export(folder / f"chart.{ending}")
        user.settle()
    dock.controls.log.setChecked(False)
    user.choose(dock.controls.chart, "Hydrograph")
    assert QImage(str(folder / "chart.png")).width() > 1000
    assert "<svg" in (folder / "chart.svg").read_text()
    table = pd.read_csv(folder / "chart.csv", index_col="time")
    assert table["Bridge gauge [m3/s]"].max() == pytest.approx(figures[PEAK])
    assert table.iloc[:, 1:-1].sum(axis=1).mean() == pytest.approx(figures[MEAN], rel=1e-4)


def check_a_lumped_model_is_edited_and_plotted_like_any_other(folder):
    weather = {"PRECIPITATION": str(folder / "rain.csv"), "EVAPORATION": str(folder / "rain.csv")}
    days = pd.date_range("2020-01-01", periods=400, name="time")
    pd.DataFrame({"rain [mm]": [20, 0] * 200, "pet [mm]": 1}, days).to_csv(folder / "rain.csv")
    run_from_dialog("lumpedmodel", AREA_KM2=8.64, LAND_MODEL="coward", **weather)
    dock, before = user.window().dock, user.press_run()[MEAN]
    user.fill_in(user.open_form("reservoirs", 1), "Gain from other basins (m³/s)", "0.1")
    assert user.press_run()[MEAN] - before == pytest.approx(0.1 * (1 - 66.7 / 400), rel=0.01)
    if not dock.pick_action.isChecked():
        dock.pick_action.trigger()
    user.click_map(centre_of("reservoirs", 1))
    user.settle()
    assert dock.controls.measure.currentText() == "Epikarst store (mm)"


def check_results_play_and_the_cursor_follows(folder):
    user.open_model(folder / "model.gpkg")
    dock, canvas = user.window().dock, iface.mapCanvas()
    user.press_run()
    june = pd.Timestamp("2022-06-01").timestamp()
    dock.chart.zoomed.emit((june, june + 5 * 86400))
    user.settle()
    dock.play_on_map()
    user.settle()
    canvas.temporalController().setCurrentFrameNumber(30)
    assert dock.chart.time_cursor == (june + 30 * 3600, june + 31 * 3600)
    dock.chart.clicked.emit(june + 60 * 3600)
    assert canvas.temporalController().currentFrameNumber() == 60

    (reaches,) = QgsProject.instance().mapLayersByName("Reaches over time")
    context = QgsVectorLayerTemporalContext()
    context.setLayer(reaches)
    shown = reaches.temporalProperties().createFilterString(context, canvas.temporalRange())
    flows = [
        one["flow_m3_s"]
        for one in reaches.getFeatures(QgsFeatureRequest().setFilterExpression(shown))
    ]
    run = dock.runs.latest
    assert flows == pytest.approx(
        run.output.frames.reach_flow[run.times.get_loc("2022-06-03 12:00")]
    )
    canvas.temporalController().setNavigationMode(
        type(canvas.temporalController().navigationMode())(0)
    )


def check_a_cancelled_run_leaves_the_edits_and_the_chart(folder):
    user.open_model(folder / "model.gpkg")
    dock, before = user.window().dock, user.press_run()
    settings = user.start_editing("settings")
    settings.changeAttributeValue(1, settings.fields().indexOf("step_s"), 300)
    dock.run_action.trigger()
    user.until(lambda: dock.progress.isVisible() and 15 < dock.progress.value() < 100)
    dock.cancel_action.trigger()
    user.until(has_no_work, 5)
    assert user.figures() == before
    assert settings.isModified()


def has_no_work():
    return not any(thread.name == "karst" for thread in threading.enumerate())


def check_layers_and_the_project_may_go_during_a_run(folder):
    project = QgsProject.instance()
    user.open_model(folder / "model.gpkg")
    dock = user.window().dock
    dock.run_action.trigger()
    project.removeMapLayers([user.layer(table).id() for table in ("conduits", "springs")])
    assert user.figures()[PEAK] > 0
    dock.run_action.trigger()
    wait(0.05)
    iface.newProject(False)
    user.until(has_no_work)
    wait(0.1)
    assert dock.chart.picture is None
    assert not dock.run_action.isEnabled()


def check_the_chart_follows_a_dark_theme(folder):
    def paper():
        wait(0.2)
        user.settle()
        return QColor(*user.window().dock.chart.picture.rgba[:3]).lightness()

    user.open_model(folder / "model.gpkg")
    user.press_run()
    chart = user.window().dock.chart
    light, usual, dark = paper(), chart.palette(), chart.palette()
    dark.setColor(dark.ColorRole.Base, QColor("#303030"))
    dark.setColor(dark.ColorRole.Text, QColor("#eeeeee"))
    chart.setPalette(dark)
    assert paper() < 100 < light
    chart.setPalette(usual)


def check_unloading_during_a_run_leaves_nothing_and_reloading_works(folder):
    def parts():
        window = iface.mainWindow()
        return [
            len(window.findChildren(QDockWidget, "KarstHydrographs")),
            len(window.findChildren(QToolBar, "KarstToolbar")),
            sum(one.text() == "Karst Hydrology" for one in iface.pluginMenu().actions()),
        ]

    user.open_model(folder / "model.gpkg")
    before = user.press_run()
    user.window().dock.pick_action.trigger()
    user.window().dock.run_action.trigger()
    assert utils.unloadPlugin("karst_plugin")
    assert parts() == [0, 0, 0]
    cells = QgsProject.instance().mapLayersByName("Groundwater cells")[0]
    cells.startEditing()
    cells.selectAll()
    cells.rollBack()
    user.until(has_no_work)
    assert utils.loadPlugin("karst_plugin")
    assert utils.startPlugin("karst_plugin")
    assert parts() == [0, 1, 1]
    button = user.window().dock_action
    for is_shown in (True, False, True):
        button.trigger()
        assert user.window().dock.isVisible() == button.isChecked() == is_shown
    user.window().dock.close()
    assert not button.isChecked()
    assert parts() == [1, 1, 1]
    user.window().dock.show()
    assert user.press_run() == before
