"""Dye traces: which spring each sink drains to."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable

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
    require_of_each,
    sizes_in,
)
from ..vector.shapes import Layer, containing, nearest, new_layer, parts_of, points_of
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
    require_of_each(
        layer,
        [row is not None for row in found],
        "The field 'spring' of feature {features} of '{layer}' names no spring. Rename "
        "the field, leave it empty or use one of: {names}.",
        names=listed([ELSEWHERE, *spring_names]),
    )
    return np.array(found, int)


def rows_of_spring(springs: np.ndarray, wanted: str) -> np.ndarray:
    """Of names in lower case, those that a field `spring` means: "7" is also "spring 7"."""
    return np.flatnonzero((springs == wanted) | (springs == f"spring {wanted}"))


def joined_sinks(sinkholes: Layer, swallets: Layer) -> Layer:
    """Both as one layer, with the fields that matter. The sinkholes keep their ids."""
    ids = sinkhole_ids(sinkholes)
    layers = (sinkholes, swallets)

    def joined(read: Callable[[Layer], np.ndarray]) -> np.ndarray:
        return np.concatenate([read(layer) for layer in layers])

    both = new_layer(
        [*sinkholes.geometry, *swallets.geometry],
        sinkholes.crs,
        id=np.append(ids, ids.max(initial=0) + 1 + np.arange(len(swallets))),
        name=np.array(
            [*feature_names(sinkholes, "Sinkhole"), *feature_names(swallets, "Swallet")], object
        ),
        given_id=joined(lambda one: keywords_in(one, "given_id" if "given_id" in one else "id")),
        is_swallet=np.append(
            flags_in(sinkholes, "is_swallet", False), np.ones(len(swallets), bool)
        ),
        keep=joined(is_kept),
        breach=joined(lambda layer: flags_in(layer, "breach", False)),
        spring=joined(lambda layer: keywords_in(layer, "spring")),
        capacity_m3_s=joined(lambda layer: numbers_in(layer, "capacity_m3_s")),
    )
    both.attrs["name"] = name_of(sinkholes)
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
    is_swallet = both.pop("is_swallet").to_numpy(bool)
    diameters = sizes_in(swallets, "diameter_m")
    traced = both[is_swallet].assign(
        diameter_m=np.append(diameters, [np.nan] * (is_swallet.sum() - len(swallets)))
    )
    traced.index = pd.Index([*swallets.index, *traced.index[len(swallets) :]])
    traced.attrs["name"] = name_of(swallets)
    return both[~is_swallet], traced


def with_traces(
    sinks: Layer, traces: pd.DataFrame | None, springs: Layer, feedback: Feedback
) -> Layer:
    """`sinks`, from `joined_sinks`, with each traced one kept and given its spring and capacity.

    A trace is a line from a sink to a spring, or a row with the fields `sink` and `spring`. A line
    that starts at no sink adds a swallet there. Both layers are in one CRS in metres.
    """
    sinks = sinks.copy()
    if traces is not None and not traces.empty:
        names = feature_names(springs, "Spring")
        if "geometry" in traces and traces.geometry.notna().any():
            found = _from_lines(checked(traces, LINES, sinks.crs), sinks, springs, names, feedback)
        else:
            found = _from_rows(traces, sinks, names)
        sinks = _traced(
            sinks,
            list(found),
            dict(zip(traces.index, numbers_in(traces, "capacity_m3_s"))),
            feedback,
        )
    # The water of a point inside a kept hollow is that of the hollow.
    hollows = sinks[sinks["keep"] & (sinks.area > 0) & (sinks["spring"] == "")]
    points = sinks[(sinks["spring"] != "") & (sinks.area == 0)]
    fields = ["spring", "capacity_m3_s"]
    for row, hollow in zip(points.index[::-1], containing(hollows, points_of(points))[::-1]):
        if hollow >= 0:
            sinks.loc[hollows.index[hollow], fields] = sinks.loc[row, fields].tolist()
            sinks.loc[row, "keep"] = False
    return sinks


def _traced(
    sinks: Layer, traces: list[_Trace], capacity: dict[Any, float], feedback: Feedback
) -> Layer:
    first: dict[int, str] = {}
    for feature, row, spring in traces:
        if isinstance(row, Point):
            added = new_layer([row], sinks.crs, name=[f"Trace {feature}"])
            sinks, row = joined_sinks(sinks, added), len(sinks)
        where = {"sink": sinks["name"].iat[row], "spring": first.setdefault(row, spring)}
        if first[row] != spring:
            feedback.warn(
                "'{sink}' is traced to several springs, and drains to the first, '{spring}'.",
                **where,
            )
            continue
        feedback.info("'{sink}' drains to '{spring}'.", **where)
        sinks.loc[row, ["keep", "spring"]] = True, spring
        if not np.isnan(capacity[feature]):
            sinks.loc[row, "capacity_m3_s"] = capacity[feature]
    return sinks


def _from_rows(traces: pd.DataFrame, sinks: Layer, names: list[str]) -> Iterator[_Trace]:
    require_fields(traces, "sink", "spring")
    by_name, by_id = (sinks[field].map(id_key) for field in ("name", "given_id"))
    named = traces[field_named(traces, "sink")].items()
    for (feature, sink), spring in zip(named, spring_rows(traces, names)):
        key = id_key(sink)
        rows = np.flatnonzero(
            by_name.isin([key, f"sinkhole {key}", f"swallet {key}"]) | (by_id == key)
        )
        if not key or len(rows) != 1:
            raise InputError(
                "Feature {feature} of '{layer}' is a trace from '{sink}', and {count} sinks have "
                "that name or id. Use one of: {names}.",
                feature=feature,
                layer=name_of(traces),
                sink=as_text(sink),
                count=len(rows) * bool(key),
                names=listed(sinks["name"].iloc[rows] if key and len(rows) else sinks["name"]),
            )
        if spring != UNTRACED:
            yield feature, rows[0], ELSEWHERE if spring == LEAVES else names[spring]


def _from_lines(
    traces: Layer, sinks: Layer, springs: Layer, names: list[str], feedback: Feedback
) -> Iterator[_Trace]:
    def sink_at(point: Point) -> tuple[int, float]:
        """One that is not kept counts only if the line starts in it."""
        gaps = sinks.distance(point).to_numpy()
        gaps = np.append(np.where(sinks["keep"] | (gaps < 1), gaps, np.inf), np.inf)
        return int(gaps.argmin()), float(gaps.min())

    def misfit(start: Point, end: Point) -> float:
        return float(
            np.minimum([sink_at(start)[1], nearest(springs, end)[1]], _END_DISTANCE_M).sum()
        )

    for feature, shape in traces.geometry.items():
        ends = [Point(parts_of(shape)[end].coords[end][:2]) for end in (0, -1)]
        start, end = min(ends, ends[::-1], key=lambda way: misfit(*way))
        row, distance = sink_at(start)
        spring, gap = nearest(springs, end)
        where = {"feature": feature, "layer": name_of(traces), "distance": _END_DISTANCE_M}
        if gap > _END_DISTANCE_M:
            feedback.warn(
                "Feature {feature} of '{layer}' ends more than {distance:g} m from any spring, so "
                "its water is taken to leave the area.",
                **where,
            )
        if distance > _END_DISTANCE_M:
            feedback.warn(
                "Feature {feature} of '{layer}' starts more than {distance:g} m from any sink, so "
                "a sink is added there.",
                **where,
            )
        sink = start if distance > _END_DISTANCE_M else row
        yield feature, sink, ELSEWHERE if gap > _END_DISTANCE_M else names[spring]
