"""The layers and links of a model that follow from where its features lie."""

from __future__ import annotations

import numpy as np
import pandas as pd
from shapely.geometry import Point

from ..aquifer.parameters import WELL
from ..feedback import Feedback
from ..layout.features import reaches_beside
from ..messages import listed
from ..vector.fields import (
    as_links,
    distinct,
    feature_names,
    field_named,
    ids_at,
    keywords_in,
    name_of,
    numbers_in,
)
from ..vector.shapes import Layer, containing, nearest, new_layer, points_of

SPRING_DISTANCE_M = 50.0


def outlets_of(reaches: Layer) -> Layer:
    """An outlet at the end of each reach that names one, or else of each that flows nowhere."""
    is_named = keywords_in(reaches, "outlet") != ""
    ends = reaches[is_named if is_named.any() else reaches["downstream"].isna()]
    names = pd.DataFrame({"name": ends.get(field_named(ends, "outlet"))}, index=ends.index)
    return new_layer(
        (Point(line.coords[-1][:2]) for line in ends.geometry),
        reaches.crs,
        name=feature_names(names, "Outlet"),
        reach=ends["id"],
    )


def springs_of(nodes: Layer, reaches: Layer, outlets: Layer, distance_m: float) -> Layer:
    """A spring at each node of that kind. One that lies on a reach feeds it.

    A node marked `is_return` has the name of the outlet where its groundwater returns.
    """
    sites = nodes[keywords_in(nodes, "kind") == "spring"]
    is_return = numbers_in(sites, "is_return") == 1
    names = feature_names(sites, "Spring")
    beside = ids_at(reaches, reaches_beside(points_of(sites), reaches, distance_m))
    outlet_reach = dict(zip(outlets["name"], outlets["reach"]))
    own_names = [
        f"{name} {'groundwater' if returns else 'spring'}" if name in outlet_reach else name
        for name, returns in zip(names, is_return)
    ]
    return new_layer(
        sites.geometry,
        nodes.crs,
        name=distinct([*outlet_reach, *own_names])[len(outlet_reach) :],
        node=sites["id"],
        reach=as_links(
            outlet_reach[name] if returns else reach
            for name, returns, reach in zip(names, is_return, beside)
        ),
        elevation_m=sites["elevation_m"],
        is_return=is_return,
    )


def wells_in_cells(wells: Layer, cells: Layer, feedback: Feedback) -> Layer:
    rows = containing(cells, points_of(wells))
    if (rows < 0).any():
        feedback.warn(
            "Feature {features} of '{layer}' lies outside every groundwater cell, and is left out.",
            features=listed(wells.index[rows < 0]),
            layer=name_of(wells),
        )
    if len(wells) and "rate_m3_s" not in wells:
        feedback.warn(
            "'{layer}' has no field rate_m3_s, so each well pumps a household's {rate:g} m3/s.",
            layer=name_of(wells),
            rate=WELL["rate_m3_s"].default,
        )
    names = np.array(feature_names(wells, "Well"), object)
    placed = wells.assign(id=np.arange(1, len(wells) + 1), name=names, cell=ids_at(cells, rows))
    return placed[rows >= 0]


def banks_of(cells: Layer, reaches: Layer) -> pd.DataFrame:
    """The stretch of each reach within each cell, scaled to the reach's stated length."""
    banks = []
    for reach, line, length in zip(reaches["id"], reaches.geometry, reaches["length_m"]):
        for row in [] if cells.empty else sorted(cells.sindex.query(line)):
            stretch = line.intersection(cells.geometry.iloc[row])
            if stretch.length > 0:
                position = line.project(stretch.centroid, normalized=True)
                share = stretch.length / line.length
                banks.append((cells["id"].iloc[row], reach, share * length, position))
    return pd.DataFrame(banks, columns=["cell", "reach", "length_m", "position"])


def overflow_reaches(
    cells: Layer, overlaps: Layer, subbasins: Layer, reaches: Layer
) -> pd.arrays.IntegerArray:
    """Where a full cell overflows: where most of its surface water goes, if that is a reach.

    A cell whose land all drains to sinkholes overflows to the nearest reach.
    """
    surface = overlaps[overlaps["sinkhole"].isna()]
    reach_of = dict(zip(subbasins["id"], np.nan_to_num(numbers_in(subbasins, "reach"), nan=-1)))
    area = surface.groupby(["cell", surface["subbasin"].map(reach_of)])["area_m2"].sum()
    found = []
    for cell, outline in zip(cells["id"], cells.geometry):
        if cell in area.index:
            found.append(area[cell].idxmax())
        else:
            found.append(-1 if reaches.empty else reaches["id"].iloc[nearest(reaches, outline)[0]])
    return as_links(None if reach < 0 else reach for reach in found)
