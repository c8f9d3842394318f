"""Dividing the plane: into the land nearest to each site, or into a grid."""

from __future__ import annotations

import numpy as np
from affine import Affine
from rasterio import features
from scipy.spatial import Voronoi
from shapely.geometry import MultiPoint, Polygon
from shapely.geometry.base import BaseGeometry


def voronoi_polygons(sites: np.ndarray, bounds: np.ndarray) -> list[Polygon]:
    """The polygon of each of some distinct sites. Together they cover `bounds`."""
    everything = np.vstack([sites, np.reshape(bounds, (2, 2))])
    centre = (everything.min(axis=0) + everything.max(axis=0)) / 2
    # Four far sites close every polygon, so one, two or collinear sites need no special case.
    far = 10 * np.ptp(everything, axis=0).max() * np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)])
    diagram = Voronoi(np.vstack([sites - centre, far]))
    corners = (diagram.regions[region] for region in diagram.point_region[: len(sites)])
    return [MultiPoint(diagram.vertices[indices] + centre).convex_hull for indices in corners]


def grid_points(area: BaseGeometry, origin: np.ndarray, spacing: float) -> np.ndarray:
    """The centres of the grid's cells that lie in an area; failing any, one point inside it."""
    bounds = (np.reshape(area.bounds, (2, 2)) - origin) / spacing
    first, last = np.floor(bounds[0]), np.ceil(bounds[1])
    grid = Affine.translation(*(origin + first * spacing)) * Affine.scale(spacing)
    columns, rows = np.maximum(last - first, 1).astype(int)
    row, column = np.nonzero(features.geometry_mask([area], (rows, columns), grid, invert=True))
    if not len(row):
        return np.array(area.representative_point().coords)[:, :2]
    return np.column_stack(grid * (column + 0.5, row + 0.5))
