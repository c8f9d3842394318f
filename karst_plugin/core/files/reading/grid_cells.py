"""The exact share of each area that lies in each cell of a grid."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import rasterio
from pyproj import CRS, Transformer
from rasterio.windows import Window
from scipy import sparse
from shapely.geometry import Polygon

from ...feedback import Feedback
from ...messages import InputError
from ...rasters import open_raster, window_over
from ...vector.checking import POLYGONS, checked
from ...vector.overlay import shares_of_areas
from ...vector.projections import metric_crs
from ...vector.shapes import Layer, new_layer

MOST_CELLS = 500_000  # under the areas
_Corners = tuple[Window, np.ndarray, np.ndarray]  # a window, and x and y of its cells' corners


@dataclass(frozen=True)
class Overlap:
    window: Window
    shares: sparse.csr_matrix  # a row for each area, a column for each cell of the window


def overlaps(
    raster: rasterio.DatasetReader, areas: Layer, file: str, feedback: Feedback
) -> list[Overlap]:
    areas = checked(areas, POLYGONS)
    areas = checked(areas, POLYGONS, metric_crs(areas))
    places = raster.tags(ns="GEOLOCATION")
    crs = _crs_of(raster)
    if crs is None and "X_DATASET" not in places:
        raise InputError(
            "The grid '{file}' does not say where it lies. Give it a CRS, for instance with "
            "Assign projection.",
            file=file,
        )
    bounds = areas.to_crs(crs or "EPSG:4326").total_bounds
    windows = _regular(raster, crs, bounds, file) if crs else _geolocated(places, bounds, file)
    to_metres = Transformer.from_crs(crs or "EPSG:4326", areas.crs, always_xy=True)
    return [
        Overlap(window, shares_of_areas(areas, _cells(*to_metres.transform(x, y)), feedback))
        for window, x, y in windows
    ]


def _crs_of(raster: rasterio.DatasetReader) -> CRS | None:
    """None for a grid that is placed only by the longitude and latitude of each cell."""
    if raster.transform.is_identity:
        return None
    crs = CRS(raster.crs.to_wkt()) if raster.crs else None
    west, south, east, north = raster.bounds
    may_be_degrees = -181 <= west <= east <= 361 and max(abs(south), abs(north)) <= 91
    if crs is None:
        in_degrees = any("degrees_east" in value for value in raster.tags().values())
        is_rotated = "X_DATASET" in raster.tags(ns="GEOLOCATION")
        return CRS("EPSG:4326") if in_degrees and may_be_degrees and not is_rotated else None
    return crs if may_be_degrees or not crs.is_geographic else None


def _regular(
    raster: rasterio.DatasetReader, crs: CRS, bounds: np.ndarray, file: str
) -> Iterator[_Corners]:
    # Longitudes from 0 to 360 part an area that lies across Greenwich.
    for turn in (0, 360, -360) if crs.is_geographic else (0,):
        window = window_over(raster, bounds + turn * np.array([1, 0, 1, 0]))
        if window.width and window.height:
            _require_few(window, file)
            columns, rows = np.meshgrid(np.arange(window.width + 1), np.arange(window.height + 1))
            x, y = raster.window_transform(window) * (columns, rows)
            yield window, x - turn, y


def _geolocated(places: dict[str, Any], bounds: np.ndarray, file: str) -> Iterator[_Corners]:
    with open_raster(places["X_DATASET"]) as east, open_raster(places["Y_DATASET"]) as north:
        longitudes, latitudes = east.read(1, out_dtype=float), north.read(1, out_dtype=float)
    centres = np.broadcast_arrays((longitudes + 180) % 360 - 180, latitudes)
    x, y = (_corners(one) for one in centres)
    is_near = np.ones(centres[0].shape, bool)
    for corners, low, high in ((x, bounds[0], bounds[2]), (y, bounds[1], bounds[3])):
        around = [corners[:-1, :-1], corners[1:, :-1], corners[:-1, 1:], corners[1:, 1:]]
        is_near &= (np.max(around, axis=0) >= low) & (np.min(around, axis=0) <= high)
        is_near &= np.ptp(around, axis=0) < 90  # not across the date line
    if is_near.any():
        rows, columns = np.nonzero(is_near)
        own = np.s_[rows.min() : rows.max() + 2, columns.min() : columns.max() + 2]
        window = Window(columns.min(), rows.min(), np.ptp(columns) + 1, np.ptp(rows) + 1)
        _require_few(window, file)
        yield window, x[own], y[own]


def _corners(centres: np.ndarray) -> np.ndarray:
    wider = np.pad(centres, 1, "reflect", reflect_type="odd")
    return (wider[:-1, :-1] + wider[1:, :-1] + wider[:-1, 1:] + wider[1:, 1:]) / 4


def _cells(x: np.ndarray, y: np.ndarray) -> Layer:
    points = np.dstack([x, y])
    rings = np.stack([points[:-1, :-1], points[:-1, 1:], points[1:, 1:], points[1:, :-1]], axis=2)
    return new_layer(map(Polygon, rings.reshape(-1, 4, 2).tolist()), None)


def _require_few(window: Window, file: str) -> None:
    if window.width * window.height > MOST_CELLS:
        raise InputError(
            "The grid '{file}' has more than {most:,} cells over the areas. Make it coarser.",
            file=file,
            most=MOST_CELLS,
        )
