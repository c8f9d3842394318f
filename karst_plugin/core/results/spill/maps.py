"""The spill as it moves, and the time to the springs from everywhere."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from rasterio.features import rasterize
from rasterio.transform import from_origin

from ...constants import DAY, KM2
from ...feedback import Feedback
from ...model.tables import Model
from ...transport.entries import Land
from ...transport.graph import ENDS
from ...transport.model_graph import ModelGraph
from ...transport.particles import CHANNEL_PARTS
from ...transport.spill import Spill
from ...transport.travel_times import FLOW_STATES, travel_times
from ...vector.contours import contour_lines
from ...vector.shapes import Layer, new_layer
from .curves import kinds_of_spots

_LOOKS, _WATCHED = 120, 4000
_MAP_CELLS = 90_000
_NEVER_DAYS = 1e6


def plume_layer(spill: Spill, feedback: Feedback) -> Layer:
    """A point for each place and time that holds some. The times lengthen as the spill ages."""
    graph, last = spill.graph, spill.end
    until = np.quantile(np.nan_to_num(spill.fates.end_times, nan=last), 0.95)
    edges = np.unique(np.round(spill.seconds(until) * np.linspace(0, 1, _LOOKS + 1) ** 3 / 60) * 60)
    looks = spill.start + (edges[1:] + edges[:-1]) / 2 / spill.span_s
    counts = spill.swarm.follow(_WATCHED, feedback, looks).counts
    counts[:, : len(ENDS)] = 0
    shares = (np.arange(CHANNEL_PARTS) + 0.5) / CHANNEL_PARTS
    points = [one.point for one in graph.places]
    points += (one.line.interpolate(at, normalized=True) for one in graph.channels for at in shares)
    look, spot = np.nonzero(counts)
    share = counts[look, spot] / _WATCHED * spill.surviving(spill.seconds(looks[look]))
    return new_layer(
        (points[at] for at in spot),
        graph.model.layers["subbasins"].crs,
        time=spill.time + pd.to_timedelta(edges[look], unit="s"),
        end_time=spill.time + pd.to_timedelta(edges[look + 1] - 1, unit="s"),
        place=kinds_of_spots(spill)[spot],
        mass_kg=share * spill.release.mass_kg,
        share=share,
    )


@dataclass(frozen=True)
class TimeMap:
    days: np.ndarray  # by [state, row, column]; NaN off the land, or where nothing gets there
    transform: Any
    crs: Any

    def contours(self, levels: Sequence[float]) -> Layer:
        rows, columns = np.indices(np.add(self.days.shape[1:], 2)) - 0.5
        x, y = self.transform * (columns, rows)
        found = [
            (state, level, line)
            for state, days in zip(FLOW_STATES, np.nan_to_num(self.days, nan=np.inf))
            for level in levels
            # A zone's edge is often a jump, so it is drawn between the cells inside and outside.
            for _, line in contour_lines(x, y, np.pad(1.0 * (days <= level), 1), [0.5])
        ]
        states, days, lines = zip(*found) if found else ((), (), ())
        return new_layer(lines, self.crs, flow=list(states), days=np.array(days, float))

    def areas_km2(self, levels: Sequence[float]) -> pd.DataFrame:
        cell_km2 = abs(self.transform.determinant) / KM2
        areas = {
            f"{state}_km2": [cell_km2 * (days <= level).sum() for level in levels]
            for state, days in zip(FLOW_STATES, self.days)
        }
        return pd.DataFrame({"within_days": levels, **areas})


def targets_of(model: Model, name: str | None) -> list[int]:
    """The site of that name. Otherwise all the springs, or with none, the outlets."""
    sites = model.reported_sites()
    springs = [at for at in sites if at < len(model.layers["springs"])]
    return [model.site_named(name)] if name else springs or list(sites)


def time_map(
    graph: ModelGraph,
    sites: list[int],
    leading_share: float,
    overland_m_s: float,
    feedback: Feedback,
) -> TimeMap:
    """Each cell has the quicker of its two ways in: over the surface, or into the rock."""
    land = Land(graph)
    west, south, east, north = land.pieces.total_bounds
    size = math.sqrt((east - west) * (north - south) / _MAP_CELLS)
    transform = from_origin(west, north, size, size)
    shape = math.ceil((north - south) / size), math.ceil((east - west) / size)
    shapes = ((one, at) for at, one in enumerate(land.pieces.geometry) if one)
    pieces = rasterize(shapes, shape, -1, transform=transform, dtype="int32").ravel()
    states = [travel_times(graph, sites, one, leading_share) for one in FLOW_STATES.values()]
    days = np.full((len(states), len(pieces)), np.inf)
    for piece, cells in pd.Series(pieces).groupby(pieces).indices.items():
        feedback.progress(max(piece, 0) / len(land.pieces))
        if piece >= 0:
            rows, columns = np.divmod(cells, shape[1])
            xy = np.column_stack(transform * (columns + 0.5, rows + 0.5))
            ways = land.over_the_surface(xy, piece), land.into_the_rock(xy, piece)
            for own, times in zip(days, states):
                own[cells] = (
                    np.minimum(*(times.from_entries(one, overland_m_s) for one in ways)) / DAY
                )
    days[days > _NEVER_DAYS] = np.nan
    return TimeMap(days.reshape(-1, *shape), transform, land.pieces.crs)
