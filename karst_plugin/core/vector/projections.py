"""True metres and latitudes in any CRS."""

from __future__ import annotations

import warnings
from typing import Any

import numpy as np
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

from ..messages import InputError
from .fields import name_of
from .shapes import Layer

_LARGEST_SCALE_ERROR = 0.005  # above this a projection's metres are not taken as true
_LARGEST_SKEW_DEG = 5.0  # which puts an area out by 0.4 %


def reprojected(layer: Layer, crs: Any) -> Layer:
    try:
        return layer.to_crs(crs)
    except ProjError as error:
        raise InputError(
            "The layer '{layer}' cannot be brought into the CRS '{crs}'. Give every layer a CRS "
            "that is tied to the Earth.",
            layer=name_of(layer),
            crs=CRS(crs).name,
        ) from error


def transformer(source: Any, target: Any) -> Transformer:
    """For bare coordinates, with x before y as layers and rasters have them."""
    if CRS(source) == CRS(target):  # PROJ finds no way from a local grid to itself
        return Transformer.from_pipeline("+proj=noop")
    try:
        return Transformer.from_crs(source, target, always_xy=True)
    except ProjError as error:
        raise InputError(
            "Nothing can be brought from the CRS '{source}' into '{target}'. Give every layer a "
            "CRS that is tied to the Earth.",
            source=CRS(source).name,
            target=CRS(target).name,
        ) from error


def metric_crs(layer: Layer) -> CRS:
    west, south, east, north = layer.total_bounds
    is_across_180 = layer.crs.is_geographic and east - west > 180
    return metric_crs_at(layer.crs, (west + east) / 2 + 180 * is_across_180, (south + north) / 2)


def metric_crs_at(crs: CRS, x: float, y: float) -> CRS:
    """`crs` if its units are true metres at this place, else the UTM zone there."""
    if unit_length(crs, x, y) == 1.0:
        return crs
    longitude, latitude = to_degrees(crs, x, y)
    zone = int((longitude + 180) % 360 // 6) + 1
    return CRS.from_epsg((32600 if latitude >= 0 else 32700) + zone)


def with_longitudes_of(crs: CRS, west: float, east: float) -> CRS:
    """`crs`, made to keep to a grid's longitudes if those pass 180 degrees.

    PROJ would otherwise put what lies at 181 degrees at -179, off the grid.
    """
    if not crs.is_geographic or max(abs(west), abs(east)) <= 180:
        return crs
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # that a PROJ string says less than WKT
        return CRS(f"{crs.to_proj4()} +lon_wrap={round((west + east) / 2)}")


def require_right_angles(crs: CRS, x: float, y: float, name: str) -> None:
    """A grid whose rows and columns are askew on the ground would give wrong areas and slopes."""
    if crs.is_geographic or crs.geodetic_crs is None:
        return
    starts, ends = to_degrees(crs, [x, x], [y, y]), to_degrees(crs, [x + 1, x], [y, y + 1])
    along_x, along_y = crs.get_geod().inv(*starts, *ends)[0]
    if abs((along_x - along_y) % 180 - 90) > _LARGEST_SKEW_DEG:
        raise InputError(
            "The CRS of '{dem}' distorts shapes too much here. Reproject it to {crs}.",
            dem=name,
            crs=metric_crs_at(crs, x, y).name,
        )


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
    longitude, latitude = transformer(crs, "EPSG:4326").transform(x, y)
    if not (np.isfinite(longitude).all() and (np.abs(latitude) <= 90).all()):
        raise InputError(
            "The coordinates lie outside their CRS, '{crs}'. Set the layer's true CRS.",
            crs=crs.name,
        )
    return longitude, latitude
