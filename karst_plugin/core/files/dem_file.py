"""Reading a DEM from any raster that GDAL opens."""

from __future__ import annotations

import warnings
from pathlib import Path

import numpy as np
import rasterio
from affine import Affine
from pyproj import CRS
from rasterio.errors import NotGeoreferencedWarning, RasterioError
from rasterio.windows import Window
from scipy import ndimage

from ..feedback import Feedback
from ..messages import InputError
from ..terrain.dem import Dem
from ..units import METRES_IN
from ..vector.projections import ground_distance, unit_length

MOST_CELLS = 500_000_000
# No land is outside this range, so a value beyond it is an undeclared no-data code.
_LOWEST_M, _HIGHEST_M = -500.0, 9000.0
_NO_DATA_CODES = (-9999.0, -999.0)
_CELLS_PER_READ = 4_000_000


def read_dem(source: str, z_unit: str, feedback: Feedback, map_crs: str = "") -> Dem:
    """`z_unit` is a key of METRES_IN, or "auto" for what the file says.

    `map_crs` overrides the file's, as a CRS that the user has set on the layer does.
    """
    name = Path(source).name
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", NotGeoreferencedWarning)
            raster = rasterio.open(source)
        with raster:
            crs = _checked_crs(raster, map_crs, name)
            metres = _height_unit(raster, crs, z_unit, name, feedback)
            heights = _read_heights(raster, metres, name, feedback)
            transform = raster.transform * Affine.translation(-1, -1)
    except RasterioError as error:
        raise InputError(
            "Cannot read the DEM '{dem}': {reason}. Save it as a GeoTIFF and try again.",
            dem=name,
            reason=error,
        ) from error
    _bridge_voids(heights, name, feedback)
    crs = crs.sub_crs_list[0] if crs.is_compound else crs
    width, height = _cell_sizes(crs, transform, heights.shape)
    return Dem(name, heights.ravel(), heights.shape[1], transform, crs, width, height)


def _checked_crs(raster: rasterio.DatasetReader, map_crs: str, name: str) -> CRS:
    if not (map_crs or raster.crs):
        raise InputError(
            "The DEM '{dem}' has no CRS. Set it in the layer's properties.",
            dem=name,
        )
    if raster.width * raster.height > MOST_CELLS:
        raise InputError(
            "The DEM '{dem}' has {cells:,} cells, and the limit is {most:,}. Clip or resample it.",
            dem=name,
            cells=raster.width * raster.height,
            most=MOST_CELLS,
        )
    if raster.transform.b or raster.transform.d:
        raise InputError("The DEM '{dem}' is rotated. Warp it so that north is up.", dem=name)
    return CRS(map_crs or raster.crs.to_wkt())


def _height_unit(
    raster: rasterio.DatasetReader, crs: CRS, z_unit: str, name: str, feedback: Feedback
) -> float:
    declared = (raster.units[0] or "").lower()
    stated = CRS(raster.crs.to_wkt()) if raster.crs else crs
    vertical = [axis for axis in stated.axis_info if axis.direction == "up"]
    if z_unit != "auto":
        metres = METRES_IN[z_unit]
    elif declared.startswith(("m", "f", "us", "c")):
        metres = METRES_IN[{"m": "m", "f": "ft", "u": "us-ft", "c": "cm"}[declared[0]]]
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
    unit = min(METRES_IN, key=lambda key: abs(METRES_IN[key] - metres))
    feedback.info("The heights of '{dem}' are read in {unit}.", dem=name, unit=unit)
    return float(metres)


def _read_heights(
    raster: rasterio.DatasetReader, metres: float, name: str, feedback: Feedback
) -> np.ndarray:
    heights = np.full((raster.height + 2, raster.width + 2), np.nan, np.float32)
    rows_per_read = max(_CELLS_PER_READ // raster.width, 1)
    undeclared = land = 0
    for top in range(0, raster.height, rows_per_read):
        feedback.progress(top / raster.height)
        window = Window(0, top, raster.width, min(rows_per_read, raster.height - top))
        stored = raster.read(1, window=window, masked=True).astype(np.float64).filled(np.nan)
        strip = (stored * raster.scales[0] + raster.offsets[0]) * metres
        coded = (strip < _LOWEST_M) | (strip > _HIGHEST_M) | np.isin(stored, _NO_DATA_CODES)
        strip[coded] = np.nan
        undeclared += int(coded.sum())
        land += int(np.isfinite(strip).sum())
        heights[top + 1 : top + 1 + len(strip), 1:-1] = strip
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


def _bridge_voids(heights: np.ndarray, name: str, feedback: Feedback) -> None:
    """Level each hole in the data at its lowest rim, so that it neither swallows nor dams."""
    if not np.isnan(heights[1:-1, 1:-1]).any():
        return
    around = np.ones((3, 3), bool)
    voids, count = ndimage.label(np.isnan(heights), around)
    # The first is the outside, which includes the border.
    for number, box in enumerate(ndimage.find_objects(voids)[1:], 2):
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
