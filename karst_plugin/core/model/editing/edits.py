"""Changes to a model's layers, in the one form that QGIS's edit buffers give and take."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import pandas as pd

from ...vector.shapes import new_layer
from ..tables import Model


@dataclass
class Edits:
    """The changed fields of each feature, by fid. A fid that the layer lacks is a new feature."""

    changed: dict[int, dict[str, Any]] = field(default_factory=dict)
    deleted: set[int] = field(default_factory=set)


def with_edits(model: Model, edits: Mapping[str, Edits]) -> Model:
    layers = {name: edited(model.layers[name], one) for name, one in edits.items()}
    return replace(model, layers=model.layers | layers)


def edited(layer: pd.DataFrame, edits: Edits) -> pd.DataFrame:
    fids = [
        fid for fid in dict.fromkeys([*layer.index, *edits.changed]) if fid not in edits.deleted
    ]
    columns = {}
    for name in layer.columns:
        values = dict(zip(layer.index, layer[name]))
        values.update((fid, row[name]) for fid, row in edits.changed.items() if name in row)
        columns[name] = [values.get(fid) for fid in fids]
    shapes = columns.pop("geometry", None)
    table = pd.DataFrame(columns, dtype=object).infer_objects()
    table = table if shapes is None else new_layer(shapes, layer.crs, **table)
    table.index = pd.Index(fids, dtype=int)
    table.attrs["name"] = layer.attrs.get("name", "")
    return table
