"""Positive traces as straight lines on the map."""

from __future__ import annotations

import numpy as np
import pandas as pd
from shapely.geometry import LineString

from ..messages import InputError, listed
from ..vector.checking import POINTS, POLYGONS, checked
from ..vector.fields import feature_names, id_key, name_of
from ..vector.projections import metric_crs
from ..vector.shapes import Layer, new_layer, points_of


def trace_lines(traces: pd.DataFrame | None, sinks: Layer | None, springs: Layer | None) -> Layer:
    """`traces` has the names of each line's ends in `sink` and `spring`."""
    if traces is None or sinks is None or springs is None:
        raise InputError(
            "To draw the traces, give both SINKS and SPRINGS, with DETECTORS, SPORES, or a CURVE "
            "with its SINK and SPRING."
        )
    crs = metric_crs(checked(sinks, POINTS + POLYGONS))
    starts = _places(traces["sink"], checked(sinks, POINTS + POLYGONS, crs), "Sinkhole")
    ends = _places(traces["spring"], checked(springs, POINTS, crs), "Spring")
    lines = [LineString(pair) for pair in zip(starts, ends)]
    fields = {name: column.to_numpy() for name, column in traces.items()}
    return new_layer(lines, crs, **fields, length_m=np.hypot(*(ends - starts).T))


def _places(wanted: pd.Series, layer: Layer, kind: str) -> np.ndarray:
    names = feature_names(layer, kind)
    rows = {id_key(name): row for row, name in enumerate(names)}
    found = [rows.get(id_key(one), rows.get(f"{kind.lower()} {id_key(one)}")) for one in wanted]
    if None in found:
        raise InputError(
            "'{layer}' has no feature named '{name}'. Rename the trace as one of: {names}.",
            layer=name_of(layer),
            name=wanted.iloc[found.index(None)],
            names=listed(names),
        )
    return points_of(layer)[np.array(found, int)]
