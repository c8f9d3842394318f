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

from ..compat import tr
from ..core.feedback import CancelledError, Feedback, Watcher
from ..core.messages import InputError, Message

_POLL_S = 0.05


class _Mailbox(Watcher):
    """Holds what the worker says until QGIS's thread collects it."""

    def __init__(self) -> None:
        self.fraction = 0.0
        self.messages: queue.SimpleQueue[tuple[Message, bool]] = queue.SimpleQueue()
        self.cancel = threading.Event()

    def show_progress(self, fraction: float) -> None:
        self.fraction = max(fraction, self.fraction)

    def show_message(self, message: Message, is_warning: bool) -> None:
        self.messages.put((message, is_warning))

    def is_cancelled(self) -> bool:
        return self.cancel.is_set()

    def deliver(self, feedback: QgsProcessingFeedback) -> None:
        if feedback.isCanceled():
            self.cancel.set()
        feedback.setProgress(100 * self.fraction)
        while not self.messages.empty():
            message, is_warning = self.messages.get()
            (feedback.pushWarning if is_warning else feedback.pushInfo)(message.render(tr))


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


def run_on_python_thread(work: Callable[[Feedback], Any], feedback: QgsProcessingFeedback) -> Any:
    mailbox = _Mailbox()
    outcome: dict[str, Any] = {}

    def attempt() -> None:
        try:
            with as_processing_errors():
                outcome["result"] = work(Feedback(mailbox))
        except QgsProcessingException as error:
            outcome["error"] = QgsProcessingException(str(error))  # without the core's frames
        except BaseException as error:
            outcome["error"] = error
        gc.collect(1)  # so that Qt's thread is not the one to free pyproj's objects

    mailbox.deliver(feedback)
    thread = threading.Thread(target=attempt, name="karst", daemon=True)
    thread.start()
    while thread.is_alive():
        thread.join(_POLL_S)
        mailbox.deliver(feedback)
    mailbox.deliver(feedback)
    if "error" in outcome:
        raise outcome["error"]
    return outcome["result"]
