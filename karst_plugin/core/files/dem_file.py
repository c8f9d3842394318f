"""Reading a DEM from any raster that GDAL opens."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from affine import Affine
from pyproj import CRS
from rasterio.enums import Resampling
from rasterio.vrt import WarpedVRT
from rasterio.windows import Window
from scipy import ndimage

from ..feedback import Feedback
from ..memory import free_bytes
from ..messages import InputError
from ..rasters import open_raster, window_over
from ..terrain.dem import Dem
from ..units import METRES_IN
from ..vector.projections import (
    ground_distance,
    require_right_angles,
    unit_length,
    with_longitudes_of,
)
from ..vector.sampling import raster_means
from ..vector.shapes import Layer
from .band_texts import band_unit
from .netcdf_header import require_whole_netcdf
from .raster_file import write_raster

MOST_CELLS = 2_000_000_000  # cells are numbered in 32 bits
BYTES_PER_CELL = 24
# No land is outside this range, so a value beyond it is an undeclared no-data code.
_LOWEST_M, _HIGHEST_M = -500.0, 9000.0
_NO_DATA_CODES = (-9999.0, -999.0)
_UNITS = {**METRES_IN, "mm": 0.001, "dm": 0.1}
_SPELLINGS = {"mm": r"^mm|^millim", "cm": r"^cm|^centim", "dm": r"^dm|^decim", "m": r"^m",
              "us-ft": r"^us.*f|^f.*us$", "ft": r"^f|f[eo]+t"}  # fmt: skip
_CELLS_PER_READ = 1_000_000
_READ_CACHE_BYTES = 256_000_000  # each block is read once, but for those that two strips share


def read_dem(
    source: str,
    z_unit: str,
    feedback: Feedback,
    map_crs: str = "",
    extent: Sequence[float] | None = None,
    cell_size_m: float | None = None,
) -> Dem:
    """`z_unit` is a key of METRES_IN, or "auto" for what the file says.

    `map_crs` overrides the file's, as a CRS that the user has set on the layer does. `extent` is
    west, south, east and north in that CRS. `cell_size_m` is met by the mean of whole cells.
    """
    name = Path(source).name
    with _open_dem(source) as stored, rasterio.Env(GDAL_CACHEMAX=_READ_CACHE_BYTES):
        if not (map_crs or stored.crs):
            raise InputError(
                "The DEM '{dem}' has no CRS. Set it in the layer's properties.", dem=name
            )
        if stored.count > 1:
            feedback.warn(
                "'{dem}' has {count} bands, and the first is taken as the heights.",
                dem=name,
                count=stored.count,
            )
        crs = CRS(map_crs or stored.crs.to_wkt())
        metres = _height_unit(stored, crs, z_unit, name, feedback)
        crs = crs.sub_crs_list[0] if crs.is_compound else crs
        scaling = stored.scales[0] * metres, stored.offsets[0] * metres
        with _north_up(stored, crs) as raster:
            window = _window(raster, extent, name)
            native_m = max(
                one[0] for one in _cell_sizes(crs, raster.window_transform(window), (3, 3))
            )
            block = max(round((cell_size_m or 0) / native_m), 1)
            _require_room(window, block, native_m, name)
            heights = _read_heights(raster, window, block, scaling, name, feedback)
            transform = raster.window_transform(window) * Affine.scale(block)
    if block > 1:
        feedback.info("The DEM is averaged to cells of {size:.3g} m.", size=block * native_m)
    _bridge_voids(heights, name, feedback)
    transform *= Affine.translation(-1, -1)
    rows, columns = heights.shape
    x, y = transform * (columns / 2, rows / 2)
    require_right_angles(crs, x, y, name)
    crs = with_longitudes_of(crs, (transform * (1, 1))[0], (transform * (columns - 1, 1))[0])
    width, height = _cell_sizes(crs, transform, heights.shape)
    return Dem(name, heights.ravel(), heights.shape[1], transform, crs, width, height)


def mean_heights(
    features: Layer, source: str, map_crs: str, z_unit: str, feedback: Feedback
) -> np.ndarray:
    """In metres, under each feature; NaN off the DEM. It reads no more of the DEM than it must."""
    with _open_dem(source) as stored:
        crs = CRS(map_crs or "EPSG:4326")
        metres = _height_unit(stored, crs, z_unit, Path(source).name, feedback)
        scale, offset = stored.scales[0] * metres, stored.offsets[0] * metres

    def is_valid(values: np.ndarray) -> np.ndarray:
        heights = values * scale + offset
        return (heights >= _LOWEST_M) & (heights <= _HIGHEST_M) & ~np.isin(values, _NO_DATA_CODES)

    return raster_means(features, source, map_crs, 1, feedback, is_valid) * metres


def write_dem(dem: Dem, heights: np.ndarray, path: Path) -> None:
    """Other heights on the DEM's grid, in metres, as a GeoTIFF."""
    grid = heights.reshape(dem.rows, dem.columns)[None, 1:-1, 1:-1]
    write_raster(path, grid, dem.transform * Affine.translation(1, 1), dem.crs, "metre")


@contextmanager
def _open_dem(source: str) -> Iterator[rasterio.DatasetReader]:
    require_whole_netcdf(Path(re.sub(r'(?i)^netcdf:"(.*)":.*', r"\1", source)))
    with open_raster(source) as raster:
        if not raster.count:
            raise InputError(
                "'{dem}' holds several rasters. Save the one with the heights as a GeoTIFF.",
                dem=Path(source).name,
            )
        if raster.transform.is_identity:  # which is what GDAL gives for none
            raise InputError(
                "The DEM '{dem}' does not say where its cells lie, or only by control points. "
                "Georeference it, or run Warp (reproject) on it.",
                dem=Path(source).name,
            )
        yield raster


def _north_up(raster: rasterio.DatasetReader, crs: CRS) -> Any:
    if not (raster.transform.b or raster.transform.d):
        return nullcontext(raster)
    same = {"src_crs": crs.to_wkt(), "crs": crs.to_wkt()}
    return WarpedVRT(raster, resampling=Resampling.bilinear, nodata=np.nan, dtype="float32", **same)


def _window(raster: rasterio.DatasetReader, extent: Sequence[float] | None, name: str) -> Window:
    window = window_over(raster, extent) if extent else Window(0, 0, raster.width, raster.height)
    if not window.width * window.height:
        raise InputError("EXTENT lies off the DEM '{dem}'. Move it or leave it empty.", dem=name)
    return window


def _require_room(window: Window, block: int, native_m: float, name: str) -> None:
    if math.ceil(window.width / block) * math.ceil(window.height / block) < 4:
        raise InputError(
            "The DEM '{dem}' has fewer than four cells. Use a larger DEM or EXTENT, or a smaller "
            "CELL_SIZE.",
            dem=name,
        )
    cells = window.width * window.height / block**2
    free = free_bytes()
    most = min(free / BYTES_PER_CELL, MOST_CELLS)
    if cells > most:
        raise InputError(
            "The DEM '{dem}' has {cells:,.0f} cells and needs {needed:.1f} GB of memory, but there "
            "is room for {most:,.0f} cells. Set CELL_SIZE to {size:.3g} m, or give an EXTENT.",
            dem=name,
            cells=cells,
            needed=cells * BYTES_PER_CELL / 1e9,
            most=most,
            size=math.ceil(block * math.sqrt(cells / most)) * native_m,
        )


def _height_unit(
    raster: rasterio.DatasetReader, crs: CRS, z_unit: str, name: str, feedback: Feedback
) -> float:
    text = band_unit(raster).strip().lower()
    declared = next((unit for unit, names in _SPELLINGS.items() if re.search(names, text)), None)
    stated = CRS(raster.crs.to_wkt()) if raster.crs else crs
    vertical = [axis for axis in stated.axis_info if axis.direction == "up"]
    if z_unit != "auto":
        metres = METRES_IN[z_unit]
    elif declared:
        metres = _UNITS[declared]
    elif vertical:
        metres = vertical[0].unit_conversion_factor
    else:
        metres = 1.0 if crs.is_geographic else crs.axis_info[0].unit_conversion_factor
        if metres != 1.0:
            feedback.warn(
                "The DEM '{dem}' does not state its height unit. It is taken to be that of its "
                "map, {unit}. If the heights are in metres, set Z_UNIT.",
                dem=name,
                unit=crs.axis_info[0].unit_name,
            )
    unit = min(_UNITS, key=lambda key: abs(_UNITS[key] - metres))
    feedback.info("The heights of '{dem}' are read in {unit}.", dem=name, unit=unit)
    return float(metres)


def _read_heights(
    raster: rasterio.DatasetReader,
    window: Window,
    block: int,
    scaling: tuple[float, float],
    name: str,
    feedback: Feedback,
) -> np.ndarray:
    rows, columns = math.ceil(window.height / block), math.ceil(window.width / block)
    heights = np.full((rows + 2, columns + 2), np.nan, np.float32)
    rows_per_read = max(_CELLS_PER_READ // window.width // block, 1) * block
    undeclared = land = 0
    for top in range(0, window.height, rows_per_read):
        feedback.progress(top / window.height)
        count = min(rows_per_read, window.height - top)
        strip = Window(window.col_off, window.row_off + top, window.width, count)
        stored = raster.read(1, window=strip, masked=True, out_dtype="float32").filled(np.nan)
        with np.errstate(over="ignore"):
            metres = stored * np.float32(scaling[0]) + np.float32(scaling[1])
        coded = (metres < _LOWEST_M) | (metres > _HIGHEST_M)
        coded |= (stored == _NO_DATA_CODES[0]) | (stored == _NO_DATA_CODES[1])
        metres[coded] = np.nan
        metres = _block_means(metres, block)
        undeclared += np.count_nonzero(coded)
        land += np.count_nonzero(np.isfinite(metres))
        heights[1 + top // block :][: len(metres), 1:-1] = metres
    if land < 4:
        raise InputError(
            "The DEM '{dem}' holds no heights between {low:g} and {high:g} m. Check the file, "
            "and set Z_UNIT if it is not in metres.",
            dem=name,
            low=_LOWEST_M,
            high=_HIGHEST_M,
        )
    if undeclared:
        feedback.warn(
            "{count} cells of '{dem}' hold impossible heights and are masked as no data.",
            count=undeclared,
            dem=name,
        )
    return heights


def _block_means(values: np.ndarray, block: int) -> np.ndarray:
    """Of the cells that have a height. GDAL's resampling would mix in undeclared codes."""
    if block == 1:
        return values
    spare = [(0, -length % block) for length in values.shape]
    blocks = np.pad(values, spare, constant_values=np.nan)
    blocks = blocks.reshape(len(blocks) // block, block, -1, block)
    known = np.isfinite(blocks).sum(axis=(1, 3))
    return np.nansum(blocks, axis=(1, 3), dtype=float) / np.where(known, known, np.nan)


def _bridge_voids(heights: np.ndarray, name: str, feedback: Feedback) -> None:
    """Level each hole in the data at its lowest rim, so that it neither swallows nor dams."""
    if not np.isnan(heights[1:-1, 1:-1]).any():
        return
    around = np.ones((3, 3), bool)
    voids, count = ndimage.label(np.isnan(heights), around)
    # The first is the outside, which includes the border.
    for number, box in enumerate(ndimage.find_objects(voids)[1:], 2):
        feedback.progress(1.0)
        window = tuple(slice(side.start - 1, side.stop + 1) for side in box)
        void = voids[window] == number
        heights[window][void] = np.nanmin(heights[window][ndimage.binary_dilation(void, around)])
    if count > 1:
        feedback.warn(
            "The DEM '{dem}' has {count} holes of no data. Their values are masked, and water "
            "crosses each to its lowest rim.",
            dem=name,
            count=count - 1,
        )


def _cell_sizes(crs: CRS, transform: Affine, shape: tuple[int, ...]) -> tuple[np.ndarray, ...]:
    rows, columns = shape
    metres = unit_length(crs, *(transform * (columns / 2, rows / 2)))
    if metres is not None:
        return np.full(rows, abs(transform.a) * metres), np.full(rows, abs(transform.e) * metres)
    x, y = transform * (np.full(rows, columns / 2), np.arange(rows).clip(1, rows - 2) + 0.5)
    half_x, half_y = transform.a / 2, transform.e / 2
    return (
        ground_distance(crs, x - half_x, y, x + half_x, y),
        ground_distance(crs, x, y - half_y, x, y + half_y),
    )
