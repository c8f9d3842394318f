"""Finding the storms of a record, and their timing (Ford, 1973).

A flow stands at the middle of its step, and so does each step's rain.
"""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.signal import lfilter

from ..constants import DAY, HOUR
from ..feedback import Feedback
from ..messages import InputError
from ..series import Series, time_text
from .record import is_wet, stretches

_LONGEST_WAIT_S = 4 * DAY  # from the end of the rain to the peak
_STILL = 0.01  # of the rise: up to this the flow has not yet begun to rise
_RECEDED = 0.1  # of the rise: down to this the recession has ended


@dataclass(frozen=True)
class StormRules:
    dry_gap_h: float = 6.0
    least_rain_mm: float = 5.0
    least_rise: float = 0.1


class Storm(NamedTuple):
    """Rows of the record. Its own limb ends at `cut`, with new rain or a gap."""

    rain_start: int
    rain_stop: int
    rise: int
    peak: int
    cut: int


def rain_blocks(rain: Series, dry_gap_h: float) -> list[tuple[int, int]]:
    gap = math.ceil(dry_gap_h * HOUR / rain.step_s)
    return list(zip(*(one.tolist() for one in stretches(is_wet(rain), max(gap - 1, 0)))))


def find_storms(flow: Series, rain: Series, rules: StormRules, feedback: Feedback) -> list[Storm]:
    q, p = flow.first.to_numpy(), rain.first.to_numpy()
    every = rain_blocks(rain, rules.dry_gap_h)
    blocks = [one for one in every if np.nansum(p[slice(*one)]) >= rules.least_rain_mm]
    wait = math.ceil(_LONGEST_WAIT_S / flow.step_s)
    storms = list[Storm]()
    left_out = Counter[str]()
    first = None
    for (start, stop), (following, _) in zip(blocks, [*blocks[1:], (len(q), 0)]):
        first = start if first is None else first
        end = min(stop + wait, following)
        if end == following < len(q) and q[end] > q[end - 1] >= q[first:end].max():
            continue  # it is still rising, so the next rain is of the same storm
        if len(storms) % 100 == 0:
            feedback.progress(start / len(q))
        storm = _storm_in(q, p, first, stop, end, following, storms[-1].peak if storms else 0)
        if storm is None:
            left_out["gaps"] += 1
        elif q[storm.peak] > q[storm.rise] * (1 + rules.least_rise):
            storms.append(storm)
        else:
            left_out["episodes"] += 1
        first = None
    feedback.info(
        "{storms:,} storms are found. Rain gave no clear rise {episodes:,} times, and was too "
        "light {light:,} times.",
        storms=len(storms),
        episodes=left_out["episodes"],
        light=len(every) - len(blocks),
    )
    return _finished(storms, q, left_out["gaps"], feedback)


def given_storms(
    flow: Series, rain: Series, starts: pd.DatetimeIndex, ends: pd.DatetimeIndex, feedback: Feedback
) -> list[Storm]:
    """Each from the first rain after its start. An end with no time of day includes that day."""
    q = flow.first.to_numpy()
    p = rain.first.to_numpy()
    times = flow.values.index
    storms = []
    ends = ends.where(ends != ends.normalize(), ends + pd.Timedelta(seconds=DAY - 1))
    wet, order = is_wet(rain), starts.argsort()
    if (overlaps := starts[order][1:] < ends[order][:-1]).any():
        time = time_text(starts[order][1:][overlaps][0])
        raise InputError("The event at {time} starts within another. Join them.", time=time)
    for start, end in sorted(zip(times.searchsorted(starts), times.searchsorted(ends, "right"))):
        if len(rows := start + np.flatnonzero(wet[start:end])):
            storm = _storm_in(q, p, rows[0], rows[-1] + 1, end, end, max(start - 1, 0))
            storms += [storm] if storm and q[storm.peak] > q[storm.rise] else []
    return _finished(storms, q, len(starts) - len(storms), feedback)


def _storm_in(
    q: np.ndarray, p: np.ndarray, start: int, stop: int, end: int, cut: int, earliest: int
) -> Storm | None:
    """The greatest rise between the start and the end. None if there is a gap."""
    first = max(start - 1, 0)
    while first > earliest and _is_on_a_rise(q[first - 1 : end]):
        first -= 1  # the rise began before the rain
    own = q[first:end]
    if np.isnan(own).any() or np.isnan(p[start:end]).any():
        return None
    peak = int((own - np.minimum.accumulate(own)).argmax())
    low = own[: peak + 1].min()
    rise = int(np.flatnonzero(own[: peak + 1] <= low + _STILL * (own[peak] - low))[-1])
    rise -= bool(rise and own[rise - 1] < own[rise])
    if first + peak == len(q) - 1 or (peak and first + peak < start):
        return None
    return Storm(start, stop, first + rise, first + peak, cut - 1)


def _is_on_a_rise(q: np.ndarray) -> bool:
    """Whether the second flow is above the first, with a higher one to come."""
    return bool(q[0] * (1 + _STILL) < q[1] < q[2:].max(initial=0))


def _finished(storms: list[Storm], q: np.ndarray, lost: int, feedback: Feedback) -> list[Storm]:
    if lost:
        feedback.warn(
            "{count:,} events are left out for a gap, or for no rain or rise.", count=lost
        )
    if not storms:
        raise InputError(
            "No storm is found. Check that the rain and the flow belong together, or lower "
            "LEAST_RAIN and LEAST_RISE."
        )
    gaps = np.append(np.flatnonzero(np.isnan(q)), len(q))
    finished = []
    for one, following in zip(storms, [*storms[1:], None]):
        cut = following.rise if following and following.rain_start == one.cut + 1 else one.cut
        cut = min(
            cut, gaps[np.searchsorted(gaps, one.peak)] - 1, following.rise if following else cut
        )
        finished.append(one._replace(cut=max(cut, one.peak)))
    return finished


def is_interrupted(storms: list[Storm], q: np.ndarray) -> np.ndarray:
    """Whether the next storm rises before this one's recession has ended."""
    _, _, rise, peak, cut = np.array(storms).T
    is_joined = np.append(cut[:-1] == rise[1:], False)
    return is_joined & (q[cut] - q[rise] > _RECEDED * (q[peak] - q[rise]))


def timing_table(storms: list[Storm], flow: Series, rain: Series, decay: float) -> pd.DataFrame:
    start, stop, rise, peak, _ = np.array(storms).T
    q = flow.first.to_numpy()
    p = rain.first.fillna(0).to_numpy()
    hours = flow.step_s / HOUR
    totals, moments = (np.append(0, np.cumsum(one)) for one in (p, p * np.arange(len(p))))
    depth = totals[peak + 1] - totals[start]
    duration = np.minimum(stop, peak + 1) - start
    kept = decay ** (flow.step_s / DAY)
    index = lfilter([0, kept], [1, -kept], p)[start]
    interrupted = is_interrupted(storms, q)
    thirds = np.searchsorted(np.quantile(index, [1 / 3, 2 / 3]), index)
    return pd.DataFrame(
        {
            "rain_start": flow.values.index[start],
            "rise_start": flow.values.index[rise],
            "peak_time": flow.values.index[peak],
            "is_complex": interrupted | np.append(False, interrupted[:-1]),
            "rain_mm": depth,
            "duration_h": duration * hours,
            "intensity_mm_h": depth / (duration * hours),
            "antecedent_m3_s": q[rise],
            "peak_m3_s": q[peak],
            "response_h": np.where(rise == start - 1, 0, rise + 0.5 - start) * hours,
            "rise_h": (peak - rise) * hours,
            "lag_h": (peak - (moments[peak + 1] - moments[start]) / depth) * hours,
            "antecedent_index_mm": index,
            "wetness": np.array(["dry", "normal", "wet"])[thirds],
        }
    )
