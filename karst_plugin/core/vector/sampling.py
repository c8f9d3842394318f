"""The mean of another layer over each feature: by area, along a line, or at a point."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Callable

import numpy as np
import rasterio
from affine import Affine
from rasterio import features as raster_features
from shapely.geometry.base import BaseGeometry

from ..feedback import Feedback
from ..messages import InputError
from ..rasters import open_raster, window_over
from .checking import POLYGONS, checked
from .projections import reprojected
from .shapes import Layer, polygonal

_MOST_CELLS = 1_000_000  # under one feature; beyond that, an even sample is read


def polygon_means(
    features: Layer, polygons: Layer, values: np.ndarray, feedback: Feedback
) -> np.ndarray:
    """NaN where no polygon with a value lies under the feature."""
    polygons = checked(polygons.assign(value_=values), POLYGONS, features.crs, empty=True)
    polygons = polygons[polygons["value_"].notna()]
    means = np.full(len(features), np.nan)
    for row, shape in enumerate([] if polygons.empty else features.geometry):
        feedback.progress(row / len(features))
        if shape:
            shape = polygonal(shape) if shape.area else shape
            under = polygons.iloc[polygons.sindex.query(shape, predicate="intersects")]
            pieces = under.intersection(shape)
            weights = pieces.area if shape.area else pieces.length if shape.length else None
            if len(under) and (weights is None or weights.sum() > 0):
                means[row] = np.average(under["value_"], weights=weights)
    return means


def raster_means(
    features: Layer,
    source: str,
    crs: str,
    band: int,
    feedback: Feedback,
    is_valid: Callable[[np.ndarray], np.ndarray] = np.isfinite,
) -> np.ndarray:
    """NaN where the raster has no data under the feature."""
    name = Path(source).name
    if not crs:
        raise InputError(
            "The layer '{layer}' has no CRS. Set it in the layer's properties.", layer=name
        )
    means = np.full(len(features), np.nan)
    with open_raster(source) as raster:
        for row, shape in enumerate(reprojected(features, crs).geometry):
            feedback.progress(row / len(features))
            if shape:
                means[row] = _mean_under(raster, band, shape, is_valid)
        return means * raster.scales[band - 1] + raster.offsets[band - 1]


def _mean_under(
    raster: rasterio.DatasetReader,
    band: int,
    shape: BaseGeometry,
    is_valid: Callable[[np.ndarray], np.ndarray],
) -> float:
    window = window_over(raster, shape.bounds)
    left, top, width, height = window.flatten()
    if not width * height > 0:
        return math.nan
    stride = math.ceil(math.sqrt(width * height / _MOST_CELLS))
    size = math.ceil(height / stride), math.ceil(width / stride)
    values = raster.read(band, window=window, out_shape=size, masked=True)
    values = values.astype(float).filled(np.nan)
    grid = Affine.translation(left, top) * Affine.scale(width / size[1], height / size[0])
    for all_touched in (False, True):  # a small polygon may hold no cell's centre
        inside = raster_features.geometry_mask(
            [shape], size, raster.transform * grid, all_touched, invert=True
        )
        known = values[inside & is_valid(values)]
        if len(known):
            return float(known.mean())
    return math.nan
