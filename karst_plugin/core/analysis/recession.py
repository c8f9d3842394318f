"""All that the falling limbs of a record say."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..constants import DAY, YEAR
from ..feedback import Feedback
from ..messages import InputError
from ..series import Series
from . import mangin
from .limbs import falling_limbs, usual_least_days
from .master_curve import MasterCurve, fitted_curve, limb_curves, matching_strip, mean_curve

_MANGIN_LIMBS = 10
_FEW_LIMBS = 5
_SHORT_STEPS = (4, 2, 1)


@dataclass(frozen=True)
class LimbRules:
    least_days: float | None = None
    noise: float | None = None
    slopes: int = 2
    by_strip: bool = False


@dataclass(frozen=True)
class Recessions:
    flow: Series
    rows: np.ndarray  # the first and the last of each limb
    curves: list[MasterCurve]
    master: MasterCurve

    def limb(self, number: int) -> tuple[np.ndarray, np.ndarray]:
        """Its days and flows."""
        first, last = self.rows[number]
        flow = self.flow.first.to_numpy()[first : last + 1]
        return np.arange(len(flow)) * self.flow.step_s / DAY, flow

    def mangin_models(self) -> dict[int, mangin.Mangin]:
        """Of the longest limbs that start above the median flow, by their numbers."""
        days = np.diff(self.rows)[:, 0] * self.flow.step_s / DAY
        is_flood = self.flow.first.to_numpy()[self.rows[:, 0]] > self.flow.first.median()
        longest = np.argsort(-days, kind="stable")
        chosen = longest[(is_flood & (days >= mangin.LEAST_DAYS))[longest]][:_MANGIN_LIMBS]
        fits = {int(at): mangin.fitted_mangin(*self.limb(at)) for at in sorted(chosen)}
        return {at: one for at, one in fits.items() if one}

    def table(self, models: dict[int, mangin.Mangin]) -> pd.DataFrame:
        times = self.flow.values.index
        flows = self.flow.first.to_numpy()
        first, last = self.rows.T
        late = np.array([one.late for one in self.curves])
        limbs = {
            "start_time": times[first],
            "end_time": times[last],
            "first_m3_s": flows[first],
            "last_m3_s": flows[last],
            "early_per_day": [one.early for one in self.curves],
            "late_per_day": late,
            "break_m3_s": [one.break_flow for one in self.curves],
        }
        yearly_m3 = self.flow.first.mean() * YEAR
        fitted = pd.DataFrame(
            [
                (one.base_flow, one.alpha, one.infiltration_days, one.epsilon, one.delay,
                 one.dynamic_volume_m3, one.dynamic_volume_m3 / yearly_m3)
                for one in models.values()
            ],
            list(models),
            ["maillet_m3_s", "alpha_per_day", "infiltration_days", "epsilon_per_day", "mangin_i",
             "dynamic_m3", "mangin_k"],
            float,
        )  # fmt: skip
        return pd.DataFrame(limbs).join(fitted)


def recessions_of(
    flow: Series, rain: Series | None, rules: LimbRules, feedback: Feedback
) -> Recessions:
    least_days = rules.least_days or usual_least_days(flow)
    rows = falling_limbs(flow, least_days, rain, rules.noise)
    step_days = flow.step_s / DAY
    values = flow.first.to_numpy()
    limbs = [values[first : last + 1] for first, last in rows]
    curves = limb_curves(limbs, step_days, rules.slopes, feedback)
    master = None if rules.by_strip or not limbs else mean_curve(curves, limbs)
    if limbs and master is None:
        steps, strip = matching_strip(limbs)
        master = fitted_curve(steps * step_days, strip, rules.slopes)
        feedback.info("The master curve is pieced together from the limbs, as a matching strip.")
    if master is None or not master.late > 0:
        raise InputError(
            "'{source}' has no falling limb that lasts {days:g} days without a gap, rain or a "
            "rise. Use a longer record, or lower LEAST_DAYS.",
            source=flow.source,
            days=least_days,
        )
    if len(limbs) < _FEW_LIMBS:
        feedback.warn("The master curve rests on only {count} falling limbs.", count=len(limbs))
    return Recessions(flow, rows, curves, master)


def storm_curve(flow: Series, least_days: float | None, feedback: Feedback) -> MasterCurve:
    """A flashy or broken record has only short limbs, and for its storms they must do."""
    if least_days is None:
        lengths = usual_least_days(flow), *(steps * flow.step_s / DAY for steps in _SHORT_STEPS)
        least_days = next((one for one in lengths if len(falling_limbs(flow, one))), lengths[-1])
        if least_days < lengths[0]:
            feedback.warn("The record has no long falling limb, so the recession is uncertain.")
    return recessions_of(flow, None, LimbRules(least_days), feedback).master
