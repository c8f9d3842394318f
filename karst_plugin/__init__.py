"""Karst Hydrology, a QGIS plugin. Scripts use `karst_plugin.api`, which needs no QGIS."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .plugin import KarstPlugin

    return KarstPlugin(iface)
