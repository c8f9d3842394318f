"""A mapped cave's lines as a graph of nodes and passages."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree
from shapely.geometry import LineString, Point
from shapely.ops import substring

from ..vector.fields import numbers_in
from ..vector.shapes import Layer, parts_of

_JOIN_DISTANCE_M = 1.0


@dataclass(frozen=True)
class Passage:
    start: int
    end: int
    line: LineString
    diameter_m: float = math.nan
    is_inferred: bool = False


@dataclass(frozen=True)
class Cave:
    nodes: np.ndarray  # x, y and z, which is NaN if the lines have none
    passages: list[Passage]


def cave_graph(cave: Layer, spacing_m: float) -> Cave:
    """Lines join where one ends on another; lines that only cross pass above and below."""
    lines = [
        (line, diameter)
        for shape, diameter in zip(cave.geometry, numbers_in(cave, "diameter_m"))
        for line in parts_of(shape)
        if line.length > 1e-3
    ]
    if not lines:
        return Cave(np.empty((0, 3)), [])
    tips = np.array([line.coords[end][:2] for line, _ in lines for end in (0, -1)])
    near_tips = cKDTree(tips)
    pieces = []
    piece_ends: list[Point] = []
    for line, diameter in lines:
        middle = line.interpolate(0.5, normalized=True)
        nearby = near_tips.query_ball_point((middle.x, middle.y), line.length + _JOIN_DISTANCE_M)
        touching = [
            Point(tip) for tip in tips[nearby] if line.distance(Point(tip)) <= _JOIN_DISTANCE_M
        ]
        for span in _spans(line, touching, spacing_m):
            pieces.append((substring(line, *span), diameter))
            piece_ends += map(line.interpolate, span)  # shapely 1.8's substring drops heights

    ends = _xyz(piece_ends)
    if not np.nan_to_num(ends[:, 2]).any():  # a flat drawing in a 3D format
        ends[:, 2] = np.nan
    close = cKDTree(ends[:, :2]).query_pairs(_JOIN_DISTANCE_M, output_type="ndarray")
    touches = coo_matrix((np.ones(len(close)), close.T), shape=(len(ends), len(ends)))
    node_of = connected_components(touches, directed=False)[1]
    passages = [
        Passage(int(start), int(end), piece, diameter)
        for (piece, diameter), (start, end) in zip(pieces, node_of.reshape(-1, 2))
        if start != end
    ]
    return Cave(ends[np.unique(node_of, return_index=True)[1]], passages)


def _xyz(points: list[Point]) -> np.ndarray:
    return np.array([(*point.coords[0], math.nan)[:3] for point in points])


def _spans(line: LineString, junctions: list[Point], spacing_m: float) -> list[tuple[float, float]]:
    """Distances along a line that cut it at the junctions, and then evenly to the spacing."""
    stops = np.unique(np.round([0.0, line.length, *map(line.project, junctions)], 6))
    spans: list[tuple[float, float]] = []
    for start, end in zip(stops, stops[1:]):
        count = max(math.ceil((end - start) / spacing_m), 3 if line.is_closed else 1)
        marks = np.linspace(start, end, count + 1)
        spans += zip(marks, marks[1:])
    return spans
