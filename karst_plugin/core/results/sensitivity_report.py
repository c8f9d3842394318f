"""Parameters in order of their effect, as a chart and a table."""

from __future__ import annotations

from ..calibration.sensitivity import Sensitivities
from ..feedback import Feedback
from ..messages import Message
from ..report.builder import Report
from ..report.calibration_charts import ranking_chart
from .calibration_report import report_failures

_MOST_BARS = 40
_COLUMNS = {
    "mu_star": Message("Mean size of the effect (μ*)"),
    "mu": Message("Mean effect (μ)"),
    "sigma": Message("Deviation of the effect (σ)"),
    "total": Message("Total index"),
    "first": Message("First-order index"),
    "t": Message("t value"),
    "p": Message("p value"),
    "coefficient": Message("Standardised coefficient"),
    "response_change": Message("Change in the response"),
    "mean_flow_change_percent": Message("Change in mean flow (%)"),
    **{f"u{n}_change": Message("Change in U{n}", n=n) for n in (1, 2, 3, 4)},
    "value": Message("Value"),
    "raised_to": Message("Raised to"),
}
# Each method's sentence, and the columns that are drawn.
_METHODS = {
    "morris": (
        Message(
            "Morris's method: an effect is the change in the response over a parameter's whole "
            "range. A large deviation shows a curved effect, or one that depends on the others."
        ),
        ("mu_star", "sigma"),
    ),
    "sobol": (
        Message(
            "Sobol indices: the share of the response's variance that a parameter causes alone "
            "(first order) and with the others (total). Wide intervals call for more RUNS."
        ),
        ("total", "first"),
    ),
    "regression": (
        Message(
            "Linear regression on all the parameters. One with a p value below 0.05 matters; one "
            "with its best value in mid-range may be missed."
        ),
        ("t",),
    ),
    "one-at-a-time": (
        Message("Each parameter is raised by a tenth from the model's own value, as Coward did."),
        ("response_change",),
    ),
}


def sensitivity_report(found: Sensitivities, feedback: Feedback) -> str:
    report = Report("Sensitivity")
    table = found.table
    explanation, drawn = _METHODS[found.method]
    report.notices(*feedback.warnings)
    report.paragraph(
        "The response is {response} at {site}. {method}",
        response=found.trial.response,
        site=found.site,
        method=explanation,
    )
    top = table[:_MOST_BARS]
    intervals = {
        name: top[[f"{name}_low", f"{name}_high"]].to_numpy().T
        for name in top
        if f"{name}_low" in top
    }
    bars = {str(_COLUMNS[name]): (top[name].to_numpy(), intervals.get(name)) for name in drawn}
    report.chart(ranking_chart(list(top["parameter"]), bars), Message("Parameters by their effect"))
    titles = [
        _COLUMNS.get(name, Message("2.5\u00a0%" if name.endswith("_low") else "97.5\u00a0%"))
        for name in table.columns[1:]
    ]
    report.table(["Parameter", *titles], table.itertuples(index=False))
    report_failures(report, found.trial, found.history)
    return report.html()
