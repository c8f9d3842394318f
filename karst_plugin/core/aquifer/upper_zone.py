"""What happens in a cell before the conduits are solved: epikarst, vadose zone and wells."""

from __future__ import annotations

import numpy as np

from ..compiled import Record, inner_kernel, kernel
from .laws import vadose_drainage


@inner_kernel
def fill_cell(cell: Record, layers: np.ndarray) -> None:
    """Pass this step's recharge down to the fractures, the perched aquifer and the matrix."""
    cell.fractures_before = cell.fractures
    cell.perched_before, cell.matrix_before = cell.perched, cell.matrix
    cell.seepage = _drain_vadose(cell, layers, _drain_epikarst(cell))
    if cell.aquitard > 0:
        cell.perched = _with_seepage(cell, cell.perched)
        cell.vadose_to_perched += cell.seepage
    else:
        cell.matrix = _with_seepage(cell, cell.matrix)
        cell.vadose_to_matrix += cell.seepage

    cell.from_perched = max(cell.perched - cell.perched_limit, 0.0)
    cell.from_matrix = max(cell.matrix - cell.rock_area * cell.full_height, 0.0)
    cell.perched -= cell.from_perched
    cell.matrix -= cell.from_matrix
    cell.fractures += cell.spill + cell.sinking + cell.from_perched + cell.from_matrix
    if cell.pumping > 0:
        _pump(cell)


@kernel
def _with_seepage(cell: Record, store: float) -> float:
    """A steady trickle into a vast store is rounded the same way each step, so carry the rest."""
    owed = cell.seepage + cell.rounded_off
    filled = max(store + owed, 0.0)
    cell.rounded_off = owed - (filled - store)
    return filled


@kernel
def _drain_epikarst(cell: Record) -> float:
    """Seep at no more than K, and spill all above the threshold. Returns the seepage."""
    water = cell.epikarst + cell.recharge
    seepage = min(water, cell.seepage_limit)
    cell.epikarst = min(water - seepage, cell.epikarst_limit)
    cell.spill = water - seepage - cell.epikarst
    cell.land_to_epikarst += cell.recharge
    cell.epikarst_to_vadose += seepage
    return seepage


@inner_kernel
def _drain_vadose(cell: Record, layers: np.ndarray, inflow: float) -> float:
    held, capacity, saturated = 0.0, cell.layer_capacity, cell.seepage_limit
    for layer in range(len(layers)):
        outflow = vadose_drainage(layers[layer], inflow, capacity, saturated)
        layers[layer] = layers[layer] + inflow - outflow
        held += layers[layer]
        inflow = outflow
    cell.vadose = held
    return inflow


@kernel
def _pump(cell: Record) -> None:
    from_matrix = min(cell.pumping, cell.matrix)
    from_fractures = min(cell.pumping - from_matrix, cell.fractures)
    cell.matrix -= from_matrix
    cell.fractures -= from_fractures
    cell.matrix_to_wells += from_matrix
    cell.fractures_to_wells += from_fractures
    cell.pumping_shortfall += cell.pumping - from_matrix - from_fractures
