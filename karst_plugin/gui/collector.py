"""Keeping Python's garbage collector from stalling the window.

A full collection walks every object of QGIS, pandas and numba while it holds the interpreter, for
about a quarter of a second. Those objects live as long as QGIS does, so they are set aside.
"""

from __future__ import annotations

import gc
import sys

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
