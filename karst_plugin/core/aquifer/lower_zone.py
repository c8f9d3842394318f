"""A cell's fractures, matrix and perched aquifer, as a function of the pressure at its node.

The step is backward Euler with conductances held. With the matrix and the perched aquifer
eliminated, the fractures' height h at a pressure head p obeys

    holding h + sum(conductance max(h - height, 0)) = supply + coupling p,    h <= full height

where the sum is over the stream banks and the aquitard. No level can fall below the node.
"""

from __future__ import annotations

import numpy as np

from ..channel.reach import HILLSIDE, OVERFLOW, deliver, wetted_perimeter
from ..compiled import Record, inner_kernel, kernel
from .laws import block_height

# The exchange goes with the matrix's saturated height, so a matrix that a well has emptied could
# never refill. It is therefore wetted over at least this share of the fractures' height.
_LEAST_WETTED_SHARE = 0.1
_NO_OUTLET_M = 1e9


@kernel
def hold_conductances(
    cells: np.ndarray, banks: np.ndarray, reaches: np.ndarray, per_s: float
) -> None:
    """Set up this step's equations. `per_s` is one over the step.

    Each stage takes all cells in turn, so that the processor works on several at once.
    """
    for cell in cells:
        _hold_perched(cell, per_s)
    for cell in cells:
        _hold_blocks(cell, per_s)
    for bank in banks[cells[0].first_bank : cells[-1].last_bank]:
        _hold_bank(bank, reaches[bank.reach])
    for cell in cells:
        _eliminate_matrix(cell, per_s)
    for cell in cells:
        _fit_stretch(cell, banks, cell.fracture_height)


@inner_kernel
def _hold_perched(cell: Record, per_s: float) -> None:
    cell.perched_conductance, cell.perched_height = 0.0, cell.perched / cell.rock_area
    if cell.aquitard > 0:
        storage = cell.rock_area * per_s
        above = max(cell.fracture_height - cell.aquitard, 0.0)
        blocks = cell.exchange * block_height(cell.exchange, storage, cell.perched * per_s, above)
        cell.perched_conductance = blocks * storage / (blocks + storage)


@inner_kernel
def _hold_blocks(cell: Record, per_s: float) -> None:
    storage, height = cell.rock_area * per_s, cell.fracture_height
    wetted = block_height(cell.exchange, storage, cell.matrix * per_s, height)
    cell.block_conductance = cell.exchange * max(wetted, _LEAST_WETTED_SHARE * height)


@inner_kernel
def _hold_bank(bank: Record, reach: Record) -> None:
    # The stream rises as the bank feeds it. Left out, wide fractures would flood it and stop
    # on alternate steps; so the reach is a second conductance, in series.
    conductance = bank.leakance * wetted_perimeter(reach, reach.depth)
    bank.conductance = conductance / (1 + conductance * reach.rise_per_flow)
    depth_without_bank = max(reach.depth - bank.flow * reach.rise_per_flow, 0.0)
    bank.height = max(bank.bed + depth_without_bank, 0.0)


@inner_kernel
def _eliminate_matrix(cell: Record, per_s: float) -> None:
    storage, direct = cell.rock_area * per_s, cell.matrix_conductance
    to_conduit = cell.fracture_conveyance / (cell.fracture_path + cell.fracture_height)
    cell.per_matrix_total = 1 / (storage + direct + cell.block_conductance)
    via_blocks = cell.block_conductance * cell.per_matrix_total
    cell.holding = cell.fracture_area * per_s + to_conduit + via_blocks * (storage + direct)
    cell.supply = (cell.fractures + via_blocks * cell.matrix) * per_s
    cell.supply += cell.perched_conductance * cell.perched_height
    cell.coupling = to_conduit + via_blocks * direct
    cell.matrix_supply = direct * cell.per_matrix_total * cell.matrix * per_s
    cell.backing = to_conduit + direct * (1 - direct * cell.per_matrix_total)


@inner_kernel
def _fit_stretch(cell: Record, banks: np.ndarray, height: float) -> None:
    """Between two outlets the equation is linear: h = free height + response p."""
    supply, holding, bottom, top = cell.supply, cell.holding, -_NO_OUTLET_M, _NO_OUTLET_M
    if height > cell.aquitard:
        supply += cell.perched_conductance * cell.aquitard
        holding += cell.perched_conductance
        bottom = cell.aquitard
    else:
        top = cell.aquitard
    for index in range(cell.first_bank, cell.last_bank):
        bank = banks[index]
        if height > bank.height:
            supply += bank.conductance * bank.height
            holding += bank.conductance
            bottom = max(bottom, bank.height)
        else:
            top = min(top, bank.height)
    per_holding = 1 / holding
    cell.free_height, cell.response = supply * per_holding, cell.coupling * per_holding
    cell.stretch_bottom, cell.stretch_top = bottom, top


@inner_kernel
def inflow_to_node(cell: Record, banks: np.ndarray, head: float) -> tuple[float, float]:
    """The flow from a cell to its node, and how fast that falls as the head rises.

    A node above the water level drains freely and does not suck on the rock.
    """
    pressure = max(head - cell.base, 0.0)
    height = _height_on_stretch(cell, pressure)
    if not cell.stretch_bottom <= height <= cell.stretch_top:
        height = _height_on_another_stretch(cell, banks, pressure)
    cell.fracture_height, response = height, cell.response if height < cell.full_height else 0.0
    flow = cell.coupling * height + cell.matrix_supply - cell.backing * pressure
    return flow, max(cell.backing - cell.coupling * response, 0.0) if head >= cell.base else 0.0


@inner_kernel
def _height_on_stretch(cell: Record, pressure: float) -> float:
    return min(cell.free_height + cell.response * pressure, cell.full_height)


@kernel
def _height_on_another_stretch(cell: Record, banks: np.ndarray, pressure: float) -> float:
    """The equation is convex, so any stretch gives a height that is too great. Go down from it."""
    height = _height_on_stretch(cell, pressure)
    while True:
        _fit_stretch(cell, banks, height)
        height = min(_height_on_stretch(cell, pressure), height)
        if not height < cell.stretch_bottom:
            return height


@inner_kernel
def settle_cell(
    cell: Record, banks: np.ndarray, reaches: np.ndarray, head: float, step_s: float
) -> None:
    """Move the water at the solved head. Each store's last flux is what its balance leaves."""
    pressure = max(head - cell.base, 0.0)
    height = cell.fracture_height
    matrix_height = cell.per_matrix_total * (
        cell.matrix * (1 / step_s)
        + cell.matrix_conductance * pressure
        + cell.block_conductance * height
    )
    cell.matrix_direct = cell.matrix_conductance * (matrix_height - pressure) * step_s
    from_matrix = cell.matrix - cell.rock_area * matrix_height - cell.matrix_direct
    perched_head = cell.perched_height - max(height - cell.aquitard, 0.0)
    from_perched = min(cell.perched_conductance * perched_head * step_s, cell.perched)

    cell.hillside = 0.0
    for index in range(cell.first_bank, cell.last_bank):
        bank = banks[index]
        bank.flow = bank.conductance * max(height - bank.height, 0.0)
        if bank.flow > 0:
            cell.hillside += bank.flow * step_s
            bank.passed += bank.flow * step_s
            deliver(reaches[bank.reach], HILLSIDE, bank.flow * step_s)

    leaving = cell.fractures + from_matrix + from_perched - cell.hillside
    leaving -= cell.fracture_area * height
    cell.overflow = 0.0
    if height >= cell.full_height:
        to_node = cell.coupling * height + cell.matrix_supply - cell.backing * pressure
        cell.overflow = max(leaving - (to_node * step_s - cell.matrix_direct), 0.0)
        if cell.overflow_reach >= 0:
            deliver(reaches[cell.overflow_reach], OVERFLOW, cell.overflow)
    cell.from_fractures = leaving - cell.overflow
    cell.from_matrix += from_matrix
    cell.from_perched += from_perched
    cell.fractures, cell.matrix = cell.fracture_area * height, cell.rock_area * matrix_height
    cell.perched -= from_perched
    _account(cell, step_s)


@inner_kernel
def _account(cell: Record, step_s: float) -> None:
    if cell.overflow > 0:
        # Full fractures turn away the water from above before they shed their own.
        turned_away = min(cell.overflow, cell.spill + cell.sinking)
        share = turned_away / (cell.spill + cell.sinking) if turned_away > 0 else 0.0
        cell.epikarst_to_overflow += share * cell.spill
        cell.sinkholes_to_overflow += share * cell.sinking
        cell.fractures_to_overflow += cell.overflow - turned_away
        cell.spill *= 1 - share
        cell.sinking *= 1 - share
    cell.epikarst_to_fractures += cell.spill
    cell.sinkholes_to_fractures += cell.sinking
    cell.perched_to_fractures += max(cell.from_perched, 0.0)
    cell.fractures_to_perched += max(-cell.from_perched, 0.0)
    cell.matrix_to_fractures += max(cell.from_matrix, 0.0)
    cell.fractures_to_matrix += max(-cell.from_matrix, 0.0)
    cell.matrix_to_conduits += max(cell.matrix_direct, 0.0)
    cell.conduits_to_matrix += max(-cell.matrix_direct, 0.0)
    cell.fractures_to_conduits += max(cell.from_fractures, 0.0)
    cell.conduits_to_fractures += max(-cell.from_fractures, 0.0)
    cell.fractures_to_hillside += cell.hillside
    cell.epikarst_held += cell.epikarst * step_s
    cell.vadose_held += cell.vadose * step_s
    cell.perched_held += cell.perched * step_s
    cell.fractures_held += cell.fractures * step_s
    cell.matrix_held += cell.matrix * step_s
    least = min(min(cell.epikarst, cell.vadose), min(cell.perched, cell.fractures), cell.matrix)
    cell.least = min(cell.least, least)
