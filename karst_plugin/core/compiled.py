"""The decorator that compiles kernels, and the records that kernels work on."""

from __future__ import annotations

from typing import Any, Callable, TypeVar

import numba
import numpy as np

from .compiling.cache import compiled_once

Function = TypeVar("Function", bound=Callable[..., Any])
Record = Any  # one row of a structured array; a kernel reads and writes its fields by name
CACHED_RECORDS = 24  # so many stay in the nearest cache while several loops pass over them


def kernel(function: Function) -> Function:
    """Compile a function that allocates nothing: its caller brings every array.

    That lets numba leave out reference counting, which would otherwise cost more than the
    physics in a loop that calls many small functions.
    """
    return _compile(function, _nrt=False)


def inner_kernel(function: Function) -> Function:
    """A kernel of a hot loop, built into its caller to spare the call and its arguments."""
    return _compile(function, _nrt=False, forceinline=True)


def inlined_kernel(function: Function) -> Function:
    """A kernel that is copied into its callers, where a loop over a record's vector unrolls."""
    return _compile(function, _nrt=False, inline="always")


def allocating_kernel(function: Function) -> Function:
    """Compile a function that makes arrays of its own."""
    return _compile(function, _nrt=True)


def unchecked(kernel: Function) -> Function:
    """A kernel that has just been called, to call again with arguments of the very same types.

    numba can spend a millisecond on working out the type of a large tuple, at every call.
    """
    versions = list(getattr(kernel, "overloads", {}).values())
    return versions[0].entry_point if len(versions) == 1 else kernel


def record_type(numbers: str, indices: str = "", *, rows: Any = "", **vectors: int) -> np.dtype:
    """A record of floats and of integers, named with spaces between, and of short vectors.

    `rows` are integers that are never negative, which spares a test wherever one is an index.
    """
    return np.dtype(
        [(name, np.float64) for name in numbers.split()]
        + [(name, np.int64) for name in indices.split()]
        + [(name, np.float64, (length,)) for name, length in vectors.items()]
        + [(name, np.uint32) for name in rows.split()],
        align=True,
    )


def records(dtype: np.dtype, count: int, **fields: Any) -> np.ndarray:
    """An array of records with the given fields set, and the others zero."""
    array = np.zeros(count, dtype)
    for name, values in fields.items():
        array[name] = values
    return array


def _compile(function: Function, **options: Any) -> Function:
    options |= {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True}
    return compiled_once(numba.njit(**options)(function))
