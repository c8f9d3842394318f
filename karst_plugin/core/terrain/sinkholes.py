"""Closed depressions: finding them on a DEM, and keeping mapped ones as sinks."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..compiled import kernel, record_type
from ..constants import MM
from ..feedback import Feedback
from ..vector.fields import keywords_in
from ..vector.shapes import Layer, new_layer
from .dem import Dem
from .flow import route_and_fill
from .snapping import CHANNEL_AREA_M2
from .zones import cells_within, trace_zones

# A depression on a channel that one storm's runoff would fill is more likely a dammed valley.
_STORM_RUNOFF_M = 25 * MM
_HEIGHT_ROUNDING_M = 1e-3  # of float32 in high mountains
_DEPRESSION = record_type("depth area volume catchment floor")


def detect_sinkholes(dem: Dem, min_depth_m: float, min_area_m2: float, feedback: Feedback) -> Layer:
    """The outermost closed depressions, each outlined at the level where it spills."""
    flow, depth = route_and_fill(dem, feedback.part(0, 0.6))
    labels, count = ndimage.label(depth.reshape(dem.rows, dem.columns) > 0, np.ones((3, 3)))
    found = np.zeros(count + 1, _DEPRESSION)
    _measure(labels, depth, dem.heights, flow.upstream_area_m2, dem.cell_area_m2, found)
    del flow, depth
    feedback.progress(0.7)

    chosen = (found["depth"] >= min_depth_m - _HEIGHT_ROUNDING_M) & (found["area"] >= min_area_m2)
    chosen[0] = False
    found = found[chosen]
    numbers = (np.cumsum(chosen) * chosen).astype(np.int32)
    zones = trace_zones(dem, numbers[labels.ravel()], len(found))
    is_dammed_valley = (found["catchment"] > CHANNEL_AREA_M2) & (
        found["volume"] < _STORM_RUNOFF_M * found["catchment"]
    )
    feedback.progress(1.0)
    feedback.info(
        "{found} of {count} closed depressions are deep and large enough. {dammed} of those are "
        "small hollows on a stream, and have keep = false.",
        found=len(found),
        count=count,
        dammed=int(is_dammed_valley.sum()),
    )
    return new_layer(
        zones.outlines,
        dem.crs,
        id=np.arange(1, len(found) + 1),
        depth_m=found["depth"],
        area_m2=found["area"],
        volume_m3=found["volume"],
        floor_m=found["floor"],
        keep=~is_dammed_valley,
    )


def is_kept(sinkholes: Layer) -> np.ndarray:
    """Every sinkhole is kept, unless it has a field `keep` that says no."""
    return ~np.isin(keywords_in(sinkholes, "keep"), ("0", "false", "f", "no", "n"))


def sinkhole_ids(sinkholes: Layer) -> np.ndarray:
    """The layer's own ids if they are distinct positive numbers, else 1, 2, 3 and so on."""
    texts = keywords_in(sinkholes, "id")
    ids = {int(text): None for text in texts if text.isdecimal() and 0 < int(text) < 2**31}
    usable = len(ids) == len(sinkholes)
    return np.array(list(ids), int) if usable else np.arange(1, len(sinkholes) + 1)


def sink_cells(dem: Dem, sinkholes: Layer) -> list[np.ndarray]:
    """The cells of each sinkhole, the lowest first; none for one that is off the DEM."""
    sinks = (cells_within(dem, shape) for shape in sinkholes.geometry)
    return [cells[np.argsort(dem.heights[cells], kind="stable")] for cells in sinks]


@kernel
def _measure(
    labels: np.ndarray,
    depth: np.ndarray,
    heights: np.ndarray,
    upstream_area: np.ndarray,
    cell_area: np.ndarray,
    found: np.ndarray,
) -> None:
    rows, columns = labels.shape
    for row in range(rows):
        for column in range(columns):
            if labels[row, column]:
                hollow, cell = found[labels[row, column]], row * columns + column
                hollow.area += cell_area[row]
                hollow.volume += cell_area[row] * depth[cell]
                hollow.catchment = max(hollow.catchment, upstream_area[cell])
                if depth[cell] > hollow.depth:
                    hollow.depth, hollow.floor = depth[cell], heights[cell]
