"""Keeping Python's garbage collector from stalling the window.

A full collection walks every object of QGIS, pandas and numba while it holds the interpreter, for
about a quarter of a second. Those objects live as long as QGIS does, so they are set aside.
"""

from __future__ import annotations

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager

_modules_set_aside = 0


def set_libraries_aside() -> None:
    """It acts only when more have been loaded, so that later garbage is still collected."""
    global _modules_set_aside
    if len(sys.modules) > _modules_set_aside:
        _modules_set_aside = len(sys.modules)
        gc.freeze()


def restore() -> None:
    if _modules_set_aside:
        gc.unfreeze()


@contextmanager
def paused() -> Iterator[None]:
    """For loading the plugin, which makes many objects and no garbage."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
