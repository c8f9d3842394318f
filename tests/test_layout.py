import numpy as np
import pytest
from shapely.geometry import LineString, Point, box
from shapely.ops import unary_union

from karst_plugin.core.layout.beds import Bed
from karst_plugin.core.layout.cells import groundwater_cells, with_bed, with_wells
from karst_plugin.core.layout.conduits import conduit_network
from karst_plugin.core.layout.features import map_karst_features
from karst_plugin.core.layout.rock import Guides
from karst_plugin.core.messages import InputError
from karst_plugin.core.model.graphs import links_to_a_spring
from karst_plugin.core.vector.shapes import new_layer, outline_of, point_layer

from .builders import NORTH, UTM, WEST, dem_of

SOUTH = NORTH - 4000


def rising_dem(folder):
    """4 km square, rising to the north from 100 m by 2 %."""
    return dem_of(folder, 100 + np.tile(np.arange(79.5, 0, -1)[:, None], 80), cell=50)


@pytest.fixture
def dem(tmp_path):
    return rising_dem(tmp_path)


def places(*xy, **fields):
    return point_layer(np.add(xy, (WEST, SOUTH)), UTM, **fields)


def square(x0, y0, x1, y1):
    return box(WEST + x0, SOUTH + y0, WEST + x1, SOUTH + y1)


def is_joined_up(network):
    ends = (network.conduits[end].to_numpy() - 1 for end in ("from_node", "to_node"))
    springs = np.flatnonzero(network.nodes["kind"] == "spring")
    return np.isfinite(links_to_a_spring(len(network.nodes), *ends, springs)).all()


@pytest.mark.parametrize("seed", range(5))
def test_sinks_join_their_spring_in_a_tree_that_falls_and_widens(seed, dem, feedback):
    sinks = places(*np.random.default_rng(seed).uniform((200, 1000), 3800, (25, 2)))
    spring = places((2000, 30))
    network = conduit_network(dem, spring, feedback, sinkholes=sinks)
    conduits, level = network.conduits, network.nodes.set_index("id")["elevation_m"]
    assert is_joined_up(network)
    assert len(conduits) == len(network.nodes) - 1
    assert conduits["to_node"].duplicated().any()
    assert conduits["is_inferred"].all()
    assert conduits.length.sum() < 0.4 * sinks.distance(spring.geometry[0]).sum()
    assert (level[conduits["from_node"]].to_numpy() >= level[conduits["to_node"]].to_numpy()).all()
    below = conduits["to_node"].map(conduits.set_index("from_node")["diameter_m"])
    assert not (conduits["diameter_m"] > below).any()


def test_a_trace_sends_a_sink_past_the_nearer_spring(dem, feedback):
    springs = places((500, 30), (3500, 30), name=["West", "East"])
    sinks = places((500, 900), (600, 1500), spring=[None, "east"])
    nodes = conduit_network(dem, springs, feedback, sinkholes=sinks).nodes
    assert [nodes["spring"][nodes.distance(at).idxmin()] for at in sinks.geometry] == [
        "West",
        "East",
    ]
    with pytest.raises(InputError, match=r"feature 1 .* names no spring"):
        conduit_network(dem, springs, feedback, sinkholes=sinks.assign(spring=[None, "North"]))


def test_a_mapped_cave_keeps_its_loop_its_heights_and_its_diameters(dem, feedback):
    def passage(*xyz):
        return LineString(np.array(xyz) + np.array((WEST, SOUTH, 0)))

    cave = new_layer(
        [
            passage((2000, 60, 99), (2000, 2060, 119)),
            passage((2000, 560, 104), (2500, 1000, 110), (2000, 1560, 114)),  # a loop
            passage((1500, 1800, 90), (2300, 1800, 90), (2300, 1900, 90)),  # crosses below
        ],
        UTM,
        diameter_m=[2.0, None, 0.7],
    )
    network = conduit_network(dem, places((2000, 30)), feedback, cave=cave, spacing_m=5000)
    mapped = network.conduits[~network.conduits["is_inferred"]]
    assert is_joined_up(network)
    assert len(network.conduits) == len(network.nodes)  # one loop
    assert mapped.length.sum() == pytest.approx(cave.length.sum())
    assert mapped.length[mapped["diameter_m"] == 2].sum() == pytest.approx(2000)
    assert sorted(network.nodes["elevation_m"]) == pytest.approx([90, 90, 99, 100.5, 104, 114, 119])


def test_cells_share_the_springshed_and_keep_to_their_own_spring(dem, feedback):
    springs = places((500, 30), (3500, 30), name=["West", "East"])
    land = new_layer(
        [square(0, 0, 1000, 4000), square(1000, 0, 4000, 4000)], UTM, spring=["West", "East"]
    )
    nodes = conduit_network(dem, springs, feedback, springshed=land).nodes
    cells = groundwater_cells(dem, nodes, land, feedback)
    of_node = nodes.set_index("id").loc[cells["node"]]
    assert cells.area.groupby(of_node["spring"].to_numpy()).sum().to_dict() == pytest.approx(
        {"West": 4e6, "East": 12e6}
    )
    assert outline_of(cells).area == pytest.approx(16e6)
    ground = 100 + 0.02 * (cells.centroid.y - SOUTH)
    assert cells["epikarst_base_height_m"].to_numpy() == pytest.approx(
        ground.to_numpy() - 2 - of_node["elevation_m"].to_numpy(), abs=0.6
    )


def test_features_are_tied_or_listed_and_the_overlaps_add_up(dem, feedback):
    cells = new_layer(
        [square(1000, 0, 2000, 2000), square(2000, 0, 3000, 2000)], UTM, id=[1, 2], node=[1, 2]
    )
    stream = LineString([(WEST, SOUTH + 500), (WEST + 2000, SOUTH + 500)])
    features = map_karst_features(
        cells,
        places((1500, 1000), (2500, 1000), id=[1, 2]),
        feedback,
        subbasins=new_layer(
            [square(0, 0, 2000, 1000)], UTM, id=[5], reach=[3], curve_number=[61.0]
        ),
        reaches=new_layer([stream], UTM, id=[3]),
        sinkholes=places((2500, 1900), (500, 300), (1500, 300), keep=[True, True, False]),
        drainage=new_layer(
            [square(2400, 1800, 2600, 2300), square(400, 200, 600, 400)], UTM, sinkhole=[1, 2]
        ),
        swallets=places((1200, 510), (1500, 490), (2500, 1500)),
        dem=dem,
    )
    areas = features.overlaps.fillna({"cell": 0, "sinkhole": 0}).groupby(
        ["subbasin", "cell", "sinkhole"]
    )
    assert areas["area_m2"].sum().to_dict() == pytest.approx(
        {
            (5, 0, 0): 960_000,
            (5, 0, 2): 40_000,
            (5, 1, 0): 1e6,
            (6, 1, 0): 1e6,
            (7, 0, 1): 60_000,
            (7, 2, 0): 1_960_000,
            (7, 2, 1): 40_000,
        }
    )
    assert features.land["area_m2"].tolist() == pytest.approx([2e6, 1e6, 2.06e6])
    assert features.land["curve_number"].tolist() == [61] * 3
    assert features.land["reach"].isna().tolist() == [False, True, True]
    assert features.sinkholes["note"].tolist() == ["", "outside every groundwater cell", "not kept"]
    swallets = features.swallets
    assert swallets["group_diameter_m"].tolist() == pytest.approx([0.59, 0.59, 0.45], abs=0.005)
    assert swallets["position"][:2].tolist() == pytest.approx([0.6, 0.75])
    assert swallets["offset_m"][1] == pytest.approx(Point(0, 490).distance(Point(0, 1000)))
    assert swallets["note"][2] == "too far from any reach"


def course(dem, feedback, sinks=((500, 3500),), **guides):
    """From the north-west corner to a spring in the south-east."""
    network = conduit_network(
        dem,
        places((3500, 500)),
        feedback,
        sinkholes=places(*sinks),
        sink_nodes=1,
        guides=Guides(**guides),
    )
    return unary_union(network.conduits.geometry)


def test_a_conduit_runs_straight_unless_something_guides_it(dem, feedback):
    assert course(dem, feedback).length == pytest.approx(3000 * 2**0.5, rel=0.04)
    corner = places((500, 3500), (500, 500), (3500, 500)).geometry
    bend = LineString([point.coords[0] for point in corner])
    for guides in (
        {"faults": new_layer([bend], UTM)},
        {"soluble_rock": new_layer([bend.buffer(200)], UTM)},
    ):
        assert bend.buffer(300).contains(course(dem, feedback, **guides))


def test_conduits_favour_the_strike(dem, feedback):
    sinks = places(*np.random.default_rng(0).uniform(300, 3700, (30, 2)))

    def share_along_x(strike):
        lines = conduit_network(
            dem, places((2000, 30)), feedback, sinkholes=sinks, guides=Guides(strike_deg=strike)
        ).conduits
        steps = np.abs(np.vstack([np.diff(line.coords, axis=0) for line in lines.geometry]))
        return steps[:, 0].sum() / steps.sum()

    assert share_along_x(90) > share_along_x(0) + 0.1


def test_a_conduit_follows_a_line_of_sinkholes(dem, feedback):
    shares = np.linspace(0, 0.95, 40)
    xy = np.c_[500 + 3000 * shares, 3500 - 3000 * shares] + 500 * np.sin(np.pi * shares)[:, None]
    assert LineString(np.add(xy, (WEST, SOUTH))).hausdorff_distance(course(dem, feedback, xy)) < 300


def test_a_seed_gives_another_network_and_the_same_one_again(dem, feedback):
    first, again, other = (course(dem, feedback, seed=seed) for seed in (1, 1, 2))
    assert first.equals(again)
    assert first.hausdorff_distance(other) > 200


def test_thousands_of_sinkholes_reduce_to_the_chosen_nodes(dem, feedback):
    sinks = places(*np.random.default_rng(0).uniform(100, 3900, (3000, 2)))
    network = conduit_network(dem, places((2000, 30)), feedback, sinkholes=sinks, sink_nodes=25)
    assert (network.nodes["kind"] == "sink").sum() == 25
    assert len(network.nodes) <= 50
    assert is_joined_up(network)


def test_structure_contours_give_the_aquitard_and_the_curvature(dem, feedback):
    """A dome whose height is 135 m less r^2 / 400 km, so both its curvatures are 0.005 a km."""
    nodes = places(
        (2000, 30),
        (1500, 2000),
        (2500, 2000),
        id=[1, 2, 3],
        kind=["spring", "", ""],
        elevation_m=[100, 110, 136],
    )
    land = new_layer([square(1000, 1500, 3000, 2500)], UTM)
    radii = np.arange(200, 2001, 200)
    rings = [Point(WEST + 2000, SOUTH + 2000).buffer(radius).exterior for radius in radii]
    contours = new_layer(map(LineString, rings), UTM, feet=(135 - radii**2 / 4e5) / 0.3048)
    cells = groundwater_cells(dem, nodes, land, feedback)
    cells = with_bed(cells, Bed(contours, "feet", 0.3048, UTM), 0.0, feedback)
    mean_square = 1000**2 / 3 + 500**2 / 3
    assert cells["aquitard_height_m"].tolist() == pytest.approx(
        [25 - mean_square / 4e5, 0], abs=0.2
    )
    assert cells["curvature"].tolist() == pytest.approx([0.005 * 2**0.5] * 2, rel=0.05)
    wells = places((1100, 2000), (1200, 2000), (0, 0), rate_m3_s=[0.1, 0.2, 0.4])
    assert with_wells(cells, wells)["pumping_m3_s"].tolist() == pytest.approx([0.3, 0])
