"""Which observations a model is fitted to, and which are kept back to test it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..messages import InputError
from ..periods import Period
from ..selection import Selection
from ..series import time_text
from .targets import Target

_WARM_UP = pd.Timedelta(days=365)
_MOST_WARM_UP_SHARE = 0.2
_CALIBRATION_SHARE = 2 / 3
_FEWEST_VALUES = 10


@dataclass(frozen=True)
class Split:
    calibration: list[Target]
    validation: list[Target]  # it may be empty


def split_targets(
    targets: Sequence[Target],
    times: pd.DatetimeIndex,
    chosen: Selection,
    validation: Sequence[Period],
    warm_up_days: float | None,
    feedback: Feedback,
) -> Split:
    """A period that is not given gets what the other leaves, or with neither, its share."""
    warm = times[0] + warm_up(times, warm_up_days)
    feedback.info("The run warms up until {time}, and is scored from then.", time=time_text(warm))
    if not targets:
        raise InputError(
            "The model has no observations within its weather. Give it OBSERVED with Change model "
            "(karst:changemodel)."
        )
    span = _span(targets)
    targets = [one.part(one.observed.index >= warm) for one in targets]
    stamps = np.concatenate([one.observed.index for one in targets])
    cut = np.quantile(stamps.astype("M8[ns]").view("i8"), _CALIBRATION_SHARE) if len(stamps) else 0
    fitted, tested = [], []
    for one in targets:
        fits, tests = (Selection(own).holds(one.observed) for own in (chosen.periods, validation))
        if not chosen.periods:
            fits = ~tests if validation else one.observed.index < pd.Timestamp(int(cut)).normalize()
        if not validation:
            tests = ~fits
        if (fits & tests).any():
            feedback.warn("The two periods overlap, so the validation is no independent test.")
        counts = replace(chosen, periods=())
        if one.is_level:  # the limits are of flow
            counts = replace(counts, least=None, most=None)
        wanted = counts.holds(one.observed)
        fitted.append(one.part(fits & wanted))
        tested.append(one.part(tests & wanted))
    split = Split(
        *([one for one in own if len(one.observed) >= _FEWEST_VALUES] for own in (fitted, tested))
    )
    if not split.calibration or (validation and not split.validation):
        raise InputError(
            "{parameter} has fewer than {count} observations after the warm-up, which ends on "
            "{warm}. They run from {start} to {end}.",
            parameter="VALIDATION_PERIOD" if split.calibration else "CALIBRATION_PERIOD",
            count=_FEWEST_VALUES,
            warm=time_text(warm),
            **span,
        )
    _tell_of(split, targets, feedback)
    return split


def warm_up(times: pd.DatetimeIndex, days: float | None) -> pd.Timedelta:
    usual = min(_WARM_UP, (_MOST_WARM_UP_SHARE * (times[-1] - times[0])).floor("D"))
    return usual if days is None else pd.Timedelta(days=days)


def _span(targets: Sequence[Target]) -> dict[str, str]:
    return {
        "start": time_text(min(one.observed.index[0] for one in targets)),
        "end": time_text(max(one.observed.index[-1] for one in targets)),
    }


def _tell_of(split: Split, targets: Sequence[Target], feedback: Feedback) -> None:
    for one in split.calibration:
        if not np.ptp(one.observed.to_numpy()):
            raise InputError(
                "The observations of '{site}' are constant in the calibration period, so no score "
                "exists. Choose another period, or leave that record out.",
                site=one.name,
            )
    for name in sorted({one.name for one in targets} - {one.name for one in split.calibration}):
        feedback.warn("'{site}' has too few observations to be fitted.", site=name)
    feedback.info("It is calibrated on {start} to {end}.", **_span(split.calibration))
    if split.validation:
        feedback.info("It is validated on {start} to {end}.", **_span(split.validation))
    else:
        feedback.warn("No observations are left to validate on, so its skill is untested.")
