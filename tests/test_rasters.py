"""What GDAL's data model allows a DEM to be, and the files that it keeps beside a raster."""

import numpy as np
import pytest
import rasterio
from affine import Affine
from pyproj import CRS
from rasterio.control import GroundControlPoint
from rasterio.env import get_gdal_config

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.dem_file import read_dem
from karst_plugin.core.files.raster_file import write_raster
from karst_plugin.core.messages import InputError

from .builders import NORTH, UTM, WEST, write_dem
from .test_grids import write_netcdf
from .test_safe_writing import files_of_at_most

PLACE = Affine(10, 0, WEST, 0, -10, NORTH)
LEVEL = np.full((5, 5), 1000.0)


def heights(path, crs=""):
    return read_dem(str(path), "auto", Feedback(), crs).grid[1:-1, 1:-1]


@pytest.mark.parametrize(
    ("unit", "metres"),
    [
        ("Meters", 1000), ("m.a.s.l.", 1000), ("unknown", 1000), ("mm", 1), ("millimetre", 1),
        ("centimeters", 10), ("dm", 100), ("foot", 304.8), ("international foot", 304.8),
        ("US survey foot", 304.80061), ("Foot_US", 304.80061),
    ],
)  # fmt: skip
def test_the_unit_of_a_band_is_free_text(unit, metres, tmp_path):
    with rasterio.open(write_dem(tmp_path / "a.tif", LEVEL), "r+") as raster:
        raster.units = [unit]
    assert heights(tmp_path / "a.tif") == pytest.approx(metres, rel=3e-7)


@pytest.mark.parametrize("turn", [0, 90])
def test_a_mask_and_a_scale_are_honoured(turn, tmp_path):
    path = write_dem(tmp_path / "a.tif", LEVEL, transform=PLACE * Affine.rotation(turn))
    with rasterio.open(path, "r+") as raster:
        raster.scales, raster.offsets = [0.1], [50]
        raster.write_mask(np.indices(LEVEL.shape)[0] > 0)
    found = heights(path)
    assert found[np.isfinite(found)].tolist() == pytest.approx([150] * 20)


def test_a_grid_of_points_is_not_moved_by_half_a_cell(tmp_path):
    size = {"width": 5, "height": 5, "count": 1, "dtype": "float32"}
    with rasterio.open(tmp_path / "a.tif", "w", crs=UTM, transform=PLACE, **size) as raster:
        raster.update_tags(AREA_OR_POINT="Point")
        raster.write(LEVEL, 1)
    dem = read_dem(str(tmp_path / "a.tif"), "m", Feedback())
    assert dem.centres(np.array([dem.columns + 1])).tolist() == [[WEST + 5, NORTH - 5]]


def test_a_dem_that_only_control_points_place_is_refused(tmp_path):
    """QGIS draws it in its place, and gives the layer the CRS of the points."""
    points = [GroundControlPoint(y, x, *PLACE * (x, y)) for x in (0, 5) for y in (0, 5)]
    size = {"width": 5, "height": 5, "count": 1, "dtype": "float32"}
    with rasterio.open(tmp_path / "a.tif", "w", crs=UTM, gcps=points, **size) as raster:
        raster.write(LEVEL, 1)
    with pytest.raises(InputError, match="Warp"):
        heights(tmp_path / "a.tif", UTM)


def test_a_file_of_several_rasters_is_no_dem(tmp_path):
    grid = np.ones((3, 2, 2)), "m"
    with pytest.raises(InputError, match="several rasters"):
        heights(write_netcdf(tmp_path / "a.nc", [0.5, 1.5], a=grid, b=grid), UTM)


def test_the_cache_that_qgis_shares_keeps_its_size(tmp_path):
    before = get_gdal_config("GDAL_CACHEMAX")
    heights(write_dem(tmp_path / "a.tif", LEVEL))
    assert get_gdal_config("GDAL_CACHEMAX") == before


@pytest.mark.parametrize("name", ["a.tif", "a.tiff", "a.TIF"])
def test_nothing_of_the_old_raster_describes_the_new_one(name, tmp_path):
    path = write_dem(tmp_path / name, LEVEL)
    for ending in (".aux.xml", ".ovr", ".msk", ".msk.ovr"):
        (tmp_path / f"{name}{ending}").write_text("old")
    write_raster(path, LEVEL[None], PLACE, CRS(UTM), "metre")
    assert [one.name for one in tmp_path.iterdir()] == [name]


def test_a_crs_that_geotiff_cannot_hold_keeps_its_file(tmp_path):
    crs = CRS("+proj=eqearth +lon_0=17 +datum=WGS84")
    write_raster(tmp_path / "a.tif", LEVEL[None], PLACE, crs, "metre")
    with rasterio.open(tmp_path / "a.tif") as raster:
        assert raster.crs and CRS(raster.crs.to_wkt()).equals(crs)


@pytest.mark.parametrize("side", [5, 1000])
@pytest.mark.parametrize("room", [4, 100, 100_000, 260_000])
def test_a_raster_that_is_cut_short_is_not_kept(side, room, tmp_path):
    small_cache = rasterio.Env(GDAL_CACHEMAX=1_000_000)  # so the larger fails before it is closed
    with small_cache, files_of_at_most(room), pytest.raises(InputError, match="no room"):
        write_raster(tmp_path / "a.tif", np.ones((1, side, side)), PLACE, CRS(UTM), "metre")
    assert not list(tmp_path.iterdir())
