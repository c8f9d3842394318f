"""The folder that keeps compiled kernels from one session to the next."""

from __future__ import annotations

import hashlib
import os
import re
import shutil
import stat
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

import numba
import numpy as np

from ..resources import plugin_version

_NAME = "karst-hydrology"
_KEPT_UNUSED_S = 30 * 86400


@cache
def cache_folder() -> Path | None:
    """A writable folder for these versions of the plugin and its compiler, if there is any."""
    versions = (plugin_version(), sys.version, numba.__version__, np.__version__)
    name = hashlib.sha256(repr(versions).encode()).hexdigest()[:16]
    for home in _homes():
        folder = home / name
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            # Not tempfile, which tries without end where Windows denies access.
            probe = folder / f"probe-{os.getpid()}"
            probe.touch()
            probe.unlink(missing_ok=True)  # this also marks the folder as used today
            _prune(home)
            return folder
    return None


def _homes() -> Iterator[Path]:
    for variable in ("NUMBA_CACHE_DIR", "XDG_CACHE_HOME", "LOCALAPPDATA"):
        if os.environ.get(variable):
            yield Path(os.environ[variable]) / _NAME
    with suppress(RuntimeError):  # an account with no home
        yield Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache") / _NAME
    with suppress(OSError):
        yield _private_temporary_folder()


def _private_temporary_folder() -> Path:
    """What the cache holds gets run, so no other user may have written it."""
    if sys.platform == "win32":  # where each user has a temporary folder
        return Path(tempfile.gettempdir()) / _NAME
    folder = Path(tempfile.gettempdir()) / f"{_NAME}-{os.getuid()}"
    folder.mkdir(mode=0o700, exist_ok=True)
    found = folder.lstat()
    if found.st_uid != os.getuid() or found.st_mode & (stat.S_IWGRP | stat.S_IWOTH):
        raise PermissionError(folder)
    return folder


def _prune(home: Path) -> None:
    """Only by age, since another QGIS on this computer may be using another version."""
    for folder in home.iterdir():
        with suppress(OSError):
            is_ours = re.fullmatch("[0-9a-f]{16}", folder.name)
            if is_ours and time.time() - folder.stat().st_mtime > _KEPT_UNUSED_S:
                shutil.rmtree(folder)
