"""The report of a model's problems."""

from __future__ import annotations

from ..messages import Message
from ..model.problems import Problem
from ..report.builder import Report


def check_report(name: str, problems: list[Problem]) -> str:
    report = Report("Check of {name}", name=name)
    errors = sum(problem.is_error for problem in problems)
    if errors:
        report.paragraph(
            "The model cannot run until its errors are mended ({count}).", count=errors
        )
    else:
        report.paragraph("The model can run.")
    if problems:
        report.table(
            ["Kind", "Layer", "Feature (id)", "Problem"],
            [
                (
                    Message("Error" if one.is_error else "Warning"),
                    one.layer,
                    one.feature,
                    one.message,
                )
                for one in problems
            ],
        )
    return report.html()
