"""A spring's catchment on the surface, at low water and in flood (after Coward, 1975).

The land is cut into zones, one for each spring and each sink. A sink sends what it can take to its
traced spring, and the rest to the zone that it would spill into.
"""

from __future__ import annotations

from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

import numpy as np
import pandas as pd

from ..constants import KM2
from ..feedback import Feedback
from ..messages import InputError, listed
from ..vector.checking import POINTS, POLYGONS, checked, checked_or_empty
from ..vector.fields import feature_names, name_of, numbers_in
from ..vector.shapes import Layer, new_layer, outline_of, point_layer, points_of
from .conditioning import cut_open
from .dem import Dem
from .spills import find_spills
from .surface import Routing, Surface, drain_surface
from .traces import LEAVES, UNTRACED, joined_sinks, spring_rows, with_traces
from .zones import trace_zones

STATES = ("topographic", "low water", "high water")


@dataclass(frozen=True)
class Catchments:
    areas: Layer  # a row for each spring in each of STATES
    springshed: Layer  # at low water, each spring without the land of those above it
    sinks: Layer  # as points
    springs: Layer  # in metres


@dataclass(frozen=True)
class _Zones:
    """The springs come first. -1 is out of the area."""

    land: Layer
    over_ground: np.ndarray
    under_ground: np.ndarray  # the same as over ground for a spring, and for a sink with no trace
    capacity: np.ndarray
    springs: int

    def shares(self, runoff_m_s: float, names: list[str]) -> np.ndarray:
        """By [zone, spring]: how much of the zone's water passes the spring."""
        order, flow = self._upstream_first(names), np.append(self.land["area_m2"], 0) * runoff_m_s
        sunk = np.ones(len(order))
        for zone in order:
            if flow[zone] > self.capacity[zone] or self.capacity[zone] == 0:
                sunk[zone] = self.capacity[zone] / (flow[zone] or 1)
            flow[self.under_ground[zone]] += sunk[zone] * flow[zone]
            flow[self.over_ground[zone]] += (1 - sunk[zone]) * flow[zone]
        shares = np.eye(len(order) + 1, self.springs)
        for zone in order[::-1]:
            shares[zone] += sunk[zone] * shares[self.under_ground[zone]]
            shares[zone] += (1 - sunk[zone]) * shares[self.over_ground[zone]]
        return shares[:-1]

    def _upstream_first(self, names: list[str]) -> list[int]:
        below = {
            zone: {*ends} - {-1}
            for zone, ends in enumerate(zip(self.over_ground, self.under_ground))
        }
        try:
            return list(TopologicalSorter(below).static_order())[::-1]
        except CycleError as loop:
            raise InputError(
                "The water of {names} would run in a circle. Check the direction of their traces.",
                names=listed(dict.fromkeys(names[zone] for zone in loop.args[1])),
            ) from None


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
    springs = checked(springs, POINTS, dem.metric_crs)
    springs = springs.assign(name=feature_names(springs, "Spring"))
    sinks = joined_sinks(
        *(checked_or_empty(one, POINTS + POLYGONS, springs.crs) for one in sink_layers)
    )
    sinks = with_traces(sinks, traces, springs, feedback)
    _require_capacities(sinks)
    surface = drain_surface(dem, springs, sinks, routing, feedback.part(0, 0.6))
    draining = sinks.set_index("id", drop=False).loc[list(surface.sinks)].reset_index(drop=True)
    draining.attrs["name"] = name_of(sinks)
    with cut_open(dem, routing.cuts, sinks, feedback.part(0.6, 0.6).quietly()):
        zones = _zones(surface, draining, feedback.part(0.6, 0.9))

    names = [*surface.outlet_names, *draining["name"]]
    plugged = _Zones(
        zones.land, zones.over_ground, zones.over_ground, zones.capacity, zones.springs
    )
    shares = [plugged.shares(0, names), *(zones.shares(runoff, names) for runoff in runoffs_m_s)]
    areas = _areas(zones, dict(zip(STATES, shares)), names, feedback)
    sinks["drainage_m2"] = sinks["id"].map(
        dict(zip(draining["id"], zones.land["area_m2"][len(springs) :]))
    )
    xy, lows = points_of(sinks.to_crs(dem.crs)), [cells[0] for cells in surface.sinks.values()]
    xy[sinks["id"].isin(draining["id"])] = dem.centres(np.array(lows, int))
    points = point_layer(xy, dem.crs, **sinks.drop(columns="geometry"))
    return Catchments(areas, _springshed(zones, shares[1], names), points, springs)


def _require_capacities(sinks: Layer) -> None:
    wrong = numbers_in(sinks, "capacity_m3_s") < 0
    if wrong.any():
        raise InputError(
            "The capacity_m3_s of {names} is negative. Leave it empty for no limit.",
            names=listed(sinks["name"][wrong]),
        )


def _zones(surface: Surface, sinks: Layer, feedback: Feedback) -> _Zones:
    flow, dem, springs = surface.flow, surface.flow.dem, surface.outlet_cells
    seeds = [*springs[:, None], *(cells[:1] for cells in surface.sinks.values())]
    labels = flow.catchments(seeds, feedback.part(0, 0.2))
    traced = trace_zones(dem, labels, len(seeds), feedback.part(0.2, 0.7))
    of_sinks = np.maximum(labels - len(springs), 0, dtype=np.int32)
    spills = find_spills(dem, of_sinks, len(sinks) + 1, feedback.part(0.7, 1))
    over = labels[np.append(flow.downstream[springs], spills.beyond[1:])] - 1
    over[over == np.arange(len(over))] = -1
    for row, cell in enumerate(springs):  # of two in one cell, the first has the land
        if labels[cell] != row + 1:
            over[row], over[labels[cell] - 1] = over[labels[cell] - 1], row
    wanted = np.append(np.full(len(springs), UNTRACED), spring_rows(sinks, surface.outlet_names))
    under = np.select([wanted == UNTRACED, wanted == LEAVES], [over, -1], wanted)
    capacity = np.append(np.full(len(springs), np.nan), numbers_in(sinks, "capacity_m3_s"))
    is_untraced = (wanted == UNTRACED) & (np.arange(len(over)) >= len(springs))
    land = new_layer(
        traced.outlines, dem.crs, area_m2=traced.area_m2, is_cut=traced.is_cut, untraced=is_untraced
    )
    return _Zones(land, over, under, np.where(np.isnan(capacity), np.inf, capacity), len(springs))


def _areas(
    zones: _Zones, shares: dict[str, np.ndarray], names: list[str], feedback: Feedback
) -> Layer:
    km2, rows, outlines = zones.land["area_m2"].to_numpy() / KM2, [], []
    for spring in range(zones.springs):
        feedback.progress(0.9 + 0.1 * spring / zones.springs)
        on_surface = shares[STATES[0]][:, spring] > 0
        for state, share in shares.items():
            feeds = share[:, spring] > 0
            outlines.append(outline_of(zones.land[feeds]))
            rows.append(
                {
                    "spring": names[spring],
                    "state": state,
                    "area_km2": km2[feeds].sum(),
                    "gained_km2": km2[feeds & ~on_surface].sum(),
                    "lost_km2": km2[~feeds & on_surface].sum(),
                    "effective_km2": km2 @ share[:, spring],
                    "untraced_km2": km2[feeds & zones.land["untraced"]].sum(),
                    "is_cut": bool(zones.land["is_cut"][feeds].any()),
                }
            )
    return new_layer(outlines, zones.land.crs, **pd.DataFrame(rows))


def _springshed(zones: _Zones, shares: np.ndarray, names: list[str]) -> Layer:
    """Of the springs that get the most of a zone's water, the one with the least land is first."""
    land = zones.land["area_m2"].to_numpy() @ shares
    first = np.where(shares >= shares.max(axis=1, keepdims=True) - 1e-9, land, np.inf).argmin(
        axis=1
    )
    first[shares.max(axis=1) == 0] = -1
    rows = [row for row in range(zones.springs) if zones.land["area_m2"][first == row].sum()]
    return new_layer(
        (outline_of(zones.land[first == row]) for row in rows),
        zones.land.crs,
        spring=np.array(names, object)[rows],
        area_m2=[zones.land["area_m2"][first == row].sum() for row in rows],
    )
