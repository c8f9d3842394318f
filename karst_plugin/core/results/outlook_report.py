"""An outlook as a table of percentiles and as a report."""

from __future__ import annotations

import pandas as pd

from ..constants import DAY
from ..feedback import Feedback
from ..messages import Message
from ..model.outlook import Ensemble
from ..quantities import QUANTITIES
from ..report.builder import Report
from ..report.outlook_chart import outlook_chart
from ..series import Series, time_text
from ..vector.fields import as_text
from .run_report import MOST_CHARTED_SITES

_PERCENTILES = (10, 25, 50, 75, 90)
_LOW_FLOW_DAYS = 7


def percentile_series(ensemble: Ensemble) -> Series:
    columns = {
        f"{site} p{percent}": flows.quantile(percent / 100, axis=1)
        for site, flows in ensemble.flows.items()
        for percent in _PERCENTILES
    }
    return Series(pd.DataFrame(columns), QUANTITIES["discharge"], "outlook")


def member_series(ensemble: Ensemble) -> Series:
    tables = [flows.add_prefix(f"{site} ") for site, flows in ensemble.flows.items()]
    return Series(pd.concat(tables, axis=1), QUANTITIES["discharge"], "outlook")


def outlook_report(ensemble: Ensemble, threshold: float | None, feedback: Feedback) -> str:
    report = Report("Outlook")
    some = next(iter(ensemble.flows.values()))
    report.notices(as_text(ensemble.model.settings["description"]), *feedback.warnings)
    report.paragraph(
        "From the model's state on {start}, with the weather of {count} past years ({first} to "
        "{last}). The range is that of the weather alone: it leaves out the model's own error.",
        start=time_text(some.index[0]),
        count=some.shape[1],
        first=some.columns[0],
        last=some.columns[-1],
    )
    for done, (site, flows) in enumerate(ensemble.flows.items()):
        feedback.progress(done / len(ensemble.flows))
        report.heading("{site}", site=site)
        if done < MOST_CHARTED_SITES:
            report.chart(outlook_chart(flows, threshold), Message("Outlook for {site}", site=site))
        _figures(report, flows, threshold)
    return report.html()


def _figures(report: Report, flows: pd.DataFrame, threshold: float | None) -> None:
    step_s = (flows.index[1] - flows.index[0]).total_seconds()
    week = min(round(_LOW_FLOW_DAYS * DAY / step_s), len(flows))
    measures = [
        (Message("Mean flow (m³/s)"), flows.mean()),
        (Message("Lowest 7-day mean (m³/s)"), flows.rolling(week).mean().min()),
        (Message("Volume (million m³)"), flows.sum() * step_s / 1e6),
    ]
    if threshold is not None:
        days_below = (flows < threshold).sum() * step_s / DAY
        measures.append((Message("Days below the threshold"), days_below))
        report.paragraph(
            "The flow falls below {threshold:g} m³/s in {count} of the {all} years.",
            threshold=threshold,
            count=int((days_below > 0).sum()),
            all=len(days_below),
        )
    report.table(
        ["", "Lowest", "Lower in 1 year of 10", "Median", "Higher in 1 year of 10", "Highest"],
        [(name, *values.quantile([0, 0.1, 0.5, 0.9, 1])) for name, values in measures],
    )
    report.paragraph("The weather of {year} gives the least water.", year=flows.sum().idxmin())
