"""Telling the user what was understood of a file, and what in it is hard to believe."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...constants import DAY, HOUR, YEAR
from ...feedback import Feedback
from ...messages import listed
from ...repair.clock import zone_text
from ...series import Series, step_text, time_text
from ...weather.summary import gaps_in, yearly_totals

_SITES_TOLD = 6
_USUAL_YEARS_MM = {"precipitation": (100, 7000), "evaporation": (100, 3500)}
_LEAST_RECORD_S = 300 * DAY  # to judge a yearly total by


def describe(series: Series, units: set[str], feedback: Feedback) -> None:
    values, where = series.values, {"file": series.source}
    feedback.info(
        "Read {quantity} [{units}] from '{file}' ({columns}): {start} to {end}, {steps:,} steps "
        "of {step}, {missing:,} values missing.",
        quantity=series.quantity.word,
        units=listed(sorted(units)),
        columns=listed(values.columns),
        start=time_text(series.start),
        end=time_text(values.index[-1]),
        steps=len(values),
        step=step_text(series.step_s),
        missing=int(np.isnan(values.to_numpy()).sum()),
        **where,
    )
    if series.utc_offset_s is not None:
        feedback.info(
            "The times of '{file}' are in {zone}.", zone=zone_text(series.utc_offset_s), **where
        )
    empty = values.columns[values.isna().all()]
    if len(empty):
        feedback.warn("'{file}' has no values for {sites}.", sites=listed(empty), **where)
    reporting = values.columns.difference(empty, sort=False)
    for site in reporting[:_SITES_TOLD]:
        _describe_site(series, site, feedback)
    _warn_of_impossible(series, feedback)
    _warn_of_unusual_totals(series, reporting, feedback)


def _describe_site(series: Series, site: str, feedback: Feedback) -> None:
    column = series.values[site]
    firsts, lengths = gaps_in(column.to_numpy())
    if len(firsts):
        feedback.info(
            "'{site}' has {count:,} gaps. The longest is {steps:,} steps from {start}.",
            site=site,
            count=len(firsts),
            steps=lengths.max(),
            start=time_text(column.index[firsts[lengths.argmax()]]),
        )
    if series.quantity.unit == "mm":
        years = yearly_totals(column, series.step_s).itertuples()
        texts = (f"{one.Index}: {one.total:.0f}" + f" ({one.known:.0%})" * (one.known < 0.995)
                 for one in years)  # fmt: skip
        feedback.info(
            "Yearly totals of '{site}' in mm, with the share known of an incomplete year: {years}.",
            site=site,
            years=listed(texts, 150),
        )
    else:
        feedback.info(
            "'{site}' runs from {low:.4g} to {high:.4g} {unit}, with a mean of {mean:.4g}.",
            site=site,
            low=column.min(),
            high=column.max(),
            mean=column.mean(),
            unit=series.quantity.unit,
        )


def _warn_of_impossible(series: Series, feedback: Feedback) -> None:
    low, high = series.quantity.possible
    values = series.values.to_numpy()
    if series.quantity.name == "precipitation":  # the envelope of the world's records (Jennings)
        high = 422 * (series.step_s / HOUR) ** 0.475
    if series.quantity.name == "humidity" and not (values > 1.05).any():  # fractions, not per cent
        low = 1.05
    odd = np.argwhere((values < low) | (values > high))
    if len(odd):
        row, column = odd[0]
        feedback.warn(
            "{count:,} values of '{file}' are implausible, the first {value:g} {unit} at {time} "
            "in '{column}'. Check the unit; if it is a code, set MISSING in Import series.",
            count=len(odd),
            file=series.source,
            value=values[row, column],
            unit=series.quantity.unit,
            time=time_text(series.values.index[row]),
            column=series.values.columns[column],
        )


def _warn_of_unusual_totals(series: Series, sites: pd.Index, feedback: Feedback) -> None:
    if series.quantity.name not in _USUAL_YEARS_MM:
        return
    (low, high), values = _USUAL_YEARS_MM[series.quantity.name], series.values[sites]
    counts = values.count()
    yearly = values.mean() * YEAR / series.step_s
    is_odd = (counts * series.step_s >= _LEAST_RECORD_S) & ~yearly.between(low, high)
    if is_odd.any():
        feedback.warn(
            "The {quantity} at {sites} in '{file}' comes to {total:.0f} mm a year, which is "
            "implausible for most places. Check the unit.",
            quantity=series.quantity.word,
            sites=listed(sites[is_odd]),
            file=series.source,
            total=yearly[is_odd].iloc[0],
        )
    is_sparse = [_is_sparse(values[site].to_numpy()) for site in sites]
    if any(is_sparse):
        feedback.warn(
            "Most steps of {sites} in '{file}' have no value, and are missing. If only wet steps "
            "are listed, or each value is the total since the last, set RECORD in Import series.",
            sites=listed(sites[is_sparse]),
            file=series.source,
        )


def _is_sparse(values: np.ndarray) -> bool:
    """Many short stretches of values, unlike a gauge that was out of service for long."""
    lengths = gaps_in(values)[1]
    known = len(values) - lengths.sum()
    return bool(len(lengths) >= 5 and lengths.sum() > known and known < 8 * len(lengths))
