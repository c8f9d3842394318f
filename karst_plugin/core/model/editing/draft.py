"""A model whose links are being worked out, and each feature's memory of the last time.

A feature's `link_record` holds a digest of its shape and the values that were worked out for it.
A shape that differs has been moved. A value that differs is the user's own, and is kept. Since the
record is an attribute, it follows the feature through undo, copying and splitting.
"""

from __future__ import annotations

import itertools
import json
import math
import zlib
from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd

from ...messages import Message
from ...vector.fields import as_text
from ...vector.shapes import Layer
from ..problems import Problem
from ..schema import LAYERS, RECORD, parameters_of
from ..tables import Model
from .edits import Edits, edited, with_edits

_SAME = 1e-3  # a measure within this share of the recorded one was not typed by hand


def digest(shape: Any) -> int | None:
    """None for a shape that nothing can be worked out from."""
    if not shape or shape.geom_type not in ("Point", "LineString"):
        return None
    millimetres = np.round(np.asarray(shape.coords)[:, :2] * 1000).astype("<i8")
    return zlib.crc32(millimetres.tobytes())


def record_in(text: Any) -> dict[str, Any]:
    try:
        return dict(json.loads(text))
    except (TypeError, ValueError):
        return {}


def record_text(**values: Any) -> str:
    return json.dumps({name: _number(value) for name, value in values.items()})


def _number(value: Any) -> float | None:
    return None if pd.isna(value) else int(value) if value == int(value) else float(value)


class Draft:
    def __init__(self, model: Model) -> None:
        self.edits: dict[str, Edits] = {}
        self.problems: list[Problem] = []
        self.original = model
        self._layers = dict(model.layers)  # those that are up to date
        lowest = min(min(layer.index, default=0) for layer in model.layers.values())
        self._fids = itertools.count(int(lowest) - 1, -1)

    def __getitem__(self, name: str) -> Layer:
        if name not in self._layers:
            self._layers[name] = edited(self.original.layers[name], self.edits[name])
        return self._layers[name]

    def model(self) -> Model:
        return with_edits(self.original, self.edits)

    def located(self, name: str) -> Layer:
        """The features that have a shape."""
        shapes = self[name].geometry
        return self[name][np.array([bool(shape) for shape in shapes], bool)]

    def set(self, name: str, fid: int, /, **values: Any) -> None:
        self._touch(name).changed.setdefault(int(fid), {}).update(values)

    def add(self, name: str, /, **values: Any) -> int:
        """Returns the new feature's id."""
        new_id = self.next_id(name)
        self.set(name, next(self._fids), **{**values, "id": new_id})
        return new_id

    def delete(self, name: str, fids: Iterable[int]) -> None:
        for fid in fids:
            self._touch(name).deleted.add(int(fid))

    def next_id(self, name: str) -> int:
        given = pd.to_numeric(self.original.layers[name]["id"].astype(object), errors="coerce")
        added = (row.get("id", 0) for row in self.edits.get(name, Edits()).changed.values())
        return int(max([0, *given.dropna(), *added])) + 1

    def remark(self, name: str, fid: int, template: str, /, **values: Any) -> None:
        feature = as_text(self[name]["id"][fid])
        self.problems.append(Problem(name, feature, Message(template, **values), False, fid))

    def redrawn(self, name: str) -> Layer:
        """The features that are new, copied or moved, or lack a link; each with a distinct id."""
        layer = self[name]
        is_repeat = (layer["id"].isna() | layer["id"].duplicated()).to_numpy()
        lacks_link = layer[list(LAYERS[name].links)].isna().any(axis=1).to_numpy()
        fids = []
        for row, (fid, shape) in enumerate(layer.geometry.items()):
            record = record_in(layer[RECORD].iat[row])
            is_new = "shape" not in record
            if is_repeat[row] and (
                is_new or as_text(record["id"]) == as_text(layer["id"].iat[row])
            ):
                self.set(name, fid, id=self.next_id(name))
            elif not (is_new or lacks_link[row] or record["shape"] != digest(shape)):
                continue
            if is_new:
                self._give_defaults(name, layer.loc[fid])
            if digest(shape) is not None:
                fids.append(fid)
        return self[name].loc[fids]

    def settle(self, name: str, feature: pd.Series, /, **worked_out: Any) -> pd.Series:
        """Give a feature these values, except where it has its own. Returns it as it now is."""
        record = record_in(feature[RECORD])
        values = {
            field: value
            for field, value in worked_out.items()
            if not self.is_own(name, feature, field)
        }
        place = {"id": feature["id"], "shape": digest(feature["geometry"])}
        is_new = "shape" not in record  # its other fields are still to be settled
        defaults = {
            field: self._default(name, field) for field in LAYERS[name].worked_out if is_new
        }
        values[RECORD] = record_text(**defaults | record | place | worked_out)
        if any(as_text(value) != as_text(feature[field]) for field, value in values.items()):
            self.set(name, feature.name, **values)
        settled = feature.copy()
        settled[list(values)] = list(values.values())
        return settled

    def is_own(self, name: str, feature: pd.Series, field: str) -> bool:
        value = feature[field]
        recorded = record_in(feature[RECORD]).get(field, self._default(name, field))
        if pd.isna(value):  # of a link that may be empty, that too is a choice
            return recorded is not None and field in LAYERS[name].optional_links
        if recorded is None or isinstance(value, str):
            return True
        return not math.isclose(
            value, recorded, rel_tol=0 if field in LAYERS[name].all_links else _SAME
        )

    def _default(self, name: str, field: str) -> Any:
        return self._defaults(name).get(field)

    def _defaults(self, name: str) -> dict[str, Any]:
        parameters = parameters_of(name, self.original.structure)
        return {one.name: one.default for one in parameters if one.default is not None}

    def _give_defaults(self, name: str, feature: pd.Series) -> None:
        empty = {
            field: one for field, one in self._defaults(name).items() if pd.isna(feature[field])
        }
        if empty:
            self.set(name, feature.name, **empty)

    def _touch(self, name: str) -> Edits:
        self._layers.pop(name, None)
        return self.edits.setdefault(name, Edits())
