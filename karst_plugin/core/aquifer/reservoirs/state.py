"""The record that a spring's reservoirs work on, and how their parameters fill it."""

from __future__ import annotations

import numpy as np

from ...compiled import record_type, records
from ...constants import DAY, HOUR, MM
from ...land.groundwater import linear_store
from ...parameters import Values
from ..state import SPRING_PATHWAYS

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
        conduit_pathways=np.eye(len(SPRING_PATHWAYS))[SPRING_PATHWAYS.index("epikarst")],
    )
