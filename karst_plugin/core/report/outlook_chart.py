"""The fan of flows that the weather of past years gives."""

from __future__ import annotations

from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from ..messages import translated
from .charts import FLOW, use_dates
from .figures import Sheet, use_log_scale

_MOST_POINTS = 2000


def outlook_chart(flows: pd.DataFrame, threshold: float | None) -> Figure:
    """`flows` has a column for each year."""
    sheet = Sheet(4.0)
    figure, entries = sheet.figure(), dict[str, Any]()
    axes = figure.subplots()
    flows = flows.resample("D").mean() if len(flows) > _MOST_POINTS else flows
    for name, share, alpha in (
        (translated("All years"), 0.0, 0.12),
        (translated("8 years of 10"), 0.1, 0.2),
        (translated("Half of the years"), 0.25, 0.35),
    ):
        low, high = (flows.quantile(one, axis=1) for one in (share, 1 - share))
        entries[name] = axes.fill_between(
            flows.index, low, high, color=sheet.blue, alpha=alpha, linewidth=0
        )
    median = flows.median(axis=1).to_numpy()
    entries[translated("Median")] = axes.plot(flows.index, median, color=sheet.blue)[0]
    shown = [*flows.min(), *flows.max()]
    if threshold:
        entries[translated("Threshold")] = axes.axhline(threshold, color="#c0392b", linestyle="--")
        shown.append(threshold)
    use_log_scale(axes, min(shown), max(shown))
    use_dates(axes, sheet)
    sheet.finish(axes, ylabel=str(FLOW), xlim=flows.index[[0, -1]])
    sheet.add_legend(figure, entries)
    return figure
