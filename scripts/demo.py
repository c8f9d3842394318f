"""Runs the example in QGIS without a window, and saves a project that shows it."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsReferencedRectangle,
)
from qgis.PyQt.QtGui import QFont, QFontInfo

from karst_plugin import classFactory
from karst_plugin.gui.loading import open_group
from karst_plugin.gui.map_layers import MODEL_LAYERS, RESULT_LAYERS


class PrintedFeedback(QgsProcessingFeedback):
    def pushInfo(self, text: str) -> None:
        print(f"  {text}", flush=True)

    pushWarning = pushInfo  # noqa: N815


def run(name: str, **parameters: Any) -> dict[str, Any]:
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"karst:{name}")
    print(algorithm.displayName(), flush=True)
    texts = {key: str(value) for key, value in parameters.items()}
    return algorithm.run(texts, QgsProcessingContext(), PrintedFeedback(), {}, False)[0]


def save_project(path: Path, model: Path, results: Path) -> None:
    project = QgsProject()
    model_group = open_group(project, model, MODEL_LAYERS, "Model (schematic map)")
    model_group.setItemVisibilityChecked(False)
    group = open_group(project, results, RESULT_LAYERS, "Results (synthetic weather)")
    land = group.findLayers()[-1].layer()
    project.setCrs(land.crs())
    view = QgsReferencedRectangle(land.extent().buffered(1000), land.crs())
    project.viewSettings().setDefaultViewExtent(view)
    if not project.write(str(path)):
        sys.exit(f"Cannot write {path}: {project.error()}")


def main(folder: Path) -> None:
    files = {
        "RESULTS": folder / "results.gpkg",
        "HYDROGRAPHS": folder / "hydrographs.csv",
        "REPORT": folder / "report.html",
    }
    model, project = folder / "cane-run.gpkg", folder / "cane-run.qgz"
    run("example", MODEL=model)
    error = run("simulate", MODEL=model, **files)["BALANCE_ERROR"]
    save_project(project, model, files["RESULTS"])
    print(f"\nDone, with a balance error of {error:.1e}. The weather is synthetic.")
    print(f"  QGIS project  {project}")
    print(f"  Report        {files['REPORT']}")
    print(f"  Hydrographs   {files['HYDROGRAPHS']}")


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    # With no screen Qt's font is an alias, which the desktop would report as missing.
    application.setFont(QFont(QFontInfo(application.font()).family()))
    plugin = classFactory(None)
    plugin.initProcessing()
    main(Path(sys.argv[1]).resolve())
    plugin.unload()
    application.exitQgis()
