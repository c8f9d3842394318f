"""Running the core on a Python thread of its own.

The toolbox runs algorithms on Qt's threads, where making a CRS with pyproj 3.7 crashes QGIS.
So the core gets a plain Python thread, and only plain values pass between the two.
"""

from __future__ import annotations

import gc
import queue
import threading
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


def run_on_python_thread(work: Callable[[Feedback], Any], feedback: QgsProcessingFeedback) -> Any:
    """The result of `work`. Faults in the input or the installation become Processing errors."""
    mailbox = _Mailbox()
    outcome: dict[str, Any] = {}

    def attempt() -> None:
        try:
            outcome["result"] = work(Feedback(mailbox))
        except InputError as error:
            outcome["refusal"] = error.message
        except CancelledError:
            outcome["refusal"] = Message("Cancelled. No file was changed.")
        except MemoryError:
            outcome["refusal"] = Message("Out of memory. Use a smaller DEM or a shorter record.")
        except BaseException as error:
            outcome["defect"] = error
        gc.collect(1)  # so that Qt's thread is not the one to free pyproj's objects

    mailbox.deliver(feedback)
    thread = threading.Thread(target=attempt, name="karst", daemon=True)
    thread.start()
    while thread.is_alive():
        thread.join(_POLL_S)
        mailbox.deliver(feedback)
    mailbox.deliver(feedback)
    if "refusal" in outcome:
        raise QgsProcessingException(outcome["refusal"].render(tr))
    if "defect" in outcome:
        raise outcome["defect"]
    return outcome["result"]
