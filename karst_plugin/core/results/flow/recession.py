"""The master curve among its limbs, the storage that it implies, and Mangin's models."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...analysis.mangin import LEAST_DAYS, Mangin
from ...analysis.recession import Recessions
from ...feedback import Feedback
from ...report.page import Fact, Page, Shown
from ...report.xy_chart import Axis, Mark
from .parts import FLOW, LOG_FLOW, describe, over_time

_MOST_DRAWN = 300
_MOST_POINTS = 20_000
_DAYS = Axis("Time", "days")


def report_recessions(found: Recessions, page: Page, feedback: Feedback) -> dict[str, Any]:
    curve, models = found.master, found.mangin_models()
    table = found.table(models)
    describe(found.flow, page)
    page.facts(
        Fact("Falling limbs", len(table)),
        Fact("Early rate", curve.early, "per_day"),
        Fact("Late rate", curve.late, "per_day"),
        Fact("Late flow over that of a day before", math.exp(-curve.late)),
        Fact("Storage constant of the late slope", 1 / curve.late, "days"),
        Fact("Flow at the break", curve.break_flow, "m3_s"),
    )
    page.paragraph(
        "Flow falls as exp(-k t): at the early rate k above the break, and at the late rate below."
    )
    _plot_limbs(found, page)
    feedback.progress(0.85)
    flows = np.linspace(0, table["first_m3_s"].max(), 200)
    storage = Mark("", flows, curve.storage_m3(flows))
    page.plot("Storage against flow", FLOW, Axis("Storage", "m3"), storage)
    show_mangin(found, models, page)
    return {
        "LIMBS": table,
        "EARLY_RATE": curve.early,
        "LATE_RATE": curve.late,
        "LATE_RATIO": math.exp(-curve.late),
        "BREAK_FLOW": curve.break_flow,
        "ALPHA": table["alpha_per_day"].mean(),
        "DYNAMIC_VOLUME": table["dynamic_m3"].max(),
    }


def _plot_limbs(found: Recessions, page: Page) -> None:
    """On the master curve, each limb is placed by its middle."""
    curve, flow = found.master, found.flow.first
    edges = np.zeros(len(flow) + 1, int)
    edges[found.rows[:, 0]] += 1
    edges[found.rows[:, 1] + 1] -= 1
    on_limbs = flow.where(edges.cumsum()[:-1] > 0)
    marks = (
        over_time("Flow", flow.iloc[:: len(flow) // _MOST_POINTS + 1], "faint"),
        over_time("Falling limbs", on_limbs),
    )
    page.plot("The whole record", Axis(), LOG_FLOW, *marks)
    limbs = [found.limb(at) for at in range(0, len(found.rows), len(found.rows) // _MOST_DRAWN + 1)]
    top, placed = on_limbs.max(), []
    for days, own in limbs:
        shift = curve.days_between(top, own[len(own) // 2]) - days[len(own) // 2]
        placed += [np.array([days + shift, own]), np.full((2, 1), np.nan)]
    along, up = np.hstack(placed)
    days = np.linspace(0, curve.days_between(top, on_limbs.min()), 300)
    page.plot(
        "Master curve",
        _DAYS,
        LOG_FLOW,
        Mark("Falling limbs", along, up, "faint"),
        Mark("Master curve", days, curve.flow_after(top, days)),
    )


def show_mangin(found: Recessions, models: dict[int, Mangin], page: Page) -> None:
    page.heading("Maillet's and Mangin's models")
    if not models:
        page.paragraph("They need a flood that recedes for {days} days, and fits.", days=LEAST_DAYS)
        return
    page.rows(
        found.table(models).loc[list(models)],
        Shown("start_time", "Start"),
        Shown("first_m3_s", "Peak"),
        Shown("alpha_per_day", "Maillet's alpha"),
        Shown("infiltration_days", "End of infiltration"),
        Shown("epsilon_per_day", "Epsilon"),
        Shown("dynamic_m3", "Dynamic volume"),
        Shown("mangin_i", "Delay, i"),
        Shown("mangin_k", "Regulation, k"),
    )
    page.paragraph(
        "Alpha is the rate at which the saturated zone drains, and the dynamic volume what it "
        "holds. The delay is the share of infiltration that is left after two days. The regulation "
        "is the dynamic volume over a mean year's flow."
    )
    longest = max(models, key=lambda at: len(found.limb(at)[0]))
    (days, flow), model = found.limb(longest), models[longest]
    page.plot(
        "The longest recession",
        _DAYS,
        LOG_FLOW,
        Mark("Flow", days, flow, "record"),
        Mark("Mangin", days, model.flow_at(days)),
        Mark("Maillet", days, model.base_flow * np.exp(-model.alpha * days), "dashed"),
    )
