"""A spill in a model: the run that carries it, where it enters, and what becomes of it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..constants import DAY
from ..feedback import Feedback
from ..messages import InputError
from ..model.assemble import assemble
from ..model.engine import run
from ..model.inputs import RunInputs
from ..model.log import LOGGED
from ..model.lumped import is_diagram
from ..model.prepare import prepare_parts
from ..model.review import Review, review
from ..model.simulation import warn_of
from ..model.tables import Model
from ..series import step_text, time_text
from ..vector.shapes import Layer, containing, in_crs, nearest, points_of
from .entries import Entries, Land, at_place, into_reach
from .graph import NOWHERE
from .model_graph import ModelGraph
from .particles import Fates, Swarm

_MOST_LOGGED_VALUES = 15_000_000  # for the spill, and as many again for the rest of the run
_FARTHEST_M = 500.0
_PARTICLES, _MOST_ARRIVALS = 100_000, 20_000_000


@dataclass(frozen=True)
class Release:
    point: Layer | None
    time: pd.Timestamp | None = None
    mass_kg: float = 1.0
    entry: str = "surface"
    days: float = 365.0
    dispersivity_m: float = 20.0
    half_life_days: float | None = None
    overland_m_s: float = 0.1


@dataclass(frozen=True)
class Spill:
    release: Release
    time: pd.Timestamp
    graph: ModelGraph  # from the step of the release on
    whole_run: ModelGraph
    start: float  # the release, in spans of `graph`
    end: float
    swarm: Swarm
    fates: Fates

    @property
    def span_s(self) -> float:
        return float(self.graph.span_s[0])

    def seconds(self, times: Any) -> Any:
        """Since the release."""
        return (np.asarray(times, float) - self.start) * self.span_s

    def surviving(self, seconds: Any) -> Any:
        return 0.5 ** (seconds / ((self.release.half_life_days or math.inf) * DAY))


def trace_spill(model: Model, release: Release, feedback: Feedback) -> Spill:
    reviewed = review(model)
    model = reviewed.model
    inputs = assemble(reviewed, feedback)
    point = _placed(model, release)
    step_s = inputs.weather.step_s
    steps = len(reviewed.times)
    time = _time_of(release, reviewed, feedback)
    offset = (time - reviewed.times[0]).total_seconds() / step_s
    first = int(offset)
    wanted = math.ceil(release.days * DAY / step_s)
    if first + wanted > steps:
        feedback.warn(
            "The run ends {days:.4g} days after the spill.", days=(steps - offset) * step_s / DAY
        )
    window, logged = _logged_steps(inputs, first, min(wanted + 1, steps - first))
    every = int(window[1] - window[0])
    if every > 1:
        feedback.info("The flows are taken as means over {step}.", step=step_text(every * step_s))
    output = run(inputs, progress=feedback.part(0, 0.6).progress, logged_steps=logged.tolist())
    warn_of(output, model, feedback)

    span_s = np.diff(logged) * step_s
    row = int(np.searchsorted(logged, first))
    graph = ModelGraph(
        model,
        inputs,
        output.log,
        slice(row, row + len(window)),
        span_s[row : row + len(window) - 1],
    )
    entry = _entry(graph, point, release.entry)
    start = (offset - first) / every
    sites = len(model.site_names())
    arriving = start + entry.distance_m[0] / release.overland_m_s / graph.span_s[0]
    end = min(start + release.days * DAY / graph.span_s[0], float(len(graph.span_s)))
    swarm = Swarm(graph, entry, (min(arriving, end), end), release.dispersivity_m, sites)
    fates = swarm.follow(min(_PARTICLES, _MOST_ARRIVALS // sites), feedback.part(0.6, 1))
    whole_run = ModelGraph(model, inputs, output.log, slice(None), span_s)
    return Spill(release, time, graph, whole_run, start, end, swarm, fates)


def _logged_steps(inputs: RunInputs, first: int, count: int) -> tuple[np.ndarray, np.ndarray]:
    """The spill's own readings, as close as memory allows; and those with sparser ones around."""
    steps = len(inputs.weather.dates)
    parts = prepare_parts(inputs)
    records = parts.by_name()
    width = max(sum(len(names) * len(records[part]) for part, names in LOGGED.items()), 1)
    every = math.ceil(count * width / _MOST_LOGGED_VALUES)
    elsewhere = max(
        math.ceil(steps * width / _MOST_LOGGED_VALUES), round(DAY / inputs.weather.step_s)
    )
    window = np.arange(first, first + count + 1, every)
    others = np.append(np.arange(0, steps, elsewhere), steps)
    return window, np.union1d(window, others[(others < window[0]) | (others > window[-1])])


def _time_of(release: Release, reviewed: Review, feedback: Feedback) -> pd.Timestamp:
    """By default after a warm-up, since the stores start nearly empty."""
    times = reviewed.times
    warm = times[min(times.searchsorted(times[0] + pd.Timedelta(days=365)), len(times) // 3)]
    if release.time is None:
        feedback.info("With no TIME, the spill is at {time}.", time=time_text(warm))
        return warm
    if not times[0] <= release.time < times[-1]:
        raise InputError(
            "TIME is outside the run, which is from {start} to {end}.",
            start=time_text(times[0]),
            end=time_text(times[-1]),
        )
    if release.time < min(warm, times[0] + pd.Timedelta(days=30)):
        feedback.warn("The spill is early in the run, when the stores are still filling.")
    return release.time


def _placed(model: Model, release: Release) -> Layer:
    """A lumped model is in no real place, so any point will do."""
    land = model.layers["subbasins"]
    point = None if release.point is None else in_crs(release.point, land.crs)
    is_inside = point is not None and containing(land, points_of(point))[0] >= 0
    if is_diagram(model) and not is_inside:
        return land.iloc[:1].set_geometry(land.iloc[:1].representative_point())
    if point is None:
        raise InputError("Give POINT: click the place of the spill on the map.")
    if release.entry in ("stream", "conduit"):
        layer = model.layers["reaches" if release.entry == "stream" else "nodes"]
        is_inside = len(layer) > 0 and nearest(layer, point.geometry.iloc[0])[1] <= _FARTHEST_M
    if not is_inside:
        raise InputError(
            "POINT lies outside the model's land, or for a stream or conduit, more than {most:g} m "
            "from a reach or node. Check its CRS, or move it.",
            most=_FARTHEST_M,
        )
    return point


def _entry(graph: ModelGraph, point: Layer, kind: str) -> Entries:
    layers = graph.model.layers
    xy = points_of(point)
    shape = point.geometry.iloc[0]
    if (kind == "stream" and layers["reaches"].empty) or (
        kind == "conduit" and layers["nodes"].empty and layers["reservoirs"].empty
    ):
        raise InputError("The model has no such part. Choose another ENTRY.")
    if kind == "conduit" and len(layers["reservoirs"]):
        return at_place(graph.numbers["conduit_store", nearest(layers["reservoirs"], shape)[0]])
    if kind == "stream":
        entry = into_reach(graph, xy, nearest(layers["reaches"], shape)[0])
        return Entries(entry.place, np.zeros(1), entry.rest)
    if kind == "conduit":
        return at_place(graph.numbers["conduits", nearest(layers["nodes"], shape)[0]])
    land = Land(graph)
    enter = land.into_the_rock if kind == "soil" else land.over_the_surface
    entry = enter(xy, nearest(land.pieces, shape)[0])
    if entry.place[0] == NOWHERE:
        raise InputError("No aquifer of the model lies under POINT, and no stream takes it there.")
    return entry
