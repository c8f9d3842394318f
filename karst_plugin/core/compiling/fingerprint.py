"""A digest of everything that the compiler builds into a kernel.

numba's own cache goes by the date of one file. It misses a change to a kernel or a constant that
comes from another file, and cannot be shared by two copies of the plugin.
"""

from __future__ import annotations

import hashlib
import inspect
from collections.abc import Iterator
from enum import EnumMeta
from functools import cache
from types import CodeType, FunctionType, ModuleType
from typing import Any

import numpy as np
from numba.extending import is_jitted


@cache
def fingerprint(kernel: Any) -> str:
    parts = _describe((kernel.targetoptions, kernel.py_func), ())
    return hashlib.sha256("\n".join(parts).encode()).hexdigest()


def _describe(value: Any, callers: tuple[FunctionType, ...]) -> Iterator[str]:
    if is_jitted(value):
        yield "itself" if value.py_func in callers else fingerprint(value)
    elif isinstance(value, FunctionType):
        yield f"{value.__module__}.{value.__qualname__}"
        if value not in callers and not _is_library(value.__module__):
            parts = (value.__code__, value.__defaults__, list(_values_used_by(value)))
            yield from _describe(parts, (*callers, value))
    elif isinstance(value, CodeType):
        names = value.co_names + value.co_varnames
        yield from _describe((value.co_code, value.co_consts, names), callers)
    elif isinstance(value, dict):
        yield from _describe(sorted(value.items()), callers)
    elif isinstance(value, (tuple, list, set, frozenset)):
        yield f"{len(value)} {getattr(value, '_fields', '')}"
        for item in value if isinstance(value, (tuple, list)) else sorted(value, key=repr):
            yield from _describe(item, callers)
    elif hasattr(value, "__wrapped__"):  # an intrinsic
        yield from _describe(inspect.unwrap(value), callers)
    else:
        yield repr(_contents(value))


def _contents(value: Any) -> Any:
    """What `repr` would leave out, and nothing that depends on where the plugin is."""
    if isinstance(value, np.ndarray):
        return value.dtype, value.shape, value.tobytes()
    if isinstance(value, EnumMeta):
        return list(value.__members__.items())
    if isinstance(value, ModuleType):
        return value.__name__
    return value, getattr(value, "_fields", None), getattr(value, "_field_defaults", None)


def _values_used_by(function: FunctionType) -> Iterator[Any]:
    yield from (cell.cell_contents for cell in function.__closure__ or ())
    names = list(_names_in(function.__code__))
    for value in (function.__globals__[name] for name in names if name in function.__globals__):
        yield value
        if isinstance(value, ModuleType) and not _is_library(value.__name__):
            yield from (vars(value)[name] for name in names if name in vars(value))


def _names_in(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield from _names_in(inner)


def _is_library(module: str) -> bool:
    """Their versions name the cache's folder."""
    return module.partition(".")[0] in ("math", "numpy", "numba", "llvmlite")
