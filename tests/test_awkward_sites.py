"""Ordinary input that is awkward for the terrain and the layout of the aquifer."""

import numpy as np
import pandas as pd
import pytest
from affine import Affine
from pyproj import Geod
from shapely.geometry import LineString, MultiLineString, Polygon

from karst_plugin.core.layout.cells import groundwater_cells
from karst_plugin.core.layout.conduits import conduit_network
from karst_plugin.core.layout.features import map_karst_features
from karst_plugin.core.layout.first_springshed import guess_springshed
from karst_plugin.core.layout.land_units import land_units
from karst_plugin.core.messages import InputError
from karst_plugin.core.terrain.delineation import delineate
from karst_plugin.core.vector.fields import distinct
from karst_plugin.core.vector.projections import metric_crs
from karst_plugin.core.vector.shapes import new_layer, point_layer

from .builders import UTM, WEST, dem_of, valley, write_dem
from .test_land_units import division
from .test_layout import SOUTH, is_joined_up, places, rising_dem, square
from .test_terrain import MOUTH, outlets, warned
from .toolbox import points, run, table_in

SPRING = places((2000, 30))
NODES = places(
    (2000, 30), (1500, 2000), (2500, 2000),
    id=[1, 2, 3], kind=["spring", "", ""], elevation_m=[100, 110, 110],
)  # fmt: skip
LAND = new_layer([square(1000, 1000, 3000, 3000)], UTM, id=[1], node=[2], reach=[1])


@pytest.fixture
def dem(tmp_path):
    return rising_dem(tmp_path)


def passages(*lines, **fields):
    shift = np.array((WEST, SOUTH, 0))
    return new_layer((LineString(one + shift[: len(one[0])]) for one in lines), UTM, **fields)


def test_a_dem_in_degrees_may_pass_the_antimeridian(tmp_path):
    grid = Affine(1e-4, 0, 179.998, 0, -1e-4, -17)
    longitude, latitude = grid * (20.5, 59.5)
    rain = tmp_path / "rain.csv"
    pd.DataFrame({"rain [mm]": 5.0}, pd.date_range("2020-01-01", periods=9)).to_csv(rain)
    made = run(
        "modelfromdem",
        DEM=write_dem(tmp_path / "dem.tif", valley(), crs="EPSG:4326", transform=grid),
        OUTLETS=points("EPSG:4326", [(longitude - 360, latitude)]),
        PRECIPITATION=rain,
        YEARLY_EVAPORATION=500,
    )
    corners = grid * np.array([(0, 0, 41, 41), (0, 60, 60, 0)])
    area = Geod(ellps="WGS84").polygon_area_perimeter(*corners)[0]
    assert table_in(made["MODEL"], "subbasins")["area_m2"].sum() == pytest.approx(area, rel=3e-3)


def test_features_on_both_sides_of_the_antimeridian_get_its_utm_zone():
    assert metric_crs(point_layer([(179.8, -17), (-179.9, -17)], 4326)).to_epsg() == 32760


def test_a_grid_that_is_askew_on_the_ground_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"distorts shapes.*UTM zone 47N"):
        dem_of(tmp_path, valley(), crs="ESRI:54008", transform=Affine(10, 0, 9e6, 0, -10, 4e6))


def test_a_local_grid_takes_only_layers_of_its_own(tmp_path, feedback):
    local = dem_of(tmp_path, valley(), crs='LOCAL_CS["site",UNIT["metre",1]]')
    with pytest.raises(InputError, match="tied to the Earth"):
        delineate(local, outlets(MOUTH), None, feedback)
    own = outlets(MOUTH).set_crs(local.crs, allow_override=True)
    land = delineate(local, own, None, feedback).subbasins
    assert land_units(local, land, division(), feedback)["area_m2"].sum() == pytest.approx(246e3)


def test_an_outlet_on_level_ground_is_named_and_one_on_a_lone_cell_refused(tmp_path, feedback):
    heights = np.zeros((60, 41))
    delineate(dem_of(tmp_path, heights), outlets(MOUTH), None, feedback)
    assert "Almost no land drains to Outlet 1" in warned(feedback)
    heights[40:], heights[MOUTH] = np.nan, 0
    with pytest.raises(InputError, match="lone cell"):
        delineate(dem_of(tmp_path, heights), outlets(MOUTH), None, feedback)


@pytest.mark.parametrize(("cell", "is_doubted"), [((5, 3), True), (MOUTH, False)])
def test_a_guessed_springshed_that_rests_on_no_relief_is_doubted(
    cell, is_doubted, tmp_path, feedback
):
    guess_springshed(dem_of(tmp_path, valley()), outlets(cell), None, polygons(), feedback)
    assert ("far too small" in warned(feedback)) == is_doubted


def test_a_dem_of_one_row_has_land_units(tmp_path, feedback):
    strip = dem_of(tmp_path, np.arange(40.0)[None])
    land = delineate(strip, outlets((0, 0)), None, feedback).subbasins
    assert land_units(strip, land, division(), feedback)["area_m2"].sum() == pytest.approx(4000)


@pytest.mark.parametrize(
    ("names", "expected"),
    [(["West", "East"], {"West": 8e6, "East": 8e6}), (["elsewhere", "East"], {"East": 8e6})],
)
def test_land_in_two_springsheds_counts_once(names, expected, dem, feedback):
    springs = places((500, 30), (3500, 30), name=["West", "East"])
    raised = Polygon([(*at, 7) for at in square(0, 0, 4000, 4000).exterior.coords])
    land = new_layer([square(0, 0, 2000, 4000), raised], UTM, spring=names)
    nodes = conduit_network(dem, springs, feedback, springshed=land).nodes
    cells = groundwater_cells(dem, nodes, land, feedback)
    spring = nodes.set_index("id")["spring"][cells["node"]].to_numpy()
    assert cells.area.groupby(spring).sum().to_dict() == pytest.approx(expected)
    assert not cells.has_z.any()
    assert "overlap" in warned(feedback)


@pytest.mark.parametrize("diameters", [[2.0], [1.0, 2.0]], ids=["even", "each its own"])
def test_a_survey_of_short_legs_keeps_its_length(diameters, dem, feedback):
    """With a leg of no length, and each leg shot both ways."""
    stations = [(2000, 40 + 0.8 * step, 99) for step in range(101)]
    legs = [*zip(stations, stations[1:]), *zip(stations[1:], stations)]
    cave = passages(*legs, stations[:1] * 2, diameter_m=np.resize(diameters, 201))
    network = conduit_network(dem, SPRING, feedback, cave=cave, spacing_m=50)
    surveyed = network.conduits[~network.conduits["is_inferred"]]
    assert is_joined_up(network)
    assert len(network.conduits) == len(network.nodes) - 1
    if len(diameters) == 1:
        assert surveyed["length_m"].tolist() == pytest.approx([40, 40])
    assert surveyed["length_m"].sum() == pytest.approx(80, abs=5)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"cave": passages([(2000, 40, 0), (2000, 900, -20)])}, "Z values must be elevations"),
        ({"cave": passages([(2000, 40, 330), (2000, 900, 340)])}, "Z values must be elevations"),
        ({"springs": SPRING.assign(elevation_m=330.0), "springshed": LAND}, "Spring 1 is more"),
        ({"sinkholes": places((2000, 900), (9000, 900))}, "1 nodes lie off the DEM"),
    ],
)
def test_levels_that_the_dem_contradicts_are_named(given, message, dem, feedback):
    conduit_network(dem, feedback=feedback, **{"springs": SPRING, **given})
    assert message in warned(feedback)


def polygons(*shapes, **fields):
    return new_layer(shapes, UTM, **fields)


SPLAYS = MultiLineString([[(WEST + n, SOUTH), (WEST + n, SOUTH + 9)] for n in range(5001)])
NETWORK_FAULTS = {
    "Feature 0 .* no geometry": {"springshed": polygons(square(9, 9, 9, 99))},
    "next to no land": {"springshed": polygons(square(15, 45, 15.1, 45.1))},
    "lies off the DEM": {"springshed": polygons(square(9000, 0, 9900, 900))},
    "drains elsewhere": {"springshed": LAND.assign(spring="elsewhere")},
    "about 1,000,000 nodes": {"springshed": LAND, "spacing_m": 2},
    "about 5,001 nodes": {"cave": polygons(SPLAYS)},
    "no length": {"cave": passages([(9, 9), (9, 9)])},
    "diameter_m of 0": {"cave": passages([(9, 9), (9, 99)], diameter_m=[0])},
    "far too large": {"cave": passages([(9, 9), (9, 99)], diameter_m=[np.inf])},
}


@pytest.mark.parametrize("message", NETWORK_FAULTS)
def test_a_fault_in_what_guides_the_network_is_named(message, dem, feedback):
    with pytest.raises(InputError, match=message):
        conduit_network(dem, SPRING, feedback, **NETWORK_FAULTS[message])


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"id": [1, None, 3]}, "Feature 1 .* empty or repeated id"),
        ({"id": [1, 2, 2]}, "Feature 1, 2 .* empty or repeated id"),
        ({"id": [1, 2, 2.5]}, "Feature 2 .* whole number"),
        ({"elevation_m": [100, None, 110]}, "Feature 1 .* no elevation_m"),
    ],
)
def test_a_faulty_node_is_named(fields, message, dem, feedback):
    with pytest.raises(InputError, match=message):
        groundwater_cells(dem, NODES.assign(**fields), LAND, feedback)


def test_land_that_would_count_twice_or_feed_no_node_is_refused(dem, feedback):
    twice = pd.concat([LAND, LAND.assign(id=2)], ignore_index=True)
    for work in (
        lambda: map_karst_features(twice, NODES, feedback),
        lambda: map_karst_features(LAND, NODES, feedback, subbasins=twice),
        lambda: land_units(dem, twice, division(), feedback),
    ):
        with pytest.raises(InputError, match="100% of their land would count twice"):
            work()
    with pytest.raises(InputError, match="not among the NODES"):
        map_karst_features(LAND.assign(node=9), NODES, feedback)


def test_repeated_names_are_numbered():
    assert distinct(["a", "a 2", "a", "A", "a"]) == ["a", "a 2", "a 3", "A 4", "a 5"]
