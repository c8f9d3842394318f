"""The map tool that picks the feature to plot."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapTool
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ...compat import plain_value
from ...core.results.view import PLOTTED_LAYERS
from ..open_models import table_of


class Picker(QgsMapTool):
    """It takes a point before a line, and a line before an area, from a model or its results."""

    picked = pyqtSignal(object, object)  # the place, and its layer

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def canvasReleaseEvent(self, event: Any) -> None:
        at = event.mapPoint()
        radius = self.searchRadiusMU(self.canvas())
        around = QgsRectangle(at.x() - radius, at.y() - radius, at.x() + radius, at.y() + radius)
        hits = []
        for layer in self.canvas().layers():
            source = table_of(layer)
            name = source[1].removesuffix("_over_time") if source else ""
            if name in PLOTTED_LAYERS and "id" in layer.fields().names():
                point = QgsGeometry.fromPointXY(self.toLayerCoordinates(layer, at))
                box = self.toLayerCoordinates(layer, around)
                for feature in layer.getFeatures(QgsFeatureRequest(box)):
                    gap = feature.geometry().distance(point)
                    number = plain_value(feature["id"])
                    if gap <= box.width() / 2 and number is not None:
                        rank = (
                            feature.geometry().constGet().dimension(),
                            gap,
                            PLOTTED_LAYERS.index(name),
                        )
                        hits.append((rank, (name, int(number)), layer))
        if hits:
            self.picked.emit(*min(hits, key=lambda hit: hit[0])[1:])
