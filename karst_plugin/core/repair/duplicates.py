"""One value for each time, from rows that may repeat a time or stand in any order."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..flags import Flag
from ..messages import InputError
from .readings import Readings

_MOST_CONFLICTS = 0.1  # of the rows; more than that are no accident


@dataclass(frozen=True)
class Order:
    """The rows in order of time, and where in that order each distinct time begins."""

    rows: np.ndarray | slice
    firsts: np.ndarray | slice

    def one_each(self, values: np.ndarray) -> np.ndarray:
        return values[self.rows][self.firsts]


def order_of(seconds: np.ndarray) -> Order:
    if (seconds[1:] > seconds[:-1]).all():
        return Order(slice(None), slice(None))
    rows = np.argsort(seconds, kind="stable")
    is_first = np.append(True, np.diff(seconds[rows]) > 0)
    return Order(rows, slice(None) if is_first.all() else np.flatnonzero(is_first))


def merged(readings: Readings, order: Order, rule: str, file: str) -> tuple[np.ndarray, np.ndarray]:
    """The values and flags. A blank never wins over a value."""
    values, flags = readings.values[order.rows], readings.flags[order.rows]
    if isinstance(order.firsts, slice):
        return values, flags
    counts = np.diff(order.firsts, append=len(values))
    differ = np.fmax.reduceat(values, order.firsts) > np.fmin.reduceat(values, order.firsts)
    if rule == "auto" and (counts - 1) @ differ > max(_MOST_CONFLICTS * len(values), 4):
        raise InputError(
            "{count} times in '{file}' have several different values in the column '{column}', "
            "first on line {line}. If the rows are of several sites, run Import series "
            "(karst:importseries) and set SITE_COLUMN; otherwise set DUPLICATES.",
            count=int(differ.sum()),
            file=file,
            column=readings.header,
            line=order.one_each(readings.times.lines)[differ][0],
        )
    known = np.add.reduceat(~np.isnan(values), order.firsts, dtype=int)
    groups = pd.Series(values).groupby(np.repeat(np.arange(len(counts)), counts))
    combined = groups.agg("mean" if rule == "auto" else rule).where(known > 0).to_numpy()
    flags = np.bitwise_or.reduceat(flags, order.firsts)
    flags[known > 0] &= ~np.uint32(Flag.MISSING_CODE | Flag.REJECTED)
    if rule != "sum":
        flags[differ] |= np.uint32(Flag.CONFLICT)
        flags[~differ & (counts > 1)] |= np.uint32(Flag.DUPLICATE)
    return combined, flags
