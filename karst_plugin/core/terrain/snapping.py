"""Moving outlets onto the channels of the DEM."""

from __future__ import annotations

import numpy as np

from ..constants import KM2
from ..feedback import Feedback
from ..vector.shapes import Layer, points_of
from .flow import Flow

CHANNEL_AREA_M2 = 0.25 * KM2  # any flow line that drains this much counts as a channel
_MINOR_SHARE = 0.05  # as does one that drains this share of the largest nearby


def default_snap_distance_m(cell_size_m: float) -> float:
    return max(100.0, 2 * cell_size_m)


def snap_outlets(
    flow: Flow,
    outlets: Layer,
    names: list[str],
    distance_m: float,
    channel_area_m2: float,
    feedback: Feedback,
) -> tuple[list[int], list[float]]:
    """The cell of each outlet and how far it moved.

    An outlet takes the nearest channel and not the largest, so a spring keeps its own valley
    and a gauge beside a confluence its own branch.
    """
    dem = flow.dem
    snapped, moves = [], []
    for name, (x, y) in zip(names, points_of(outlets)):
        cells, distances = dem.cells_near(x, y, max(distance_m, 1.5 * dem.cell_size_m))
        allowed = max(int((distances <= distance_m).sum()), 1)
        areas = flow.upstream_area_m2[cells[:allowed]]
        nearest = int(np.argmax(areas >= min(channel_area_m2, _MINOR_SHARE * areas.max())))
        snapped.append(int(cells[nearest]))
        moves.append(float(distances[nearest]))
        feedback.info(
            "The outlet '{name}' moves {distance:.0f} m, to a cell that drains {area:.4g} km2.",
            name=name,
            distance=moves[-1],
            area=areas[nearest] / KM2,
        )
        larger = np.flatnonzero(areas > 2 * areas[nearest])
        if len(larger):
            feedback.warn(
                "A larger stream ({area:.4g} km2) passes {distance:.0f} m from the outlet "
                "'{name}'. If you mean that one, move the outlet onto it.",
                area=areas.max() / KM2,
                distance=distances[larger[0]],
                name=name,
            )
    return snapped, moves
