"""Drainage as two flat arrays: each cell's downstream cell, and an order from the ridges down."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..compiled import kernel
from ..feedback import Feedback
from . import descent, spills
from .dem import Dem


@dataclass(frozen=True)
class Flow:
    """A cell where water ends, at the DEM's edge or in a kept sinkhole, points at itself."""

    dem: Dem
    downstream: np.ndarray
    order: np.ndarray
    upstream_area_m2: np.ndarray

    def catchments(self, seeds: Sequence[np.ndarray]) -> np.ndarray:
        """For each cell, the number (from 1) of the first seed that its water meets, or 0."""
        labels = np.zeros(len(self.downstream), np.int32)
        for number in range(len(seeds), 0, -1):  # of two seeds in one cell, the first wins
            labels[seeds[number - 1]] = number
        _inherit_from_downstream(self.downstream, self.order, labels)
        return labels


def route(dem: Dem, sinks: Sequence[np.ndarray], feedback: Feedback) -> Flow:
    """Drain the DEM so that water ends only at its edge or in a sink.

    Each sink is given as its cells, the lowest first. Every other depression spills.
    """
    downstream, scratch, _ = resolve(dem, sinks, feedback)
    return _ordered(dem, downstream, scratch, feedback)


def route_and_fill(dem: Dem, feedback: Feedback) -> tuple[Flow, np.ndarray]:
    """The drainage with no sinks, and the depth of water in each cell with every pit full."""
    downstream, basins, levels = resolve(dem, [], feedback)
    depth = levels[basins]
    depth -= dem.heights
    np.fmax(depth, 0, out=depth)
    return _ordered(dem, downstream, basins, feedback), depth


def resolve(
    dem: Dem, sinks: Sequence[np.ndarray], feedback: Feedback
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each cell's downstream cell and the number of its pit, and the level of each full pit."""
    heights, neighbours = dem.heights, dem.neighbours
    downstream, queue, basins = (np.empty(len(heights), np.int32) for _ in range(3))
    descent.point_downhill(heights, neighbours, dem.cell_width_m, dem.cell_height_m, downstream)
    for cells in reversed(sinks):
        downstream[cells] = cells[0]
    for cells in sinks:  # even where sinks overlap, each low point ends its water
        downstream[cells[0]] = cells[0]
    feedback.progress(0.15)
    descent.drain_flats(heights, neighbours, downstream, queue)
    feedback.progress(0.25)
    sizes = np.zeros(1 + descent.gather_pits(heights, neighbours, downstream, queue, basins), int)
    del queue
    spills.label_basins(downstream, basins, sizes)
    feedback.progress(0.4)
    passes = spills.lowest_passes(heights, neighbours, basins, sizes)
    feedback.progress(0.6)
    return downstream, basins, spills.open_pits(passes, len(sizes), downstream)


def _ordered(dem: Dem, downstream: np.ndarray, scratch: np.ndarray, feedback: Feedback) -> Flow:
    feedback.progress(0.7)
    order = np.empty_like(downstream)
    order = order[: _sort_upstream_first(downstream, scratch, order)]
    feedback.progress(0.85)
    area = scratch.view(np.float32)
    area.reshape(dem.rows, dem.columns)[:] = dem.cell_area_m2[:, None]
    _accumulate(downstream, order, area)
    feedback.progress(1.0)
    return Flow(dem, downstream, order, area)


@kernel
def _sort_upstream_first(downstream: np.ndarray, donors: np.ndarray, order: np.ndarray) -> int:
    for cell in range(len(downstream)):
        donors[cell] = 0
    for cell in range(len(downstream)):
        if downstream[cell] != descent.NO_LAND and downstream[cell] != cell:
            donors[downstream[cell]] += 1
    count = 0
    for start in range(len(downstream)):
        cell = start
        while downstream[cell] != descent.NO_LAND and donors[cell] == 0:
            order[count] = cell
            count += 1
            donors[cell] = -1
            cell = downstream[cell]
            donors[cell] -= 1
    return count


@kernel
def _accumulate(downstream: np.ndarray, order: np.ndarray, values: np.ndarray) -> None:
    for cell in order:
        if downstream[cell] != cell:
            values[downstream[cell]] += values[cell]


@kernel
def _inherit_from_downstream(downstream: np.ndarray, order: np.ndarray, labels: np.ndarray) -> None:
    for cell in order[::-1]:
        if labels[cell] == 0:
            labels[cell] = labels[downstream[cell]]
