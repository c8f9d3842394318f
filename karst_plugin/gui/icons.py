"""Icons and actions. The plugin's own icons are in mid tones, for light and dark themes alike."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..bridge.language import tr
from ..core.resources import RESOURCES


def icon(name: str) -> QIcon:
    """One of the plugin's, or else one of QGIS's."""
    own = RESOURCES / "icons" / f"{name}.svg"
    return QIcon(str(own)) if own.exists() else QgsApplication.getThemeIcon(f"/{name}.svg")


def action(parent: QObject, picture: str, title: str, slot: Callable[[], Any]) -> QAction:
    made = QAction(icon(picture), tr(title), parent)
    made.triggered.connect(lambda: slot())
    return made
