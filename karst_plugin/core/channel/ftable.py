"""HSPF's table of a reach, from its drainage area: the recipe that regenerates Lamont's."""

from __future__ import annotations

import numpy as np

_WALL_RUN = 2.0
_MANNING_FEET = 1.49 * 0.3048 ** (1 / 3)  # HSPF's users round 1.486 to 1.49


def ftable(drainage_km2: float, length_m: float, slope: float, manning_n: float) -> np.ndarray:
    """Eight rows of depth (m), surface (m2), volume (m3) and outflow (m3/s).

    A trapezoid with 1:1 banks lies between two level floodplains as wide as the stream.
    """
    width, mean_depth = 1.29 * drainage_km2**0.6, 0.13 * drainage_km2**0.4
    bed = max(width - 2 * mean_depth, 0.1 * width)
    banks = 1.25 * mean_depth
    depth = np.array(
        [0, 0.1 * mean_depth, mean_depth, *(banks * np.array([1, 1.25, 1.5, 25.75, 50]))]
    )
    within = np.minimum(depth, banks)
    above = np.maximum(depth - banks, 0)
    plains = 2 * width * (above > 0)
    top = bed + 2 * within + plains + 2 * _WALL_RUN * above
    area = (bed + within) * within + (top - _WALL_RUN * above) * above
    perimeter = bed + 2 * np.sqrt(2) * within + plains + 2 * np.hypot(1, _WALL_RUN) * above
    flow = _MANNING_FEET / manning_n * area * (area / perimeter) ** (2 / 3) * np.sqrt(slope)
    return np.column_stack([depth, top * length_m, area * length_m, flow])
