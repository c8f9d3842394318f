"""Running the core on a Python thread of its own.

The toolbox runs algorithms on Qt's threads, where making a CRS with pyproj 3.7 crashes QGIS.
So the core gets a plain Python thread, and only plain values pass between the two.
"""

from __future__ import annotations

import gc
import queue
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Callable

from qgis.core import QgsProcessingException, QgsProcessingFeedback

from ..core.compiling.waiting import report_compiling_to
from ..core.feedback import CancelledError, Feedback, Watcher
from ..core.messages import InputError, Message, translate_with
from .language import tr, translator

Work = Callable[[Feedback], Any]

_POLL_S = 0.05


class Job(Watcher):
    """Work that starts at once. It holds what it says until QGIS's thread collects that."""

    def __init__(self, work: Work, is_cancelled: bool = False) -> None:
        self.fraction = 0.0
        self.result: Any = None
        self.error: BaseException | None = None  # a QgsProcessingException unless it is a defect
        self._is_cancelled = is_cancelled
        self._messages: queue.SimpleQueue[tuple[str, bool]] = queue.SimpleQueue()
        self._translate = translator()
        self._thread = threading.Thread(target=self._run, args=[work], name="karst", daemon=True)
        self._thread.start()

    def cancel(self) -> None:
        self._is_cancelled = True

    def has_ended(self, within_s: float = 0.0) -> bool:
        self._thread.join(within_s)
        return not self._thread.is_alive()

    def new_messages(self) -> Iterator[tuple[str, bool]]:
        """Each text, and whether it is a warning."""
        while not self._messages.empty():
            yield self._messages.get()

    def show_progress(self, fraction: float) -> None:
        self.fraction = max(fraction, self.fraction)

    def show_message(self, message: Message, is_warning: bool) -> None:
        self._messages.put((str(message), is_warning))

    def is_cancelled(self) -> bool:
        return self._is_cancelled

    def _run(self, work: Work) -> None:
        translate_with(self._translate)
        feedback = Feedback(self)
        report_compiling_to(feedback)
        try:
            with as_processing_errors():
                self.result = work(feedback)
        except QgsProcessingException as error:
            self.error = QgsProcessingException(str(error))  # without the core's frames
        except BaseException as error:
            self.error = error
        gc.collect(1)  # so that Qt's thread is not the one to free pyproj's objects


@contextmanager
def as_processing_errors() -> Iterator[None]:
    """Turns what is no defect of ours into an error that QGIS shows without a traceback."""
    try:
        yield
    except InputError as error:
        raise QgsProcessingException(error.message.render(tr)) from None
    except CancelledError:
        raise QgsProcessingException(tr("Cancelled. No file was changed.")) from None
    except MemoryError:
        raise QgsProcessingException(tr("Out of memory. Use a smaller DEM or record.")) from None


def run_on_python_thread(work: Work, feedback: QgsProcessingFeedback) -> Any:
    job, has_ended = Job(work, feedback.isCanceled()), False
    while not has_ended:
        has_ended = job.has_ended(_POLL_S)
        feedback.setProgress(100 * job.fraction)
        for text, is_warning in job.new_messages():
            (feedback.pushWarning if is_warning else feedback.pushInfo)(text)
        if feedback.isCanceled():
            job.cancel()
    if job.error:
        raise job.error
    return job.result
