"""Runs inside desktop QGIS: follows the tutorial, and saves its pictures and the README's."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsBilinearRasterResampler,
    QgsHillshadeRenderer,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QDateTime, Qt
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QToolBar

from karst_plugin.core.resources import RESOURCES
from scripts import driving as user
from scripts.dialogs import open_dialog, run_from_dialog, wait

_STORM = ("2022-06-01T00:00:00Z", "2022-06-11T00:00:00Z")


class Tour:
    def __init__(self, iface: Any, folder: Path) -> None:
        self.iface, self.folder, self.window = iface, folder, iface.mainWindow()
        self.dock = user.window().dock

    def save(self, name: str, widget: Any = None) -> None:
        user.settle()
        self.iface.messageBar().clearWidgets()
        wait(1)
        user.settle()
        self.iface.mapCanvas().waitWhileRendering()
        (widget or self.window).grab().save(str(self.folder / f"{name}.png"))

    def fit_map(self) -> None:
        wait(0.5)
        self.iface.mapCanvas().setExtent(user.layer("subbasins").extent().buffered(100))
        self.iface.mapCanvas().refresh()

    def make_the_model(self, files: Path) -> None:
        self.window.resize(1400, 960)
        docks = {dock.objectName(): dock for dock in self.window.findChildren(QDockWidget)}
        for name, dock in docks.items():
            dock.setVisible(name in ("Layers", "ProcessingToolbox"))
        for bar in self.window.findChildren(
            QToolBar, options=Qt.FindChildOption.FindDirectChildrenOnly
        ):
            bar.setVisible(
                bar.objectName() in ("mMapNavToolBar", "mDigitizeToolBar", "KarstToolbar")
            )
            self.window.removeToolBarBreak(bar)
        toolbox = docks["ProcessingToolbox"]
        toolbox.searchBox.setText("karst")
        self.window.resizeDocks([docks["Layers"], toolbox], [310, 290], Qt.Orientation.Horizontal)

        dialog = open_dialog("example", EXAMPLE="landscape")
        dialog.resize(1000, 540)
        self.save("example", dialog)
        dialog.close()
        made = run_from_dialog("example", EXAMPLE="landscape", MODEL=str(files / "landscape.gpkg"))
        _add_relief(f"{made['FILES']}/dem.tif")
        self.fit_map()
        self.save("model")
        toolbox.hide()

    def narrow_a_conduit(self) -> None:
        self.dock.show()
        self.window.resizeDocks([self.dock], [330], Qt.Orientation.Vertical)
        self.fit_map()
        user.press_run()
        times = (QDateTime.fromString(one, Qt.DateFormat.ISODate) for one in _STORM)
        self.dock.chart.zoomed.emit(tuple(one.toSecsSinceEpoch() for one in times))
        self.dock.rerun.setChecked(True)
        widest = max(user.layer("conduits").getFeatures(), key=lambda one: one["diameter_m"])
        form = user.open_form("conduits", widest["id"])
        user.type_into(form, "Diameter (m)", "0.5")
        form.resize(600, 390)
        self.save("form", form)
        user.ok_button(form).click()
        self.save("desktop")
        user.choose(self.dock.controls.chart, "Pathways")
        self.save("pathways", self.dock)
        user.choose(self.dock.controls.chart, "Hydrograph")

    def change_many(self) -> None:
        dialog, cells = user.window().parameters, user.layer("cells")
        self.iface.setActiveLayer(cells)
        cells.selectByExpression("x(centroid($geometry)) < 451700")
        dialog.open_for_active_layer()
        user.settle()
        user.choose(dialog.parameter_box, "Fracture aperture")
        user.choose(dialog.operation_box, "Multiply")
        dialog.pages.currentWidget().factor.setText("0.3")
        dialog.apply()
        self.save("parameters", dialog)
        dialog.colour()
        dialog.close()
        cells.removeSelection()
        self.save("coloured")
        dialog.restore()

    def draw_a_well(self) -> None:
        user.fill_in(
            user.draw("wells", QgsPointXY(450_300, 5_063_000)), "Pumping rate (m³/s)", "0.02"
        )
        user.settle()
        problems = self.dock.side.problems
        self.dock.side.setCurrentWidget(problems)
        problems.itemClicked.emit(problems.item(0))
        self.save("problems")
        self.dock.side.setCurrentIndex(0)
        user.layer("wells").removeSelection()
        user.window().commands.save_edits()

    def play(self) -> None:
        user.settle()
        self.dock.play_on_map()
        user.settle()
        QgsProject.instance().layerTreeRoot().findGroups()[1].setExpanded(False)
        self.fit_map()
        start, end = self.dock.chart.picture.shown
        self.dock.chart.clicked.emit(start + 0.27 * (end - start))
        controller = self.window.findChild(QDockWidget, "Temporal Controller")
        controller.setMaximumHeight(120)
        self.fit_map()
        self.save("playing")

    def open_a_chain(self) -> None:
        from processing.modeler.ModelerDialog import ModelerDialog

        designer = ModelerDialog.create()
        designer.loadModel(str(RESOURCES / "models" / "dem_to_hydrograph.model3"))
        designer.resize(1400, 960)
        designer.show()
        for dock in designer.findChildren(QDockWidget):
            dock.hide()
        wait(0.5)
        designer.findChild(QAction, "mActionZoomToItems").trigger()
        self.save("designer", designer)


def _add_relief(path: str) -> None:
    relief, project = QgsRasterLayer(path, "DEM (generated)"), QgsProject.instance()
    relief.setRenderer(QgsHillshadeRenderer(relief.dataProvider(), 1, 315, 45))
    relief.renderer().setZFactor(3)
    relief.renderer().setOpacity(0.45)
    relief.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    project.layerTreeRoot().addLayer(project.addMapLayer(relief, False))


def main(iface: Any, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    tour = Tour(iface, folder)
    with tempfile.TemporaryDirectory(prefix="karst-") as files:
        tour.make_the_model(Path(files))
        for step in (tour.narrow_a_conduit, tour.change_many, tour.draw_a_well, tour.play):
            step()
        tour.open_a_chain()
