"""Reading the fields of the user's layers and tables."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd

from ..messages import InputError, listed
from ..unit_systems import UnitSystem, field_names

_SHAPEFILE_NAME = 10
_LARGEST_NUMBER = 1e15  # no measure is larger, and a float holds every whole number up to it


def name_of(layer: pd.DataFrame) -> str:
    return str(layer.attrs.get("name", "input"))


def require_fields(layer: pd.DataFrame, *fields: str) -> None:
    missing = [field for field in fields if field_named(layer, field) is None]
    if missing:
        raise InputError(
            "The layer '{layer}' lacks the field {fields}. Add it, or use the output of the "
            "algorithm that makes this layer.",
            layer=name_of(layer),
            fields=listed(missing),
        )


def require_of_each(layer: pd.DataFrame, is_right: Any, template: str, **values: Any) -> None:
    """The template names the `features` that are wrong, and their `layer`."""
    if not np.all(is_right):
        wrong = layer.index[~np.asarray(is_right, bool)]
        raise InputError(template, features=listed(wrong), layer=name_of(layer), **values)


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
    if layer[column].dtype.kind in "biuf":
        numbers = layer[column].to_numpy(float, copy=True, na_value=np.nan)
    else:
        numbers = (
            pd.to_numeric(layer[column].astype(object), errors="coerce").astype(float).to_numpy()
        )
        require_of_each(
            layer,
            ~np.isnan(numbers) | (keywords_in(layer, field) == ""),
            "Feature {features} of '{layer}' has text in the field {field}. Enter a number.",
            field=column,
        )
    require_of_each(
        layer,
        ~(np.abs(numbers) > _LARGEST_NUMBER),
        "Feature {features} of '{layer}' has a number in the field {field} that is far too "
        "large. Correct it.",
        field=column,
    )
    return numbers


def filled_numbers(layer: pd.DataFrame, field: str) -> np.ndarray:
    """A numeric field that every feature must have."""
    if not layer.empty:
        require_fields(layer, field)
    numbers = numbers_in(layer, field)
    require_of_each(
        layer,
        ~np.isnan(numbers),
        "Feature {features} of '{layer}' has no {field}. Fill it in.",
        field=field,
    )
    return numbers


def sizes_in(layer: pd.DataFrame, field: str) -> np.ndarray:
    """An optional field of numbers above 0."""
    sizes = numbers_in(layer, field)
    require_of_each(
        layer,
        ~(sizes <= 0),
        "Feature {features} of '{layer}' has a {field} of 0 or less. Correct it or leave it empty.",
        field=field,
    )
    return sizes


def whole_numbers(layer: pd.DataFrame, field: str) -> np.ndarray:
    numbers = filled_numbers(layer, field)
    require_of_each(
        layer,
        numbers == numbers.round(),
        "Feature {features} of '{layer}' needs a whole number in the field {field}. Enter one.",
        field=field,
    )
    return numbers.astype(np.int64)


def own_ids(layer: pd.DataFrame) -> np.ndarray:
    """The field `id`, in which each feature has a whole number of its own."""
    if not layer.empty:
        unique_ids(layer, "id")
    return whole_numbers(layer, "id")


def keywords_in(layer: pd.DataFrame, field: str) -> np.ndarray:
    """An optional text field in lower case, with "" where it is empty or absent."""
    column = field_named(layer, field)
    values = [""] * len(layer) if column is None else layer[column]
    return np.array([as_text(value).lower() for value in values], object)


def flags_in(layer: pd.DataFrame, field: str, default: bool) -> np.ndarray:
    """An optional field of yes and no, however the layer's format spells them."""
    opposite = ("0", "false", "f", "no", "n") if default else ("1", "true", "t", "yes", "y")
    return np.isin(keywords_in(layer, field), opposite) != default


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
    require_of_each(
        layer,
        (ids != "") & ~ids.duplicated(keep=False),
        "Feature {features} of '{layer}' has an empty or repeated {field}. "
        "Give each feature its own.",
        field=field,
    )
    return list(ids)


def feature_names(layer: pd.DataFrame, kind: str) -> list[str]:
    """A distinct name for each feature: the user's own where there is one."""
    given = [""] * len(layer)
    for field in filter(None, (field_named(layer, one) for one in ("id", "name"))):
        given = [as_text(own) or other for own, other in zip(layer[field], given)]
    return distinct(
        f"{kind} {name or number}" if name.isdigit() or not name else name
        for number, name in enumerate(given, 1)
    )


def distinct(names: Iterable[str]) -> list[str]:
    """The names, with a number added to each repeat."""
    taken: dict[str, str] = {}
    copies: dict[str, int] = {}
    for name in names:
        candidate = name
        while candidate.lower() in taken:
            copies[name] = copies.get(name, 1) + 1
            candidate = f"{name} {copies[name]}"
        taken[candidate.lower()] = candidate
    return list(taken.values())


def as_links(ids: Iterable[Any]) -> pd.arrays.IntegerArray:
    """A field of ids of other features, with NULL where there is none."""
    return pd.array([None if pd.isna(one) else int(one) for one in ids], "Int64")


def ids_at(layer: pd.DataFrame, rows: Iterable[int], field: str = "id") -> pd.arrays.IntegerArray:
    """The ids of the features in these rows, with NULL for a row of -1."""
    ids = list(layer.get(field, ()))
    return as_links(None if row < 0 else ids[row] for row in rows)


def amounts_in(layer: pd.DataFrame, stem: str, unit: str, units: UnitSystem) -> np.ndarray:
    """In SI. A field that does not end in a unit is in the user's system."""
    values = units.ours(numbers_in(layer, stem), unit)
    for name, factor in field_names(stem, unit):
        values = np.where(np.isnan(values), factor * numbers_in(layer, name), values)
    return values
