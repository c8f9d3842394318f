"""The kinds of output. Each is packed on the core's thread and written on QGIS's."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterRasterDestination,
    QgsWkbTypes,
)

from ..bridge import transfer
from ..bridge.job import as_processing_errors
from ..bridge.language import tr
from ..core.files.destinations import require_room_beside, require_writable
from ..core.files.formula_marks import as_spreadsheet_text, is_spreadsheet
from ..core.files.replace import replacing
from ..core.messages import marked
from ..gui.loading import open_when_done, style_when_loaded
from ..gui.map_layers import MapLayer, style_documents
from ..gui.symbols import Style
from .inputs import GEOPACKAGES, Call, Input, Switch
from .map_inputs import LINE, POINT, POLYGON, TABLE, with_cells

HTML_FILES = marked("HTML files (*.html)")
CSV_FILES = marked("CSV files (*.csv)")
OPEN_LAYERS = Switch("OPEN_LAYERS", "Open the layers on the map")
_WKB_TYPES = {
    POINT: QgsWkbTypes.Type.Point,
    LINE: QgsWkbTypes.Type.LineString,
    POLYGON: QgsWkbTypes.Type.MultiPolygon,
    TABLE: QgsWkbTypes.Type.NoGeometry,
}


class Output(Input):
    """A destination is optional, so that a caller names only those it wants to keep."""

    def read(self, call: Call) -> Any:
        return None

    def load(self, plain: Any) -> Any:
        for path in self.paths(plain):
            require_writable(path)
        return plain

    def pack(self, result: Any) -> Any:
        return result

    def write(self, call: Call, plain: Any, packed: Any) -> Any:
        """Finish the output, and return what the caller gets under its name."""
        return packed

    def destination(self, call: Call) -> dict[str, Any]:
        """The parameters, with a temporary destination if the caller named none."""
        blank = call.is_blank(self.name)
        return {**call.parameters, self.name: "TEMPORARY_OUTPUT"} if blank else call.parameters


class NumberOutput(Output):
    def declare(self, algorithm: QgsProcessingAlgorithm) -> None:
        algorithm.addOutput(QgsProcessingOutputNumber(self.name, tr(self.title)))


class TextOutput(Output):
    def declare(self, algorithm: QgsProcessingAlgorithm) -> None:
        algorithm.addOutput(QgsProcessingOutputString(self.name, tr(self.title)))


@dataclass(frozen=True)
class _Sink:
    is_wanted: bool
    replaces: Path | None


class LayerOutput(Output):
    """The destination is not touched until the work has succeeded, and a file is replaced whole.

    An `extra` one is written only if it is asked for, which the algorithm finds in `given`.
    """

    def __init__(
        self, name: str, title: str, kind: Any, style: Style | None = None, extra: bool = False
    ) -> None:
        super().__init__(name, title)
        self.kind, self.style, self.extra = kind, style, extra

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSink(
            self.name, title, self.kind, None, True, not self.extra
        )

    def read(self, call: Call) -> _Sink:
        return _Sink(not (self.extra and call.is_blank(self.name)), self._file(call))

    def load(self, plain: _Sink) -> bool:
        return bool(super().load(plain).is_wanted)

    def _file(self, call: Call) -> Path | None:
        """The file that it will replace. A layer added to a database replaces none."""
        value = call.parameters.get(self.name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            if value.useRemapping():  # appends to a layer
                return None
            value = value.sink.valueAsString(call.context.expressionContext())[0]
        is_file = isinstance(value, str) and not re.search(
            r"^\w{2,}:|\||^TEMPORARY_OUTPUT$|^$", value
        )
        if not is_file:
            return None
        path = Path(str(value))
        return path if path.suffix else Path(f"{path}.{call.context.preferredVectorFormat()}")

    def paths(self, plain: Any) -> list[Path]:
        return [plain.replaces] if plain.replaces else []

    def pack(self, result: Any) -> transfer.PlainLayer | None:
        return None if result is None else transfer.from_frame(result)

    def write(self, call: Call, plain: Any, packed: transfer.PlainLayer) -> str | None:
        if not plain.is_wanted or packed is None:
            return None
        if plain.replaces:
            with as_processing_errors(), replacing(plain.replaces) as temporary:
                self._fill_file(call, temporary, packed)
            named = self._redirected(call, plain.replaces, is_loaded=True)
            layer_id = call.algorithm.parameterAsOutputLayer(named, self.name, call.context)
        else:
            layer_id = self._fill(call, self.destination(call), packed)
        if self.style:
            style_when_loaded(call.context, layer_id, self.style)
        return str(layer_id)

    def _redirected(self, call: Call, path: Path, is_loaded: bool) -> dict[str, Any]:
        """The destination at another path, with its encoding and its other options."""
        given = call.parameters[self.name]
        if not isinstance(given, QgsProcessingOutputLayerDefinition):
            return {self.name: str(path)}
        project = given.destinationProject if is_loaded else None
        moved = QgsProcessingOutputLayerDefinition(str(path), project)
        moved.createOptions, moved.destinationName = given.createOptions, given.destinationName
        return {self.name: moved}

    def _fill_file(self, call: Call, path: Path, layer: transfer.PlainLayer) -> None:
        if is_spreadsheet(path.name):
            layer = with_cells(layer, as_spreadsheet_text)
        try:
            self._fill(call, self._redirected(call, path, is_loaded=False), layer)
        except QgsProcessingException as error:
            require_room_beside(path)
            raise OSError(str(error)) from error

    def _fill(self, call: Call, parameters: dict[str, Any], layer: transfer.PlainLayer) -> str:
        fields = transfer.fields_of(layer)
        crs = transfer.crs_of(layer)
        sink, layer_id = call.algorithm.parameterAsSink(
            parameters, self.name, call.context, fields, _WKB_TYPES[self.kind], crs
        )
        features = transfer.features_of(layer, self.kind == POLYGON)
        if sink is None or not (sink.addFeatures(features) and sink.flushBuffer()):
            raise QgsProcessingException(call.algorithm.invalidSinkError(parameters, self.name))
        return str(layer_id)


class FileOutput(Output):
    def __init__(self, name: str, title: str, kinds: str) -> None:
        super().__init__(name, title)
        self.kinds = kinds

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFileDestination(
            self.name, title, tr(self.kinds), optional=True
        )

    def read(self, call: Call) -> Any:
        parameters = self.destination(call)
        return Path(call.algorithm.parameterAsFileOutput(parameters, self.name, call.context))

    def paths(self, plain: Any) -> list[Path]:
        return [plain]

    def write(self, call: Call, plain: Any, packed: Any) -> str:
        # The batch dialogs of QGIS 3.22 and 3.40 fail when they are told of a report.
        is_batch = "Batch" in call.feedback.metaObject().className()
        return "" if is_batch and self.kinds == HTML_FILES else str(plain)


class RasterOutput(FileOutput):
    def __init__(self, name: str, title: str, style: Style) -> None:
        super().__init__(name, title, "")
        self.style = style

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterDestination(self.name, title, optional=True)

    def read(self, call: Call) -> Any:
        parameters = self.destination(call)
        return Path(call.algorithm.parameterAsOutputLayer(parameters, self.name, call.context))

    def write(self, call: Call, plain: Any, packed: Any) -> str:
        for layer_id in call.context.layersToLoadOnCompletion():
            if Path(layer_id) == plain:
                style_when_loaded(call.context, layer_id, self.style)
        return str(plain)


class FolderOutput(Output):
    """Optional. Left blank, it is whatever folder the algorithm returns."""

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFolderDestination(self.name, title, None, True, False)

    def read(self, call: Call) -> Path | None:
        return None if call.is_blank(self.name) else Path(call.get("FileOutput", self.name))


@dataclass(frozen=True)
class Package:
    """Where a GeoPackage goes, and the styles to store in it."""

    path: Path
    styles: dict[str, str]


class PackageOutput(FileOutput):
    """A GeoPackage whose layers open in a group. The algorithm returns the group's name for it."""

    def __init__(self, name: str, title: str, layers: tuple[MapLayer, ...]) -> None:
        super().__init__(name, title, GEOPACKAGES)
        self.layers = layers

    def read(self, call: Call) -> Package:
        return Package(super().read(call), style_documents(self.layers, with_forms=False))

    def paths(self, plain: Any) -> list[Path]:
        return [plain.path]

    def write(self, call: Call, plain: Any, packed: Any) -> str:
        if OPEN_LAYERS.read(call):
            open_when_done(call.context, plain.path, self.layers, packed or plain.path.stem)
        return str(plain.path)
