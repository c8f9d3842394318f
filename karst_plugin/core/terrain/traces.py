"""Dye traces: which spring each sink drains to."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry import Point

from ..feedback import Feedback
from ..messages import InputError, listed
from ..vector.checking import LINES, POINTS, POLYGONS, checked, checked_or_empty
from ..vector.fields import (
    as_text,
    feature_names,
    field_named,
    flags_in,
    id_key,
    keywords_in,
    name_of,
    numbers_in,
    require_fields,
)
from ..vector.shapes import Layer, nearest, new_layer, parts_of
from .sinks import is_kept, sinkhole_ids

ELSEWHERE = "elsewhere"  # in place of a spring's name: the water leaves the area
UNTRACED, LEAVES = -1, -2
_END_DISTANCE_M = 200.0

_Trace = tuple[Any, Any, str]  # its feature; the sink's row, or a new sink's point; the spring


def spring_rows(layer: pd.DataFrame, spring_names: list[str]) -> np.ndarray:
    """The row of the spring that each feature's field `spring` names, or UNTRACED or LEAVES."""
    rows = {"": UNTRACED, ELSEWHERE: LEAVES}
    rows |= {name.lower(): row for row, name in enumerate(spring_names)}
    found = [rows.get(name, rows.get(f"spring {name}")) for name in keywords_in(layer, "spring")]
    if None in found:
        raise InputError(
            "The field 'spring' of feature {features} of '{layer}' names no spring. Rename "
            "the field, leave it empty or use one of: {names}.",
            features=listed(layer.index[[row is None for row in found]]),
            layer=name_of(layer),
            names=listed([ELSEWHERE, *spring_names]),
        )
    return np.array(found, int)


def joined_sinks(*layers: Layer) -> Layer:
    """Several layers as one, with the fields that matter. The first keeps its ids."""
    ids = sinkhole_ids(layers[0])
    count = sum(map(len, layers[1:]))

    def joined(read: Any) -> np.ndarray:
        return np.concatenate([np.asarray(read(layer)) for layer in layers])

    both = new_layer(
        [shape for layer in layers for shape in layer.geometry],
        layers[0].crs,
        id=np.append(ids, ids.max(initial=0) + 1 + np.arange(count)),
        name=joined(
            lambda one: np.array(
                feature_names(one, "Sinkhole" if one is layers[0] else "Swallet"), object
            )
        ),
        keep=joined(is_kept),
        breach=joined(lambda layer: flags_in(layer, "breach", False)),
        spring=joined(lambda layer: keywords_in(layer, "spring")),
        capacity_m3_s=joined(lambda layer: numbers_in(layer, "capacity_m3_s")),
    )
    both.attrs["name"] = name_of(layers[0])
    return both


def trace_layers(
    sinkholes: Layer | None,
    swallets: Layer | None,
    traces: pd.DataFrame | None,
    springs: Layer,
    crs: Any,
    feedback: Feedback,
) -> tuple[Layer, Layer]:
    """The sinkholes and the swallets, with the fields that `with_traces` sets."""
    sinkholes, swallets = (
        checked_or_empty(one, POINTS + POLYGONS, crs) for one in (sinkholes, swallets)
    )
    if traces is None:
        return sinkholes, swallets
    both = with_traces(
        joined_sinks(sinkholes, swallets), traces, checked(springs, POINTS, crs), feedback
    )
    own = both.index[len(sinkholes) :][: len(swallets)]
    traced = {field: both[field][own].to_numpy() for field in ("keep", "spring", "capacity_m3_s")}
    return both.drop(own), swallets.assign(**traced)


def with_traces(
    sinks: Layer, traces: pd.DataFrame | None, springs: Layer, feedback: Feedback
) -> Layer:
    """`sinks`, from `joined_sinks`, with each traced one kept and given its spring and capacity.

    A trace is a line from a sink to a spring, or a row with the fields `sink` and `spring`. A line
    that starts at no sink adds one there. Both layers are in one CRS in metres.
    """
    if traces is None or traces.empty:
        return sinks
    names = feature_names(springs, "Spring")
    if "geometry" in traces and traces.geometry.notna().any():
        found = _from_lines(checked(traces, LINES, sinks.crs), sinks, springs, names, feedback)
    else:
        found = _from_rows(traces, sinks, names)
    capacity = dict(zip(traces.index, numbers_in(traces, "capacity_m3_s")))
    first: dict[int, str] = {}
    sinks = sinks.copy()
    for feature, row, spring in list(found):
        if isinstance(row, Point):
            added = new_layer([row], sinks.crs, name=[f"Trace {feature}"])
            sinks, row = joined_sinks(sinks, added), len(sinks)
        if first.setdefault(row, spring) != spring:
            feedback.warn(
                "'{sink}' is traced to several springs, and drains to the first, '{spring}'.",
                sink=sinks["name"].iat[row],
                spring=first[row],
            )
            continue
        sinks.loc[row, ["keep", "spring"]] = True, spring
        if not np.isnan(capacity[feature]):
            sinks.loc[row, "capacity_m3_s"] = capacity[feature]
    return sinks


def _from_rows(traces: pd.DataFrame, sinks: Layer, names: list[str]) -> Iterator[_Trace]:
    require_fields(traces, "sink", "spring")
    rows = {id_key(one): row for field in ("id", "name") for row, one in enumerate(sinks[field])}
    for (feature, sink), spring in zip(
        traces[field_named(traces, "sink")].items(), spring_rows(traces, names)
    ):
        row = rows.get(id_key(sink), rows.get(f"swallet {id_key(sink)}"))
        if row is None:
            raise InputError(
                "Feature {feature} of '{layer}' is a trace from '{sink}', and no sink has that "
                "name or id. Use one of: {names}.",
                feature=feature,
                layer=name_of(traces),
                sink=as_text(sink),
                names=listed(sinks["name"]),
            )
        if spring != UNTRACED:
            yield feature, row, ELSEWHERE if spring == LEAVES else names[spring]


def _from_lines(
    traces: Layer, sinks: Layer, springs: Layer, names: list[str], feedback: Feedback
) -> Iterator[_Trace]:
    for feature, shape in traces.geometry.items():
        parts = parts_of(shape)
        ends = [Point(parts[end].coords[end][:2]) for end in (0, -1)]
        gaps = [nearest(springs, end)[1] for end in ends]
        start, end = ends[::-1] if gaps[0] < min(gaps[1], _END_DISTANCE_M) else ends
        spring, gap = nearest(springs, end)
        where = {"feature": feature, "layer": name_of(traces), "distance": _END_DISTANCE_M}
        if gap > _END_DISTANCE_M:
            feedback.warn(
                "Feature {feature} of '{layer}' ends more than {distance:g} m from any spring, so "
                "its water is taken to leave the area.",
                **where,
            )
        row, distance = (0, np.inf) if sinks.empty else nearest(sinks, start)
        if distance > _END_DISTANCE_M:
            feedback.warn(
                "Feature {feature} of '{layer}' starts more than {distance:g} m from any sink, so "
                "a sink is added there.",
                **where,
            )
        sink = start if distance > _END_DISTANCE_M else row
        yield feature, sink, ELSEWHERE if gap > _END_DISTANCE_M else names[spring]
