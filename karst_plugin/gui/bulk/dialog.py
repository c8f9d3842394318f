"""The dialog that edits one parameter of many features, and colours the map by it."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLabel,
    QStackedWidget,
)

from ...bridge import transfer
from ...bridge.edit_buffer import PlainEdits, apply_edits, from_core
from ...bridge.language import tr
from ...compat import plain_value
from ...core.feedback import Feedback
from ...core.messages import InputError
from ...core.parameters import Choice, Parameter, ParameterTable, Switch
from ..background import Background
from ..forms import advice_on, label_of
from ..open_models import OpenModels, table_of
from .colouring import colour_by, restore_style
from .operations import OPERATIONS


class ParameterDialog(QDialog):
    def __init__(self, iface: Any, models: OpenModels) -> None:
        super().__init__(iface.mainWindow())
        self.setWindowTitle(tr("Edit parameters"))
        self._iface, self._models = iface, models
        self._tables: list[ParameterTable] = []
        self.background = Background(self)
        self.layer_box = QComboBox()
        self.parameter_box = QComboBox()
        self.operation_box = QComboBox()
        self.selected_only = QCheckBox()
        self.pages = QStackedWidget()
        self.meaning = _note()
        self.outcome = _note()
        self.parameter_box.setMaxVisibleItems(25)
        self.meaning.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        for operation in OPERATIONS:
            self.operation_box.addItem(tr(operation.title))
            self.pages.addWidget(operation())
        self._lay_out()

        self.layer_box.currentIndexChanged.connect(self._list_parameters)
        self.parameter_box.currentIndexChanged.connect(self._describe)
        self.operation_box.currentIndexChanged.connect(self._turn_page)
        self.background.failed.connect(self.outcome.setText)
        self.background.progressed.connect(lambda percent: self.outcome.setText(f"{percent} %"))
        self.finished.connect(self.background.cancel)
        iface.mapCanvas().selectionChanged.connect(self._count_selection)
        models.switched.connect(self.reject)
        models.edited.connect(self._give_up)

    def open_for_active_layer(self) -> None:
        settings = self._models.current and self._models.current.layer("settings")
        rows = settings.getFeatures() if settings else ()
        chosen = {name: plain_value(row[name]) for row in rows for name in row.fields().names()}

        def tables(feedback: Feedback) -> list[ParameterTable]:
            from ...core.model.schema import Structure, parameter_tables

            return parameter_tables(Structure.of(chosen))

        self.show()
        self.raise_()
        self.background.start(tables, self._list_layers)

    def apply(self) -> None:
        layer = self._layer()
        parameter = self.parameter_box.currentData()
        if layer is None or parameter is None:
            return
        try:
            change = self.pages.currentWidget().change(parameter)
        except InputError as error:
            self.outcome.setText(error.message.render(tr))
            return
        is_selection = self.selected_only.isChecked()
        chosen = transfer.from_features(
            layer, layer.getSelectedFeatures() if is_selection else layer.getFeatures()
        )

        def work(feedback: Feedback) -> PlainEdits:
            return from_core(change(transfer.to_frame(chosen), feedback), set(chosen.ids))

        layer_id = layer.id()
        self.background.start(
            work, lambda edits: self._write(layer_id, edits, parameter, len(chosen.ids))
        )

    def colour(self) -> None:
        layer = self._layer()
        if layer and layer.isSpatial():
            colour_by(layer, self.parameter_box.currentData())
            self._iface.layerTreeView().refreshLayerSymbology(layer.id())

    def restore(self) -> None:
        layer = self._layer()
        if layer:
            restore_style(layer, self.layer_box.currentData())
            self._iface.layerTreeView().refreshLayerSymbology(layer.id())

    def _lay_out(self) -> None:
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        for text, slot in (
            (tr("Apply"), self.apply),
            (tr("Colour the map"), self.colour),
            (tr("Usual colours"), self.restore),
        ):
            button = buttons.addButton(text, QDialogButtonBox.ButtonRole.ActionRole)
            button.clicked.connect(slot)
            button.setDefault(slot == self.apply)
        form = QFormLayout(self)
        form.addRow(tr("Layer"), self.layer_box)
        form.addRow("", self.selected_only)
        form.addRow(tr("Parameter"), self.parameter_box)
        form.addRow(self.meaning)
        form.addRow(tr("Change"), self.operation_box)
        for part in (self.pages, self.outcome, buttons):
            form.addRow(part)
        self.setMinimumWidth(540)
        self._turn_page(0)

    def _turn_page(self, shown: int) -> None:
        """The dialog takes the height of the page that is shown, not of the tallest."""
        self.pages.setCurrentIndex(shown)
        self.pages.setFixedHeight(self.pages.currentWidget().sizeHint().height())
        self.adjustSize()

    def _layer(self) -> QgsVectorLayer | None:
        model = self._models.current
        return model.layer(self.layer_box.currentData()) if model else None

    def _list_layers(self, tables: list[ParameterTable]) -> None:
        self._tables, model = tables, self._models.current
        active = table_of(self._iface.activeLayer())
        self.outcome.clear()
        self.layer_box.clear()
        for name in dict.fromkeys(table.layer for table in tables):
            layer = model and model.layer(name)
            if layer:
                self.layer_box.addItem(layer.name(), name)
        self.layer_box.setCurrentIndex(
            max(self.layer_box.findData(active[1] if active else "cells"), 0)
        )

    def _list_parameters(self) -> None:
        self.parameter_box.clear()
        for table in self._tables:
            for parameter in table if table.layer == self.layer_box.currentData() else ():
                self.parameter_box.addItem(f"{tr(table.process)}: {label_of(parameter)}", parameter)
        self._count_selection()

    def _count_selection(self) -> None:
        layer = self._layer()
        count = layer.selectedFeatureCount() if layer else 0
        self.selected_only.setText(tr("Only the selected features ({count})", count=count))
        self.selected_only.setEnabled(count > 0)
        self.selected_only.setChecked(count > 0)

    def _describe(self) -> None:
        layer = self._layer()
        parameter = self.parameter_box.currentData()
        if layer is None or parameter is None:
            return
        self.meaning.setText(advice_on(parameter))
        self.adjustSize()
        for row in range(self.pages.count()):
            page = self.pages.widget(row)
            page.prepare(parameter)
            is_barred = page.needs_a_number and isinstance(parameter, (Choice, Switch))
            is_barred |= page.needs_shapes and not layer.isSpatial()
            self.operation_box.model().item(row).setEnabled(not is_barred)
            if is_barred and row == self.operation_box.currentIndex():
                self.operation_box.setCurrentIndex(0)

    def _give_up(self) -> None:
        if self.background.is_busy() and self._tables:
            self.background.cancel()
            self.outcome.setText(tr("The model was edited meanwhile. Apply again."))

    def _write(self, layer_id: str, edits: PlainEdits, parameter: Parameter, asked: int) -> None:
        layer = QgsProject.instance().mapLayer(layer_id)
        try:
            if layer and edits.changed:
                apply_edits(layer, edits, tr(parameter.title))
        except InputError as error:
            self.outcome.setText(error.message.render(tr))
            return
        count = len(edits.changed) if layer else 0
        text = tr("Features changed: {count}. Undo takes it back.", count=count)
        if count < asked:
            text += " " + tr(
                "With no data under them, and left alone: {count}.", count=asked - count
            )
        self.outcome.setText(text)


def _note() -> QLabel:
    label = QLabel(wordWrap=True)
    label.setTextFormat(Qt.TextFormat.PlainText)
    return label
