"""What several of these pages show."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...analysis.regression import Regression
from ...report.page import Page
from ...report.xy_chart import Axis, Mark
from ...series import Series, time_text

FLOW = Axis("Flow", "m3_s")
LOG_FLOW = Axis("Flow", "m3_s", is_log=True)


def describe(flow: Series, page: Page) -> None:
    page.paragraph(
        "{site}, in '{source}', from {start} to {end}.",
        site=flow.first.name,
        source=flow.source,
        start=time_text(flow.start),
        end=time_text(flow.values.index[-1]),
    )


def over_time(title: str, values: pd.Series, kind: str = "line") -> Mark:
    return Mark(title, values.index, values, kind)


def plot_durations(flow: pd.Series, page: Page) -> None:
    exceeded = np.linspace(0.1, 99.9, 999)
    curve = Mark("", exceeded, flow.quantile(1 - exceeded / 100))
    page.plot("Flow duration", Axis("Time exceeded", "percent"), LOG_FLOW, curve)


def plot_relation(
    title: str, x: Axis, y: Axis, pairs: pd.DataFrame, line: Regression, page: Page
) -> None:
    ends = pairs.iloc[:, 0].agg(["min", "max"]).to_numpy()
    dots = Mark("Storms", pairs.iloc[:, 0], pairs.iloc[:, 1], "dots")
    page.plot(title, x, y, dots, Mark("Least squares", ends, line.at(ends)))
