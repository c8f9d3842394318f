"""Where trials run: on this machine's threads, or on a Dask cluster. The rows are the same."""

from __future__ import annotations

import asyncio
import os
import time
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from contextvars import copy_context
from functools import partial
from typing import Any, Callable, Protocol, TypeVar

import numpy as np

from ..feedback import CancelledError, Feedback
from ..messages import InputError
from ..resources import plugin_version
from .trials import Trial

Item = TypeVar("Item")
Result = TypeVar("Result")
_CONNECTING_S = 5
_WITHOUT_WORKERS_S = 60
_POLL_S = 0.2
_TIMEOUTS = (TimeoutError, asyncio.TimeoutError)  # before Python 3.11 they differ


class Workers(Protocol):
    def rows(self, trial: Trial, places: np.ndarray) -> Iterator[np.ndarray]:
        """In the order of the places."""


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Threads:
    def __init__(self, count: int | None = None) -> None:
        self._count = count or core_count()

    def rows(self, trial: Trial, places: np.ndarray) -> Iterator[np.ndarray]:
        return self.map(trial, places)

    def map(self, work: Callable[[Item], Result], items: Iterable[Item]) -> Iterator[Result]:
        """It runs only a little ahead of its reader, so results do not pile up."""
        with ThreadPoolExecutor(self._count, "karst") as pool:
            waiting = []
            try:
                for item in items:
                    waiting.append(pool.submit(copy_context().run, work, item))
                    if len(waiting) > self._count:
                        yield waiting.pop(0).result()
                while waiting:
                    yield waiting.pop(0).result()
            finally:
                pool.shutdown(cancel_futures=True)


class _Cluster:
    def __init__(self, client: Any, address: str, feedback: Feedback) -> None:
        self._client, self._address, self._feedback = client, address, feedback
        self._sent: tuple[Trial, Any] | None = None

    def rows(self, trial: Trial, places: np.ndarray) -> Iterator[np.ndarray]:
        submit = partial(self._client.submit, pure=False)
        version = plugin_version()
        with self._as_input_errors():
            if self._sent is None or self._sent[0] is not trial:
                # As a task, unlike scattered data, it outlives the worker that holds it.
                self._sent = trial, submit(_as_it_is, trial)
            futures = [submit(_try, self._sent[1], one, version) for one in places]
        return map(self._result, futures)

    def _result(self, future: Any) -> np.ndarray:
        last_seen = time.monotonic()
        with self._as_input_errors():
            while future.status != "error":  # whose exception may itself be a timeout
                try:
                    return future.result(_POLL_S)
                except _TIMEOUTS:
                    self._feedback.stop_if_cancelled()
                if self._client.nthreads():
                    last_seen = time.monotonic()
                elif time.monotonic() - last_seen > _WITHOUT_WORKERS_S:
                    raise ConnectionError("no worker")
            raise future.exception()

    @contextmanager
    def _as_input_errors(self) -> Iterator[None]:
        try:
            yield
        except CancelledError:
            raise
        except Exception as error:
            raise InputError(
                "The cluster at {address} could not do a run: {reason}. Check that its workers "
                "are alive and have this version of the plugin. Then run again to go on.",
                address=self._address,
                reason=f"{type(error).__name__}: {error}"[:300],
            ) from error


def _as_it_is(trial: Trial) -> Trial:
    return trial


def _try(trial: Trial, place: np.ndarray, version: str) -> np.ndarray:
    """Dask compares only its own libraries, and a worker may join at any time."""
    if (own := plugin_version()) != version:
        raise RuntimeError(f"version {own}, not {version}")
    return trial(place)


@contextmanager
def workers_at(scheduler: str | None, threads: int | None, feedback: Feedback) -> Iterator[Workers]:
    if not scheduler:
        yield Threads(threads)
        return
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            "SCHEDULER needs the Python library distributed. Install it, or leave SCHEDULER empty."
        ) from None
    with ExitStack() as stack:
        try:
            client = Client(scheduler, timeout=_CONNECTING_S, set_as_default=False)
            stack.callback(client.close)
            client.wait_for_workers(1, _CONNECTING_S)
        except (OSError, ValueError, TypeError, *_TIMEOUTS) as error:  # TLS may lack its keys
            raise InputError(
                "No Dask scheduler with a worker answers at {address}. Start them, or leave "
                "SCHEDULER empty.",
                address=scheduler,
            ) from error
        feedback.info("The cluster has {count} threads.", count=sum(client.nthreads().values()))
        yield _Cluster(client, scheduler, feedback)
