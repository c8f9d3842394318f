"""Where the nodes of a conduit network go, as a table whose first rows are the springs."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from ..feedback import Feedback
from ..messages import InputError, listed
from ..terrain.dem import Dem
from ..terrain.relief import ground_heights, require_on_dem
from ..terrain.sinks import is_kept
from ..terrain.traces import LEAVES, spring_rows
from ..tessellation import grid_points
from ..vector.fields import numbers_in
from ..vector.shapes import Layer, containing, outline_of, point_layer, points_of

WITHOUT_CELL = ("spring", "confluence")  # kinds of node
CLOSEST_NODES_M = 25.0
_LEVEL_DOUBT_M = 50.0  # a level that is further from the DEM may be in another unit or datum


def site_table(xy: np.ndarray, kind: str, **fields: object) -> pd.DataFrame:
    """`level` is the conduit's if it is known, and `wanted` the row of its spring, or -1."""
    columns = {"kind": kind, "name": None, "level": np.nan, "wanted": -1, **fields}
    return pd.DataFrame({"x": xy[:, 0], "y": xy[:, 1], **columns})


def xy_of(sites: pd.DataFrame) -> np.ndarray:
    return sites[["x", "y"]].to_numpy(float)


def spring_levels(dem: Dem, springs: Layer) -> np.ndarray:
    """The field `elevation_m` where it is filled in, and else the DEM."""
    level = numbers_in(springs, "elevation_m")
    level = np.where(np.isnan(level), ground_heights(dem, springs), level)
    require_on_dem(dem, springs, np.isnan(level))
    return level


def sink_sites(sinks: Layer, spring_names: list[str], within: Layer) -> pd.DataFrame:
    sites = site_table(points_of(sinks), "sink", wanted=spring_rows(sinks, spring_names))
    is_within = within.empty | (containing(within, xy_of(sites)) >= 0) | (sites["wanted"] >= 0)
    return sites[is_kept(sinks) & is_within & (sites["wanted"] != LEAVES)]


def spread_out(candidates: np.ndarray, taken: np.ndarray, most: int) -> list[int]:
    """Choose candidates one at a time, each the furthest from every node so far."""
    distance = cKDTree(taken).query(candidates)[0]
    chosen: list[int] = []
    while len(chosen) < most and distance.max(initial=0) >= CLOSEST_NODES_M:
        chosen.append(int(distance.argmax()))
        distance = np.minimum(distance, np.hypot(*(candidates - candidates[chosen[-1]]).T))
    return sorted(chosen)


def filling(
    springshed: Layer, taken: np.ndarray, others: np.ndarray, spacing_m: float
) -> np.ndarray:
    """Grid points where the springshed is far from any node, and one in each part with none.

    `taken` are the springs, and `others` the nodes that can have a cell.
    """
    if springshed.empty:
        return np.empty((0, 2))
    grid = grid_points(outline_of(springshed), springshed.total_bounds[:2], spacing_m)
    grid = grid[cKDTree(np.vstack([taken, others])).query(grid)[0] > 0.7 * spacing_m]
    served = set(containing(springshed, np.vstack([others, grid])))
    lacking = [index for index in range(len(springshed)) if index not in served]
    return np.vstack([grid, points_of(springshed.iloc[lacking])])


def with_ground_and_springs(
    sites: pd.DataFrame, dem: Dem, springshed: Layer, names: list[str]
) -> pd.DataFrame:
    """With the ground's height, and the spring that the springshed sends each site to."""
    is_spring = sites["kind"] == "spring"
    if is_spring.all():
        raise InputError("Every sink lies at a spring. Give a springshed, or sinks further away.")
    ground = ground_heights(dem, point_layer(xy_of(sites), dem.metric_crs))
    of_land = np.append(spring_rows(springshed, names), -1)[containing(springshed, xy_of(sites))]
    return sites.assign(
        ground=np.where(is_spring, sites["level"], np.nan_to_num(ground, nan=np.inf)),
        wanted=np.where((sites["wanted"] >= 0) | is_spring, sites["wanted"], of_land),
    )


def check_levels(sites: pd.DataFrame, dem: Dem, feedback: Feedback) -> None:
    """Name the levels that the DEM cannot give, and the given ones that it contradicts."""
    springs, inland = sites[sites["kind"] == "spring"], sites[sites["kind"] != "spring"]
    is_unknown = np.isinf(inland["ground"]) & inland["level"].isna()
    if is_unknown.all():
        raise InputError("The land lies off the DEM '{dem}'. Check the CRS of both.", dem=dem.name)
    if is_unknown.any():
        feedback.warn(
            "{count} nodes lie off the DEM '{dem}', so their levels are rough guesses.",
            count=int(is_unknown.sum()),
            dem=dem.name,
        )
    ground = ground_heights(dem, point_layer(xy_of(springs), dem.metric_crs))
    is_odd = np.abs(springs["level"] - ground) > _LEVEL_DOUBT_M
    if is_odd.any():
        feedback.warn(
            "The elevation_m of {names} is more than {gap:g} m from the DEM. Check its unit.",
            names=listed(springs["name"][is_odd]),
            gap=_LEVEL_DOUBT_M,
        )
    is_aloft = (inland["level"] - inland["ground"]).max() > _LEVEL_DOUBT_M
    if is_aloft or inland["level"].max() < springs["level"].min() - _LEVEL_DOUBT_M:
        feedback.warn(
            "The cave lies above the ground or far below the springs. Its Z values must be "
            "elevations in metres, as the DEM's are."
        )
