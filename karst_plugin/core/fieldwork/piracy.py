"""Which spring a sink's water should take, and how far its basin has developed (Coward, 1975)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry import LineString

from ..feedback import Feedback
from ..messages import InputError, Message
from ..vector.fields import flags_in, numbers_in
from ..vector.shapes import Layer, new_layer, points_of

_ALIGNED_DEG = 30.0
MOST_ROUTES = 50_000
STAGES = {
    "A": Message("no spring lies below it, or it takes no water"),
    "B": Message(
        "it drains under its own valley, or along the strike to a spring that is not steepest"
    ),
    "C": Message("it has left its valley, and floods may still take the old way"),
    "D": Message("it has left its valley, and takes all floods or has breached the shale"),
}


def turn_deg(valley: Any, route: Any) -> Any:
    """Clockwise is positive."""
    return 180 - (180 - (route - valley)) % 360


def off_strike_deg(route: Any, strike: float) -> Any:
    return np.abs(turn_deg(2 * strike, 2 * route)) / 2


@dataclass(frozen=True)
class Setting:
    """The layers are in metres, and each point has a `name` and an `elevation_m`."""

    sinks: Layer  # also with `traced`, the row of its spring or -1, and `valley_deg`
    springs: Layer
    strike: float | None = None
    shale: Any = None
    is_breached: bool = True
    outcrop: Layer | None = None  # points on the shale, with their elevations


def ranked_routes(setting: Setting, feedback: Feedback) -> Layer:
    """The steepest is first. Unbreached shale bars a route, but water may come out on its top."""
    if len(setting.sinks) * len(setting.springs) > MOST_ROUTES:
        raise InputError(
            "There would be more than {most:,} routes. Select fewer sinks.", most=MOST_ROUTES
        )
    outlets = pd.concat([setting.springs, setting.outcrop])[["name", "elevation_m", "geometry"]]
    ends = points_of(outlets)
    springs = len(setting.springs)
    tables = []
    for row, (sink, start) in enumerate(zip(setting.sinks.itertuples(), points_of(setting.sinks))):
        feedback.progress(row / len(setting.sinks))
        lengths = np.hypot(*(ends - start).T)
        drops = sink.elevation_m - outlets["elevation_m"].to_numpy()
        gradients = 1000 * drops / np.maximum(lengths, 1)
        on_shale = [springs + gradients[springs:].argmax()] if len(ends) > springs else []
        rows = np.array([*range(springs), *on_shale])
        lines = [LineString([start, ends[at]]) for at in rows]
        crosses = np.array([bool(setting.shale and setting.shale.intersects(one)) for one in lines])
        crosses &= rows < springs
        is_open = (drops[rows] > 0) & (setting.is_breached | ~crosses | (rows == sink.traced))
        open_gradients = pd.Series(np.where(is_open, gradients[rows], np.nan))
        ranks = open_gradients.rank(method="first", ascending=False)
        azimuths = np.degrees(np.arctan2(*(ends[rows] - start).T)) % 360
        table = {
            "sink": sink.name,
            "spring": outlets["name"].to_numpy()[rows],
            "rank": ranks.astype("Int64"),
            "is_traced": rows == sink.traced,
            "length_m": lengths[rows],
            "drop_m": drops[rows],
            "gradient_m_km": gradients[rows],
            "azimuth_deg": azimuths,
            "turn_deg": turn_deg(sink.valley_deg, azimuths),
            "off_strike_deg": math.nan
            if setting.strike is None
            else off_strike_deg(azimuths, setting.strike),
            "crosses_shale": crosses,
        }
        tables.append(new_layer(lines, setting.sinks.crs, **table))
    routes = pd.concat(tables, ignore_index=True)
    for one in routes[routes["is_traced"] & (routes["drop_m"] <= 0)].itertuples():
        feedback.warn(
            "'{spring}' is traced from '{sink}', but does not lie below it. Check both elevations.",
            spring=one.spring,
            sink=one.sink,
        )
    if uphill := int((routes["drop_m"] <= 0).sum()):
        feedback.warn(
            "{count} routes end at a spring above their sink, and get no rank.", count=uphill
        )
    return routes


def staged_sinks(setting: Setting, routes: Layer, feedback: Feedback) -> Layer:
    sinks, rows = setting.sinks, []
    overflows = flags_in(sinks, "overflows", True)
    capacity = numbers_in(sinks, "capacity_m3_s")
    for at, (name, own) in enumerate(routes.groupby("sink", sort=False)):
        ranked = own.dropna(subset=["rank"]).sort_values("rank")
        taken = pd.concat([own[own["is_traced"]], ranked]).iloc[:1]
        first, second = [*ranked["gradient_m_km"], math.nan, math.nan][:2]
        row = {"name": name, "stage": "A", "margin_percent": 100 * (1 - second / first)}
        if len(taken) and capacity[at] != 0:
            route = taken.iloc[0]
            is_steepest = len(ranked) > 0 and route["spring"] == ranked["spring"].iloc[0]
            row |= route[["spring", "is_traced", "gradient_m_km", "turn_deg"]].to_dict()
            row |= {"is_steepest": is_steepest, "stage": _stage(route, is_steepest, overflows[at])}
        rows.append({**row, "evidence": str(STAGES[str(row["stage"])])})
    fields = [
        "name",
        "stage",
        "spring",
        "is_traced",
        "is_steepest",
        "gradient_m_km",
        "margin_percent",
        "turn_deg",
        "evidence",
    ]
    table = pd.DataFrame(rows, columns=fields)
    flags = ["is_traced", "is_steepest"]
    table[flags] = table[flags].eq(True)  # NaN where a sink has no route
    size = numbers_in(sinks, "flow") if "flow" in sinks else numbers_in(sinks, "area")
    table["competence"] = size * numbers_in(sinks, "slope")
    if sinks["valley_deg"].isna().any():
        feedback.warn("Without a DEM or a valley_azimuth, stage B cannot be told by the valley.")
    if not table["is_traced"].all():
        feedback.warn(
            "{count} sinks have no trace, and are taken to use their steepest route.",
            count=int((~table["is_traced"]).sum()),
        )
    return new_layer(sinks.geometry, sinks.crs, **table)


def _stage(route: pd.Series, is_steepest: bool, overflows: bool) -> str:
    follows_strike = route["off_strike_deg"] <= _ALIGNED_DEG and not is_steepest
    if route["is_traced"] and route["crosses_shale"]:
        return "D"
    if abs(route["turn_deg"]) <= _ALIGNED_DEG or follows_strike:
        return "B"
    return "C" if overflows else "D"
