"""Land units and the description of basins."""

import math

import numpy as np
import pandas as pd
import pytest
from affine import Affine
from shapely.geometry import Point, box

from karst_plugin.core.layout import lookups
from karst_plugin.core.layout.class_maps import ClassMap
from karst_plugin.core.layout.land_units import Division, land_units
from karst_plugin.core.model.build import build_model
from karst_plugin.core.model.schema import parameters_of
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.terrain.delineation import delineate
from karst_plugin.core.terrain.description import describe_basins, kirpich_time_s
from karst_plugin.core.terrain.surface import Routing, drain_surface
from karst_plugin.core.vector.shapes import new_layer, outline_of, point_layer

from .builders import NORTH, UTM, WEST, at_cells, dem_of, series, valley, write_dem
from .toolbox import RefusedError, flows_in, layer_in, memory_layer, run

OUTLET = point_layer(at_cells((59, 20)), UTM)


def division(cover=None, soil=None, **options):
    return Division(
        cover or ClassMap(),
        lookups.cover_table("nlcd"),
        soil or ClassMap(),
        lookups.soil_table(),
        **options,
    )


def forest_and_crops(folder):
    """NLCD on 30 m cells: forest in the northern 300 m, and crops south of that."""
    codes = np.repeat([[41], [82]], 10, axis=0).repeat(14, axis=1)
    return ClassMap((str(write_dem(folder / "cover.tif", codes, cell=30)), UTM))


def test_units_have_the_areas_and_parameters_of_their_classes(tmp_path, feedback):
    land = new_layer([box(WEST, NORTH - 600, WEST + 400, NORTH)], UTM, id=[7])
    soils = [box(WEST + x0, NORTH - 700, WEST + x1, NORTH) for x0, x1 in ((-9, 100), (100, 500))]
    soil = ClassMap(None, new_layer(soils, UTM, kind=["Sand", "c/d"]).to_crs(4326), "kind")
    units = land_units(
        dem_of(tmp_path, valley()), land, division(forest_and_crops(tmp_path), soil), feedback
    )
    found = units.set_index(["cover", "soil"])[["area_m2", "curve_number"]]
    assert found.T.to_dict("list") == {  # TR-55: woods and row crops in good condition
        ("deciduous forest", "sand"): [30_000, 30],
        ("deciduous forest", "group C/D"): [90_000, 77],
        ("cropland", "sand"): [30_000, 67],
        ("cropland", "group C/D"): [90_000, 89],
    }


@pytest.mark.parametrize("seed", range(4))
def test_random_units_are_valid_and_add_up_to_their_subbasins(seed, tmp_path, feedback):
    random = np.random.default_rng(seed)
    dem = dem_of(tmp_path, valley() + random.normal(0, 1, (60, 41)))
    circles = [Point(WEST + x, NORTH - 300).buffer(random.uniform(40, 99)) for x in (100, 350)]
    land = new_layer(circles, UTM, id=[1, 2])  # the second lies partly off the DEM
    codes = random.choice([41, 81, 82, 255], (20, 20))
    place = {"transform": Affine(23, 0, WEST - 7, 0, -31, NORTH), "nodata": 255}
    cover = ClassMap((str(write_dem(tmp_path / "cover.tif", codes, **place)), UTM))
    units = land_units(dem, land, division(cover, band_m=5), feedback)
    assert units.is_valid.all()
    assert units.area.groupby(units["subbasin"]).sum().tolist() == pytest.approx(land.area.tolist())
    assert outline_of(units).area == pytest.approx(units["area_m2"].sum())


@pytest.mark.parametrize("scheme", ["nlcd", "corine", "worldcover"])
def test_every_built_in_class_gives_valid_parameters(scheme, feedback):
    covers, soils = lookups.cover_table(scheme), lookups.soil_table()
    assert len(covers) == {"nlcd": 20, "corine": 2 * 44, "worldcover": 11}[scheme]
    pairs = np.arange(max(len(covers), len(soils)))
    values = lookups.parameters_for(
        covers.iloc[pairs % len(covers)], soils.iloc[pairs % len(soils)], feedback
    )
    assert not feedback.warnings
    known = {parameter.name: parameter for parameter in parameters_of("subbasins")}
    assert all(known[name].parse(value) is not None for name in values for value in values[name])


def test_leaves_fall_in_the_southern_winter():
    north, south = (lookups.cover_table("nlcd", one).set_index("code") for one in (False, True))
    assert (
        north["leaf_area_index"]["41"].split()[6]
        == south["leaf_area_index"]["41"].split()[0]
        == "5"
    )


def test_equal_units_are_simulated_once_and_give_the_same_flow(tmp_path, feedback):
    dem = dem_of(tmp_path, valley())
    outlets = point_layer(at_cells((59, 20), (44, 20), (29, 20), (14, 20)), UTM)
    surface = delineate(dem, outlets, None, feedback, Routing(stream_area_km2=0.1))
    units = land_units(dem, surface.subbasins, division(forest_and_crops(tmp_path)), feedback)
    weather = {
        "precipitation": series("precipitation", [20] * 5 + [0] * 50),
        "evaporation": series("evaporation", [0.1] * 55),
    }
    layers = {"subbasins": surface.subbasins, "reaches": surface.reaches}
    model = build_model(layers, weather, feedback, land_units=units)
    depths = 1 + 1e-12 * np.arange(len(units))  # so that no two are equal
    shared, apart = (
        simulate(one, feedback).output
        for one in (model, model.with_fields("subbasins", soil_depth_m=depths))
    )
    assert (shared.kinds_of_land, apart.kinds_of_land) == (2, 4)
    assert shared.flows == pytest.approx(apart.flows, rel=1e-8)
    assert shared.accounts.error() < 1e-9


def test_units_from_the_toolbox_enter_a_karst_model(landscape, tmp_path):
    model = landscape / "model.gpkg"
    names = (
        "subbasins",
        "reaches",
        "cells",
        "nodes",
        "conduits",
        "overlaps",
        "sinkholes",
        "swallets",
    )
    layers = {name.upper(): f"{model}|layername={name}" for name in names}
    halves = [
        f"POLYGON((0 {y}, 9e5 {y}, 9e5 {y + 1e5}, 0 {y + 1e5}, 0 {y}))"
        for y in (4_963_000, 5_063_000)
    ]
    options = {
        "SUBBASINS": layers["SUBBASINS"],
        "DEM": landscape / "dem.tif",
        "COVER_POLYGONS": memory_layer("Polygon", UTM, halves, clc=[311, 112]),
        "COVER_FIELD": "clc",
        "SLOPE_BREAKS": "",
    }
    with pytest.raises(RefusedError, match="class 112, 311, which the table 'nlcd' lacks"):
        run("landunits", **options)
    run("landunits", COVER_SCHEME="corine", USED_COVER_TABLE=tmp_path / "covers.csv", **options)
    edited = pd.read_csv(tmp_path / "covers.csv").assign(soil_depth_m=0.4, CN=50, area_m2=1)
    edited.to_csv(tmp_path / "edited.csv", index=False)
    units = run("landunits", COVER_TABLE=tmp_path / "edited.csv", **options)
    assert "area_m2, cn of the tables is no parameter" in units.log
    built = run(
        "buildmodel",
        LAND_UNITS=units.layer("LAND_UNITS"),
        PRECIPITATION=landscape / "rain.csv",
        WEIGHTS=f"{model}|layername=gauge_weights",
        EVAPORATION=run(
            "potentialevaporation", TEMPERATURE=landscape / "temperature.csv", LATITUDE=45.7
        )["OUTPUT"],
        **layers,
    )
    land, pieces = (layer_in(built["MODEL"], name) for name in ("subbasins", "overlaps"))
    assert set(land["soil_depth_m"]) == {0.4}
    assert set(land["impervious_share"]) == {0, 0.35}
    before = layer_in(model, "overlaps").groupby("sinkhole")["area_m2"].sum()
    assert pieces.groupby("sinkhole")["area_m2"].sum().tolist() == pytest.approx(before.tolist())
    results = run("simulate", MODEL=built["MODEL"], STEP=1440)
    assert results["BALANCE_ERROR"] < 1e-9
    assert (flows_in(results["HYDROGRAPHS"]).mean() > 0.05).all()


def test_the_measures_of_a_v_shaped_valley(tmp_path, feedback):
    dem = dem_of(tmp_path, valley())
    surface = drain_surface(dem, OUTLET, None, Routing(stream_area_km2=0.041), feedback)
    limestone = new_layer([box(WEST, NORTH - 150, WEST + 410, NORTH)], UTM)
    found = describe_basins(surface, limestone, 100, 0.5, feedback)
    longest, relief = 200 + 590, 20 + 0.2 * 59
    expected = {
        "area_km2": 0.246,
        "circularity": 4 * math.pi * 410 * 600 / 2020**2,
        "ruggedness_percent": 100 * relief / math.hypot(410, 600),
        "mean_elevation_m": valley().mean(),
        "aspect_deg": 180,
        "mean_slope": (38 * math.hypot(0.1, 0.02) + 0.02) / 39,  # level across the channel itself
        "limestone_share": 0.25,
        "drainage_density_km_km2": 0.5 / 0.246,
        "stream_order": 1,
        "longest_path_m": longest,
        "path_slope": relief / longest,
        "concentration_time_h": longest / 0.5 / 3600,
    }
    assert found.basins.loc[0, list(expected)].to_dict() == pytest.approx(expected, rel=1e-3)
    assert found.hypsometry["elevation_m"][50] == pytest.approx(np.median(valley()), abs=0.1)
    row, column = np.mgrid[:60, :41]
    seconds = 10 * (59 - row + np.abs(column - 20)) / 0.5
    counts = np.bincount((seconds.ravel() // 100).astype(int))
    assert found.travel_times["share"].tolist() == pytest.approx(counts / counts.sum())


def test_uplands_are_more_than_100_feet_above_their_stream(tmp_path, feedback):
    """The sides rise 4 m a cell, so 13 of the 20 cells on each are more than 30.48 m up."""
    row, column = np.mgrid[:60, :41]
    dem = dem_of(tmp_path, 100 + 0.2 * (60 - row) + 4 * np.abs(column - 20))
    surface = drain_surface(dem, OUTLET, None, Routing(stream_area_km2=0.004), feedback)
    found = describe_basins(surface, None, None, None, feedback)
    assert found.basins["upland_share"][0] == pytest.approx(2 * 13 / 41)


def test_a_very_fine_cover_raster_is_sampled(tmp_path, feedback):
    """The forest and the crops, as 28 billion cells."""
    (tmp_path / "fine.vrt").write_text(
        f'<VRTDataset rasterXSize="140000" rasterYSize="200000"><SRS>{UTM}</SRS>'
        f"<GeoTransform>{WEST}, 0.003, 0, {NORTH}, 0, -0.003</GeoTransform>"
        '<VRTRasterBand dataType="Byte" band="1"><SimpleSource>'
        f"<SourceFilename>{forest_and_crops(tmp_path).raster[0]}</SourceFilename>"
        '<SrcRect xOff="0" yOff="0" xSize="14" ySize="20"/>'
        '<DstRect xOff="0" yOff="0" xSize="140000" ySize="200000"/>'
        "</SimpleSource></VRTRasterBand></VRTDataset>"
    )
    land = new_layer([box(WEST, NORTH - 500, WEST + 400, NORTH)], UTM, id=[1])
    cover = ClassMap((str(tmp_path / "fine.vrt"), UTM))
    units = land_units(dem_of(tmp_path, valley()), land, division(cover), feedback)
    assert dict(zip(units["cover"], units.area)) == {"deciduous forest": 120e3, "cropland": 80e3}


def test_two_streams_of_the_first_order_make_one_of_the_second(tmp_path, feedback):
    row, column = np.mgrid[:60, :41]
    heights = 100 + 0.5 * (60 - row) + np.abs(np.abs(column - 20) - (40 - row).clip(0, 10))
    reaches = delineate(
        dem_of(tmp_path, heights), OUTLET, None, feedback, Routing(stream_area_km2=0.03)
    ).reaches
    assert reaches["stream_order"].tolist() == [1, 1, 2]


def test_kirpichs_time_is_that_of_his_form_in_feet():
    assert kirpich_time_s(3048, 30.48) / 60 == pytest.approx(
        0.0078 * 10_000**0.77 * 0.01**-0.385, rel=2e-3
    )
