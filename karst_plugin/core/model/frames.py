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


def empty_frames(parts: Parts, steps: int) -> tuple[Frames, int]:
    """A frame for each step, or for as few steps as memory allows."""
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
    frame_steps = math.ceil(steps * sum(map(math.prod, shapes.values())) / _MOST_FRAME_VALUES)
    count = math.ceil(steps / frame_steps) if frame_steps else 0
    arrays = {name: np.zeros((count, *shape), np.float32) for name, shape in shapes.items()}
    for array in arrays.values():
        array.fill(0)  # else each page is mapped twice: when it is read, and when it is written
    return Frames(**arrays), frame_steps


def take_means(frames: Frames, frame_steps: int, steps: int) -> None:
    if frame_steps > 1:
        for sums in frames:
            sums[:-1] /= frame_steps
            sums[-1] /= steps - frame_steps * (len(sums) - 1)


@inner_kernel
def add_to_frame(
    frames: Frames, frame: int, streams: Streams, aquifer: Aquifer, step_s: float
) -> None:
    reaches, cells, nodes = streams.reaches, aquifer.cells, aquifer.nodes
    for index in range(len(reaches)):
        frames.reach_flow[frame, index] += reaches[index].mean_flow
        frames.reach_depth[frame, index] += reaches[index].depth
    for index in range(len(aquifer.pipes)):
        frames.conduit_flow[frame, index] += aquifer.pipes[index].flow
    for index in range(len(aquifer.swallets)):
        frames.swallet_flow[frame, index] += aquifer.swallets[index].flow
    for index in range(len(nodes)):
        frames.node_head[frame, index] += nodes[index].head
    for index in range(len(cells)):
        frames.fracture_height[frame, index] += cells[index].fracture_height
        frames.hillside_flow[frame, index] += cells[index].hillside / step_s
    for index in range(len(aquifer.springs) if len(nodes) else 0):
        spring = aquifer.springs[index]
        discharge, node = max(spring.flow, 0.0), aquifer.mixtures[spring.node]
        pour(frames.spring_pathways[frame, index], discharge, node.pathways)
        pour(frames.spring_sources[frame, index], discharge, node.sources)
    for index in range(len(streams.outlet_reach)):
        reach = reaches[streams.outlet_reach[index]]
        pour(frames.outlet_pathways[frame, index], reach.mean_flow, reach.shares)


@inner_kernel
def add_reservoirs_to_frame(
    frames: Frames, frame: int, reservoirs: np.ndarray, step_s: float
) -> None:
    for index in range(len(reservoirs)):
        own, levels = reservoirs[index], frames.reservoir_level[frame, index]
        levels[0] += own.epikarst_store
        levels[1] += own.matrix_store
        levels[2] += own.conduit_store
        pour(frames.spring_pathways[frame, own.spring], own.area / step_s, own.discharged)
