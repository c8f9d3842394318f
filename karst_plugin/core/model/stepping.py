"""The compiled loop that takes the land's water through the streams and the aquifer."""

from __future__ import annotations

import numpy as np

from ..aquifer.reservoirs.step import advance_reservoir
from ..aquifer.state import Aquifer
from ..aquifer.step import advance_aquifer
from ..channel.hydrologic import Plans, route_by_plan
from ..channel.reach import SPRINGS, admit, deliver
from ..channel.routing import route_reach, try_depth
from ..compiled import kernel, record_type
from .frames import Recorder, add_aquifer, add_reservoirs, add_streams, close_frame
from .handover import Handovers, hand_over, swallow
from .log import Log, take_reading
from .prepare import Streams

SOLVER = record_type("", "iterations failed_steps")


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
    recorder: Recorder,
    log: Log,
) -> None:
    """`flows` gets the springs and then the outlets at every step."""
    reaches, springs, has_frames = streams.reaches, aquifer.springs, recorder.frame_steps > 0
    for step in range(first_step, first_step + len(land_fluxes)):
        fluxes = land_fluxes[step - first_step]
        hand_over(handovers, fluxes, aquifer.cells, reservoirs, sinks, reaches)
        for index in range(len(streams.inflow_reach)):
            admit(reaches[streams.inflow_reach[index]], streams.inflows[step, index] * step_s)
        swallow(sinks, aquifer.cells, reaches, step_s)
        _route(streams.before_aquifer, reaches, streams.plans, aquifer.swallets, step_s)
        if len(aquifer.nodes):
            # Only the frames hold the pathways, so a run without them saves that work.
            iterations = advance_aquifer(aquifer, reaches, step_s, has_frames)
            solver[0].iterations += max(iterations, 0)
            solver[0].failed_steps += iterations < 0
        elif len(reservoirs):
            _drain_reservoirs(reservoirs, springs, reaches, dates[step - first_step].month, step_s)
        _route(streams.after_aquifer, reaches, streams.plans, aquifer.swallets, step_s)

        for index in range(len(springs)):
            flows[step, index] = springs[index].flow
        for index in range(len(streams.outlet_reach)):
            flows[step, len(springs) + index] = reaches[streams.outlet_reach[index]].mean_flow
        if has_frames:
            add_streams(recorder.sums, streams)
            add_aquifer(recorder.sums, aquifer, 1 / step_s)
            add_reservoirs(recorder.sums, reservoirs, 1 / step_s)
            close_frame(recorder, step, len(flows))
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
        spring = springs[reservoir.spring]
        volume = advance_reservoir(reservoir, month, step_s)
        spring.flow += volume / step_s
        spring.discharged += volume
        if spring.reach >= 0:
            deliver(reaches[spring.reach], SPRINGS, volume)
