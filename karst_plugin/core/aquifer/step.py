"""One step of the whole aquifer."""

from __future__ import annotations

import numpy as np

from ..channel.reach import SPRINGS, deliver
from ..compiled import CACHED_RECORDS, Record, kernel
from .heads import solve_heads
from .lower_zone import hold_conductances, settle_cell
from .pathways import trace_cells, trace_conduits
from .state import Aquifer
from .swallets import expect_intake, settle_swallet
from .upper_zone import fill_cell


@kernel
def advance_aquifer(aquifer: Aquifer, reaches: np.ndarray, step_s: float, traces: bool) -> int:
    """Takes the cells' `recharge` and `sinking` and the swallets' offers. See `solve_heads`."""
    cells, nodes = aquifer.cells, aquifer.nodes
    for first in range(0, len(cells), CACHED_RECORDS):
        some = cells[first : first + CACHED_RECORDS]
        for index in range(len(some)):
            fill_cell(some[index], aquifer.vadose[first + index])
        hold_conductances(some, aquifer.banks, reaches, 1 / step_s)
    for swallet in aquifer.swallets:
        swallet.level = swallet.bed + reaches[swallet.reach].depth

    iterations = solve_heads(aquifer, step_s)

    for first in range(0, len(cells), CACHED_RECORDS):
        some = cells[first : first + CACHED_RECORDS]
        for cell in some:
            settle_cell(cell, aquifer.banks, reaches, nodes[cell.node].head, step_s)
        if traces:
            trace_cells(some, aquifer.mixtures)
        for cell in some:
            _feed_node(cell, nodes[cell.node])
    for swallet in aquifer.swallets:
        settle_swallet(swallet, nodes[swallet.node], reaches[swallet.reach], step_s)
        expect_intake(swallet, nodes[swallet.node])
    for spring in aquifer.springs:
        _settle_spring(spring, nodes[spring.node], reaches, step_s)
    for pipe in aquifer.pipes:
        start, end = (pipe.start, pipe.end) if pipe.flow > 0 else (pipe.end, pipe.start)
        pipe.passed += pipe.flow * step_s
        _pass_on(nodes[start], nodes[end], abs(pipe.flow) * step_s)
    for node in nodes:
        node.conduits_held += node.conduits * step_s
        node.least = min(node.least, node.conduits)
    if traces:
        trace_conduits(aquifer, step_s)
    return iterations


@kernel
def _feed_node(cell: Record, node: Record) -> None:
    inflow = cell.from_fractures + cell.matrix_direct
    node.conduits += inflow
    node.rock_to_conduits += max(inflow, 0.0)
    node.conduits_to_rock += max(-inflow, 0.0)
    cell.recharge = cell.sinking = 0.0


@kernel
def _settle_spring(spring: Record, node: Record, reaches: np.ndarray, step_s: float) -> None:
    discharged, backflow = max(spring.flow, 0.0) * step_s, max(-spring.flow, 0.0) * step_s
    node.conduits += backflow - discharged
    node.conduits_to_springs += discharged
    node.backflow_to_conduits += backflow
    spring.discharged += discharged
    spring.backflow += backflow
    if spring.reach >= 0:
        deliver(reaches[spring.reach], SPRINGS, discharged)


@kernel
def _pass_on(upper: Record, lower: Record, volume: float) -> None:
    upper.conduits -= volume
    upper.conduits_to_downstream += volume
    lower.conduits += volume
    lower.upstream_to_conduits += volume
