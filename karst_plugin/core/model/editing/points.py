"""The links of swallets, wells and springs that were drawn or moved."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...layout.features import AT_NODE_M, SWALLET_DISTANCE_M, reaches_beside, swallet_nodes
from ...vector.fields import as_text, ids_at, numbers_in
from ...vector.shapes import Layer, containing, nearest, points_of
from ..derived import SPRING_DISTANCE_M
from .draft import Draft


def tie_wells(draft: Draft) -> None:
    wells = draft.redrawn("wells")
    cells = draft.located("cells")
    for fid, well in [] if cells.empty else wells.iterrows():
        row, gap = nearest(cells, well.geometry)
        draft.settle("wells", well, cell=cells["id"].iloc[row])
        if gap > 0 and not draft.is_own("wells", well, "cell"):
            draft.remark(
                "wells",
                fid,
                "It lies {gap:.0f} m outside the groundwater cells, and pumps from the nearest.",
                gap=gap,
            )


def tie_springs(draft: Draft) -> None:
    springs = _to_be_tied(draft, "springs", SPRING_DISTANCE_M)
    nodes, reaches = draft.located("nodes"), draft.located("reaches")
    beside = ids_at(reaches, reaches_beside(points_of(springs), reaches, SPRING_DISTANCE_M))
    for (fid, spring), reach in zip([] if nodes.empty else springs.iterrows(), beside):
        row, gap = nearest(nodes, spring.geometry)
        links = {} if spring.get("is_return") == 1 else {"reach": reach}
        draft.settle("springs", spring, node=nodes["id"].iloc[row], **links)
        if not as_text(spring["name"]):
            draft.set("springs", fid, name=f"Spring {as_text(spring['id'])}")
        if gap > SPRING_DISTANCE_M and not draft.is_own("springs", spring, "node"):
            draft.remark(
                "springs",
                fid,
                "It is {gap:.0f} m from the nearest conduit node, and drains that node. Draw a "
                "conduit to it to give it one of its own.",
                gap=gap,
            )


def tie_swallets(draft: Draft) -> None:
    swallets = _to_be_tied(draft, "swallets", AT_NODE_M)
    nodes, reaches = draft.located("nodes"), draft.located("reaches")
    if nodes.empty or reaches.empty:
        return
    found = swallet_nodes(points_of(swallets), draft.located("cells"), nodes)
    for (fid, swallet), node in zip(swallets.iterrows(), found):
        row, gap = nearest(reaches, swallet.geometry)
        if gap > SWALLET_DISTANCE_M and not draft.is_own("swallets", swallet, "reach"):
            draft.remark(
                "swallets",
                fid,
                "It is {gap:.0f} m from the nearest reach, and takes water from that reach.",
                gap=gap,
            )
        swallet = draft.settle("swallets", swallet, reach=reaches["id"].iloc[row], node=node)
        draft.settle("swallets", swallet, **_measures(swallet, reaches, nodes))


def cells_under(draft: Draft, points: Layer) -> pd.arrays.IntegerArray:
    cells = draft.located("cells")
    return ids_at(cells, containing(cells, points_of(points)))


def _to_be_tied(draft: Draft, name: str, at_node_m: float) -> Layer:
    """Those that were redrawn, that a conduit was drawn up to, or whose node went with one."""
    redrawn = draft.redrawn(name).index
    points = draft.located(name)
    before, nodes = draft.original.layers["nodes"], draft["nodes"]
    gone = numbers_in(before[~before.index.isin(nodes.index)], "id")
    is_changed = points.index.isin(redrawn) | np.isin(numbers_in(points, "node"), gone)
    for node in nodes.geometry[~nodes.index.isin(before.index)]:
        is_changed |= points.distance(node).to_numpy() <= at_node_m
    return points[is_changed]


def _measures(swallet: pd.Series, reaches: Layer, nodes: Layer) -> dict[str, float]:
    """A link that leads nowhere has none; the checks name it."""
    measures, at = {}, swallet["geometry"]
    for line in reaches.geometry[reaches["id"] == swallet["reach"]]:
        measures["position"] = line.project(at, normalized=True)
    for node in nodes.geometry[nodes["id"] == swallet["node"]]:
        measures["offset_m"] = node.distance(at)
    return measures
