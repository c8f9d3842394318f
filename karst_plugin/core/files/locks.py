"""A lock that holds between threads and between processes, and that ends with a killed one.

It is SQLite's, the only lock on a file that the standard library has on every system.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path


@contextmanager
def locked(path: Path, wait_s: float = 0.0) -> Iterator[bool]:
    """Gives whether the lock is held. Another may have it, and some network drives have none."""
    with ExitStack() as held:
        try:
            database = sqlite3.connect(path, timeout=wait_s, check_same_thread=False)
            held.enter_context(closing(database))
            database.executescript("PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE")
            is_held = True
        except sqlite3.Error:
            is_held = False
        yield is_held
