"""Taking one site and period from a series, and finding the stretches of a record."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..constants import DAY
from ..feedback import Feedback
from ..messages import InputError, listed
from ..periods import Period
from ..selection import Selection
from ..series import Series, time_text
from ..site_names import site_key

_DRIZZLE_MM_DAY = 1.0


def one_record(
    series: Series,
    site: str | None,
    periods: Sequence[Period],
    feedback: Feedback,
    lowest: float = 0.0,
    chosen_by: str = "SITE",
) -> Series:
    """`chosen_by` is the parameter or the algorithm with which the user can name another site."""
    names = [name for name in series.values if not site or site_key(name) == site_key(site)]
    if not names:
        raise InputError(
            "'{source}' has no site '{site}'. Set {parameter} to one of: {sites}.",
            source=series.source,
            site=site,
            parameter=chosen_by,
            sites=listed(series.values.columns),
        )
    if len(names) > 1:
        feedback.warn(
            "'{source}' has several sites, and the first is taken: {sites}. Choose another with "
            "{parameter}.",
            source=series.source,
            sites=listed(names),
            parameter=chosen_by,
        )
    values = series.values[names[:1]].clip(lower=lowest)
    values.loc[~Selection(periods).holds(values[names[0]])] = np.nan
    if periods and values[names[0]].count() < 2:
        raise InputError(
            "PERIOD holds no values of '{source}', which is from {start} to {end}.",
            source=series.source,
            start=time_text(series.start),
            end=time_text(series.end),
        )
    record = series.with_values(values).trimmed()
    if missing := int(record.first.isna().sum()):
        feedback.warn(
            "{count:,} of the {steps:,} steps of '{source}' have no value, and are left out.",
            count=missing,
            steps=len(record.values),
            source=series.source,
        )
    return record


def first_record(series: Series, feedback: Feedback) -> Series:
    """For an input that has no parameter to name a site."""
    return one_record(series, None, (), feedback, chosen_by="karst:importseries")


def on_shared_steps(flow: Series, rain: Series) -> tuple[Series, Series]:
    """On the coarser of their steps, over the time of the flow."""
    rain = rain.on_clock_of(flow)
    if max(flow.step_s, rain.step_s) == DAY:
        flow, rain = flow.daily(), rain.daily()
    elif rain.step_s > flow.step_s:
        flow = flow.on_step(rain.step_s)
    rain = rain.resampled(flow.values.index, flow.step_s)
    if not (rain.first.notna() & flow.first.notna()).any():
        raise InputError(
            "'{flow}' and '{rain}' have no time in common.", flow=flow.source, rain=rain.source
        )
    return flow, rain


def stretches(flags: np.ndarray, bridge: int = 0) -> tuple[np.ndarray, np.ndarray]:
    """The starts and stops of the runs of true flags. Gaps of up to `bridge` do not end one."""
    starts, stops = np.flatnonzero(np.diff(flags, prepend=False, append=False)).reshape(-1, 2).T
    is_apart = starts[1:] - stops[:-1] > bridge
    return np.append(starts[:1], starts[1:][is_apart]), np.append(stops[:-1][is_apart], stops[-1:])


def is_wet(rain: Series) -> np.ndarray:
    """A daily mean over a basin is seldom quite zero."""
    return rain.first.to_numpy() >= _DRIZZLE_MM_DAY * rain.step_s / DAY
