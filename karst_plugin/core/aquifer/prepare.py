"""From the aquifer's parameters and links to the records of a run."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..compiled import records
from ..parameters import Values
from . import laws, state
from .pathways import label_initial_water
from .state import Aquifer, Elimination

_COMPRESSIBILITY = 4.5e-6  # of water, for each metre of head
_LEAST_NODE_VOLUME_M3 = 1.0
_INITIAL_VADOSE_WETNESS = 0.5


@dataclass(frozen=True)
class AquiferLayout:
    """What is joined to what, as row numbers; -1 is nothing. No parameter changes it."""

    cell_node: np.ndarray
    cell_overflow_reach: np.ndarray
    bank_cell: np.ndarray  # ascending
    bank_reach: np.ndarray
    pipe_start: np.ndarray
    pipe_end: np.ndarray
    pipe_upper: np.ndarray  # whichever end is further from a spring
    pipe_link: np.ndarray
    swallet_group: np.ndarray
    group_node: np.ndarray
    group_reach: np.ndarray  # ascending
    spring_node: np.ndarray
    spring_reach: np.ndarray
    well_cell: np.ndarray
    elimination: Elimination


def spans(owners: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Where the rows of each owner begin and end, given the rows' owners in ascending order."""
    edges = np.searchsorted(owners, np.arange(count + 1))
    return edges[:-1], edges[1:]


def datum_of(parameters: Mapping[str, Values]) -> float:
    """The lowest spring. Levels are counted from it, to keep their small differences exact."""
    return float(min(parameters["springs"]["elevation_m"], default=0.0))


def prepare_aquifer(
    layout: AquiferLayout, parameters: Mapping[str, Values], step_s: float
) -> Aquifer:
    datum = datum_of(parameters)
    bases = parameters["nodes"]["elevation_m"] - datum
    pipes, nodes = _network(layout, parameters["conduits"], bases)
    mixtures, pipe_ends = _mixtures(layout, nodes)
    cells = _cells(layout, parameters, bases[layout.cell_node], step_s)
    layers = parameters["settings"]["vadose_layers"]
    vadose = np.repeat(_INITIAL_VADOSE_WETNESS * cells["layer_capacity"][:, None], layers, axis=1)
    cells["vadose"] = vadose.sum(axis=1)
    label_initial_water(cells, mixtures)

    bank_beds = _bed_levels(parameters["reaches"], layout.bank_reach, parameters["banks"]) - datum
    _, conductivity, path = _fractures(parameters)
    banks = records(
        state.BANK,
        len(layout.bank_cell),
        leakance=parameters["banks"]["length_m"] * (conductivity / path)[layout.bank_cell],
        bed=bank_beds - cells["base"][layout.bank_cell],
        reach=layout.bank_reach,
    )
    springs = records(
        state.SPRING,
        len(layout.spring_node),
        level=parameters["springs"]["elevation_m"] - datum,
        is_submerged=parameters["springs"]["is_submerged"],
        node=layout.spring_node,
        reach=layout.spring_reach,
    )
    swallets = _swallets(layout, parameters, bases, datum)
    plan = layout.elimination._replace(links=layout.elimination.links.copy())  # a run writes them
    awaited, ready = np.zeros((2, len(nodes)), np.uint32)
    return Aquifer(
        cells, vadose, banks, nodes, mixtures, pipes, swallets, springs, plan, pipe_ends, awaited,
        ready,
    )  # fmt: skip


def _network(
    layout: AquiferLayout, conduits: Values, bases: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    diameter, length = conduits["diameter_m"], conduits["length_m"] * conduits["tortuosity"]
    pipes = records(
        state.PIPE,
        len(diameter),
        conveyance=laws.pipe_conveyance(diameter, conduits["friction_factor"] * length / diameter),
        start=layout.pipe_start,
        end=layout.pipe_end,
        link=layout.pipe_link,
    )
    ends = np.concatenate([layout.pipe_start, layout.pipe_end])
    halves = np.tile(laws.pipe_section(diameter) * length / 2, 2)
    volume = np.maximum(np.bincount(ends, halves, len(bases)), _LEAST_NODE_VOLUME_M3)
    nodes = records(
        state.NODE,
        len(bases),
        base=bases,
        full_volume=volume,
        elasticity=_COMPRESSIBILITY * volume,
        conduits=volume * (1 - _COMPRESSIBILITY * bases),
    )
    return pipes, nodes


def _mixtures(layout: AquiferLayout, nodes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The water at each node, and the pipes sorted by the nodes at their ends."""
    ends = np.concatenate([layout.pipe_start, layout.pipe_end])
    by_node = np.argsort(ends, kind="stable")
    first_end, last_end = spans(ends[by_node], len(nodes))
    mixtures = records(
        state.MIXTURE,
        len(nodes),
        volume=nodes["full_volume"],
        first_end=first_end,
        last_end=last_end,
    )
    return mixtures, np.tile(np.arange(len(layout.pipe_start), dtype=np.uint32), 2)[by_node]


def _conduit_walls(layout: AquiferLayout, conduits: Values, node_count: int) -> np.ndarray:
    """The wall through which each cell drains: that of the conduits that leave its node.

    A node that none leaves, such as a spring's, takes half of each conduit that arrives. One with
    no cell, such as a confluence, shares its walls among the nodes just above it.
    """
    walls = np.pi * conduits["diameter_m"] * conduits["length_m"] * conduits["tortuosity"]
    lower = layout.pipe_start + layout.pipe_end - layout.pipe_upper
    leaving = np.bincount(layout.pipe_upper, walls, node_count)
    at_nodes = np.where(leaving > 0, leaving, np.bincount(lower, walls / 2, node_count))
    cells_at_nodes = np.bincount(layout.cell_node, minlength=node_count)
    arriving = np.bincount(lower, minlength=node_count)
    spare = leaving * (cells_at_nodes == 0)
    for _ in range(node_count):
        if not spare.any():
            break
        passed = np.bincount(layout.pipe_upper, spare[lower] / arriving[lower], node_count)
        at_nodes, spare = at_nodes + passed, passed * (cells_at_nodes == 0)
    return at_nodes[layout.cell_node] / cells_at_nodes[layout.cell_node]


def _fractures(parameters: Mapping[str, Values]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each cell's density, conductivity, and length of the way to its node or to a stream."""
    values, weight = parameters["cells"], parameters["settings"]["curvature_weight"]
    density = laws.folded_density(values["fracture_density_per_m"], values["curvature"], weight)
    conductivity = laws.fracture_conductivity(density, values["fracture_aperture_m"])
    return density, conductivity, values["fracture_distance_factor"] * values["lateral_distance_m"]


def _cells(
    layout: AquiferLayout, parameters: Mapping[str, Values], bases: np.ndarray, step_s: float
) -> np.ndarray:
    values, settings = parameters["cells"], parameters["settings"]
    area, conductivity = values["area_m2"], values["matrix_conductivity_m_s"]
    full, aquitard = values["epikarst_base_height_m"], values["aquitard_height_m"]
    density, fracture_conductivity, fracture_path = _fractures(parameters)
    matrix_path = values["matrix_distance_factor"] * values["lateral_distance_m"]
    wall = _conduit_walls(layout, parameters["conduits"], len(parameters["nodes"]["elevation_m"]))
    rock_area = values["matrix_porosity"] * area
    fracture_area = density * values["fracture_aperture_m"] * area

    epikarst_limit = values["epikarst_threshold_m"] * values["epikarst_porosity"] * area
    drowned = np.clip(-bases, 0, full)
    vadose_depth = np.maximum(full - np.where(aquitard > 0, aquitard, drowned), 0.1)
    spill_height = values["perched_spill_height_m"]
    initial_height = drowned + values["initial_fill"] * (full - drowned)
    first_bank, last_bank = spans(layout.bank_cell, len(area))
    return records(
        state.CELL,
        len(area),
        base=bases,
        full_height=full,
        aquitard=aquitard,
        epikarst=epikarst_limit,
        epikarst_limit=epikarst_limit,
        seepage_limit=conductivity * area * step_s,
        layer_capacity=rock_area * vadose_depth / settings["vadose_layers"],
        perched_limit=rock_area * np.where(spill_height > 0, spill_height, vadose_depth),
        rock_area=rock_area,
        fracture_area=fracture_area,
        exchange=laws.block_exchange(density, conductivity, area),
        fracture_conveyance=fracture_conductivity * wall,
        fracture_path=fracture_path,
        matrix_conductance=conductivity * wall / matrix_path,
        pumping=np.bincount(layout.well_cell, parameters["wells"]["rate_m3_s"], len(area)) * step_s,
        fracture_height=initial_height,
        fractures=fracture_area * initial_height,
        matrix=rock_area * initial_height,
        node=layout.cell_node,
        overflow_reach=layout.cell_overflow_reach,
        first_bank=first_bank,
        last_bank=last_bank,
    )


def _bed_levels(reaches: Values, reach: np.ndarray, places: Values) -> np.ndarray:
    fall = reaches["bed_slope"][reach] * reaches["length_m"][reach]
    return reaches["bed_elevation_m"][reach] + (0.5 - places["position"]) * fall


def _swallets(
    layout: AquiferLayout, parameters: Mapping[str, Values], bases: np.ndarray, datum: float
) -> np.ndarray:
    """The swallets that share a reach and a node act as one."""
    values, group = parameters["swallets"], layout.swallet_group
    weight = values["diameter_m"] ** 2.5 + 1e-12  # a group of plugged swallets still has a mean

    def group_mean(of: np.ndarray) -> np.ndarray:
        return np.bincount(group, weight * of) / np.bincount(group, weight)

    diameter = laws.group_diameters(values["diameter_m"], group)
    bed = group_mean(_bed_levels(parameters["reaches"], layout.group_reach[group], values)) - datum
    straight = np.hypot(bed - bases[layout.group_node], group_mean(values["offset_m"]))
    length = group_mean(values["tortuosity"]) * straight
    loss = 1 + group_mean(values["friction_factor"]) * length / np.maximum(diameter, 1e-6)
    capacity = np.bincount(group, values["capacity_m3_s"] * (values["diameter_m"] > 0))
    return records(
        state.SWALLET,
        len(diameter),
        bed=bed,
        volume=laws.pipe_section(diameter) * length,
        weir=laws.WEIR_COEFFICIENT * np.pi * diameter,
        conveyance=laws.pipe_conveyance(diameter, loss),
        capacity=capacity,
        room=capacity,
        node=layout.group_node,
        reach=layout.group_reach,
    )
