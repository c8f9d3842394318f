"""Runs inside desktop QGIS: from the generated landscape's DEM to results on the map."""

from qgis.core import QgsProject, QgsVectorLayer

from scripts.dialogs import run_from_dialog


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

    run_from_dialog(
        "modelfromdem",
        DEM=dem,
        SINKHOLES=project.mapLayer(found["SINKHOLES"]),
        GAUGE_ID="name",
        PRECIPITATION=str(folder / "rain.csv"),
        TEMPERATURE=str(folder / "temperature.csv"),
        **layers,
    )
    assert run_from_dialog("simulate")["BALANCE_ERROR"] <= 1e-9  # its dialog offers that model

    results, model = project.layerTreeRoot().findGroups()
    assert results.name().startswith("Results")
    assert results.findLayers()[0].name() == "Springs: mean flow"
    assert len(model.findLayers()) == 9
    assert len(project.mapLayers()) == 6 + len(results.findLayers()) + len(model.findLayers())
    (folder / "finished").touch()
