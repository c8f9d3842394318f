"""The texts of a raster's bands. rasterio takes them for UTF-8, which GDAL does not ensure."""

from __future__ import annotations

import rasterio


def band_unit(raster: rasterio.DatasetReader) -> str:
    """Of the first band, or "" for none."""
    try:
        return str(raster.units[0] or "")
    except UnicodeDecodeError as error:  # the degree sign of an older program
        return error.object.decode("latin-1")


def band_names(raster: rasterio.DatasetReader) -> list[str]:
    try:
        return [name or "" for name in raster.descriptions]
    except UnicodeDecodeError:
        return [""] * raster.count
