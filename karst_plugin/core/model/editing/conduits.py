"""The nodes of conduits that were drawn, moved, split or deleted."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry import Point
from shapely.ops import substring

from ...aquifer.parameters import CELL
from ...vector.fields import as_text, numbers_in
from ...vector.shapes import Layer, nearest
from ..schema import RECORD
from .draft import Draft, digest, record_in, record_text

# An end that is drawn by eye counts as on a node or a conduit within this share of the line.
_SNAP_SHARE = 0.05


def join_conduits(draft: Draft) -> None:
    redrawn = draft.redrawn("conduits")
    if redrawn.empty or draft.located("nodes").empty:
        return
    waiting = set(redrawn.index)
    for fid, conduit in redrawn.iterrows():
        line = conduit.geometry
        ends = {
            link: _node_at(draft, Point(line.coords[end][:2]), _SNAP_SHARE * line.length, waiting)
            for link, end in (("from_node", 0), ("to_node", -1))
            if not draft.is_own("conduits", conduit, link)
        }
        siblings = redrawn[redrawn[RECORD] == conduit[RECORD]]
        if draft.is_own("conduits", conduit, "length_m") and _were_split(siblings):
            share = line.length / siblings.length.sum()
            draft.set("conduits", fid, length_m=numbers_in(siblings, "length_m")[0] * share)
        draft.settle("conduits", conduit, **ends, length_m=line.length)
        waiting.remove(fid)


def drop_lone_nodes(draft: Draft) -> None:
    """A node that has lost its last conduit goes, and its cells drain to the nearest other."""
    nodes, conduits = draft.located("nodes"), draft["conduits"]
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


def _were_split(parts: Layer) -> bool:
    whole = record_in(parts[RECORD].iloc[0]).get("length_m") if len(parts) > 1 else None
    return bool(whole) and math.isclose(parts.length.sum(), whole or 0, rel_tol=0.01)


def _node_at(draft: Draft, end: Point, tolerance_m: float, waiting: set[int]) -> Any:
    """The node there, or else a new one, which taps any conduit that passes."""
    nodes = draft.located("nodes")
    row, gap = nearest(nodes, end)
    if gap <= tolerance_m:
        return nodes["id"].iloc[row]
    new = {"kind": "junction", "elevation_m": nodes["elevation_m"].iloc[row]}
    conduits = draft.located("conduits")
    conduits = conduits[~conduits.index.isin(waiting)]
    row, gap = (0, math.inf) if conduits.empty else nearest(conduits, end)
    share = conduits.geometry.iloc[row].project(end, normalized=True) if gap <= tolerance_m else 0
    if not 0 < share < 1:
        return draft.add("nodes", geometry=end, **new)
    tapped = conduits.iloc[row]
    node = draft.add("nodes", geometry=tapped.geometry.interpolate(share, True), **new)
    _cut(draft, tapped, numbers_in(conduits, "length_m")[row], share, node)
    return node


def _cut(draft: Draft, conduit: pd.Series, length_m: float, share: float, node: int) -> None:
    def part(start: float, end: float, **fields: Any) -> dict[str, Any]:
        line = substring(conduit.geometry, start, end, normalized=True)
        fields = {**conduit, **fields, "geometry": line, "length_m": length_m * (end - start)}
        links = {field: fields[field] for field in ("id", "from_node", "to_node")}
        return {**fields, RECORD: record_text(shape=digest(line), length_m=line.length, **links)}

    draft.set("conduits", conduit.name, **part(0, share, to_node=node))
    draft.add("conduits", **part(share, 1, from_node=node, id=draft.next_id("conduits")))
