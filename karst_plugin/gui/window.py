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
from .icons import action, icon
from .library_offer import LibraryOffer
from .open_models import OpenModels

if TYPE_CHECKING:
    from .bulk.dialog import ParameterDialog
    from .dock.dock import HydrographDock


class Window(QObject):
    """The dock and the dialog are made when first needed, to keep QGIS's start short."""

    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mainWindow())
        self._iface = iface
        self.models = OpenModels(QgsProject.instance(), self)
        self.commands = commands = Commands(iface, self.models, self)
        self.libraries = LibraryOffer(iface, self)

        self.dock_action = action(self, "hydrograph", "Karst hydrographs", self._toggle_dock)
        self.dock_action.setCheckable(True)
        opening = action(self, "open-model", "Open model…", commands.ask_for_model)
        self._need_a_model = [
            action(self, "parameters", "Edit parameters…", self._edit_parameters),
            action(self, "mActionOptions", "Model settings…", commands.edit_settings),
            action(self, "links", "Update links", commands.update_links),
            action(self, "mActionSaveAllEdits", "Save model edits", commands.save_edits),
        ]
        self._toolbar = iface.addToolBar("Karst Hydrology")
        self._toolbar.setObjectName("KarstToolbar")
        self._toolbar.addActions([opening, self.dock_action, *self._need_a_model])
        self._menu = QMenu("Karst Hydrology", iface.mainWindow())
        self._menu.setIcon(icon("karst"))
        self._menu.addAction(action(self, "karst", "Example model…", lambda: _run("example")))
        self._menu.addAction(action(self, "karst", "Model from DEM…", lambda: _run("modelfromdem")))
        self._menu.addAction(action(self, "karst", "Lumped model…", lambda: _run("lumpedmodel")))
        self._menu.addSeparator()
        self._menu.addActions(self._toolbar.actions())
        self._menu.addSeparator()
        self._menu.addAction(
            action(self, "karst", "Simulate…", lambda: self._run_on_model("simulate"))
        )
        self._menu.addAction(
            action(self, "karst", "Calibrate…", lambda: self._run_on_model("calibrate"))
        )
        self._menu.addAction(action(self, "play", "Play results over time", commands.play_results))
        self._menu.addSeparator()
        self._menu.addAction(
            action(self, "mActionOptions", "Check installation…", lambda: _run("checkinstallation"))
        )
        iface.pluginMenu().addMenu(self._menu)
        self._parts = [self._menu, self._toolbar]

        iface.currentLayerChanged.connect(self.models.follow)
        self.models.switched.connect(self._enable)
        self._enable()

    @cached_property
    def dock(self) -> HydrographDock:
        from .dock.dock import HydrographDock

        dock = HydrographDock(self._iface, self.models)
        self._iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, dock)
        dock.hide()
        dock.visibilityChanged.connect(self.dock_action.setChecked)
        self._parts.append(dock)
        return dock

    @cached_property
    def parameters(self) -> ParameterDialog:
        from .bulk.dialog import ParameterDialog

        dialog = ParameterDialog(self._iface, self.models)
        self._parts.append(dialog)
        return dialog

    def close(self) -> None:
        """Leave nothing behind, so that the plugin can be loaded again."""
        self._iface.currentLayerChanged.disconnect(self.models.follow)
        self.models.close()
        self.libraries.close()
        if "dock" in vars(self):
            self.dock.release()
            self._iface.removeDockWidget(self.dock)
        for owner in (self, *self._parts):
            for work in owner.findChildren(Background):
                work.cancel()
        collector.restore()
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        for part in (*self._parts, self):
            sip.delete(part)

    def _enable(self) -> None:
        for one in self._need_a_model:
            one.setEnabled(self.models.current is not None)

    def _toggle_dock(self) -> None:
        self.dock.setUserVisible(self.dock_action.isChecked())

    def _edit_parameters(self) -> None:
        self.parameters.open_for_active_layer()

    def _run_on_model(self, algorithm: str) -> None:
        model = self.models.current
        _run(algorithm, **({"MODEL": str(model.path)} if model else {}))


def _run(algorithm: str, **parameters: Any) -> None:
    from qgis import processing

    processing.execAlgorithmDialog(f"karst:{algorithm}", parameters)
