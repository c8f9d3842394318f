"""The exact share of each area that lies in each cell of a grid."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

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
from .netcdf import attribute, variable

MOST_CELLS = 500_000  # under the areas
_EAST, _NORTH = r"degrees?_?e(ast)?", r"degrees?_?n(orth)?"
_MOST_SHIFT = 0.25  # of a cell. The latitudes of a Gaussian grid are nearer to even than this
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
    crs = _crs_of(raster)
    if crs is None or crs.is_geographic:
        _require_even_axes(raster, file)
    centres = None if crs else _centres(raster)
    if crs is None and centres is None:
        raise InputError(
            "The grid '{file}' does not say where it lies. Give it a CRS, for instance with "
            "Assign projection.",
            file=file,
        )
    bounds = areas.to_crs(crs or "EPSG:4326").total_bounds
    windows = _geolocated(centres, bounds, file) if centres else _regular(raster, crs, bounds, file)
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
        in_degrees = bool(_variables_in(_EAST, raster))
        is_rotated = "X_DATASET" in raster.tags(ns="GEOLOCATION")
        return CRS("EPSG:4326") if in_degrees and may_be_degrees and not is_rotated else None
    return crs if may_be_degrees or not crs.is_geographic else None


def _variables_in(unit: str, raster: rasterio.DatasetReader) -> list[str]:
    units = attribute(raster, "units")
    return [name for name, own in units.items() if re.fullmatch(unit, own.strip(), re.IGNORECASE)]


def _require_even_axes(raster: rasterio.DatasetReader, file: str) -> None:
    """GDAL takes the last axis as east whatever it is, and lets each step be 0.1 degrees off."""
    place = raster.transform
    for unit, centres, step in (
        (_EAST, place.c + place.a * (np.arange(raster.width) + 0.5), place.a),
        (_NORTH, place.f + place.e * (np.arange(raster.height) + 0.5), place.e),
    ):
        for name in _variables_in(unit, raster):
            own = variable(raster, name)
            if own is None or len(own) > 1 or own.size == 1:
                continue
            is_placed = own.size == len(centres) and any(
                np.abs((one - centres + 180) % 360 - 180).max() <= _MOST_SHIFT * abs(step)
                for one in (own[0], own[0, ::-1])
            )
            if not is_placed:
                raise InputError(
                    "The axes of '{file}' are not time, north and east, in that order and evenly "
                    "spaced. Convert it first, for instance with CDO.",
                    file=file,
                )


def _centres(raster: rasterio.DatasetReader) -> tuple[np.ndarray, np.ndarray] | None:
    """The longitude and the latitude of each cell, if the file has them."""
    places = raster.tags(ns="GEOLOCATION")
    if not {"X_DATASET", "Y_DATASET"} <= places.keys():
        return None
    with open_raster(places["X_DATASET"]) as east, open_raster(places["Y_DATASET"]) as north:
        if not east.shape == north.shape == raster.shape:
            return None
        longitudes, latitudes = (
            one.read(1, out_dtype=float) * one.scales[0] + one.offsets[0] for one in (east, north)
        )
    return (longitudes + 180) % 360 - 180, latitudes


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


def _geolocated(
    centres: tuple[np.ndarray, np.ndarray], bounds: np.ndarray, file: str
) -> Iterator[_Corners]:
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
