"""Results in the Temporal Controller."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsDateTimeRange, QgsInterval, QgsLayerTreeGroup, QgsUnitTypes
from qgis.PyQt.QtCore import QDateTime, Qt
from qgis.PyQt.QtWidgets import QDockWidget

from ..compat import ANIMATED
from ..core.constants import DAY, HOUR, MINUTE
from .map_layers import OVER_TIME
from .open_models import table_of

_UNITS = {DAY: "d", HOUR: "h"}
_TABLES = [layer.table for layer in OVER_TIME]


def temporal_nodes(group: QgsLayerTreeGroup) -> list[Any]:
    sources = ((node, table_of(node.layer())) for node in group.findLayers())
    return [node for node, source in sources if source and source[1] in _TABLES]


def play(iface: Any, group: QgsLayerTreeGroup) -> None:
    """Show a group's layers over time in place of its means, and set the controller to them."""
    nodes = temporal_nodes(group)
    for node in group.findLayers():
        node.setItemVisibilityChecked(node in nodes)
        node.setExpanded(node in nodes)
    group.setItemVisibilityCheckedParentRecursive(True)
    layer = nodes[-1].layer()  # the hydrographs, which come earlier, may have a finer step
    first = next(layer.getFeatures())
    end = layer.getFeature(layer.featureCount())["end_time"].addSecs(1)
    controller = iface.mapCanvas().temporalController()
    controller.setNavigationMode(ANIMATED)
    controller.setTemporalExtents(QgsDateTimeRange(as_utc(first["time"]), as_utc(end)))
    controller.setFrameDuration(
        _interval(seconds_of(first["end_time"]) + 1 - seconds_of(first["time"]))
    )
    controller.rewindToStart()
    for dock in iface.mainWindow().findChildren(QDockWidget, "Temporal Controller"):
        dock.show()


def _interval(seconds: float) -> QgsInterval:
    """In the unit that reads best, which the controller then shows."""
    length, unit = next(
        ((length, unit) for length, unit in _UNITS.items() if seconds % length == 0),
        (MINUTE, "min"),
    )
    return QgsInterval(seconds / length, QgsUnitTypes.decodeTemporalUnit(unit)[0])


def go_to(canvas: Any, seconds: float) -> None:
    controller = canvas.temporalController()
    if controller.navigationMode() == ANIMATED:
        time = QDateTime.fromSecsSinceEpoch(round(seconds), Qt.TimeSpec.UTC)
        controller.setCurrentFrameNumber(controller.findBestFrameNumberForFrameStart(time))


def as_utc(time: QDateTime) -> QDateTime:
    """The same reading of the clock. A model's times have no zone, and QGIS compares them so."""
    return QDateTime(time.date(), time.time(), Qt.TimeSpec.UTC)


def seconds_of(time: QDateTime) -> float:
    return float(as_utc(time).toSecsSinceEpoch())
