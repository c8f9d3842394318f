"""Making a model from prepared layers and series."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry.base import BaseGeometry
from shapely.ops import linemerge

from ..feedback import Feedback
from ..land.interface import HEIGHT_BANDS
from ..messages import InputError, listed
from ..parameters import Parameter, Switch
from ..series import Series
from ..vector.checking import POLYGONS, checked, checked_or_empty
from ..vector.fields import (
    as_links,
    as_text,
    distinct,
    field_named,
    name_of,
    numbers_in,
    require_fields,
)
from ..vector.projections import metric_crs
from ..vector.shapes import Layer, new_layer, parts_of, polygonal
from . import derived
from .checks import require_sound
from .observed import name_observed
from .schema import LAYERS, RUN, parameters_of
from .tables import Model

_LAND_MODEL = RUN["land_model"].default
GIVEN_LAYERS = (
    "subbasins", "reaches", "nodes", "conduits", "cells", "sinkholes", "swallets", "overlaps",
    "wells",
)  # fmt: skip


def build_model(
    given: Mapping[str, Layer | None],
    series: Mapping[str, Series | None],
    feedback: Feedback,
    *,
    gauge_weights: pd.DataFrame | None = None,
    observed_at: str | None = None,
    spring_distance_m: float = derived.SPRING_DISTANCE_M,
    **settings: Any,
) -> Model:
    """A checked model. Fields named as parameters are kept, and the others get their defaults."""
    crs = metric_crs(checked(given["subbasins"], POLYGONS))
    found = {name: one for name, one in series.items() if one is not None}
    raw = {
        name: _with_schema_names(
            checked_or_empty(given.get(name), (_single_kind(name),), crs), name
        )
        for name in GIVEN_LAYERS
    }
    if "temperature" in found and HEIGHT_BANDS.name not in raw["subbasins"]:
        feedback.warn(
            "The land has no field {field}, so all its snow lies at one height.",
            field=HEIGHT_BANDS.name,
        )
        level = settings.get("temperature_elevation_m") or 0
        raw["subbasins"][HEIGHT_BANDS.name] = f"{level:g}"
    if "reach" in raw["swallets"]:
        raw["swallets"] = _on_reaches(raw["swallets"], feedback)
    layers = {name: _conformed(raw[name], name) for name in GIVEN_LAYERS if name != "wells"}
    _require_targets(layers)
    feedback.progress(0.3)

    cells, reaches = layers["cells"], layers["reaches"]
    if not cells.empty and layers["overlaps"].empty:
        raise InputError("Cells need their OVERLAPS with the land. Run Map karst features first.")
    if "overflow_reach" not in raw["cells"]:
        cells["overflow_reach"] = derived.overflow_reaches(
            cells, layers["overlaps"], layers["subbasins"], reaches
        )
    springs = derived.springs_of(layers["nodes"], reaches, spring_distance_m)
    outlets = derived.outlets_of(reaches)
    clashing = outlets["name"].isin(springs["name"])
    names = distinct(
        [
            *springs["name"],
            *(name + " outlet" * same for name, same in zip(outlets["name"], clashing)),
        ]
    )
    springs["name"], outlets["name"] = names[: len(springs)], names[len(springs) :]
    made = {
        "springs": springs,
        "outlets": outlets,
        "wells": derived.wells_in_cells(raw["wells"], cells, feedback),
        "banks": derived.banks_of(cells, reaches),
        "settings": _settings(layers["subbasins"], found, settings, feedback),
    }
    layers |= {name: _conformed(layer, name) for name, layer in made.items()}
    layers["reaches"] = reaches.drop(columns="outlet", errors="ignore")
    feedback.progress(0.6)

    model = Model({name: layers[name] for name in LAYERS}, found, _weights(gauge_weights))
    if "observed" in found:
        observed = name_observed(model, found["observed"], observed_at, feedback)
        model = replace(model, series={**found, "observed": observed})
    require_sound(model, feedback)
    feedback.progress(1.0)
    return model


def _single_kind(name: str) -> str:
    return str(LAYERS[name].geometry).replace("Multi", "")


def _on_reaches(swallets: Layer, feedback: Feedback) -> Layer:
    stranded = swallets["reach"].isna().to_numpy()
    if stranded.any():
        feedback.warn(
            "Feature {features} of '{layer}' has no reach, and is left out.",
            features=listed(swallets.index[stranded]),
            layer=name_of(swallets),
        )
    return swallets[~stranded].drop(columns="note", errors="ignore")


def _require_targets(layers: Mapping[str, pd.DataFrame]) -> None:
    for name, layer in layers.items():
        for link, target in {**LAYERS[name].links, **LAYERS[name].optional_links}.items():
            if layer[link].notna().any() and layers[target].empty:
                raise InputError(
                    "The {layer} refer to {target} in their field {link}. Give {parameter} too.",
                    layer=name,
                    target=target,
                    link=link,
                    parameter=target.upper(),
                )


def _with_schema_names(layer: pd.DataFrame, name: str) -> pd.DataFrame:
    """The layer with its fields spelt as the schema spells them."""
    schema = LAYERS[name]
    fields = ["id", *schema.labels, *schema.links, *schema.optional_links, "is_inferred"]
    renamed: dict[str, str] = {}
    for field in fields + [parameter.name for parameter in parameters_of(name, _LAND_MODEL)]:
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


def _conformed(layer: pd.DataFrame, name: str) -> pd.DataFrame:
    """The schema's fields in its order and types, and then the layer's other fields."""
    schema, count = LAYERS[name], len(layer)
    if count:
        require_fields(layer, *schema.links)
    ids = numbers_in(layer, "id") if "id" in layer else range(1, count + 1)
    fields: dict[str, Any] = {"id": as_links(ids)}
    for label in schema.labels:
        fields[label] = np.array([as_text(one) for one in layer.get(label, [""] * count)], object)
    for link in (*schema.links, *schema.optional_links):
        fields[link] = as_links(numbers_in(layer, link))
    for parameter in parameters_of(name, _LAND_MODEL):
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


def _settings(
    subbasins: Layer, series: Mapping[str, Series], chosen: Mapping[str, Any], feedback: Feedback
) -> pd.DataFrame:
    step = RUN["step_s"]
    settings = {
        "step_s": float(np.clip(series["precipitation"].step_s, step.low, step.high)),
        "temperature_elevation_m": _mean_elevation(subbasins),
    }
    if "temperature" in series and chosen.get("temperature_elevation_m") is None:
        feedback.info(
            "The temperature is taken to be that at the land's mean elevation, {elevation:.0f} m.",
            elevation=settings["temperature_elevation_m"],
        )
    settings |= {name: value for name, value in chosen.items() if value is not None}
    return pd.DataFrame([settings])


def _mean_elevation(subbasins: Layer) -> float:
    try:
        means = [np.mean(HEIGHT_BANDS.parse(bands)) for bands in subbasins[HEIGHT_BANDS.name]]
        return round(float(np.average(means, weights=subbasins["area_m2"].fillna(0))), 1)
    except (ValueError, ZeroDivisionError):
        return 0.0  # the checks name the faulty subbasin


def _weights(weights: pd.DataFrame | None) -> pd.DataFrame:
    if weights is None:
        weights = pd.DataFrame(columns=["area_id", "gauge_id", "weight"])
    require_fields(weights, "area_id", "gauge_id", "weight")
    ids = {field: weights[field].map(as_text).astype(object) for field in ("area_id", "gauge_id")}
    table = pd.DataFrame({**ids, "weight": numbers_in(weights, "weight")})
    table.attrs["name"] = "gauge_weights"
    return table
