"""The closed depressions of a DEM as layers, with their shapes and a first `keep`."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd
from affine import Affine
from shapely.geometry import MultiPolygon

from ..feedback import Feedback
from ..vector.fields import as_links
from ..vector.shapes import Layer, new_layer, point_layer
from .conditioning import nearest_lower_cell
from .dem import Dem
from .depressions import Depressions, find_depressions
from .inventory import snapped_inventory, with_inventory
from .keeping import BARRIER_REACH, Surroundings, first_keep
from .outlines import outlines_of

_NO_SURROUNDINGS = Surroundings()
_SHAPE_FIELDS = ("circularity", "elongation", "azimuth_deg", "cells", "off_centre", "barrier")


@dataclass(frozen=True)
class Sinkholes:
    outermost: Layer
    nested: Layer  # every depression, with `keep` for the innermost
    points: Layer  # the low point and the spill point of each
    inventory: Layer  # the mapped points, snapped


def detect_sinkholes(
    dem: Dem,
    min_depth_m: float,
    min_area_m2: float,
    feedback: Feedback,
    surroundings: Surroundings = _NO_SURROUNDINGS,
    inventory: Layer | None = None,
    snap_m: float | None = None,
) -> Sinkholes:
    """Each depression is outlined at the level where it spills."""
    found = find_depressions(dem, min_depth_m, feedback.part(0, 0.6))
    numbers = 1 + np.flatnonzero(found.table["area"][1:] >= min_area_m2)
    layer = _layer(dem, found, numbers, feedback.part(0.6, 0.9))
    layer = layer.assign(**first_keep(layer, dem, surroundings))
    layer = layer.drop(columns=["cells", "off_centre", "barrier"])
    mapped = snapped_inventory(dem, found, numbers, inventory, snap_m, feedback.part(0.9, 1))
    layer = with_inventory(layer, mapped, dem)

    is_outer = layer["parent"].isna().to_numpy()
    outermost = layer[is_outer].drop(columns=["parent", "nesting"]).reset_index(drop=True)
    feedback.info(
        "{count} closed depressions are deep and large enough, with {nested} more inside them. "
        "{kept} have keep = true; the field reason says why.",
        count=len(outermost),
        nested=int((~is_outer).sum()),
        kept=int(outermost["keep"].sum()),
    )
    is_innermost = ~layer["id"].isin(layer["parent"].dropna())
    nested = layer.assign(keep=layer["keep"] & is_innermost)
    return Sinkholes(outermost, nested, _points(layer), mapped)


def _layer(dem: Dem, found: Depressions, numbers: np.ndarray, feedback: Feedback) -> Layer:
    outlines: list[MultiPolygon] = []
    shapes, table = [], found.table[numbers]
    for number in numbers:
        feedback.progress(len(outlines) / len(numbers))
        mask, top, left = found.cells_of(number, dem)
        corner = dem.transform * Affine.translation(left, top)
        outlines += outlines_of(mask.astype(np.int32), corner, 1, Feedback())
        shapes.append(_shape(dem, found, number, mask, top * dem.columns + left))
    id_of, nesting = np.zeros(len(found.table), int), np.zeros(len(found.table), int)
    id_of[numbers[np.argsort(table["parent"] > 0, kind="stable")]] = 1 + np.arange(len(numbers))
    for number, parent in zip(numbers, table["parent"]):
        nesting[number] = nesting[parent] + (parent > 0)
    (low_x, low_y), (spill_x, spill_y) = (
        dem.centres(table[at]).T for at in ("low_cell", "spill_cell")
    )
    return new_layer(
        outlines,
        dem.crs,
        id=id_of[numbers],
        parent=as_links(one or None for one in id_of[table["parent"]]),
        nesting=nesting[numbers],
        depth_m=table["spill"] - table["floor"],
        area_m2=table["area"],
        volume_m3=table["spill"] * table["area"] - table["moment"],
        drainage_m2=table["drainage"],
        upstream_area_m2=table["upstream"],
        floor_m=table["floor"],
        spill_m=table["spill"],
        low_x=low_x,
        low_y=low_y,
        spill_x=spill_x,
        spill_y=spill_y,
        **dict(zip(_SHAPE_FIELDS, np.reshape(shapes, (-1, len(_SHAPE_FIELDS))).T)),
    )


def _shape(
    dem: Dem, found: Depressions, number: int, mask: np.ndarray, corner: int
) -> tuple[float, ...]:
    """The values of _SHAPE_FIELDS. The last two are shares of its reach from its deep part."""
    one = found.table[number]
    rows, columns = np.nonzero(mask)
    low = int(one["low_cell"])
    cells = corner + rows * dem.columns + columns
    width, height = dem.cell_width_m[low // dem.columns], dem.cell_height_m[low // dem.columns]
    steps = np.diff(mask, axis=0).sum() * width + np.diff(mask, axis=1).sum() * height
    perimeter = math.pi / 4 * steps  # a staircase is this much longer than the curve it follows

    xy = np.column_stack(dem.offsets_m(cells, low))
    spread = xy - xy.mean(axis=0)
    moments = spread.T @ spread / len(xy) + np.diag([width**2, height**2]) / 12
    (minor, major), axes = np.linalg.eigh(moments)
    east, north = axes[:, 1] * np.sign([dem.transform.a, dem.transform.e])

    deep = xy[dem.heights[cells] <= one["floor"] + (one["spill"] - one["floor"]) / 4].mean(axis=0)
    reach = float(np.hypot(*(xy - deep).T).max()) + dem.cell_size_m / 2
    beyond = nearest_lower_cell(dem, low, BARRIER_REACH * reach, found.labels)
    barrier = math.inf if beyond is None else math.dist(np.ravel(dem.offsets_m(beyond, low)), deep)
    return (
        min(4 * math.pi * one["area"] / perimeter**2, 1.0),
        math.sqrt(major / minor),
        math.degrees(math.atan2(east, north)) % 180,
        len(cells),
        math.dist(xy.mean(axis=0), deep) / reach,
        barrier / reach,
    )


def _points(layer: Layer) -> Layer:
    parts = [
        point_layer(
            layer[[f"{kind}_x", f"{kind}_y"]].to_numpy(float),
            layer.crs,
            sinkhole=layer["id"],
            kind=np.full(len(layer), kind, object),
            elevation_m=layer[height],
        )[layer[f"{kind}_x"].notna().to_numpy()]
        for kind, height in (("low", "floor_m"), ("spill", "spill_m"))
    ]
    return pd.concat(parts, ignore_index=True)
