"""Small DEMs, series and models with known answers."""

import numpy as np
import pandas as pd
import rasterio
from affine import Affine
from shapely.geometry import LineString, box

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.dem_file import read_dem
from karst_plugin.core.layout.features import map_karst_features
from karst_plugin.core.model.build import build_model
from karst_plugin.core.quantities import QUANTITIES
from karst_plugin.core.series import Series, regular_times
from karst_plugin.core.vector.fields import as_links
from karst_plugin.core.vector.shapes import new_layer, point_layer

UTM = "EPSG:32633"
WEST, NORTH = 500_000, 5_000_000


def write_dem(path, heights, cell=10, crs=UTM, transform=None, nodata=None):
    transform = transform or Affine(cell, 0, WEST, 0, -cell, NORTH)
    rows, columns = heights.shape
    with rasterio.open(
        path, "w", "GTiff", columns, rows, 1, crs, transform, "float32", nodata
    ) as raster:
        raster.write(heights.astype("float32"), 1)
    return path


def dem_of(folder, heights, z_unit="auto", feedback=None, **options):
    path = write_dem(folder / "dem.tif", heights, **options)
    return read_dem(str(path), z_unit, feedback or Feedback())


def valley(rows=60, columns=41):
    """A V that falls to the middle of the south edge. All of it drains there."""
    row, column = np.mgrid[:rows, :columns]
    return 100 + 0.2 * (rows - row) + 1.0 * np.abs(column - columns // 2)


def at_cells(*cells, cell=10):
    """The centres of (row, column) cells."""
    return np.array([(WEST + (c + 0.5) * cell, NORTH - (r + 0.5) * cell) for r, c in cells])


def series(quantity, values, step_s=3600, start="2020-01-01"):
    table = pd.DataFrame(values if isinstance(values, dict) else {"site": values}, dtype=float)
    table.index = regular_times(pd.Timestamp(start), len(table), step_s)
    return Series(table, QUANTITIES[quantity], "test")


def karst_model(levels, pipes, springs, rain, step_s=3600, swallets=(), wells=(), demand=0.0):
    """A row of 1 km squares under one stream, each with a node; `springs` maps a node to its level.

    Nodes are numbered from 1, and the springs' nodes follow those of the cells.
    """
    count, feedback = len(levels), Feedback()
    ids = np.arange(1, count + 1)
    squares = [
        box(WEST + 1000 * n, NORTH, WEST + 1000 * (n + 1), NORTH + 1000) for n in range(count)
    ]
    xy = np.array([(WEST + 1000 * n + 500, NORTH + 300) for n in range(count + len(springs))])
    nodes = point_layer(
        xy,
        UTM,
        id=[*ids, *springs],
        kind=["junction"] * count + ["spring"] * len(springs),
        elevation_m=[*levels, *springs.values()],
    )
    cells = new_layer(squares, UTM, id=ids, node=ids, lateral_distance_m=300.0)
    reaches = new_layer(
        (LineString([(x - 500, NORTH + 700), (x + 500, NORTH + 700)]) for x in xy[:count, 0]),
        UTM,
        id=ids,
        downstream=as_links([*ids[1:], None]),
        bed_slope=0.002,
        bed_elevation_m=np.array(levels) + 20.0,
    )
    mapped = map_karst_features(
        cells,
        nodes,
        feedback,
        subbasins=new_layer(squares, UTM, id=ids, reach=ids),
        reaches=reaches,
        swallets=point_layer(xy[np.array(swallets, int) - 1] + (0, 400), UTM),
    )
    starts, ends = np.array(pipes).T
    layers = {
        "subbasins": mapped.land,
        "overlaps": mapped.overlaps,
        "swallets": mapped.swallets,
        "reaches": reaches,
        "cells": cells,
        "nodes": nodes,
        "conduits": new_layer(
            (LineString(xy[[a - 1, b - 1]]) for a, b in pipes), UTM, from_node=starts, to_node=ends
        ),
        "wells": point_layer(xy[np.array(wells, int) - 1], UTM),
    }
    weather = {
        "precipitation": series("precipitation", rain, step_s),
        "evaporation": series("evaporation", np.full(len(rain), demand), step_s),
    }
    return build_model(layers, weather, feedback)
