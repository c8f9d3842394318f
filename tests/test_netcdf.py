"""What the CF conventions and the NetCDF format say, and GDAL leaves to its caller."""

import numpy as np
import pandas as pd
import pytest
from osgeo import gdal
from scipy.io import netcdf_file
from shapely.geometry import box

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.dem_file import read_dem
from karst_plugin.core.files.series_file import read_series
from karst_plugin.core.messages import InputError
from karst_plugin.core.vector.shapes import new_layer

AXES = {
    "time": ([0, 1, 2], "days since 2020-01-01"),
    "lat": ([50.5, 51.5, 52.5, 53.5], "degrees_north"),
    "lon": ([51.5, 52.5, 53.5, 54.5], "degrees_east"),
}


def write(path, steps=(1, 2, 3), kind="f", axes=AXES, version=1, by_record=False, **attributes):
    """Each step has one value in all its cells."""
    with netcdf_file(path, "w", version=version) as file:
        for name, (values, unit) in axes.items():
            file.createDimension(name, None if by_record and name == "time" else len(values))
            axis = file.createVariable(name, "d", (name,))
            axis[:], axis.units = np.array(values, float), unit
        grid = file.createVariable("pr", kind, tuple(axes))
        cells = np.ones([len(values) for values, _ in axes.values()])
        grid[:], grid.units = np.reshape(steps, (-1, 1, 1)) * cells, "mm"
        for name, value in attributes.items():
            setattr(grid, name, value)
    return path


def rain(path, **options):
    areas = new_layer([box(52.2, 52.2, 52.8, 52.8)], "EPSG:4326")
    return read_series(path, "precipitation", Feedback(), areas=areas, **options).first


@pytest.mark.parametrize(
    ("steps", "kind", "attributes"),
    [
        ((1, 777, 3), "h", {"_FillValue": np.int16(-1), "missing_value": np.int16(777)}),
        ((2, 778, 6), "h", {"missing_value": np.int16([777, 778]), "scale_factor": 0.5}),
        ((1, -7.7, 3), "f", {"_FillValue": np.float32("nan"), "missing_value": np.float32(-7.7)}),
        ((1, 700, 3), "f", {"valid_max": np.float32(500)}),
        ((1, -1, 3), "f", {"valid_min": np.float32(0)}),
        ((1, 700, 3), "f", {"valid_range": np.float32([0, 500])}),
        ((1, 999.9, 3), "f", {}),
        ((1, -999.9, 3), "f", {}),
    ],
)
def test_each_mark_of_a_missing_value(steps, kind, attributes, tmp_path):
    found = rain(write(tmp_path / "a.nc", steps, kind, **attributes))
    assert found.tolist() == pytest.approx([1, np.nan, 3], nan_ok=True)


def test_a_given_code_meets_its_value_in_single_precision(tmp_path):
    assert rain(write(tmp_path / "a.nc", (1, 77.7, 3)), missing="77.7").count() == 2


@pytest.mark.parametrize(
    ("unit", "per_hour", "start"),
    [
        ("hours since 2020-01-01 06", 1, "06:00"),
        ("hrs since 2020-01-01T06Z", 1, "06:00"),
        ("hours since 2020-01-01 06:00:00 UTC", 1, "06:00"),
        ("hours since 2020-01-01 06:30:00 5:30", 1, "01:00"),
        ("hours since 2020-01-01 06:30:00 530", 1, "01:00"),
        ("hours since 2020-01-01 06:30:00+0530", 1, "01:00"),
        ("h since 2020-1-1 0:0:0 -6", 1, "06:00"),
        ("mins since 2020-01-01", 60, "00:00"),
        ("secs since 2020-01-01", 3600, "00:00"),
        ("nanoseconds since 2020-01-01", 3600e9, "00:00"),
    ],
)
def test_each_form_of_the_units_of_time(unit, per_hour, start, tmp_path):
    axes = {**AXES, "time": (per_hour * np.arange(3), unit)}
    found = rain(write(tmp_path / "a.nc", axes=axes), utc_offset=0)
    assert list(found.index) == list(pd.date_range(f"2020-01-01 {start}", periods=3, freq="60min"))


@pytest.mark.parametrize(
    "unit", ["days since 2020-13-45", "hours since 2020-1-1 0:0 CET", "months since 2020-1-1"]
)
def test_units_of_time_are_understood_whole_or_refused(unit, tmp_path):
    with pytest.raises(InputError, match="FIRST_DATE"):
        rain(write(tmp_path / "a.nc", axes={**AXES, "time": ([0, 1, 2], unit)}))


def test_a_packed_time_axis_and_days_that_run_from_noon(tmp_path):
    path = write(tmp_path / "a.nc", axes={**AXES, "time": ([0, 10, 20], AXES["time"][1])})
    with netcdf_file(path, "a") as file:
        file.variables["time"].scale_factor, file.variables["time"].add_offset = 0.1, 1.0
    assert rain(path).index[1] == pd.Timestamp("2020-01-03")
    with netcdf_file(write(path), "a") as file:
        file.createDimension("ends", 2)
        file.createVariable("spans", "d", ("time", "ends"))[:] = np.c_[0:3, 1:4] - 0.5
        file.variables["time"].bounds = "spans"
    assert rain(path).index[0] == pd.Timestamp("2019-12-31 12:00")


def test_a_grid_in_a_group(tmp_path):
    file = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(tmp_path / "a.nc"))
    group, double = file.GetRootGroup().CreateGroup("Grid"), gdal.ExtendedDataType.Create(7)
    sides = [group.CreateDimension(name, None, None, len(one[0])) for name, one in AXES.items()]
    variables = {**AXES, "pr": (np.full((3, 4, 4), 2), "mm")}
    for (name, (values, unit)), own in zip(variables.items(), [*zip(sides), sides]):
        array = group.CreateMDArray(name, list(own), double)
        array.SetUnit(unit)
        array.Write(np.array(values, float).tobytes())
    del array, own, sides, group, file
    assert rain(tmp_path / "a.nc").to_dict() == dict.fromkeys(
        pd.date_range("2020-01-01", periods=3), pytest.approx(2)
    )


@pytest.mark.parametrize(
    "axes",
    [
        {name: AXES[name] for name in ("time", "lon", "lat")},
        {**AXES, "lat": (50 + np.cumsum(np.linspace(0.02, 0.1, 100)), "degrees_north")},
        {**AXES, "lat": ([40, 51, 52, 53, 70], "degrees_north")},
    ],
    ids=["swapped", "nearly even", "uneven"],
)
def test_a_grid_that_gdal_would_misplace_is_refused(axes, tmp_path):
    with pytest.raises(InputError, match="evenly"):
        rain(write(tmp_path / "a.nc", axes=axes))


def test_other_spellings_of_degrees_and_longitudes_past_180(tmp_path):
    axes = {**AXES, "lat": (AXES["lat"][0], "degree_N"), "lon": (AXES["lon"][0], "degree_E")}
    assert rain(write(tmp_path / "a.nc", axes=axes)).tolist() == pytest.approx([1, 2, 3])
    path = write(tmp_path / "b.nc", axes={**AXES, "lon": ([275, 276, 277], "degrees_east")})
    areas = new_layer([box(-84.2, 52.2, -84, 52.8)], "EPSG:4326")
    assert read_series(path, None, Feedback(), areas=areas).first.sum() == pytest.approx(6)


@pytest.mark.parametrize("by_record", [False, True])
@pytest.mark.parametrize("version", [1, 2])
def test_a_download_that_broke_off_is_not_read_as_zeros(version, by_record, tmp_path):
    path = write(tmp_path / "a.nc", version=version, by_record=by_record)
    assert rain(path).tolist() == pytest.approx([1, 2, 3])
    path.write_bytes(path.read_bytes()[:-4])
    for read in (rain, lambda path: read_dem(str(path), "m", Feedback(), "EPSG:4326")):
        with pytest.raises(InputError, match="cut short"):
            read(path)


def test_a_name_longer_than_the_file_never_reaches_the_library(tmp_path):
    """It would clear as many bytes as the header claims, which takes seconds and gigabytes."""
    path = write(tmp_path / "a.nc")
    path.write_bytes(path.read_bytes().replace(b"\0\0\0\5units", b"\x10\0\0\5units", 1))
    with pytest.raises(InputError, match="damaged"):
        rain(path)


def test_a_unit_in_latin_1(tmp_path):
    path = write(tmp_path / "a.nc", units="°C".encode("latin-1"), long_name="temperature")
    areas = new_layer([box(52.2, 52.2, 52.8, 52.8)], "EPSG:4326")
    found = read_series(path, "temperature", Feedback(), areas=areas, column="pr")
    assert found.first.tolist() == pytest.approx([1, 2, 3])
