"""The plugin's place in QGIS's window: its menu, toolbar, dock and dialog."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtWidgets import QMenu

from . import collector
from .background import Background
from .commands import Commands
from .dock.dock import HydrographDock
from .icons import action, icon
from .library_offer import LibraryOffer
from .open_models import OpenModels

if TYPE_CHECKING:
    from .bulk.dialog import ParameterDialog


class Window(QObject):
    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mainWindow())
        self._iface = iface
        self.models = OpenModels(QgsProject.instance(), self)
        self.commands = commands = Commands(iface, self.models, self)
        self.dock = HydrographDock(iface, self.models)
        self.libraries = LibraryOffer(iface, self)
        iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self.dock)
        self.dock.hide()

        hydrographs = self.dock.toggleViewAction()
        hydrographs.setIcon(icon("hydrograph"))
        opening = action(self, "open-model", "Open model…", commands.ask_for_model)
        self._need_a_model = [
            action(self, "parameters", "Edit parameters…", self._edit_parameters),
            action(self, "mActionOptions", "Model settings…", commands.edit_settings),
            action(self, "links", "Update links", commands.update_links),
            action(self, "mActionSaveAllEdits", "Save model edits", commands.save_edits),
        ]
        self._toolbar = iface.addToolBar("Karst Hydrology")
        self._toolbar.setObjectName("KarstToolbar")
        self._toolbar.addActions([opening, hydrographs, *self._need_a_model])
        self._menu = QMenu("Karst Hydrology", iface.mainWindow())
        self._menu.setIcon(icon("karst"))
        self._menu.addAction(action(self, "karst", "Example model…", lambda: _run("example")))
        self._menu.addAction(action(self, "karst", "Model from DEM…", lambda: _run("modelfromdem")))
        self._menu.addSeparator()
        self._menu.addActions(self._toolbar.actions())
        self._menu.addSeparator()
        self._menu.addAction(action(self, "karst", "Simulate…", self._simulate))
        self._menu.addAction(action(self, "play", "Play results over time", commands.play_results))
        self._menu.addSeparator()
        self._menu.addAction(
            action(self, "mActionOptions", "Check installation…", lambda: _run("checkinstallation"))
        )
        iface.pluginMenu().addMenu(self._menu)
        self._parts = [self._menu, self._toolbar, self.dock]

        iface.currentLayerChanged.connect(self.models.follow)
        self.models.switched.connect(self._enable)
        self._enable()

    @cached_property
    def parameters(self) -> ParameterDialog:
        """Made when first needed, to keep QGIS's start short."""
        from .bulk.dialog import ParameterDialog

        dialog = ParameterDialog(self._iface, self.models)
        self._parts.append(dialog)
        return dialog

    def close(self) -> None:
        """Leave nothing behind, so that the plugin can be loaded again."""
        self._iface.currentLayerChanged.disconnect(self.models.follow)
        self.models.close()
        self.libraries.close()
        self.dock.release()
        for owner in (self, *self._parts):
            for work in owner.findChildren(Background):
                work.cancel()
        collector.restore()
        self._iface.removeDockWidget(self.dock)
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        for part in (*self._parts, self):
            sip.delete(part)

    def _enable(self) -> None:
        for one in self._need_a_model:
            one.setEnabled(self.models.current is not None)

    def _edit_parameters(self) -> None:
        self.parameters.open_for_active_layer()

    def _simulate(self) -> None:
        model = self.models.current
        _run("simulate", **({"MODEL": str(model.path)} if model else {}))


def _run(algorithm: str, **parameters: Any) -> None:
    from qgis import processing

    processing.execAlgorithmDialog(f"karst:{algorithm}", parameters)
