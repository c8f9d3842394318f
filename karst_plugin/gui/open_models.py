"""The models that have layers in the project, however those came there."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..bridge.edit_buffer import PlainEdits, unsaved_edits
from .map_layers import MODEL_LAYERS

_TABLES = {layer.table for layer in MODEL_LAYERS} | {"banks"}
# Only a model's layers have any of these.
_TELLING_FIELDS = {"link_record", "land_model", "fracture_aperture_m", "flood_wave_coefficient"}


def table_of(layer: QgsMapLayer | None) -> tuple[Path, str] | None:
    """The GeoPackage and the table that a layer shows."""
    if not isinstance(layer, QgsVectorLayer) or layer.providerType() != "ogr":
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    table = parts.get("layerName")
    return (Path(parts["path"]), str(table)) if table and layer.isValid() else None


@dataclass(frozen=True)
class OpenModel:
    """It looks its layers up each time, since any of them may have been removed."""

    project: QgsProject
    path: Path

    def layers(self) -> list[tuple[str, QgsVectorLayer]]:
        found = ((table_of(layer), layer) for layer in self.project.mapLayers().values())
        return [
            (at[1], layer) for at, layer in found if at and at[0] == self.path and at[1] in _TABLES
        ]

    def layer(self, table: str) -> QgsVectorLayer | None:
        """Of several that show one table, that which is being edited."""
        layers = (layer for name, layer in self.layers() if name == table)
        return max(layers, key=lambda one: (one.isModified(), one.isEditable()), default=None)

    def unsaved_edits(self) -> dict[str, PlainEdits]:
        tables = {name for name, layer in self.layers() if layer.isModified()}
        return {name: unsaved_edits(self.layer(name)) for name in tables}


class OpenModels(QObject):
    """Follows the project, and knows the model that the user is working on."""

    listed = pyqtSignal()
    switched = pyqtSignal()
    edited = pyqtSignal()

    def __init__(self, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        self.paths: list[Path] = []
        self.current: OpenModel | None = None
        self._project, self._watched = project, set[str]()
        project.layersAdded.connect(self._on_added)
        project.layersRemoved.connect(self._look)
        self._look()

    def close(self) -> None:
        self._project.layersAdded.disconnect(self._on_added)
        self._project.layersRemoved.disconnect(self._look)
        self._watch(None)

    def choose(self, path: Path | None) -> None:
        if path != (self.current and self.current.path):
            self.current = OpenModel(self._project, path) if path else None
            self._watch(self.current)
            self.switched.emit()

    def follow(self, layer: QgsMapLayer | None) -> None:
        source = table_of(layer)
        if source and source[0] in self.paths:
            self.choose(source[0])

    def _on_added(self, layers: list[QgsMapLayer]) -> None:
        known = self.paths
        self._look()
        for path in self.paths:
            if path not in known:
                self.choose(path)

    def _look(self) -> None:
        sources = ((table_of(layer), layer) for layer in self._project.mapLayers().values())
        self.paths = sorted(
            {
                source[0]
                for source, layer in sources
                if source and source[1] in _TABLES and _TELLING_FIELDS & {*layer.fields().names()}
            }
        )
        if not (self.current and self.current.path in self.paths):
            self.choose(next(iter(self.paths), None))
        self._watch(self.current)
        self.listed.emit()

    def _watch(self, model: OpenModel | None) -> None:
        layers = [layer for _, layer in model.layers()] if model else []
        for layer in filter(None, map(self._project.mapLayer, self._watched)):
            for signal in (layer.layerModified, layer.afterCommitChanges, layer.afterRollBack):
                signal.disconnect(self.edited)
        for layer in layers:
            for signal in (layer.layerModified, layer.afterCommitChanges, layer.afterRollBack):
                signal.connect(self.edited)
        self._watched = {layer.id() for layer in layers}
