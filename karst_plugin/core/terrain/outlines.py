"""The outlines of the labelled parts of a grid, as valid polygons of the exact area.

GDAL's polygonizer takes several times as long, copies the grid, and cannot be cancelled.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

import numpy as np
from affine import Affine
from shapely.geometry import MultiPolygon, Point, Polygon
from shapely.prepared import prep

from ..compiled import allocating_kernel, kernel
from ..feedback import Feedback
from .strips import strips


def outlines_of(
    grid: np.ndarray, transform: Affine, count: int, feedback: Feedback
) -> list[MultiPolygon]:
    """For each label from 1. The border of the grid must have none."""
    rings: list[list[np.ndarray]] = [[] for _ in range(count)]
    is_traced = np.zeros(grid.size, bool)
    columns = grid.shape[1]
    for strip in strips(grid.size - columns, feedback.part(0, 0.5)):
        corners, starts = _trace(grid.ravel(), columns, is_traced, *strip)
        for ring in np.split(corners, starts)[1:]:
            rings[ring[0] - 1] += _simple_loops(ring[1:])
    outlines: list[MultiPolygon] = []
    for own in rings:
        feedback.progress(0.5 + 0.5 * len(outlines) / count)
        loops = [np.divmod(ring, columns)[::-1] for ring in own]
        outlines.append(_assembled(loops, transform))
    return outlines


@allocating_kernel
def _trace(
    labels: np.ndarray, columns: int, is_traced: np.ndarray, start: int, stop: int
) -> tuple[np.ndarray, np.ndarray]:
    """Each ring that passes along the top of a cell here: its label, and then its corners.

    A corner has the number of the cell to its south-east.
    """
    corners, starts = [np.int64(0) for _ in range(0)], [np.int64(0) for _ in range(0)]
    for first in range(max(start, columns), stop):
        label = labels[first]
        if label <= 0 or labels[first - columns] == label or is_traced[first]:
            continue
        starts.append(len(corners))
        corners.append(label)
        cell, side = first, 0
        while True:
            is_traced[cell] |= side == 0
            corner = cell + (1, columns + 1, columns, 0)[side]
            cell, turn = _next_side(labels, columns, cell, side)
            if turn:
                corners.append(corner)
            side = (side + turn) % 4
            if cell == first and side == 0:
                break
    return np.array(corners), np.array(starts)


@kernel
def _next_side(labels: np.ndarray, columns: int, cell: int, side: int) -> tuple[int, int]:
    """Going clockwise from the top side: the next side's cell, and the quarter turns to it.

    Cells that touch only at a corner are kept apart.
    """
    steps = (1, columns, -1, -columns)
    ahead = cell + steps[side]
    if labels[ahead] != labels[cell]:
        return cell, 1
    outwards = ahead + steps[(side + 3) % 4]
    return (outwards, 3) if labels[outwards] == labels[cell] else (ahead, 0)


def _simple_loops(ring: np.ndarray) -> Iterator[np.ndarray]:
    """A ring that touches itself is no valid one, and is cut there into several."""
    if len(np.unique(ring)) == len(ring):
        yield ring
        return
    path: dict[int, None] = {}
    for corner in ring.tolist():
        if corner in path:
            loop = [path.popitem()[0]]
            while loop[-1] != corner:
                loop.append(path.popitem()[0])
            yield np.array(loop[::-1])
        path[corner] = None
    yield np.array(list(path))


def _assembled(loops: list[tuple[np.ndarray, ...]], transform: Affine) -> MultiPolygon:
    """A clockwise loop is a shell. Any other is a hole in the smallest shell around it."""
    areas = np.array([_signed_area(*loop) for loop in loops])
    rings = [np.column_stack(transform * loop) for loop in loops]
    shells = [one for one in np.argsort(areas) if areas[one] > 0]
    holes: dict[int, list[np.ndarray]] = {shell: [] for shell in shells}
    if (areas < 0).any():
        filled = cache(lambda shell: prep(Polygon(rings[shell])))
        boxes = np.array([[*rings[one].min(axis=0), *rings[one].max(axis=0)] for one in shells])
        for hole in np.flatnonzero(areas < 0):
            point = transform * _just_inside(*loops[hole])
            fits = (boxes[:, :2] < point).all(axis=1) & (boxes[:, 2:] > point).all(axis=1)
            around = [shells[at] for at in np.flatnonzero(fits) if areas[shells[at]] > -areas[hole]]
            inner = (one for one in around[:-1] if filled(one).contains(Point(point)))
            holes[next(inner, around[-1])].append(rings[hole])
    return MultiPolygon([Polygon(rings[shell], holes[shell]) for shell in shells[::-1]])


def _signed_area(x: np.ndarray, y: np.ndarray) -> int:
    return int(x[1:] @ np.diff(y) + x[0] * (y[0] - y[-1]))  # every side runs along an axis


def _just_inside(x: np.ndarray, y: np.ndarray) -> tuple[float, float]:
    """The centre of the cell at a loop's first corner in reading order."""
    first = np.lexsort((x, y))[0]
    return x[first] + 0.5, y[first] + 0.5
