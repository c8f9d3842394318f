"""New values for many features, from a factor, from polygons and from a raster."""

import numpy as np
import pytest
from shapely.geometry import LineString, Point, box

from karst_plugin.core.messages import InputError
from karst_plugin.core.model.editing import bulk
from karst_plugin.core.model.schema import parameters_of
from karst_plugin.core.vector.sampling import polygon_means, raster_means
from karst_plugin.core.vector.shapes import new_layer

from .builders import NORTH, UTM, WEST, write_dem

# Each lies a quarter in the western 100 m and three quarters east of it, but for the last two.
FEATURES = new_layer(
    [
        box(WEST + 80, NORTH - 50, WEST + 160, NORTH - 10),
        LineString([(WEST + 81, NORTH - 25), (WEST + 157, NORTH - 25)]),
        Point(WEST + 5, NORTH - 5),
        Point(WEST - 500, NORTH),
    ],
    UTM,
)
MEANS = [4.0, 4.0, 1.0, np.nan]


def test_polygons_count_by_their_share_in_any_crs(feedback):
    halves = [box(WEST + x, NORTH - 100, WEST + x + 100, NORTH) for x in (0, 100)]
    geology = new_layer(halves, UTM).to_crs(4326)
    means = polygon_means(FEATURES, geology, np.array([1.0, 5.0]), feedback)
    assert means == pytest.approx(MEANS, rel=1e-4, nan_ok=True)


def test_a_raster_is_averaged_without_its_missing_cells(feedback, tmp_path):
    values = np.repeat([[1.0, 5.0]], 10, axis=1).repeat(10, axis=0)
    values[4] = -9999
    path = write_dem(tmp_path / "values.tif", values, nodata=-9999)
    means = raster_means(FEATURES.to_crs(3035), str(path), UTM, 1, feedback)
    assert means == pytest.approx(MEANS, nan_ok=True)


def parameter(layer, name):
    return next(one for one in parameters_of(layer) if one.name == name)


def test_monthly_values_are_scaled_and_filled_month_by_month(cane_run_model):
    leaves = parameter("subbasins", "leaf_area_index")
    land = cane_run_model.layers["subbasins"].iloc[:2].assign(leaf_area_index="1 2 " * 6)
    assert bulk.scaled(land, leaves, 1.5).changed[1] == {leaves.name: ("1.5 3 " * 6).strip()}
    assert bulk.filled(land, leaves, {0: 2.0, 1: np.nan}).changed == {
        0: {leaves.name: ("2 " * 12).strip()}
    }


def test_reset_measures_what_has_no_default_or_says_that_it_cannot(cane_run_model):
    conduits, nodes = (cane_run_model.layers[name] for name in ("conduits", "nodes"))
    lengths = bulk.reset(conduits, parameter("conduits", "length_m")).changed
    assert [row["length_m"] for row in lengths.values()] == conduits.length.tolist()
    with pytest.raises(InputError, match="elevation_m is measured"):
        bulk.reset(nodes, parameter("nodes", "elevation_m"))
