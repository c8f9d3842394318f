"""Writing files so that a failure or a cancel leaves the old ones whole."""

from __future__ import annotations

import os
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from ..messages import InputError


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a temporary path to write to, which becomes `path` if all goes well."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".karst-", dir=path.parent) as folder:
            temporary = Path(folder) / path.name
            yield temporary
            _retire_journal(path)
            for written in Path(folder).iterdir():  # a shapefile is several
                written.replace(path.with_name(written.name))
    except (OSError, sqlite3.OperationalError) as error:
        raise InputError(
            "Cannot write '{file}': {reason}. If it is open in QGIS or another program, close "
            "it; otherwise choose another place.",
            file=path,
            reason=getattr(error, "strerror", None) or error,
        ) from error


def require_separate(inputs: list[Path], outputs: list[Path]) -> None:
    """Refuse to write over an input, or to write two outputs to one file."""
    taken = {os.path.normcase(path.resolve()) for path in inputs}
    for path in outputs:
        key = os.path.normcase(path.resolve())
        if key in taken:
            raise InputError(
                "'{file}' is already an input or another output. Choose a new name.", file=path
            )
        taken.add(key)


def _retire_journal(path: Path) -> None:
    """SQLite would replay the journal of an open GeoPackage onto the file that replaces it."""
    journal = path.with_name(path.name + "-wal")
    if journal.exists():
        with closing(sqlite3.connect(path)) as old:
            if old.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]:
                raise sqlite3.OperationalError("database is locked")
        journal.unlink(missing_ok=True)
        path.with_name(path.name + "-shm").unlink(missing_ok=True)
