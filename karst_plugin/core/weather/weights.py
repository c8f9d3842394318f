"""How much each rain gauge counts in each area (DeVries and Kincannon, after NWS HYDRO-14)."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Callable

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..messages import InputError, listed
from ..tessellation import grid_points, voronoi_polygons
from ..vector.checking import POINTS, POLYGONS, checked
from ..vector.fields import name_of, unique_ids
from ..vector.projections import metric_crs, unit_length
from ..vector.shapes import Layer, points_of

MOST_GRID_POINTS = 25_000_000
_DEFAULT_GRID_POINTS = 80 * 80  # in each area's box, as in the 1972 program
_PAIRS_AT_ONCE = 1_000_000


@dataclass(frozen=True)
class _Setting:
    """Areas and gauges in one CRS. Gauges in one place are one site, and share its weight."""

    areas: Layer
    area_ids: list[str]
    sites: np.ndarray
    gauges_at: list[list[str]]
    metres_per_unit: float


def thiessen_weights(
    areas: Layer,
    area_field: str,
    gauges: Layer,
    gauge_field: str,
    spacing_m: float | None,
    feedback: Feedback,
) -> pd.DataFrame:
    """The share of each area that is nearest to each gauge: exact, or counted on a grid."""
    setting = _setting(areas, area_field, gauges, gauge_field, feedback)
    if spacing_m:
        return _on_grid(setting, spacing_m, _nearest_shares, feedback)
    polygons = voronoi_polygons(setting.sites, setting.areas.total_bounds)
    shares = []
    for index, area in enumerate(setting.areas.geometry):
        feedback.progress(index / len(areas))
        shares.append(
            [area.intersection(one).area if one.intersects(area) else 0.0 for one in polygons]
        )
    return _table(setting, np.array(shares))


def grid_point_weights(
    areas: Layer,
    area_field: str,
    gauges: Layer,
    gauge_field: str,
    spacing_m: float | None,
    feedback: Feedback,
) -> pd.DataFrame:
    """The mean over each area of the quadrant weights of a grid of points."""
    setting = _setting(areas, area_field, gauges, gauge_field, feedback)
    return _on_grid(setting, spacing_m, quadrant_shares, feedback)


def quadrant_shares(east: np.ndarray, north: np.ndarray) -> np.ndarray:
    """1/d2 weights on the nearest site in each quadrant, from offsets [point, site] to the sites.

    Each quadrant owns the axis at its anticlockwise end, as the study's Table VIII implies.
    """
    squared = east**2 + north**2
    points = np.arange(len(squared))
    shares = np.zeros_like(squared)
    for quadrant in (
        (east >= 0) & (north > 0),
        (east < 0) & (north >= 0),
        (east <= 0) & (north < 0),
        (east > 0) & (north <= 0),
    ):
        within = np.where(quadrant, squared, np.inf)
        nearest = within.argmin(axis=1)
        shares[points, nearest] += 1 / within[points, nearest]
    on_site = (squared == 0).any(axis=1)
    shares[on_site] = squared[on_site] == 0
    return shares / shares.sum(axis=1, keepdims=True)


def _nearest_shares(east: np.ndarray, north: np.ndarray) -> np.ndarray:
    return (east**2 + north**2).argmin(axis=1)[:, None] == np.arange(east.shape[1])


def _setting(
    areas: Layer, area_field: str, gauges: Layer, gauge_field: str, feedback: Feedback
) -> _Setting:
    areas = checked(areas, POLYGONS)
    # Weights are shares, so a map that is nearly true keeps its own axes, even in feet, and the
    # grid is where the user expects it.
    west, south = areas.total_bounds[:2]
    metres = unit_length(areas.crs, west, south, tolerance=0.02)
    if metres is None:
        areas, metres = checked(areas, POLYGONS, metric_crs(areas)), 1.0
    if (areas.area == 0).any():
        raise InputError(
            "Feature {features} of '{layer}' has no area. Redraw or delete it.",
            features=listed(areas.index[areas.area == 0]),
            layer=name_of(areas),
        )
    gauges = checked(gauges, POINTS, areas.crs)
    places = dict(zip(unique_ids(gauges, gauge_field), points_of(gauges).round(6).tolist()))
    gauges_at: dict[tuple[float, ...], list[str]] = {}
    # In order of id, so that a tie goes the same way however the layer is sorted.
    for gauge in sorted(places, key=lambda id_: re.sub(r"\d+", lambda n: n[0].zfill(20), id_)):
        gauges_at.setdefault(tuple(places[gauge]), []).append(gauge)
    for together in gauges_at.values():
        if len(together) > 1:
            feedback.warn(
                "The gauges {ids} are in one place, and share its weight.", ids=listed(together)
            )
    sites = np.array(list(gauges_at))
    return _Setting(areas, unique_ids(areas, area_field), sites, list(gauges_at.values()), metres)


def _on_grid(
    setting: _Setting,
    spacing_m: float | None,
    share_out: Callable[[np.ndarray, np.ndarray], np.ndarray],
    feedback: Feedback,
) -> pd.DataFrame:
    boxes = setting.areas.envelope.area.to_numpy()
    spacings = np.sqrt(boxes / _DEFAULT_GRID_POINTS)
    if spacing_m:
        spacings[:] = spacing_m / setting.metres_per_unit
    if spacing_m and (boxes / spacings**2).sum() > MOST_GRID_POINTS:
        raise InputError(
            "A SPACING of {spacing:g} m gives more than {most:,} grid points. Raise it.",
            spacing=spacing_m,
            most=MOST_GRID_POINTS,
        )
    origin = setting.areas.total_bounds[:2]
    shares = np.zeros((len(boxes), len(setting.sites)))
    for index, (area, spacing) in enumerate(zip(setting.areas.geometry, spacings)):
        points = grid_points(area, origin, spacing)
        batches = math.ceil(len(points) * len(setting.sites) / _PAIRS_AT_ONCE)
        for batch in np.array_split(points, batches):
            feedback.progress(index / len(boxes))
            # Rounded, so that a gauge on a point's axis is not pushed off it by the last digit.
            offsets = (setting.sites - batch[:, None]).round(5)
            shares[index] += share_out(offsets[..., 0], offsets[..., 1]).sum(axis=0)
    return _table(setting, shares)


def _table(setting: _Setting, shares: np.ndarray) -> pd.DataFrame:
    weights = shares / shares.sum(axis=1, keepdims=True)
    rows = [
        (setting.area_ids[area], gauge, weights[area, site] / len(setting.gauges_at[site]))
        for area, site in zip(*np.nonzero(weights))
        for gauge in setting.gauges_at[site]
    ]
    return pd.DataFrame(rows, columns=["area_id", "gauge_id", "weight"])
