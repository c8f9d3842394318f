"""A cell's fractures, matrix and perched aquifer, as a function of the pressure at its node.

The step is backward Euler with conductances held. With the matrix and the perched aquifer
eliminated, the fractures' height h at a pressure head p obeys

    holding h + sum(conductance max(h - height, 0)) = supply + coupling p,    h <= full height

where the sum is over the stream banks and the aquitard. No level can fall below the node.
"""

from __future__ import annotations

import numpy as np

from ..channel.reach import HILLSIDE, OVERFLOW, deliver, wetted_perimeter
from ..compiled import Record, kernel
from .laws import block_height

# The exchange goes with the matrix's saturated height, so a matrix that a well has emptied could
# never refill. It is therefore wetted over at least this share of the fractures' height.
_LEAST_WETTED_SHARE = 0.1


@kernel
def hold_conductances(cell: Record, banks: np.ndarray, reaches: np.ndarray, per_s: float) -> None:
    """Set up this step's equation. `per_s` is one over the step."""
    rock_storage, per_rock_area = cell.rock_area * per_s, 1 / cell.rock_area
    to_conduit = cell.fracture_conveyance / (cell.fracture_path + cell.fracture_height)

    cell.perched_height = cell.perched * per_rock_area
    above_aquitard = max(cell.fracture_height - cell.aquitard, 0.0)
    wetted = block_height(cell.exchange, rock_storage, cell.perched * per_s, above_aquitard)
    perched = cell.exchange * wetted if cell.aquitard > 0 else 0.0
    cell.perched_conductance = perched * rock_storage / (perched + rock_storage)

    direct = cell.matrix_conductance
    wetted = block_height(cell.exchange, rock_storage, cell.matrix * per_s, cell.fracture_height)
    cell.block_conductance = cell.exchange * max(wetted, _LEAST_WETTED_SHARE * cell.fracture_height)
    cell.per_matrix_total = 1 / (rock_storage + direct + cell.block_conductance)
    via_blocks = cell.block_conductance * cell.per_matrix_total

    cell.holding = cell.fracture_area * per_s + to_conduit + via_blocks * (rock_storage + direct)
    cell.supply = (cell.fractures + via_blocks * cell.matrix) * per_s
    cell.supply += cell.perched_conductance * cell.perched_height
    cell.coupling = to_conduit + via_blocks * direct
    cell.matrix_supply = direct * cell.per_matrix_total * cell.matrix * per_s
    cell.backing = to_conduit + direct * (1 - direct * cell.per_matrix_total)
    for index in range(cell.first_bank, cell.last_bank):
        _hold_bank(banks[index], reaches[banks[index].reach], cell.hillside_conductivity)


@kernel
def _hold_bank(bank: Record, reach: Record, conductivity: float) -> None:
    # The stream rises as the bank feeds it. Left out, wide fractures would flood it and stop
    # on alternate steps; so the reach is a second conductance, in series.
    conductance = conductivity * wetted_perimeter(reach, reach.depth) * bank.length
    bank.conductance = conductance * reach.stiffness / (conductance + reach.stiffness)
    depth_without_bank = max(reach.depth - bank.flow / reach.stiffness, 0.0)
    bank.height = max(bank.bed + depth_without_bank, 0.0)


@kernel
def inflow_to_node(cell: Record, banks: np.ndarray, head: float) -> tuple[float, float]:
    """The flow from a cell to its node, and how fast that falls as the head rises.

    A node above the water level drains freely and does not suck on the rock.
    """
    pressure = max(head - cell.base, 0.0)
    cell.fracture_height, response = _fracture_height(cell, banks, pressure)
    flow = cell.coupling * cell.fracture_height + cell.matrix_supply - cell.backing * pressure
    return flow, max(cell.backing - cell.coupling * response, 0.0) if head >= cell.base else 0.0


@kernel
def _fracture_height(cell: Record, banks: np.ndarray, pressure: float) -> tuple[float, float]:
    """The height and its derivative by pressure. Starts from full, and shuts off outlets."""
    height, open_before = cell.full_height, -1
    while True:
        supply, holding, now_open = cell.supply + cell.coupling * pressure, cell.holding, 0
        if height > cell.aquitard:
            supply += cell.perched_conductance * cell.aquitard
            holding += cell.perched_conductance
            now_open += 1
        highest = cell.aquitard if now_open else 0.0
        for index in range(cell.first_bank, cell.last_bank):
            bank = banks[index]
            if height > bank.height:
                supply += bank.conductance * bank.height
                holding += bank.conductance
                highest = max(highest, bank.height)
                now_open += 1
        if supply >= cell.full_height * holding and open_before < 0:
            return cell.full_height, 0.0
        per_holding = 1 / holding
        height = min(supply * per_holding, height)
        if height >= highest or now_open == open_before:
            return height, cell.coupling * per_holding
        open_before = now_open


@kernel
def settle_cell(
    cell: Record, banks: np.ndarray, reaches: np.ndarray, head: float, step_s: float
) -> None:
    """Move the water at the solved head. Each store's last flux is what its balance leaves."""
    pressure, height = max(head - cell.base, 0.0), cell.fracture_height
    matrix_height = cell.per_matrix_total * (
        cell.matrix / step_s + cell.matrix_conductance * pressure + cell.block_conductance * height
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


@kernel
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
