"""Deciding which nodes are joined, and so which spring each drains to."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree
from shapely.geometry import LineString

from ..feedback import Feedback
from .branching import Tree, grow_tree
from .cave import Passage
from .node_sites import xy_of
from .rock import Mesh

RISE_SHARE = 0.25  # of the way from the spring up to the lowest ground that a node drains
_LEAST_GRADIENT = 0.001
_TWIN_SPRINGS_M = 200.0  # springs this close are the underflow and overflow of one system


def join_up(
    sites: pd.DataFrame, mapped: list[Passage], mesh: Mesh, feedback: Feedback
) -> tuple[Tree, list[Passage]]:
    """The tree, and the mapped passages with all that it takes to join every site."""
    springs = sites[sites["kind"] == "spring"]
    xy = xy_of(sites)
    wanted = sites["wanted"].to_numpy(int)
    twins = _twin_springs(springs) if (wanted < 0).all() else []
    handicaps = _handicaps(sites, springs.drop([higher for higher, _ in twins]))
    joined = [(passage.start, passage.end) for passage in mapped] + twins
    tree = grow_tree(mesh, sites["ground"].to_numpy(), handicaps, wanted, joined, feedback)

    known = {frozenset(pair) for pair in joined}
    inferred = [
        Passage(node, int(to), LineString(course).simplify(mesh.step_m / 2), is_inferred=True)
        for node, (to, course) in enumerate(zip(tree.parent, tree.courses))
        if to >= 0 and frozenset((node, to)) not in known
    ]
    pairs = [pair for pair in twins if not any({*pair} == {one.start, one.end} for one in mapped)]
    served = {end for pair in joined for end in pair} | set(tree.parent)
    inland = cKDTree(xy[len(springs) :])
    for spring in sorted(set(springs.index) - served):
        feedback.warn(
            "No land drains to '{name}' first, so it only takes the overflow of the nearest "
            "conduit. To give it land, name it in a field 'spring' of the sinks or springshed.",
            name=springs["name"][spring],
        )
        pairs.append((len(springs) + int(inland.query(xy[spring])[1]), spring))
    return tree, mapped + inferred + [straight_passage(sites, *pair) for pair in pairs]


def straight_passage(sites: pd.DataFrame, start: int, end: int) -> Passage:
    return Passage(start, end, LineString(xy_of(sites.iloc[[start, end]])), is_inferred=True)


def _handicaps(sites: pd.DataFrame, springs: pd.DataFrame) -> dict[int, float]:
    """A lower spring drains more land: its lead is the distance that a conduit needs to rise."""
    lowest = springs.loc[springs["level"].idxmin()]
    inland = sites[(sites["kind"] != "spring") & np.isfinite(sites["ground"])]
    distance = np.hypot(inland["x"] - lowest["x"], inland["y"] - lowest["y"]) + 1
    slopes = (inland["ground"] - lowest["level"]) / distance
    gradient = max(RISE_SHARE * np.nan_to_num(slopes.median()), _LEAST_GRADIENT)
    return dict((springs["level"] - lowest["level"]) / gradient)


def _twin_springs(springs: pd.DataFrame) -> list[tuple[int, int]]:
    """Each spring that has a lower one close by, with the lowest of those."""
    rank = springs["level"].rank(method="first").to_numpy()
    close = cKDTree(xy_of(springs)).query_ball_point(xy_of(springs), _TWIN_SPRINGS_M)
    lowest = [min(group, key=rank.__getitem__) for group in close]
    return [(spring, lower) for spring, lower in enumerate(lowest) if lower != spring]
