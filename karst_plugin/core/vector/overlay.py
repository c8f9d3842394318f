"""How the polygons of one layer divide those of another."""

from __future__ import annotations

from scipy import sparse
from shapely.prepared import prep

from ..feedback import Feedback
from .shapes import Layer


def shares_of_areas(areas: Layer, parts: Layer, feedback: Feedback) -> sparse.csr_matrix:
    """For each area (a row), the share of it that lies in each part (a column)."""
    shapes, rows, columns, shares = list(parts.geometry), [], [], []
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
