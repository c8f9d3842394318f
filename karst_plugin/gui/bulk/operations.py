"""The ways to give a parameter new values. Each is a small form, and the work that it asks for."""

from __future__ import annotations

import math
from typing import Any, Callable

from qgis.core import QgsMapLayerProxyModel, QgsVectorLayer
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox, QgsRasterBandComboBox
from qgis.PyQt.QtCore import QLocale, Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QHeaderView,
    QLabel,
    QLineEdit,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ...bridge import transfer
from ...bridge.language import tr
from ...compat import plain_value
from ...core.feedback import Feedback
from ...core.messages import InputError
from ...core.parameters import Choice, Curve, Parameter, Switch

# On the core's thread: from the features as a frame to their edits.
Change = Callable[[Any, Feedback], Any]

_MOST_CLASSES = 500


class Operation(QWidget):
    title = ""
    needs_a_number = True
    needs_shapes = False

    def __init__(self) -> None:
        super().__init__()
        self.form = QFormLayout(self)
        self.form.setContentsMargins(0, 0, 0, 0)

    def prepare(self, parameter: Parameter) -> None:
        """The user has chosen this parameter."""

    def change(self, parameter: Parameter) -> Change:
        raise NotImplementedError


class SetValue(Operation):
    title = "Set to a value"
    needs_a_number = False

    def __init__(self) -> None:
        super().__init__()
        self.value = QComboBox()
        self.form.addRow(tr("Value"), self.value)

    def prepare(self, parameter: Parameter) -> None:
        self.value.clear()
        self.value.setEditable(not isinstance(parameter, (Choice, Switch)))
        if isinstance(parameter, Switch):
            self.value.addItems([tr("No"), tr("Yes")])
        elif isinstance(parameter, Choice):
            self.value.addItems(parameter.options)
        elif parameter.default is not None:
            self.value.addItem(str(parameter.default))

    def change(self, parameter: Parameter) -> Change:
        from ...core.model.editing import bulk

        value: Any = self.value.currentText()
        if isinstance(parameter, Switch):
            value = bool(self.value.currentIndex())
        elif not isinstance(parameter, (Choice, Curve)):
            value = _number(value)
        return lambda features, _: bulk.set_to(features, parameter, value)


class Scale(Operation):
    title = "Multiply by a factor"

    def __init__(self) -> None:
        super().__init__()
        self.factor = QLineEdit("1")
        self.form.addRow(tr("Factor"), self.factor)

    def change(self, parameter: Parameter) -> Change:
        from ...core.model.editing import bulk

        factor = _number(self.factor.text())
        return lambda features, _: bulk.scaled(features, parameter, factor)


class Reset(Operation):
    title = "Reset"
    needs_a_number = False

    def __init__(self) -> None:
        super().__init__()
        self.note = QLabel()
        self.form.addRow(self.note)

    def prepare(self, parameter: Parameter) -> None:
        if parameter.default is None or parameter.name in ("drainage_m2", "offset_m", "position"):
            self.note.setText(tr("To what is measured on the map, if anything is."))
        else:
            self.note.setText(tr("To {default}, whatever the DEM gave.", default=parameter.default))

    def change(self, parameter: Parameter) -> Change:
        from ...core.model.editing import bulk

        return lambda features, _: bulk.reset(features, parameter)


class FromPolygons(Operation):
    title = "Fill from a polygon layer"
    needs_shapes = True

    def __init__(self) -> None:
        super().__init__()
        self.layer = QgsMapLayerComboBox()
        self.field = QgsFieldComboBox()
        self.layer.setFilters(QgsMapLayerProxyModel.Filter.PolygonLayer)
        self.by_class = QCheckBox(tr("The field names classes, such as kinds of rock"))
        self.classes = QTableWidget(0, 2)
        self.classes.setHorizontalHeaderLabels([tr("Class"), tr("Value (empty to skip)")])
        self.classes.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.classes.verticalHeader().hide()
        self.form.addRow(tr("Polygons"), self.layer)
        self.form.addRow(tr("Field"), self.field)
        self.form.addRow(self.by_class)
        self.form.addRow(self.classes)
        self.layer.layerChanged.connect(self.field.setLayer)
        self.layer.layerChanged.connect(self._on_field)
        self.field.fieldChanged.connect(self._on_field)
        self.by_class.toggled.connect(self._list_classes)
        self.field.setLayer(self.layer.currentLayer())
        self._on_field()

    def change(self, parameter: Parameter) -> Change:
        from ...core.model.editing import bulk
        from ...core.vector.fields import numbers_in
        from ...core.vector.sampling import polygon_means

        layer = self.layer.currentLayer()
        field = self.field.currentField()
        if layer is None or not field:
            raise InputError("Choose a polygon layer and one of its fields.")
        plain = transfer.from_features(layer, layer.getFeatures())
        if self.by_class.isChecked():
            rows = (
                [self.classes.item(row, at).text() for at in (0, 1)]
                for row in range(self.classes.rowCount())
            )
            value_of = {name: _number(text) for name, text in rows if text.strip()}
            plain.columns[field] = [
                value_of.get(str(one), math.nan) for one in plain.columns[field]
            ]

        def work(features: Any, feedback: Feedback) -> Any:
            polygons = transfer.to_frame(plain)
            means = polygon_means(features, polygons, numbers_in(polygons, field), feedback)
            return bulk.filled(features, parameter, dict(zip(features.index, means)))

        return work

    def _on_field(self) -> None:
        fields = self.field.fields()
        name = self.field.currentField()
        self.by_class.setChecked(name in fields.names() and not fields.field(name).isNumeric())
        self._list_classes()

    def _list_classes(self) -> None:
        layer: QgsVectorLayer = self.layer.currentLayer()
        index = layer.fields().indexOf(self.field.currentField()) if layer else -1
        is_listed = self.by_class.isChecked() and index >= 0
        values = map(plain_value, layer.uniqueValues(index, _MOST_CLASSES) if is_listed else ())
        names = sorted(str(value) for value in values if value is not None)
        self.classes.setEnabled(is_listed)
        self.classes.setRowCount(len(names))
        for row, name in enumerate(names):
            self.classes.setItem(row, 0, QTableWidgetItem(name))
            self.classes.item(row, 0).setFlags(Qt.ItemFlag.ItemIsEnabled)
            self.classes.setItem(row, 1, QTableWidgetItem(""))


class FromRaster(Operation):
    title = "Fill from a raster"
    needs_shapes = True

    def __init__(self) -> None:
        super().__init__()
        self.layer = QgsMapLayerComboBox()
        self.band = QgsRasterBandComboBox()
        self.factor = QLineEdit("1")
        self.layer.setFilters(QgsMapLayerProxyModel.Filter.RasterLayer)
        self.layer.layerChanged.connect(self.band.setLayer)
        self.band.setLayer(self.layer.currentLayer())
        self.form.addRow(tr("Raster"), self.layer)
        self.form.addRow(tr("Band"), self.band)
        self.form.addRow(tr("Factor to the parameter's unit"), self.factor)

    def change(self, parameter: Parameter) -> Change:
        from ...core.model.editing import bulk
        from ...core.vector.sampling import raster_means

        layer = self.layer.currentLayer()
        factor = _number(self.factor.text())
        if layer is None:
            raise InputError("Add a raster to the project, and choose it.")
        band = max(self.band.currentBand(), 1)
        raster = *transfer.raster_of(layer, band), band

        def work(features: Any, feedback: Feedback) -> Any:
            means = factor * raster_means(features, *raster, feedback)
            return bulk.filled(features, parameter, dict(zip(features.index, means)))

        return work


OPERATIONS = (SetValue, Scale, Reset, FromPolygons, FromRaster)


def _number(text: str) -> float:
    """With a decimal point, or with the decimal mark of the user's locale."""
    try:
        number = float(text.replace(QLocale().decimalPoint(), "."))
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        raise InputError("'{text}' is not a number. Write it as in 0.25 or 1e-6.", text=text)
    return number
