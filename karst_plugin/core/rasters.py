"""Opening any raster that GDAL reads."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import rasterio
from pyproj.exceptions import ProjError
from rasterio._err import CPLE_BaseError, CPLE_NotSupportedError
from rasterio.errors import CRSError, NotGeoreferencedWarning, RasterioError, RasterioIOError
from rasterio.windows import Window

from .messages import InputError, translated


@contextmanager
def open_raster(source: str) -> Iterator[rasterio.DatasetReader]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", NotGeoreferencedWarning)
            raster = rasterio.open(source)
        with raster:
            if raster.transform.is_degenerate or not np.isfinite(raster.transform[:6]).all():
                raise RasterioError(translated("its cells have no size"))
            yield raster
    except (ProjError, CPLE_NotSupportedError) as error:
        raise InputError(
            "The CRS of the raster '{file}' cannot be matched with that of the other layers. "
            "Give each a CRS that is tied to the Earth.",
            file=Path(source).name,
        ) from error
    except (RasterioError, RasterioIOError, CPLE_BaseError, CRSError) as error:
        raise InputError(
            "Cannot read the raster '{file}': {reason}. Save it as a GeoTIFF and try again.",
            file=Path(source).name,
            reason=error,
        ) from error


def window_over(raster: rasterio.DatasetReader, bounds: Sequence[float]) -> Window:
    """The cells that west, south, east and north touch; none if they lie off the raster."""
    west, south, east, north = bounds
    corners = np.array([~raster.transform * (x, y) for x in (west, east) for y in (south, north)])
    corners = np.nan_to_num(corners).round(6)
    limits = (raster.width, raster.height)
    first = np.floor(corners.min(axis=0))
    stop = np.maximum(np.ceil(corners.max(axis=0)), first + 1)
    (left, top), (right, bottom) = np.clip([first, stop], 0, limits).astype(int).tolist()
    return Window(left, top, right - left, bottom - top)
