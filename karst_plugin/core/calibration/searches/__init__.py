"""Searches for the least loss in the unit cube.

Each is a generator that yields a batch of places and is sent their losses, with infinity for a
failure. It never learns how a batch was run, so its course is the same on any number of workers.
"""

from __future__ import annotations

from collections.abc import Generator
from typing import TYPE_CHECKING, Any, Callable

from ...registry import Registry

if TYPE_CHECKING:
    import numpy as np

Course = Generator["np.ndarray", "np.ndarray", Any]
Search = Callable[["np.ndarray", int, "np.random.Generator"], Course]  # given a start and the runs

SEARCHES: Registry[Search] = Registry(
    __name__, {"global": ".evolution", "pattern": ".pattern", "sufi-2": ".sufi"}, "SEARCH"
)
