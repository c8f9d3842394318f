"""The compiled loop that takes the land's water through the streams and the aquifer."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..aquifer.reservoirs import advance_reservoir
from ..aquifer.state import Aquifer
from ..aquifer.step import advance_aquifer
from ..channel.hydrologic import Plans, route_by_plan
from ..channel.reach import SPRINGS, admit, deliver
from ..channel.routing import route_reach, try_depth
from ..compiled import inner_kernel, kernel, record_type
from ..mixing import pour
from .handover import Handovers, hand_over, swallow
from .log import Log, take_reading

SOLVER = record_type("", "iterations failed_steps")


class Streams(NamedTuple):
    reaches: np.ndarray
    plans: Plans
    before_aquifer: np.ndarray
    after_aquifer: np.ndarray
    outlet_reach: np.ndarray
    inflows: np.ndarray  # m3/s by [step, inflow]
    inflow_reach: np.ndarray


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


@kernel
def advance(
    first_step: int,
    step_s: float,
    dates: np.ndarray,
    land_fluxes: np.ndarray,
    handovers: Handovers,
    sinks: np.ndarray,
    streams: Streams,
    aquifer: Aquifer,
    reservoirs: np.ndarray,
    solver: np.ndarray,
    flows: np.ndarray,
    frames: Frames,
    frame_steps: int,
    log: Log,
) -> None:
    """`flows` gets the springs and then the outlets at every step. No frames are kept for 0."""
    reaches, springs = streams.reaches, aquifer.springs
    for step in range(first_step, first_step + len(land_fluxes)):
        fluxes = land_fluxes[step - first_step]
        hand_over(handovers, fluxes, aquifer.cells, reservoirs, sinks, reaches)
        for index in range(len(streams.inflow_reach)):
            admit(reaches[streams.inflow_reach[index]], streams.inflows[step, index] * step_s)
        swallow(sinks, aquifer.cells, reaches, step_s)
        _route(streams.before_aquifer, reaches, streams.plans, aquifer.swallets, step_s)
        if len(aquifer.nodes):
            # Only the frames hold the pathways, so a run without them saves that work.
            iterations = advance_aquifer(aquifer, reaches, step_s, frame_steps > 0)
            solver[0].iterations += max(iterations, 0)
            solver[0].failed_steps += iterations < 0
        elif len(reservoirs):
            _drain_reservoirs(reservoirs, springs, reaches, dates[step - first_step].month, step_s)
        _route(streams.after_aquifer, reaches, streams.plans, aquifer.swallets, step_s)

        for index in range(len(springs)):
            flows[step, index] = springs[index].flow
        for index in range(len(streams.outlet_reach)):
            flows[step, len(springs) + index] = reaches[streams.outlet_reach[index]].mean_flow
        if frame_steps:
            _add_to_frame(frames, step // frame_steps, streams, aquifer, step_s)
            _add_reservoirs(frames, step // frame_steps, reservoirs, step_s)
        if len(log.row_of) and log.row_of[step + 1] >= 0:
            take_reading(log, log.row_of[step + 1])


@kernel
def _route(
    order: np.ndarray, reaches: np.ndarray, plans: Plans, swallets: np.ndarray, step_s: float
) -> None:
    for index in order:
        if not reaches[index].slots:
            try_depth(reaches[index], swallets, step_s)
    for index in order:
        if reaches[index].slots:
            route_by_plan(reaches, index, plans, swallets, step_s)
        else:
            route_reach(reaches, index, swallets, step_s)


@kernel
def _drain_reservoirs(
    reservoirs: np.ndarray, springs: np.ndarray, reaches: np.ndarray, month: int, step_s: float
) -> None:
    for spring in springs:
        spring.flow = 0.0
    for reservoir in reservoirs:
        spring, volume = springs[reservoir.spring], advance_reservoir(reservoir, month, step_s)
        spring.flow += volume / step_s
        spring.discharged += volume
        if spring.reach >= 0:
            deliver(reaches[spring.reach], SPRINGS, volume)


@inner_kernel
def _add_to_frame(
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
def _add_reservoirs(frames: Frames, frame: int, reservoirs: np.ndarray, step_s: float) -> None:
    for index in range(len(reservoirs)):
        own, levels = reservoirs[index], frames.reservoir_level[frame, index]
        levels[0] += own.epikarst_store
        levels[1] += own.matrix_store
        levels[2] += own.conduit_store
        pour(frames.spring_pathways[frame, own.spring], own.area / step_s, own.discharged)
