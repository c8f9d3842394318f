"""A spring's catchment on the surface, at low water and in flood (after Coward, 1975).

A sink sends what it can take to its traced spring, and the rest to where it would spill.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
import pandas as pd
from shapely.geometry import MultiPolygon

from ..constants import KM2
from ..feedback import Feedback
from ..messages import InputError, listed
from ..vector.checking import POINTS, POLYGONS, checked, checked_or_empty
from ..vector.fields import feature_names
from ..vector.shapes import Layer, new_layer, point_layer, points_of
from .conditioning import cut_open
from .dem import Dem
from .outlines import outlines_of
from .relief import ground_heights, require_on_dem
from .snapping import CHANNEL_AREA_M2, snap_outlets
from .surface import Routing, Surface, drain_surface
from .traces import LEAVES, UNTRACED, joined_sinks, spring_rows, with_traces
from .zone_graph import ZoneGraph, zones_over_ground
from .zones import cells_within, measure_zones

STATES = ("topographic", "low water", "high water")
_LEAST_TRACED_M2 = 5000.0

Outline = Callable[[np.ndarray], MultiPolygon]  # of the zones that are flagged


@dataclass(frozen=True)
class Catchments:
    areas: Layer  # a row for each spring in each of STATES
    springshed: Layer  # at low water, each spring without the land of those above it
    sinks: Layer  # as points
    springs: Layer  # in metres


def karst_catchments(
    dem: Dem,
    springs: Layer,
    sink_layers: tuple[Layer | None, Layer | None],
    traces: pd.DataFrame | None,
    runoffs_m_s: tuple[float, float],
    routing: Routing,
    feedback: Feedback,
) -> Catchments:
    """`sink_layers` are the sinkholes and the swallets; the runoffs are at low and high water."""
    if runoffs_m_s[0] > runoffs_m_s[1]:
        raise InputError("LOW_RUNOFF is more than HIGH_RUNOFF. Swap them.")
    springs = checked(springs, POINTS, dem.metric_crs)
    springs = springs.assign(name=feature_names(springs, "Spring"))
    given = (checked_or_empty(one, POINTS + POLYGONS, springs.crs) for one in sink_layers)
    sinks = with_traces(joined_sinks(*given), traces, springs, feedback).to_crs(dem.crs)
    _require_capacities(sinks)
    sinkholes = sinks[~sinks["is_swallet"]]
    surface = drain_surface(dem, springs, sinkholes, routing, feedback.part(0, 0.5))
    swallets = _on_streams(surface, sinks[sinks["is_swallet"] & sinks["keep"]], routing, feedback)
    lows = {number: int(cells[0]) for number, cells in surface.sinks.items()}
    with cut_open(dem, routing.cuts, sinkholes, feedback.part(0.5, 0.5).quietly()):
        on_streams = np.array([*surface.outlet_cells, *swallets.values()], int)
        ends = np.array(list(lows.values()), int)
        labels, over = zones_over_ground(surface.flow, on_streams, ends, feedback.part(0.5, 0.75))
    area_m2, is_cut = measure_zones(dem, labels, len(over), feedback.part(0.75, 0.8))
    draining = sinks.iloc[pd.Index(sinks["id"]).get_indexer([*swallets, *lows])]
    wanted = np.append([UNTRACED] * len(springs), spring_rows(draining, surface.outlet_names))
    graph = ZoneGraph(
        [*surface.outlet_names, *draining["name"]],
        area_m2,
        over,
        np.select([wanted == UNTRACED, wanted == LEAVES], [over, -1], wanted),
        np.append([np.inf] * len(springs), draining["capacity_m3_s"].fillna(np.inf)),
        len(springs),
    )
    _warn_of_dry_traces(graph, wanted != UNTRACED, feedback)

    shares = [replace(graph, under_ground=over).shares(0), *map(graph.shares, runoffs_m_s)]
    outline = _outliner(dem, labels, feedback.part(0.9, 0.9))
    is_untraced = (wanted == UNTRACED) & (np.arange(len(over)) >= len(springs))
    areas, outlines = _areas(graph, dict(zip(STATES, shares)), is_cut, is_untraced, outline)
    sinks["drainage_m2"] = sinks["id"].map(dict(zip(draining["id"], area_m2[len(springs) :])))
    return Catchments(
        new_layer(outlines, dem.crs, **areas),
        _springshed(graph, shares[1], outline, dem),
        _as_points(sinks, swallets | lows, dem),
        springs,
    )


def _require_capacities(sinks: Layer) -> None:
    wrong = sinks["capacity_m3_s"] < 0
    if wrong.any():
        raise InputError(
            "The capacity_m3_s of {names} is negative. Leave it empty for no limit.",
            names=listed(sinks["name"][wrong]),
        )


def _on_streams(
    surface: Surface, swallets: Layer, routing: Routing, feedback: Feedback
) -> dict[int, int]:
    """The cell of each swallet, by id. It moves to a channel as an outlet does."""
    flow, dem = surface.flow, surface.flow.dem
    require_on_dem(dem, swallets, np.isnan(ground_heights(dem, swallets)))
    reach_m = routing.outlet_snap_on(dem)
    names = list(swallets["name"])
    cells, _ = snap_outlets(flow, swallets, names, reach_m, CHANNEL_AREA_M2, feedback.quietly())
    return dict(zip(swallets["id"], cells))


def _warn_of_dry_traces(graph: ZoneGraph, is_traced: np.ndarray, feedback: Feedback) -> None:
    for zone in np.flatnonzero(is_traced & (graph.area_m2 < _LEAST_TRACED_M2)):
        feedback.warn(
            "The traced sink '{sink}' drains only {area:.0f} m2. If it takes a stream, give it as "
            "a swallet; if another sink shares its hollow, trace that too.",
            sink=graph.names[zone],
            area=graph.area_m2[zone],
        )


def _outliner(dem: Dem, labels: np.ndarray, feedback: Feedback) -> Outline:
    known: dict[bytes, MultiPolygon] = {}

    def outline(is_in: np.ndarray) -> MultiPolygon:
        if is_in.tobytes() not in known:
            grid = np.append(0, is_in).astype(np.int32)[labels].reshape(dem.grid.shape)
            (known[is_in.tobytes()],) = outlines_of(grid, dem.transform, 1, feedback)
        return known[is_in.tobytes()]

    return outline


def _areas(
    graph: ZoneGraph,
    shares: dict[str, np.ndarray],
    is_cut: np.ndarray,
    is_untraced: np.ndarray,
    outline: Outline,
) -> tuple[pd.DataFrame, list[MultiPolygon]]:
    km2, rows, outlines = graph.area_m2 / KM2, [], []
    for spring in range(graph.springs):
        on_surface = shares[STATES[0]][:, spring] > 0
        for state, share in shares.items():
            feeds = share[:, spring] > 0
            outlines.append(outline(feeds))
            rows.append(
                {
                    "spring": graph.names[spring],
                    "state": state,
                    "area_km2": km2[feeds].sum(),
                    "gained_km2": km2[feeds & ~on_surface].sum(),
                    "lost_km2": km2[~feeds & on_surface].sum(),
                    "effective_km2": km2 @ share[:, spring],
                    "untraced_km2": km2[feeds & is_untraced].sum(),
                    "is_cut": bool(is_cut[feeds].any()),
                }
            )
    return pd.DataFrame(rows), outlines


def _springshed(graph: ZoneGraph, shares: np.ndarray, outline: Outline, dem: Dem) -> Layer:
    """Of the springs that get the most of a zone's water, the one with the least land is first."""
    gets_most = shares >= shares.max(axis=1, keepdims=True) - 1e-9
    first = np.where(gets_most, graph.area_m2 @ shares, np.inf).argmin(axis=1)
    first[shares.max(axis=1) == 0] = -1
    rows = [row for row in range(graph.springs) if graph.area_m2[first == row].sum()]
    return new_layer(
        (outline(first == row) for row in rows),
        dem.crs,
        spring=np.array(graph.names, object)[rows],
        area_m2=[graph.area_m2[first == row].sum() for row in rows],
    )


def _as_points(sinks: Layer, cell_of: dict[int, int], dem: Dem) -> Layer:
    """Each where its water ends, or at its lowest cell, from which a breach would start."""
    xy = points_of(sinks)
    for row, (number, shape) in enumerate(zip(sinks["id"], sinks.geometry)):
        cells = np.array([cell_of[number]]) if number in cell_of else cells_within(dem, shape)
        if len(cells):
            xy[row] = dem.centres(cells[[dem.heights[cells].argmin()]])[0]
    return point_layer(xy, dem.crs, **sinks.drop(columns=["geometry", "given_id", "is_swallet"]))
