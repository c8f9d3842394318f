"""Simulated beside observed flows: every measure of fit, and where the errors lie."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import pandas as pd

from ..analysis.diagnostics import bias_by_flow, bias_by_month, hspexp_table
from ..analysis.evaluation import measures_of, scores_by_year
from ..analysis.measures_of_fit import MEASURES
from ..feedback import Feedback
from ..messages import Message
from ..report.builder import Report
from ..report.charts import Hydrograph, duration_chart, hydrograph_chart
from ..report.figures import Sheet
from ..series import time_text
from .run_report import MOST_CHARTED_SITES


def evaluation_report(
    sites: Mapping[str, pd.DataFrame], limits: Sequence[float], feedback: Feedback
) -> str:
    report = Report("Evaluation")
    report.notices(*feedback.warnings)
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


def _verdict(error: float, limit: float) -> Message:
    if math.isnan(error):
        return Message("undefined")
    return Message("met") if abs(error) <= limit else Message("not met")
