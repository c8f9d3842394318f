"""The dock: run the model as the map has it, and plot any feature."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QSizePolicy,
    QSplitter,
    QToolBar,
    QVBoxLayout,
    QWidget,
)

from ...bridge.language import tr
from ...core.results.view import Picture, Place
from ..icons import action
from ..loading import close_group, open_group
from ..map_layers import RESULT_LAYERS, style_documents
from ..open_models import OpenModels
from ..playing import go_to, play, seconds_of
from .chart_view import ChartView
from .picker import Picker
from .runs import Finding, Runs
from .side_panel import SidePanel
from .view_controls import ViewControls, choice_box

_SETTLING_MS = 30  # one edit comes as several signals
_EXPORTS = {"PNG (*.png)": ".png", "SVG (*.svg)": ".svg", "CSV (*.csv)": ".csv"}
_LEAST_ZOOM_M = 300


class HydrographDock(QgsDockWidget):
    def __init__(self, iface: Any, models: OpenModels) -> None:
        super().__init__(tr("Karst hydrographs"), iface.mainWindow())
        self.setObjectName("KarstHydrographs")
        self._iface = iface
        self._map = iface.mapCanvas()
        self._models = models
        self.runs, self.controls = Runs(self), ViewControls(self)
        self.chart, self.side, self.picker = ChartView(), SidePanel(), Picker(self._map)
        self.model_box = choice_box("Model")
        self.rerun = QCheckBox(tr("Rerun on each edit"))
        self.status, self.progress = QLabel(), QProgressBar()
        self.run_action = action(self, "mActionStart", "Run model", self.run)
        self.cancel_action = action(self, "mTaskCancel", "Cancel", self.cancel)
        self.pick_action = action(self, "pick", "Pick a feature on the map", self._start_picking)
        self._result_actions = [
            action(self, "mActionZoomFullExtent", "Show the whole run", lambda: self._zoom(None)),
            action(self, "play", "Play the time shown on the map", self.play_on_map),
            action(self, "mActionFileSaveAs", "Export as PNG, SVG or CSV…", self._ask_to_export),
        ]
        self._settling = QTimer(self, singleShot=True, interval=_SETTLING_MS, timeout=self.run)
        self._played: Path | None = None
        self._lay_out()
        self._connect()
        self._list_models()
        self._start_afresh()

    def release(self) -> None:
        self.runs.switch_to(None, [])
        self._map.temporalRangeChanged.disconnect(self._follow_time)
        # QGIS returns to the last tool that edits nothing, and would crash if that were ours.
        tool = self._map.mapTool()
        self._iface.actionPan().trigger()
        if tool not in (None, self.picker):
            self._map.setMapTool(tool)
        sip.delete(self.picker)

    def run(self) -> None:
        self._settling.stop()
        if self._models.current:
            self.status.setText(tr("Running…"))
            self.runs.run(self._models.current)

    def cancel(self) -> None:
        self._settling.stop()
        self.runs.running.cancel()
        self.runs.writing.cancel()
        self.status.setText(tr("Cancelled."))

    def is_busy(self) -> bool:
        work = self.runs.running, self.runs.drawing, self.runs.writing
        return self._settling.isActive() or any(one.is_busy() for one in work)

    def export(self, path: Path) -> None:
        done = tr("Saved as '{file}'.", file=path)
        self.runs.export(self.controls.view, path, lambda _: self.status.setText(done))

    def play_on_map(self) -> None:
        def show(_: None) -> None:
            project = QgsProject.instance()
            title = tr("Results of the dock's run")
            if self._played:
                close_group(project, self._played)
            self._played = path
            play(self._iface, open_group(project, path, RESULT_LAYERS, title))

        path = Path(QgsProcessingUtils.generateTempFilename("karst-results.gpkg"))
        if self.chart.picture:
            styles = style_documents(RESULT_LAYERS, with_forms=False)
            self.runs.write_map(self.chart.picture.shown, path, styles, show)

    def _lay_out(self) -> None:
        bar = QToolBar()
        bar.setIconSize(self._iface.iconSize(True))
        bar.addWidget(self.model_box)
        bar.addActions([self.run_action, self.cancel_action])
        bar.widgetForAction(self.run_action).setToolButtonStyle(
            Qt.ToolButtonStyle.ToolButtonTextBesideIcon
        )
        bar.addWidget(self.rerun)
        bar.addSeparator()
        bar.addAction(self.pick_action)
        for widget in self.controls.widgets:
            bar.addWidget(widget)
        bar.addSeparator()
        bar.addActions(self._result_actions)
        bar.layout().setSpacing(4)
        self.pick_action.setCheckable(True)
        self.picker.setAction(self.pick_action)

        middle = QSplitter()
        middle.addWidget(self.chart)
        middle.addWidget(self.side)
        middle.setStretchFactor(0, 1)
        middle.setSizes([900, 320])
        self.status.setTextFormat(Qt.TextFormat.PlainText)
        self.status.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.progress.setFixedSize(200, self.status.sizeHint().height())
        foot = QHBoxLayout()
        foot.addWidget(self.status, 1)
        foot.addWidget(self.progress)
        self.setWidget(QWidget())
        column = QVBoxLayout(self.widget())
        column.setContentsMargins(4, 0, 4, 2)
        column.setSpacing(2)
        column.addWidget(bar)
        column.addWidget(middle, 1)
        column.addLayout(foot)

    def _connect(self) -> None:
        models, runs = self._models, self.runs
        models.listed.connect(self._list_models)
        models.switched.connect(self._start_afresh)
        models.edited.connect(self._on_edit)
        self.model_box.activated.connect(lambda row: models.choose(models.paths[row]))
        self.rerun.toggled.connect(lambda is_on: self.run() if is_on else None)
        for work in (runs.running, runs.writing):
            work.busy.connect(self._enable)
            work.progressed.connect(self.progress.setValue)
        runs.running.said.connect(lambda text, is_warning: is_warning or self.status.setText(text))
        runs.running.failed.connect(lambda text: self._on_checked([Finding(text, True)], False))
        for work in (runs.drawing, runs.writing):
            work.failed.connect(self.status.setText)
        runs.checked.connect(self._on_checked)
        runs.drawn.connect(self._on_drawn)
        self.controls.changed.connect(self._draw)
        self.chart.outdated.connect(self._draw)
        self.chart.zoomed.connect(self._zoom)
        self.chart.clicked.connect(lambda seconds: go_to(self._map, seconds))
        self.picker.picked.connect(self._on_picked)
        self.side.chosen.connect(self._zoom_to_finding)
        self._map.temporalRangeChanged.connect(self._follow_time)

    def _list_models(self) -> None:
        self.model_box.clear()
        for path in self._models.paths:
            self.model_box.addItem(path.stem)
            if self._models.current and path == self._models.current.path:
                self.model_box.setCurrentIndex(self.model_box.count() - 1)

    def _start_afresh(self) -> None:
        self._settling.stop()
        current = self._models.current
        self.runs.switch_to(current.path if current else None, self._models.paths)
        self.controls.clear()
        self.side.show_figures([])
        self.side.show_findings([])
        self.status.clear()
        self._list_models()
        self.chart.show_hint(
            tr("Press Run model. Unsaved edits are included.")
            if self._models.current
            else tr("Open a model, or make one with Example model or Model from DEM.")
        )
        self._enable()
        self._draw()

    def _enable(self) -> None:
        is_busy = self.runs.running.is_busy() or self.runs.writing.is_busy()
        self.progress.setVisible(is_busy)
        self.cancel_action.setEnabled(is_busy)
        for control in (self.run_action, self.pick_action):
            control.setEnabled(self._models.current is not None)
        for control in (*self._result_actions, *self.controls.widgets):
            control.setEnabled(self.chart.picture is not None)

    def _on_edit(self) -> None:
        if self.runs.running.is_busy() or (self.rerun.isChecked() and self.isVisible()):
            self.runs.running.cancel()
            self._settling.start()
        elif self.runs.latest:
            self.status.setText(tr("The model was edited after this run."))

    def _on_checked(self, findings: list[Finding], has_run: bool) -> None:
        self.side.show_findings(findings)
        if has_run:
            self.status.setText(tr("Up to date. The model's file is not changed by a run."))
            self._draw()
        else:
            self.status.setText(tr("The model cannot run: see Problems. The chart is as it was."))

    def _draw(self) -> None:
        if self.runs.latest:
            self.runs.draw(self.controls.view, self.chart.canvas())

    def _on_drawn(self, picture: Picture) -> None:
        is_last = not self.runs.is_waiting()
        self.chart.show_picture(picture, is_last)
        self.side.show_figures(picture.figures)
        if picture.lacks_place:
            self.status.setText(tr("This run has nothing to plot for that feature."))
        if is_last:
            self.controls.follow(picture)
        self._enable()

    def _zoom(self, window: tuple[float, float] | None) -> None:
        self.controls.change(window=window)

    def _start_picking(self) -> None:
        self._map.setMapTool(self.picker)
        self.pick_action.setChecked(True)

    def _on_picked(self, place: Place, layer: QgsVectorLayer) -> None:
        self._models.follow(layer)
        own = self._models.current and self._models.current.layer(place[0])
        if own and not own.extent().intersects(layer.extent()):
            self.status.setText(tr("That feature is in the results of another model."))
            return
        self.controls.change(place=place, measure=0)
        if self.runs.latest is None:
            self.run()

    def _zoom_to_finding(self, finding: Finding) -> None:
        model = self._models.current
        layer = model and model.layer(finding.layer)
        if not layer or finding.fid is None:
            return
        layer.selectByIds([finding.fid])
        self._iface.setActiveLayer(layer)
        if finding.bounds:
            box = QgsRectangle(*finding.bounds)
            box.grow(max(_LEAST_ZOOM_M, 0.2 * max(box.width(), box.height())))
            self._map.setExtent(self._map.mapSettings().layerExtentToOutputExtent(layer, box))
            self._map.refresh()

    def _follow_time(self) -> None:
        span = self._map.temporalRange()
        is_on = span.begin().isValid() and span.end().isValid()
        self.chart.show_time((seconds_of(span.begin()), seconds_of(span.end())) if is_on else None)

    def _ask_to_export(self) -> None:
        folder = QgsProject.instance().homePath()
        name, kind = QFileDialog.getSaveFileName(self, tr("Export"), folder, ";;".join(_EXPORTS))
        if name:
            is_named = Path(name).suffix.lower() in _EXPORTS.values()
            self.export(Path(name if is_named else name + _EXPORTS[kind]))
