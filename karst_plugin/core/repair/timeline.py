"""The step of a record, and the time that each of its readings covers."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..constants import DAY, HOUR
from ..flags import Flag

_DAY, _HOUR = int(DAY), int(HOUR)
_MONTH, _YEAR = np.timedelta64(1, "M"), np.timedelta64(12, "M")
_USUAL_STEPS_S = np.array([1, 2, 5, 10, 15, 20, 30, 60, 120, 180, 300, 360, 600, 900, 1200, 1800,
                           *(_HOUR * n for n in (1, 2, 3, 4, 6, 8, 12, 24, 168))])  # fmt: skip
_JITTER = 0.1  # of a step: a time so near to the grid is on it
_LONGEST_STEP = 1.5  # of the local step: beyond that, rows are missing
_CHANCE_OF_GAPS = 0.005  # below this, equal gaps in a row are no accident but another step


@dataclass(frozen=True)
class Timeline:
    """For each distinct time, in order. The grid is `phase_s` plus whole steps."""

    starts: np.ndarray
    ends: np.ndarray
    flags: np.ndarray
    step_s: int
    phase_s: int
    is_regular: bool  # whether most readings keep to a step at all


def timeline_of(seconds: np.ndarray, are_ends: bool) -> Timeline:
    """From at least two times."""
    if _is_monthly(seconds):
        months = seconds.astype("M8[s]").astype("M8[M]")
        months -= _MONTH * int(are_ends and (seconds == _seconds(months)).all())
        flags = np.zeros(len(seconds), np.uint32)
        return Timeline(_seconds(months), _seconds(months + _MONTH), flags, 30 * _DAY, 0, True)
    if _is_yearly(seconds):
        months = seconds.astype("M8[s]").astype("M8[M]") - _YEAR * int(are_ends)
        flags = np.zeros(len(seconds), np.uint32)
        return Timeline(_seconds(months), _seconds(months + _YEAR), flags, 365 * _DAY, 0, True)
    if not are_ends:
        return _from_starts(seconds)
    mirrored = _from_starts(-seconds[::-1])
    turned = -mirrored.ends[::-1], -mirrored.starts[::-1], mirrored.flags[::-1]
    phase_s = -mirrored.phase_s % mirrored.step_s
    return replace(mirrored, starts=turned[0], ends=turned[1], flags=turned[2], phase_s=phase_s)


def _from_starts(seconds: np.ndarray) -> Timeline:
    spans = np.diff(seconds)
    flags = np.zeros(len(seconds), np.uint32)
    step = _usual_step(spans)
    phase = _phase(seconds, step)
    off = (seconds - phase + step // 2) % step - step // 2
    if not off.any() and (spans == step).all():
        return Timeline(seconds, seconds + step, flags, step, phase, True)
    is_apart = np.concatenate([[True], spans > step * (1 - 2 * _JITTER), [True]])
    starts = seconds - off * ((np.abs(off) <= _JITTER * step) & is_apart[1:] & is_apart[:-1])
    spans = np.diff(starts)
    local = _local_steps(_rounded(spans), step)
    lengths = np.append(np.where(spans <= _LONGEST_STEP * local, spans, local), local[-1])
    is_other = np.append(local, local[-1]) != step
    flags[is_other] = Flag.STEP_CHANGE
    flags[~is_other & (off != 0)] = Flag.DRIFT
    ratios = spans / local
    is_regular = np.mean(np.abs(ratios - np.maximum(ratios.round(), 1)) < 0.25) >= 0.7
    return Timeline(starts, starts + lengths, flags, step, phase, bool(is_regular))


def _commonest(values: np.ndarray) -> tuple[int, float]:
    """The smallest of the commonest values, and its share."""
    if (values == values[0]).all():
        return int(values[0]), 1.0
    counts = pd.Series(values).value_counts()
    return int(counts.index[counts == counts.iloc[0]].min()), counts.iloc[0] / len(values)


def _rounded(spans: np.ndarray) -> np.ndarray:
    """Each span as the usual step that it nearly is, or else as it is."""
    nearest = _nearest_usual(spans)
    return np.where(np.abs(spans - nearest) <= _JITTER * nearest, nearest, spans)


def _nearest_usual(spans: np.ndarray) -> np.ndarray:
    between = np.sqrt(_USUAL_STEPS_S[1:] * _USUAL_STEPS_S[:-1].astype(float))
    return _USUAL_STEPS_S[np.searchsorted(between, spans)]


def _usual_step(spans: np.ndarray) -> int:
    step, share = _commonest(spans)
    if share <= 0.5 and (share < 0.1 or (spans % step).any()):
        step, share = _commonest(_rounded(spans))
        if share <= 0.3:
            step = int(_nearest_usual(np.median(spans)))
    return int(_rounded(np.array(step)))


def _phase(seconds: np.ndarray, step: int) -> int:
    """Steps keep the time of day that most readings have, or else start at midnight."""
    phase, share = _commonest(seconds % min(step, _DAY) if step % _DAY else seconds % step)
    if share > 0.5:
        return int(seconds[0] % step) if step > _DAY and step % _DAY else phase
    if step != _DAY:
        return 0
    mean = np.exp(2j * np.pi * (seconds % _DAY) / _DAY).mean()  # a gauge read at about eight
    return round(np.angle(mean) / (2 * np.pi) * 24) % 24 * _HOUR if abs(mean) > 0.8 else 0


def _local_steps(spans: np.ndarray, step: int) -> np.ndarray:
    """For each span, the step of the last run of equal spans that is too long to be chance."""
    firsts = np.flatnonzero(np.diff(spans, prepend=-1))
    runs = pd.Series(spans[firsts])
    lengths = np.diff(firsts, append=len(spans))
    elsewhere = pd.Series(lengths * (lengths < 24)).groupby(runs).transform("sum") - lengths
    chance = (np.maximum(elsewhere.to_numpy(), 0) + 1) / (len(spans) + 2)
    is_step = (lengths >= 3) & ((runs == step) | (len(spans) * chance**lengths < _CHANCE_OF_GAPS))
    is_step &= (runs <= _DAY) | (runs == step)  # a week between values leaves six days unknown
    steps = runs.where(is_step | (runs == step) & (runs.shift(1) > step) & (lengths > 1))
    return np.repeat(steps.ffill().fillna(step).to_numpy(np.int64), lengths)


def _is_monthly(seconds: np.ndarray) -> bool:
    if len(seconds) > 12_000 or np.diff(seconds).min() < 28 * _DAY:
        return False
    months = seconds.astype("M8[s]").astype("M8[M]").view("i8")
    return bool(np.diff(months).min() >= 1 and np.median(np.diff(seconds)) <= 31 * _DAY)


def _is_yearly(seconds: np.ndarray) -> bool:
    """Whether each is the first of one month, mostly in the next year."""
    if not 365 * _DAY <= np.median(np.diff(seconds[:1000])) <= 366 * _DAY:
        return False
    months = seconds.astype("M8[s]").astype("M8[M]")
    return bool((seconds == _seconds(months)).all() and not (np.diff(months.view("i8")) % 12).any())


def _seconds(months: np.ndarray) -> np.ndarray:
    return months.astype("M8[s]").view("i8")
