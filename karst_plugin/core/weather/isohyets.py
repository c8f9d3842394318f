"""The surface that isohyets describe: linear between gauges, and level away from the outermost."""

from __future__ import annotations

import numpy as np
from matplotlib.ticker import MaxNLocator
from scipy.spatial import Delaunay

from ..constants import YEAR
from ..series import Series
from ..vector.contours import contour_lines
from ..vector.shapes import Layer, new_layer
from .network import Network

_MAP_CELLS = 200


class Surface:
    def __init__(self, sites: np.ndarray) -> None:
        self._centre = sites.mean(axis=0)
        self._sites = sites - self._centre
        spreads, axes = np.linalg.svd(self._sites, full_matrices=False)[1:]
        if len(sites) > 2 and spreads[1] > 1e-6 * spreads[0]:
            self._triangles = Delaunay(self._sites)
            self._edges = self._triangles.convex_hull
        else:  # one gauge, or all in a line
            along = np.argsort(self._sites @ axes[0])
            self._triangles = None
            self._edges = np.column_stack([along, np.append(along[1:], along[-1])])

    def weights_at(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For each point, three sites and their weights."""
        points = points - self._centre
        sites, weights = np.zeros((len(points), 3), int), np.zeros((len(points), 3))
        inside = np.zeros(len(points), bool)
        if self._triangles is not None:
            found = self._triangles.find_simplex(points)
            inside = found >= 0
            affine = self._triangles.transform[found[inside]]
            two = np.einsum("pij,pj->pi", affine[:, :2], points[inside] - affine[:, 2])
            sites[inside] = self._triangles.simplices[found[inside]]
            weights[inside] = np.column_stack([two, 1 - two.sum(axis=1)]).clip(0)
        sites[~inside, :2], weights[~inside, :2] = self._on_nearest_edge(points[~inside])
        return sites, weights

    def _on_nearest_edge(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        starts, ends = self._sites[self._edges.T]
        edges, offsets = ends - starts, points[:, None] - starts
        squared_lengths = np.maximum((edges**2).sum(axis=1), 1e-12)
        along = np.clip((offsets * edges).sum(axis=2) / squared_lengths, 0, 1)
        nearest = ((offsets - along[..., None] * edges) ** 2).sum(axis=2).argmin(axis=1)
        share = along[np.arange(len(points)), nearest]
        return self._edges[nearest], np.column_stack([1 - share, share])


def isohyet_layer(network: Network, gauges: Series) -> Layer:
    """Lines of equal depth over the areas' extent: in the record or, if longer, a mean year."""
    totals_mm = gauges.values.mean() * min(len(gauges.values), YEAR / gauges.step_s)
    depths = np.array([totals_mm[together].mean() for together in network.gauges_at])
    west, south, east, north = network.areas.total_bounds
    x, y = np.meshgrid(np.linspace(west, east, _MAP_CELLS), np.linspace(south, north, _MAP_CELLS))
    sites, weights = Surface(network.sites).weights_at(np.column_stack([x.ravel(), y.ravel()]))
    surface = (depths[sites] * weights).sum(axis=1).reshape(x.shape).round(9)
    levels = MaxNLocator(12, steps=[1, 2, 5, 10]).tick_values(surface.min(), surface.max())
    lines = contour_lines(x, y, surface, levels)
    depth_mm = np.array([level for level, _ in lines], float)
    return new_layer((line for _, line in lines), network.areas.crs, depth_mm=depth_mm)
