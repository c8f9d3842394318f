"""The decorator that compiles kernels, and the records that kernels work on."""

from __future__ import annotations

import hashlib
import os
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import Any, Callable, TypeVar

import numba
import numpy as np

Function = TypeVar("Function", bound=Callable[..., Any])
Record = Any  # one row of a structured array; a kernel reads and writes its fields by name

_CORE = Path(__file__).resolve().parent
ENGINE = "engine"
_GROUPS = ("terrain", "analysis", "transport", "fieldwork")  # all other kernels are the engine's
_SHARED = ("compiled.py", "constants.py")


def kernel(function: Function) -> Function:
    """Compile a function that allocates nothing: its caller brings every array.

    That lets numba leave out reference counting, which would otherwise cost more than the
    physics in a loop that calls many small functions.
    """
    return _compile(function, _nrt=False)


def inlined_kernel(function: Function) -> Function:
    """A kernel that is copied into its callers, where a loop over a record's vector unrolls."""
    return _compile(function, _nrt=False, inline="always")


def allocating_kernel(function: Function) -> Function:
    """Compile a function that makes arrays of its own."""
    return _compile(function, _nrt=True)


def record_type(numbers: str, indices: str = "", **vectors: int) -> np.dtype:
    """A record of floats and of integers, named with spaces between, and of short vectors."""
    return np.dtype(
        [(name, np.float64) for name in numbers.split()]
        + [(name, np.int64) for name in indices.split()]
        + [(name, np.float64, (length,)) for name, length in vectors.items()],
        align=True,
    )


def records(dtype: np.dtype, count: int, **fields: Any) -> np.ndarray:
    """An array of records with the given fields set, and the others zero."""
    array = np.zeros(count, dtype)
    for name, values in fields.items():
        array[name] = values
    return array


def _compile(function: Function, **options: Any) -> Function:
    folder = cache_folder(_group_of(function.__module__.split(".")[-2]))
    # numba reads this setting as it decorates; other users of numba in QGIS keep theirs.
    theirs, numba.config.CACHE_DIR = numba.config.CACHE_DIR, folder
    try:
        return numba.njit(nogil=True, cache=bool(folder), error_model="numpy", **options)(function)
    finally:
        numba.config.CACHE_DIR = theirs


def _group_of(package: str) -> str:
    return package if package in _GROUPS else ENGINE


@cache
def cache_folder(group: str) -> str:
    """A writable folder named after the kernels' source, or "" if there is none.

    numba's own cache does not notice a change to a kernel that is called from another file.
    The groups call nothing of each other's, so each has a folder.
    """
    digest = hashlib.sha256(numba.__version__.encode())
    for path in sorted(_CORE.rglob("*.py")):
        source = path.read_bytes()
        is_own = _group_of(path.parent.name) == group
        if (is_own and b"kernel\n" in source.replace(b"\r", b"")) or path.name in _SHARED:
            digest.update(source)
    folder = _user_cache() / "karst-hydrology" / digest.hexdigest()[:16]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return ""
    return str(folder)


def _user_cache() -> Path:
    for variable in ("NUMBA_CACHE_DIR", "XDG_CACHE_HOME", "LOCALAPPDATA"):
        if os.environ.get(variable):
            return Path(os.environ[variable])
    return Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache")
