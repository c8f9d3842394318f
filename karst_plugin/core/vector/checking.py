"""Taking in a layer of the user's: naming what is unusable, and repairing the rest."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry

from ..messages import InputError, listed
from .fields import name_of
from .shapes import Layer, containing, new_layer, parts_of, points_of, polygonal

POINTS = ("Point",)
LINES = ("LineString",)
POLYGONS = ("Polygon",)


def checked(layer: Layer, kinds: Sequence[str], crs: Any = None, empty: bool = False) -> Layer:
    """The layer in `crs` with valid geometries, after naming anything that is unusable.

    Where a feature stands for a place, as a point does, one with several parts is several places.
    """
    name = name_of(layer)
    if layer.empty and not empty:
        raise InputError("The layer '{layer}' has no features. Add at least one.", layer=name)
    if layer.crs is None:
        raise InputError(
            "The layer '{layer}' has no CRS. Set it in the layer's properties.", layer=name
        )
    wrong = [
        feature
        for feature, shape in layer.geometry.items()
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
    moved = layer.copy() if crs is None else layer.to_crs(crs)
    lost = ~np.isfinite(moved.bounds.to_numpy(float)).all(axis=1)
    if lost.any():
        raise InputError(
            "Feature {features} of '{layer}' has coordinates that its CRS cannot hold. "
            "Check the layer's CRS.",
            features=listed(layer.index[lost]),
            layer=name,
        )
    if not moved.is_valid.all():
        repaired = (polygonal(shape) if shape.area > 0 or "Polygon" in shape.geom_type else shape
                    for shape in moved.geometry)  # fmt: skip
        moved = moved.set_geometry(new_layer(repaired, moved.crs).geometry.array)
    if "Point" in kinds:
        moved = _one_place_each(moved)
    moved.attrs["name"] = name
    return moved


def checked_or_empty(layer: Layer | None, kinds: Sequence[str], crs: Any) -> Layer:
    return new_layer([], crs) if layer is None else checked(layer, kinds, crs, empty=True)


def _one_place_each(layer: Layer) -> Layer:
    """A row for each separate part of a feature. Parts that touch stay together."""
    places = [_separate_parts(shape) for shape in layer.geometry]
    if all(len(parts) == 1 for parts in places):
        return layer
    rows = layer.iloc[np.repeat(np.arange(len(layer)), [len(parts) for parts in places])]
    shapes = new_layer((part for parts in places for part in parts), layer.crs)
    return rows.set_geometry(shapes.geometry.array)


def _separate_parts(shape: BaseGeometry) -> list[BaseGeometry]:
    parts = parts_of(shape)
    if len(parts) < 2 or shape.area == 0:
        return parts or [shape]
    clumps = new_layer(parts_of(shape.buffer(1e-6 * shape.area**0.5, 1)), None)
    clump_of = containing(clumps, points_of(new_layer(parts, None)))
    return [
        MultiPolygon([parts[row] for row in np.flatnonzero(clump_of == clump)])
        for clump in pd.unique(clump_of)
    ]
