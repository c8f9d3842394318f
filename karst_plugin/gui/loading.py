"""Putting an algorithm's layers on the map once it has finished."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtXml import QDomDocument

from ..bridge.language import tr
from .map_layers import MapLayer
from .symbols import Style

_GROUP_FILE = "karst/file"


class _AfterLoading(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, action: Callable[[QgsVectorLayer], None]) -> None:
        super().__init__()
        self._action = action

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._action(layer)


# QGIS does not keep a post-processor's Python half alive, and never says when it is done with it.
_post_processors: list[_AfterLoading] = []


def style_when_loaded(context: QgsProcessingContext, layer_id: str, style: Style) -> None:
    if context.willLoadLayerOnCompletion(layer_id):
        _post_processors.append(_AfterLoading(style))
        context.layerToLoadOnCompletionDetails(layer_id).setPostProcessor(_post_processors[-1])


def open_when_done(
    context: QgsProcessingContext, path: Path, layers: tuple[MapLayer, ...], title: str
) -> None:
    """Open a GeoPackage's layers in a group, if the caller loads results at all.

    Processing loads layers in no set order and, before 3.32, in no group. So it is given one
    layer to load, and that layer is then swapped for the whole group.
    """
    project = context.project()
    if project is None:
        return

    def swap_for_group(stand_in: QgsVectorLayer) -> None:
        layer_id = stand_in.id()
        open_group(project, path, layers, title)
        QTimer.singleShot(0, lambda: project.removeMapLayer(layer_id))  # Processing still holds it

    source = _source(path, layers[0])
    context.addLayerToLoadOnCompletion(source, QgsProcessingContext.LayerDetails(title, project))
    style_when_loaded(context, source, swap_for_group)


def open_group(
    project: QgsProject,
    path: Path,
    layers: tuple[MapLayer, ...],
    title: str,
    styles: dict[str, str] | None = None,
) -> QgsLayerTreeGroup:
    """Add the layers that have features or may be drawn in, in the styles that the file holds.

    `styles` has the QML of layers for which it holds none. The group takes the place of any that
    was opened from an earlier file of that name.
    """
    root = project.layerTreeRoot()
    close_group(project, path)
    group = QgsLayerTreeGroup(title)
    group.setCustomProperty(_GROUP_FILE, str(path))
    for entry in layers:
        layer = QgsVectorLayer(_source(path, entry), tr(entry.title), "ogr")
        layer.reload()  # QGIS may still hold connections to the file that this one replaced
        if layer.featureCount() > 0 or (layer.isValid() and entry.is_drawn_in):
            _load_style(layer, (styles or {}).get(entry.table))
            node = group.addLayer(project.addMapLayer(layer, False))
            node.setItemVisibilityChecked(entry.is_shown)
            node.setExpanded(entry.is_shown and layer.featureCount() > 0)
    group.setExpanded(False)
    root.insertChildNode(0, group)
    group.setExpanded(True)  # the panel follows a change, but not the state on insertion
    return group


def close_group(project: QgsProject, path: Path) -> None:
    """Layers of the user's own in it stay."""
    root = project.layerTreeRoot()
    for old in root.findGroups():
        if old.customProperty(_GROUP_FILE) == str(path):
            project.removeMapLayers(
                [node.layerId() for node in old.findLayers() if _is_from(node, path)]
            )
            if not old.children():
                root.removeChildNode(old)


def _load_style(layer: QgsVectorLayer, qml: str | None) -> None:
    if qml is None:
        layer.loadDefaultStyle()  # on 3.22, opening a layer skips its temporal settings
    else:
        document = QDomDocument()
        document.setContent(qml)
        layer.importNamedStyle(document)


def _is_from(node: QgsLayerTreeLayer, path: Path) -> bool:
    return node.layer() is not None and node.layer().source().startswith(f"{path}|")


def _source(path: Path, layer: MapLayer) -> str:
    return f"{path}|layername={layer.table}"
