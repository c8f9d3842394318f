"""Driving the toolbox's dialogs inside desktop QGIS, as a user would."""

from __future__ import annotations

from typing import Any

import processing
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QTextEdit


def wait(seconds: float) -> None:
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def open_dialog(name: str, **parameters: Any) -> Any:
    dialog = processing.createAlgorithmDialog(f"karst:{name}", parameters)
    dialog.show()
    wait(0.3)
    return dialog


def press_run(dialog: Any) -> dict[str, Any]:
    """The results, once the background task has ended and its layers are loaded."""
    dialog.runButton().click()
    wait(0.2)
    while not dialog.runButton().isEnabled() and not dialog.wasExecuted():
        wait(0.2)
    wait(0.5)
    if not dialog.results():
        raise RuntimeError([text.toPlainText() for text in dialog.findChildren(QTextEdit)])
    return dict(dialog.results())


def run_from_dialog(name: str, **parameters: Any) -> dict[str, Any]:
    dialog = open_dialog(name, **parameters)
    results = press_run(dialog)
    dialog.close()
    return results
