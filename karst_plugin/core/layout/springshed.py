"""A first springshed, for when none has been traced."""

from __future__ import annotations

import numpy as np
from shapely.geometry import MultiPoint

from ..constants import KM2
from ..feedback import Feedback
from ..messages import InputError
from ..terrain.delineation import Delineation
from ..terrain.dem import Dem
from ..terrain.flow import route
from ..terrain.sinkholes import is_kept, sink_cells
from ..terrain.snapping import default_snap_distance_m
from ..terrain.zones import trace_zones
from ..vector.fields import as_text
from ..vector.shapes import Layer, new_layer, outline_of, points_of
from .node_sites import spring_levels


def basins_of_outlets(surface: Delineation) -> Layer:
    """The land of each outlet, less that of the outlets above it, named in a field `spring`."""
    reaches = surface.reaches
    outlet_of: dict[int, str] = {}
    for reach, below, name in reaches[["id", "downstream", "outlet"]].to_numpy()[::-1]:
        outlet_of[reach] = as_text(name) or outlet_of[below]
    names = surface.subbasins["reach"].map(outlet_of)
    outlines = [outline_of(surface.subbasins[names == name]) for name in names.unique()]
    return new_layer(outlines, reaches.crs, spring=names.unique())


def guess_springshed(
    dem: Dem, springs: Layer, sinkholes: Layer | None, swallets: Layer, feedback: Feedback
) -> Layer:
    """The land above the springs, that of the sinkholes, and whatever lies between them all.

    A spring gets the land that drains past it no lower than its own level. So it takes the dry
    valley that it rises in, but not the river that it falls into.
    """
    crs, reach = dem.metric_crs, default_snap_distance_m(dem.cell_size_m)
    kept = new_layer([], crs) if sinkholes is None else sinkholes[is_kept(sinkholes)]
    sinks = [cells for cells in sink_cells(dem, kept.to_crs(dem.crs)) if len(cells)]
    seeds = [cells[:1] for cells in sinks]
    for (x, y), level in zip(points_of(springs.to_crs(dem.crs)), spring_levels(dem, springs)):
        near = dem.cells_near(x, y, reach)[0]
        seeds.append(near[dem.heights[near] >= level])
    above = trace_zones(dem, route(dem, sinks, feedback).catchments([np.concatenate(seeds)]), 1)
    places = MultiPoint(
        [xy for one in (springs, swallets, kept) for xy in points_of(one.to_crs(crs))]
    )
    corners = dem.centres(np.array([dem.columns + 1, len(dem.heights) - dem.columns - 2]))
    extent = new_layer([MultiPoint(corners).envelope], dem.crs).to_crs(crs).geometry[0]
    between = new_layer([places.convex_hull.buffer(reach) & extent], crs)
    outline = outline_of(new_layer(above.outlines, dem.crs).to_crs(crs), between)
    feedback.warn(
        "No springshed is given, so it is guessed from the relief and the sinks: {area:.4g} km2. "
        "A spring's flow is in proportion to this area; give a SPRINGSHED if you can.",
        area=outline.area / KM2,
    )
    if outline.is_empty:
        raise InputError("The springs lie off the DEM '{dem}'. Give a SPRINGSHED.", dem=dem.name)
    return new_layer([outline], crs)
