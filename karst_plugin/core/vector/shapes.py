"""Making layers, and small operations on their geometry."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

import geopandas as gpd
import numpy as np
import pandas as pd
from shapely.geometry import MultiPolygon, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.prepared import prep
from shapely.validation import make_valid

if TYPE_CHECKING:
    from typing import TypeAlias

Layer: TypeAlias = gpd.GeoDataFrame


def new_layer(geometries: Iterable[Any], crs: Any, **fields: Any) -> Layer:
    # Filled one by one, because numpy would unpack shapely 1.8's multi-part geometries.
    shapes = list(geometries)
    array = np.empty(len(shapes), object)
    for index, shape in enumerate(shapes):
        array[index] = shape
    columns = {
        name: values.array if isinstance(values, pd.Series) else values
        for name, values in fields.items()
    }
    table = pd.DataFrame(columns, index=pd.RangeIndex(len(shapes)))
    return gpd.GeoDataFrame(table, geometry=gpd.array.from_shapely(array, crs=crs))


def point_layer(xy: Iterable[Any], crs: Any, **fields: Any) -> Layer:
    return new_layer((Point(x, y) for x, y in xy), crs, **fields)


def in_crs(layer: Layer, crs: Any) -> Layer:
    """A layer that has no CRS is taken to be in this one."""
    return layer.set_crs(crs) if layer.crs is None else layer.to_crs(crs)


def points_of(layer: Layer) -> np.ndarray:
    """One x and y for each feature, inside it."""
    return np.array([point_of(shape) for shape in layer.geometry]).reshape(-1, 2)


def point_of(shape: BaseGeometry) -> tuple[float, ...]:
    point = shape if isinstance(shape, Point) else shape.representative_point()
    return tuple(point.coords[0][:2])


def containing(areas: Layer, xy: np.ndarray) -> np.ndarray:
    """The row of the area that each point lies in, or -1."""
    rows = np.full(len(xy), -1)
    prepared = [shape and prep(shape) for shape in areas.geometry]
    for at, (x, y) in enumerate(() if areas.empty else xy):
        point = Point(x, y)
        near = sorted(areas.sindex.intersection((x, y, x, y)))
        rows[at] = next((row for row in near if prepared[row].intersects(point)), -1)
    return rows


def nearest(layer: Layer, shape: BaseGeometry) -> tuple[int, float]:
    """The row of the nearest feature and its distance."""
    distances = layer.distance(shape).to_numpy()
    return int(distances.argmin()), float(distances.min())


def nearest_each(layer: Layer, shapes: Iterable[BaseGeometry]) -> tuple[np.ndarray, np.ndarray]:
    """The same for many shapes. No feature is nearer than its bounding box, so few are measured."""
    targets = list(layer.geometry)
    boxes = layer.bounds.to_numpy(float)
    found = []
    for shape in shapes:
        box = np.array(shape.bounds)
        gaps = np.hypot(*np.maximum(boxes[:, :2] - box[2:], box[:2] - boxes[:, 2:]).clip(0).T)
        at_most = shape.distance(targets[np.nanargmin(gaps)]) * (1 + 1e-9)
        found.append(
            min((shape.distance(targets[row]), row) for row in np.flatnonzero(gaps <= at_most))
        )
    distances, rows = np.reshape(found, (-1, 2)).T
    return rows.astype(int), distances


def parts_of(shape: BaseGeometry) -> list[BaseGeometry]:
    if hasattr(shape, "geoms"):
        return [part for member in shape.geoms for part in parts_of(member)]
    return [] if shape.is_empty else [shape]


def polygonal(shape: BaseGeometry) -> MultiPolygon:
    """The valid area of a shape, without the lines and points that an overlay leaves."""
    valid = shape if shape.is_valid else make_valid(shape)
    if isinstance(valid, MultiPolygon):
        return valid
    return MultiPolygon([part for part in parts_of(valid) if isinstance(part, Polygon)])


def union_of(shapes: list[BaseGeometry]) -> MultiPolygon:
    return polygonal(shapes[0] if len(shapes) == 1 else unary_union(shapes))


def outline_of(*layers: Layer) -> MultiPolygon:
    return union_of([shape for layer in layers for shape in layer.geometry])
