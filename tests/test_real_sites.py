"""Real DEMs and records, from the toolbox, with nothing calibrated."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import rasterio
from osgeo import gdal
from rasterio.features import geometry_mask
from shapely.geometry import Point
from shapely.ops import unary_union

from benchmarks import sites

from .toolbox import flows_in, layer_in, points, run


def test_appenzell_from_a_dem_an_outlet_and_the_weather(data):
    folder = data("sitter-appenzell")
    made = run(
        "modelfromdem",
        DEM=folder / "dem.tif",
        OUTLETS=points("EPSG:2056", [sites.APPENZELL_OUTLET]),
        **dict.fromkeys(("PRECIPITATION", "TEMPERATURE", "EVAPORATION"), folder / "meteo.csv"),
    )
    results = run("simulate", MODEL=made["MODEL"])
    (simulated,) = flows_in(results["HYDROGRAPHS"]).to_numpy().T
    observed = pd.read_csv(folder / "discharge.csv")["Discharge (m3/s)"]
    assert len(simulated) == len(observed) == 14610
    assert simulated.mean() == pytest.approx(observed.mean(), rel=0.25)
    assert observed.corr(pd.Series(simulated)) >= 0.6
    assert results["BALANCE_ERROR"] <= 1e-9


def test_bear_spring_rises_after_the_storms_that_raise_the_real_one(data):
    folder = data("bear-spring")
    springs = pd.read_csv(folder / "karst_features.csv").query("Type == 'spring'")
    sinkholes = pd.read_csv(folder / "bear_sinkholes_coords.txt", sep=" ", header=None)
    rain = run("importseries", INPUT=folder / "selected_precipitation_CSV.csv", UNIT="in")
    made = run(
        "modelfromdem",
        DEM=folder / "dem_10m_derived.tif",
        SPRINGS=points("EPSG:26915", springs[["UTME", "UTMN"]].to_numpy(), ID=list(springs["ID"])),
        SINKHOLES=points("EPSG:26915", sinkholes.to_numpy()),
        SPRINGSHED=folder / "Bear_Springshed.geojson",
        PRECIPITATION=rain["OUTPUT"],
        YEARLY_EVAPORATION=sites.BEAR_EVAPORATION_MM,
        OBSERVED=folder / "discharge_2017_2020.csv",
        OBSERVED_AT=sites.BEAR_SPRING,
    )
    results = run("simulate", MODEL=made["MODEL"])
    assert results["BALANCE_ERROR"] <= 1e-9
    simulated = flows_in(results["HYDROGRAPHS"])[f"{sites.BEAR_SPRING} [m3/s]"]
    record = pd.read_csv(folder / "discharge_2017_2020.csv").tail(12_000)
    observed = record["Q [m3/s]"].set_axis(record["date"].map(pd.Timestamp))
    daily = (
        pd.DataFrame({"simulated": simulated, "observed": observed}).resample("D").max().dropna()
    )
    rises = daily / daily.shift(2)
    storms = rises[rises["observed"] > 1.5]
    assert len(simulated) == 2832
    assert len(storms) >= 3
    assert (daily["simulated"].rolling(3).max() > 1.5 * daily["simulated"].shift(3))[
        storms.index
    ].all()

    mapped, overlaps = (layer_in(made["MODEL"], name) for name in ("sinkholes", "overlaps"))
    assert len(mapped) == 84
    assert (mapped["cell"].notna() | (mapped["note"].fillna("") != "")).all()
    assert overlaps["area_m2"][overlaps["cell"].notna()].sum() == pytest.approx(4.629e6, rel=1e-3)
    assert overlaps["area_m2"].sum() == pytest.approx(
        layer_in(made["MODEL"], "subbasins")["area_m2"].sum()
    )
    drained = overlaps["area_m2"][overlaps["sinkhole"].isin(mapped["id"][mapped["cell"].notna()])]
    assert drained.sum() == pytest.approx(mapped["drainage_m2"][mapped["cell"].notna()].sum())


def test_appenzell_has_its_official_outline_once_its_closed_basin_is_kept(data):
    folder, outlet = data("sitter-appenzell"), points("EPSG:2056", [sites.APPENZELL_OUTLET])
    deep = run("detectsinkholes", DEM=folder / "dem.tif", MIN_DEPTH=30)
    for sinkholes, area in ((None, 87.5), (deep.layer("SINKHOLES"), 74.44)):
        result = run(
            "delineatesubbasins", DEM=folder / "dem.tif", OUTLETS=outlet, SINKHOLES=sinkholes
        )
        assert result["SURFACE_AREA_KM2"] == pytest.approx(area, rel=0.02)
    official = unary_union(gpd.read_file(folder / "outline.shp").geometry)
    assert overlap(unary_union(shapes_in(result, "SUBBASINS").geometry), official) >= 0.98


def shapes_in(results, name):
    return gpd.GeoSeries.from_wkt(
        [one.geometry().asWkt() for one in results.layer(name).getFeatures()]
    )


def overlap(one, other):
    return one.intersection(other).area / one.union(other).area


def test_a_spring_alone_on_a_dem_smaller_than_its_surroundings(data, tmp_path):
    rain = tmp_path / "rain.csv"
    pd.DataFrame({"rain [mm]": 5.0}, pd.date_range("2020-01-01", periods=200)).to_csv(rain)
    made = run(
        "modelfromdem",
        DEM=data("plankermira-lidar") / "Nordwandschacht_dem.tif",
        SPRINGS=points("EPSG:32633", [(425380, 5275950)]),
        PRECIPITATION=rain,
        YEARLY_EVAPORATION=0,
    )
    assert flows_in(run("simulate", MODEL=made["MODEL"])["HYDROGRAPHS"]).iloc[-1, 0] > 0


def test_logan_from_tiles(data):
    folder = data("logan")
    result = run(
        "delineatesubbasins", DEM=folder / "output.vrt", OUTLETS=folder / "LoganOutlet.shp"
    )
    assert result["SURFACE_AREA_KM2"] == pytest.approx(554.7, rel=0.01)


def test_the_depressions_of_plankermira(data):
    found = run("detectsinkholes", DEM=data("plankermira-lidar") / "Nordwandschacht_dem.tif")
    depths = found.table("SINKHOLES")["depth_m"]
    assert (len(depths), round(depths.max(), 1)) == (32, 12.1)
    assert found.table("SINKHOLES")["keep"].all()  # bare alpine karst, with no road to dam it


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3560"])
def test_logan_in_degrees_and_in_feet(crs, data, tmp_path):
    folder, warped = data("logan"), tmp_path / "warped.tif"
    gdal.Warp(
        str(warped), str(folder / "output.vrt"), dstSRS=crs, resampleAlg="bilinear", dstNodata=-9999
    )
    result = run("delineatesubbasins", DEM=warped, OUTLETS=folder / "LoganOutlet.shp", Z_UNIT="m")
    assert result["SURFACE_AREA_KM2"] == pytest.approx(554.7, rel=0.02)


def test_the_prairie_pothole_has_its_authors_outline(data):
    folder = data("prairie-pothole-lidar")
    found = shapes_in(run("detectsinkholes", DEM=folder / "dem.tif"), "SINKHOLES")
    with rasterio.open(folder / "sink.tif") as raster:
        is_theirs = raster.read(1) > 0
        is_ours = geometry_mask(
            [found[found.area.idxmax()]], raster.shape, raster.transform, invert=True
        )
    assert (is_ours & is_theirs).sum() / (is_ours | is_theirs).sum() >= 0.95


def test_the_inlets_of_tsanfleuron_join_in_one_branching_network(data):
    folder = data("tsanfleuron")
    inlets, outlet = (
        np.loadtxt(folder / f"{name}_ModeleG.txt", ndmin=2) for name in ("Inlets", "Outlet")
    )
    network = run(
        "conduitnetwork",
        DEM=folder / "DEM.tif",
        SPRINGS=points("EPSG:2056", outlet),
        SINKHOLES=points("EPSG:2056", inlets),
    )
    conduits, lines = network.table("CONDUITS"), shapes_in(network, "CONDUITS")
    assert len(inlets) == 22
    assert all(lines.distance(Point(at)).min() < 0.01 for at in (*inlets, *outlet))
    below = dict(zip(conduits["from_node"], conduits["to_node"]))
    assert set(below.values()) - set(below) == {1}  # only the spring has no way on
    assert len(below) == len(conduits) > conduits["to_node"].nunique()
    assert conduits["is_inferred"].all()
    assert lines.length.sum() < np.hypot(*(inlets - outlet).T).sum()
