"""The last model file that was read, kept for the many runs that are made while editing."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

from .model_file import read_model
from .tables import Model


def saved_model(path: Path) -> Model:
    """The file is read again only when it has changed."""
    files = (path, path.with_name(path.name + "-wal"))
    states = [file.stat() for file in files if file.exists()]
    return _read(path, tuple((one.st_mtime_ns, one.st_size) for one in states if one.st_size))


@lru_cache(maxsize=1)
def _read(path: Path, state: object) -> Model:
    return read_model(path)
