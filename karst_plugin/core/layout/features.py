"""Tying sinkholes and swallets to the cells, reaches and nodes that they feed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from shapely.geometry import Point

from ..aquifer.laws import group_diameters
from ..aquifer.parameters import SWALLET, UNLIMITED_M3_S
from ..constants import KM2
from ..feedback import Feedback
from ..messages import listed, translated
from ..terrain.dem import Dem
from ..terrain.sinks import is_kept, sinkhole_ids
from ..terrain.traces import ELSEWHERE, rows_of_spring
from ..vector.checking import LINES, POINTS, POLYGONS, checked, checked_or_empty
from ..vector.fields import (
    as_links,
    feature_names,
    field_named,
    ids_at,
    keywords_in,
    name_of,
    numbers_in,
    own_ids,
    require_fields,
    require_of_each,
    sizes_in,
    whole_numbers,
)
from ..vector.projections import metric_crs
from ..vector.shapes import Layer, containing, nearest_each, point_layer, points_of
from .overlaps import complete_land, overlap_areas

SWALLET_DISTANCE_M = 100.0
AT_NODE_M = 25.0


@dataclass(frozen=True)
class KarstFeatures:
    land: Layer
    sinkholes: Layer
    swallets: Layer
    overlaps: Layer


def map_karst_features(
    cells: Layer,
    nodes: Layer,
    feedback: Feedback,
    *,
    subbasins: Layer | None = None,
    reaches: Layer | None = None,
    sinkholes: Layer | None = None,
    drainage: Layer | None = None,
    swallets: Layer | None = None,
    dem: Dem | None = None,
    swallet_distance_m: float = SWALLET_DISTANCE_M,
) -> KarstFeatures:
    crs = metric_crs(checked(cells, POLYGONS))
    cells = _having(checked(cells, POLYGONS, crs), "id", "node")
    nodes = _having(checked(nodes, POINTS, crs), "id")
    require_of_each(
        cells,
        cells["node"].isin(nodes["id"]),
        "Feature {features} of '{layer}' has a node that is not among the NODES. Give the same "
        "nodes as were used to make the cells.",
    )
    subbasins = _having(checked_or_empty(subbasins, POLYGONS, crs), "id")
    if not subbasins.empty:
        require_fields(subbasins, "reach")
    reaches = _having(checked_or_empty(reaches, LINES, crs), "id")
    drainage = _having(checked_or_empty(drainage, POLYGONS, crs), "sinkhole")
    sinkholes = checked_or_empty(sinkholes, POINTS + POLYGONS, crs)
    swallets = checked_or_empty(swallets, POINTS + POLYGONS, crs)

    if drainage.empty and is_kept(sinkholes).any():
        feedback.warn("No land drains to the sinkholes. Give the DRAINAGE of Delineate subbasins.")
    mapped = _map_sinkholes(sinkholes, drainage, cells, nodes, feedback)
    cell_of = dict(zip(mapped["id"], mapped["cell"]))
    drainage["cell"] = as_links(cell_of[sinkhole] for sinkhole in drainage["sinkhole"])
    limited = mapped["id"][mapped["capacity_m3_s"] < UNLIMITED_M3_S]
    drainage["may_spill"] = drainage["sinkhole"].isin(limited)
    land = complete_land(subbasins, cells, drainage, dem, feedback.part(0, 0.4))
    overlaps = overlap_areas(land, cells, drainage, feedback.part(0.4, 1))
    feedback.info(
        "The model's land is {land:.4g} km2: {karst:.4g} km2 lie over cells, and {sunk:.4g} km2 "
        "drain to sinkholes.",
        land=overlaps["area_m2"].sum() / KM2,
        karst=overlaps["area_m2"][overlaps["cell"].notna()].sum() / KM2,
        sunk=overlaps["area_m2"][overlaps["sinkhole"].notna()].sum() / KM2,
    )
    tied = _map_swallets(swallets, reaches, cells, nodes, swallet_distance_m, feedback)
    return KarstFeatures(land, mapped, tied, overlaps)


def reaches_beside(points: np.ndarray, reaches: Layer, distance_m: float) -> np.ndarray:
    """The row of the nearest reach within the distance of each point, or -1."""
    if reaches.empty:
        return np.full(len(points), -1)
    rows, gaps = nearest_each(reaches, map(Point, points))
    return np.where(gaps <= distance_m, rows, -1)


def swallet_nodes(xy: np.ndarray, cells: Layer, nodes: Layer) -> list[int]:
    """A swallet feeds the node that it lies on, or else that of its cell, or else the nearest."""
    inland = nodes[keywords_in(nodes, "kind") != "spring"]
    inland = nodes if inland.empty else inland
    return [
        inland["id"].iloc[node] if gap <= AT_NODE_M or cell < 0 else cells["node"].iloc[cell]
        for cell, node, gap in zip(containing(cells, xy), *nearest_each(inland, map(Point, xy)))
    ]


def _having(layer: Layer, *fields: str) -> Layer:
    """The layer with these fields as whole numbers. An empty layer need not have them."""
    for field in fields:
        numbers = own_ids(layer) if field == "id" else whole_numbers(layer, field)
        layer.columns = [
            field if one == field_named(layer, field) else one for one in layer.columns
        ]
        layer[field] = numbers
    return layer


def _heeding_traces(
    rows: np.ndarray, sinks: Layer, targets: Layer, springs: np.ndarray
) -> np.ndarray:
    """A traced sink whose target drains to another spring gets the nearest that drains to its own.

    `springs` names that of each target.
    """
    rows, wanted = rows.copy(), keywords_in(sinks, "spring")
    for spring in set(wanted) - {""}:
        own = rows_of_spring(springs, spring)
        astray = (wanted == spring) & ~np.isin(rows, own)
        if len(own):
            rows[astray] = own[nearest_each(targets.iloc[own], sinks.geometry[astray])[0]]
    return rows


def _capacities(sinks: Layer) -> np.ndarray:
    return np.nan_to_num(numbers_in(sinks, "capacity_m3_s"), nan=UNLIMITED_M3_S)


def _map_sinkholes(
    sinkholes: Layer, drainage: Layer, cells: Layer, nodes: Layer, feedback: Feedback
) -> Layer:
    ids = sinkhole_ids(sinkholes)
    xy = points_of(sinkholes)
    kept = is_kept(sinkholes)
    require_of_each(
        drainage,
        drainage["sinkhole"].isin(ids),
        "Feature {features} of '{layer}' drains to a sinkhole that is not among the "
        "SINKHOLES. Give the same sinkholes as were used to delineate it.",
    )
    springs = cells["node"].map(dict(zip(nodes["id"], keywords_in(nodes, "spring")))).to_numpy()
    leaves = keywords_in(sinkholes, "spring") == ELSEWHERE
    rows = _heeding_traces(containing(cells, xy), sinkholes, cells, springs)
    rows = np.where(kept & ~leaves, rows, -1)
    area = drainage.area.groupby(drainage["sinkhole"]).sum().reindex(ids, fill_value=0.0).to_numpy()
    note = np.select(
        [~kept, leaves, rows < 0, area == 0],
        [
            translated("not kept"),
            translated("traced out of the area"),
            translated("outside every groundwater cell"),
            translated("drains no land: it shares a DEM cell with another, or is off the DEM"),
        ],
        "",
    )
    if (kept & ~leaves & (rows < 0)).any():
        feedback.warn(
            "Sinkhole {ids} lies outside every groundwater cell, so its water leaves the model.",
            ids=listed(ids[kept & ~leaves & (rows < 0)]),
        )
    return point_layer(
        xy,
        cells.crs,
        id=ids,
        name=np.array(feature_names(sinkholes, "Sinkhole"), object),
        cell=ids_at(cells, rows),
        drainage_m2=area.astype(float),
        capacity_m3_s=_capacities(sinkholes),
        note=note.astype(object),
    )


def _map_swallets(
    swallets: Layer,
    reaches: Layer,
    cells: Layer,
    nodes: Layer,
    distance_m: float,
    feedback: Feedback,
) -> Layer:
    xy = points_of(swallets)
    reach_rows = reaches_beside(xy, reaches, distance_m)
    require_of_each(
        swallets,
        keywords_in(swallets, "spring") != ELSEWHERE,
        "Feature {features} of '{layer}' is traced out of the area, so no conduit takes its "
        "water. Give it as a sinkhole on the stream, with a capacity_m3_s.",
    )
    inland = nodes[keywords_in(nodes, "kind") != "spring"]
    found = swallet_nodes(xy, cells, nodes)
    rows = pd.Index(inland["id"]).get_indexer(found)
    rows = _heeding_traces(rows, swallets, inland, keywords_in(inland, "spring"))
    node_ids = [node if row < 0 else inland["id"].iloc[row] for node, row in zip(found, rows)]
    node_xy = pd.DataFrame(points_of(nodes), index=nodes["id"]).reindex(node_ids).to_numpy()
    position = [
        reaches.geometry.iloc[row].project(Point(at), normalized=True) if row >= 0 else np.nan
        for row, at in zip(reach_rows, xy)
    ]
    diameter = np.nan_to_num(sizes_in(swallets, "diameter_m"), nan=SWALLET["diameter_m"].default)
    groups: dict[tuple[int, int], int] = {}
    group = np.array(
        [groups.setdefault(one, len(groups)) for one in zip(reach_rows, node_ids)], int
    )
    if (reach_rows < 0).any():
        feedback.warn(
            "Feature {features} of '{layer}' is more than {distance:g} m from any reach, and is "
            "left without one. Move it onto a reach, or give it as a sinkhole.",
            features=listed(swallets.index[reach_rows < 0]),
            layer=name_of(swallets),
            distance=distance_m,
        )
    return point_layer(
        xy,
        cells.crs,
        id=np.arange(1, len(xy) + 1),
        name=np.array(feature_names(swallets, "Swallet"), object),
        reach=ids_at(reaches, reach_rows),
        node=as_links(node_ids),
        diameter_m=diameter,
        capacity_m3_s=_capacities(swallets),
        offset_m=np.hypot(*(xy - node_xy).T),
        position=np.array(position, float),
        swallet_group=group + 1,
        group_diameter_m=group_diameters(diameter, group)[group],
        note=np.where(reach_rows < 0, translated("too far from any reach"), "").astype(object),
    )
