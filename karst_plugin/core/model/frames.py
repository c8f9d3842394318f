"""The frames of a run: every feature's flow or level over time, for the maps and the charts."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..aquifer.reservoirs.state import RESERVOIR_STORES
from ..aquifer.state import SPRING_PATHWAYS, SPRING_SOURCES, Aquifer
from ..channel.reach import STREAM_PATHWAYS
from ..compiled import inner_kernel
from ..mixing import pour
from .prepare import Parts, Streams

_MOST_FRAME_VALUES = 25_000_000


class Frames(NamedTuple):
    """The state of every feature, by [frame, feature]. A frame is the mean of a few steps."""

    reach_flow: np.ndarray
    reach_depth: np.ndarray
    conduit_flow: np.ndarray
    swallet_flow: np.ndarray
    node_head: np.ndarray
    fracture_height: np.ndarray
    hillside_flow: np.ndarray
    reservoir_level: np.ndarray  # m by [frame, reservoir, store]
    spring_pathways: np.ndarray  # m3/s by [frame, spring, pathway], and likewise below
    spring_sources: np.ndarray
    outlet_pathways: np.ndarray


class Recorder(NamedTuple):
    """A frame is added up in one small row, and is then written to the table in one piece."""

    sums: Frames  # views of `row`, by feature alone
    row: np.ndarray
    table: np.ndarray  # by [frame, value]
    frame_steps: int  # 0 if no frames are kept

    def frames(self) -> Frames:
        return _views(self.table, [sums.shape for sums in self.sums])


def new_recorder(parts: Parts, steps: int) -> Recorder:
    """With a frame for each step, or for as few steps as memory allows."""
    streams, aquifer = parts.streams, parts.aquifer
    springs = len(aquifer.springs)
    shapes = {
        "reach_flow": streams.reaches.shape,
        "reach_depth": streams.reaches.shape,
        "conduit_flow": aquifer.pipes.shape,
        "swallet_flow": aquifer.swallets.shape,
        "node_head": aquifer.nodes.shape,
        "fracture_height": aquifer.cells.shape,
        "hillside_flow": aquifer.cells.shape,
        "reservoir_level": (len(parts.reservoirs), len(RESERVOIR_STORES)),
        "spring_pathways": (springs, len(SPRING_PATHWAYS)),
        "spring_sources": (springs, len(SPRING_SOURCES)),
        "outlet_pathways": (len(streams.outlet_reach), len(STREAM_PATHWAYS)),
    }
    row = np.zeros(sum(map(math.prod, shapes.values())))
    frame_steps = math.ceil(steps * len(row) / _MOST_FRAME_VALUES)
    table = np.zeros((math.ceil(steps / frame_steps) if frame_steps else 0, len(row)), np.float32)
    return Recorder(_views(row, [shapes[name] for name in Frames._fields]), row, table, frame_steps)


def _views(values: np.ndarray, shapes: list[tuple[int, ...]]) -> Frames:
    pieces = np.split(values, np.cumsum([math.prod(shape) for shape in shapes])[:-1], axis=-1)
    return Frames(*(one.reshape(one.shape[:-1] + shape) for one, shape in zip(pieces, shapes)))


@inner_kernel
def close_frame(recorder: Recorder, step: int, steps: int) -> None:
    """If this step is the last of a frame, or of the run."""
    frame, earlier = divmod(step, recorder.frame_steps)
    if earlier + 1 == recorder.frame_steps or step + 1 == steps:
        row, means, share = recorder.row, recorder.table[frame], 1 / (earlier + 1)
        for index in range(len(row)):
            means[index] = row[index] * share
            row[index] = 0.0


@inner_kernel
def add_streams(sums: Frames, streams: Streams) -> None:
    reaches = streams.reaches
    for index in range(len(reaches)):
        sums.reach_flow[index] += reaches[index].mean_flow
        sums.reach_depth[index] += reaches[index].depth
    for index in range(len(streams.outlet_reach)):
        reach = reaches[streams.outlet_reach[index]]
        pour(sums.outlet_pathways[index], reach.mean_flow, reach.shares)


@inner_kernel
def add_aquifer(sums: Frames, aquifer: Aquifer, per_s: float) -> None:
    cells, nodes = aquifer.cells, aquifer.nodes
    for index in range(len(aquifer.pipes)):
        sums.conduit_flow[index] += aquifer.pipes[index].flow
    for index in range(len(aquifer.swallets)):
        sums.swallet_flow[index] += aquifer.swallets[index].flow
    for index in range(len(nodes)):
        sums.node_head[index] += nodes[index].head
    for index in range(len(cells)):
        sums.fracture_height[index] += cells[index].fracture_height
        sums.hillside_flow[index] += cells[index].hillside * per_s
    for index in range(len(aquifer.springs) if len(nodes) else 0):
        spring = aquifer.springs[index]
        discharge = max(spring.flow, 0.0)
        water = aquifer.mixtures[spring.node]
        pour(sums.spring_pathways[index], discharge, water.pathways)
        pour(sums.spring_sources[index], discharge, water.sources)


@inner_kernel
def add_reservoirs(sums: Frames, reservoirs: np.ndarray, per_s: float) -> None:
    for index in range(len(reservoirs)):
        own, levels = reservoirs[index], sums.reservoir_level[index]
        levels[0] += own.epikarst_store
        levels[1] += own.matrix_store
        levels[2] += own.conduit_store
        pour(sums.spring_pathways[own.spring], own.area * per_s, own.discharged)
