"""Synthetic aquifers of any size: a square of cells, with a looped conduit network beneath."""

from __future__ import annotations

import numpy as np
import pandas as pd
from shapely.geometry import LineString, box

from karst_plugin.core.examples.weather import hourly_times, synthetic_rain
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.build import build_model
from karst_plugin.core.model.tables import Model
from karst_plugin.core.quantities import QUANTITIES
from karst_plugin.core.series import Series
from karst_plugin.core.vector.shapes import new_layer, point_layer

_CRS, _CORNER, _CELL_M = "EPSG:32633", np.array([500_000, 5_000_000]), 150.0


def looped_model(cells: int, years: int, loop_share: float = 0.15) -> Model:
    """Each node drains west or south to a spring in the corner, and a share of them both ways."""
    random, side = np.random.default_rng(0), int(np.ceil(np.sqrt(cells)))
    row, column = np.divmod(np.arange(cells), side)
    xy = _CORNER + _CELL_M * np.column_stack([[*column, -1], [*row, 0]])
    is_west, is_both = random.random(cells) < 0.5, random.random(cells) < loop_share
    west = (row == 0) | (column > 0) & (is_west | is_both)
    south = (row > 0) & ((column == 0) | ~is_west | is_both)
    starts = np.append(np.flatnonzero(west), np.flatnonzero(south))
    ends = np.append(np.flatnonzero(west) - 1, np.flatnonzero(south) - side) % (cells + 1)
    drained = np.ones(cells + 1)
    for pipe in np.argsort(-starts):
        drained[ends[pipe]] += drained[starts[pipe]] / (1 + (west & south)[starts[pipe]])

    ids = np.arange(1, cells + 1)
    squares = [box(*(at - _CELL_M / 2), *(at + _CELL_M / 2)) for at in xy[:-1]]
    layers = {
        "subbasins": new_layer(squares, _CRS, id=ids, curve_number=random.uniform(55, 80, cells)),
        "cells": new_layer(squares, _CRS, id=ids, node=ids, lateral_distance_m=_CELL_M / 4),
        "overlaps": new_layer(squares, _CRS, subbasin=ids, cell=ids),
        "nodes": point_layer(
            xy,
            _CRS,
            id=[*ids, cells + 1],
            kind=["junction"] * cells + ["spring"],
            elevation_m=[*(100 + 0.3 * (row + column) + random.random(cells)), 99.0],
        ),
        "conduits": new_layer(
            (LineString(xy[[start, end]]) for start, end in zip(starts, ends)),
            _CRS,
            from_node=starts + 1,
            to_node=ends + 1,
            diameter_m=0.12 * drained[starts] ** 0.4,
        ),
    }
    times = hourly_times(2011, years)
    demand = Series(pd.DataFrame({"land": 0.06}, times), QUANTITIES["evaporation"], "synthetic")
    weather = {"precipitation": synthetic_rain(times, 1300.0, seed=1), "evaporation": demand}
    return build_model(layers, weather, Feedback())
