"""The hierarchy of depressions, the first `keep`, inventories, and conditioning."""

import numpy as np
import pytest
import rasterio
from shapely.geometry import LineString, Point, box

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.terrain.conditioning import Cuts
from karst_plugin.core.terrain.delineation import delineate
from karst_plugin.core.terrain.keeping import Surroundings
from karst_plugin.core.terrain.sinkholes import detect_sinkholes
from karst_plugin.core.terrain.surface import Routing
from karst_plugin.core.vector.shapes import new_layer, point_layer

from .builders import NORTH, UTM, WEST, at_cells, dem_of, valley, write_dem
from .landscapes import keep_scores
from .test_terrain import priority_flood
from .toolbox import run

ROW, COLUMN = np.mgrid[:81, :121]


def cone(row, column, depth, slope=0.5):
    return np.maximum(depth - slope * np.hypot(ROW - row, COLUMN - column), 0)


def test_two_cones_in_a_basin_are_nested_with_their_own_measures(tmp_path, feedback):
    is_basin = (np.abs(ROW - 40) <= 20) & (np.abs(COLUMN - 60) <= 40)
    heights = 100 - 3.0 * is_basin - cone(40, 40, 6) - cone(40, 80, 4) - cone(25, 60, 0.6)
    heights[61:, 60] = 99  # the notch that it spills through
    found = detect_sinkholes(dem_of(tmp_path, heights), 1, 0, feedback)
    (outer,) = found.outermost.itertuples()
    assert (outer.depth_m, outer.spill_m, outer.area_m2) == (8, 99, 41 * 81 * 100)
    assert (outer.spill_x, outer.low_x) == tuple(at_cells((0, 60), (0, 40))[:, 0])
    assert (outer.azimuth_deg, outer.elongation) == pytest.approx((90, 81 / 41))
    inner = found.nested.query("nesting == 1").sort_values("depth_m")
    assert inner["depth_m"].tolist() == [4, 6]
    assert set(inner["parent"]) == {outer.id}
    radius = np.array([80, 120])
    assert inner["volume_m3"].tolist() == pytest.approx(np.pi * radius**2 * (4, 6) / 3, rel=0.02)
    assert inner["circularity"].min() > 0.9
    assert found.nested["keep"].tolist() == [False, True, True]
    assert all(outer.geometry.contains(shape) for shape in inner.geometry)


@pytest.mark.parametrize("seed", range(6))
def test_any_hierarchy_holds_the_water_of_the_filled_dem(seed, tmp_path, feedback):
    heights = np.random.default_rng(seed).normal(100, 2, (30, 30)).astype("float32")
    heights = heights.round() if seed % 2 else heights
    found = detect_sinkholes(dem_of(tmp_path, heights), 0, 0, feedback)
    water = priority_flood(heights) - heights
    assert found.outermost["volume_m3"].sum() == pytest.approx(100 * water.sum(), rel=1e-4)
    assert found.outermost.area.sum() == 100 * (water > 0).sum()
    nested = found.nested.set_index("id")
    assert nested.is_valid.all()
    assert nested.area.tolist() == pytest.approx(nested["area_m2"].tolist())
    for _, inner in nested.dropna(subset=["parent"]).iterrows():
        assert nested.geometry[inner["parent"]].covers(inner.geometry)


def test_a_hollows_drainage_is_the_land_that_delineation_gives_it(tmp_path, feedback):
    heights = valley(81, 121) - cone(20, 30, 14, 3) - cone(50, 90, 14, 3)
    dem = dem_of(tmp_path, heights)
    found = detect_sinkholes(dem, 1, 0, feedback).outermost
    drained = delineate(dem, None, found.assign(keep=True), feedback).drainage
    assert found["drainage_m2"].tolist() == drained["area_m2"].tolist()


@pytest.mark.parametrize("with_roads", [False, True])
def test_the_first_keep_tells_sinkholes_from_dammed_valleys(with_roads, tmp_path):
    precision, recall, others = keep_scores(range(8), tmp_path, with_roads)
    assert others > 0.2  # so that keeping everything would fail
    assert min(precision, recall) >= 0.9


def line(*cells):
    return new_layer([LineString(at_cells(*cells))], UTM)


@pytest.mark.parametrize(
    ("known", "keep", "reason"),
    [
        ({}, True, "a closed bowl"),
        ({"lakes": new_layer([Point(at_cells((40, 60))[0]).buffer(70)], UTM)}, False, "lake"),
        ({"streams": line((0, 60), (80, 60))}, False, "runs through"),
        ({"streams": line((40, 60), (0, 60))}, True, "ends in it"),
    ],
)
def test_what_is_mapped_decides(known, keep, reason, tmp_path, feedback):
    dem = dem_of(tmp_path, 100 - 0.05 * ROW - cone(40, 60, 5))
    (hollow,) = detect_sinkholes(dem, 1, 0, feedback, Surroundings(**known)).outermost.itertuples()
    assert hollow.keep == keep
    assert reason in hollow.reason


def test_an_inventory_snaps_to_depressions_or_stays(tmp_path, feedback):
    dem = dem_of(tmp_path, 100 - 0.05 * ROW - cone(40, 60, 5, 1) - cone(40, 100, 5, 1))
    mapped = point_layer(at_cells((40, 66), (10, 10)), UTM, name=["Near", "Far"])
    found = detect_sinkholes(dem, 1, 0, feedback, inventory=mapped)
    assert [point.coords[0] for point in found.inventory.geometry] == [
        *map(tuple, at_cells((40, 60), (10, 10)))
    ]
    assert found.inventory["moved_m"].tolist() == [60, 0]
    named = found.outermost.set_index("id").loc[found.inventory["sinkhole"]]
    assert named["name"].tolist() == ["Near", "Far"]
    assert named["keep"].all()
    drained = [
        delineate(dem, None, sinks, feedback, Routing(sinkhole_snap_m=snap)).drainage["area_m2"][0]
        for sinks, snap in ((named, None), (mapped, None), (mapped, 0))
    ]
    assert drained[0] == drained[1] > 5 * drained[2]


def test_an_inventory_may_run_off_the_dem_and_keeps_its_traces(tmp_path, feedback):
    dem = dem_of(tmp_path, 100 - 0.05 * ROW - cone(40, 60, 5, 1))
    places = at_cells((40, 60), (500, 0), (5, 5), (5, 5))
    mapped = point_layer(places, UTM, spring=["a", "b", "c", "d"], capacity_m3_s=[1, 2, 3, 4])
    found = detect_sinkholes(dem, 1, 0, feedback, inventory=mapped)
    assert found.outermost[["spring", "capacity_m3_s"]].to_numpy().tolist() == [["a", 1], ["c", 3]]
    assert found.inventory["sinkhole"].tolist() == [1, 2, 2]
    assert "Feature 1 of 'input' lies off the DEM" in str(feedback.warnings[0])


def test_a_point_beside_a_pond_on_a_stream_does_not_take_the_valley(tmp_path, feedback):
    heights = valley(200, 41)
    heights[150, 20] -= 3
    beside = point_layer(at_cells((150, 22)), UTM)
    assert delineate(dem_of(tmp_path, heights), None, beside, feedback).drainage.area.sum() < 1e4
    assert "drains 0.6" in str(feedback.warnings[0])


def behind_a_road():
    """Two valleys. A road dams the western one, whose pond would spill into the eastern.

    There is also a true sinkhole on the eastern side, and a pit of 5 cm.
    """
    heights = 100 - 0.1 * ROW + 0.1 * np.minimum(np.abs(COLUMN - 30), np.abs(COLUMN - 70) + 5)
    heights[49:51, :66] = np.maximum(heights[49:51, :66], 98)
    heights[5, 10] = heights[6, 11] - 0.05
    return heights - cone(20, 105, 5, 1)


def west_km2(dem, sinkholes=None, **cuts):
    outlet = point_layer(at_cells((80, 30)), UTM)
    return delineate(
        dem, outlet, sinkholes, Feedback(), Routing(cuts=Cuts(**cuts))
    ).surface_area_km2


def test_a_sink_is_kept_a_pit_filled_and_a_pond_behind_a_road_breached(tmp_path, feedback):
    dem = dem_of(tmp_path, behind_a_road())
    before = dem.heights.copy()
    found = detect_sinkholes(dem, 0.01, 0, feedback).outermost.sort_values("depth_m")
    assert found[["keep", "breach"]].to_numpy().tolist() == [
        [False, False],
        [False, True],
        [True, False],
    ]
    whole = 81 * 53 * 100 / 1e6
    assert west_km2(dem) < 0.5 * whole
    assert west_km2(dem, found) == pytest.approx(whole, rel=0.05)
    assert west_km2(dem, culverts=line((52, 31), (47, 29))) == pytest.approx(whole, rel=0.05)
    assert west_km2(dem, streams=line((80, 30), (0, 30))) == pytest.approx(whole, rel=0.05)
    assert np.array_equal(dem.heights, before, equal_nan=True)


def test_the_conditioned_dem_has_no_hollow_but_the_kept_one(tmp_path):
    heights = behind_a_road().astype("float32")
    dem = write_dem(tmp_path / "dem.tif", heights)
    found = run("detectsinkholes", DEM=dem)
    conditioned = run("conditiondem", DEM=dem, SINKHOLES=found.layer("SINKHOLES"))["OUTPUT"]
    left = run("detectsinkholes", DEM=conditioned, MIN_DEPTH=0).table("SINKHOLES")
    assert left[["low_x", "low_y"]].to_numpy().tolist() == at_cells((20, 105)).tolist()
    with rasterio.open(conditioned) as raster:
        change = raster.read(1) - heights
    assert change[5, 10] == pytest.approx(0.05, abs=1e-4)
    assert change[49, 30] < -2
    assert (change != 0).sum() < 10


def test_swallets_are_proposed_at_a_kept_hollow_and_at_the_limestone(tmp_path, feedback):
    dem = dem_of(tmp_path, valley(200, 41))
    sink = new_layer([Point(at_cells((150, 20))[0]).buffer(25)], UTM, id=[4])
    limestone = new_layer([box(WEST, NORTH - 2000, WEST + 410, NORTH - 1000)], UTM)
    outlet = point_layer(at_cells((199, 20)), UTM)
    proposed = delineate(dem, outlet, sink, feedback, limestone=limestone).swallets
    assert [point.coords[0] for point in proposed.geometry] == [
        *map(tuple, at_cells((147, 20), (100, 20)))
    ]
    assert proposed["sinkhole"].fillna(0).tolist() == [4, 0]
