"""Bringing a layer into the form that the model's schema gives it."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry
from shapely.ops import linemerge

from ..messages import InputError
from ..parameters import Parameter, Switch
from ..vector.checking import checked_or_empty
from ..vector.fields import (
    as_links,
    as_text,
    field_named,
    name_of,
    numbers_in,
    require_fields,
)
from ..vector.shapes import Layer, new_layer, parts_of, polygonal
from .schema import DEFAULT_STRUCTURE, LAYERS, Structure, parameters_of


def taken_in(layer: Layer | None, name: str, crs: Any, structure: Structure) -> Layer:
    """The user's layer, checked, with its fields spelt as the schema spells them."""
    schema = LAYERS[name]
    layer = checked_or_empty(layer, (str(schema.geometry).replace("Multi", ""),), crs)
    fields = ["id", *schema.labels, *schema.all_links, "is_inferred"]
    renamed: dict[str, str] = {}
    for field in fields + [parameter.name for parameter in parameters_of(name, structure)]:
        column = field if field in layer else field_named(layer, field)
        if column and renamed.setdefault(column, field) != field:
            raise InputError(
                "The field {column} of '{layer}' may be {one} or {other}. Save the layer as a "
                "GeoPackage, and give the field its full name.",
                column=column,
                layer=name_of(layer),
                one=renamed[column],
                other=field,
            )
    spelt = layer.rename(columns=renamed)
    spelt.attrs["name"] = name_of(layer)
    return spelt


def conformed(
    layer: pd.DataFrame, name: str, structure: Structure = DEFAULT_STRUCTURE
) -> pd.DataFrame:
    """The schema's fields in its order and types, and then the layer's other fields."""
    schema, count = LAYERS[name], len(layer)
    if count:
        require_fields(layer, *schema.links)
    ids = numbers_in(layer, "id") if "id" in layer else range(1, count + 1)
    fields: dict[str, Any] = {"id": as_links(ids)}
    for label in schema.labels:
        fields[label] = np.array([as_text(one) for one in layer.get(label, [""] * count)], object)
    for link in schema.all_links:
        fields[link] = as_links(numbers_in(layer, link))
    for parameter in parameters_of(name, structure):
        fields[parameter.name] = _parameter_field(layer, parameter)
    for column in layer.columns:
        if column.lower() not in (*map(str.lower, fields), "geometry", "geom", "fid"):
            fields[column] = layer[column].infer_objects().array
    if schema.geometry is None:
        return pd.DataFrame(fields)
    shapes = [_as_kind(shape, schema.geometry, layer, at) for at, shape in layer.geometry.items()]
    return new_layer(shapes, layer.crs, **fields)


def _parameter_field(layer: pd.DataFrame, parameter: Parameter) -> Any:
    is_text = isinstance(parameter.default, str)
    if parameter.name in layer:
        return layer[parameter.name].array if is_text else numbers_in(layer, parameter.name)
    if parameter.default is not None or layer.empty:
        kind = object if is_text else bool if isinstance(parameter, Switch) else float
        return np.full(len(layer), parameter.default, kind)
    if parameter.name not in ("area_m2", "length_m"):
        require_fields(layer, parameter.name)
    return (layer.area if parameter.name == "area_m2" else layer.length).to_numpy()


def _as_kind(shape: BaseGeometry, kind: str, layer: Layer, feature: int) -> BaseGeometry:
    if kind == "MultiPolygon":
        return polygonal(shape)
    parts = parts_of(shape)
    parts = parts_of(linemerge(parts)) if kind == "LineString" and len(parts) > 1 else parts
    if len(parts) > 1:
        raise InputError(
            "Feature {feature} of '{layer}' has several separate parts. Split it.",
            feature=feature,
            layer=name_of(layer),
        )
    return parts[0]


def conformed_weights(weights: pd.DataFrame | None) -> pd.DataFrame:
    if weights is None:
        weights = pd.DataFrame(columns=["area_id", "gauge_id", "weight"])
    require_fields(weights, "area_id", "gauge_id", "weight")
    ids = {field: weights[field].map(as_text).astype(object) for field in ("area_id", "gauge_id")}
    table = pd.DataFrame({**ids, "weight": numbers_in(weights, "weight")})
    table.attrs["name"] = "gauge_weights"
    return table
