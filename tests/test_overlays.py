"""The short cuts for large layers give what shapely gives directly."""

import numpy as np
import pytest
from affine import Affine
from scipy.ndimage import gaussian_filter
from shapely.geometry import LineString, Point, box

from karst_plugin.core.terrain.outlines import outlines_of
from karst_plugin.core.vector.overlay import Divider
from karst_plugin.core.vector.shapes import containing, nearest_each, new_layer
from karst_plugin.core.vector.tiles import Tiled

from .builders import NORTH, UTM, WEST


@pytest.mark.parametrize("turn", [0, 17])
def test_tiles_of_a_ragged_polygon_cut_as_the_whole_does(turn, feedback):
    random = np.random.default_rng(turn)
    grid = np.pad(gaussian_filter(random.normal(size=(120, 120)), 3) > 0, 1).astype("int32")
    place = Affine.translation(WEST, NORTH) * Affine.rotation(turn) * Affine.scale(10, -10)
    (ragged,) = outlines_of(grid, place, 1, feedback)
    tiled = Tiled(ragged)
    for column, row, size in zip(
        *random.integers(-9, 130, (2, 60)), random.choice([10, 40, 300], 60)
    ):
        x, y = place * (column, row)
        small = box(x, y, x + size, y + size)
        inside = ragged.intersection(small).area
        assert tiled.shared_with(Tiled(small)).area == pytest.approx(inside, abs=1e-4)
        assert tiled.taken_from(small).area == pytest.approx(small.area - inside, abs=1e-4)


def test_of_polygons_that_overlap_the_first_gets_the_land():
    layer = new_layer([box(2, 0, 4, 10), box(0, 0, 6, 10), box(3, 0, 5, 10)], UTM)
    parts = Divider(layer).split(box(1, 0, 9, 10))
    assert {row: part.area for row, part in parts} == {0: 20, 1: 30, -1: 30}
    assert containing(layer, np.array([(3.5, 5), (4.5, 5), (7, 5)])).tolist() == [0, 1, -1]


def test_the_nearest_of_many_is_that_of_a_full_search():
    random = np.random.default_rng(0)
    lines = new_layer(map(LineString, random.uniform(0, 100, (30, 2, 2))), UTM)
    points = [Point(at) for at in random.uniform(-50, 150, (40, 2))]
    distances = np.array([lines.distance(point) for point in points])
    rows, gaps = nearest_each(lines, points)
    assert rows.tolist() == distances.argmin(axis=1).tolist()
    assert gaps == pytest.approx(distances.min(axis=1))
