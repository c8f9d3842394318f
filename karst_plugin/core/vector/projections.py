"""True metres and latitudes in any CRS."""

from __future__ import annotations

from typing import Any

import numpy as np
from pyproj import CRS, Transformer

from ..messages import InputError
from .shapes import Layer

_LARGEST_SCALE_ERROR = 0.005  # above this a projection's metres are not taken as true


def metric_crs(layer: Layer) -> CRS:
    return metric_crs_at(layer.crs, *np.reshape(layer.total_bounds, (2, 2)).mean(axis=0))


def metric_crs_at(crs: CRS, x: float, y: float) -> CRS:
    """`crs` if its units are true metres at this place, else the UTM zone there."""
    if unit_length(crs, x, y) == 1.0:
        return crs
    longitude, latitude = to_degrees(crs, x, y)
    zone = int((longitude + 180) % 360 // 6) + 1
    return CRS.from_epsg((32600 if latitude >= 0 else 32700) + zone)


def unit_length(
    crs: CRS, x: float, y: float, tolerance: float = _LARGEST_SCALE_ERROR
) -> float | None:
    """Metres in one map unit, or None where that depends on the place or the direction."""
    if crs.is_geographic:
        return None
    nominal = float(crs.axis_info[0].unit_conversion_factor)
    if crs.geodetic_crs is None:  # a local grid
        return nominal
    true = ground_distance(crs, x, y, x + 1, y), ground_distance(crs, x, y, x, y + 1)
    return nominal if np.allclose(true, nominal, rtol=tolerance) else None


def ground_distance(crs: CRS, x0: Any, y0: Any, x1: Any, y1: Any) -> Any:
    return crs.get_geod().inv(*to_degrees(crs, x0, y0), *to_degrees(crs, x1, y1))[2]


def to_degrees(crs: CRS, x: Any, y: Any) -> tuple[Any, Any]:
    """Longitude and latitude."""
    if crs.geodetic_crs is None:
        raise InputError("The CRS '{crs}' has no latitudes. Reproject the layers.", crs=crs.name)
    longitude, latitude = Transformer.from_crs(crs, "EPSG:4326", always_xy=True).transform(x, y)
    if not (np.isfinite(longitude).all() and (np.abs(latitude) <= 90).all()):
        raise InputError(
            "The coordinates lie outside their CRS, '{crs}'. Set the layer's true CRS.",
            crs=crs.name,
        )
    return longitude, latitude
