"""Runs inside desktop QGIS: from the generated landscape's DEM to results on the map."""

from qgis.core import QgsProject, QgsVectorLayer

from scripts.dialogs import open_dialog, run_from_dialog


def main(iface, folder):
    project = QgsProject.instance()
    run_from_dialog("example", EXAMPLE="landscape", FILES=str(folder))
    project.clear()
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
    assert len(model.findLayers()) == 10
    assert len(project.mapLayers()) == 6 + len(results.findLayers()) + len(model.findLayers())
    (folder / "finished").touch()
