"""An observed record, and how to take the matching values from a run."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..analysis.scores import LEAST_COVERAGE
from ..messages import InputError, listed
from ..model.engine import RunOutput
from ..model.graphs import rows_of
from ..model.inputs import RunInputs
from ..model.tables import Model
from ..series import Series, regular_times
from ..site_names import site_key
from ..vector.fields import as_text


@dataclass(frozen=True)
class Target:
    """It is on the coarser of the record's step and the model's, and has no gaps."""

    name: str
    column: int  # of the flows, or for a level, the cell
    observed: pd.Series
    edges: np.ndarray  # where each value starts and ends, in the model's steps
    is_level: bool = False
    groups: np.ndarray | None = None  # if a value is the mean of several spans, that of each

    def part(self, rows: np.ndarray) -> Target:
        return replace(self, observed=self.observed[rows], edges=self.edges[:, rows])

    def with_its_gaps(self) -> Target:
        """To draw: at every step from its first value to its last, with NaN in the gaps."""
        first, width = self.edges[0, 0], self.edges[1, 0] - self.edges[0, 0]
        count = round((self.edges[0, -1] - first) / width) + 1
        start, end = self.observed.index[[0, -1]]
        times = regular_times(start, count, (end - start).total_seconds() / (count - 1))
        edges = first + width * (np.arange(count) + np.array([[0], [1]]))
        return replace(self, observed=self.observed.reindex(times), edges=edges)

    def means_of(self, values: np.ndarray) -> np.ndarray:
        """From a value for each of the model's steps."""
        return _means(values, self.edges)

    def monthly(self) -> Target:
        months = self.observed.index.to_period("M").to_timestamp()
        means = self.observed.groupby(months).mean()
        return replace(self, observed=means, groups=means.index.get_indexer(months))

    def simulated(self, inputs: RunInputs, output: RunOutput) -> np.ndarray:
        values = self._over_spans(inputs, output)
        groups = self.groups
        return values if groups is None else np.bincount(groups, values) / np.bincount(groups)

    def _over_spans(self, inputs: RunInputs, output: RunOutput) -> np.ndarray:
        if not self.is_level:
            return self.means_of(output.flows[:, self.column])
        node = inputs.layout.aquifer.cell_node[self.column]
        heights = output.frames.fracture_height[:, self.column].astype(float)
        base = inputs.parameters["nodes"]["elevation_m"][node]
        return base + _means(heights, self.edges / output.frame_steps)


def targets_of(model: Model, times: pd.DatetimeIndex, levels: Series | None) -> list[Target]:
    """Those that have values within these times."""
    flows = model.series.get("observed")
    sites = model.site_names()
    targets = [
        _target(flows, site, sites.index(site), times)
        for site in sites
        if flows and site in flows.values
    ]
    if levels:
        cells = _cells_of(model, levels).items()
        targets += (replace(_target(levels, *cell, times), is_level=True) for cell in cells)
    return [one for one in targets if len(one.observed)]


def _cells_of(model: Model, levels: Series) -> dict[str, int]:
    wells, cells = model.layers["wells"], model.layers["cells"]
    known = {as_text(one): row for row, one in enumerate(cells["id"])}
    known |= zip((site_key(as_text(one)) for one in wells["name"]), rows_of(wells, "cell", cells))
    found = {name: known[site_key(name)] for name in levels.values if site_key(name) in known}
    if len(found) < levels.values.shape[1]:
        raise InputError(
            "The column {columns} of '{source}' is not the name of a well or the id of a cell. "
            "Rename it.",
            columns=listed(levels.values.columns.drop(list(found))),
            source=levels.source,
        )
    return found


def _target(series: Series, name: str, column: int, times: pd.DatetimeIndex) -> Target:
    step_s = (times[1] - times[0]).total_seconds()
    own = series.with_values(series.values[[name]])
    if own.step_s <= step_s:
        own = own.resampled(times, step_s, LEAST_COVERAGE)
    observed = own.values[name].dropna()
    starts = (observed.index - times[0]).total_seconds().to_numpy() / step_s
    edges = np.array([starts, starts + own.step_s / step_s])
    return Target(name, column, observed, edges).part((edges[0] >= 0) & (edges[1] <= len(times)))


def _means(values: np.ndarray, edges: np.ndarray) -> np.ndarray:
    rows = edges[0].astype(int)
    if (edges[1] <= rows + 1).all():
        return values[rows]
    running = np.concatenate([[0.0], np.cumsum(values)])
    before, after = np.interp(edges, np.arange(len(running)), running)
    return (after - before) / (edges[1] - edges[0])
