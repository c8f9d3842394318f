"""The land of the model, and its pieces by subbasin, cell and sinkhole."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import pandas as pd
from shapely.errors import ShapelyError
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import clip_by_rect, unary_union

from ..feedback import Feedback
from ..terrain.dem import Dem
from ..terrain.relief import describe_relief
from ..vector.fields import as_links, field_named, ids_at, name_of
from ..vector.shapes import Layer, nearest, new_layer, outline_of, polygonal

_SLIVER_M2 = 0.01
_LEAST_SUBBASIN_M2 = 1.0
_MARGIN_M = 0.731  # off the corners of any grid


def complete_land(
    subbasins: Layer, cells: Layer, drainage: Layer, dem: Dem | None, feedback: Feedback
) -> Layer:
    """The subbasins, and one more for each cell that is fed by land outside them.

    That is the land over the cell, and the land that drains to its sinkholes. It has no reach.
    The land of sinkholes that feed no cell is added too, if it can overflow (`may_spill`).
    It takes its relief from the DEM, and its other fields from the nearest subbasin.
    """
    outlines, over_cells, in_subbasins = [], outline_of(cells), outline_of(subbasins)
    for cell, outline in zip(cells["id"], cells.geometry):
        drained = drainage[drainage["cell"].isin([cell])].geometry
        beyond_cells = unary_union([_outside(one, over_cells) for one in drained])
        outlines.append(_outside(polygonal(outline.union(beyond_cells)), in_subbasins))
    spilling = outline_of(drainage[drainage["cell"].isna() & drainage["may_spill"]])
    outlines.append(_outside(_outside(spilling, over_cells), in_subbasins))
    added = new_layer((one for one in outlines if one.area >= _LEAST_SUBBASIN_M2), cells.crs)
    added.attrs["name"] = name_of(cells)
    measured = _measured(subbasins, dem, feedback)
    subbasins = subbasins.assign(
        **measured[[one for one in measured if not field_named(subbasins, one)]]
    )
    if added.empty:
        return subbasins.reset_index(drop=True)

    fields = pd.DataFrame(index=added.index)
    if not subbasins.empty:
        models = [nearest(subbasins, outline.centroid)[0] for outline in added.geometry]
        fields = pd.DataFrame(subbasins.drop(columns="geometry")).iloc[models]
    fields = fields.reset_index(drop=True).assign(
        id=int(max(subbasins["id"], default=0)) + 1 + np.arange(len(added)),
        reach=as_links([None] * len(added)),
        **_measured(added, dem, feedback).rename(
            columns=lambda one: field_named(subbasins, one) or one
        ),
    )
    added = new_layer(added.geometry, cells.crs, **fields)
    return added if subbasins.empty else pd.concat([subbasins, added], ignore_index=True)


def _measured(land: Layer, dem: Dem | None, feedback: Feedback) -> pd.DataFrame:
    area = pd.DataFrame({"area_m2": land.area})
    return area if dem is None else area.join(describe_relief(dem, land, area["area_m2"], feedback))


def overlap_areas(land: Layer, cells: Layer, drainage: Layer, feedback: Feedback) -> Layer:
    pieces = []
    for row, outline in enumerate(land.geometry):
        feedback.progress(row / len(land))
        for cell, over_cell in _split(outline, cells):
            pieces += [(row, cell, sink, piece) for sink, piece in _split(over_cell, drainage)]
    rows, cell_rows, sink_rows, outlines = zip(*pieces)
    return new_layer(
        outlines,
        land.crs,
        subbasin=ids_at(land, rows),
        cell=ids_at(cells, cell_rows),
        sinkhole=as_links(None if row < 0 else drainage["sinkhole"].iloc[row] for row in sink_rows),
        area_m2=[outline.area for outline in outlines],
    )


def parts_within(outline: BaseGeometry, layer: Layer) -> Iterator[tuple[int, MultiPolygon]]:
    """The part of an outline in each feature, by row."""
    for row in [] if layer.empty or outline.is_empty else sorted(layer.sindex.query(outline)):
        shape = layer.geometry.array[row]
        small, large = sorted((outline, shape), key=lambda one: one.envelope.area)
        piece = small.intersection(_around(small, large))
        if piece.area > _SLIVER_M2:
            yield int(row), polygonal(piece)


def _around(small: BaseGeometry, large: BaseGeometry) -> BaseGeometry:
    """Only what is near of a large shape, since an overlay takes time with every corner."""
    try:
        near = clip_by_rect(large, *np.add(small.bounds, np.repeat((-_MARGIN_M, _MARGIN_M), 2)))
    except (ValueError, ShapelyError):  # GEOS gives up on some rings that graze the box
        return large
    return near if near.is_valid else polygonal(near)


def _split(outline: BaseGeometry, layer: Layer) -> list[tuple[int, MultiPolygon]]:
    """Those parts, and the part in none as row -1. Of features that overlap, the first wins."""
    outline = polygonal(outline)
    pieces = list(parts_within(outline, layer))
    taken = unary_union([piece for _, piece in pieces])
    if sum(piece.area for _, piece in pieces) > taken.area + len(pieces) * _SLIVER_M2:
        rest = outline
        for at, (row, piece) in enumerate(pieces):
            pieces[at], rest = (row, polygonal(rest & piece)), polygonal(rest - piece)
    pieces.append((-1, polygonal(outline.difference(taken)) if pieces else outline))
    return [(row, piece) for row, piece in pieces if piece.area > _SLIVER_M2]


def _outside(outline: BaseGeometry, other: BaseGeometry) -> MultiPolygon:
    is_apart = outline.is_empty or other.is_empty
    rest = polygonal(outline if is_apart else outline.difference(_around(outline, other)))
    return rest if rest.area > _SLIVER_M2 else MultiPolygon()
