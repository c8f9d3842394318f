"""Dividing subbasins by land cover, soil, slope class and height band (after Lamont, 2006)."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from affine import Affine
from rasterio import features
from scipy.ndimage import binary_dilation

from ..constants import KM2
from ..feedback import Feedback
from ..messages import InputError
from ..terrain.dem import Dem
from ..terrain.outlines import outlines_of
from ..terrain.relief import main_stream_length_m
from ..vector.checking import POLYGONS, checked, disjoint_outline
from ..vector.fields import field_named, numbers_in, own_ids
from ..vector.overlay import SLIVER_M2
from ..vector.projections import metric_crs
from ..vector.shapes import Layer, new_layer, polygonal
from .class_maps import ClassMap, Grid
from .lookups import parameters_for, rows_for

MOST_UNITS = 20_000
_USUAL_CELLS, _MOST_CELLS = 100_000, 4_000_000


@dataclass(frozen=True)
class Division:
    cover: ClassMap
    cover_table: pd.DataFrame
    soil: ClassMap
    soil_table: pd.DataFrame
    slope_breaks: tuple[float, ...] = (0.15, 0.25)
    band_m: float = 250.0
    cell_m: float | None = None


def land_units(dem: Dem, subbasins: Layer, division: Division, feedback: Feedback) -> Layer:
    """Units of one kind get the same parameters in every subbasin, so a run shares their work."""
    land = checked(subbasins, POLYGONS)
    land = checked(land, POLYGONS, metric_crs(land))
    ids = own_ids(land)
    disjoint_outline(land)
    grid = _grid(land, dem, division.cell_m)
    is_land = _touched(land.geometry, grid.shape, grid.transform)
    heights, slopes = (values[is_land] for values in grid.relief(dem))
    cells = pd.DataFrame(
        {
            "cover": _table_rows(
                division.cover, division.cover_table, "COVER_TABLE", grid, is_land, feedback
            ),
            "soil": _table_rows(
                division.soil, division.soil_table, "SOIL_TABLE", grid, is_land, feedback
            ),
            "slope_class": 1 + np.searchsorted(sorted(division.slope_breaks), slopes, "right"),
            "band_from_m": heights // division.band_m * division.band_m,
        }
    )
    groups = cells.groupby(list(cells))
    numbers = np.zeros(grid.shape, np.int32)
    numbers[is_land] = 1 + groups.ngroup()
    cells["slope"] = (
        pd.Series(slopes).groupby(cells["slope_class"]).transform("mean").clip(1e-4, 20)
    )
    cells["height_bands_m"] = pd.Series(heights).groupby(cells["band_from_m"]).transform("mean")
    kinds = _described(
        cells.iloc[np.unique(groups.ngroup(), return_index=True)[1]], division, feedback
    )

    pieces = _pieces(land, numbers, grid, feedback.part(0.2, 1))
    rows, kind_rows, outlines = (list(column) for column in zip(*pieces))
    whole = np.where(np.isnan(numbers_in(land, "area_m2")), land.area, numbers_in(land, "area_m2"))
    drawn = np.array([outline.area for outline in outlines])
    lag_area = KM2 * 2 ** np.round(np.log2(whole / KM2))[rows]
    feedback.info(
        "{count} land units are of {kinds} kinds.", count=len(rows), kinds=len(set(kind_rows))
    )
    return new_layer(
        outlines,
        land.crs,
        id=np.arange(1, len(rows) + 1),
        subbasin=ids[rows],
        area_m2=drawn * (whole / np.maximum(np.bincount(rows, drawn, len(land)), 1e-9))[rows],
        lag_area_m2=lag_area,
        flow_length_m=main_stream_length_m(lag_area),
        **kinds.iloc[kind_rows],
    )


def _touched(shapes: Iterable[Any], shape: tuple[int, ...], transform: Affine) -> np.ndarray:
    """With a cell to spare, since GDAL misses those that a shape only grazes."""
    return binary_dilation(features.geometry_mask(shapes, shape, transform, True, invert=True))


def _grid(land: Layer, dem: Dem, cell_m: float | None) -> Grid:
    west, south, east, north = land.total_bounds
    box_m2 = (east - west) * (north - south)
    if cell_m and cell_m**2 > box_m2:
        raise InputError("UNIT_CELL_SIZE is larger than the land. Lower it or leave it empty.")
    cell_m = cell_m or max(dem.cell_size_m, math.sqrt(box_m2 / _USUAL_CELLS))
    if box_m2 / cell_m**2 > _MOST_CELLS:
        raise InputError(
            "The grid of the land units would have more than {most:,} cells. Set UNIT_CELL_SIZE to "
            "{size:.0f} m or more.",
            most=_MOST_CELLS,
            size=math.ceil(math.sqrt(box_m2 / _MOST_CELLS)),
        )
    return Grid.over(land, cell_m)


def _table_rows(
    classes: ClassMap,
    table: pd.DataFrame,
    parameter: str,
    grid: Grid,
    is_land: np.ndarray,
    feedback: Feedback,
) -> np.ndarray:
    codes, numbers = classes.on(grid)
    present, places = np.unique(numbers[is_land], return_inverse=True)
    rows = rows_for([codes[one] for one in present], table, classes.name, parameter)[places]
    if classes.name and (rows < 0).all():
        raise InputError("'{layer}' has no data on the land. Check its CRS.", layer=classes.name)
    if classes.name and (rows < 0).mean() > 0.01:
        feedback.warn(
            "'{layer}' has no class on {share:.0%} of the land, which keeps its subbasin's values.",
            layer=classes.name,
            share=(rows < 0).mean(),
        )
    return rows


def _described(kinds: pd.DataFrame, division: Division, feedback: Feedback) -> pd.DataFrame:
    kinds = kinds.reset_index(drop=True)
    tables = {"cover": division.cover_table, "soil": division.soil_table}
    rows = {
        name: table.reset_index(drop=True).reindex(kinds[name]) for name, table in tables.items()
    }
    names = {
        name: one[field_named(one, "name", "code")].to_numpy(object) for name, one in rows.items()
    }
    described = kinds.assign(**names, height_bands_m=kinds["height_bands_m"].map("{:.0f}".format))
    return described.assign(
        **parameters_for(rows["cover"], rows["soil"], feedback).dropna(axis=1, how="all")
    )


def _pieces(land: Layer, numbers: np.ndarray, grid: Grid, feedback: Feedback) -> list[tuple]:
    """The row of the subbasin, that of the kind, and the part of the one that is of the other."""
    pieces: list[tuple] = []
    for row, outline in enumerate(land.geometry):
        west, south, east, north = outline.bounds
        corners = np.array([~grid.transform * (west, north), ~grid.transform * (east, south)])
        (left, top), (right, bottom) = corners.round(6).astype(int)
        window = np.pad(numbers[top : bottom + 1, left : right + 1], 1)
        corner = grid.transform * Affine.translation(left - 1, top - 1)
        window *= _touched([outline], window.shape, corner)
        present, local = np.unique(window, return_inverse=True)
        local = local.reshape(window.shape).astype(np.int32)
        patches = outlines_of(local, corner, len(present) - 1, Feedback())
        for kind, cells in zip(present[1:], patches):
            feedback.progress(row / len(land))
            piece = polygonal(cells.intersection(outline))
            if piece.area > SLIVER_M2:
                pieces.append((row, kind - 1, piece))
        if len(pieces) > MOST_UNITS:
            raise InputError(
                "There would be more than {most:,} land units. Use fewer classes or wider bands.",
                most=MOST_UNITS,
            )
    return pieces
