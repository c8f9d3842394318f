"""Checks and small operations on the user's vector layers, held as GeoDataFrames.

A layer's index is its feature id, and `attrs["name"]` is what the user calls it.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

import geopandas as gpd
import numpy as np
import pandas as pd
from pyproj import CRS, Transformer
from shapely.geometry import MultiPolygon, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.validation import make_valid

from .messages import InputError, listed

if TYPE_CHECKING:
    from typing import TypeAlias

Layer: TypeAlias = gpd.GeoDataFrame

POINTS = ("Point",)
LINES = ("LineString",)
POLYGONS = ("Polygon",)
_SHAPEFILE_NAME = 10
_LARGEST_SCALE_ERROR = 0.005  # above this a projection's metres are not taken as true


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


def name_of(layer: pd.DataFrame) -> str:
    return str(layer.attrs.get("name", "?"))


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


def checked_or_empty(layer: Layer | None, kinds: Sequence[str], crs: Any) -> Layer:
    return new_layer([], crs) if layer is None else checked(layer, kinds, crs, empty=True)


def require_fields(layer: pd.DataFrame, *fields: str) -> None:
    missing = [field for field in fields if field_named(layer, field) is None]
    if missing:
        raise InputError(
            "The layer '{layer}' lacks the field {fields}. Add it, or use the output of the "
            "algorithm that makes this layer.",
            layer=name_of(layer),
            fields=listed(missing),
        )


def field_named(layer: pd.DataFrame, *names: str) -> str | None:
    """The first of these fields that the layer has, in any case, or as a shapefile cuts it."""
    present = {str(column).lower(): column for column in layer.columns}
    spellings = (key for name in names for key in (name.lower(), name.lower()[:_SHAPEFILE_NAME]))
    return next((present[key] for key in spellings if key in present), None)


def numbers_in(layer: pd.DataFrame, field: str) -> np.ndarray:
    """An optional numeric field, with NaN where it is empty or absent."""
    column = field_named(layer, field)
    if column is None:
        return np.full(len(layer), np.nan)
    numbers = pd.to_numeric(layer[column].astype(object), errors="coerce").astype(float)
    unreadable = numbers.isna() & (layer[column].map(as_text) != "")
    if unreadable.any():
        raise InputError(
            "Feature {features} of '{layer}' has text in the field {field}. Enter a number.",
            features=listed(layer.index[unreadable.to_numpy(bool)]),
            layer=name_of(layer),
            field=column,
        )
    return numbers.to_numpy()


def keywords_in(layer: pd.DataFrame, field: str) -> np.ndarray:
    """An optional text field in lower case, with "" where it is empty or absent."""
    column = field_named(layer, field)
    values = [""] * len(layer) if column is None else layer[column]
    return np.array([as_text(value).lower() for value in values], object)


def as_text(value: Any) -> str:
    """An id or a name as text: 7.0 is "7", and NULL is ""."""
    if pd.isna(value):
        return ""
    return (
        str(int(value)) if isinstance(value, float) and value.is_integer() else str(value).strip()
    )


def id_key(value: Any) -> str:
    """An id in the form in which it is matched: "007" is 7, and case does not count."""
    text = as_text(value).lower()
    return str(int(text)) if text.isdecimal() else text


def unique_ids(layer: pd.DataFrame, field: str) -> list[str]:
    require_fields(layer, field)
    ids = layer[field if field in layer else field_named(layer, field)].map(as_text)
    wrong = (ids == "") | ids.duplicated(keep=False)
    if wrong.any():
        raise InputError(
            "Feature {features} of '{layer}' has an empty or repeated {field}. "
            "Give each feature its own.",
            features=listed(layer.index[wrong]),
            layer=name_of(layer),
            field=field,
        )
    return list(ids)


def feature_names(layer: pd.DataFrame, kind: str) -> list[str]:
    """A distinct name for each feature: the user's own where there is one."""
    field = field_named(layer, "name", "id")
    given = [""] * len(layer) if field is None else layer[field].map(as_text)
    return distinct(
        f"{kind} {name or number}" if name.isdigit() or not name else name
        for number, name in enumerate(given, 1)
    )


def distinct(names: Iterable[str]) -> list[str]:
    """The names, with a number added to each repeat."""
    taken: dict[str, str] = {}
    for name in names:
        candidate, copy = name, 1
        while candidate.lower() in taken:
            copy += 1
            candidate = f"{name} {copy}"
        taken[candidate.lower()] = candidate
    return list(taken.values())


def as_links(ids: Iterable[Any]) -> pd.arrays.IntegerArray:
    """A field of ids of other features, with NULL where there is none."""
    return pd.array([None if pd.isna(one) else int(one) for one in ids], "Int64")


def points_of(layer: Layer) -> np.ndarray:
    """One x and y for each feature, inside it."""
    points = (shape.representative_point() for shape in layer.geometry)
    return np.array([(point.x, point.y) for point in points]).reshape(-1, 2)


def point_layer(xy: np.ndarray, crs: Any, **fields: Any) -> Layer:
    return new_layer((Point(x, y) for x, y in xy), crs, **fields)


def containing(areas: Layer, xy: np.ndarray) -> np.ndarray:
    """The row of the area that each point lies in, or -1."""
    if areas.empty:
        return np.full(len(xy), -1)
    hits = (areas.sindex.query(Point(point), predicate="intersects") for point in xy)
    return np.array([min(rows, default=-1) for rows in hits], int)


def nearest(layer: Layer, shape: BaseGeometry) -> tuple[int, float]:
    """The row of the nearest feature and its distance."""
    distances = layer.distance(shape).to_numpy()
    return int(distances.argmin()), float(distances.min())


def ids_at(layer: Layer, rows: Iterable[int]) -> pd.arrays.IntegerArray:
    """The ids of the features in these rows, with NULL for a row of -1."""
    return as_links(None if row < 0 else layer["id"].iloc[row] for row in rows)


def parts_of(shape: BaseGeometry) -> list[BaseGeometry]:
    if hasattr(shape, "geoms"):
        return [part for member in shape.geoms for part in parts_of(member)]
    return [] if shape.is_empty else [shape]


def polygonal(shape: BaseGeometry) -> MultiPolygon:
    """The valid area of a shape, without the lines and points that an overlay leaves."""
    valid = shape if shape.is_valid else make_valid(shape)
    return MultiPolygon([part for part in parts_of(valid) if isinstance(part, Polygon)])


def outline_of(*layers: Layer) -> MultiPolygon:
    return polygonal(unary_union([shape for layer in layers for shape in layer.geometry]))


def metric_crs(layer: Layer) -> CRS:
    return metric_crs_at(layer.crs, *np.reshape(layer.total_bounds, (2, 2)).mean(axis=0))


def metric_crs_at(crs: CRS, x: float, y: float) -> CRS:
    """`crs` if its units are true metres at this place, else the UTM zone there."""
    if unit_length(crs, x, y) == 1.0:
        return crs
    longitude, latitude = to_degrees(crs, x, y)
    zone = int((longitude + 180) % 360 // 6) + 1
    return CRS.from_epsg((32600 if latitude >= 0 else 32700) + zone)


def unit_length(crs: CRS, x: float, y: float) -> float | None:
    """Metres in one map unit, or None where that depends on the place or the direction."""
    if crs.is_geographic:
        return None
    nominal = float(crs.axis_info[0].unit_conversion_factor)
    if crs.geodetic_crs is None:  # a local grid
        return nominal
    true = ground_distance(crs, x, y, x + 1, y), ground_distance(crs, x, y, x, y + 1)
    return nominal if np.allclose(true, nominal, rtol=_LARGEST_SCALE_ERROR) else None


def ground_distance(crs: CRS, x0: Any, y0: Any, x1: Any, y1: Any) -> Any:
    return crs.get_geod().inv(*to_degrees(crs, x0, y0), *to_degrees(crs, x1, y1))[2]


def to_degrees(crs: CRS, x: Any, y: Any) -> tuple[Any, Any]:
    """Longitude and latitude."""
    if crs.geodetic_crs is None:
        raise InputError("The CRS '{crs}' has no latitudes. Reproject the layers.", crs=crs.name)
    longitude, latitude = Transformer.from_crs(crs, "EPSG:4326", always_xy=True).transform(x, y)
    if not (np.isfinite(longitude).all() and (np.abs(latitude) <= 90).all()):
        raise InputError(
            "The coordinates lie outside their CRS, '{crs}'. Set the layer's true CRS.",
            crs=crs.name,
        )
    return longitude, latitude
