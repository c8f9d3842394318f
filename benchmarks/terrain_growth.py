"""How the time to lay out a model grows with the DEM's cells, the sinkholes and the nodes.

The ground is a synthetic plateau, pitted with sinkholes. Times are those of the processor.
"""

from __future__ import annotations

import math
import sys
import time
from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd
from affine import Affine
from pyproj import CRS
from scipy.ndimage import gaussian_filter, zoom
from shapely.geometry import Point

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.layout import lookups
from karst_plugin.core.layout.cells import groundwater_cells
from karst_plugin.core.layout.class_maps import ClassMap
from karst_plugin.core.layout.conduits import conduit_network
from karst_plugin.core.layout.features import map_karst_features
from karst_plugin.core.layout.land_units import Division, land_units
from karst_plugin.core.model.from_dem import Records, Site, model_from_dem
from karst_plugin.core.model.land_units import divided_land, divided_overlaps
from karst_plugin.core.quantities import QUANTITIES
from karst_plugin.core.series import Series, regular_times
from karst_plugin.core.terrain.dem import Dem
from karst_plugin.core.vector.shapes import Layer, new_layer, point_layer

_CRS = CRS("EPSG:32633")
_WEST, _NORTH, _CELL_M = 500_000, 5_000_000, 5.0
_MOST_GROWTH = 12

Job = Callable[[], object]


def plateau(cells: int, sinkholes: int) -> tuple[Dem, Layer]:
    """Hummocks with 5 cm of noise beside a valley that drains south, and the sinkholes in them."""
    random, side = np.random.default_rng(1), round(math.sqrt(cells))
    row, column = np.ogrid[:side, :side]
    hummocks = zoom(gaussian_filter(random.normal(size=(side // 8 + 1,) * 2), 2), 8, order=1)
    heights = 100 + 0.05 * (side - row) + 0.1 * np.abs(column - side // 2)
    heights += 2 * hummocks[:side, :side] + random.normal(0, 0.05, (side, side))
    heights[:, side // 2] -= 2
    slots = np.mgrid[10 : side - 10 : 12, 10 : side - 10 : 12].reshape(2, -1).T
    slots = random.permutation(slots[np.abs(slots[:, 1] - side // 2) > 0.05 * side])[:sinkholes]
    for at_row, at_column in slots:
        cone = (1 - np.hypot(*np.mgrid[-4:5, -4:5]) / 4).clip(0)
        heights[at_row - 4 : at_row + 5, at_column - 4 : at_column + 5] -= 5 * cone
    grid = np.pad(heights.astype(np.float32), 1, constant_values=np.nan)
    place = Affine(_CELL_M, 0, _WEST - _CELL_M, 0, -_CELL_M, _NORTH + _CELL_M)
    sizes = np.full(side + 2, _CELL_M)
    dem = Dem("plateau", grid.ravel(), side + 2, place, _CRS, sizes, sizes)
    return dem, point_layer(dem.centres((slots + 1) @ (side + 2, 1)), _CRS)


def mouth_of(dem: Dem) -> Layer:
    return point_layer(
        dem.centres(np.array([(dem.rows - 4) * dem.columns + dem.columns // 2])), _CRS
    )


def whole_model(cells: int, sinkholes: int, is_mapped: bool = False) -> Job:
    """From an outlet alone, or from a spring and an inventory of points."""
    dem, inventory = plateau(cells, sinkholes)
    mouth = mouth_of(dem)
    site = Site(mouth, mouth, inventory) if is_mapped else Site(outlets=mouth)
    rain = pd.DataFrame({"rain": 0.005}, regular_times(pd.Timestamp("2020-01-01"), 365, 86400))
    records = Records(Series(rain, QUANTITIES["precipitation"], "rain"), yearly_evaporation_mm=500)
    return partial(model_from_dem, dem, site, records, Feedback())


def units(cells: int, sinkholes: int) -> Job:
    """The units of a model's land, and its overlaps divided among them."""
    dem, model = plateau(cells, sinkholes)[0], whole_model(cells, sinkholes)()
    land, overlaps = model.layers["subbasins"], model.layers["overlaps"]
    tables = ClassMap(), lookups.cover_table("nlcd"), ClassMap(), lookups.soil_table()
    division = Division(*tables, slope_breaks=(0.03, 0.15), band_m=50)

    def job() -> Layer:
        divided = divided_land(land, land_units(dem, land, division, Feedback()))
        return divided_overlaps(overlaps, divided, Feedback())

    return job


def aquifer(nodes: int) -> Job:
    """The network, its cells and their land."""
    dem = plateau(1_000_000, 0)[0]
    land = new_layer([Point(dem.centre).buffer(0.48 * dem.columns * _CELL_M, 256)], _CRS)
    spacing_m = math.sqrt(land.area[0] / nodes)

    def job() -> object:
        network = conduit_network(
            dem, mouth_of(dem), Feedback(), springshed=land, spacing_m=spacing_m
        )
        cells = groundwater_cells(dem, network.nodes, land, Feedback())
        return map_karst_features(cells, network.nodes, Feedback(), dem=dem)

    return job


CASES: dict[str, Callable[[int], Job]] = {
    "1 and 10 million cells": lambda times: whole_model(times * 1_000_000, 100),
    "500 and 5,000 detected sinkholes": lambda times: whole_model(2_000_000, times * 500),
    "500 and 5,000 mapped sinkholes": lambda times: whole_model(2_000_000, times * 500, True),
    "Both ten times": lambda times: whole_model(times * 400_000, times * 500),
    "Land units, both ten times": lambda times: units(times * 400_000, times * 500),
    "490 and 4,900 nodes": lambda times: aquifer(times * 490),
}


def seconds(job: Job) -> float:
    start = time.process_time()
    job()
    return time.process_time() - start


def main() -> int:
    whole_model(90_000, 20, is_mapped=True)()  # compiles or loads the kernels
    growths = []
    for name, job_of in CASES.items():
        small, large = seconds(job_of(1)), seconds(job_of(10))
        growths.append(large / small)
        print(f"{name:36}{small:6.1f} s{large:6.1f} s{growths[-1]:6.1f} (at most {_MOST_GROWTH})")
    return max(growths) > _MOST_GROWTH


if __name__ == "__main__":
    sys.exit(main())
