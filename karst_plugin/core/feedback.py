"""Progress, log and cancel for long work, with no tie to whoever is watching."""

from __future__ import annotations

import copy
from typing import Any

from .messages import Message


class CancelledError(Exception):
    """The user stopped the work."""


class Watcher:
    """Whoever follows the work. This one ignores it; QGIS has its own."""

    def show_progress(self, fraction: float) -> None:
        pass

    def show_message(self, message: Message, is_warning: bool) -> None:
        pass

    def is_cancelled(self) -> bool:
        return False


class Feedback:
    """What a piece of work reports to. `part` gives a step its share of the progress bar."""

    def __init__(self, watcher: Watcher | None = None) -> None:
        self.warnings: list[Message] = []
        self._watcher = watcher or Watcher()
        self._start, self._width, self._is_quiet, self._can_stop = 0.0, 1.0, False, True

    def part(self, start: float, end: float) -> Feedback:
        part = copy.copy(self)
        part._start = self._start + start * self._width
        part._width = (end - start) * self._width
        return part

    def quietly(self) -> Feedback:
        """For a side calculation: it can be cancelled, but keeps its warnings to itself."""
        quiet = copy.copy(self)
        quiet._is_quiet, quiet.warnings = True, []
        return quiet

    def to_the_end(self) -> Feedback:
        """For saving what cancelled work has achieved."""
        last = copy.copy(self)
        last._can_stop = False
        return last

    def stop_if_cancelled(self) -> None:
        if self._can_stop and self._watcher.is_cancelled():
            raise CancelledError

    def progress(self, fraction: float) -> None:
        """Report progress. This is also where cancelled work stops."""
        self.stop_if_cancelled()
        self._watcher.show_progress(self._start + fraction * self._width)

    def info(self, template: str, **values: Any) -> None:
        if not self._is_quiet:
            self._watcher.show_message(Message(template, **values), False)

    def warn(self, template: str, **values: Any) -> None:
        message = Message(template, **values)
        if str(message) in map(str, self.warnings):
            return
        self.warnings.append(message)
        if not self._is_quiet:
            self._watcher.show_message(message, True)
