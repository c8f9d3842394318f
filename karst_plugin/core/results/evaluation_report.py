"""Simulated beside observed flows: every measure of fit, and where the errors lie."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from ..analysis.diagnostics import bias_by_flow, bias_by_month, hspexp_table
from ..analysis.measures_of_fit import MEASURES
from ..analysis.scores import paired
from ..feedback import Feedback
from ..messages import InputError, Message, listed
from ..report.builder import Report
from ..report.charts import Hydrograph, duration_chart, hydrograph_chart
from ..report.figures import Sheet
from ..selection import Selection
from ..series import Series, time_text
from .run_report import MOST_CHARTED_SITES

_FEWEST_PAIRS = 3
_YEARLY = ("nse", "bias", "u1", "u2", "u3", "u4")


def pairs_by_site(
    simulated: Series, observed: Series, selection: Selection, feedback: Feedback
) -> dict[str, pd.DataFrame]:
    """Columns are matched by name, unless each file has just one."""
    ours, theirs = simulated.values.columns, observed.values.columns
    names = {name.lower(): name for name in ours}
    matches = {one: names[one.lower()] for one in theirs if one.lower() in names}
    matches = {theirs[0]: ours[0]} if len(ours) == len(theirs) == 1 else matches
    if not matches:
        raise InputError(
            "No column of '{source}' is named after a spring or outlet. Head them with: {sites}.",
            source=observed.source,
            sites=listed(ours),
        )
    observed = observed.on_clock_of(simulated)
    observed = observed.with_values(observed.values[list(matches)].rename(columns=matches))
    found = {}
    for site in matches.values():
        pairs = paired(simulated, observed, site)
        pairs = pairs[selection.holds(pairs["observed"])]
        if len(pairs) >= _FEWEST_PAIRS and pairs["observed"].nunique() > 1:
            found[site] = pairs
        else:
            feedback.warn("'{site}' has too few observations, or only constant ones.", site=site)
    if not found:
        raise InputError(
            "The choice leaves no observations, or only constant ones. They run from {start} to "
            "{end}, and the simulation from {first} to {last}.",
            start=time_text(observed.start),
            end=time_text(observed.end),
            first=time_text(simulated.start),
            last=time_text(simulated.end),
        )
    return found


def measures_of(pairs: pd.DataFrame) -> dict[str, float]:
    both = pairs["simulated"].to_numpy(), pairs["observed"].to_numpy()
    return {name: measure.of(*both) for name, measure in MEASURES.items()}


def score_table(sites: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    rows = ({"site": site, "count": len(one), **measures_of(one)} for site, one in sites.items())
    return pd.DataFrame(rows).rename(columns=lambda name: name.replace("-", "_"))


def evaluation_report(
    sites: Mapping[str, pd.DataFrame], limits: Sequence[float], feedback: Feedback
) -> str:
    report = Report("Evaluation")
    for warning in feedback.warnings:
        report.notice(warning)
    for done, (site, pairs) in enumerate(sites.items()):
        feedback.progress(done / len(sites))
        report.heading("{site}", site=site)
        report.paragraph(
            "{count:,} values from {start} to {end}. Errors are in m³/s unless a unit is given.",
            count=len(pairs),
            start=time_text(pairs.index[0]),
            end=time_text(pairs.index[-1]),
        )
        if done < MOST_CHARTED_SITES:
            lines = pairs.asfreq(pairs.index.to_series().diff().min())
            shown = Hydrograph(None, lines["simulated"], lines["observed"])
            report.chart(hydrograph_chart(shown, Sheet(3.4)), Message("Flow at {site}", site=site))
            report.chart(
                duration_chart(shown, Sheet(3.0)), Message("Flow duration at {site}", site=site)
            )
        _tables(report, pairs, limits)
    return report.html()


def _tables(report: Report, pairs: pd.DataFrame, limits: Sequence[float]) -> None:
    report.table(
        ["Measure", "Value", "Ideal"],
        [
            (Message(MEASURES[name].title), value, MEASURES[name].ideal)
            for name, value in measures_of(pairs).items()
        ],
    )
    report.table(
        ["Flow (m³/s)", "Simulated", "Observed"],
        [(Message("Mean"), *pairs.mean()), (Message("Standard deviation"), *pairs.std())],
    )
    report.table(
        ["Criterion of HSPEXP", "Error", "Limit", ""],
        [
            (name, error, limit, _verdict(error, limit))
            for name, error, limit in hspexp_table(pairs)
        ],
    )
    for key, table in (
        (Message("Month"), bias_by_month(pairs)),
        (Message("Observed flow from (m³/s)"), bias_by_flow(pairs, limits)),
    ):
        report.table(
            [key, "Values", "Simulated mean (m³/s)", "Observed mean (m³/s)", "Bias (%)"],
            table.itertuples(),
        )
    report.table(
        ["Year", "Values", "NSE", "Bias (%)", "U1", "U2", "U3", "U4"], scores_by_year(pairs)
    )


def scores_by_year(pairs: pd.DataFrame) -> list[tuple[Any, ...]]:
    """They show whether a fit holds from one period to the next."""
    rows = []
    for year, own in pairs.groupby(pairs.index.year):
        if len(own) >= _FEWEST_PAIRS and own["observed"].nunique() > 1:
            both = own["simulated"].to_numpy(), own["observed"].to_numpy()
            rows.append((str(year), len(own), *(MEASURES[name].of(*both) for name in _YEARLY)))
    return rows


def _verdict(error: float, limit: float) -> Message:
    if math.isnan(error):
        return Message("undefined")
    return Message("met") if abs(error) <= limit else Message("not met")
