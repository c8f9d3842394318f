"""A first springshed, for when none has been traced."""

from __future__ import annotations

import numpy as np
from shapely.geometry import MultiPoint

from ..constants import KM2
from ..feedback import Feedback
from ..layers import Layer, as_text, new_layer, outline_of, points_of
from ..terrain.delineation import Delineation, delineate
from ..terrain.dem import Dem
from ..terrain.relief import ground_heights
from ..terrain.sinkholes import is_kept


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
    """The land above the springs, that of the sinkholes, and whatever lies between them all."""
    crs, reach = dem.metric_crs, 1.5 * dem.cell_size_m
    on_dem = springs[~np.isnan(ground_heights(dem, springs))]
    above = delineate(
        dem, None if on_dem.empty else on_dem, sinkholes, feedback.quietly(), snap_distance_m=reach
    )
    sinks = [swallets] if sinkholes is None else [swallets, sinkholes[is_kept(sinkholes)]]
    places = MultiPoint([xy for layer in (springs, *sinks) for xy in points_of(layer.to_crs(crs))])
    between = new_layer([places.convex_hull.buffer(reach)], crs)
    outline = outline_of(above.subbasins.to_crs(crs), above.drainage.to_crs(crs), between)
    feedback.warn(
        "No springshed is given, so it is guessed from the relief and the sinks: {area:.4g} km2. "
        "A spring's flow is in proportion to this area; give a SPRINGSHED if you can.",
        area=outline.area / KM2,
    )
    return new_layer([outline], crs)
