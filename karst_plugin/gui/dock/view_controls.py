"""The controls that choose what the chart shows."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox

from ...bridge.language import tr
from ...core.results.view import CHARTS, Picture, Place, View


class ViewControls(QObject):
    changed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.view = View()
        self._places: list[Place] = []
        self.place = choice_box("Feature")
        self.measure = choice_box("Quantity")
        self.chart = choice_box("Kind of chart")
        self.chart.addItems([tr(title) for title in CHARTS.values()])
        self.log = QCheckBox(tr("Log axis"))
        self.place.activated.connect(lambda row: self.change(place=self._places[row], measure=0))
        self.measure.activated.connect(lambda row: self.change(measure=row))
        self.chart.activated.connect(lambda row: self.change(chart=list(CHARTS)[row]))
        self.log.toggled.connect(lambda is_log: self.change(is_log=is_log))
        self.widgets = self.place, self.measure, self.chart, self.log

    def change(self, **fields: Any) -> None:
        self.view = replace(self.view, **fields)
        self.changed.emit()

    def clear(self) -> None:
        self.view = View(chart=self.view.chart, is_log=self.view.is_log)
        self.place.clear()
        self.measure.clear()

    def follow(self, picture: Picture) -> None:
        self.view = picture.view
        self._places = list(picture.places)
        _fill(
            self.place,
            list(picture.places.values()),
            self._places.index(self.view.place or ("", 0)),
        )
        _fill(self.measure, picture.measures, self.view.measure)
        self.chart.model().item(list(CHARTS).index("pathways")).setEnabled(picture.has_pathways)
        self.chart.setCurrentIndex(list(CHARTS).index(self.view.chart))


def choice_box(title: str) -> QComboBox:
    box = QComboBox()
    box.setToolTip(tr(title))
    box.setAccessibleName(tr(title))
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    box.setMaximumWidth(240)
    return box


def _fill(box: QComboBox, texts: list[str], row: int) -> None:
    if texts != [box.itemText(one) for one in range(box.count())]:
        box.clear()
        box.addItems(texts)
    box.setCurrentIndex(row)
