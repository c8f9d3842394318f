"""The storms of Lamont's asymptotic method, and their curve numbers in rank order."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..constants import DAY
from ..feedback import Feedback
from ..messages import InputError
from ..series import Series
from .curve_numbers import Asymptote, curve_number_of, fitted_asymptote
from .record import is_wet

_FEWEST_STORMS, _SOUND_STORMS = 10, 30
_WEAK_R2 = 0.5


def isolated_storms(
    rain: Series, runoff: np.ndarray, least_mm: float, months: Sequence[int], feedback: Feedback
) -> pd.DataFrame:
    """Each lies within a day, between two dry days. `runoff` is the direct runoff in mm a step."""
    if DAY % rain.step_s:
        raise InputError("The step of '{source}' must divide a day.", source=rain.source)
    day = round(DAY / rain.step_s)
    depths = rain.first.to_numpy()
    times = rain.values.index
    wet = np.flatnonzero(is_wet(rain))
    starts = wet[np.diff(wet, prepend=-1) > day]
    later = np.append(wet, len(depths))[np.searchsorted(wet, starts + day)]
    is_wanted = (later >= starts + 2 * day) & times[starts].month.isin(months)
    rows, left_out = [], Counter[str]()
    for start, stop in zip(starts[is_wanted], later[is_wanted]):
        feedback.progress(start / len(depths))
        depth = depths[start : start + day].sum()
        own = runoff[start - 1 : stop]
        if depth <= least_mm:
            continue
        # It can have receded only after the rain and the peak.
        settled = max(wet[np.searchsorted(wet, start + day) - 1] - start + 1, np.argmax(own)) + 1
        back = np.flatnonzero(own[settled:] <= own[0])
        total = own[1 : settled + back[0] + 1 if len(back) else None].sum()
        if np.isnan(total + own[0] + depths[start - day : start + 2 * day].sum()):
            left_out["gaps"] += 1
        elif 0 < total <= depth:
            rows.append((start, times[start], depth, total))
        else:
            left_out["runoff"] += 1
    if left_out:
        feedback.warn(
            "{gaps} storms are left out for gaps, and {runoff} for no runoff or more than their "
            "rain.",
            gaps=left_out["gaps"],
            runoff=left_out["runoff"],
        )
    return pd.DataFrame(rows, columns=["row", "start", "rain_mm", "runoff_mm"])


def mean_pattern(rain: Series, rows: np.ndarray) -> np.ndarray:
    depths = rain.first.to_numpy()[rows[:, None] + np.arange(round(DAY / rain.step_s))]
    return (depths / depths.sum(axis=1, keepdims=True)).mean(axis=0)


def asymptote_of(
    storms: pd.DataFrame, ratio: float, violent_above_mm: float, feedback: Feedback
) -> tuple[pd.DataFrame, Asymptote]:
    """Rain and runoff are ranked apart, and paired again."""
    rain, runoff = (np.sort(storms[name].to_numpy(float)) for name in ("rain_mm", "runoff_mm"))
    is_fitted = rain > violent_above_mm
    if is_fitted.sum() < _FEWEST_STORMS:
        raise InputError(
            "Only {count} isolated storms have runoff, and the method needs {fewest}. Use a longer "
            "record or more MONTHS, or lower LEAST_RAIN.",
            count=int(is_fitted.sum()),
            fewest=_FEWEST_STORMS,
        )
    numbers = curve_number_of(rain, runoff, ratio)
    forms = ("violent",) if violent_above_mm else ("standard", "violent")
    fits = (fitted_asymptote(rain[is_fitted], numbers[is_fitted], form) for form in forms)
    best = max(fits, key=lambda one: one.r2)
    if len(rain) < _SOUND_STORMS:
        feedback.warn("The relations rest on only {count} storms.", count=len(rain))
    if best.r2 < _WEAK_R2:
        feedback.warn("The fit is weak: R² is {r2:.2f}.", r2=best.r2)
    if best.behaviour(rain[-1]) == "complacent":
        feedback.warn("The number still falls at the largest storm, so the basin has none.")
    return pd.DataFrame({"rain_mm": rain, "runoff_mm": runoff, "curve_number": numbers}), best
