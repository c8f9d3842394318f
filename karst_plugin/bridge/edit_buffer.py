"""Edits out of a layer's buffer and back into it, as plain values."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from ..compat import plain_value
from ..core.messages import InputError
from .transfer import wkb_of

if TYPE_CHECKING:
    from ..core.model.editing.edits import Edits

Rows = dict[int, dict[str, Any]]  # fields by fid; "geometry" is WKB


@dataclass(frozen=True)
class PlainEdits:
    added: Rows
    changed: Rows
    deleted: set[int]


def unsaved_edits(layer: QgsVectorLayer) -> PlainEdits:
    """They are read from the buffer, so a filter on the layer hides none."""
    buffer, names = layer.editBuffer(), layer.fields().names()
    if buffer is None:
        return PlainEdits({}, {}, set())
    added = {
        fid: {
            **dict(zip(names, map(plain_value, one.attributes()))),
            "geometry": wkb_of(one.geometry()),
        }
        for fid, one in buffer.addedFeatures().items()
    }
    changed = {
        fid: {names[index]: plain_value(value) for index, value in values.items()}
        for fid, values in buffer.changedAttributeValues().items()
    }
    for fid, shape in buffer.changedGeometries().items():
        changed.setdefault(fid, {})["geometry"] = wkb_of(shape)
    return PlainEdits(added, changed, set(buffer.deletedFeatureIds()))


def apply_edits(layer: QgsVectorLayer, edits: PlainEdits, name: str) -> None:
    """As one step on the layer's undo stack."""
    if not (layer.isEditable() or layer.startEditing()):
        raise InputError(
            "The layer '{layer}' cannot be edited. Check that its file is not read-only.",
            layer=layer.name(),
        )
    fields = layer.fields()
    layer.beginEditCommand(name)
    layer.deleteFeatures(list(edits.deleted))
    for fid, row in edits.changed.items():
        if "geometry" in row:
            layer.changeGeometry(fid, _geometry(row["geometry"]))
        values = {fields.indexOf(field): row[field] for field in row.keys() & fields.names()}
        layer.changeAttributeValues(fid, values)
    for row in edits.added.values():
        feature = QgsFeature(fields)
        feature.setAttributes([row.get(field) for field in fields.names()])
        feature.setGeometry(_geometry(row["geometry"]))
        layer.addFeature(feature)
    layer.endEditCommand()
    layer.triggerRepaint()


def _geometry(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def to_core(plain: PlainEdits) -> Edits:
    """On the core's thread."""
    from shapely import wkb

    from ..core.model.editing.edits import Edits

    rows = {
        fid: plain.added.get(fid, {}) | plain.changed.get(fid, {})
        for fid in plain.added | plain.changed
    }
    for row in rows.values():
        if row.get("geometry"):
            row["geometry"] = wkb.loads(row["geometry"])
    return Edits(rows, plain.deleted)


def from_core(edits: Edits, existing: Any) -> PlainEdits:
    """On the core's thread. `existing` holds the fids that the layer has."""
    import pandas as pd

    def plain(field: str, value: Any) -> Any:
        if field == "geometry":
            return value.wkb
        return None if pd.isna(value) else value.item() if hasattr(value, "item") else value

    rows = {
        fid: {field: plain(field, value) for field, value in row.items()}
        for fid, row in edits.changed.items()
        if fid not in edits.deleted
    }
    added = {fid: rows.pop(fid) for fid in list(rows) if fid not in existing}
    return PlainEdits(added, rows, {fid for fid in edits.deleted if fid in existing})
