"""Taking in a layer of the user's: naming what is unusable, and repairing the rest."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import transform

from ..messages import InputError, listed
from .fields import name_of
from .projections import reprojected
from .shapes import Layer, containing, new_layer, outline_of, parts_of, points_of, polygonal

POINTS = ("Point",)
LINES = ("LineString",)
POLYGONS = ("Polygon",)
_MOST_OVERLAP = 0.01  # lets through the slivers of polygons that were drawn by eye
_LEAST_LAND_M2 = 1.0


def checked(
    layer: Layer,
    kinds: Sequence[str],
    crs: Any = None,
    empty: bool = False,
    with_heights: bool = False,
) -> Layer:
    """The layer in `crs` with valid, flat geometries, after naming anything that is unusable.

    Where a feature stands for a place, as a point does, one with several parts is several places.
    """
    name = name_of(layer)
    if layer.empty and not empty:
        raise InputError("The layer '{layer}' has no features. Add at least one.", layer=name)
    if layer.crs is None:
        raise InputError(
            "The layer '{layer}' has no CRS. Set it in the layer's properties.", layer=name
        )
    _require_kinds(layer, kinds, name)
    moved = layer.copy() if crs is None else reprojected(layer, crs)
    lost = ~np.isfinite(moved.bounds.to_numpy(float)).all(axis=1)
    if lost.any():
        raise InputError(
            "Feature {features} of '{layer}' has coordinates that its CRS cannot hold. "
            "Check the layer's CRS.",
            features=listed(layer.index[lost]),
            layer=name,
        )
    if not with_heights and moved.has_z.any():
        moved = _redrawn(moved, (transform(lambda x, y, *_: (x, y), one) for one in moved.geometry))
    if not moved.is_valid.all():
        moved = _redrawn(
            moved, (polygonal(one) if "Polygon" in one.geom_type else one for one in moved.geometry)
        )
        _require_kinds(moved, kinds, name)  # a polygon with no area is repaired to nothing
    if "Point" in kinds:
        moved = _one_place_each(moved)
    moved.attrs["name"] = name
    return moved


def checked_or_empty(layer: Layer | None, kinds: Sequence[str], crs: Any) -> Layer:
    return new_layer([], crs) if layer is None else checked(layer, kinds, crs, empty=True)


def require_land(layer: Layer) -> None:
    """Polygons in metres that cover so little are degrees under the wrong CRS."""
    if layer.area.sum() < _LEAST_LAND_M2:
        raise InputError("'{layer}' covers next to no land. Check its CRS.", layer=name_of(layer))


def disjoint_outline(layer: Layer) -> MultiPolygon:
    """The outline of polygons in metres, each of which stands for land of its own."""
    outline, area = outline_of(layer), layer.area.sum()
    if len(layer):
        require_land(layer)
    if area > (1 + _MOST_OVERLAP) * outline.area:
        raise InputError(
            "The polygons of '{layer}' overlap, so {share:.0%} of their land would count twice. "
            "Cut the overlaps away.",
            layer=name_of(layer),
            share=area / outline.area - 1,
        )
    return outline


def _require_kinds(layer: Layer, kinds: Sequence[str], name: str) -> None:
    wrong = [
        feature
        for feature, shape in zip(layer.index, layer.geometry)
        if shape is None or shape.is_empty or shape.geom_type.replace("Multi", "") not in kinds
    ]
    if wrong:
        raise InputError(
            "Feature {features} of '{layer}' has no geometry of the kind needed ({kinds}). "
            "Draw it or delete the feature.",
            features=listed(wrong),
            layer=name,
            kinds=", ".join(kinds),
        )


def _redrawn(layer: Layer, shapes: Iterable[BaseGeometry]) -> Layer:
    return layer.set_geometry(new_layer(shapes, layer.crs).geometry.array)


def _one_place_each(layer: Layer) -> Layer:
    """A row for each separate part of a feature. Parts that touch stay together."""
    places = [_separate_parts(shape) for shape in layer.geometry]
    if all(len(parts) == 1 for parts in places):
        return layer
    rows = layer.iloc[np.repeat(np.arange(len(layer)), [len(parts) for parts in places])]
    return _redrawn(rows, (part for parts in places for part in parts))


def _separate_parts(shape: BaseGeometry) -> list[BaseGeometry]:
    parts = parts_of(shape)
    if len(parts) < 2 or shape.area == 0:
        return parts or [shape]
    clumps = parts_of(shape.buffer(1e-6 * shape.area**0.5, 1))
    if len(clumps) == 1:
        return [shape]
    clump_of = containing(new_layer(clumps, None), points_of(new_layer(parts, None)))
    return [
        MultiPolygon([parts[row] for row in np.flatnonzero(clump_of == clump)])
        for clump in pd.unique(clump_of)
    ]
