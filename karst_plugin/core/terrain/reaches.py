"""The stream network above a set of outlets, cut into reaches at confluences and outlets."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString

from ..channel.parameters import SIDE_SLOPE
from ..constants import KM2
from ..messages import InputError
from ..vector.fields import as_links
from ..vector.shapes import Layer, new_layer
from .flow import Flow

MOST_REACHES = 5000
_LEAST_SLOPE = 1e-4


@dataclass(frozen=True)
class Reach:
    cells: np.ndarray  # from upstream to downstream
    outflow_cell: int  # the cell below the last


def trace_reaches(flow: Flow, outlets: list[int], stream_area_m2: float) -> list[Reach]:
    """Upstream reaches come first."""
    area = flow.upstream_area_m2
    neighbours = flow.dem.neighbours
    is_outlet = set(outlets)
    # The way down from one outlet to another is a stream, however little it drains.
    forced: set[int] = set()
    for cell in outlets:
        while cell not in forced and area[cell] < stream_area_m2:
            forced.add(cell)
            cell = int(flow.downstream[cell])

    reaches = []
    waiting = [(cell, min(stream_area_m2, area[cell] / 2)) for cell in sorted(is_outlet)]
    while waiting:
        cell, least_area = waiting.pop()
        cells = [cell]
        while True:
            around = cells[-1] + neighbours
            donors = around[flow.downstream[around] == cells[-1]].tolist()
            streams = [one for one in donors if area[one] >= least_area or one in forced]
            if len(streams) != 1 or streams[0] in is_outlet:
                break
            cells.append(streams[0])
        waiting.extend((one, least_area) for one in streams if one not in is_outlet)
        reaches.append(Reach(np.array(cells[::-1]), int(flow.downstream[cell])))
        if len(reaches) > MOST_REACHES:
            raise InputError(
                "A STREAM_AREA of {area:g} km2 gives more than {most} reaches. Raise it.",
                area=stream_area_m2 / KM2,
                most=MOST_REACHES,
            )
    return sorted(reaches, key=lambda reach: area[reach.cells[-1]])


def reach_layer(flow: Flow, reaches: list[Reach], outlet_names: dict[int, str]) -> Layer:
    dem = flow.dem
    number_at = {int(cell): n for n, reach in enumerate(reaches, 1) for cell in reach.cells}
    below = [number_at.get(reach.outflow_cell, 0) for reach in reaches]
    below = [0 if number == own else number for own, number in enumerate(below, 1)]
    paths = [_path(flow, reach, joins=number > 0) for reach, number in zip(reaches, below)]
    length = np.array([dem.path_length_m(path) for path in paths])
    top, bottom = (dem.heights[[path[end] for path in paths]].astype(float) for end in (0, -1))
    area = flow.upstream_area_m2[[reach.cells[-1] for reach in reaches]].astype(float)
    width, depth = first_channel_size(area)
    return new_layer(
        (LineString(dem.centres(path)) for path in paths),
        dem.crs,
        id=np.arange(1, len(reaches) + 1),
        downstream=as_links(number or None for number in below),
        outlet=[outlet_names.get(int(reach.cells[-1])) for reach in reaches],
        upstream_area_m2=area,
        stream_order=_strahler(below),
        length_m=length,
        bed_slope=np.maximum((top - bottom) / length, _LEAST_SLOPE),
        bed_elevation_m=(top + bottom) / 2,
        bed_width_m=width,
        bankfull_depth_m=depth,
    )


def first_channel_size(upstream_area_m2: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Bed width and bankfull depth, from the US-wide regressions of Bieger et al. (2015)."""
    top_width = 2.70 * (upstream_area_m2 / KM2) ** 0.352
    depth = 0.30 * (upstream_area_m2 / KM2) ** 0.213
    return np.maximum(top_width - 2 * SIDE_SLOPE.default * depth, 0.3), depth


def _strahler(below: list[int]) -> np.ndarray:
    """Of reaches that come upstream first, each with the number of the next, or 0."""
    arriving: list[list[int]] = [[] for _ in range(len(below) + 1)]
    orders = []
    for number, next_number in enumerate(below, 1):
        highest = max(arriving[number], default=1)
        orders.append(highest + (arriving[number].count(highest) > 1))
        arriving[next_number].append(orders[-1])
    return np.array(orders, int)


def _path(flow: Flow, reach: Reach, joins: bool) -> np.ndarray:
    """The cells that a reach's line runs through: at least two, and on to the next reach."""
    if joins:
        return np.append(reach.cells, reach.outflow_cell)
    if len(reach.cells) > 1:
        return reach.cells
    around = reach.cells[0] + flow.dem.neighbours
    around = around[~np.isnan(flow.dem.heights[around])]
    if not len(around):
        raise InputError(
            "An outlet lies on a lone cell of the DEM '{dem}'. Move it onto the land.",
            dem=flow.dem.name,
        )
    feeds = flow.upstream_area_m2[around] * (flow.downstream[around] == reach.cells[0])
    return np.append(around[np.argmax(feeds)], reach.cells)
