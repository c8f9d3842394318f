"""Laying values that cover any times onto regular steps, so that totals are conserved."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..flags import Flag
from .readings import Intervals


@dataclass(frozen=True)
class Steps:
    first_s: int
    step_s: int
    count: int


@dataclass(frozen=True)
class Laid:
    values: np.ndarray  # the total or the mean of what is known; NaN if nothing is
    flags: np.ndarray
    known: np.ndarray  # the share of each step


def lay(intervals: Intervals, steps: Steps, is_total: bool) -> Laid:
    """Each value is spread evenly over its own time."""
    starts, ends = intervals.starts - steps.first_s, intervals.ends - steps.first_s
    values = np.full(steps.count, np.nan)
    flags = np.zeros(steps.count, np.uint32)
    at, off = np.divmod(starts, steps.step_s)
    if not off.any() and (ends - starts == steps.step_s).all():
        values[at], flags[at] = intervals.values, intervals.flags
        return Laid(values, flags, 1.0 * ~np.isnan(values))
    # A piece is the part of one interval that lies in one step.
    counts = (ends - 1) // steps.step_s - at + 1
    owner = np.repeat(np.arange(len(at)), counts)
    step = np.arange(len(owner)) - np.repeat(np.cumsum(counts) - counts - at, counts)
    piece_ends = np.minimum(ends[owner], (step + 1) * steps.step_s)
    lengths = piece_ends - np.maximum(starts[owner], step * steps.step_s)
    lengths = lengths * ~np.isnan(intervals.values[owner])
    known_s = np.bincount(step, lengths, steps.count)
    shares = lengths / ((ends - starts)[owner] if is_total else np.maximum(known_s[step], 1))
    sums = np.bincount(step, np.nan_to_num(intervals.values[owner]) * shares, steps.count)
    marks = intervals.flags[owner] & ~(np.uint32(Flag.TOTAL_ENDS) * (piece_ends < ends[owner]))
    np.bitwise_or.at(flags, step[marks > 0], marks[marks > 0])
    return Laid(np.where(known_s > 0, sums, np.nan), flags, known_s / steps.step_s)


def bridged(values: np.ndarray, most_steps: float) -> np.ndarray:
    """With straight lines across the gaps of at most so many steps."""
    known = np.flatnonzero(~np.isnan(values))
    rows = np.arange(len(values))
    if len(known) < 2:
        return values
    after = np.clip(np.searchsorted(known, rows), 1, len(known) - 1)
    lines = np.interp(rows, known, values[known], np.nan, np.nan)
    return np.where(known[after] - known[after - 1] - 1 <= most_steps, lines, values)
