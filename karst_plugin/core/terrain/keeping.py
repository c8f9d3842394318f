"""A first guess at which depressions are sinkholes, with the reason for each."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.geometry import Point

from ..constants import MM
from ..messages import Message
from ..vector.checking import LINES, POLYGONS, checked_or_empty
from ..vector.shapes import Layer, parts_of, point_layer
from .dem import Dem
from .snapping import CHANNEL_AREA_M2

BARRIER_REACH = 2.5  # lower ground is sought this many times a hollow's own reach away
_FEWEST_CELLS = 4
_WELL_RESOLVED_CELLS = 25
_STORM_RUNOFF_M = 25 * MM
_STEEPEST_VALLEY = 0.25
_ROAD_HALF_WIDTH_M = 15.0


@dataclass(frozen=True)
class Surroundings:
    roads: Layer | None = None
    streams: Layer | None = None
    lakes: Layer | None = None


def first_keep(hollows: Layer, dem: Dem, surroundings: Surroundings) -> dict[str, Any]:
    """The fields keep, breach and reason. The first rule that holds decides.

    A sinkhole is dug into the ground, so it is deepest near its middle and the ground stays above
    its floor for a long way. A pond behind a bank is deepest at the bank, and lower ground lies
    just beyond.
    """
    field = {
        name: hollows[name].to_numpy(float) for name in hollows.columns.drop(["geometry", "parent"])
    }
    barrier, off_centre, cells = field["barrier"], field["off_centre"], field["cells"]
    fed = field["upstream_area_m2"] / field["area_m2"]
    is_banked = ((barrier < 1.2) & (off_centre > 0.15) & (fed > 5)) | (
        (barrier < BARRIER_REACH) & (off_centre > 0.1) & (fed > 30)
    )
    # A pond's floor has the gentle fall of its valley, unlike a pit on a steep hillside.
    half_length = np.sqrt(field["area_m2"] * field["elongation"] / np.pi)
    is_banked &= field["depth_m"] < _STEEPEST_VALLEY * half_length
    is_bowl = (cells >= _WELL_RESOLVED_CELLS) & (field["elongation"] < 2) & (off_centre < 0.15)
    is_on_stream = (field["upstream_area_m2"] > CHANNEL_AREA_M2) & (
        field["volume_m3"] < _STORM_RUNOFF_M * field["upstream_area_m2"]
    )
    # One that is as deep as a cell is wide is a shaft, however few its cells.
    is_tiny = (cells < _FEWEST_CELLS) & (field["depth_m"] < dem.cell_size_m)
    is_at_road = _spills_at_road(hollows, dem, surroundings.roads) & ~(is_bowl & np.isinf(barrier))
    runs_through, ends_inside = _streams_in(hollows, dem, surroundings.streams)
    rules = (
        (_is_lake(hollows, dem, surroundings.lakes), "fill", Message("holds a mapped lake")),
        (runs_through, "breach", Message("a mapped stream runs through it")),
        (ends_inside, "keep", Message("a mapped stream ends in it")),
        (is_at_road & (fed > 5), "breach", Message("dammed by a mapped road")),
        (is_tiny, "fill", Message("too small for the DEM's cells to show")),
        (is_banked, "breach", Message("a valley behind a narrow bank")),
        (is_on_stream & ~is_bowl, "breach", Message("a small hollow on a stream")),
        (np.ones(len(hollows), bool), "keep", Message("a closed bowl")),
    )
    first = np.argmax([holds for holds, _, _ in rules], axis=0)
    treatment = np.array([one for _, one, _ in rules])[first]
    reason = np.array([str(one) for _, _, one in rules], object)[first]
    return {"keep": treatment == "keep", "breach": treatment == "breach", "reason": reason}


def _spills_at_road(hollows: Layer, dem: Dem, roads: Layer | None) -> np.ndarray:
    """Or is deepest at one: water may leave a dammed valley far along the road."""
    roads = checked_or_empty(roads, LINES + POLYGONS, dem.metric_crs)
    found = np.zeros(len(hollows), bool)
    for kind in () if roads.empty else ("low", "spill"):
        points = point_layer(hollows[[f"{kind}_x", f"{kind}_y"]].to_numpy(), dem.crs)
        around = points.to_crs(roads.crs).buffer(_ROAD_HALF_WIDTH_M + dem.cell_size_m)
        found |= np.array([len(roads.sindex.query(one, "intersects")) > 0 for one in around], bool)
    return found


def _is_lake(hollows: Layer, dem: Dem, lakes: Layer | None) -> np.ndarray:
    lakes = checked_or_empty(lakes, POLYGONS, dem.crs)
    shares = np.zeros(len(hollows))
    for row, outline in enumerate([] if lakes.empty else hollows.geometry):
        near = lakes.geometry.iloc[lakes.sindex.query(outline)]
        shares[row] = sum(lake.intersection(outline).area for lake in near) / outline.area
    return shares > 0.25


def _streams_in(hollows: Layer, dem: Dem, streams: Layer | None) -> tuple[np.ndarray, np.ndarray]:
    """Whether a stream runs through it, or else ends in it with no other leading away."""
    streams = checked_or_empty(streams, LINES, dem.crs)
    through, ending = np.zeros((2, len(hollows)), bool)
    for row, outline in enumerate([] if streams.empty else hollows.geometry):
        hull = outline.convex_hull.buffer(abs(dem.transform.a))
        near = streams.geometry.iloc[streams.sindex.query(hull, "intersects")]
        lines = [line for shape in near for line in parts_of(shape)]
        ends = [line.coords[end][:2] for line in lines for end in (0, -1)]
        is_loose = [ends.count(end) == 1 and hull.contains(Point(end)) for end in ends]
        lows = [_height_at(dem, end) < hollows["spill_m"].iat[row] for end in ends]
        leaves = any(low and not hull.contains(Point(end)) for end, low in zip(ends, lows))
        ending[row] = any(loose and low for loose, low in zip(is_loose, lows)) and not leaves
        through[row] = not ending[row] and any(line.intersects(outline) for line in lines)
    return through, ending


def _height_at(dem: Dem, point: tuple[float, float]) -> float:
    cell = dem.cell_at(*point)
    return np.nan if cell is None else float(dem.heights[cell])
