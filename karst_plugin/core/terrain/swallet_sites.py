"""Where streams are likely to sink."""

from __future__ import annotations

import numpy as np

from ..messages import Message
from ..vector.checking import POLYGONS, checked_or_empty
from ..vector.fields import as_links
from ..vector.shapes import Layer, point_layer
from .surface import Surface
from .zones import mask_of

_STAYING_CELLS = 5  # a stream that only grazes the limestone gets no swallet


def propose_swallets(
    surface: Surface, is_wanted: np.ndarray, limestone: Layer | None, stream_area_m2: float
) -> Layer:
    """Where a stream enters a kept sinkhole or the limestone. `is_wanted` is not 0 on the land."""
    flow, dem = surface.flow, surface.flow.dem
    sites: list[tuple[int, int | None, Message]] = []
    for sinkhole, cells in surface.sinks.items():
        if flow.upstream_area_m2[cells[0]] >= stream_area_m2:
            around = np.setdiff1d(cells[:, None] + dem.neighbours, cells)
            around = around[flow.upstream_area_m2[around] >= stream_area_m2]
            entering = around[np.isin(flow.downstream[around], cells)]
            sites += [
                (cell, sinkhole, Message("a stream runs into a sinkhole")) for cell in entering
            ]

    limestone = checked_or_empty(limestone, POLYGONS, dem.crs)
    if not limestone.empty:
        is_soluble = mask_of(dem, limestone)
        streams = np.flatnonzero(flow.upstream_area_m2 >= stream_area_m2)
        streams = below = streams[(is_wanted[streams] != 0) & ~is_soluble[streams]]
        for _ in range(_STAYING_CELLS):
            below = flow.downstream[below]
            streams, below = streams[is_soluble[below]], below[is_soluble[below]]
        reason = Message("a stream crosses onto limestone")
        sites += [(cell, None, reason) for cell in flow.downstream[streams]]

    cells = np.array([cell for cell, _, _ in sites], int)
    return point_layer(
        dem.centres(cells),
        dem.crs,
        id=np.arange(1, len(sites) + 1),
        sinkhole=as_links(sinkhole for _, sinkhole, _ in sites),
        upstream_area_m2=flow.upstream_area_m2[cells].astype(float),
        reason=np.array([str(reason) for _, _, reason in sites], object),
    )
