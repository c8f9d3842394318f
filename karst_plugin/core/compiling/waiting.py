"""Waiting for the compiler in a way that the user is told of, and can cancel.

The compiler cannot be interrupted, so it gets a thread of its own. Cancelled work stops waiting
for it, and what it goes on to finish serves the next run. This module does not import numba.
"""

from __future__ import annotations

import threading
from concurrent.futures import Future, wait
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, Callable

from ..feedback import Feedback

COMPILING = threading.Event()  # set while a kernel that was not in the cache is being made
_POLL_S = 0.05


@dataclass
class _Audience:
    feedback: Feedback
    was_told: bool = False


_audience: ContextVar[_Audience | None] = ContextVar("audience", default=None)


def report_compiling_to(feedback: Feedback) -> None:
    """From now on, this thread says there when it waits for the compiler, and stops if told."""
    _audience.set(_Audience(feedback))


def in_the_background(compile_kernel: Callable[..., Any]) -> Callable[..., Any]:
    def compile_into(outcome: Future[Any], arguments: tuple[Any, ...]) -> None:
        try:
            outcome.set_result(compile_kernel(*arguments))
        except BaseException as error:
            outcome.set_exception(error)
        finally:
            COMPILING.clear()

    def compile_and_wait(*arguments: Any) -> Any:
        outcome: Future[Any] = Future()
        audience = _audience.get()
        if audience is None:
            compile_into(outcome, arguments)
        else:
            threading.Thread(
                target=compile_into, args=[outcome, arguments], name="karst compiler", daemon=True
            ).start()
            _wait_for(outcome, audience)
        return outcome.result()

    return compile_and_wait


def _wait_for(outcome: Future[Any], audience: _Audience) -> None:
    while not wait([outcome], _POLL_S).done:
        if not COMPILING.is_set():
            continue
        if not audience.was_told:
            audience.was_told = True
            audience.feedback.info(
                "First use: compiling for this computer, which can take a minute or two. "
                "Later runs start at once."
            )
        audience.feedback.stop_if_cancelled()
