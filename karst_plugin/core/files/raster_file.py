"""The one writer of rasters."""

from __future__ import annotations

import errno
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from rasterio.errors import RasterioIOError

from ..messages import InputError
from .replace import replacing


def write_raster(
    path: Path, bands: np.ndarray, transform: Any, crs: Any, unit: str, names: Sequence[str] = ()
) -> None:
    if path.suffix.lower() not in (".tif", ".tiff"):
        raise InputError("End the name '{file}' with .tif.", file=path.name)
    place = {"crs": crs.to_wkt(), "transform": transform, "nodata": np.nan, "tiled": True}
    size = {**dict(zip(("count", "height", "width"), bands.shape)), "dtype": "float32"}
    with replacing(path) as temporary:
        try:
            with rasterio.open(temporary, "w", "GTiff", **place, **size) as raster:
                raster.units = (unit,) * len(bands)
                if names:
                    raster.descriptions = tuple(names)
                raster.write(bands)
            is_whole = _is_whole(temporary)
        except RasterioIOError:  # GDAL gives no cause, but the folder is our own and writable
            is_whole = False
        if not is_whole:
            raise OSError(errno.ENOSPC, "cut short")


def _is_whole(path: Path) -> bool:
    """A write that fails as the file closes raises nothing."""
    size = path.stat().st_size
    with rasterio.open(path) as raster:
        for (row, column), _ in raster.block_windows(1):
            start, length = (
                int(raster.get_tag_item(f"BLOCK_{one}_{column}_{row}", "TIFF", bidx=1) or 0)
                for one in ("OFFSET", "SIZE")
            )
            if not length or start + length > size:
                return False
    return True
