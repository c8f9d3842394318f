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
from ..layers import (
    LINES,
    POINTS,
    POLYGONS,
    Layer,
    checked,
    checked_or_empty,
    containing,
    feature_names,
    keywords_in,
    name_of,
    new_layer,
    numbers_in,
    outline_of,
    point_layer,
    points_of,
)
from ..messages import InputError, listed
from ..terrain.dem import Dem
from ..terrain.relief import ground_heights, require_on_dem
from ..terrain.sinkholes import is_kept
from ..tessellation import voronoi_polygons
from .branching import Tree, grow_tree
from .cave import Passage, cave_graph
from .node_sites import MOST_SINK_NODES, filling, spread_out

MOST_NODES = 5000
_DEFAULT_NODES = 20
_TWIN_SPRINGS_M = 200.0  # springs this close are the underflow and overflow of one system
_RISE_SHARE = 0.25  # of the way from the spring up to the lowest ground that a node drains
_LEAST_GRADIENT = 0.001
_LEAST_COVER_M = 5.0
# A conduit is first sized to carry this recharge at this speed.
_DESIGN_RECHARGE_M_S = 10 * MM / DAY
_DESIGN_SPEED_M_S = 1.0
_LEAST_DIAMETER_M = 0.3


@dataclass(frozen=True)
class ConduitNetwork:
    nodes: Layer
    conduits: Layer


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
) -> ConduitNetwork:
    """A field `spring` on the sinks or the springshed names the spring that they drain to."""
    crs = dem.metric_crs
    springs = checked(springs, POINTS, crs)
    springshed = checked_or_empty(springshed, POLYGONS, crs)
    cave = checked_or_empty(cave, LINES, crs)
    names = feature_names(springs, "Spring")
    at_springs = _sites(points_of(springs), "spring", name=names, level=spring_levels(dem, springs))
    at_sinks = [
        _sink_sites(checked_or_empty(layer, POINTS + POLYGONS, crs), names, within)
        for layer, within in ((swallets, springshed.iloc[:0]), (sinkholes, springshed))
    ]
    area = _drained_land(springshed, cave, pd.concat([at_springs, *at_sinks]))
    spacing_m = spacing_m or math.sqrt(area.area / _DEFAULT_NODES)
    _require_few_nodes(area.area / spacing_m**2 + len(cave) + cave.length.sum() / spacing_m)

    sites, passages = _with_cave(at_springs, cave, spacing_m)
    for sinks in at_sinks:
        room = MOST_SINK_NODES - int((sites["kind"] == "sink").sum())
        sites = pd.concat([sites, sinks.iloc[spread_out(_xy(sinks), _xy(sites), room)]])
    if not passages:
        extra = filling(springshed, _xy(at_springs), _xy(sites[len(names) :]), spacing_m)
        sites = pd.concat([sites, _sites(extra, "junction")])
    sites = _completed(sites.reset_index(drop=True), dem, springshed, names)

    tree, passages = _joined_up(sites, passages, feedback)
    network = _as_layers(sites, passages, tree, area, crs)
    feedback.info(
        "The network has {nodes} nodes and {length:.1f} km of conduit, {inferred:.0%} of it "
        "inferred. Its levels and diameters are first guesses.",
        nodes=len(sites),
        length=network.conduits["length_m"].sum() / 1000,
        inferred=np.average(network.conduits["is_inferred"], weights=network.conduits["length_m"]),
    )
    return network


def _sites(xy: np.ndarray, kind: str, **fields: object) -> pd.DataFrame:
    columns = {"kind": kind, "name": None, "level": np.nan, "wanted": -1, **fields}
    return pd.DataFrame({"x": xy[:, 0], "y": xy[:, 1], **columns})


def _xy(sites: pd.DataFrame) -> np.ndarray:
    return sites[["x", "y"]].to_numpy(float)


def spring_levels(dem: Dem, springs: Layer) -> np.ndarray:
    """The field `elevation_m` where it is filled in, and else the DEM."""
    level = numbers_in(springs, "elevation_m")
    level = np.where(np.isnan(level), ground_heights(dem, springs), level)
    require_on_dem(dem, springs, np.isnan(level))
    return level


def _sink_sites(sinks: Layer, spring_names: list[str], within: Layer) -> pd.DataFrame:
    sites = _sites(points_of(sinks), "sink", wanted=_named_springs(sinks, spring_names))
    return sites[is_kept(sinks) & (within.empty | (containing(within, _xy(sites)) >= 0))]


def _named_springs(layer: Layer, spring_names: list[str]) -> np.ndarray:
    """The spring that each feature's field `spring` names, or -1."""
    rows = {"": -1} | {name.lower(): row for row, name in enumerate(spring_names)}
    found = [rows.get(name, rows.get(f"spring {name}")) for name in keywords_in(layer, "spring")]
    if None in found:
        raise InputError(
            "The field 'spring' of feature {features} of '{layer}' names no spring. Rename "
            "the field, leave it empty or use one of: {names}.",
            features=listed(layer.index[[row is None for row in found]]),
            layer=name_of(layer),
            names=listed(spring_names),
        )
    return np.array(found, int)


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
    hull = MultiPoint([*_xy(sites), *corners]).convex_hull
    return hull.buffer(max(hull.length / 40, 50.0))


def _require_few_nodes(count: float) -> None:
    if count > MOST_NODES:
        raise InputError(
            "The network would have about {count:,.0f} nodes, and the limit is {most:,}. Raise "
            "NODE_SPACING, or merge the cave's short lines.",
            count=count,
            most=MOST_NODES,
        )


def _with_cave(
    springs: pd.DataFrame, cave: Layer, spacing_m: float
) -> tuple[pd.DataFrame, list[Passage]]:
    """The springs and the cave's nodes. A spring near the cave is joined to it."""
    graph, first = cave_graph(cave, spacing_m), len(springs)
    sites = pd.concat([springs, _sites(graph.nodes, "junction", level=graph.nodes[:, 2])])
    passages = [
        replace(one, start=one.start + first, end=one.end + first) for one in graph.passages
    ]
    if len(graph.nodes):
        for spring, (gap, node) in enumerate(zip(*cKDTree(graph.nodes[:, :2]).query(_xy(springs)))):
            if gap <= spacing_m:
                passages.append(_straight(sites, int(node) + first, spring))
    return sites, passages


def _completed(sites: pd.DataFrame, dem: Dem, springshed: Layer, names: list[str]) -> pd.DataFrame:
    """With the ground's height, and the spring that the springshed sends each site to."""
    is_spring = sites["kind"] == "spring"
    if is_spring.all():
        raise InputError("Every sink lies at a spring. Give a springshed, or sinks further away.")
    ground = ground_heights(dem, point_layer(_xy(sites), dem.metric_crs))
    of_land = np.append(_named_springs(springshed, names), -1)[containing(springshed, _xy(sites))]
    return sites.assign(
        ground=np.where(is_spring, sites["level"], np.nan_to_num(ground, nan=np.inf)),
        wanted=np.where((sites["wanted"] >= 0) | is_spring, sites["wanted"], of_land),
    )


def _joined_up(
    sites: pd.DataFrame, mapped: list[Passage], feedback: Feedback
) -> tuple[Tree, list[Passage]]:
    """The tree, and the mapped passages with all that it takes to join every site."""
    springs, xy = sites[sites["kind"] == "spring"], _xy(sites)
    wanted = sites["wanted"].to_numpy(int)
    twins = _twin_springs(springs) if (wanted < 0).all() else []
    handicaps = _handicaps(sites, springs.drop([higher for higher, _ in twins]))
    joined = [(passage.start, passage.end) for passage in mapped] + twins
    tree = grow_tree(xy, sites["ground"].to_numpy(), handicaps, wanted, joined, feedback)

    pairs = twins + [(node, int(to)) for node, to in enumerate(tree.parent) if to >= 0]
    served = {end for pair in joined + pairs for end in pair}
    inland = cKDTree(xy[len(springs) :])
    for spring in sorted(set(springs.index) - served):
        feedback.warn(
            "No land drains to '{name}' first, so it only takes the overflow of the nearest "
            "conduit. To give it land, name it in a field 'spring' of the sinks or springshed.",
            name=springs["name"][spring],
        )
        pairs.append((len(springs) + int(inland.query(xy[spring])[1]), spring))
    known = {frozenset((passage.start, passage.end)) for passage in mapped}
    new = {frozenset(pair): pair for pair in pairs if frozenset(pair) not in known}
    return tree, mapped + [_straight(sites, *pair) for pair in new.values()]


def _handicaps(sites: pd.DataFrame, springs: pd.DataFrame) -> dict[int, float]:
    """A lower spring drains more land: its lead is the distance that a conduit needs to rise."""
    lowest = springs.loc[springs["level"].idxmin()]
    inland = sites[(sites["kind"] != "spring") & np.isfinite(sites["ground"])]
    distance = np.hypot(inland["x"] - lowest["x"], inland["y"] - lowest["y"]) + 1
    slopes = (inland["ground"] - lowest["level"]) / distance
    gradient = max(_RISE_SHARE * np.nan_to_num(slopes.median()), _LEAST_GRADIENT)
    return dict((springs["level"] - lowest["level"]) / gradient)


def _twin_springs(springs: pd.DataFrame) -> list[tuple[int, int]]:
    """Each spring that has a lower one close by, with the lowest of those."""
    rank = springs["level"].rank(method="first").to_numpy()
    close = cKDTree(_xy(springs)).query_ball_point(_xy(springs), _TWIN_SPRINGS_M)
    lowest = [min(group, key=rank.__getitem__) for group in close]
    return [(spring, lower) for spring, lower in enumerate(lowest) if lower != spring]


def _straight(sites: pd.DataFrame, start: int, end: int) -> Passage:
    return Passage(start, end, LineString(_xy(sites.iloc[[start, end]])), is_inferred=True)


def _first_levels(sites: pd.DataFrame, tree: Tree) -> np.ndarray:
    """Levels that fall towards the spring and stay under the ground, unless they are mapped."""
    spring_level = sites["level"].to_numpy(float)[tree.spring]
    lowest_ground = tree.gathered(sites["ground"].to_numpy(), np.minimum)
    relief = np.nan_to_num(lowest_ground - spring_level, posinf=0.0).clip(min=0)
    guess = np.minimum(spring_level + _RISE_SHARE * relief, sites["ground"] - _LEAST_COVER_M)
    return np.where(sites["level"].isna(), guess, sites["level"]).astype(float)


def _as_layers(
    sites: pd.DataFrame, passages: list[Passage], tree: Tree, land: BaseGeometry, crs: object
) -> ConduitNetwork:
    takes_water = (sites["kind"] != "spring").to_numpy()
    own_area = np.zeros(len(sites))
    polygons = voronoi_polygons(_xy(sites)[takes_water], np.array(land.bounds))
    own_area[takes_water] = [polygon.intersection(land).area for polygon in polygons]
    drained = tree.gathered(own_area, np.add)

    turn = np.argsort(tree.order)
    downhill = [
        one
        if turn[one.start] > turn[one.end]
        else replace(one, start=one.end, end=one.start, line=LineString(one.line.coords[::-1]))
        for one in passages
    ]
    starts, ends = (np.array([getattr(one, end) for one in downhill]) for end in ("start", "end"))
    section = drained[starts] * _DESIGN_RECHARGE_M_S / _DESIGN_SPEED_M_S
    mapped = np.array([one.diameter_m for one in downhill])
    sized = np.maximum(np.sqrt(4 * section / np.pi), _LEAST_DIAMETER_M).round(2)
    nodes = point_layer(
        _xy(sites),
        crs,
        id=np.arange(1, len(sites) + 1),
        kind=sites["kind"],
        name=sites["name"],
        spring=sites["name"].to_numpy()[tree.spring],
        elevation_m=_first_levels(sites, tree),
    )
    conduits = new_layer(
        (LineString(np.array(one.line.coords)[:, :2]) for one in downhill),
        crs,
        id=np.arange(1, len(downhill) + 1),
        from_node=starts + 1,
        to_node=ends + 1,
        length_m=[max(one.line.length, 1.0) for one in downhill],
        diameter_m=np.where(np.isnan(mapped), sized, mapped),
        drained_area_m2=drained[starts],
        is_inferred=[one.is_inferred for one in downhill],
    )
    return ConduitNetwork(nodes, conduits)
