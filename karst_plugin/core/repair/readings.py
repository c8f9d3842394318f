"""Values as a source gives them: at any times, in any order and in its own unit."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..units import Unit


@dataclass(frozen=True, eq=False)
class Times:
    """The columns of a table share one, so that its steps are worked out once."""

    seconds: np.ndarray  # since 1970
    lines: np.ndarray
    utc_offset_s: float | None = None  # of the clock, if the source states its zone
    clock_changes: np.ndarray | None = None  # whether each is the first after one

    def __getitem__(self, rows: np.ndarray) -> Times:
        changes = None if self.clock_changes is None else self.clock_changes[rows]
        return Times(self.seconds[rows], self.lines[rows], self.utc_offset_s, changes)


@dataclass(frozen=True)
class Readings:
    """Of one site."""

    name: str
    header: str
    times: Times
    values: np.ndarray
    flags: np.ndarray
    unit: Unit
    days: np.ndarray | None = None  # that each total covers, ending with its own


@dataclass(frozen=True)
class Intervals:
    """Values in order of time, each with the seconds that it covers. None overlap."""

    starts: np.ndarray
    ends: np.ndarray
    values: np.ndarray
    flags: np.ndarray
    lines: np.ndarray

    def __getitem__(self, rows: np.ndarray | slice) -> Intervals:
        return Intervals(*(array[rows] for array in vars(self).values()))

    def flagged(self, rows: np.ndarray, flag: int) -> Intervals:
        return replace(self, flags=self.flags | rows * np.uint32(flag))
