"""Keeping a wheel's own copies of GDAL, PROJ and the like apart from those of QGIS."""

from __future__ import annotations

import ctypes
import os
from contextlib import suppress
from pathlib import Path
from types import ModuleType


def bind_to_own_copies(packages: Path) -> None:
    """On Linux a library calls the first function of a name in the process, which is QGIS's.

    That crashes. So before Python imports such a wheel, its parts are loaded to prefer each other.
    """
    deep_binding = getattr(os, "RTLD_DEEPBIND", 0)
    for bundled in packages.glob("*.libs") if deep_binding else ():
        # The modules come first, since only they say where the copies are.
        for part in (*(packages / bundled.stem).rglob("*.so"), *bundled.iterdir()):
            with suppress(OSError):  # the import will name the fault
                ctypes.CDLL(str(part), deep_binding)


def keep_to_own_proj_data(rasterio: ModuleType) -> None:
    """rasterio turns to PROJ_DATA whenever it opens a file, and QGIS's is of another version."""
    own = Path(str(rasterio.__file__)).with_name("proj_data")
    if own.is_dir():
        rasterio._env.set_proj_data_search_path = lambda _: (
            rasterio.env.set_proj_data_search_path(str(own))
        )
