"""The nodes of conduits that were drawn, moved, split or deleted."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree
from shapely.geometry import Point
from shapely.ops import substring

from ...aquifer.parameters import CELL
from ...vector.fields import as_text, numbers_in
from ...vector.shapes import Layer, nearest
from ..schema import RECORD
from .draft import Draft, digest, record_in, record_text

# An end that is drawn by eye counts as on a node or a conduit within this share of the line.
_SNAP_SHARE = 0.05
_COINCIDENT_M = 1.0
_ENDS = ("from_node", "to_node")


def join_conduits(draft: Draft) -> None:
    redrawn = draft.redrawn("conduits")
    if redrawn.empty or draft.located("nodes").empty:
        return
    nodes, loose = _nodes_at_ends(draft, redrawn)
    for (fid, conduit), ends in zip(redrawn.iterrows(), nodes.reshape(-1, 2)):
        record = record_in(conduit[RECORD])
        line = conduit.geometry
        links = {link: node for link, node in zip(_ENDS, ends) if node is not None}
        if "shape" not in record and any(
            pd.notna(conduit[link]) and conduit[link] != node for link, node in links.items()
        ):
            draft.set("conduits", fid, **links, length_m=line.length)  # it was merged from others
            conduit = draft["conduits"].loc[fid]
        is_split = record.get("shape") and (redrawn[RECORD] == conduit[RECORD]).sum() > 1
        if is_split and draft.is_own("conduits", conduit, "length_m"):
            surveyed = numbers_in(redrawn.loc[[fid]], "length_m")[0]
            draft.set("conduits", fid, length_m=surveyed * line.length / record["length_m"])
        draft.settle("conduits", conduit, **links, length_m=line.length)
    for node, tolerance_m in loose.items():
        _tap(draft, node, tolerance_m)


def drop_lone_nodes(draft: Draft) -> None:
    """A node that has lost its last conduit goes, and its cells drain to the nearest other."""
    nodes = draft.located("nodes")
    conduits = draft["conduits"]
    ids = numbers_in(nodes, "id")
    is_joined = np.isin(ids, [numbers_in(conduits, end) for end in ("from_node", "to_node")])
    is_spring = np.isin(ids, numbers_in(draft["springs"], "node"))
    lone, others = nodes[~is_joined & ~is_spring], nodes[is_joined & ~is_spring]
    if lone.empty or others.empty:
        return
    cells = draft["cells"]
    for fid, node_id, level in zip(lone.index, lone["id"], numbers_in(lone, "elevation_m")):
        row = nearest(others, lone.geometry[fid])[0]
        drop = level - numbers_in(others, "elevation_m")[row]
        for cell in cells.index[numbers_in(cells, "node") == node_id]:
            heights = _heights_above(cells.loc[[cell]], drop)
            draft.set("cells", cell, node=others["id"].iloc[row], **heights)
            draft.remark(
                "cells",
                cell,
                "No conduit is left at its node, so it drains to the nearest, node {node}.",
                node=as_text(others["id"].iloc[row]),
            )
    draft.delete("nodes", lone.index)


def _heights_above(cell: Layer, drop: float) -> dict[str, float]:
    """The cell's beds, at the same elevations, above a node that is lower by `drop`."""
    top, aquitard = (
        numbers_in(cell, field)[0] for field in ("epikarst_base_height_m", "aquitard_height_m")
    )
    return {
        "epikarst_base_height_m": max(top + drop, CELL["epikarst_base_height_m"].low),
        "aquitard_height_m": aquitard and max(aquitard + drop, 0.0),
    }


def _nodes_at_ends(draft: Draft, conduits: Layer) -> tuple[np.ndarray, dict[int, float]]:
    """The node at each end, or None if the user's own stands; and the new nodes' tolerances.

    Ends that coincide get one node.
    """
    xy = np.array([line.coords[end][:2] for line in conduits.geometry for end in (0, -1)])
    tolerances = _SNAP_SHARE * conduits.length.to_numpy().repeat(2)
    is_own = [
        draft.is_own("conduits", one, link) for _, one in conduits.iterrows() for link in _ENDS
    ]
    found, loose = np.full(len(xy), None), {}
    for end, together in enumerate(cKDTree(xy).query_ball_point(xy, _COINCIDENT_M)):
        if found[end] is None:
            nodes = draft.located("nodes")
            tolerance_m = tolerances[together].min()
            row, gap = nearest(nodes, Point(xy[end]))
            if gap <= tolerance_m:
                found[together] = nodes["id"].iloc[row]
            elif not is_own[end]:
                level = nodes["elevation_m"].iloc[row]
                node = draft.add(
                    "nodes", geometry=Point(xy[end]), kind="junction", elevation_m=level
                )
                found[together], loose[node] = node, tolerance_m
    return found, loose


def _tap(draft: Draft, node: int, tolerance_m: float) -> None:
    """Split any other conduit that passes this new node."""
    nodes = draft["nodes"]
    conduits = draft.located("conduits")
    others = conduits[~conduits[list(_ENDS)].isin([node]).any(axis=1)]
    (at,) = nodes.geometry[nodes["id"] == node]
    row, gap = (0, math.inf) if others.empty else nearest(others, at)
    share = others.geometry.iloc[row].project(at, normalized=True) if gap <= tolerance_m else 0
    if 0 < share < 1:
        _cut(draft, others.iloc[row], numbers_in(others, "length_m")[row], share, node)


def _cut(draft: Draft, conduit: pd.Series, length_m: float, share: float, node: int) -> None:
    def part(start: float, end: float, **fields: Any) -> dict[str, Any]:
        line = substring(conduit.geometry, start, end, normalized=True)
        fields = {**conduit, **fields, "geometry": line, "length_m": length_m * (end - start)}
        links = {field: fields[field] for field in ("id", "from_node", "to_node")}
        return {**fields, RECORD: record_text(shape=digest(line), length_m=line.length, **links)}

    draft.set("conduits", conduit.name, **part(0, share, to_node=node))
    draft.add("conduits", **part(share, 1, from_node=node, id=draft.next_id("conduits")))
