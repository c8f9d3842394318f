"""Matching the user's inventory of sinkholes to the depressions of the DEM."""

from __future__ import annotations

import numpy as np
import pandas as pd
from shapely.geometry import MultiPolygon, box

from ..feedback import Feedback
from ..messages import listed, translated
from ..vector.checking import POINTS, POLYGONS, checked_or_empty
from ..vector.fields import feature_names, keywords_in, name_of, numbers_in
from ..vector.shapes import Layer, new_layer, point_layer, points_of
from .dem import Dem
from .depressions import Depressions
from .sinks import snapped

_CARRIED = ("name", "spring", "capacity_m3_s")


def snapped_inventory(
    dem: Dem,
    found: Depressions,
    numbers: np.ndarray,
    inventory: Layer | None,
    snap_m: float | None,
    feedback: Feedback,
) -> Layer:
    """Its field `sinkhole` is the row of the depression that it lies in, or -1, for now."""
    inventory = checked_or_empty(inventory, POINTS + POLYGONS, dem.crs)
    names = np.array(feature_names(inventory, "Sinkhole"), object)
    cells = np.array([dem.cell_at(x, y) or 0 for x, y in points_of(inventory)], int)
    is_on = cells > 0
    if not is_on.all():
        feedback.warn(
            "Feature {features} of '{layer}' lies off the DEM and drains no land.",
            features=listed(inventory.index[~is_on]),
            layer=name_of(inventory),
        )
    inventory, cells, xy = inventory[is_on], cells[is_on], points_of(inventory[is_on])
    lows = snapped(dem, cells, snap_m, feedback)
    return point_layer(
        np.where((lows != cells)[:, None], dem.centres(lows), xy),
        dem.crs,
        name=names[is_on],
        spring=keywords_in(inventory, "spring"),
        capacity_m3_s=numbers_in(inventory, "capacity_m3_s"),
        sinkhole=pd.Index(numbers).get_indexer(found.labels[lows]),
        moved_m=np.array([dem.path_length_m(np.array(pair)) for pair in zip(cells, lows)], float),
    )


def with_inventory(layer: Layer, mapped: Layer, dem: Dem) -> Layer:
    """A mapped sinkhole keeps the depressions that it lies in. In none, it is one cell wide."""
    if mapped.empty:
        return layer
    first = np.full(len(layer), -1)
    parents = pd.Index(layer["id"]).get_indexer(layer["parent"].fillna(0))
    for point, row in reversed([*enumerate(mapped["sinkhole"])]):
        while row >= 0:
            first[row], row = point, parents[row]
    layer = layer.assign(**{field: mapped[field].reindex(first).to_numpy() for field in _CARRIED})
    layer.loc[first >= 0, ["keep", "breach", "reason"]] = True, False, translated("mapped")
    is_alone = (mapped["sinkhole"] < 0).to_numpy()
    cells = [dem.cell_at(x, y) for x, y in points_of(mapped[is_alone])]
    _, firsts, shared = np.unique(np.array(cells, int), return_index=True, return_inverse=True)
    alone = mapped[is_alone].iloc[firsts]
    x, y = points_of(alone).T
    half = np.array([dem.transform.a, dem.transform.e]) / 2
    added = new_layer(
        (MultiPolygon([box(*at - half, *at + half)]) for at in np.c_[x, y]),
        dem.crs,
        id=len(layer) + 1 + np.arange(len(alone)),
        nesting=0,
        low_x=x,
        low_y=y,
        keep=True,
        breach=False,
        reason=translated("mapped, with no depression on the DEM"),
        **alone[list(_CARRIED)],
    )
    ids = np.append(layer["id"].to_numpy(), 0)[mapped["sinkhole"]]
    ids[is_alone] = added["id"].to_numpy()[shared]
    mapped["sinkhole"] = ids
    return pd.concat([layer, added], ignore_index=True)
