"""The toolbox's dialogs, and batch mode."""

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication
from qgis.utils import iface

from scripts.dialogs import open_dialog, run_from_dialog, wait
from scripts.driving import open_model, until, window

BATCH_FILES = {"RESULTS": "gpkg", "HYDROGRAPHS": "csv", "REPORT": "html"}


def check_a_newcomer_goes_from_a_dem_to_results(folder):
    project = QgsProject.instance()
    dem = iface.addRasterLayer(str(folder / "dem.tif"), "dem")
    layers = {
        name.upper(): project.addMapLayer(
            QgsVectorLayer(f"{folder}/features.gpkg|layername={name}", name)
        )
        for name in ("springs", "outlets", "springshed", "gauges")
    }
    found = run_from_dialog("detectsinkholes", DEM=dem)
    assert project.mapLayer(found["SINKHOLES"]).renderer().type() == "RuleRenderer"

    made = run_from_dialog(
        "modelfromdem",
        DEM=dem,
        SINKHOLES=project.mapLayer(found["SINKHOLES"]),
        GAUGE_ID="name",
        PRECIPITATION=str(folder / "rain.csv"),
        TEMPERATURE=str(folder / "temperature.csv"),
        **layers,
    )
    peaks = []
    for minutes in (60, 1440):  # the second run replaces the file of the first, which is on the map
        ran = run_from_dialog(
            "simulate", MODEL=made["MODEL"], STEP=minutes, RESULTS=f"{folder}/results.gpkg"
        )
        assert ran["BALANCE_ERROR"] <= 1e-9
        (outlets,) = project.mapLayersByName("Outlets: mean flow")
        peaks += [outlet["peak_flow_m3_s"] for outlet in outlets.getFeatures()]
    assert peaks[0] > peaks[1] > 0
    assert open_dialog("simulate").createProcessingParameters()["MODEL"] == made["MODEL"]

    results, model = project.layerTreeRoot().findGroups()
    assert results.name().startswith("Results")
    assert results.findLayers()[0].name() == "Springs: mean flow"
    assert len(model.findLayers()) == 12
    assert len(project.mapLayers()) == 6 + len(results.findLayers()) + len(model.findLayers())


def check_the_menu_starts_a_calibration_from_the_open_model(folder):
    open_model(folder / "model.gpkg")
    entry = next(one for one in window().findChildren(QAction) if one.text() == "Calibrate…")
    seen = []

    def look_and_close():
        for dialog in QApplication.topLevelWidgets():
            if dialog.isVisible() and dialog.windowTitle().endswith("Calibrate"):
                seen.append(dialog.createProcessingParameters()["MODEL"])
                dialog.close()

    watch = QTimer(interval=100, timeout=look_and_close)
    watch.start()
    entry.trigger()
    until(lambda: seen, 10)
    watch.stop()
    assert seen == [str(folder / "model.gpkg")]


def check_batch_mode(folder):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("karst:simulate")
    dialog = BatchAlgorithmDialog(algorithm, iface.mainWindow())
    panel = dialog.mainWidget()
    panel.addRow()
    for row, minutes in enumerate((720, 1440)):
        values = {"MODEL": str(folder / "model.gpkg"), "STEP": minutes}
        values |= {name: str(folder / f"batch{row}.{kind}") for name, kind in BATCH_FILES.items()}
        for name, value in values.items():
            column = panel.parameter_to_column[name]
            if name in BATCH_FILES:
                panel.tblParameters.cellWidget(row + 1, column).setValue(value)
            else:
                panel.wrappers[row][column].setParameterValue(value, panel.processing_context)
    dialog.runAlgorithm()
    until((folder / "batch1.gpkg").exists)
    lengths = [len((folder / f"batch{row}.csv").read_text().splitlines()) for row in (0, 1)]
    assert lengths == [1 + 2 * 3 * 365, 1 + 3 * 365]
    wait(0.5)
