"""The storms of a record, their separations side by side, and their relations."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import pandas as pd

from ...analysis.regression import Regression
from ...analysis.separations import SEPARATIONS
from ...analysis.storm_events import StormEvents
from ...feedback import Feedback
from ...messages import Message
from ...report.page import Fact, Page, Shown
from ...report.xy_chart import Axis, Mark
from ...unit_systems import UnitSystem, unit_of
from .parts import LOG_FLOW, describe, over_time, plot_relation

_FIELDS = {
    one.name: one
    for one in (
        Shown("rain_start", "Start"),
        Shown("is_complex", "Complex"),
        Shown("rain_mm", "Rain"),
        Shown("duration_h", "Duration"),
        Shown("antecedent_m3_s", "Antecedent flow"),
        Shown("peak_m3_s", "Peak"),
        Shown("response_h", "Response time"),
        Shown("rise_h", "Time of rise"),
        Shown("lag_h", "Lag"),
        Shown("response_ratio", "Response ratio"),
        Shown("antecedent_index_mm", "Antecedent index"),
        Shown("runoff_mm", "Storm runoff"),
        Shown("runoff_m3", "Storm runoff"),
    )
}
_RELATION_FIELDS = (
    Shown("effect", "Quantity"),
    Shown("cause", "Against"),
    Shown("intercept", "Intercept"),
    Shown("slope", "Slope"),
    Shown("count", "Storms"),
    Shown("r", "r"),
    Shown("t", "t"),
    Shown("p", "p of no slope"),
    Shown("p_of_one", "p of a slope of 1"),
)
_SEPARATION_TITLES = (
    Message("Horizontal"),
    Message("Prior recession"),
    Message("Quick flow, to the break"),
    Message("Quick flow, by Hewlett and Hibbert"),
    Message("Seasonal asymptote"),
    Message("N-day line"),
    Message("Depletion curve"),
)


def report_events(events: StormEvents, page: Page, feedback: Feedback) -> dict[str, Any]:
    table, flow = events.table, events.flow
    ratio = _pooled(table, "response_ratio")
    describe(flow, page)
    page.facts(
        Fact("Number of storms", len(table)),
        Fact("Number of complex storms", int(table["is_complex"].sum())),
        Fact("Storm runoff over storm rain", ratio),
        Fact("Deviation of that ratio", table["response_ratio"].std()),
        Fact("Mean response time", table["response_h"].mean(), "h"),
        Fact("Mean lag", table["lag_h"].mean(), "h"),
    )
    page.paragraph(
        "Response time is from the start of the rain to that of the rise. Lag is from the centre "
        "of the rain to the peak."
    )
    peaks = Mark("Peaks", table["peak_time"], table["peak_m3_s"], "dots")
    rises = Mark("Starts of rise", table["rise_start"], table["antecedent_m3_s"], "dots")
    page.plot(
        "The whole record", Axis(), LOG_FLOW, over_time("Flow", flow.first, "record"), peaks, rises
    )
    page.heading("Separations")
    each = [
        (title, *table[f"{name}_m3"].agg(["count", "mean"]), _pooled(table, f"{name}_ratio"))
        for name, title in zip(SEPARATIONS, _SEPARATION_TITLES)
    ]
    page.rows(
        pd.DataFrame(each, columns=["method", "count", "mean_m3", "ratio"]),
        Shown("method", "Method"),
        Shown("count", "Storms"),
        Shown("mean_m3", "Mean storm runoff"),
        Shown("ratio", "Storm runoff over storm rain"),
    )
    relations = _show_relations(events, page, feedback)
    page.heading("The storms with the highest peaks")
    page.rows(table.sort_values("peak_m3_s", ascending=False), *list(_FIELDS.values())[:10])
    numbers = {
        "STORM_COUNT": len(table),
        "RESPONSE_RATIO": ratio,
        "MEAN_LAG": table["lag_h"].mean(),
    }
    return {"STORMS": table, "RELATIONS": relations, **numbers}


def _pooled(table: pd.DataFrame, ratio: str) -> float:
    known = table.dropna(subset=[ratio])
    return float(np.average(known[ratio], weights=known["rain_mm"])) if len(known) else math.nan


def _show_relations(events: StormEvents, page: Page, feedback: Feedback) -> pd.DataFrame:
    """The table that it returns is in the user's units."""
    runoff = "runoff_mm" if events.table["runoff_mm"].notna().any() else "runoff_m3"
    pairs = (
        ("rain_mm", runoff), ("duration_h", "rise_h"), ("rain_mm", "lag_h"),
        ("antecedent_m3_s", "response_h"), ("antecedent_m3_s", "response_ratio"),
        ("antecedent_index_mm", "response_ratio"),
    )  # fmt: skip
    axes = {name: Axis(one.title, unit_of(name)) for name, one in _FIELDS.items()}
    lines = {pair: line for pair in pairs if not math.isnan((line := events.relation(*pair)).slope)}
    table = pd.DataFrame(
        [_relation_row(*pair, line, page.units) for pair, line in lines.items()],
        columns=[one.name for one in _RELATION_FIELDS],
    )
    page.heading("Relations")
    titles = {
        side: [axes[pair[at]].label(page.units) for pair in lines]
        for at, side in enumerate(("cause", "effect"))
    }
    page.rows(table.assign(**titles), *_RELATION_FIELDS)
    for done, ((cause, effect), line) in enumerate(list(lines.items())[:3]):
        feedback.progress(done / 3)
        values = events.table[[cause, effect]]
        plot_relation(_FIELDS[effect].title, axes[cause], axes[effect], values, line, page)
    return table


def _relation_row(cause: str, effect: str, line: Regression, units: UnitSystem) -> tuple:
    """It names the two as the table of storms does."""
    one_of_each = units.table(pd.DataFrame({effect: [1.0], cause: [1.0]})).iloc[0]
    y, x = one_of_each
    p_of_one = line.test(1)[1] if effect == "rise_h" else math.nan
    coefficients = line.intercept * y, line.slope * y / x
    return *one_of_each.index, *coefficients, line.count, line.r, *line.test(), p_of_one
