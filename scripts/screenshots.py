"""Runs inside desktop QGIS, and saves the README's picture."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsBilinearRasterResampler, QgsHillshadeRenderer, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDockWidget

from scripts.dialogs import run_from_dialog, wait


def main(iface: Any, folder: Path) -> None:
    window, project = iface.mainWindow(), QgsProject.instance()
    window.resize(1400, 860)
    made = run_from_dialog("example", EXAMPLE="landscape")
    run_from_dialog("simulate")

    relief = QgsRasterLayer(f"{made['FILES']}/dem.tif", "DEM (generated)")
    relief.setRenderer(QgsHillshadeRenderer(relief.dataProvider(), 1, 315, 45))
    relief.renderer().setZFactor(3)
    relief.renderer().setOpacity(0.45)
    relief.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    project.layerTreeRoot().addLayer(project.addMapLayer(relief, False))
    results, model = project.layerTreeRoot().findGroups()
    shown = ("Springs: mean flow", "Outlets: mean flow", "Swallets: mean intake",
             "Reaches: mean flow", "Conduits: mean flow", "Sinkholes", "Groundwater cells",
             "Overlaps", "Subbasins")  # fmt: skip
    for node in (*results.findLayers(), *model.findLayers()):
        if node.name() not in shown:
            project.removeMapLayer(node.layerId())
    for node in (*results.findLayers(), *model.findLayers()):
        node.setItemVisibilityChecked(node.name() in shown)
        node.setExpanded(node.name() in shown)

    docks = {dock.objectName(): dock for dock in window.findChildren(QDockWidget)}
    for name, dock in docks.items():
        dock.setVisible(name in ("Layers", "ProcessingToolbox"))
    toolbox, layers = docks["ProcessingToolbox"], docks["Layers"]
    toolbox.searchBox.setText("karst")
    window.resizeDocks([layers, toolbox], [330, 270], Qt.Orientation.Horizontal)
    iface.messageBar().clearWidgets()
    wait(1)
    iface.mapCanvas().zoomToFullExtent()
    wait(2)
    folder.mkdir(parents=True, exist_ok=True)
    window.grab().save(str(folder / "desktop.png"))
