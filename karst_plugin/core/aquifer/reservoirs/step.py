"""One step of a spring's reservoirs."""

from __future__ import annotations

import math

import numpy as np

from ...compiled import Record, kernel
from ...land.groundwater import release
from ...mixing import pour, stir
from ..state import SPRING_PATHWAYS

_EMPTY_M = 1e-15
_BY_MATRIX, _BY_EPIKARST, _BY_SINKHOLES = map(
    SPRING_PATHWAYS.index, ("matrix", "epikarst", "sinkholes")
)


@kernel
def drained(level: float, law: np.ndarray, reference: float) -> float:
    """What leaves in a sub-step by dS/dt = -k S (S / reference)^(a - 1), solved exactly."""
    rate, exponent, linear_share = law[0], law[1], law[2]
    if rate == 0 or level <= _EMPTY_M:
        return max(level, 0.0) if rate > 0 else 0.0
    if exponent == 1:
        return level * linear_share
    base = 1 + (exponent - 1) * rate * (level / reference) ** (exponent - 1)
    return level * (1 - base ** (1 / (1 - exponent))) if base > 0 else level


@kernel
def advance_reservoir(own: Record, month: int, step_s: float) -> float:
    """Takes its `recharge` and `sinking` (m3). Returns the spring's m3, by pathway in `discharged`.

    Half of each sub-step's inflow, exchange and pumping comes before the outflows, and half after.
    """
    own.land_to_epikarst_store += own.recharge / own.area
    own.land_to_conduit_store += own.sinking / own.area
    each = 1 / (own.area * own.substeps)
    percolating, running_in, total = own.recharge * each, own.sinking * each, 0.0
    own.basins_to_matrix_store += own.gain * own.substeps
    own.recharge = own.sinking = 0.0
    own.discharged[:] = 0.0
    for _ in range(own.substeps):
        recharge = _delayed(own, own.recharge_on_the_way, percolating)
        sinking = _delayed(own, own.sinking_on_the_way, running_in)
        own.epikarst_store += recharge / 2
        to_matrix, to_conduit, direct = _drain_epikarst(own)
        own.epikarst_store += recharge / 2
        own.discharged[_BY_EPIKARST] += direct
        own.arriving[_BY_EPIKARST], own.arriving[_BY_SINKHOLES] = to_conduit, sinking
        into_matrix, into_conduit = (to_matrix + own.gain) / 2, (to_conduit + sinking) / 2
        own.matrix_store += into_matrix
        held, own.conduit_store = own.conduit_store, own.conduit_store + into_conduit
        _exchange(own)
        stir(own.conduit_pathways, held, own.arriving, own.arriving.sum())
        _pump(own, month)
        total += direct + _drain_lower_stores(own)
        held = own.conduit_store
        _exchange(own)
        stir(own.conduit_pathways, held, own.arriving, own.arriving.sum())
        own.matrix_store += into_matrix
        own.conduit_store += into_conduit
        _pump(own, month)
    own.epikarst_store_held += own.epikarst_store * step_s
    own.matrix_store_held += own.matrix_store * step_s
    own.conduit_store_held += own.conduit_store * step_s
    own.spring_to_basins += total * max(1 - own.outflow_factor, 0.0)
    own.basins_to_spring += total * max(own.outflow_factor - 1, 0.0)
    for pathway in range(len(own.discharged)):
        own.discharged[pathway] *= own.outflow_factor
    return total * own.outflow_factor * own.area


@kernel
def _delayed(own: Record, stores: np.ndarray, water: float) -> float:
    for at in range(len(stores) if own.delay_passing < 1 else 0):
        kept, released = release(stores[at], own.delay_release)
        stores[at] = kept + water * (1 - own.delay_passing)
        water = released + water * own.delay_passing
    return water


@kernel
def _drain_epikarst(own: Record) -> tuple[float, float, float]:
    """Returns what goes to the matrix, to the conduits and straight to the spring."""
    level = own.epikarst_store
    own.is_overflowing = level > (own.overflow_stop if own.is_overflowing else own.overflow_start)
    overflow = _decay(level, own.overflow_stop, own.overflow, own) if own.is_overflowing else 0.0
    lost = _decay(level, own.loss_level, own.loss, own)
    to_matrix = _decay(level, 0.0, own.to_matrix, own)
    to_conduit = _decay(level, 0.0, own.to_conduit, own)
    own.epikarst_store, each = _shared(level, overflow + lost + to_matrix + to_conduit)
    direct = each * overflow * own.direct_share
    to_conduit = each * (to_conduit + overflow * (1 - own.direct_share))
    own.epikarst_store_to_basins += each * lost
    own.epikarst_store_to_matrix_store += each * to_matrix
    own.epikarst_store_to_conduit_store += to_conduit
    own.epikarst_store_to_spring += direct
    return each * to_matrix, to_conduit, direct


@kernel
def _decay(level: float, threshold: float, law: np.ndarray, own: Record) -> float:
    """The linear rate that takes from the whole store what this outflow alone would take."""
    if law[0] == 0 or level <= threshold:
        return 0.0
    if law[1] == 1 and threshold == 0:
        return law[0]
    return -math.log1p(-min(drained(level - threshold, law, own.reference) / level, 1 - 1e-15))


@kernel
def _shared(level: float, decay: float) -> tuple[float, float]:
    """What is left after outflows that compete, and what each takes for a unit of its decay."""
    if decay == 0:
        return level, 0.0
    taken = -level * math.expm1(-decay) if level > _EMPTY_M else level
    return level - taken, taken / decay


@kernel
def _exchange(own: Record) -> None:
    """Over half a sub-step. The gap closes from both sides, and so at twice the rate."""
    gap = own.matrix_store - own.conduit_store
    moved = drained(abs(gap), own.exchange, own.reference) / 2
    if gap > 0:
        own.matrix_store_to_conduit_store += moved
        own.arriving[_BY_MATRIX] = moved
    else:
        own.conduit_store_to_matrix_store += moved
    own.matrix_store -= math.copysign(moved, gap)
    own.conduit_store += math.copysign(moved, gap)


@kernel
def _drain_lower_stores(own: Record) -> float:
    to_spring = _decay(own.matrix_store, 0.0, own.matrix, own)
    own.matrix_store, each = _shared(own.matrix_store, to_spring + own.leak[0])
    from_conduit = drained(own.conduit_store, own.conduit, own.reference)
    own.conduit_store -= from_conduit
    own.matrix_store_to_spring += each * to_spring
    own.matrix_store_to_basins += each * own.leak[0]
    own.conduit_store_to_spring += from_conduit
    own.discharged[_BY_MATRIX] += each * to_spring
    pour(own.discharged, from_conduit, own.conduit_pathways)
    return each * to_spring + from_conduit


@kernel
def _pump(own: Record, month: int) -> None:
    from_matrix = min(own.matrix_pumping[month], own.matrix_store)
    from_conduit = min(own.conduit_pumping[month], own.conduit_store)
    own.matrix_store -= from_matrix
    own.conduit_store -= from_conduit
    own.matrix_store_to_wells += from_matrix
    own.conduit_store_to_wells += from_conduit
    wanted = own.matrix_pumping[month] + own.conduit_pumping[month]
    own.pumping_shortfall += max(wanted - from_matrix - from_conduit, 0.0)
