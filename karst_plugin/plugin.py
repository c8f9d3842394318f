"""The object that QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .algorithms.provider import KarstProvider
from .bridge.libraries import own_folder


class KarstPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: KarstProvider | None = None
        self.window: Any = None

    def initProcessing(self) -> None:
        """Called alone by qgis_process, which has no window."""
        if self._provider is None:
            own_folder().use()
            self._provider = KarstProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.refreshAlgorithms()  # adds the chains

    def initGui(self) -> None:
        from .gui.window import Window  # not above, since qgis_process has no widgets

        self.initProcessing()
        self.window = Window(self._iface)

    def unload(self) -> None:
        if self.window is not None:
            self.window.close()
            self.window = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
