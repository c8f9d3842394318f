"""Heights and slopes of the user's features, read from the DEM."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..constants import KM2
from ..feedback import Feedback
from ..messages import InputError
from ..vector.fields import name_of, require_of_each
from ..vector.projections import reprojected
from ..vector.shapes import Layer, nearest_each, points_of
from .dem import Dem
from .zones import cells_within_each

BAND_COUNT = 5
_SAMPLE_CELLS = 200_000
_LEAST_SLOPE = 0.001


def ground_heights(dem: Dem, layer: Layer) -> np.ndarray:
    """The height under each feature, or NaN where it is off the DEM."""
    cells = (dem.cell_at(x, y) for x, y in points_of(reprojected(layer, dem.crs)))
    return np.array([np.nan if cell is None else dem.heights[cell] for cell in cells], float)


def require_on_dem(dem: Dem, layer: Layer, is_off: np.ndarray) -> None:
    require_of_each(
        layer,
        ~is_off,
        "Feature {features} of '{layer}' lies off the DEM '{dem}'. Move it, check the CRS of "
        "both, or use a larger DEM.",
        dem=dem.name,
    )


def describe_relief(
    dem: Dem, areas: Layer, area_m2: np.ndarray, feedback: Feedback
) -> pd.DataFrame:
    """The fields of a subbasin that come from the terrain, for each polygon."""
    samples = cells_within_each(dem, areas, feedback, _SAMPLE_CELLS)
    known = np.flatnonzero([len(cells) for cells in samples])
    if len(samples) and not len(known):
        raise InputError(
            "'{layer}' lies off the DEM '{dem}'. Check the CRS of both, or use a larger DEM.",
            layer=name_of(areas),
            dem=dem.name,
        )
    unknown = np.setdiff1d(np.arange(len(samples)), known)
    if len(unknown):
        feedback.warn(
            "Part of the land lies off the DEM '{dem}', and takes the relief of its neighbours.",
            dem=dem.name,
        )
        neighbours = nearest_each(areas.iloc[known], areas.geometry.iloc[unknown])[0]
        for row, neighbour in zip(unknown, known[neighbours]):
            samples[row] = samples[neighbour]
    return pd.DataFrame(
        {
            "elevation_m": [float(dem.heights[cells].mean(dtype=float)) for cells in samples],
            "height_bands_m": [_height_bands(dem.heights[cells]) for cells in samples],
            "slope": [_mean_slope(dem, cells) for cells in samples],
            "flow_length_m": main_stream_length_m(np.asarray(area_m2)),
        },
        index=areas.index,
    )


def main_stream_length_m(area_m2: np.ndarray) -> np.ndarray:
    """Hack's (1957) law, L = 1.4 A^0.6 in miles."""
    return np.maximum(1273 * (area_m2 / KM2) ** 0.6, 1.0)


def _height_bands(heights: np.ndarray) -> str:
    bands = np.array_split(np.sort(heights), min(BAND_COUNT, len(heights)))
    return " ".join(f"{band.mean():.0f}" for band in bands)


def gradients(dem: Dem, cells: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The rise to the east and to the north, by central differences; NaN at the edge."""
    heights, rows, (east, south) = dem.heights, cells // dem.columns, dem.neighbours[:2]
    across = (heights[cells + east] - heights[cells - east]) / (2 * dem.cell_width_m[rows])
    along = (heights[cells + south] - heights[cells - south]) / (2 * dem.cell_height_m[rows])
    return across * np.sign(dem.transform.a), along * np.sign(dem.transform.e)


def _mean_slope(dem: Dem, cells: np.ndarray) -> float:
    slopes = np.hypot(*gradients(dem, cells))
    slopes = slopes[~np.isnan(slopes)]
    return max(float(slopes.mean()) if len(slopes) else 0.0, _LEAST_SLOPE)
