"""How hard it is for a conduit to form between nearby points, from what is known of the rock.

The cost of a step is its length times a factor for each guide, after Borghi et al. (2012). The
factors are this project's own judgement, and are not fitted.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from affine import Affine
from rasterio import features
from scipy.ndimage import gaussian_filter
from scipy.sparse import csr_matrix
from scipy.spatial import cKDTree

from ..vector.checking import LINES, POLYGONS, checked_or_empty
from ..vector.shapes import Layer

_MESH_POINTS = 3600
_NEIGHBOURS = 20
_INSOLUBLE, _OUTSIDE_SPRINGSHED, _ON_FAULT, _UNDER_SINKHOLES = 10.0, 1.5, 0.3, 0.6
_ACROSS_STRIKE = 2.0
_RANDOM_SPREAD, _RANDOM_STEPS = 0.5, 3  # of the logarithm, and its reach in steps of the mesh


@dataclass(frozen=True)
class Guides:
    soluble_rock: Layer | None = None
    faults: Layer | None = None
    strike_deg: float | None = None  # clockwise from north
    seed: int | None = None


@dataclass(frozen=True)
class Mesh:
    """The sites, and then scattered points that a conduit may pass through."""

    xy: np.ndarray
    costs: csr_matrix
    step_m: float


def mesh_between(
    sites: np.ndarray, sinkholes: np.ndarray, springshed: Layer, guides: Guides
) -> Mesh:
    corners = np.vstack(
        [sites, springshed.total_bounds.reshape(2, 2)] if len(springshed) else sites
    )
    margin = 0.15 * np.ptp(corners, axis=0).max() + 1
    origin, size = corners.min(axis=0) - margin, np.ptp(corners, axis=0) + 2 * margin
    step = math.sqrt(size.prod() / _MESH_POINTS)
    columns, rows = np.ceil(size / step).astype(int)
    generator = np.random.RandomState(guides.seed or 0)
    # On a regular grid many ways would cost the same, and the one chosen would be a dog-leg.
    jitter = generator.uniform(0.15, 0.85, (rows * columns, 2))
    lattice = np.mgrid[:columns, :rows].reshape(2, -1).T + jitter
    xy = np.vstack([sites, origin + step * lattice])
    starts, ends = _steps(xy, len(sites))

    grid = Affine.translation(*origin) * Affine.scale(step / 2)
    factors = _factors((2 * rows, 2 * columns), grid, sinkholes, springshed, guides, generator)
    along = xy[starts] + np.linspace(0.1, 0.9, 5)[:, None, None] * (xy[ends] - xy[starts])
    column, row = ((along - origin) // (step / 2)).astype(int).transpose(2, 0, 1)
    east, north = (xy[ends] - xy[starts]).T
    costs = (np.hypot(east, north) + 1e-3) * factors[row, column].mean(axis=0)
    if guides.strike_deg is not None:
        across = np.sin(np.arctan2(east, north) - math.radians(guides.strike_deg)) ** 2
        costs *= 1 + (_ACROSS_STRIKE - 1) * across
    return Mesh(xy, csr_matrix((costs, (starts, ends)), shape=(len(xy), len(xy))), step)


def _steps(xy: np.ndarray, sites: int) -> np.ndarray:
    """Both ways between each point and its nearest, among all and among the scattered ones."""
    near = [first + cKDTree(xy[first:]).query(xy, _NEIGHBOURS + 1)[1] for first in (0, sites)]
    starts = np.arange(len(xy)).repeat(2 * _NEIGHBOURS + 2)
    ends = np.hstack(near).ravel()
    pairs = np.unique(np.append(starts * len(xy) + ends, ends * len(xy) + starts))
    steps = np.array(np.divmod(pairs, len(xy)))
    return steps[:, steps[0] != steps[1]]


def _factors(
    shape: tuple[int, int],
    grid: Affine,
    sinkholes: np.ndarray,
    springshed: Layer,
    guides: Guides,
    generator: np.random.RandomState,
) -> np.ndarray:
    factors = np.ones(shape)
    for layer, kinds, inside, outside in (
        (guides.soluble_rock, POLYGONS, 1.0, _INSOLUBLE),
        (springshed, POLYGONS, 1.0, _OUTSIDE_SPRINGSHED),
        (guides.faults, LINES, _ON_FAULT, 1.0),
    ):
        shapes = checked_or_empty(layer, kinds, springshed.crs).geometry
        if len(shapes):
            shapes = shapes.buffer(grid.a) if kinds == LINES else shapes
            factors *= np.where(features.geometry_mask(shapes, shape, grid, True), outside, inside)
    if len(sinkholes):  # lone ones help little; it takes a line of them to make a cheap way
        centres = np.column_stack(
            grid * (np.mgrid[: shape[0], : shape[1]][::-1].reshape(2, -1) + 0.5)
        )
        distances = cKDTree(sinkholes).query(centres)[0].reshape(shape)
        factors *= 1 - (1 - _UNDER_SINKHOLES) * np.exp(-((distances / (3 * grid.a)) ** 2))
    if guides.seed:
        noise = gaussian_filter(generator.normal(size=shape), 2 * _RANDOM_STEPS)
        factors *= np.exp(_RANDOM_SPREAD * noise / noise.std())
    return factors
