"""Driving the map, the forms and the dock inside desktop QGIS, as a user would."""

from __future__ import annotations

import os
import time
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsPointXY, QgsSettings, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QDialogButtonBox,
    QLabel,
    QLineEdit,
    QTabWidget,
)
from qgis.utils import iface, plugins

from scripts.dialogs import wait


def say(text: object) -> None:
    os.write(1, f"{text}\n".encode())  # QGIS takes over sys.stdout


def window() -> Any:
    return plugins["karst_plugin"].window


def layer(table: str) -> QgsVectorLayer:
    return window().models.current.layer(table)


def until(condition: Callable[[], Any], seconds: float = 180) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError
        wait(0.005)


def settle() -> None:
    """Wait for all that the plugin does in the background."""
    ours = window()
    work = ours.dock, ours.commands.opening, ours.commands.linking, ours.parameters.background
    until(lambda: not any(one.is_busy() for one in work))


def open_model(path: Path) -> None:
    window().commands.open_model(path)
    settle()
    window().dock.show()
    wait(0.3)


def press_run() -> dict[str, float]:
    window().dock.run_action.trigger()
    return figures()


def figures() -> dict[str, float]:
    """Those of the chart, once it is drawn."""
    settle()
    return {name: value for name, value, _ in window().dock.chart.picture.figures}


def choose(box: Any, text: str) -> None:
    row = box.findText(text, Qt.MatchFlag.MatchContains)
    if row < 0:
        raise LookupError(text)
    box.setCurrentIndex(row)
    box.activated.emit(row)


def click_map(point: QgsPointXY, button: Any = Qt.MouseButton.LeftButton) -> None:
    canvas = iface.mapCanvas()
    pixel = canvas.getCoordinateTransform().transform(point)
    at = QPoint(round(pixel.x()), round(pixel.y()))
    QTest.mouseClick(canvas.viewport(), button, Qt.KeyboardModifier.NoModifier, at)


def start_editing(table: str) -> QgsVectorLayer:
    iface.setActiveLayer(layer(table))
    layer(table).startEditing()
    return layer(table)


def open_form(table: str, number: int) -> QDialog:
    edited = start_editing(table)
    iface.openFeatureForm(edited, next(edited.getFeatures(f"id = {number}")), False, False)
    return shown_form()


def draw(table: str, *points: QgsPointXY) -> QDialog:
    """With QGIS's own tool. Returns the new feature's form."""
    QgsSettings().setValue("qgis/digitizing/disable_enter_attribute_values_dialog", False)
    start_editing(table)
    iface.actionAddFeature().trigger()
    for point in points:
        click_map(point)
    if len(points) > 1:
        click_map(points[-1], Qt.MouseButton.RightButton)
    return shown_form()


def shown_form() -> QDialog:
    def shown() -> list[Any]:
        widgets = QApplication.topLevelWidgets()
        return [one for one in widgets if one.inherits("QgsAttributeDialog") and one.isVisible()]

    until(shown, 10)
    wait(0.1)
    return shown()[0]


def type_into(form: QDialog, title: str, text: str) -> None:
    label = next(one for one in form.findChildren(QLabel) if one.text() == title)
    parts = [label.buddy(), *label.buddy().findChildren(QLineEdit)]
    for tabs in form.findChildren(QTabWidget):
        for page in map(tabs.widget, range(tabs.count())):
            if page.isAncestorOf(parts[0]):
                tabs.setCurrentWidget(page)
    box = next(one for one in parts if one.inherits("QLineEdit") and one.isVisible())
    box.setFocus()
    box.selectAll()
    QTest.keyClicks(box, text)


def ok_button(form: QDialog) -> Any:
    return form.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok)


def fill_in(form: QDialog, title: str, text: str) -> None:
    type_into(form, title, text)
    ok_button(form).click()
