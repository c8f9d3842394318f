"""How much each rain gauge counts in each area (DeVries and Kincannon; Ford)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np
import pandas as pd
from shapely.geometry import box

from ..feedback import Feedback
from ..messages import InputError
from ..tessellation import grid_points, voronoi_polygons
from ..vector.overlay import shares_of_areas
from ..vector.shapes import Layer, containing, nearest, new_layer, point_layer
from .isohyets import Surface
from .network import Network
from .quadrants import quadrant_weights

MOST_GRID_POINTS = 25_000_000
MOST_MAPPED_POINTS = 500_000
_DEFAULT_GRID_POINTS = 80 * 80  # in each area's box, as in the 1972 program
_POINTS_AT_ONCE = 100_000
# From points, the few sites that count at each, and their weights.
PointRule = Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]]


def thiessen_weights(network: Network, spacing_m: float | None, feedback: Feedback) -> pd.DataFrame:
    """The share of each area that is nearest to each gauge: exact, or counted on a grid."""
    if spacing_m:
        return _on_grid(network, spacing_m, lambda xy: _nearest(xy, network.sites), feedback)
    polygons = new_layer(voronoi_polygons(network.sites, network.areas.total_bounds), None)
    return network.table(shares_of_areas(network.areas, polygons, feedback).toarray())


def grid_point_weights(
    network: Network, spacing_m: float | None, feedback: Feedback
) -> pd.DataFrame:
    """The mean over each area of the quadrant weights of a grid of points."""
    return _on_grid(network, spacing_m, lambda xy: quadrant_weights(xy, network.sites), feedback)


def isohyetal_weights(
    network: Network, spacing_m: float | None, feedback: Feedback
) -> pd.DataFrame:
    """The mean of the bands between isohyets, as they are drawn ever closer together."""
    return _on_grid(network, spacing_m, Surface(network.sites).weights_at, feedback)


def arithmetic_weights(network: Network, _: float | None, feedback: Feedback) -> pd.DataFrame:
    """Equal for the gauges in each area. An area with none takes the nearest."""
    sites = point_layer(network.sites, network.areas.crs)
    shares = np.zeros((len(network.areas), len(sites)))
    for row, area in enumerate(network.areas.geometry):
        feedback.progress(row / len(shares))
        inside = sites.sindex.query(area, predicate="intersects")
        shares[row, inside if len(inside) else nearest(sites, area)[0]] = 1.0
    if (containing(network.areas, network.sites) < 0).all():
        feedback.warn("No gauge lies in any of the areas, so each takes the nearest.")
    return network.table(shares * [len(together) for together in network.gauges_at])


METHODS = {
    "thiessen": thiessen_weights,
    "grid-point": grid_point_weights,
    "arithmetic": arithmetic_weights,
    "isohyetal": isohyetal_weights,
}


def thiessen_layer(network: Network) -> Layer:
    """The part of each area that is nearest to each gauge."""
    polygons = new_layer(voronoi_polygons(network.sites, network.areas.total_bounds), None)
    shapes, rows = [], []
    for id_, area in zip(network.area_ids, network.areas.geometry):
        for site in sorted(polygons.sindex.query(box(*area.bounds))):
            part = area.intersection(polygons.geometry.iloc[site]).buffer(0)
            if part.area > 0:
                shapes.append(part)
                rows.append((id_, network.site_names[site], part.area / area.area))
    fields = pd.DataFrame(rows, columns=["area_id", "gauge_id", "weight"])
    return new_layer(shapes, network.areas.crs, **fields)


def grid_point_layer(network: Network, spacing_m: float | None, feedback: Feedback) -> Layer:
    """Each point with its nearest gauge, and the gauge and weight in each of its quadrants."""
    owners, batches = zip(*_grids(network, spacing_m, MOST_MAPPED_POINTS, feedback))
    points, names = np.vstack(batches), network.site_names
    fields = {
        "area_id": np.repeat(np.array(network.area_ids)[[*owners]], [len(one) for one in batches]),
        "gauge_id": names[_nearest(points, network.sites)[0][:, 0]],
    }
    sites, weights = quadrant_weights(points, network.sites)
    for at, quadrant in enumerate(("ne", "nw", "sw", "se")):
        fields[f"gauge_{quadrant}"] = np.where(weights[:, at] > 0, names[sites[:, at]], None)
        fields[f"weight_{quadrant}"] = weights[:, at]
    return point_layer(points, network.areas.crs, **fields)


def capped(weights: np.ndarray, caps: np.ndarray) -> np.ndarray:
    """One area's weights with none above its gauge's share of their sum (Ford).

    The excess goes to the others in proportion. If it has nowhere to go, the caps are raised.
    """
    limits = np.where(weights > 0, np.minimum(caps, 1), 0)
    if limits.sum() <= 1:
        return weights.sum() * limits / limits.sum()
    shares = weights / weights.sum()
    is_held = np.zeros(len(weights), bool)
    while (shares > limits * (1 + 1e-12)).any():
        is_held |= shares > limits
        free = np.where(is_held, 0, weights)
        shares = np.where(is_held, limits, free * (1 - limits[is_held].sum()) / free.sum())
    return weights.sum() * shares


def _nearest(points: np.ndarray, sites: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    chosen, weights = quadrant_weights(points, sites)
    ties = weights >= weights.max(axis=1, keepdims=True) * (1 - 1e-9)
    return np.where(ties, chosen, len(sites)).min(axis=1, keepdims=True), np.ones((len(points), 1))


def _grids(
    network: Network, spacing_m: float | None, most: int, feedback: Feedback
) -> Iterator[tuple[int, np.ndarray]]:
    """Batches of points, each with the row of its area."""
    boxes = network.areas.envelope.area.to_numpy()
    spacings = np.sqrt(boxes / _DEFAULT_GRID_POINTS)
    if spacing_m:
        spacings[:] = spacing_m / network.metres_per_unit
    if (boxes / spacings**2).sum() > most and (spacing_m or most < MOST_GRID_POINTS):
        raise InputError(
            "The grid would have more than {most:,} points. Set a larger SPACING.", most=most
        )
    origin = network.areas.total_bounds[:2]
    for row, (area, spacing) in enumerate(zip(network.areas.geometry, spacings)):
        points = grid_points(area, origin, spacing)
        for first in range(0, len(points), _POINTS_AT_ONCE):
            feedback.progress(row / len(boxes))
            yield row, points[first : first + _POINTS_AT_ONCE]


def _on_grid(
    network: Network, spacing_m: float | None, rule: PointRule, feedback: Feedback
) -> pd.DataFrame:
    shares = np.zeros((len(network.areas), len(network.sites)))
    for row, points in _grids(network, spacing_m, MOST_GRID_POINTS, feedback):
        sites, weights = rule(points)
        shares[row] += np.bincount(sites.ravel(), weights.ravel(), len(network.sites))
    return network.table(shares)
