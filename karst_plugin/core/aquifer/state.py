"""The records that the aquifer's kernels work on.

Levels are metres above the lowest spring, and a cell's heights are metres above its node.
Stores are m3. A field `a_to_b` is the volume passed since the start of the run, and `a_held` is
the store's volume summed over time, for its residence time. `passed` is a link's net volume.
`least` is the lowest that any of its stores has been, if that was below 0.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import record_type

# How water reaches the conduits, by the fluxes of the moment, as the thesis splits it.
SPRING_PATHWAYS = (
    "swallets",
    "matrix",
    "epikarst",
    "sinkholes",
    "perched",
    "matrix_via_fractures",
    "stored_in_fractures",
    "backflow",
)
# How the same water first entered the rock, carried through well-mixed stores.
SPRING_SOURCES = ("swallets", "sinkholes", "epikarst", "vadose_seepage", "backflow", "initial")

CELL_ACCOUNTS = (
    "land_to_epikarst epikarst_to_vadose epikarst_to_fractures epikarst_to_overflow "
    "sinkholes_to_fractures sinkholes_to_overflow vadose_to_perched vadose_to_matrix "
    "perched_to_fractures fractures_to_perched matrix_to_fractures fractures_to_matrix "
    "matrix_to_conduits conduits_to_matrix fractures_to_conduits conduits_to_fractures "
    "fractures_to_hillside fractures_to_overflow matrix_to_wells fractures_to_wells"
)
CELL_STORES = ("epikarst", "vadose", "perched", "fractures", "matrix")
CELL = record_type(
    # Constants. An "area" is the volume that a metre of water level holds.
    "base full_height aquitard epikarst_limit seepage_limit layer_capacity perched_limit "
    "rock_area fracture_area exchange fracture_conveyance fracture_path matrix_conductance "
    "pumping "
    # This step's equations, with conductances held and the matrix eliminated.
    "block_conductance perched_conductance perched_height per_matrix_total "
    "holding supply coupling matrix_supply backing fracture_height "
    "free_height response stretch_bottom stretch_top "
    # This step's volumes. The exchanges are net, and positive towards the conduit.
    "recharge sinking spill seepage from_perched from_matrix from_fractures matrix_direct "
    "hillside overflow fractures_before perched_before matrix_before rounded_off "
    f"{' '.join(CELL_STORES)} {' '.join(f'{store}_held' for store in CELL_STORES)} "
    f"{CELL_ACCOUNTS} pumping_shortfall least",
    "overflow_reach",
    rows="node first_bank last_bank",
    fracture_sources=len(SPRING_SOURCES),
    matrix_sources=len(SPRING_SOURCES),
    perched_sources=len(SPRING_SOURCES),
)
# Where a reach crosses a cell. `bed` and `height` are above the cell's node.
BANK = record_type("leakance bed height conductance flow passed", rows="reach")

NODE_ACCOUNTS = (
    "rock_to_conduits conduits_to_rock swallets_to_conduits conduits_to_swallets "
    "backflow_to_conduits conduits_to_springs upstream_to_conduits conduits_to_downstream"
)
NODE = record_type(
    "base full_volume elasticity conduits head excess grounding change start_head per_pivot "
    f"conduits_held least {NODE_ACCOUNTS}"
)
# The water at a node. It is a record of its own, so that the solver's nodes lie close in memory.
MIXTURE = record_type(
    "volume arrived",
    rows="first_end last_end",
    pathways=len(SPRING_PATHWAYS),
    sources=len(SPRING_SOURCES),
    arriving_pathways=len(SPRING_PATHWAYS),
    arriving_sources=len(SPRING_SOURCES),
)
PIPE = record_type("conveyance flow conductance passed", rows="start end link")
SWALLET = record_type(
    "bed volume weir conveyance level capacity room offer flow passed swallets_held throughput",
    rows="node reach",
)
SPRING = record_type("level flow discharged backflow", "node reach is_submerged")


class Elimination(NamedTuple):
    """A fixed order in which to solve for the nodes. See `sparse`."""

    pivots: np.ndarray
    links: np.ndarray
    fills: np.ndarray


class Aquifer(NamedTuple):
    cells: np.ndarray
    vadose: np.ndarray  # m3 by [cell, layer], from the top
    banks: np.ndarray
    nodes: np.ndarray
    mixtures: np.ndarray  # one for each node
    pipes: np.ndarray
    swallets: np.ndarray
    springs: np.ndarray
    elimination: Elimination
    pipe_ends: np.ndarray  # the pipes at each node, from its `first_end` to its `last_end`
    # Work space of the mixing: how many inflows each node awaits, and the nodes that await none.
    awaited: np.ndarray
    ready: np.ndarray
