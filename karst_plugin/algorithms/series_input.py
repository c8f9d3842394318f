"""The input that takes a series: a file, or a table that is open in QGIS."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingUtils, QgsRasterLayer

from ..bridge.transfer import PlainLayer
from ..core.messages import marked
from .inputs import Call, File
from .map_inputs import TABLE, Features

SERIES_FILES = marked(
    "Tables and grids (*.csv *.txt *.tsv *.dat *.rdb *.dly *.xlsx *.ods *.pcp *.tmp *.nc "
    "*.tif);;All files (*)"
)
_OPENED_BY_QGIS = (".gpkg", ".dbf", ".sqlite")


class SeriesInput(File):
    """Gives what the reader takes. A layer may be given as itself, or by its id, name or URI."""

    def __init__(self, name: str, title: str, **options: Any) -> None:
        super().__init__(name, title, SERIES_FILES, **options)

    def as_checkable(self, value: Any) -> Any:
        return value.id() if isinstance(value, QgsMapLayer) else value

    def read(self, call: Call) -> Any:
        layer = call.parameters.get(self.name)
        if not isinstance(layer, QgsMapLayer):
            text = call.get("File", self.name)
            is_layer = "|" in text or text.lower().endswith(_OPENED_BY_QGIS)
            # Unlike Path.exists, this does not fail on a text that cannot be a file's name.
            if not text or (os.path.exists(text) and not is_layer):  # noqa: PTH110
                return Path(text) if text else self.absent()
            layer = QgsProcessingUtils.mapLayerFromString(text, call.context, is_layer)
            if layer is None:
                return Path(text)
        if isinstance(layer, QgsRasterLayer):
            return Path(re.sub(r'(?i)^netcdf:"(.*)":\w+$', r"\1", layer.source()))
        parameters = {**call.parameters, self.name: layer}
        table = Features(self.name, self.title, TABLE)
        return table.read(Call(call.algorithm, parameters, call.context, call.feedback))

    def load(self, plain: Any) -> Any:
        return _document_of(plain) if isinstance(plain, PlainLayer) else plain

    def paths(self, plain: Any) -> list[Path]:
        if isinstance(plain, PlainLayer):
            return [Path(plain.file)] if plain.file else []
        return super().paths(plain)


class SeriesTable(Features):
    """The same from a dialog, which cannot offer files and layers in one box."""

    def __init__(self, name: str, title: str) -> None:
        super().__init__(name, title, TABLE, optional=True)

    def load(self, plain: Any) -> Any:
        return plain and _document_of(plain)


def _document_of(layer: PlainLayer) -> Any:
    from ..core.files.reading.document import table_document

    return table_document(layer.name, [[*layer.columns], *zip(*layer.columns.values())])
