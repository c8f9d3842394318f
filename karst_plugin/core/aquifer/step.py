"""One step of the whole aquifer."""

from __future__ import annotations

import numpy as np

from ..channel.reach import SPRINGS, deliver
from ..compiled import Record, inner_kernel, kernel
from .heads import solve_heads
from .lower_zone import hold_conductances, settle_cell
from .pathways import trace_pathways
from .state import Aquifer
from .swallets import expect_intake, settle_swallet
from .upper_zone import fill_cell


@inner_kernel
def advance_aquifer(aquifer: Aquifer, reaches: np.ndarray, step_s: float, traces: bool) -> int:
    """Takes the cells' `recharge` and `sinking` and the swallets' offers. See `solve_heads`."""
    cells, nodes = aquifer.cells, aquifer.nodes
    for index in range(len(cells)):
        fill_cell(cells[index], aquifer.vadose[index])
    hold_conductances(cells, aquifer.banks, reaches, 1 / step_s)
    for swallet in aquifer.swallets:
        swallet.level = swallet.bed + reaches[swallet.reach].depth

    iterations = solve_heads(aquifer, step_s)

    for cell in cells:
        node = nodes[cell.node]
        settle_cell(cell, aquifer.banks, reaches, node.head, step_s)
        inflow = cell.from_fractures + cell.matrix_direct
        node.conduits += inflow
        node.rock_to_conduits += max(inflow, 0.0)
        node.conduits_to_rock += max(-inflow, 0.0)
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

    if traces:
        trace_pathways(aquifer, step_s)
    for cell in cells:
        cell.recharge = cell.sinking = 0.0
    return iterations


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
