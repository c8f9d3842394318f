"""Maps of classes, rasters or polygons, brought onto one grid."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import rasterio
from affine import Affine
from pyproj import CRS
from rasterio import features
from rasterio.windows import Window
from scipy import ndimage

from ..messages import InputError
from ..rasters import open_raster
from ..terrain.dem import Dem
from ..terrain.relief import gradients
from ..vector.checking import POLYGONS, checked
from ..vector.fields import as_text, field_named, name_of, require_fields
from ..vector.projections import transformer
from ..vector.shapes import Layer

_MOST_CLASSES = 5000
_MOST_CELLS_READ = 25_000_000


@dataclass(frozen=True)
class Grid:
    """North is up, and its border lies outside the land."""

    transform: Affine
    shape: tuple[int, int]
    crs: CRS

    @staticmethod
    def over(land: Layer, cell_m: float) -> Grid:
        west, south, east, north = land.total_bounds
        shape = math.ceil((north - south) / cell_m) + 4, math.ceil((east - west) / cell_m) + 4
        return Grid(
            Affine(cell_m, 0, west - 2 * cell_m, 0, -cell_m, north + 2 * cell_m), shape, land.crs
        )

    def centres_in(self, crs: CRS | str) -> tuple[np.ndarray, np.ndarray]:
        centres = self.transform * (np.mgrid[: self.shape[0], : self.shape[1]][::-1] + 0.5)
        return transformer(self.crs, crs).transform(*centres)

    def relief(self, dem: Dem) -> tuple[np.ndarray, np.ndarray]:
        """The height and the slope under each centre, or those of the nearest that has them."""
        columns, rows = _places(dem.transform, *self.centres_in(dem.crs))
        cells = rows.clip(1, dem.rows - 2) * dem.columns + columns.clip(1, dem.columns - 2)
        is_on = cells == rows * dem.columns + columns
        values = np.where(is_on, [dem.heights[cells], np.hypot(*gradients(dem, cells))], np.nan)
        if np.isnan(values[0]).all():
            raise InputError(
                "The land lies off the DEM '{dem}'. Check the CRS of both.", dem=dem.name
            )
        if np.isnan(values[1]).all():  # a strip of DEM too narrow to have a slope
            values[1] = 0
        heights, slopes = (
            one[tuple(ndimage.distance_transform_edt(np.isnan(one), None, False, True))]
            for one in values
        )
        return heights, slopes


@dataclass(frozen=True)
class ClassMap:
    """A raster, as its source and CRS, or polygons with the field that names their class."""

    raster: tuple[str, str] | None = None
    polygons: Layer | None = None
    field: str | None = None

    @property
    def name(self) -> str:
        if self.raster:
            return Path(self.raster[0]).name
        return "" if self.polygons is None else name_of(self.polygons)

    def on(self, grid: Grid) -> tuple[list[str], np.ndarray]:
        """The classes, of which the first is "" for none, and each cell's place among them."""
        if self.raster and self.polygons is not None:
            raise InputError(
                "Give '{layer}' or the polygons in its place, not both.", layer=self.name
            )
        if self.raster:
            return self._raster_on(grid, *self.raster)
        if self.polygons is None:
            return [""], np.zeros(grid.shape, int)
        if not self.field:
            raise InputError(
                "Choose the field of '{layer}' that names its classes.", layer=self.name
            )
        polygons = checked(self.polygons, POLYGONS, grid.crs)
        require_fields(polygons, self.field)
        names = ["", *polygons[field_named(polygons, self.field)].map(as_text)]
        classes, numbers = np.unique(names, return_inverse=True)
        shapes = zip(polygons.geometry, numbers[1:].tolist())
        return classes.tolist(), features.rasterize(
            shapes, grid.shape, transform=grid.transform, dtype="int32"
        )

    def _raster_on(self, grid: Grid, source: str, crs: str) -> tuple[list[str], np.ndarray]:
        if not crs:
            raise InputError(
                "The layer '{layer}' has no CRS. Set it in the layer's properties.", layer=self.name
            )
        with open_raster(source) as raster:
            values = _values_at(raster, *grid.centres_in(crs))
        codes = np.unique(values[~np.isnan(values)])
        if len(codes) > _MOST_CLASSES:
            raise InputError(
                "'{layer}' holds measures, not classes. Reclassify it.", layer=self.name
            )
        numbers = np.where(np.isnan(values), 0, 1 + np.searchsorted(codes, values))
        return ["", *map(as_text, codes.tolist())], numbers


def _places(transform: Affine, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """The column and the row under each point. One that a CRS cannot hold is off any grid."""
    with np.errstate(invalid="ignore"):
        return np.floor(np.nan_to_num(~transform * (x, y), nan=-1).clip(-1, 2**31)).astype(np.int64)


def _values_at(raster: rasterio.DatasetReader, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """NaN where there is no data. Of a raster that is very fine, an even sample is read."""
    columns, rows = _places(raster.transform, x, y)
    is_on = (columns >= 0) & (columns < raster.width) & (rows >= 0) & (rows < raster.height)
    values = np.full(x.shape, np.nan)
    if is_on.any():
        columns, rows = columns[is_on], rows[is_on]
        left, top = int(columns.min()), int(rows.min())
        width, height = int(columns.max()) + 1 - left, int(rows.max()) + 1 - top
        stride = math.ceil(math.sqrt(width * height / _MOST_CELLS_READ))
        size = math.ceil(height / stride), math.ceil(width / stride)
        read = raster.read(1, window=Window(left, top, width, height), out_shape=size, masked=True)
        under = read[(rows - top) * size[0] // height, (columns - left) * size[1] // width]
        values[is_on] = under.astype(float).filled(np.nan)
    return values
