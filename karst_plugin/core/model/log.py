"""Readings of the stores and running totals at chosen steps, which show where the water went."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..aquifer.reservoirs.state import RESERVOIR_ACCOUNTS, RESERVOIR_STORES
from ..aquifer.state import CELL_ACCOUNTS, CELL_STORES
from ..compiled import kernel

LOGGED = {
    "cells": (*CELL_STORES, *CELL_ACCOUNTS.split()),
    "reservoirs": (*RESERVOIR_STORES, *RESERVOIR_ACCOUNTS.split()),
    "reaches": ("volume", "in_transit", "channel_to_downstream"),
    "sinks": ("taken", "spilled"),
    "springs": ("discharged",),
    **dict.fromkeys(("banks", "pipes", "swallets"), ("passed",)),
}
Readings = dict[str, dict[str, np.ndarray]]  # by part and field, and then [reading, feature]


class Log(NamedTuple):
    """Each tuple has an array for each part."""

    row_of: np.ndarray  # for each number of steps done, or -1
    records: tuple[np.ndarray, ...]  # seen as floats, by [feature, field]
    fields: tuple[np.ndarray, ...]
    readings: tuple[np.ndarray, ...]  # by [field, reading, feature]

    def by_name(self) -> Readings:
        return {part: dict(zip(LOGGED[part], one)) for part, one in zip(LOGGED, self.readings)}


def new_log(records: dict[str, np.ndarray], after_steps: np.ndarray, steps: int) -> Log:
    row_of = np.full(steps + 1 if len(after_steps) else 0, -1)
    row_of[after_steps] = np.arange(len(after_steps))
    parts = [(records[part], names) for part, names in LOGGED.items()]
    log = Log(
        row_of,
        tuple(one.view(float).reshape(len(one), one.itemsize // 8) for one, _ in parts),
        tuple(np.array([one.dtype.fields[at][1] // 8 for at in names]) for one, names in parts),
        tuple(np.zeros((len(names), len(after_steps), len(one))) for one, names in parts),
    )
    if len(after_steps) and after_steps[0] == 0:
        take_reading(log, 0)
    return log


@kernel
def take_reading(log: Log, row: int) -> None:
    for part in range(len(log.records)):
        records, fields, readings = log.records[part], log.fields[part], log.readings[part]
        for field in range(len(fields)):
            for feature in range(len(records)):
                readings[field, row, feature] = records[feature, fields[field]]
