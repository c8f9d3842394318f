"""Splitting the flow at every node by pathway and by source. Nothing here moves any water."""

from __future__ import annotations

import numpy as np

from ..compiled import Record, kernel
from ..mixing import blend, pour, stir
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
_ONLY = np.eye(len(SPRING_SOURCES))  # the shares of water from a single source


def label_initial_water(cells: np.ndarray, nodes: np.ndarray) -> None:
    for sources in ("fracture_sources", "matrix_sources", "perched_sources"):
        cells[sources][:, _INITIAL] = 1.0
    nodes["sources"][:, _INITIAL] = 1.0
    cells["pathways"][:, _BY_STORAGE] = nodes["pathways"][:, _BY_STORAGE] = 1.0


@kernel
def trace_pathways(aquifer: Aquifer, step_s: float) -> None:
    nodes = aquifer.nodes
    for cell in aquifer.cells:
        _trace_cell(cell, nodes[cell.node])
    for swallet in aquifer.swallets:
        node, taken = nodes[swallet.node], max(swallet.flow, 0.0) * step_s
        node.arriving_pathways[_BY_SWALLETS] += taken
        node.arriving_sources[_SWALLETS] += taken
    for spring in aquifer.springs:
        node, backflow = nodes[spring.node], max(-spring.flow, 0.0) * step_s
        node.arriving_pathways[_BY_BACKFLOW] += backflow
        node.arriving_sources[_BACKFLOW] += backflow

    _sort_by_head(nodes, aquifer.by_head)
    for index in aquifer.by_head:
        node = nodes[index]
        stir(node.pathways, 0.0, node.arriving_pathways)
        stir(node.sources, node.full_volume, node.arriving_sources)
        for end in range(node.first_end, node.last_end):
            pipe = aquifer.pipes[aquifer.pipe_ends[end]]
            other, flow = (pipe.end, pipe.flow) if pipe.start == index else (pipe.start, -pipe.flow)
            if flow > 0:
                pour(nodes[other].arriving_pathways, flow * step_s, node.pathways)
                pour(nodes[other].arriving_sources, flow * step_s, node.sources)


@kernel
def _trace_cell(cell: Record, node: Record) -> None:
    arriving = cell.arriving_pathways
    arriving[_BY_EPIKARST], arriving[_BY_SINKHOLES] = cell.spill, cell.sinking
    arriving[_BY_PERCHED] = max(cell.from_perched, 0.0)
    arriving[_BY_BLOCKS] = max(cell.from_matrix, 0.0)
    arriving[_BY_STORAGE] = max(cell.fractures_before - cell.fractures, 0.0)
    stir(cell.pathways, 0.0, arriving)
    _mix_stores(cell, node)

    if cell.from_fractures > 0:
        pour(node.arriving_pathways, cell.from_fractures, cell.pathways)
        pour(node.arriving_sources, cell.from_fractures, cell.fracture_sources)
    if cell.matrix_direct > 0:
        node.arriving_pathways[_BY_MATRIX] += cell.matrix_direct
        pour(node.arriving_sources, cell.matrix_direct, cell.matrix_sources)


@kernel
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

    held = blend(fractures, cell.fractures_before, cell.spill, _ONLY[_EPIKARST])
    held = blend(fractures, held, cell.sinking, _ONLY[_SINKHOLES])
    held = blend(fractures, held, cell.from_perched, perched)
    held = blend(fractures, held, cell.from_matrix, matrix)
    blend(fractures, held, -cell.from_fractures, node.sources)


@kernel
def _sort_by_head(nodes: np.ndarray, order: np.ndarray) -> None:
    """Insertion sort, since the order hardly changes from one step to the next."""
    for place in range(1, len(order)):
        moving = order[place]
        while place > 0 and nodes[order[place - 1]].head < nodes[moving].head:
            order[place] = order[place - 1]
            place -= 1
        order[place] = moving
