"""New values of one parameter for many features. If any would be out of range, none is given."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ...messages import InputError
from ...parameters import Count, Curve, Parameter
from ...vector.fields import as_text, name_of
from ..schema import RECORD
from .draft import record_in
from .edits import Edits


def set_to(features: pd.DataFrame, parameter: Parameter, value: Any) -> Edits:
    return _checked(features, parameter, dict.fromkeys(features.index, value))


def scaled(features: pd.DataFrame, parameter: Parameter, factor: float) -> Edits:
    stored = _checked(features, parameter, dict(features[parameter.name])).changed
    values = {
        fid: np.multiply(parameter.parse(row[parameter.name]), factor)
        for fid, row in stored.items()
    }
    return filled(features, parameter, values)


def reset(features: pd.DataFrame, parameter: Parameter) -> Edits:
    """To what was worked out from the map, or else to the default."""
    values = {}
    for fid, feature in features.iterrows():
        value = record_in(feature.get(RECORD)).get(parameter.name, parameter.default)
        if parameter.name in ("area_m2", "length_m") and feature.get("geometry"):
            value = feature["geometry"].area or feature["geometry"].length
        if value is None:
            raise InputError(
                "{field} is measured and has no default. Set it.", field=parameter.name
            )
        values[fid] = value
    return _checked(features, parameter, values)


def filled(features: pd.DataFrame, parameter: Parameter, numbers: Mapping[int, Any]) -> Edits:
    """A feature with NaN keeps its value. One number stands for all of a curve's."""
    values: dict[int, Any] = {}
    for fid, number in numbers.items():
        if np.isnan(number).any():
            continue
        if isinstance(parameter, Curve):
            points = np.resize(number, max(np.size(number), parameter.lengths[0]))
            values[fid] = " ".join(f"{point:.10g}" for point in points)
        else:
            values[fid] = round(number) if isinstance(parameter, Count) else float(number)
    return _checked(features, parameter, values)


def _checked(features: pd.DataFrame, parameter: Parameter, values: Mapping[int, Any]) -> Edits:
    edits = Edits()
    for fid, value in values.items():
        try:
            parsed = parameter.parse(value)
        except (ValueError, TypeError):
            raise InputError(
                "Nothing was changed: feature {feature} of '{layer}' would have {field} = {value}, "
                "and it must be {allowed}.",
                feature=as_text(features["id"][fid]) or fid,
                layer=name_of(features),
                field=parameter.name,
                value=as_text(value) or "NULL",
                allowed=parameter.allowed(),
            ) from None
        edits.changed[int(fid)] = {
            parameter.name: value if isinstance(parameter, Curve) else parsed
        }
    return edits
