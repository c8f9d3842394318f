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
from ..terrain.sinks import is_kept, kept_sinks, sinkhole_ids
from ..terrain.snapping import default_snap_distance_m
from ..terrain.traces import ELSEWHERE
from ..terrain.zones import trace_zones
from ..vector.fields import as_text, keywords_in
from ..vector.shapes import Layer, new_layer, outline_of, points_of, polygonal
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


def with_traced_land(springshed: Layer, sinkholes: Layer, drainage: Layer) -> Layer:
    """The land of a traced sinkhole is its spring's, wherever it lies."""
    spring_of = dict(zip(sinkhole_ids(sinkholes), keywords_in(sinkholes, "spring")))
    springs = drainage["sinkhole"].map(spring_of).to_numpy(object)
    if not any(springs):
        return springshed
    land = drainage.to_crs(springshed.crs)
    moved = outline_of(land[springs != ""])
    parts = [
        (spring, polygonal(outline.difference(moved)))
        for spring, outline in zip(keywords_in(springshed, "spring"), springshed.geometry)
    ]
    parts += [
        (one, outline_of(land[springs == one])) for one in sorted({*springs} - {"", ELSEWHERE})
    ]
    names, outlines = zip(*(part for part in parts if part[1].area > 1))
    return new_layer(outlines, springshed.crs, spring=names)


def guess_springshed(
    dem: Dem, springs: Layer, sinkholes: Layer | None, swallets: Layer, feedback: Feedback
) -> Layer:
    """The land above the springs, that of the sinkholes, and whatever lies between them all.

    A spring gets the land that drains past it no lower than its own level. So it takes the dry
    valley that it rises in, but not the river that it falls into.
    """
    crs = dem.metric_crs
    reach = default_snap_distance_m(dem.cell_size_m)
    kept = new_layer([], crs) if sinkholes is None else sinkholes[is_kept(sinkholes)]
    sinks = list(kept_sinks(dem, kept, feedback.part(0, 0.1).quietly()).values())
    seeds = [cells[:1] for cells in sinks]
    for (x, y), level in zip(points_of(springs.to_crs(dem.crs)), spring_levels(dem, springs)):
        near = dem.cells_near(x, y, reach)[0]
        seeds.append(near[dem.heights[near] >= level])
    flow = route(dem, sinks, feedback.part(0.1, 0.8))
    labels = flow.catchments([np.concatenate(seeds)], feedback.part(0.8, 0.9))
    above = trace_zones(dem, labels, 1, feedback.part(0.9, 1))
    places = MultiPoint(
        [xy for one in (springs, swallets, kept) for xy in points_of(one.to_crs(crs))]
    )
    corners = dem.centres(np.array([dem.columns + 1, len(dem.heights) - dem.columns - 2]))
    extent = new_layer([MultiPoint(corners).envelope], dem.crs).to_crs(crs).geometry[0]
    between = new_layer([places.convex_hull.buffer(reach) & extent], crs)
    outline = outline_of(new_layer(above.outlines, dem.crs).to_crs(crs), between)
    if outline.is_empty:
        raise InputError("The springs lie off the DEM '{dem}'. Give a SPRINGSHED.", dem=dem.name)
    feedback.warn(
        "No springshed is given, so it is guessed from the relief and the sinks: {area:.4g} km2. "
        "A spring's flow is in proportion to this area; give a SPRINGSHED if you can.",
        area=outline.area / KM2,
    )
    if kept.empty and above.area_m2[0] < outline.area / 2:
        feedback.warn(
            "Little land drains past the springs over the surface, so the guessed springshed is "
            "mostly the land around them, and is probably far too small."
        )
    return new_layer([outline], crs)
