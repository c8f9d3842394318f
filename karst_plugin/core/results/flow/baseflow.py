"""Baseflow beside the flow, and its index by year."""

from __future__ import annotations

from typing import Any

import pandas as pd

from ...analysis.baseflow import Filter, baseflow_index, baseflow_of
from ...constants import DAY
from ...feedback import Feedback
from ...report.page import Fact, Page, Shown
from ...report.xy_chart import Axis, Mark
from ...series import Series
from .parts import FLOW, LOG_FLOW, describe, over_time

_CLOSE_UP = pd.Timedelta(days=365)


def report_baseflow(flow: Series, chosen: Filter, page: Page, feedback: Feedback) -> dict[str, Any]:
    base = baseflow_of(flow, chosen, feedback.part(0, 0.5))
    index = baseflow_index(flow, base, feedback)
    both = pd.DataFrame({"flow_m3_s": flow.first, "baseflow_m3_s": base}).dropna()
    groups = both.groupby(both.index.year.rename("year"))
    years = groups.mean().assign(record_days=groups.size() * flow.step_s / DAY).reset_index()
    years["baseflow_index"] = years["baseflow_m3_s"] / years["flow_m3_s"]

    describe(flow, page)
    page.facts(
        Fact("Method", chosen.method),
        Fact("Baseflow index", index),
        Fact("Mean flow", both["flow_m3_s"].mean(), "m3_s"),
        Fact("Mean baseflow", both["baseflow_m3_s"].mean(), "m3_s"),
    )

    def marks(rows: slice) -> tuple[Mark, Mark]:
        return over_time("Flow", flow.first[rows], "record"), over_time("Baseflow", base[rows])

    page.plot("The whole record", Axis(), FLOW, *marks(slice(None)))
    page.plot(
        "The last year, on a log scale",
        Axis(),
        LOG_FLOW,
        *marks(slice(both.index[-1] - _CLOSE_UP, None)),
    )
    page.heading("By calendar year")
    page.rows(
        years,
        Shown("year", "Year"),
        Shown("record_days", "Record"),
        Shown("flow_m3_s", "Mean flow"),
        Shown("baseflow_m3_s", "Mean baseflow"),
        Shown("baseflow_index", "Baseflow index"),
    )
    return {
        "OUTPUT": flow.with_values(base.to_frame(flow.first.name)),
        "QUICK_FLOW": flow.with_values(flow.values.sub(base, axis=0)),
        "YEARS": years,
        "BASEFLOW_INDEX": index,
    }
