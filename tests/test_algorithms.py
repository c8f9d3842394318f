"""The toolbox as a whole, with every algorithm run as a background task."""

import shutil

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
    QgsVectorLayer,
)

from karst_plugin.algorithms.map_inputs import TABLE
from karst_plugin.algorithms.outputs import LayerOutput
from karst_plugin.algorithms.provider import ALGORITHMS
from karst_plugin.core.model.schema import LAYERS
from karst_plugin.core.vector.shapes import point_layer
from karst_plugin.gui.loading import open_group
from karst_plugin.gui.map_layers import RESULT_LAYERS

from .builders import UTM, at_cells, valley, write_dem
from .toolbox import edit, flows_in, layer_in, points, run, table_in

FIXED_NAMES = {
    "example": "EXAMPLE > MODEL",
    "checkinstallation": "> REPORT",
    "detectsinkholes": "DEM MIN_DEPTH MIN_AREA Z_UNIT > SINKHOLES",
    "delineatesubbasins": "DEM OUTLETS SINKHOLES STREAM_AREA SNAP_DISTANCE Z_UNIT > "
    "SUBBASINS REACHES DRAINAGE SURFACE_AREA_KM2",
    "conditiondem": ">",
    "karstcatchments": ">",
    "describebasin": ">",
    "landunits": ">",
    "importseries": "INPUT COLUMN QUANTITY UNIT > OUTPUT",
    "thiessenweights": "AREAS AREA_ID GAUGES GAUGE_ID SPACING > WEIGHTS",
    "gridpointweights": "AREAS AREA_ID GAUGES GAUGE_ID SPACING > WEIGHTS",
    "arealprecipitation": ">",
    "potentialevaporation": ">",
    "arealtemperature": ">",
    "comparegauges": ">",
    "gaugesites": ">",
    "conduitnetwork": ">",
    "groundwatercells": ">",
    "mapkarstfeatures": ">",
    "buildmodel": ">",
    "lumpedmodel": "AREA_KM2 PRECIPITATION TEMPERATURE EVAPORATION OBSERVED LATITUDE LAND_MODEL "
    "AQUIFER > MODEL",
    "changemodel": ">",
    "outlook": ">",
    "calibrate": "MODEL CALIBRATION_PERIOD VALIDATION_PERIOD OBJECTIVE RUNS SEED SCHEDULER > "
    "CALIBRATED REPORT NSE_CALIBRATION NSE_VALIDATION",
    "sensitivity": ">",
    "evaluate": ">",
    "baseflow": "FLOW METHOD PERIOD > OUTPUT BASEFLOW_INDEX",
    "lowflow": "FLOW DAYS RETURN_PERIOD DISTRIBUTION > REPORT DESIGN_FLOW",
    **dict.fromkeys(("recession", "springsignature", "stormevents", "stormhydrograph"), ">"),
    **dict.fromkeys(("curvenumber", "soilparameters", "oxygensag"), ">"),
    "ratingcurve": "GAUGINGS STAGE_FIELD DISCHARGE_FIELD > REPORT COEFFICIENT ZERO_STAGE EXPONENT",
    **dict.fromkeys(("gauging", "tracertest", "pulsetest", "erosionrate", "piracyroutes"), ">"),
    "tracespill": ">",
    "checkmodel": ">",
    "comparescenarios": ">",
    "modelfromdem": "DEM PRECIPITATION SPRINGS OUTLETS SINKHOLES SWALLETS SPRINGSHED GAUGES "
    "GAUGE_ID TEMPERATURE EVAPORATION OBSERVED > MODEL",
    "simulate": "MODEL > RESULTS HYDROGRAPHS REPORT BALANCE_ERROR",
}


def feature(folder, name):
    return f"{folder / 'features.gpkg'}|layername={name}"


def from_dem(folder, *features, **others):
    given = {name.upper(): feature(folder, name) for name in (*features, "gauges")}
    weather = {"PRECIPITATION": folder / "rain.csv", "TEMPERATURE": folder / "temperature.csv"}
    return run("modelfromdem", DEM=folder / "dem.tif", GAUGE_ID="name", **weather | given | others)


def simulated(model, **options):
    results = run("simulate", MODEL=model, **options)
    assert results["BALANCE_ERROR"] <= 1e-9
    return flows_in(results["HYDROGRAPHS"])


@pytest.fixture(scope="module")
def results(landscape):
    return run("simulate", MODEL=landscape / "model.gpkg")


@pytest.mark.parametrize("name", FIXED_NAMES)
def test_each_algorithm_has_its_names_and_its_help(name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"karst:{name}")
    inputs, outputs = (set(side.split()) for side in FIXED_NAMES[name].split(">"))
    assert inputs <= {one.name() for one in algorithm.parameterDefinitions()}
    assert outputs <= {one.name() for one in algorithm.outputDefinitions()}
    assert all(word in algorithm.shortHelpString() for word in ("Method:", "Source", "Units:"))


def test_every_output_that_has_a_shape_has_a_style():
    layers = [one for kind in ALGORITHMS for one in kind.outputs if isinstance(one, LayerOutput)]
    assert layers
    assert [one.name for one in layers if one.kind != TABLE and not one.style] == []


def test_the_steps_one_by_one_give_what_the_one_dialog_gives(landscape, results):
    dem = landscape / "dem.tif"
    given = {name: feature(landscape, name.lower()) for name in ("SINKHOLES", "SWALLETS")}
    springshed = feature(landscape, "springshed")
    surface = run(
        "delineatesubbasins",
        DEM=dem,
        OUTLETS=feature(landscape, "outlets"),
        SINKHOLES=given["SINKHOLES"],
    )
    network = run(
        "conduitnetwork",
        DEM=dem,
        SPRINGS=feature(landscape, "springs"),
        SPRINGSHED=springshed,
        **given,
    )
    cells = run("groundwatercells", DEM=dem, NODES=network.layer("NODES"), SPRINGSHED=springshed)
    shared = {
        "CELLS": cells.layer("CELLS"),
        "NODES": network.layer("NODES"),
        "REACHES": surface.layer("REACHES"),
    }
    mapped = run(
        "mapkarstfeatures",
        DEM=dem,
        SUBBASINS=surface.layer("SUBBASINS"),
        DRAINAGE=surface.layer("DRAINAGE"),
        **shared,
        **given,
    )
    weights = run(
        "thiessenweights",
        AREAS=mapped.layer("LAND"),
        AREA_ID="id",
        GAUGES=feature(landscape, "gauges"),
        GAUGE_ID="name",
    )
    rain = run(
        "arealprecipitation", PRECIPITATION=landscape / "rain.csv", WEIGHTS=weights.layer("WEIGHTS")
    )
    demand = run("potentialevaporation", TEMPERATURE=landscape / "temperature.csv", LATITUDE=45.715)
    built = run(
        "buildmodel",
        SUBBASINS=mapped.layer("LAND"),
        CONDUITS=network.layer("CONDUITS"),
        OVERLAPS=mapped.layer("OVERLAPS"),
        SINKHOLES=mapped.layer("MAPPED_SINKHOLES"),
        SWALLETS=mapped.layer("MAPPED_SWALLETS"),
        PRECIPITATION=rain["OUTPUT"],
        EVAPORATION=demand["OUTPUT"],
        TEMPERATURE=landscape / "temperature.csv",
        **shared,
    )
    assert run("checkmodel", MODEL=built["MODEL"])["ERRORS"] == 0
    at_once = simulated(
        from_dem(landscape, "springs", "outlets", "sinkholes", "swallets", "springshed")["MODEL"]
    )
    assert list(at_once) == ["Mill Spring [m3/s]", "Bridge gauge [m3/s]"]
    for other in (simulated(built["MODEL"]), flows_in(results["HYDROGRAPHS"])):
        assert np.abs(other - at_once).to_numpy().max() < 2e-3 * at_once.to_numpy().max()


def test_algorithms_chain_in_the_model_builder(landscape):
    model = QgsProcessingModelAlgorithm("chain", "tests")
    source = QgsProcessingModelChildParameterSource
    steps = {
        "detectsinkholes": {"DEM": source.fromStaticValue(str(landscape / "dem.tif"))},
        "modelfromdem": {
            "DEM": source.fromStaticValue(str(landscape / "dem.tif")),
            "SPRINGS": source.fromStaticValue(feature(landscape, "springs")),
            "SINKHOLES": source.fromChildOutput("detectsinkholes", "SINKHOLES"),
            "PRECIPITATION": source.fromChildOutput("importseries", "OUTPUT"),
            "YEARLY_EVAPORATION": source.fromStaticValue(600),
        },
        "importseries": {
            "INPUT": source.fromStaticValue(str(landscape / "rain.csv")),
            "COLUMN": source.fromStaticValue("West"),
            "QUANTITY": source.fromStaticValue("precipitation"),
        },
        "simulate": {"MODEL": source.fromChildOutput("modelfromdem", "MODEL")},
    }
    for name, sources in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"karst:{name}")
        child.setChildId(name)
        for parameter, value in sources.items():
            child.addParameterSources(parameter, [value])
        model.addChildAlgorithm(child)
    last = run(model)["CHILD_RESULTS"]["simulate"]
    assert flows_in(last["HYDROGRAPHS"])["Mill Spring [m3/s]"].mean() > 0.05


def test_a_spring_on_a_reach_feeds_it(results):
    parts = table_in(results["RESULTS"], "pathways").set_index(["site", "part"])["mean_flow_m3_s"]
    spring = flows_in(results["HYDROGRAPHS"])["Mill Spring [m3/s]"].mean()
    assert parts["Bridge gauge"]["springs"] == pytest.approx(spring, rel=1e-3)


def test_the_planted_sinkholes_are_detected(landscape):
    found = run("detectsinkholes", DEM=landscape / "dem.tif", SINKHOLES=landscape / "found.gpkg")
    outlines = layer_in(found["SINKHOLES"], "found")
    planted = layer_in(landscape / "features.gpkg", "sinkholes")
    assert {"depth_m", "area_m2", "volume_m3", "keep"} <= set(outlines)
    assert all(outlines[outlines["keep"]].distance(point).min() == 0 for point in planted.geometry)


def test_with_outlets_alone_all_the_water_returns_at_them(landscape):
    results = run("simulate", MODEL=from_dem(landscape, "outlets")["MODEL"])
    flows, balance = (
        flows_in(results["HYDROGRAPHS"]),
        table_in(results["RESULTS"], "model_balance").sum(),
    )
    assert list(flows) == ["Bridge gauge [m3/s]"]
    net = balance["precipitation_m3"] - balance["evaporation_m3"] - balance["storage_change_m3"]
    assert flows.sum().iloc[0] * 3600 == pytest.approx(net, rel=1e-6)


def test_each_of_two_nested_outlets_gets_its_own_groundwater(landscape):
    outlets = points(UTM, [(452_798, 5_060_300), (452_481, 5_063_000)], name=["low", "high"])
    rain = run(
        "importseries", INPUT=landscape / "rain.csv", COLUMN="West", QUANTITY="precipitation"
    )
    made = from_dem(landscape, OUTLETS=outlets, PRECIPITATION=rain["OUTPUT"])
    flows = simulated(made["MODEL"]).mean()
    area = layer_in(made["MODEL"], "subbasins")["area_m2"].sum()
    above = run("delineatesubbasins", DEM=landscape / "dem.tif", OUTLETS=outlets).table(
        "SNAPPED_OUTLETS"
    )
    assert area == pytest.approx(above["upstream_area_m2"][0], rel=1e-3)
    share = above["upstream_area_m2"][1] / area
    assert flows["high [m3/s]"] / flows["low [m3/s]"] == pytest.approx(share, rel=0.05)


@pytest.mark.parametrize(
    "features", [(), ("sinkholes",), ("swallets",), ("springshed",), ("outlets", "swallets")]
)
def test_a_spring_flows_with_whatever_else_is_mapped(features, landscape):
    made = from_dem(landscape, "springs", *features, STEP=1440)
    area = layer_in(made["MODEL"], "cells")["area_m2"].sum()
    flow = simulated(made["MODEL"])["Mill Spring [m3/s]"].mean()
    assert 200 < flow * 365.25 * 86400 / area * 1000 < 3000  # mm a year, with what swallets add
    assert 1e5 < area < 1e7  # the spring does not take the stream's 15 km2
    assert ("springshed is given" in made.log) == ("springshed" not in features)


def test_a_dem_in_degrees_gives_the_same_flow(landscape, tmp_path):
    warped = tmp_path / "degrees.tif"
    gdal.Warp(
        str(warped),
        str(landscape / "dem.tif"),
        dstSRS="EPSG:4326",
        resampleAlg="bilinear",
        dstNodata=-9999,
    )
    for name in ("features.gpkg", "rain.csv", "temperature.csv"):
        shutil.copy(landscape / name, tmp_path)
    warped.rename(tmp_path / "dem.tif")
    means = [
        simulated(from_dem(folder, "outlets", STEP=1440)["MODEL"]).mean().iloc[0]
        for folder in (landscape, tmp_path)
    ]
    assert means[1] == pytest.approx(means[0], rel=0.02)


def test_a_model_without_cells_makes_its_own_baseflow(landscape):
    surface = run(
        "delineatesubbasins", DEM=landscape / "dem.tif", OUTLETS=feature(landscape, "outlets")
    )
    rain = run(
        "importseries", INPUT=landscape / "rain.csv", COLUMN="West", QUANTITY="precipitation"
    )
    assert list(flows_in(rain["OUTPUT"])) == ["West [mm]"]
    demand = run(
        "potentialevaporation", PRECIPITATION=rain["OUTPUT"], YEARLY_EVAPORATION=600, LATITUDE=45
    )
    built = run(
        "buildmodel",
        SUBBASINS=surface.layer("SUBBASINS"),
        REACHES=surface.layer("REACHES"),
        PRECIPITATION=rain["OUTPUT"],
        EVAPORATION=demand["OUTPUT"],
    )
    shares = table_in(run("simulate", MODEL=built["MODEL"])["RESULTS"], "pathways").set_index(
        "part"
    )["share"]
    assert shares["baseflow"] > 0.5
    assert shares[["runoff", "interflow", "baseflow"]].sum() == pytest.approx(1)


def test_shapefiles_between_the_steps_lose_nothing(landscape, tmp_path):
    tables = []
    for kind in ("gpkg", "shp"):
        files = {name: tmp_path / f"{name}.{kind}" for name in ("SUBBASINS", "REACHES")}
        run(
            "delineatesubbasins",
            DEM=landscape / "dem.tif",
            OUTLETS=feature(landscape, "outlets"),
            **files,
        )
        west = {
            "PRECIPITATION": run(
                "importseries",
                INPUT=landscape / "rain.csv",
                COLUMN="West",
                QUANTITY="precipitation",
            )["OUTPUT"]
        }
        demand = run("potentialevaporation", YEARLY_EVAPORATION=600, LATITUDE=45, **west)["OUTPUT"]
        model = run("buildmodel", EVAPORATION=demand, **files, **west)["MODEL"]
        tables.append(table_in(model, "subbasins")[["height_bands_m", "flow_length_m"]].round(3))
    assert tables[0].equals(tables[1])


def test_five_minute_steps_give_the_hourly_volume(landscape, results):
    fine = simulated(landscape / "model.gpkg", STEP=5)
    assert fine.mean().to_numpy() == pytest.approx(
        flows_in(results["HYDROGRAPHS"]).mean().to_numpy(), rel=0.01
    )


@pytest.mark.parametrize("stored", ["memory", "file"])
@pytest.mark.parametrize("how", ["selection", "filter", "unsaved"])
def test_an_input_is_the_features_that_the_user_sees(how, stored, tmp_path):
    outlets = points(UTM, at_cells((59, 20), (29, 20)), number=[1, 2])
    if stored == "file":
        point_layer(at_cells((59, 20), (29, 20)), UTM, number=[1, 2]).to_file(tmp_path / "a.gpkg")
        outlets = QgsVectorLayer(str(tmp_path / "a.gpkg"))
    QgsProject.instance().addMapLayer(outlets)
    if how == "selection":
        outlets.selectByIds([2])
    elif how == "filter":
        outlets.setSubsetString("number = 2")
    else:
        outlets.startEditing()
        outlets.deleteFeature(1)
    source = QgsProcessingFeatureSourceDefinition(outlets.id(), how == "selection")
    dem = write_dem(tmp_path / "dem.tif", valley())
    result = run("delineatesubbasins", DEM=dem, OUTLETS=source)
    assert result["SURFACE_AREA_KM2"] == pytest.approx(30 * 41 * 100 / 1e6)


@pytest.mark.parametrize("kind", ["gpkg", "shp"])
def test_a_layer_replaces_its_old_file(kind, tmp_path):
    dem = write_dem(tmp_path / "dem.tif", np.pad([[0.0, 10, 5]], 3, constant_values=10))
    for least_depth, count in ((1, 2), (7, 1)):
        found = run(
            "detectsinkholes", DEM=dem, MIN_DEPTH=least_depth, SINKHOLES=tmp_path / f"pits.{kind}"
        )
        assert found["SINKHOLES"].startswith(str(tmp_path / "pits"))
        assert len(layer_in(tmp_path / f"pits.{kind}", "pits")) == count
    assert not list(tmp_path.glob(".karst-*"))


def test_the_height_unit_is_given_by_name_and_logged(tmp_path):
    heights = np.pad([[0.0]], 3, constant_values=10)
    found = run("detectsinkholes", DEM=write_dem(tmp_path / "dem.tif", heights), Z_UNIT="ft")
    assert found.table("SINKHOLES")["depth_m"].tolist() == pytest.approx([3.048])
    assert "read in ft" in found.log


def test_the_files_are_valid_geopackages(landscape, results):
    validator = pytest.importorskip("osgeo_utils.samples.validate_gpkg")
    for path in (landscape / "model.gpkg", results["RESULTS"]):
        assert not validator.check(str(path), abort_at_first_error=False)
    assert all(
        QgsVectorLayer(f"{landscape / 'model.gpkg'}|layername={name}").isValid() for name in LAYERS
    )


def test_results_open_styled_and_temporal(results):
    project = QgsProject()
    layers = [
        node.layer()
        for node in open_group(project, results["RESULTS"], RESULT_LAYERS, "run").findLayers()
    ]
    by_table = {layer.source().split("=")[-1]: layer for layer in layers}
    assert list(by_table) == [one.table for one in RESULT_LAYERS if one.table != "reservoirs"]
    assert by_table["conduits"].renderer().type() == "RuleRenderer"
    assert by_table["springs"].labelsEnabled()
    assert by_table["hydrographs"].temporalProperties().isActive()
    assert sum(layer.temporalProperties().isActive() for layer in layers) == 5
    frames = table_in(results["RESULTS"], "hydrographs").groupby("name")["flow_m3_s"].mean()
    assert frames["Mill Spring"] == pytest.approx(flows_in(results["HYDROGRAPHS"]).mean().iloc[0])


def test_a_run_leaves_its_model_alone_and_names_stay_text(landscape, tmp_path):
    model = tmp_path / "model.gpkg"
    shutil.copy(landscape / "model.gpkg", model)
    edit(model, """UPDATE springs SET name = '=<script>"$x_{$'' {y}'""")
    before = model.read_bytes()
    results = run("simulate", MODEL=model, STEP=1440, REPORT=tmp_path / "report.html")
    assert model.read_bytes() == before
    assert list(flows_in(results["HYDROGRAPHS"]))[0] == "'=<script>\"$x_{$' {y} [m3/s]"  # noqa: RUF015
    page = (tmp_path / "report.html").read_text()
    assert "<script>" not in page
    assert "=&lt;script&gt;" in page
    assert all(part in page for part in ("data:image/png", "Water balance", "synthetic"))
