"""Work for the core that the interface waits for without blocking."""

from __future__ import annotations

import traceback
from typing import Any, Callable

from qgis.core import Qgis, QgsMessageLog, QgsProcessingException
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..bridge.job import Job, Work
from ..bridge.language import tr
from ..bridge.libraries import require_libraries
from ..core.feedback import Feedback
from .collector import set_libraries_aside

_POLL_MS = 10


class Background(QObject):
    """One piece of work at a time: a new one cancels the last, whose result is never delivered.

    The work holds nothing of QGIS's, so layers and projects may come and go meanwhile.
    """

    busy = pyqtSignal(bool)
    progressed = pyqtSignal(int)
    said = pyqtSignal(str, bool)
    failed = pyqtSignal(str)

    def __init__(self, parent: QObject, needs_libraries: bool = True) -> None:
        super().__init__(parent)
        self._needs_libraries = needs_libraries
        self._job: Job | None = None
        self._timer = QTimer(self)
        self._timer.setInterval(_POLL_MS)
        self._timer.timeout.connect(self._poll)

    def is_busy(self) -> bool:
        return self._job is not None

    def start(self, work: Work, when_done: Callable[[Any], None]) -> None:
        def checked_work(feedback: Feedback) -> Any:
            require_libraries()
            return work(feedback)

        self.cancel()
        self._job = Job(checked_work if self._needs_libraries else work)
        self._when_done = when_done
        self._timer.start()
        self.busy.emit(True)

    def cancel(self) -> None:
        if self._job is not None:
            self._job.cancel()
            self._forget()

    def _forget(self) -> None:
        self._job = None
        self._timer.stop()
        self.busy.emit(False)

    def _poll(self) -> None:
        job = self._job
        if job is None:
            return
        has_ended = job.has_ended()
        set_libraries_aside()
        self.progressed.emit(round(100 * job.fraction))
        for text, is_warning in job.new_messages():
            self.said.emit(text, is_warning)
        if not has_ended:
            return
        self._forget()
        if job.error is None:
            self._when_done(job.result)
        elif isinstance(job.error, QgsProcessingException):
            self.failed.emit(str(job.error))
        else:
            trace = traceback.format_exception(type(job.error), job.error, job.error.__traceback__)
            QgsMessageLog.logMessage("".join(trace), "Karst Hydrology", Qgis.MessageLevel.Critical)
            self.failed.emit(tr("The plugin has a fault. Please report what the log panel shows."))
