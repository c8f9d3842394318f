"""Whether a file may be written, which is asked before the work and not after it."""

from __future__ import annotations

import errno
import os
import sqlite3
import tempfile
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ..messages import InputError

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_PROBE_BYTES = 200_000


@contextmanager
def as_write_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.OperationalError) as error:
        if getattr(error, "errno", None) in _NO_ROOM or "disk is full" in str(error):
            raise InputError(
                "There is no room on the disk for '{file}'. No file was changed. Free some "
                "space, or choose another place.",
                file=path,
            ) from error
        raise InputError(
            "Cannot write '{file}': {reason}. If it is open in QGIS or another program, close "
            "it; otherwise choose another place.",
            file=path,
            reason=getattr(error, "strerror", None) or error,
        ) from error


def require_writable(path: Path) -> None:
    with as_write_errors(path):
        nearest = next((one for one in (path, *path.parents) if one.exists()), None)
        if nearest is None:
            raise _fault(errno.ENOENT)
        if nearest == path and not path.is_file():
            raise _fault(errno.EISDIR if path.is_dir() else errno.EINVAL)
        if nearest != path and not nearest.is_dir():
            raise _fault(errno.ENOTDIR)
        folder = Path(os.path.realpath(path)).parent if nearest == path else nearest
        if not (os.access(nearest, os.W_OK) and os.access(folder, os.W_OK)):
            raise _fault(errno.EACCES)


def require_room_beside(path: Path) -> None:
    """GDAL says nothing if the disk fills as it closes a file. But then the disk is still full."""
    with tempfile.TemporaryFile(dir=path.parent) as probe:
        probe.write(os.urandom(_PROBE_BYTES))


def require_separate(inputs: list[Path], outputs: list[Path]) -> None:
    """Refuse to write over an input, or to write two outputs to one file."""
    taken = set(map(_identity, inputs))
    for path in outputs:
        if _identity(path) in taken:
            raise InputError(
                "'{file}' is already an input or another output. Choose a new name.", file=path
            )
        taken.add(_identity(path))


def _identity(path: Path) -> Hashable:
    """One file may have many names: by links, or in another case on macOS."""
    try:
        status = path.stat()
        if status.st_ino:  # some network drives number no file
            return status.st_dev, status.st_ino
    except OSError:
        pass
    return os.path.normcase(os.path.realpath(path))


def _fault(code: int) -> OSError:
    return OSError(code, os.strerror(code))
