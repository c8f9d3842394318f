"""The land of the model, and its pieces by subbasin, cell and sinkhole."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..terrain.dem import Dem
from ..terrain.relief import describe_relief
from ..vector.checking import disjoint_outline
from ..vector.fields import as_links, field_named, ids_at, name_of
from ..vector.overlay import SLIVER_M2, Divider
from ..vector.shapes import Layer, nearest_each, new_layer, outline_of, union_of
from ..vector.tiles import Tiled

_LEAST_SUBBASIN_M2 = 1.0


def complete_land(
    subbasins: Layer, cells: Layer, drainage: Layer, dem: Dem | None, feedback: Feedback
) -> Layer:
    """The subbasins, and one more for each cell that is fed by land outside them.

    That is the land over the cell, and the land that drains to its sinkholes. It has no reach.
    The land of sinkholes that feed no cell is added too, if it can overflow (`may_spill`).
    It takes its relief from the DEM, and its other fields from the nearest subbasin.
    """
    added = _land_outside(subbasins, cells, drainage, feedback.part(0, 0.5))
    measured = _measured(subbasins, dem, feedback.part(0.5, 0.7))
    subbasins = subbasins.assign(
        **measured[[one for one in measured if not field_named(subbasins, one)]]
    )
    if added.empty:
        return subbasins.reset_index(drop=True)

    fields = pd.DataFrame(index=added.index)
    if not subbasins.empty:
        models = nearest_each(subbasins, added.centroid)[0]
        fields = pd.DataFrame(subbasins.drop(columns="geometry")).iloc[models]
    fields = fields.reset_index(drop=True).assign(
        id=int(max(subbasins["id"], default=0)) + 1 + np.arange(len(added)),
        reach=as_links([None] * len(added)),
        **_measured(added, dem, feedback.part(0.7, 1)).rename(
            columns=lambda one: field_named(subbasins, one) or one
        ),
    )
    added = new_layer(added.geometry, cells.crs, **fields)
    return added if subbasins.empty else pd.concat([subbasins, added], ignore_index=True)


def _land_outside(subbasins: Layer, cells: Layer, drainage: Layer, feedback: Feedback) -> Layer:
    over_cells, in_subbasins = Tiled(disjoint_outline(cells)), Tiled(disjoint_outline(subbasins))
    drained: dict[int, list] = {cell: [] for cell in cells["id"]}
    for cell, outline in zip(drainage["cell"], drainage.geometry):
        if pd.notna(cell) and (beyond := over_cells.taken_from(outline)).area > SLIVER_M2:
            drained[cell].append(beyond)
    outlines: list = []
    for cell, outline in zip(cells["id"], cells.geometry):
        feedback.progress(len(outlines) / len(cells))
        outlines.append(in_subbasins.taken_from(union_of([outline, *drained[cell]])))
    spilling = outline_of(drainage[drainage["cell"].isna() & drainage["may_spill"]])
    outlines.append(in_subbasins.taken_from(over_cells.taken_from(spilling)))
    added = new_layer((one for one in outlines if one.area >= _LEAST_SUBBASIN_M2), cells.crs)
    added.attrs["name"] = name_of(cells)
    return added


def _measured(land: Layer, dem: Dem | None, feedback: Feedback) -> pd.DataFrame:
    area = pd.DataFrame({"area_m2": land.area})
    return area if dem is None else area.join(describe_relief(dem, land, area["area_m2"], feedback))


def overlap_areas(land: Layer, cells: Layer, drainage: Layer, feedback: Feedback) -> Layer:
    pieces = []
    by_cell = Divider(cells)
    by_sinkhole = Divider(drainage)
    for row, outline in enumerate(land.geometry):
        for cell, over_cell in by_cell.split(outline):
            feedback.progress(row / len(land))
            pieces += [(row, cell, sink, piece) for sink, piece in by_sinkhole.split(over_cell)]
    rows, cell_rows, sink_rows, outlines = zip(*pieces)
    return new_layer(
        outlines,
        land.crs,
        subbasin=ids_at(land, rows),
        cell=ids_at(cells, cell_rows),
        sinkhole=ids_at(drainage, sink_rows, "sinkhole"),
        area_m2=[outline.area for outline in outlines],
    )
