"""A mapped cave's lines as a graph of nodes and passages."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree
from shapely.geometry import LineString, Point
from shapely.ops import linemerge, substring

from ..messages import InputError
from ..vector.fields import name_of, sizes_in
from ..vector.shapes import Layer, parts_of

_JOIN_DISTANCE_M = 1.0
_WIDEST_NODE_M = 5.0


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


def cave_lines(cave: Layer) -> list[tuple[LineString, float]]:
    """Each line with its diameter. A survey's legs become whole passages, each leg counted once."""
    legs: dict[float, dict[tuple, LineString]] = {}
    for shape, diameter in zip(cave.geometry, np.nan_to_num(sizes_in(cave, "diameter_m"))):
        for line in (one for one in parts_of(shape) if one.length > 1e-3):
            course = tuple(line.coords)
            legs.setdefault(diameter, {}).setdefault(min(course, course[::-1]), line)
    lines = [
        (line, diameter or math.nan)
        for diameter, own in legs.items()
        for line in parts_of(linemerge(list(own.values())))
    ]
    if len(cave) and sum(line.length for line, _ in lines) <= _JOIN_DISTANCE_M:
        raise InputError(
            "The lines of '{layer}' have no length. Check its CRS.", layer=name_of(cave)
        )
    return lines


def cave_graph(lines: list[tuple[LineString, float]], spacing_m: float) -> Cave:
    """Lines join where one ends on another; lines that only cross pass above and below."""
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
    node_of = _nodes_of(ends[:, :2])
    nodes = ends[np.unique(node_of, return_index=True)[1]]
    passages = [
        Passage(int(start), int(end), _drawn_between(piece, nodes[start], nodes[end]), diameter)
        for (piece, diameter), (start, end) in zip(pieces, node_of.reshape(-1, 2))
        if start != end
    ]
    return Cave(nodes, passages)


def _nodes_of(ends: np.ndarray) -> np.ndarray:
    """Ends that are close share a node, but a long row of short legs is not drawn into one."""
    close = cKDTree(ends).query_pairs(_JOIN_DISTANCE_M, output_type="ndarray")
    touches = coo_matrix((np.ones(len(close)), close.T), shape=(len(ends), len(ends)))
    row_of = connected_components(touches, directed=False)[1]
    firsts = ends[np.unique(row_of, return_index=True)[1]]
    stretch = np.round((ends - firsts[row_of]).round(3) / _WIDEST_NODE_M).astype(int)
    return np.unique(np.column_stack([row_of, stretch]), axis=0, return_inverse=True)[1].ravel()


def _drawn_between(piece: LineString, start: np.ndarray, end: np.ndarray) -> LineString:
    corners = np.vstack([start[:2], np.array(piece.coords)[:, :2], end[:2]])
    return LineString(corners[np.append(True, np.diff(corners, axis=0).round(3).any(axis=1))])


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
