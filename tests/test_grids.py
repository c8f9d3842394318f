"""Gridded weather, averaged over areas."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import rasterio
from affine import Affine
from scipy.io import netcdf_file
from shapely.geometry import box

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.series_file import read_series
from karst_plugin.core.messages import InputError
from karst_plugin.core.vector.shapes import new_layer

from .builders import NORTH, UTM, WEST
from .toolbox import flows_in, layer_in, memory_layer, run, table_in

CELLS = np.array([[1.0, 2], [3, 4]])


def write_stack(path, bands, names=None, transform=None, crs=UTM):
    transform = transform or Affine(1000, 0, WEST, 0, -1000, NORTH)
    count, rows, columns = bands.shape
    with rasterio.open(
        path, "w", "GTiff", columns, rows, count, crs, transform, "float32", -9999
    ) as raster:
        raster.write(bands.astype("float32"))
        raster.units = ["mm"] * count
        if names is not None:
            raster.descriptions = list(names)
    return path


def write_netcdf(
    path, longitudes, since="hours since 1900-01-01 00:00:0.0", first=1051896, **variables
):
    """Two rows of cells, from 50 to 52 degrees north, and a value a day from 2020-01-01."""
    with netcdf_file(path, "w") as file:
        axes = {
            "time": (first + 24.0 * np.arange(3), since),
            "lat": ([50.5, 51.5], "degrees_north"),
            "lon": (longitudes, "degrees_east"),
        }
        for name, (values, unit) in axes.items():
            file.createDimension(name, len(values))
            axis = file.createVariable(name, "d", (name,))
            axis[:], axis.units = values, unit
        for name, (values, unit) in variables.items():
            grid = file.createVariable(name, "h", tuple(axes))
            grid[:], grid.units = values, unit
            grid.scale_factor, grid.add_offset = (1e-4, 0.0) if unit == "m" else (0.5, 273.15)
    return path


def test_cells_count_by_their_overlap(tmp_path):
    bands = np.array([CELLS, 2 * CELLS, np.where(CELLS == 2, -9999, CELLS)])
    path = write_stack(tmp_path / "rain.tif", bands, ["X2020.01.01", "X2020.01.02", "X2020.01.03"])
    wide, small = (
        box(WEST + 250, NORTH - 1500, WEST + 1250, NORTH),
        box(WEST + 10, NORTH - 20, WEST + 20, NORTH - 10),
    )
    areas = memory_layer("Polygon", UTM, [wide.wkt, small.wkt], code=["wide", "small"])
    mean = (0.75 * 1 + 0.25 * 2 + 0.375 * 3 + 0.125 * 4) / 1.5
    for algorithm, name in (("importseries", "INPUT"), ("arealprecipitation", "PRECIPITATION")):
        found = flows_in(run(algorithm, AREAS=areas, AREA_ID="code", **{name: path})["OUTPUT"])
        assert found.index[0] == pd.Timestamp("2020-01-01")
        assert found["wide [mm]"].tolist() == pytest.approx(
            [mean, 2 * mean, (1.5 * mean - 0.5) / 1.25]
        )
        assert found["small [mm]"].tolist() == pytest.approx([1, 2, 1])


def test_a_grid_says_what_it_lacks(tmp_path, feedback):
    path = write_stack(tmp_path / "rain.tif", np.array([CELLS, CELLS]))
    near, far = (new_layer([box(x, NORTH - 900, x + 900, NORTH)], UTM) for x in (WEST, WEST + 5000))
    for options, message in (
        ({}, "AREAS"),
        ({"areas": near}, "FIRST_DATE"),
        ({"areas": far, "first_date": "2020-01-01"}, "no values over most of Area 1"),
    ):
        with pytest.raises(InputError, match=message):
            read_series(path, "precipitation", feedback, **options)
    found = read_series(
        path, None, feedback, areas=near, first_date="2020-01-01T06:00", band_step=60
    )
    assert (found.start, found.step_s) == (pd.Timestamp("2020-01-01 06:00"), 3600)


def test_a_packed_global_netcdf_across_greenwich(tmp_path, feedback):
    packed = np.zeros((3, 2, 360))
    packed[:, 0, 0], packed[:, 0, -1], packed[:, 1] = 10, 50, 999
    path = write_netcdf(
        tmp_path / "é ra.nc", np.arange(360) + 0.5, tp=(packed, "m"), t2m=(packed, "K")
    )
    areas = new_layer([box(-0.1, 50.4, 0.3, 50.5)], "EPSG:4326")
    rain, warmth = (
        read_series(path, one, feedback, areas=areas) for one in ("precipitation", "temperature")
    )
    assert rain.start == pd.Timestamp("2020-01-01")
    assert rain.values.to_numpy() == pytest.approx(2, rel=1e-3)
    assert warmth.values.to_numpy() == pytest.approx(10, rel=1e-3)


def test_hours_since_the_year_one_are_counted_in_the_julian_calendar(tmp_path, feedback):
    """The NCEP reanalysis has 17067072 for 1948-01-01."""
    rain = (np.ones((3, 2, 2)), "m")
    path = write_netcdf(
        tmp_path / "a.nc", [0.5, 1.5], "hours since 1-1-1 00:00:0.0", 17067072, tp=rain
    )
    areas = new_layer([box(0.2, 50.4, 0.3, 50.5)], "EPSG:4326")
    assert read_series(path, None, feedback, areas=areas).start == pd.Timestamp("1948-01-01")


def test_the_swiss_grid_that_only_its_longitudes_place(data, feedback):
    """Against a count of 50 m points on the file's own Swiss coordinates, which we do not read."""
    folder = data("sitter-appenzell")
    outline, path = gpd.read_file(folder / "outline.shp"), folder / "gridded_precip.nc"
    found = read_series(path, None, feedback, areas=outline)
    with (
        rasterio.open(f'NETCDF:"{path}":E') as x,
        rasterio.open(f'NETCDF:"{path}":N') as y,
        rasterio.open(path) as grid,
    ):
        east, north, cells = x.read().ravel(), y.read().ravel(), grid.read()
    fine = Affine(50, 0, east.min() - 500, 0, -50, north.max() + 500)
    rows, columns = np.nonzero(
        rasterio.features.geometry_mask(
            outline.geometry, (20 * len(north), 20 * len(east)), fine, invert=True
        )
    )
    assert found.start == pd.Timestamp("1962-01-01")
    assert found.values.iloc[:, 0].tolist() == pytest.approx(
        cells[:, rows // 20, columns // 20].mean(axis=1), rel=0.005, abs=0.001
    )


def test_a_model_takes_a_grid_of_rain_for_each_subbasin(landscape, tmp_path):
    with rasterio.open(landscape / "dem.tif") as dem:
        (west, south, east, north), crs = dem.bounds, dem.crs
    halves = Affine((east - west) / 2, 0, west, 0, south - north, north)
    days = pd.date_range("2020-01-01", periods=20).strftime("%Y-%m-%d")
    path = write_stack(tmp_path / "rain.tif", np.tile([[2.0, 6.0]], (20, 1, 1)), days, halves, crs)
    outlets = f"{landscape / 'features.gpkg'}|layername=outlets"
    model = run(
        "modelfromdem",
        DEM=landscape / "dem.tif",
        OUTLETS=outlets,
        PRECIPITATION=path,
        YEARLY_EVAPORATION=500,
    )["MODEL"]
    land = layer_in(model, "subbasins")
    in_east = land.intersection(box((west + east) / 2, south, east, north)).area / land.area
    stored = table_in(model, "precipitation").iloc[0, -len(land) :]
    assert sorted(stored) == pytest.approx(sorted(2 + 4 * in_east), abs=1e-3)
    assert run("simulate", MODEL=model)["BALANCE_ERROR"] <= 1e-9


def times_of(path, **options):
    areas = new_layer([box(0.2, 50.2, 1.8, 51.8)], "EPSG:4326")
    found = read_series(path, "precipitation", Feedback(), areas=areas, **options)
    return [str(one) for one in found.values.index[:2]]


def test_the_zone_and_the_bounds_of_a_time_axis_are_honoured(tmp_path):
    rain = {"tp": (np.ones((3, 2, 2)), "m")}
    path = write_netcdf(
        tmp_path / "a.nc", [0.5, 1.5], "hours since 2020-1-1 0:0:0.0 -6:00", 0, **rain
    )
    with netcdf_file(path, "a") as file:
        file.variables["time"][:] = [1, 2, 3]
    assert times_of(path, utc_offset=0) == ["2020-01-01 07:00:00", "2020-01-01 08:00:00"]
    with netcdf_file(path, "a") as file:
        file.createDimension("ends", 2)
        file.createVariable("spans", "d", ("time", "ends"))[:] = [[0, 1], [1, 2], [2, 3]]
        file.variables["time"].bounds = "spans"
    for stamps in ("start", "end"):
        assert times_of(path, stamps=stamps) == ["2020-01-01 00:00:00", "2020-01-01 01:00:00"]
