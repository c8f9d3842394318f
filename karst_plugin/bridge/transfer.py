"""Vector layers as plain values, the only form in which they pass between QGIS and the core."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from itertools import takewhile
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsRasterLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDateTime, Qt

from ..compat import make_field, plain_value
from ..core.messages import InputError

_FIELD_KINDS = {"b": bool, "i": int, "u": int, "f": float, "M": datetime}


@dataclass(frozen=True)
class PlainLayer:
    name: str
    crs: str  # an authority's code or WKT; empty if there is none
    ids: list[int]
    columns: dict[str, list[Any]]
    shapes: list[bytes | None] | None  # WKB; None for a table
    kinds: dict[str, type] | None = None
    file: str = ""  # where it was read from, if that is a file


def from_source(source: QgsProcessingFeatureSource, feedback: QgsProcessingFeedback) -> PlainLayer:
    # The core repairs invalid polygons, so Processing need not refuse them.
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = source.getFeatures(QgsFeatureRequest(), unchecked)
    return from_features(source, takewhile(lambda _: not feedback.isCanceled(), features))


def from_features(source: QgsFeatureSource, features: Iterable[QgsFeature]) -> PlainLayer:
    ids, rows, shapes = [], [], []
    for feature in features:
        ids.append(feature.id())
        rows.append([plain_value(value) for value in feature.attributes()])
        shapes.append(wkb_of(feature.geometry()))
    code = crs_text(source.sourceCrs())
    columns = {name: [row[at] for row in rows] for at, name in enumerate(source.fields().names())}
    is_table = source.wkbType() == QgsWkbTypes.Type.NoGeometry
    return PlainLayer(source.sourceName(), code, ids, columns, None if is_table else shapes)


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt())


def raster_of(layer: QgsRasterLayer, band: int = 1) -> tuple[str, str]:
    """Its source and CRS. The core reads the file, and would take hidden values as real ones."""
    provider = layer.dataProvider()
    own = provider.sourceNoDataValue(band) if provider.sourceHasNoDataValue(band) else None
    for hidden in provider.userNoDataValues(band):
        if not hidden.min() == hidden.max() == own:
            raise InputError(
                "'{layer}' has the additional no-data value {value:g} in its properties, which "
                "its file lacks. Assign it in a copy with Raster > Conversion > Translate, and "
                "give that.",
                layer=layer.name(),
                value=hidden.min(),
            )
    return layer.source(), crs_text(layer.crs())


def wkb_of(geometry: QgsGeometry) -> bytes | None:
    if geometry.isEmpty():
        return None
    straight = geometry.constGet().segmentize()  # shapely knows neither curves nor measures
    straight.dropMValue()
    return bytes(straight.asWkb())


def to_frame(layer: PlainLayer) -> Any:
    """On the core's thread."""
    import pandas as pd
    from shapely import wkb

    from ..core.vector.shapes import new_layer

    columns = {name: values for name, values in layer.columns.items() if name != "geometry"}
    if layer.shapes is None:
        frame = pd.DataFrame(columns, index=range(len(layer.ids)))
    else:
        shapes = (None if shape is None else wkb.loads(shape) for shape in layer.shapes)
        frame = new_layer(shapes, layer.crs or None).assign(**columns)
    frame.index = pd.Index(layer.ids, dtype=int)
    frame.attrs["name"] = layer.name
    return frame


def from_frame(frame: Any) -> PlainLayer:
    """On the core's thread."""
    crs, shapes = "", None
    if "geometry" in frame:
        code = frame.crs.to_epsg(min_confidence=90)
        crs = f"EPSG:{code}" if code else frame.crs.to_wkt()
        shapes = [shape.wkb for shape in frame.geometry]
    # A copied fid would clash with that of a GeoPackage.
    table = frame.drop(columns=["geometry", "fid"], errors="ignore").infer_objects()
    kinds = {name: _FIELD_KINDS.get(table[name].dtype.kind, str) for name in table.columns}
    columns = {
        name: [
            None if null else _plain(value, kind)
            for value, null in zip(table[name], table[name].isna())
        ]
        for name, kind in kinds.items()
    }
    return PlainLayer("", crs, list(range(len(frame))), columns, shapes, kinds)


def _plain(value: Any, kind: type) -> Any:
    return value.isoformat(timespec="seconds") if kind is datetime else kind(value)


def fields_of(layer: PlainLayer) -> QgsFields:
    fields = QgsFields()
    for name, kind in (layer.kinds or {}).items():
        fields.append(make_field(name, kind))
    return fields


def crs_of(layer: PlainLayer) -> QgsCoordinateReferenceSystem:
    if layer.crs.startswith("EPSG:") or not layer.crs:
        return QgsCoordinateReferenceSystem(layer.crs)
    return QgsCoordinateReferenceSystem.fromWkt(layer.crs)


def features_of(layer: PlainLayer, as_multi: bool) -> list[QgsFeature]:
    fields, features = fields_of(layer), []
    columns = [
        [one and QDateTime.fromString(f"{one}Z", Qt.DateFormat.ISODate) for one in values]
        if (layer.kinds or {}).get(name) is datetime
        else values
        for name, values in layer.columns.items()
    ]
    for row in layer.ids:
        feature = QgsFeature(fields)
        feature.setAttributes([values[row] for values in columns])
        if layer.shapes is not None:
            geometry = QgsGeometry()
            geometry.fromWkb(layer.shapes[row])
            if as_multi:
                geometry.convertToMultiType()
            feature.setGeometry(geometry)
        features.append(feature)
    return features
