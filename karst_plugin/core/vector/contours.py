"""Contour lines of a grid."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure
from shapely.geometry import LineString


def contour_lines(
    x: np.ndarray, y: np.ndarray, values: np.ndarray, levels: Sequence[float]
) -> list[tuple[float, LineString]]:
    inside = [one for one in levels if values.min() < one < values.max()]
    drawn = Figure().subplots().contour(x, y, values, inside).allsegs if inside else []
    return [
        (level, LineString(path))
        for level, paths in zip(inside, drawn)
        for path in paths
        if len(path) > 1
    ]
