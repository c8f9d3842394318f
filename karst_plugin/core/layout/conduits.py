"""A first conduit network: a mapped cave, or branches that join the sinks to their springs."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree
from shapely.geometry import LineString, MultiPoint
from shapely.geometry.base import BaseGeometry

from ..constants import DAY, MM
from ..feedback import Feedback
from ..messages import InputError
from ..terrain.dem import Dem
from ..vector.checking import LINES, POINTS, POLYGONS, checked, checked_or_empty
from ..vector.fields import feature_names
from ..vector.overlay import nearest_land
from ..vector.shapes import Layer, new_layer, outline_of, point_layer, points_of
from .branching import Tree
from .cave import Cave, Passage, cave_graph, cave_lines
from .joining import RISE_SHARE, join_up, straight_passage
from .node_sites import (
    CLOSEST_NODES_M,
    WITHOUT_CELL,
    check_levels,
    filling,
    sink_sites,
    site_table,
    spread_out,
    spring_levels,
    with_ground_and_springs,
    xy_of,
)
from .rock import Guides, mesh_between
from .springshed import checked_springshed

MOST_NODES = 5000
SINK_NODES = 40
_NO_GUIDES = Guides()
_DEFAULT_NODES = 20
_LEAST_COVER_M = 5.0
# A conduit is first sized to carry this recharge at this speed.
_DESIGN_RECHARGE_M_S = 10 * MM / DAY
_DESIGN_SPEED_M_S = 1.0
_LEAST_DIAMETER_M = 0.3


@dataclass(frozen=True)
class ConduitNetwork:
    nodes: Layer
    conduits: Layer


def first_diameter_m(drained_m2: np.ndarray) -> np.ndarray:
    section = drained_m2 * _DESIGN_RECHARGE_M_S / _DESIGN_SPEED_M_S
    return np.maximum(np.sqrt(4 * section / np.pi), _LEAST_DIAMETER_M).round(2)


def conduit_network(
    dem: Dem,
    springs: Layer,
    feedback: Feedback,
    *,
    sinkholes: Layer | None = None,
    swallets: Layer | None = None,
    springshed: Layer | None = None,
    cave: Layer | None = None,
    spacing_m: float | None = None,
    sink_nodes: int = SINK_NODES,
    guides: Guides = _NO_GUIDES,
) -> ConduitNetwork:
    """A field `spring` on the sinks or the springshed names the spring that they drain to."""
    crs = dem.metric_crs
    springs = checked(springs, POINTS, crs)
    if springshed is None or springshed.empty:
        springshed = new_layer([], crs)
    else:
        springshed = checked_springshed(springshed, crs, feedback)
    if cave is None:
        cave = new_layer([], crs)
    cave = checked(cave, LINES, crs, empty=True, with_heights=True)
    names = feature_names(springs, "Spring")
    at_springs = site_table(
        points_of(springs), "spring", name=names, level=spring_levels(dem, springs)
    )
    at_sinks = [
        sink_sites(checked_or_empty(layer, POINTS + POLYGONS, crs), names, within)
        for layer, within in ((swallets, springshed.iloc[:0]), (sinkholes, springshed))
    ]
    area = _drained_land(springshed, cave, pd.concat([at_springs, *at_sinks]))
    spacing_m = spacing_m or max(math.sqrt(area.area / _DEFAULT_NODES), CLOSEST_NODES_M)
    lines = cave_lines(cave)
    in_cave = sum(max(line.length / spacing_m, 1) for line, _ in lines)
    on_grid = 0 if lines else springshed.area.sum() / spacing_m**2
    _require_few_nodes(min(sink_nodes, sum(map(len, at_sinks))) + in_cave + on_grid)

    sites, passages = _with_cave(at_springs, cave_graph(lines, spacing_m), spacing_m)
    traced = [sinks[sinks["wanted"] >= 0] for sinks in at_sinks]
    for sinks in (*traced, *at_sinks):  # which is the order of their claims to a node
        room = sink_nodes - int((sites["kind"] == "sink").sum())
        sites = pd.concat([sites, sinks.iloc[spread_out(xy_of(sinks), xy_of(sites), room)]])
    if not passages:
        extra = filling(springshed, xy_of(at_springs), xy_of(sites[len(names) :]), spacing_m)
        sites = pd.concat([sites, site_table(extra, "junction")])
    _require_few_nodes(len(sites) - len(springs))
    sites = with_ground_and_springs(sites.reset_index(drop=True), dem, springshed, names)
    check_levels(sites, dem, feedback)

    mesh = mesh_between(xy_of(sites), xy_of(at_sinks[1]), springshed, guides)
    tree, passages = join_up(sites, passages, mesh, feedback.part(0, 0.7))
    confluences = site_table(tree.xy[len(sites) :], "confluence")
    sites = pd.concat([sites, confluences], ignore_index=True)
    sites = with_ground_and_springs(sites, dem, springshed, names)
    network = _as_layers(sites, passages, tree, area, crs, feedback.part(0.7, 1))
    feedback.info(
        "The network has {nodes} nodes and {length:.1f} km of conduit, {inferred:.0%} of it "
        "inferred. Its levels and diameters are first guesses.",
        nodes=len(sites),
        length=network.conduits["length_m"].sum() / 1000,
        inferred=np.average(network.conduits["is_inferred"], weights=network.conduits["length_m"]),
    )
    return network


def _drained_land(springshed: Layer, cave: Layer, sites: pd.DataFrame) -> BaseGeometry:
    """The springshed, or without one, the land around the features."""
    if not springshed.empty:
        return outline_of(springshed)
    if cave.empty and (sites["kind"] == "spring").all():
        raise InputError(
            "There is nothing to join to the springs. Give sinkholes, swallets, a springshed or "
            "a cave."
        )
    corners = [corner for bounds in cave.bounds.to_numpy() for corner in bounds.reshape(2, 2)]
    hull = MultiPoint([*xy_of(sites), *corners]).convex_hull
    return hull.buffer(max(hull.length / 40, 50.0))


def _require_few_nodes(count: float) -> None:
    if count > MOST_NODES:
        raise InputError(
            "The network would have about {count:,.0f} nodes, and the limit is {most:,}. Raise "
            "NODE_SPACING, lower SINK_NODES, leave out the cave's splays and side passages, or "
            "merge the polygons of the springshed.",
            count=count,
            most=MOST_NODES,
        )


def _with_cave(
    springs: pd.DataFrame, graph: Cave, spacing_m: float
) -> tuple[pd.DataFrame, list[Passage]]:
    """The springs and the cave's nodes. A spring near the cave is joined to it."""
    first = len(springs)
    sites = pd.concat([springs, site_table(graph.nodes, "junction", level=graph.nodes[:, 2])])
    passages = [
        replace(one, start=one.start + first, end=one.end + first) for one in graph.passages
    ]
    if len(graph.nodes):
        for spring, (gap, node) in enumerate(
            zip(*cKDTree(graph.nodes[:, :2]).query(xy_of(springs)))
        ):
            if gap <= spacing_m:
                passages.append(straight_passage(sites, int(node) + first, spring))
    return sites, passages


def _first_levels(sites: pd.DataFrame, tree: Tree) -> np.ndarray:
    """Levels that fall towards the spring and stay under the ground, unless they are mapped."""
    spring_level = sites["level"].to_numpy(float)[tree.spring]
    lowest_ground = tree.gathered(sites["ground"].to_numpy(), np.minimum)
    relief = np.nan_to_num(lowest_ground - spring_level, posinf=0.0).clip(min=0)
    guess = np.minimum(spring_level + RISE_SHARE * relief, sites["ground"] - _LEAST_COVER_M)
    return np.where(sites["level"].isna(), guess, sites["level"]).astype(float)


def _as_layers(
    sites: pd.DataFrame,
    passages: list[Passage],
    tree: Tree,
    land: BaseGeometry,
    crs: object,
    feedback: Feedback,
) -> ConduitNetwork:
    takes_water = ~sites["kind"].isin(WITHOUT_CELL).to_numpy()
    own_area = np.zeros(len(sites))
    parts = nearest_land(xy_of(sites)[takes_water], land, feedback)
    own_area[takes_water] = [part.area for part in parts]
    drained = tree.gathered(own_area, np.add)

    turn = np.argsort(tree.order)
    downhill = [
        one
        if turn[one.start] > turn[one.end]
        else replace(one, start=one.end, end=one.start, line=LineString(one.line.coords[::-1]))
        for one in passages
    ]
    starts, ends = (np.array([getattr(one, end) for one in downhill]) for end in ("start", "end"))
    mapped = np.array([one.diameter_m for one in downhill])
    nodes = point_layer(
        xy_of(sites),
        crs,
        id=np.arange(1, len(sites) + 1),
        kind=sites["kind"],
        name=sites["name"],
        spring=sites["name"].to_numpy()[tree.spring],
        elevation_m=_first_levels(sites, tree),
    )
    conduits = new_layer(
        (one.line for one in downhill),
        crs,
        id=np.arange(1, len(downhill) + 1),
        from_node=starts + 1,
        to_node=ends + 1,
        length_m=[max(one.line.length, 1.0) for one in downhill],
        diameter_m=np.where(np.isnan(mapped), first_diameter_m(drained[starts]), mapped),
        drained_area_m2=drained[starts],
        is_inferred=[one.is_inferred for one in downhill],
    )
    return ConduitNetwork(nodes, conduits)
