"""The reports on a record, on rain gauges side by side, and on the rain over areas."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..constants import YEAR
from ..feedback import Feedback
from ..flags import Flag
from ..messages import Message, listed
from ..report import gauge_charts as charts
from ..report.builder import Report
from ..series import Series, step_text, time_text
from ..weather.characteristics import daily_totals, relative_catches
from ..weather.comparing import SIGNIFICANCE, double_mass, filling_errors
from ..weather.filling import observed
from ..weather.over_areas import ArealRain
from ..weather.summary import gaps_in, monthly_totals, yearly_totals

_MOST_ROWS = 120
_MOST_PAIRS = 60
_MOST_YEARLY_SITES = 8


def record_report(series: Series, feedback: Feedback) -> str:
    report = Report("Record: {file}", file=series.source)
    _add_summary(report, series, feedback)
    report.chart(
        charts.record_chart(series.values, series.quantity.unit), Message("The values over time")
    )
    _add_coverage(report, series)
    if series.quantity.unit == "mm":
        _add_yearly_totals(report, series)
        _add_monthly_totals(report, series)
    return report.html()


def comparison_report(series: Series, pairs: pd.DataFrame, feedback: Feedback) -> str:
    report = Report("Rain gauges: {file}", file=series.source)
    days = daily_totals([series])
    _add_summary(report, series, feedback)
    _add_coverage(report, series)
    report.heading("Double-mass curves")
    report.paragraph(
        "Each gauge against the others, on the days that they share. A bend shows when a gauge "
        "was moved, sheltered or faulty."
    )
    catches = relative_catches(days, 1)
    curves = {site: double_mass(days, catches, site) for site in days.columns[:_MOST_ROWS]}
    curves = {site: curve for site, curve in curves.items() if len(curve)}
    if curves:
        report.chart(charts.double_mass_chart(curves), Message("Double-mass curves"))
    feedback.progress(0.9)
    report.heading("Paired tests")
    report.paragraph(
        "Ford's t-test of the daily differences, on the days that both gauges ran. {count} of "
        "{pairs} pairs differ at the level {level:g}, where chance alone would give {chance:.1f}. "
        "The table has the {shown} that differ most surely.",
        count=int(pairs["differs"].sum()),
        pairs=len(pairs),
        level=SIGNIFICANCE,
        chance=SIGNIFICANCE * len(pairs),
        shown=min(len(pairs), _MOST_PAIRS),
    )
    report.table(
        ["Gauge A", "Gauge B", "Days", "Total A (mm)", "Total B (mm)", "t", "p"],
        pairs.sort_values("p").head(_MOST_PAIRS).drop(columns="differs").itertuples(index=False),
    )
    return report.html()


def areal_report(rain: ArealRain, feedback: Feedback) -> str:
    report = Report("Areal precipitation: {file}", file=rain.gauges.source)
    areal = rain.areal
    errors = filling_errors(_measured(rain.gauges), rain.neighbours, feedback)
    _add_summary(report, areal, feedback)
    report.chart(charts.record_chart(areal.values, "mm"), Message("The values over time"))
    shown = areal.values.iloc[:, :_MOST_ROWS]
    report.table(
        ["Area", "Mean (mm/year)", "Missing steps", "Hypsometric factor", "Weights"],
        zip(
            shown.columns,
            shown.mean() * YEAR / areal.step_s,
            shown.isna().sum(),
            rain.factors,
            (_weights_text(weights) for _, weights in rain.matrix.iterrows()),
        ),
    )
    if rain.line:
        report.heading("Change with height")
        line = rain.line
        chart = charts.gradient_chart(line.heights_m, line.values, line.at(line.heights_m))
        report.chart(chart, Message("Each gauge's catch against its height"))
    if len(errors):
        report.heading("How well gaps are filled")
        report.paragraph("Each measured value was hidden in turn, and estimated from the others.")
        names = Message("Quadrants"), Message("Nearest gauge")
        report.table(
            ["Method", "Values tried", "RMSE (mm in a step)", "Bias (%)"],
            zip(names, errors["values"].tolist(), errors["rmse_mm"], 100 * errors["bias"]),
        )
    _add_coverage(report, rain.gauges)
    return report.html()


def _measured(gauges: Series) -> pd.DataFrame:
    """By the day, if the hours of some gauges are not their own."""
    if not (gauges.all_flags & Flag.SPREAD).any():
        return observed(gauges)
    known = gauges.with_values(gauges.values.mask(gauges.all_flags & Flag.FILLED > 0))
    return known.daily().values


def _weights_text(weights: pd.Series) -> str:
    largest = weights[weights > 0].sort_values(ascending=False)
    return listed((f"{gauge} {weight:.3f}" for gauge, weight in largest.items()), 5)


def _add_summary(report: Report, series: Series, feedback: Feedback) -> None:
    report.paragraph(
        "{start} to {end} at a step of {step}: {quantity} in {unit}.",
        start=time_text(series.start),
        end=time_text(series.values.index[-1]),
        step=step_text(series.step_s),
        quantity=series.quantity.word,
        unit=series.quantity.unit,
    )
    report.notices(*feedback.warnings[:20])


def _add_coverage(report: Report, series: Series) -> None:
    report.heading("Coverage")
    report.chart(charts.coverage_chart(series), Message("When each site has values"))
    if series.values.shape[1] > _MOST_ROWS:
        report.paragraph("Only the first {count} sites are shown.", count=_MOST_ROWS)
    rows = []
    for at, (site, column) in enumerate(series.values.iloc[:, :_MOST_ROWS].items()):
        measured = column.mask(series.all_flags[:, at] & Flag.FILLED > 0)
        gaps = gaps_in(measured.to_numpy())[1]
        known = 100 * measured.count() / len(column)
        rows.append((site, known, len(gaps), int(gaps.max(initial=0)), column.mean(), column.max()))
    report.table(["Site", "Measured (%)", "Gaps", "Longest (steps)", "Mean", "Highest"], rows)
    flags = series.all_flags[series.all_flags > 0]
    counts = [(flag.word, int(np.count_nonzero(flags & flag)), flag.meaning) for flag in Flag]
    if len(flags):
        report.heading("Flags")
        report.table(["Flag", "Steps", "Meaning"], (row for row in counts if row[1]))


def _add_yearly_totals(report: Report, series: Series) -> None:
    sites = series.values.columns[:_MOST_YEARLY_SITES]
    years = [yearly_totals(series.values[site], series.step_s) for site in sites]
    complete = pd.concat([one["total"][one["known"] > 0.995] for one in years], axis=1).sort_index()
    if len(complete):
        report.heading("Totals of the complete years (mm)")
        report.table(
            ["Year", *(Message("{site}", site=site) for site in sites)],
            ((str(year), *totals) for year, *totals in complete.itertuples()),
        )


def _add_monthly_totals(report: Report, series: Series) -> None:
    """To check a record against the totals that its agency publishes."""
    months = monthly_totals(series.first, series.step_s).tail(_MOST_ROWS)
    if len(months):
        report.heading("Totals of the complete months at {site} (mm)", site=series.first.name)
        report.table(
            ["Year", *(Message("{site}", site=month) for month in months)],
            ((str(year), *totals) for year, *totals in months.itertuples()),
        )
