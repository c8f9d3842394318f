"""How the polygons of one layer divide those of another."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.prepared import prep

from ..feedback import Feedback
from ..tessellation import voronoi_polygons
from .shapes import Layer, polygonal
from .tiles import Tiled

SLIVER_M2 = 0.01


class Divider:
    """The polygons of a layer in metres, ready to divide many outlines."""

    def __init__(self, layer: Layer) -> None:
        self._index = None if layer.empty else layer.sindex
        self._shapes = [Tiled(shape) for shape in layer.geometry]

    def parts_of(self, outline: BaseGeometry) -> Iterator[tuple[int, MultiPolygon]]:
        """The part of an outline in each feature, by row."""
        if self._index is None or outline.is_empty:
            return
        whole = Tiled(outline)
        for row in sorted(self._index.query(outline)):
            part = whole.shared_with(self._shapes[row])
            if part.area > SLIVER_M2:
                yield int(row), polygonal(part)

    def split(self, outline: BaseGeometry) -> list[tuple[int, MultiPolygon]]:
        """Those parts, and the part in none as row -1. Of features that overlap, the first wins."""
        outline = polygonal(outline)
        parts = list(self.parts_of(outline))
        taken = unary_union([part for _, part in parts]) if parts else MultiPolygon()
        if sum(part.area for _, part in parts) > taken.area + len(parts) * SLIVER_M2:
            parts = self._first_come(parts)
        if outline.area - taken.area > SLIVER_M2:
            parts.append((-1, polygonal(outline.difference(taken)) if parts else outline))
        return [(row, part) for row, part in parts if part.area > SLIVER_M2]

    def _first_come(self, parts: list[tuple[int, MultiPolygon]]) -> list[tuple[int, MultiPolygon]]:
        left = []
        for row, part in parts:
            for earlier, _ in self.parts_of(part):
                if earlier < row:
                    part = self._shapes[earlier].taken_from(part)
            left.append((row, part))
        return left


def nearest_land(sites: np.ndarray, land: BaseGeometry, feedback: Feedback) -> list[BaseGeometry]:
    """The part of the land that is nearest to each of some distinct sites."""
    whole, parts = Tiled(land), []
    for done, polygon in enumerate(voronoi_polygons(sites, np.array(land.bounds))):
        feedback.progress(done / len(sites))
        parts.append(whole.shared_with(Tiled(polygon)))
    return parts


def shares_of_areas(areas: Layer, parts: Layer, feedback: Feedback) -> sparse.csr_matrix:
    """For each area (a row), the share of it that lies in each part (a column)."""
    shapes = list(parts.geometry)
    rows = []
    columns = []
    shares = []
    for row, area in enumerate(areas.geometry):
        whole, size = prep(area), area.area
        for count, column in enumerate(parts.sindex.query(area, predicate="intersects")):
            if count % 1000 == 0:
                feedback.progress(row / len(areas))
            part = shapes[column]
            inside = part.area if whole.contains(part) else area.intersection(part).area
            if inside > 0:
                rows.append(row)
                columns.append(column)
                shares.append(inside / size)
    return sparse.csr_matrix((shares, (rows, columns)), shape=(len(areas), len(parts)))
