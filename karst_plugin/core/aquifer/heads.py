"""The implicit solve for the heads at the conduit nodes.

Every flow is monotone in head, so the nodes' excess outflows are the gradient of a convex
function. Newton's method with a line search on that function cannot cycle.
"""

from __future__ import annotations

import numpy as np

from ..compiled import inner_kernel, kernel
from .laws import pipe_flow
from .lower_zone import inflow_to_node
from .sparse import solve_changes
from .state import Aquifer
from .swallets import swallet_flow

SPRING_CONDUCTANCE = 1e4  # m2/s: 1 m3/s lifts the water 0.1 mm above the spring's level
_MOST_ITERATIONS = 200
_MOST_TRIALS = 80
# What is left over stays in the node's volume, and is made good in the next step.
_FLOW_TOLERANCE = 1e-4  # of the flow through the network
_VOLUME_TOLERANCE = 0.05  # of the node's volume
_SMALLEST_FLOW = 1e-9  # m3/s
_SMALLEST_CHANGE = 1e-11  # m


@inner_kernel
def solve_heads(aquifer: Aquifer, step_s: float) -> int:
    """Leaves every flow at its solved value. Returns the iterations used, or -1 on failure."""
    nodes, per_s = aquifer.nodes, 1 / step_s
    _evaluate(aquifer, per_s)
    least_misfit = np.inf
    for iteration in range(1, _MOST_ITERATIONS + 1):
        solve_changes(nodes, aquifer.pipes, aquifer.elimination)
        start_slope = misfit = largest_change = 0.0
        for node in nodes:
            start_slope += node.excess * node.change
            misfit += node.excess**2
            largest_change = max(largest_change, abs(node.change))
            node.start_head, node.head = node.head, node.head + node.change
        least_misfit = min(least_misfit, misfit)
        through_flow = _evaluate(aquifer, per_s)
        if _is_balanced(aquifer, through_flow, per_s) or largest_change < _SMALLEST_CHANGE:
            return iteration
        # Short of the line's minimum the function has fallen. Past it, a step is taken only
        # if it beats every earlier misfit well, which cannot happen in a cycle.
        if _slope(aquifer) > 0 and _misfit(aquifer) > least_misfit / 4:
            _search_line(aquifer, start_slope, per_s)
    return -1


@kernel
def _search_line(aquifer: Aquifer, start_slope: float, per_s: float) -> None:
    """From a full step that overshot, go back to just short of the line's minimum."""
    low, high, fraction = 0.0, 1.0, 1.0
    for trial in range(_MOST_TRIALS):
        slope = _slope(aquifer)
        if 0.3 * start_slope <= slope <= 0:
            return
        if slope > 0:
            high = fraction
        else:
            low = fraction
        fraction -= (slope - 0.02 * start_slope) / _curvature(aquifer)
        if not low < fraction < high or trial % 3 == 2:
            fraction = (low + high) / 2
        _move(aquifer, fraction, per_s)
    _move(aquifer, low, per_s)


@kernel
def _move(aquifer: Aquifer, fraction: float, per_s: float) -> None:
    for node in aquifer.nodes:
        node.head = node.start_head + fraction * node.change
    _evaluate(aquifer, per_s)


@inner_kernel
def _evaluate(aquifer: Aquifer, per_s: float) -> float:
    """Set each node's excess outflow and its derivatives. Returns the flow through the network."""
    nodes, exchanged = aquifer.nodes, 0.0
    for node in nodes:
        volume = node.full_volume + node.elasticity * (node.head - node.base)
        node.excess, node.grounding = (volume - node.conduits) * per_s, node.elasticity * per_s
    for cell in aquifer.cells:
        node = nodes[cell.node]
        inflow, conductance = inflow_to_node(cell, aquifer.banks, node.head)
        node.excess -= inflow
        node.grounding += conductance
        exchanged += abs(inflow)
    for swallet in aquifer.swallets:
        node = nodes[swallet.node]
        swallet.flow, conductance = swallet_flow(swallet, node)
        node.excess -= swallet.flow
        node.grounding += conductance
        exchanged += abs(swallet.flow)
    for spring in aquifer.springs:
        node, spring.flow = nodes[spring.node], 0.0
        if node.head >= spring.level or spring.is_submerged:
            spring.flow = SPRING_CONDUCTANCE * (node.head - spring.level)
            node.excess += spring.flow
            node.grounding += SPRING_CONDUCTANCE
            exchanged += abs(spring.flow)
    for pipe in aquifer.pipes:
        start, end = nodes[pipe.start], nodes[pipe.end]
        pipe.flow, pipe.conductance = pipe_flow(pipe.conveyance, start.head - end.head)
        start.excess += pipe.flow
        end.excess -= pipe.flow
    return exchanged / 2


@inner_kernel
def _is_balanced(aquifer: Aquifer, through_flow: float, per_s: float) -> bool:
    tolerance, balanced = _FLOW_TOLERANCE * through_flow + _SMALLEST_FLOW, True
    for node in aquifer.nodes:
        balanced &= abs(node.excess) <= min(tolerance, _VOLUME_TOLERANCE * node.full_volume * per_s)
    return balanced


@kernel
def _misfit(aquifer: Aquifer) -> float:
    total = 0.0
    for node in aquifer.nodes:
        total += node.excess**2
    return total


@kernel
def _slope(aquifer: Aquifer) -> float:
    """Of the convex function along the Newton direction."""
    total = 0.0
    for node in aquifer.nodes:
        total += node.excess * node.change
    return total


@kernel
def _curvature(aquifer: Aquifer) -> float:
    nodes, total = aquifer.nodes, 0.0
    for node in nodes:
        total += node.grounding * node.change**2
    for pipe in aquifer.pipes:
        total += pipe.conductance * (nodes[pipe.start].change - nodes[pipe.end].change) ** 2
    return total
