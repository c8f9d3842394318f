"""Splitting the flow at every node by pathway and by source. Nothing here moves any water."""

from __future__ import annotations

import numpy as np

from ..compiled import Record, inner_kernel, kernel
from ..mixing import NO_SHARE, blend, pour, stir
from .state import SPRING_PATHWAYS, SPRING_SOURCES, Aquifer

(
    _BY_SWALLETS,
    _BY_MATRIX,
    _BY_EPIKARST,
    _BY_SINKHOLES,
    _BY_PERCHED,
    _BY_BLOCKS,
    _BY_STORAGE,
    _BY_BACKFLOW,
) = range(len(SPRING_PATHWAYS))
_SWALLETS, _SINKHOLES, _EPIKARST, _SEEPAGE, _BACKFLOW, _INITIAL = range(len(SPRING_SOURCES))
_A_TRICKLE_M3 = 1e-30
_ONLY = np.eye(len(SPRING_SOURCES))  # the shares of water from a single source


def label_initial_water(cells: np.ndarray, mixtures: np.ndarray) -> None:
    for sources in ("fracture_sources", "matrix_sources", "perched_sources"):
        cells[sources][:, _INITIAL] = 1.0
    mixtures["sources"][:, _INITIAL] = mixtures["pathways"][:, _BY_STORAGE] = 1.0


@inner_kernel
def trace_cells(cells: np.ndarray, mixtures: np.ndarray) -> None:
    """Mix each cell's stores, and hand what has left them to its node."""
    for cell in cells:
        _split_by_pathway(cell, mixtures[cell.node])
    for cell in cells:
        _mix_stores(cell, mixtures[cell.node])


@inner_kernel
def trace_conduits(aquifer: Aquifer, step_s: float) -> None:
    """Mix each node's water and pass it on, once all that flows to it has arrived.

    Water runs down the heads, so it makes no loop and every node gets its turn.
    """
    mixtures, awaited, ready = aquifer.mixtures, aquifer.awaited, aquifer.ready
    for swallet in aquifer.swallets:
        _add(mixtures[swallet.node], _BY_SWALLETS, _SWALLETS, max(swallet.flow, 0.0) * step_s)
    for spring in aquifer.springs:
        _add(mixtures[spring.node], _BY_BACKFLOW, _BACKFLOW, max(-spring.flow, 0.0) * step_s)
    listed = _list_headwaters(aquifer.pipes, awaited, ready)
    for turn in range(len(ready)):
        index = ready[turn]
        node = mixtures[index]
        stir(node.pathways, 0.0, node.arriving_pathways, node.arrived)
        stir(node.sources, node.volume, node.arriving_sources, node.arrived)
        node.arrived = 0.0
        for end in range(node.first_end, node.last_end):
            pipe = aquifer.pipes[aquifer.pipe_ends[end]]
            other, flow = (pipe.end, pipe.flow) if pipe.start == index else (pipe.start, -pipe.flow)
            if flow > 0:
                below, volume = mixtures[other], flow * step_s
                pour(below.arriving_pathways, volume, node.pathways)
                pour(below.arriving_sources, volume, node.sources)
                below.arrived += volume
                awaited[other] -= 1
                ready[listed] = other  # it counts only once nothing more is awaited
                listed += awaited[other] == 0


@inner_kernel
def _list_headwaters(pipes: np.ndarray, awaited: np.ndarray, ready: np.ndarray) -> int:
    """Count the pipes that flow to each node, and list the nodes with none. Says how many."""
    for pipe in pipes:
        awaited[pipe.end] += pipe.flow > 0
        awaited[pipe.start] += pipe.flow < 0
    count = 0
    for index in range(len(awaited)):
        ready[count] = index
        count += awaited[index] == 0
    return count


@kernel
def _add(node: Record, pathway: int, source: int, volume: float) -> None:
    node.arriving_pathways[pathway] += volume
    node.arriving_sources[source] += volume
    node.arrived += volume


@inner_kernel
def _split_by_pathway(cell: Record, node: Record) -> None:
    """What leaves the fractures is shared as what enters them, or comes out of their storage."""
    leaving, direct = max(cell.from_fractures, 0.0), max(cell.matrix_direct, 0.0)
    perched, blocks = max(cell.from_perched, 0.0), max(cell.from_matrix, 0.0)
    stored = max(cell.fractures_before - cell.fractures, _A_TRICKLE_M3)
    share = leaving / ((cell.spill + cell.sinking) + (perched + blocks) + stored)
    arriving = node.arriving_pathways
    arriving[_BY_MATRIX] += direct
    arriving[_BY_EPIKARST] += share * cell.spill
    arriving[_BY_SINKHOLES] += share * cell.sinking
    arriving[_BY_PERCHED] += share * perched
    arriving[_BY_BLOCKS] += share * blocks
    arriving[_BY_STORAGE] += share * stored
    node.arrived += leaving + direct


@inner_kernel
def _mix_stores(cell: Record, node: Record) -> None:
    """From the top down. Water that runs against that order has the last step's mixture."""
    perched, matrix, fractures = cell.perched_sources, cell.matrix_sources, cell.fracture_sources
    held = cell.matrix_before
    if cell.aquitard > 0:
        above = blend(perched, cell.perched_before, cell.seepage, _ONLY[_SEEPAGE])
        blend(perched, above, -cell.from_perched, fractures)
    else:
        held = blend(matrix, held, cell.seepage, _ONLY[_SEEPAGE])
    held = blend(matrix, held, -cell.from_matrix, fractures)
    blend(matrix, held, -cell.matrix_direct, node.sources)

    from_perched, from_matrix = max(cell.from_perched, 0.0), max(cell.from_matrix, 0.0)
    held = max(cell.fractures_before, _A_TRICKLE_M3)
    total = (held + cell.spill + cell.sinking) + (from_perched + from_matrix)
    per_total = 1 / total
    for kind in range(len(fractures)):
        mixed = held * fractures[kind] + from_perched * perched[kind] + from_matrix * matrix[kind]
        mixed += cell.spill * _ONLY[_EPIKARST, kind] + cell.sinking * _ONLY[_SINKHOLES, kind]
        fractures[kind] = mixed * per_total + NO_SHARE
    blend(fractures, total, -cell.from_fractures, node.sources)
    pour(node.arriving_sources, max(cell.from_fractures, 0.0), fractures)
    pour(node.arriving_sources, max(cell.matrix_direct, 0.0), matrix)
