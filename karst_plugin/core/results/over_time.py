"""A run as temporal layers: a row for each feature and time, thinned so that it plays smoothly."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..constants import DAY, HOUR
from ..feedback import Feedback
from ..messages import InputError
from ..model.simulation import Simulation
from ..periods import Period
from ..series import step_text, time_text
from ..vector.shapes import Layer, new_layer, polygonal

GEOMETRIES = {
    "hydrographs": "Point",
    "swallets_over_time": "Point",
    "reaches_over_time": "LineString",
    "conduits_over_time": "LineString",
    "cells_over_time": "MultiPolygon",
}
MOST_ROWS = 2_000_000
_SMOOTH_ROWS = 40_000
_ROUND_STEPS_S = (HOUR, 3 * HOUR, 6 * HOUR, DAY, 7 * DAY)
_DETAIL = 0.01  # of a feature's size; every row repeats its shape


@dataclass(frozen=True)
class Thinning:
    """By default the whole run, at the finest round step that plays smoothly."""

    step_s: float | None = None
    periods: Sequence[Period] = ()


class _Bins:
    """Groups of the rows of an array that has one for every `row_s` of the run."""

    def __init__(
        self, simulation: Simulation, thinning: Thinning, row_s: float, features: int
    ) -> None:
        origin = simulation.times[0]
        rows = math.ceil(simulation.duration_s / row_s)
        seconds = [
            [(time - origin.to_pydatetime()).total_seconds() for time in period]
            for period in thinning.periods
        ]
        spans = np.ceil(np.array(seconds or [[0, np.inf]]) / row_s).clip(0, rows).astype(int)
        shown = int(np.diff(spans).sum())
        if not shown:
            raise InputError(
                "MAP_PERIOD lies outside the run, which is from {start} to {end}.",
                start=time_text(origin),
                end=time_text(simulation.times[-1]),
            )
        step_s = thinning.step_s or _round_step(shown * row_s * features / _SMOOTH_ROWS, row_s)
        size = max(round(step_s / row_s), 1)
        if shown / size * features > MOST_ROWS:
            raise InputError(
                "The map over time would have {rows:,.0f} rows, and the limit is {most:,}. Raise "
                "MAP_STEP or shorten MAP_PERIOD.",
                rows=shown / size * features,
                most=MOST_ROWS,
            )
        self.step_s = size * row_s
        self._edges = np.array(
            [(at, min(at + size, last)) for first, last in spans for at in range(first, last, size)]
        )
        # A row ends on its last second, or QGIS would show it in the next frame too.
        self._starts, self._ends = (
            origin + pd.to_timedelta(edge, unit="s") for edge in (self._edges * row_s - (0, 1)).T
        )

    def means(self, values: np.ndarray) -> np.ndarray:
        padded = np.concatenate([values, values[:1]])  # so that the last edge is a valid row
        sums = np.add.reduceat(padded, self._edges.ravel(), dtype=float)[::2]
        return sums / np.diff(self._edges)

    def layer(self, features: Layer, **fields: np.ndarray) -> Layer:
        """Each field is by [bin, feature], or the same at all times."""
        count, bins = len(features), len(self._edges)
        rows = features.iloc[np.tile(np.arange(count), bins)].reset_index(drop=True)
        values = {name: np.broadcast_to(one, (bins, count)).ravel() for name, one in fields.items()}
        return rows.assign(
            time=self._starts.repeat(count), end_time=self._ends.repeat(count), **values
        )


def temporal_layers(
    simulation: Simulation, thinning: Thinning, feedback: Feedback
) -> dict[str, Layer]:
    frames, layers = simulation.output.frames, simulation.model.layers
    flows = {
        "swallets": simulation.swallet_flows,
        "reaches": frames.reach_flow,
        "conduits": frames.conduit_flow,
    }
    features = sum(len(layers[name]) for name in (*flows, "cells"))
    bins = _Bins(simulation, thinning, simulation.frame_s, features)
    feedback.info("The map over time has means over {step}.", step=step_text(bins.step_s))
    made = {"hydrographs": _hydrographs(simulation, thinning)}
    for name, values in flows.items():
        means = bins.means(values)
        made[f"{name}_over_time"] = bins.layer(
            _outlines(layers[name]), flow_m3_s=means, scale_m3_s=np.abs(means).max(initial=0)
        )
    levels = bins.means(simulation.cell_levels)
    rise = (levels - levels.min(axis=0)) / np.maximum(np.ptp(levels, axis=0), 1e-6)
    cells = bins.layer(_outlines(layers["cells"]), level_m=levels, share_of_range=rise)
    return {**made, "cells_over_time": cells}


def _round_step(least_s: float, row_s: float) -> float:
    steps = (row_s, *_ROUND_STEPS_S, math.ceil(least_s / DAY) * DAY)
    return next(step for step in steps if step >= max(least_s, row_s))


def _outlines(layer: Layer) -> Layer:
    shapes = (
        one and one.simplify(_DETAIL * (one.area**0.5 or one.length)) for one in layer.geometry
    )
    shapes = (polygonal(one) if one and one.area else one for one in shapes)
    return new_layer(shapes, layer.crs, id=layer["id"].to_numpy(int))


def _hydrographs(simulation: Simulation, thinning: Thinning) -> Layer:
    flows, layers = simulation.hydrographs.values, simulation.model.layers
    sites = new_layer(
        [*layers["springs"].geometry, *layers["outlets"].geometry],
        layers["springs"].crs,
        name=simulation.model.site_names(),
        kind=["spring"] * len(layers["springs"]) + ["outlet"] * len(layers["outlets"]),
    )[simulation.model.is_reported()]
    bins = _Bins(simulation, thinning, simulation.step_s, len(sites))
    means = bins.means(flows.to_numpy())
    return bins.layer(sites, flow_m3_s=means, peak_flow_m3_s=means.max(axis=0))
