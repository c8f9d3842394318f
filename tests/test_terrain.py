import heapq

import numpy as np
import pytest
from affine import Affine
from pyproj import Geod, Transformer
from rasterio.features import rasterize
from shapely.geometry import MultiPoint, MultiPolygon, Point, box

from karst_plugin.core.feedback import Feedback, Watcher
from karst_plugin.core.files import dem_file
from karst_plugin.core.messages import InputError
from karst_plugin.core.terrain import sinkholes
from karst_plugin.core.terrain.delineation import delineate
from karst_plugin.core.terrain.flow import route
from karst_plugin.core.terrain.outlines import outlines_of
from karst_plugin.core.terrain.relief import gradients
from karst_plugin.core.terrain.surface import Routing, conditioned_heights
from karst_plugin.core.vector.shapes import new_layer, outline_of, point_layer

from .builders import NORTH, UTM, WEST, at_cells, dem_of, valley, write_dem

MOUTH = (59, 20)
WHOLE_KM2 = 60 * 41 * 100 / 1e6


def outlets(*cells):
    return point_layer(at_cells(*cells), UTM)


def detect_sinkholes(*arguments):
    return sinkholes.detect_sinkholes(*arguments).outermost


def warned(feedback):
    return "\n".join(map(str, feedback.warnings))


def priority_flood(heights):
    """The textbook fill, as an independent answer."""
    filled = np.full(heights.shape, np.nan)
    edge = np.ones(heights.shape, bool)
    edge[1:-1, 1:-1] = False
    filled[edge] = heights[edge]
    heap = sorted((heights[cell], cell) for cell in zip(*np.nonzero(edge)))
    while heap:
        level, (row, column) = heapq.heappop(heap)
        for r in range(max(row - 1, 0), min(row + 2, heights.shape[0])):
            for c in range(max(column - 1, 0), min(column + 2, heights.shape[1])):
                if np.isnan(filled[r, c]):
                    filled[r, c] = max(level, heights[r, c])
                    heapq.heappush(heap, (filled[r, c], (r, c)))
    return filled


@pytest.mark.parametrize("seed", range(12))
def test_random_dems_fill_as_priority_flood_and_drain_to_the_edge(seed, tmp_path, feedback):
    random = np.random.default_rng(seed)
    heights = random.normal(random.choice([-50, 3000]), 2, random.integers(3, (40, 150)))
    heights = (heights.round() if seed % 2 else heights).astype("float32")
    dem = dem_of(tmp_path, heights)
    flow = route(dem, [], feedback)
    filled = conditioned_heights(dem, None, Routing(), feedback).reshape(dem.rows, -1)[1:-1, 1:-1]
    assert np.array_equal(filled, priority_flood(heights))

    ends = np.flatnonzero(flow.downstream == np.arange(len(flow.downstream)))
    rows, columns = np.divmod(ends, dem.columns)
    assert (np.isin(rows, (1, dem.rows - 2)) | np.isin(columns, (1, dem.columns - 2))).all()
    assert flow.upstream_area_m2[ends].sum() == pytest.approx(100 * heights.size)


@pytest.mark.parametrize("seed", range(8))
def test_random_sinks_and_outlets_give_valid_polygons_that_add_up(seed, tmp_path, feedback):
    random = np.random.default_rng(seed)
    dem = dem_of(tmp_path, valley() + random.normal(0, 1.5, (60, 41)))
    sinks = point_layer(at_cells(*random.integers(0, 41, (6, 2))), UTM)
    result = delineate(dem, outlets(MOUTH, *random.integers(0, 41, (2, 2))), sinks, feedback)
    land = [*result.subbasins.geometry, *result.drainage.geometry]
    areas = [*result.subbasins["area_m2"], *result.drainage["area_m2"]]
    assert all(shape.is_valid for shape in land)
    assert [shape.area for shape in land] == pytest.approx(areas)
    assert outline_of(result.subbasins, result.drainage).area == pytest.approx(sum(areas))
    last = result.reaches[result.reaches["downstream"].isna()]
    assert last["upstream_area_m2"].sum() == pytest.approx(result.surface_area_km2 * 1e6)


def test_a_wide_flat_high_in_float32_drains_through_its_one_gap(tmp_path, feedback):
    heights = np.pad(np.full((50, 50), 3000.0), 1, constant_values=3001)
    heights[-1, 25] = 2999
    flow = route(dem_of(tmp_path, heights), [], feedback)
    assert flow.upstream_area_m2.max() == 52 * 52 * 100


def test_a_valley_gives_its_area_and_its_stream_length_and_slope(tmp_path, feedback):
    result = delineate(
        dem_of(tmp_path, valley()), outlets(MOUTH), None, feedback, Routing(stream_area_km2=0.041)
    )
    (reach,) = result.reaches.itertuples()
    assert result.surface_area_km2 == pytest.approx(WHOLE_KM2)
    assert reach.bed_slope == pytest.approx(0.02, rel=1e-3)
    assert reach.length_m == pytest.approx(500)  # ten rows of 41 cells start the stream
    assert result.subbasins["slope"][0] == pytest.approx(np.hypot(0.1, 0.02), rel=0.03)
    assert result.subbasins["is_cut"].all()
    assert "edge of the DEM" in warned(feedback)


def test_a_sinkholes_land_that_the_edge_cuts_is_named(tmp_path, feedback):
    sinkhole = outlets((30, 20)).assign(id=[7])
    result = delineate(dem_of(tmp_path, valley()), None, sinkhole, feedback)
    assert result.drainage["is_cut"].all()
    assert "The land of sinkhole 7 reaches the edge" in warned(feedback)


def test_a_basin_inside_its_rim_is_not_flagged_as_cut(tmp_path, feedback):
    heights = np.pad(valley(), 2, constant_values=-100)
    result = delineate(dem_of(tmp_path, heights), outlets((55, 22)), None, feedback)
    assert result.surface_area_km2 > WHOLE_KM2 / 2
    assert not result.subbasins["is_cut"].any()
    assert "edge of the DEM" not in warned(feedback)


def test_an_outlet_off_the_channel_snaps_and_reports_it(tmp_path, feedback):
    result = delineate(dem_of(tmp_path, valley()), outlets((59, 21)), None, feedback)
    assert result.outlets["moved_m"][0] == pytest.approx(10)
    assert result.outlets["upstream_area_m2"][0] == pytest.approx(WHOLE_KM2 * 1e6)
    assert result.outlets.geometry[0].coords[0] == tuple(at_cells(MOUTH)[0])
    assert result.surface_area_km2 == pytest.approx(WHOLE_KM2)


def test_a_spring_on_a_small_valley_does_not_jump_to_the_river(tmp_path, feedback):
    row, column = np.mgrid[:60, :61]
    heights = 100 + 0.2 * (60 - row) + np.minimum(np.abs(column - 50), np.abs(column - 57) + 1)
    result = delineate(dem_of(tmp_path, heights), outlets((59, 57)), None, feedback)
    assert result.outlets["moved_m"][0] == 0
    assert result.surface_area_km2 < 0.05
    assert "larger stream" in warned(feedback)


def test_an_outlet_beside_a_confluence_keeps_its_own_branch(tmp_path, feedback):
    row, column = np.mgrid[:60, :41]
    heights = 100 + 0.5 * (60 - row) + np.abs(np.abs(column - 20) - (40 - row).clip(0, 10))
    result = delineate(dem_of(tmp_path, heights), outlets((36, 15)), None, feedback)
    assert result.outlets["moved_m"][0] == pytest.approx(10)
    assert result.subbasins.total_bounds[2] <= WEST + 210  # west of the ridge between the branches
    assert result.surface_area_km2 > 30 * 20 * 100 / 1e6


def test_nested_outlets_split_a_reach_and_two_in_one_cell_count_once(tmp_path, feedback):
    result = delineate(dem_of(tmp_path, valley()), outlets(MOUTH, (29, 20), MOUTH), None, feedback)
    assert list(result.reaches["outlet"]) == ["Outlet 2", "Outlet 1"]
    assert list(result.subbasins["area_m2"]) == [30 * 41 * 100] * 2
    assert "in one cell" in warned(feedback)


def test_an_outlet_in_another_crs_is_reprojected(tmp_path, feedback):
    result = delineate(dem_of(tmp_path, valley()), outlets(MOUTH).to_crs(4326), None, feedback)
    assert result.surface_area_km2 == pytest.approx(WHOLE_KM2)


def bowl():
    """A level plain with a cone 5 m deep and 100 m in radius, and a 5 cm pit."""
    row, column = np.mgrid[:41, :41]
    heights = 100 - np.maximum(5 - 0.5 * np.hypot(row - 20, column - 20), 0)
    heights[3, 3] -= 0.05
    return heights


def test_a_cone_has_its_depth_area_and_volume(tmp_path, feedback):
    (cone,) = detect_sinkholes(dem_of(tmp_path, bowl()), 1, 0, feedback).itertuples()
    assert cone.depth_m == pytest.approx(5)
    assert cone.area_m2 == pytest.approx(np.pi * 100**2, rel=0.04)
    assert cone.volume_m3 == pytest.approx(np.pi * 100**2 * 5 / 3, rel=0.01)
    assert cone.keep
    assert len(detect_sinkholes(dem_of(tmp_path, bowl()), 0.01, 0, feedback)) == 2
    assert detect_sinkholes(dem_of(tmp_path, bowl()), 1, 40_000, feedback).empty


def ten_metre_grids():
    x, y = Transformer.from_crs(4326, 3857, always_xy=True).transform(15, 60)
    east, _, _ = Geod(ellps="WGS84").fwd(15, 60, 90, 10)
    _, north, _ = Geod(ellps="WGS84").fwd(15, 60, 0, 10)
    feet = 10 * 3937 / 1200
    return {
        "degrees": ("EPSG:4326", Affine(east - 15, 0, 15, 0, 60 - north, 60), 1, "auto"),
        "web mercator": ("EPSG:3857", Affine(20, 0, x, 0, -20, y), 1, "auto"),
        "feet": ("EPSG:2246", Affine(feet, 0, 1.6e6, 0, -feet, 2e5), feet / 10, "auto"),
        "heights in feet": (UTM, None, 1 / 0.3048, "ft"),
        "oblong": (UTM, Affine(20, 0, WEST, 0, -5, NORTH), 1, "auto"),
        "south up": (UTM, Affine(10, 0, WEST, 0, 10, NORTH), 1, "auto"),
    }


@pytest.mark.parametrize("grid", ten_metre_grids())
def test_any_map_unit_gives_true_areas_and_volumes(grid, tmp_path, feedback):
    crs, transform, per_metre, z_unit = ten_metre_grids()[grid]
    told, watcher = [], Watcher()
    watcher.show_message = lambda message, _: told.append(str(message))
    dem = dem_of(
        tmp_path, bowl() * per_metre, z_unit, Feedback(watcher), crs=crs, transform=transform
    )
    assert f"are read in {'m' if per_metre == 1 else 'ft'}." in told[-1].replace("us-", "")
    east, north = gradients(dem, np.array([21 * dem.columns + 26, 26 * dem.columns + 21]))
    slopes = [0.025, 0.1] if grid == "oblong" else [0.05, 0.05]
    assert [east[0], abs(north[1])] == pytest.approx(slopes, rel=0.01)
    (cone,) = detect_sinkholes(dem, 1, 0, feedback).itertuples()
    assert cone.depth_m == pytest.approx(5, rel=1e-4)
    assert cone.area_m2 == pytest.approx(np.pi * 100**2, rel=0.04)
    assert cone.volume_m3 == pytest.approx(np.pi * 100**2 * 5 / 3, rel=0.015)


@pytest.mark.parametrize("void", [np.nan, -9999, -3.4e38])
def test_a_void_in_the_channel_is_crossed_and_is_no_sinkhole(void, tmp_path, feedback):
    heights = valley()
    heights[30:33, 19:22] = void
    dem = dem_of(tmp_path, heights, feedback=feedback)
    assert "holes of no data" in warned(feedback)
    assert detect_sinkholes(dem, 0.01, 0, feedback).empty
    assert delineate(dem, outlets(MOUTH), None, feedback).surface_area_km2 == pytest.approx(
        WHOLE_KM2
    )


@pytest.mark.parametrize("shape", ["point", "polygon"])
def test_a_sinkhole_keeps_the_land_above_it(shape, tmp_path, feedback):
    sink = Point(at_cells((19, 20))[0])
    sinks = new_layer([sink if shape == "point" else sink.buffer(4), sink], UTM, id=[7, 9])
    result = delineate(dem_of(tmp_path, valley()), outlets(MOUTH), sinks, feedback)
    assert result.drainage[["sinkhole", "area_m2"]].to_numpy().tolist() == [[7, 20 * 41 * 100]]
    assert result.surface_area_km2 == pytest.approx(WHOLE_KM2 * 2 / 3)


def test_the_separate_parts_of_one_feature_are_separate_sinkholes(tmp_path, feedback):
    (x, y), lower = at_cells((19, 20), (39, 20))
    touching = [box(x - 5, y - 5, x + 5, y + 5), box(x + 5, y + 5, x + 15, y + 15)]
    for shape in (MultiPoint([(x, y), lower]), MultiPolygon([*touching, Point(lower).buffer(4)])):
        result = delineate(
            dem_of(tmp_path, valley()), outlets(MOUTH), new_layer([shape], UTM), feedback
        )
        assert result.drainage["area_m2"].tolist() == [20 * 41 * 100] * 2


def test_a_sinkhole_that_is_not_kept_spills(tmp_path, feedback):
    heights = valley(200, 41)
    heights[150, 20] -= 3  # a pond behind a road, on a stream
    dem = dem_of(tmp_path, heights)
    found = detect_sinkholes(dem, 1, 0, feedback)
    assert list(found["keep"]) == [False]
    assert delineate(dem, outlets((199, 20)), found, feedback).drainage.empty
    assert len(delineate(dem, outlets((199, 20)), found.assign(keep=True), feedback).drainage) == 1


def test_too_many_reaches_are_refused(tmp_path, feedback):
    dem = dem_of(tmp_path, valley(200, 201) + np.random.default_rng(0).normal(0, 1, (200, 201)))
    with pytest.raises(InputError, match="STREAM_AREA"):
        delineate(dem, outlets((199, 100)), None, feedback, Routing(stream_area_km2=1e-5))


@pytest.mark.parametrize("seed", range(10))
def test_any_labels_give_valid_polygons_that_cover_just_their_cells(seed, feedback):
    random = np.random.default_rng(seed)
    grid = np.pad(random.choice(3, (25, 30), p=random.dirichlet([2, 4, 2])), 1).astype("int32")
    transform = Affine(2, 0, 5, 0, random.choice([-3, 3]), 7)
    outlines = outlines_of(grid, transform, 2, feedback)
    assert all(outline.is_valid for outline in outlines)
    assert [outline.area for outline in outlines] == [6 * (grid == one).sum() for one in (1, 2)]
    assert np.array_equal(rasterize(zip(outlines, (1, 2)), grid.shape, transform=transform), grid)


def test_islands_apart_each_drain_to_their_own_shore(tmp_path, feedback):
    heights = np.random.default_rng(0).normal(10, 1, (70, 150))
    heights[:, 70:75] = heights[30:33] = np.nan
    flow = route(dem_of(tmp_path, heights), [], feedback)
    ends = flow.downstream == np.arange(len(flow.downstream))
    assert flow.upstream_area_m2[ends].sum() == 100 * np.isfinite(heights).sum()


def test_an_extent_and_a_cell_size_give_the_means_of_whole_blocks(tmp_path, feedback):
    heights = valley()
    heights[12, 10] = -9999
    path = str(write_dem(tmp_path / "dem.tif", heights))
    dem = dem_file.read_dem(
        path, "m", feedback, "", (WEST + 100, NORTH - 300, WEST + 200, NORTH - 100), 20
    )
    blocks = np.where(heights < 0, np.nan, heights)[10:30, 10:20].reshape(10, 2, 5, 2)
    assert dem.grid[1:-1, 1:-1] == pytest.approx(np.nanmean(blocks, axis=(1, 3)))
    assert dem.centres(np.array([dem.columns + 1])).tolist() == [[WEST + 110, NORTH - 110]]
    with pytest.raises(InputError, match="EXTENT lies off"):
        dem_file.read_dem(path, "m", feedback, "", (0, 0, 9, 9))


def test_a_rotated_dem_gives_the_same_cone(tmp_path, feedback):
    turned = Affine.translation(WEST, NORTH) * Affine.rotation(30) * Affine.scale(10, -10)
    (cone,) = detect_sinkholes(
        dem_of(tmp_path, bowl(), transform=turned), 1, 0, feedback
    ).itertuples()
    assert cone.volume_m3 == pytest.approx(np.pi * 100**2 * 5 / 3, rel=0.03)


def test_a_dem_too_large_for_the_memory_is_refused_with_a_cell_size_that_fits(
    tmp_path, feedback, monkeypatch
):
    (tmp_path / "huge.vrt").write_text(
        f'<VRTDataset rasterXSize="40000" rasterYSize="25000"><SRS>{UTM}</SRS>'
        f"<GeoTransform>{WEST}, 1, 0, {NORTH}, 0, -1</GeoTransform>"
        '<VRTRasterBand dataType="Float32" band="1"/></VRTDataset>'
    )
    monkeypatch.setattr(dem_file, "free_bytes", lambda: 4e9)
    with pytest.raises(
        InputError, match=r"1,000,000,000 cells and needs 24\.0 GB.*CELL_SIZE to 3 m"
    ):
        dem_file.read_dem(str(tmp_path / "huge.vrt"), "m", feedback)
