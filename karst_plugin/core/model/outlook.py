"""From one state, the flows that the weather of each past year would give (Day, 1985)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..constants import DAY
from ..feedback import Feedback
from ..land.interface import dates_of
from ..messages import InputError
from ..series import regular_times, time_text
from .assemble import assemble
from .engine import run
from .review import review
from .simulation import warn_of
from .state import State, restored, state_of
from .tables import Model

_FEWEST_YEARS = 2
_ENOUGH_YEARS = 10


@dataclass(frozen=True)
class Ensemble:
    model: Model
    flows: dict[str, pd.DataFrame]  # for each site, m3/s with a column for each year of weather


def outlook(model: Model, days: int, state: State | None, feedback: Feedback) -> Ensemble:
    """With no state, it is that at the end of the model's own weather."""
    reviewed = review(model)
    inputs = assemble(reviewed, feedback)
    model = reviewed.model
    step_s = inputs.weather.step_s
    start = state.time if state else reviewed.times[-1] + pd.Timedelta(seconds=step_s)
    times = regular_times(start, max(round(days * DAY / step_s), 2), step_s)
    firsts = _past_starts(reviewed.times, times, feedback)
    if state is None:
        end = run(inputs, progress=feedback.part(0, 0.5).progress).end
        state = state_of(end, model, inputs, start)
    members, dates = [], dates_of(times)
    for done, first in enumerate(firsts.values()):
        weather = replace(inputs.weather.part(first, first + len(times)), dates=dates)
        own = replace(inputs, weather=weather)
        part = feedback.part(0.5 + 0.5 * done / len(firsts), 0.5 + 0.5 * (done + 1) / len(firsts))
        members.append(run(own, progress=part.progress, start=restored(state, model, own)))
    warn_of(min(members, key=lambda one: one.flows.sum()), model, feedback)  # the driest
    by_site = zip(
        model.site_names(), model.is_reported(), np.transpose([one.flows for one in members])
    )
    flows = {site: pd.DataFrame(one, times, list(firsts)) for site, shown, one in by_site if shown}
    return Ensemble(model, flows)


def _past_starts(
    record: pd.DatetimeIndex, ahead: pd.DatetimeIndex, feedback: Feedback
) -> dict[int, int]:
    """For each year that has the whole season, the step with the same date."""
    firsts = {}
    for year in range(record[0].year, record[-1].year + 1):
        start = ahead[0] + pd.DateOffset(years=year - ahead[0].year)
        first = int(record.searchsorted(start))
        if start >= record[0] and first + len(ahead) <= len(record):
            firsts[year] = first
    if len(firsts) < _FEWEST_YEARS:
        raise InputError(
            "The weather, from {start} to {end}, has the coming season in fewer than two years. "
            "Give the model a longer record, or lower DAYS.",
            start=time_text(record[0]),
            end=time_text(record[-1]),
        )
    if len(firsts) < _ENOUGH_YEARS:
        feedback.warn(
            "Only {count} years of weather make up this outlook, so it understates the range.",
            count=len(firsts),
        )
    return firsts
