"""How the time and memory of a delineation grow with the DEM. Arguments: millions of cells."""

from __future__ import annotations

import resource
import sys
import time

import numpy as np
from affine import Affine
from pyproj import CRS

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.terrain.delineation import delineate
from karst_plugin.core.terrain.dem import Dem
from karst_plugin.core.vector.shapes import point_layer


def rough_valley(side: int) -> Dem:
    """A valley that drains south, on 1 m cells, with 10 cm of noise that makes it full of pits."""
    heights = np.full((side + 2, side + 2), np.nan, np.float32)
    random, across = np.random.default_rng(1), np.abs(np.arange(side) - side // 2)
    for row in range(side):
        heights[row + 1, 1:-1] = 0.02 * (side - row) + 0.03 * across + random.normal(0, 0.1, side)
    transform, ones = Affine(1, 0, 499_999, 0, -1, 5_000_001 + side), np.ones(side + 2)
    return Dem("valley", heights.ravel(), side + 2, transform, CRS.from_epsg(32633), ones, ones)


def seconds_to_delineate(side: int) -> float:
    dem = rough_valley(side)
    outlet = point_layer(np.array([[500_000 + side // 2, 5_000_020]]), dem.crs)
    start = time.perf_counter()
    area = delineate(dem, outlet, None, Feedback()).surface_area_km2
    assert area * 1e6 > 0.8 * side**2, "the outlet missed the valley"
    return time.perf_counter() - start


if __name__ == "__main__":
    seconds_to_delineate(500)  # compiles
    for millions in map(float, sys.argv[1:] or (10, 100)):
        seconds = seconds_to_delineate(round((millions * 1e6) ** 0.5))
        peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e6
        print(f"{millions:g} million cells: {seconds:.1f} s, peak memory {peak_mb:,.0f} MB")
