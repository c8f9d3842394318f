"""The rates of a micro-erosion meter, point by point."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
from scipy import stats

from ...constants import YEAR
from ...feedback import Feedback
from ...files.field_sheet import FieldSheet
from ...messages import InputError
from ...report.page import Fact, Page
from ...report.xy_chart import Axis, Mark


def report_erosion(
    sheet: FieldSheet, reads_down: bool, page: Page, feedback: Feedback
) -> dict[str, Any]:
    """From the first visit of each point to its last."""
    lowered = sheet.numbers("reading", "mm", gaps=True)
    if sheet.has("calibration", "mm"):
        lowered = lowered - sheet.numbers("calibration", "mm", gaps=True)
    sheet.refuse(sheet.texts("point|name") == "", "point", "is empty")
    times = sheet.times("date|time")
    visits = pd.DataFrame({"years": (times - times[0]).total_seconds() / YEAR, "mm": lowered})
    groups = (
        visits.set_index(sheet.texts("point|name"))
        .dropna()
        .sort_values("years")
        .groupby(level=0, sort=False)
    )
    changes = groups.last() - groups.first()
    changes = changes[changes["years"] > 0]
    if changes.empty:
        raise InputError("No point of '{file}' has readings on two dates.", file=sheet.name)
    if lone := len(set(sheet.texts("point|name"))) - len(changes):
        feedback.warn("{count} points lack two visits, and are left out.", count=lone)
    rates = changes["mm"] / changes["years"] * (1 if reads_down else -1)
    reach = stats.t.ppf(0.975, len(rates) - 1) * rates.sem()
    if not rates.mean() > reach:
        feedback.warn("The mean rate is not clearly above zero.")
    page.facts(
        Fact("Rate of erosion", rates.mean(), "mm_year"),
        Fact("Lower end of the 95 % interval", rates.mean() - reach, "mm_year"),
        Fact("Upper end of the 95 % interval", rates.mean() + reach, "mm_year"),
        Fact("Points", len(rates)),
        Fact("Points that rose", int((rates < 0).sum())),
    )
    ranks = np.arange(1, len(rates) + 1)
    marks = (
        Mark("Points", ranks, np.sort(rates), "dots"),
        Mark("Mean", ranks[[0, -1]], [rates.mean()] * 2),
    )
    page.plot("Rates at the points", Axis("Rank"), Axis("Rate of erosion", "mm_year"), *marks)
    table = {
        "point": rates.index,
        "record_years": changes["years"].to_numpy(),
        "rate_mm_year": rates.to_numpy(),
    }
    return {"POINTS": pd.DataFrame(table), "RATE": rates.mean()}
