"""The attributes and the other variables of a NetCDF file, as GDAL shows them."""

from __future__ import annotations

import re

import numpy as np
import rasterio

from ...messages import InputError
from ...rasters import open_raster


def attribute(raster: rasterio.DatasetReader, name: str) -> dict[str, str]:
    """Of each variable that has it, by the variable's name without its groups."""
    tags = raster.tags()
    keys = (re.fullmatch(rf"(?:.*/)?(.+)#{name}", key) for key in tags)
    return {key[1]: tags[key[0]] for key in keys if key}


def numbers_in(text: str | None) -> list[float]:
    """Of an attribute, which is one number or several in braces. A word has none."""
    try:
        return [float(one) for one in (text or "").strip("{}").split(",")]
    except ValueError:
        return []


def variable(raster: rasterio.DatasetReader, name: str | None) -> np.ndarray | None:
    """Unpacked, and in rows. None if the file lacks it, as a cut-out often does."""
    if not name or raster.driver != "netCDF" or not raster.files:
        return None
    groups = {key[: key.rfind("/") + 1] for key in raster.tags() if key.startswith("/")}
    for group in sorted(groups | {""}, reverse=True):
        try:
            with open_raster(f'NETCDF:"{raster.files[0]}":{group}{name}') as table:
                return table.read(1, out_dtype=float) * table.scales[0] + table.offsets[0]
        except InputError:
            continue
    return None


def is_marked_missing(raster: rasterio.DatasetReader, stored: np.ndarray) -> np.ndarray:
    """GDAL masks only one code, and a valid range only if it has both ends."""
    tags = raster.tags(1) if raster.driver == "netCDF" else {}
    codes = np.array(numbers_in(tags.get("missing_value")))
    with np.errstate(over="ignore"):
        marked = np.isin(stored, codes.astype("f4") if stored.dtype == "f4" else codes)
    # Of a packed variable, files give the limits either way, and GDAL does not tell which.
    if (raster.scales[0], raster.offsets[0]) == (1, 0):
        for name, is_beyond in (("valid_min", np.less), ("valid_max", np.greater)):
            for limit in numbers_in(tags.get(name)):
                marked |= is_beyond(stored, limit)
    return marked
