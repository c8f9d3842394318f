"""What the menu does to a model on the map."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import Qgis, QgsProject
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QFileDialog

from ..bridge.edit_buffer import PlainEdits, apply_edits, from_core, to_core
from ..bridge.language import tr
from ..core.feedback import Feedback
from ..core.messages import InputError, listed
from .background import Background
from .loading import open_group
from .map_layers import MODEL_LAYERS, style_documents
from .open_models import OpenModel, OpenModels
from .playing import play, temporal_nodes

if TYPE_CHECKING:
    from ..core.model.schema import Structure


class Commands(QObject):
    def __init__(self, iface: Any, models: OpenModels, parent: QObject) -> None:
        super().__init__(parent)
        self._iface, self._models = iface, models
        self.opening, self.linking = Background(self), Background(self)
        for background in (self.opening, self.linking):
            background.failed.connect(self._warn)
        for signal in (models.edited, models.switched):  # the links would be of an older state
            signal.connect(self.linking.cancel)

    def ask_for_model(self) -> None:
        folder = QgsProject.instance().homePath()
        name, _ = QFileDialog.getOpenFileName(
            self._iface.mainWindow(), tr("Open a model"), folder, "GeoPackage (*.gpkg)"
        )
        if name:
            self.open_model(Path(name))

    def open_model(self, path: Path) -> None:
        def read(feedback: Feedback) -> tuple[str, Structure, set[str]]:
            from ..core.model.model_file import read_styles
            from ..core.model.saved import saved_model
            from ..core.model.schema import Structure
            from ..core.vector.fields import as_text

            rows = saved_model(path).layers["settings"].to_dict("records")
            settings = rows[0] if rows else {}  # a damaged model opens too, to be mended
            name = as_text(settings.get("name")) or path.stem
            return name, Structure.of(settings), set(read_styles(path))

        self.opening.start(read, lambda found: self._show(path, *found))

    def edit_settings(self) -> None:
        layer = self._models.current and self._models.current.layer("settings")
        feature = layer and next(layer.getFeatures(), None)
        if not layer or not feature:
            self._warn(_lacking(["settings"]))
            return
        layer.startEditing()
        self._iface.openFeatureForm(layer, feature, False, False)

    def update_links(self) -> None:
        model = self._models.current
        if model is None:
            return
        path, unsaved = model.path, model.unsaved_edits()

        def work(feedback: Feedback) -> dict[str, PlainEdits]:
            from ..core.model.checks import missing_structure
            from ..core.model.editing.edits import with_edits
            from ..core.model.problems import require_no_error
            from ..core.model.review import review
            from ..core.model.saved import saved_model

            shown = with_edits(saved_model(path), {k: to_core(v) for k, v in unsaved.items()})
            require_no_error(list(missing_structure(shown)), feedback)
            relinked = review(shown).relinked.items()
            return {name: from_core(one, shown.layers[name].index) for name, one in relinked}

        self.linking.start(work, lambda edits: self._write_links(model, edits))

    def save_edits(self) -> None:
        for _, layer in self._models.current.layers() if self._models.current else ():
            if layer.isModified() and not layer.commitChanges(False):
                reason = " ".join(layer.commitErrors())
                self._warn(
                    tr("'{layer}' was not saved: {reason}", layer=layer.name(), reason=reason)
                )

    def play_results(self) -> None:
        groups = [self._iface.layerTreeView().currentGroupNode()]
        groups += QgsProject.instance().layerTreeRoot().findGroups()
        group = next((one for one in groups if one and one.parent() and temporal_nodes(one)), None)
        if group is None:
            self._warn(tr("No results are open. Run Simulate first."))
        else:
            play(self._iface, group)

    def _show(self, path: Path, name: str, structure: Structure, styled: set[str]) -> None:
        project = QgsProject.instance()
        if OpenModel(project, path).unsaved_edits():
            self._warn(tr("This model is open and has unsaved edits. Save or discard them first."))
            return
        unstyled = tuple(one for one in MODEL_LAYERS if one.table not in styled)  # as from Python
        open_group(project, path, MODEL_LAYERS, name, style_documents(unstyled, True, structure))
        self._models.choose(path)
        land = OpenModel(project, path).layer("subbasins")
        canvas = self._iface.mapCanvas()
        if land:
            if not project.crs().isValid():
                project.setCrs(land.crs())
            canvas.zoomToFeatureExtent(
                canvas.mapSettings().layerExtentToOutputExtent(land, land.extent())
            )

    def _write_links(self, model: OpenModel, edits: dict[str, PlainEdits]) -> None:
        layers = {name: model.layer(name) for name in edits}
        if None in layers.values():
            self._warn(_lacking([name for name, layer in layers.items() if layer is None]))
            return
        try:
            for name, layer in layers.items():
                apply_edits(layer, edits[name], tr("Update links"))
        except InputError as error:
            self._warn(error.message.render(tr))
            return
        names = listed(layer.name() for layer in layers.values() if layer)
        text = tr("Updated: {layers}. Keep these together with Save model edits.", layers=names)
        self._say(text if edits else tr("All links are up to date."), Qgis.MessageLevel.Success)

    def _warn(self, text: str) -> None:
        self._say(text, Qgis.MessageLevel.Warning)

    def _say(self, text: str, level: Any) -> None:
        self._iface.messageBar().pushMessage("Karst Hydrology", escape(text), level, 10)


def _lacking(tables: list[str]) -> str:
    return tr(
        "The model's layer {layers} is not in the project. Save your edits, and open the model "
        "again.",
        layers=listed(tables),
    )
