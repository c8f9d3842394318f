"""The object that QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .gui import collector


class KarstPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Any = None
        self.window: Any = None

    @collector.paused()
    def initProcessing(self) -> None:
        """Called alone by qgis_process, which has no window."""
        from .algorithms.provider import KarstProvider
        from .bridge.libraries import own_folder

        if self._provider is None:
            own_folder().use()
            self._provider = KarstProvider()
            self._provider.register()

    @collector.paused()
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
