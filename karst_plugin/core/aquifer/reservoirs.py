"""The `reservoirs` aquifer, for a spring with no map: epikarst, matrix and conduit stores.

It has the flows of KarstMod (Mazzilli et al., 2019) and the overflow of LuKARS (Bittner et al.,
2018). Levels are metres of water over the recharge area.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..compiled import Record, kernel, record_type, records
from ..constants import DAY, HOUR, MM
from ..land.groundwater import linear_store, release
from ..messages import Message
from ..mixing import pour, stir
from ..parameters import Fault, Fit, Parameter, ParameterTable, Seasonal, Values
from .state import SPRING_PATHWAYS


def _overflow_faults(values: Values, step_s: float) -> Iterator[Fault]:
    yield Fault(
        values["overflow_stop_mm"] > values["overflow_start_mm"],
        Message("overflow_stop_mm is above overflow_start_mm. Lower it."),
    )


# fmt: off
EPIKARST = ParameterTable("Epikarst store", "reservoirs", (
    Parameter("delay_h", "Delay", "h", 0.0, 0, 1000,
              "The mean time that the land's water takes to reach the stores.", fit=Fit(0, 48)),
    Parameter("epikarst_to_matrix_per_day", "Drainage to the matrix", "1/day", 0.1, 0, 100,
              "Share of the store that leaves in a day, at the reference level.",
              fit=Fit(0.002, 2, "slow")),
    Parameter("epikarst_to_conduit_per_day", "Drainage to the conduits", "1/day", 0.1, 0, 100,
              "Share of the store that leaves in a day, at the reference level.",
              fit=Fit(0.0003, 3)),
    Parameter("epikarst_exponent", "Exponent", "", 1.0, 0.2, 4,
              "Of the drainage to the conduits. With 1 it is linear."),
    Parameter("overflow_start_mm", "Overflow starts at", "mm", 50.0, 0, 5000,
              "Above this level the epikarst overflows into the conduits."),
    Parameter("overflow_stop_mm", "Overflow stops at", "mm", 30.0, 0, 5000,
              "Once started, it runs until the level is down to this."),
    Parameter("overflow_per_day", "Overflow rate", "1/day", 0.0, 0, 100,
              "Share of the water above that level which leaves in a day. With 0 there is none."),
    Parameter("overflow_exponent", "Overflow exponent", "", 1.0, 0.2, 4, "With 1 it is linear."),
    Parameter("overflow_direct_share", "Overflow straight to the spring", "", 0.0, 0, 1,
              "This share bypasses the conduit store."),
), _overflow_faults)
LOWER = ParameterTable("Matrix and conduit stores", "reservoirs", (
    Parameter("matrix_per_day", "Matrix to the spring", "1/day", 0.015, 0, 100,
              "Share of the store that leaves in a day, at the reference level.",
              fit=Fit(0.0001, 0.2, "slow")),
    Parameter("matrix_exponent", "Matrix exponent", "", 1.0, 0.2, 4, "With 1 it is linear."),
    Parameter("conduit_per_day", "Conduits to the spring", "1/day", 0.5, 0, 100,
              "Share of the store that leaves in a day, at the reference level.", fit=Fit(0.03, 2)),
    Parameter("conduit_exponent", "Conduit exponent", "", 1.0, 0.2, 4, "With 1 it is linear.",
              fit=Fit(1, 4)),
    Parameter("exchange_per_day", "Exchange", "1/day", 0.0, 0, 100,
              "Flow from the higher of the two stores to the lower, for each mm between them."),
    Parameter("exchange_exponent", "Exchange exponent", "", 1.0, 0.2, 4, "With 1 it is linear."),
    Parameter("reference_level_mm", "Reference level", "mm", 20.0, 0.1, 1000,
              "A flow is its rate times the level, times (level / this) to the exponent less 1.",
              "KarstMod, where it is 1"),
    Parameter("sinking_share", "Runoff that sinks", "", 1.0, 0, 1,
              "Share of runoff and interflow that enters the conduits. The rest runs to the "
              "land's reach, or to other basins.", fit=Fit(0.005, 1)),
    Parameter("initial_epikarst_mm", "Initial epikarst", "mm", 0.0, 0, 5000,
              "Water held at the start."),
    Parameter("initial_matrix_mm", "Initial matrix", "mm", 30.0, 0, 1e5,
              "Water held at the start."),
    Parameter("initial_flow_mm_day", "Initial flow of the matrix", "mm/day", 0.0, 0, 100,
              "The matrix also starts with the water that gives this flow at a linear rate.",
              fit=Fit(0.01, 20, "slow")),
    Parameter("initial_conduit_mm", "Initial conduits", "mm", 0.0, 0, 5000,
              "Water held at the start."),
))
PUMPING = (
    Seasonal("matrix_pumping_m3_s", "Pumping from the matrix", "m3/s", "0", 0, 100,
             "It stops when the store is empty."),
    Seasonal("conduit_pumping_m3_s", "Pumping from the conduits", "m3/s", "0", 0, 100,
             "It stops when the store is empty."),
)
TRANSFERS = ParameterTable("Pumping and other basins", "reservoirs", (
    *PUMPING,
    Parameter("outflow_factor", "Outflow factor", "", 1.0, 0, 10,
              "Below 1, the rest of the outflow goes to other basins. Above 1 they add to it, as "
              "a larger recharge area would.", fit=Fit(0.1, 3, "slow")),
    Parameter("epikarst_loss_per_day", "Loss from the epikarst", "1/day", 0.0, 0, 100,
              "Share of the water above the next level that goes to other basins in a day."),
    Parameter("epikarst_loss_level_mm", "Loss starts at", "mm", 100.0, 0, 5000,
              "Level of the epikarst above which it spills to other basins."),
    Parameter("matrix_loss_per_day", "Loss from the matrix", "1/day", 0.0, 0, 100,
              "Share of the store that goes to other basins in a day."),
    Parameter("gain_m3_s", "Gain from other basins", "m3/s", 0.0, 0, 1000,
              "A steady flow into the matrix."),
))
# fmt: on
TABLES = (EPIKARST, LOWER, TRANSFERS)

RESERVOIR_STORES = ("epikarst_store", "matrix_store", "conduit_store")
RESERVOIR_ACCOUNTS = (
    "land_to_epikarst_store land_to_conduit_store basins_to_matrix_store "
    "epikarst_store_to_matrix_store epikarst_store_to_conduit_store epikarst_store_to_spring "
    "epikarst_store_to_basins matrix_store_to_conduit_store conduit_store_to_matrix_store "
    "matrix_store_to_spring matrix_store_to_wells matrix_store_to_basins "
    "conduit_store_to_spring conduit_store_to_wells pumping_shortfall "
    "spring_to_basins basins_to_spring "
    f"{' '.join(f'{store}_held' for store in RESERVOIR_STORES)}"
)
_SUBSTEP_RANGE_S = (HOUR / 4, 3 * HOUR)
_SUBSTEP_DECAY = 0.25  # the fastest rate times a sub-step
_DELAY_STORES = 6  # in a row, they delay a pulse and spread it little
SLOWEST_PER_DAY = 1e-4  # for the initial flow
_EMPTY_M = 1e-15
_BY_MATRIX, _BY_EPIKARST, _BY_SINKHOLES = map(
    SPRING_PATHWAYS.index, ("matrix", "epikarst", "sinkholes")
)
# A law is a rate for a sub-step, an exponent, and the share that leaves if that is 1.
_LAWS = ("to_matrix", "to_conduit", "overflow", "loss", "matrix", "conduit", "exchange", "leak")
_RESERVOIR = record_type(
    f"area reference overflow_start overflow_stop direct_share loss_level gain "
    "delay_release delay_passing outflow_factor "
    f"recharge sinking {' '.join(RESERVOIR_STORES)} {RESERVOIR_ACCOUNTS}",
    "spring substeps is_overflowing",
    **dict.fromkeys(_LAWS, 3),
    recharge_on_the_way=_DELAY_STORES,
    sinking_on_the_way=_DELAY_STORES,
    matrix_pumping=12,
    conduit_pumping=12,
    conduit_pathways=len(SPRING_PATHWAYS),
    arriving=len(SPRING_PATHWAYS),
    discharged=len(SPRING_PATHWAYS),
)


def prepare_reservoirs(
    values: Values, springs: np.ndarray, area: np.ndarray, step_s: float
) -> np.ndarray:
    fastest = np.max([rates for name, rates in values.items() if name.endswith("_per_day")], axis=0)
    longest_s = np.clip(_SUBSTEP_DECAY * DAY / np.maximum(fastest, 1e-9), *_SUBSTEP_RANGE_S)
    substeps = np.ceil(step_s / longest_s)
    seconds, area = step_s / substeps, np.maximum(area, 1.0)

    def law(rate: str, exponent: str = "") -> np.ndarray:
        scaled = values[rate] * seconds / DAY
        powers = values[exponent] if exponent else np.ones(len(scaled))
        return np.column_stack([scaled, powers, -np.expm1(-scaled)])

    def pumped(name: str) -> np.ndarray:
        rates = np.array([np.resize(own, 12) for own in values[name]]).reshape(-1, 12)
        return rates * (seconds / 2 / area)[:, None]  # in half a sub-step

    flowing_mm = values["initial_flow_mm_day"] / np.maximum(
        values["matrix_per_day"], SLOWEST_PER_DAY
    )
    delay_s = np.maximum(values["delay_h"] * HOUR, 1e-20)
    shed, passing = linear_store(seconds * _DELAY_STORES / delay_s)
    return records(
        _RESERVOIR,
        len(springs),
        spring=springs,
        substeps=substeps,
        area=area,
        delay_release=shed,
        delay_passing=passing,
        reference=values["reference_level_mm"] * MM,
        to_matrix=law("epikarst_to_matrix_per_day"),
        to_conduit=law("epikarst_to_conduit_per_day", "epikarst_exponent"),
        overflow=law("overflow_per_day", "overflow_exponent"),
        loss=law("epikarst_loss_per_day"),
        matrix=law("matrix_per_day", "matrix_exponent"),
        conduit=law("conduit_per_day", "conduit_exponent"),
        exchange=law("exchange_per_day", "exchange_exponent"),
        leak=law("matrix_loss_per_day"),
        overflow_start=values["overflow_start_mm"] * MM,
        overflow_stop=values["overflow_stop_mm"] * MM,
        direct_share=values["overflow_direct_share"],
        outflow_factor=values["outflow_factor"],
        loss_level=values["epikarst_loss_level_mm"] * MM,
        gain=values["gain_m3_s"] * seconds / area,
        matrix_pumping=pumped("matrix_pumping_m3_s"),
        conduit_pumping=pumped("conduit_pumping_m3_s"),
        epikarst_store=values["initial_epikarst_mm"] * MM,
        matrix_store=(values["initial_matrix_mm"] + flowing_mm) * MM,
        conduit_store=values["initial_conduit_mm"] * MM,
        conduit_pathways=np.eye(len(SPRING_PATHWAYS))[_BY_EPIKARST],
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
        stores[at], water = (
            kept + water * (1 - own.delay_passing),
            released + water * own.delay_passing,
        )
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
