"""Karst Hydrology, a QGIS plugin. The package and its `core` import without QGIS."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .plugin import KarstPlugin

    return KarstPlugin(iface)
