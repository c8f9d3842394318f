"""Offering to install the libraries that this QGIS lacks."""

from __future__ import annotations

from html import escape
from typing import Any, Callable

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtWidgets import QMessageBox, QProgressBar, QPushButton, QWidget

from ..bridge.language import tr
from ..bridge.libraries import ALARM, install, own_folder
from ..core.installation.libraries import absent_libraries
from ..core.messages import listed
from .background import Background


class LibraryOffer(QObject):
    """It keeps one notice in the message bar. Nothing is downloaded until the user agrees."""

    def __init__(self, iface: Any, parent: QObject) -> None:
        super().__init__(parent)
        self._iface, self._last_said = iface, ""
        self.notice: Any = None
        self.question: QMessageBox | None = None
        self.installing = Background(self, needs_libraries=False)
        self.installing.said.connect(self._note)
        self.installing.failed.connect(self._show_failure)
        ALARM.libraries_lacking.connect(self._offer)
        self._offer(absent_libraries())

    def close(self) -> None:
        ALARM.libraries_lacking.disconnect(self._offer)
        if self.question is not None:
            sip.delete(self.question)
        self._cancel()

    def _offer(self, names: list[str]) -> None:
        if names and not self.installing.is_busy():
            text = tr("Python libraries are missing or broken: {names}.", names=listed(names))
            button = _button(tr("Install…"), lambda: self._ask(names))
            self._show(text, Qgis.MessageLevel.Warning, button)

    def _ask(self, names: list[str]) -> None:
        if self.question is None:
            self.question = QMessageBox(self._iface.mainWindow())
            self.question.setWindowTitle("Karst Hydrology")
            self.question.setIcon(QMessageBox.Icon.Question)
            self.question.setTextFormat(Qt.TextFormat.PlainText)
            agree = self.question.addButton(tr("Install"), QMessageBox.ButtonRole.AcceptRole)
            agree.clicked.connect(self._install)
            self.question.setDefaultButton(
                self.question.addButton(QMessageBox.StandardButton.Cancel)
            )
        self.question.setText(tr("Download and install {names}?", names=listed(names)))
        self.question.setInformativeText(
            tr(
                "The download, with all that it depends on, comes from the Python Package Index. "
                "It takes up to about 500 MB in this folder:\n\n{folder}\n\nQGIS's own libraries "
                "are not changed. To undo it, delete that folder.",
                folder=own_folder().root,
            )
        )
        self.question.open()

    def _install(self) -> None:
        busy = QProgressBar(maximum=0, maximumWidth=160)
        text = tr("Installing the libraries. You can go on working.")
        self._show(text, Qgis.MessageLevel.Info, busy, _button(tr("Cancel"), self._cancel))
        self.installing.start(
            install, lambda _: self._show(self._last_said, Qgis.MessageLevel.Success)
        )

    def _note(self, text: str) -> None:
        self._last_said = text

    def _show_failure(self, text: str) -> None:
        self._show(text, Qgis.MessageLevel.Critical, _button(tr("Try again"), self._install))

    def _cancel(self) -> None:
        self.installing.cancel()
        self._withdraw()

    def _show(self, text: str, level: Any, *controls: QWidget) -> None:
        self._withdraw()
        bar = self._iface.messageBar()
        self.notice = bar.createMessage("Karst Hydrology", escape(text))
        for control in controls:
            self.notice.layout().addWidget(control)
        bar.pushWidget(self.notice, level, 0)

    def _withdraw(self) -> None:
        bar = self._iface.messageBar()
        if self.notice is not None and self.notice in bar.items():  # the user may have closed it
            bar.popWidget(self.notice)
        self.notice = None


def _button(title: str, slot: Callable[[], None]) -> QPushButton:
    button = QPushButton(title)
    button.clicked.connect(lambda: slot())
    return button
