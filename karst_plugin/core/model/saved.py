"""The last model file that was read, kept for the many runs that are made while editing."""

from __future__ import annotations

import hashlib
import sqlite3
from contextlib import closing, suppress
from functools import lru_cache
from pathlib import Path

from .model_file import read_model
from .tables import Model

_HEADER_BYTES = 100  # of an SQLite file: its journal mode and its count of changes, but no data
_MOST_BYTES = 200_000_000  # for a digest, which copies the file into memory


def saved_model(path: Path) -> Model:
    """The file is read again only when it has changed."""
    files = (path, path.with_name(path.name + "-wal"))
    states = [file.stat() for file in files if file.exists()]
    stamps = tuple((one.st_mtime_ns, one.st_size) for one in states if one.st_size)
    return _read(path, _contents(path, stamps))


@lru_cache(maxsize=1)
def _contents(path: Path, stamps: object) -> object:
    """A digest if there can be one, since QGIS rewrites the header as soon as editing starts.

    SQLite must read the pages: closing the file in any other way would drop QGIS's locks on it.
    """
    if path.is_file() and path.stat().st_size <= _MOST_BYTES:
        with suppress(sqlite3.Error, MemoryError), closing(sqlite3.connect(path)) as database:
            if serialize := getattr(database, "serialize", None):  # from Python 3.11
                return hashlib.sha256(memoryview(serialize())[_HEADER_BYTES:]).digest()
    return stamps


@lru_cache(maxsize=1)
def _read(path: Path, contents: object) -> Model:
    return read_model(path)
