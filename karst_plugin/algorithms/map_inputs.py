"""The kinds of input that come from the map: layers, rasters, extents and points."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterLayer,
)

from ..bridge import transfer
from ..bridge.job import as_processing_errors
from ..core.files.formula_marks import is_spreadsheet, without_mark
from ..core.messages import InputError
from .inputs import Call, Input, refusal

POINT = QgsProcessing.SourceType.TypeVectorPoint
LINE = QgsProcessing.SourceType.TypeVectorLine
POLYGON = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector
MOST_FEATURES = 2_000_000


class Extent(Input):
    """Optional. Gives west, south, east and north in the CRS of a raster parameter."""

    def __init__(self, name: str, title: str, of: str) -> None:
        super().__init__(name, title, optional=True, advanced=True)
        self.of = of

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterExtent(self.name, title, optional=True)

    def read(self, call: Call) -> tuple[float, ...] | None:
        raster = None if call.is_blank(self.name) else call.get("RasterLayer", self.of)
        if raster is None:
            return None
        box = call.algorithm.parameterAsExtent(
            call.parameters, self.name, call.context, raster.crs()
        )
        sides = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        if box.isEmpty() or not all(map(math.isfinite, sides)):
            raise refusal("{parameter} is not a rectangle. Draw it again.", parameter=self.name)
        return sides


class MapPoint(Input):
    """Optional. Gives a layer of that one point."""

    def __init__(self, name: str, title: str, **options: Any) -> None:
        super().__init__(name, title, optional=True, **options)

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterPoint(self.name, title, optional=True)

    def read(self, call: Call) -> tuple[float, float, str] | None:
        if call.is_blank(self.name):
            return None
        crs = call.get("PointCrs", self.name)
        point = call.algorithm.parameterAsPoint(call.parameters, self.name, call.context, crs)
        is_read = self.define("").checkValueIsAcceptable(call.parameters[self.name], call.context)
        if not (is_read and math.isfinite(point.x() + point.y())):
            raise refusal("{parameter} is not a point. Pick it on the map.", parameter=self.name)
        return point.x(), point.y(), transfer.crs_text(crs)

    def load(self, plain: Any) -> Any:
        from ..core.vector.shapes import point_layer

        return plain and point_layer([plain[:2]], plain[2] or None)


class Raster(Input):
    """Gives the source for GDAL to open, and the CRS that the layer has in QGIS."""

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterLayer(self.name, title, optional=self.optional)

    def read(self, call: Call) -> tuple[str, str] | None:
        if self.optional and call.is_blank(self.name):
            return None
        layer = call.get("RasterLayer", self.name)
        if layer is None:
            raise QgsProcessingException(
                call.algorithm.invalidRasterError(call.parameters, self.name)
            )
        with as_processing_errors():
            return transfer.raster_of(layer)

    def paths(self, plain: Any) -> list[Path]:
        return [Path(plain[0])] if plain else []


class Features(Input):
    """Gives a GeoDataFrame, or a DataFrame for a table."""

    def __init__(self, name: str, title: str, *kinds: Any, **options: Any) -> None:
        super().__init__(name, title, **options)
        self.kinds = list(kinds)

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSource(
            self.name, title, self.kinds, optional=self.optional
        )

    def read(self, call: Call) -> transfer.PlainLayer | None:
        if self.optional and call.is_blank(self.name):
            return None
        source = call.get("Source", self.name)
        if source is None:
            raise QgsProcessingException(
                call.algorithm.invalidSourceError(call.parameters, self.name)
            )
        if source.featureCount() > MOST_FEATURES:
            raise refusal(
                "'{layer}' has more than {most:,} features. Select or extract those you need.",
                layer=source.sourceName(),
                most=MOST_FEATURES,
            )
        value = call.parameters[self.name]
        value = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
        layer = call.algorithm.parameterAsVectorLayer({self.name: value}, self.name, call.context)
        file = layer.source().split("|")[0] if layer and layer.providerType() == "ogr" else ""
        plain = replace(transfer.from_source(source, call.feedback), file=file)
        return with_cells(plain, without_mark) if is_spreadsheet(file) else plain

    def paths(self, plain: Any) -> list[Path]:
        return [Path(plain.file)] if plain and plain.file else []

    def load(self, plain: Any) -> Any:
        if plain is None:
            return None
        frame = transfer.to_frame(plain)
        if plain.shapes is not None:
            _require_on_earth(frame)
        elif TABLE not in self.kinds:
            raise InputError(
                "'{layer}' is a table without geometry. Give {parameter} a layer of the map.",
                layer=plain.name,
                parameter=self.name,
            )
        return frame


def _require_on_earth(layer: Any) -> None:
    """Metres that are labelled as degrees are the usual fault."""
    from ..core.vector.fields import require_of_each

    in_degrees = layer.crs is not None and layer.crs.is_geographic
    is_off = (layer.bounds.abs() > ([400, 100] * 2 if in_degrees else 1e9)).any(axis=1)
    require_of_each(
        layer,
        ~is_off,
        "Feature {features} of '{layer}' has coordinates that its CRS cannot hold. "
        "Check the layer's CRS.",
    )


def with_cells(layer: transfer.PlainLayer, change: Callable[[Any], Any]) -> transfer.PlainLayer:
    """With each attribute and each field's name changed."""
    columns = {change(name): list(map(change, cells)) for name, cells in layer.columns.items()}
    kinds = layer.kinds and {change(name): kind for name, kind in layer.kinds.items()}
    return replace(layer, columns=columns, kinds=kinds)
