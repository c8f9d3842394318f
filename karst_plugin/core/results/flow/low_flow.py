"""A design low flow on its probability plot, beside the other laws and durations."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import ndtri

from ...analysis import low_flows
from ...analysis.drought_laws import LAWS, moments, plotting_positions
from ...feedback import Feedback
from ...messages import InputError, Message
from ...report.page import Fact, Page
from ...report.xy_chart import Axis, Mark
from ...series import Series
from .parts import FLOW, LOG_FLOW, describe, plot_durations

_TICKS = {float(ndtri(1 - 1 / one)): f"{one:g}" for one in (1.01, 1.1, 1.5, 2, 5, 10, 20, 50, 100)}


@dataclass(frozen=True)
class Design:
    days: int = 7
    years: float = 10.0
    law: str = "log-pearson-3"
    first_month: int = 4
    area_km2: float | None = None
    neighbour: Series | None = None
    keeps_spread: bool = False


def report_low_flow(flow: Series, design: Design, page: Page, feedback: Feedback) -> dict[str, Any]:
    minima = own = low_flows.annual_minima(flow, design.days, design.first_month, feedback)
    r = math.nan
    if design.neighbour:
        other = low_flows.annual_minima(design.neighbour, design.days, design.first_month, feedback)
        minima, line = low_flows.extended(own, other, design.keeps_spread, feedback)
        r = line.r
    values = minima.to_numpy()
    found = low_flows.design_flow(values, design.law, design.years, feedback)
    chances = np.append(1 / design.years, np.linspace(0.01, 0.99, 50))
    band = low_flows.interval(values, len(own), design.law, chances, feedback.part(0, 0.7))
    mean, deviation, skew = moments(values)
    area = design.area_km2 or math.nan
    describe(flow, page)
    page.facts(
        Fact("Design flow", found, "m3_s"),
        Fact("Lower end of the 95 % interval", band[0, 0], "m3_s"),
        Fact("Upper end of the 95 % interval", band[1, 0], "m3_s"),
        Fact("Design flow over the area", 1000 * found / area, "l_s_km2"),
        Fact("Duration", design.days, "days"),
        Fact("Return period", design.years, "years"),
        Fact("Distribution", design.law),
        Fact("Number of years", len(own)),
        Fact("Years added from the neighbour", len(minima) - len(own) or math.nan),
        Fact("Correlation with the neighbour", r),
        Fact("Mean of the minima", mean, "m3_s"),
        Fact("Standard deviation of the minima", deviation, "m3_s"),
        Fact("Coefficient of variation", 100 * deviation / (mean or math.nan), "percent"),
        Fact("Skew of the minima", skew),
        Fact("Gumbel's lower limit", low_flows.gumbel_limit(values), "m3_s"),
    )
    scores = -ndtri(chances[1:])
    page.plot(
        "Probability plot",
        Axis("Return period", "years", ticks=_TICKS),
        LOG_FLOW if values.all() and band.all() else FLOW,
        Mark("95 % interval", scores, band[:, 1:], "band"),
        Mark("Annual minima", -ndtri(plotting_positions(len(values))), np.sort(values), "dots"),
        Mark(
            "Distribution", scores, low_flows.low_flow(values, design.law, chances[1:]).clip(min=0)
        ),
        Mark("Design flow", scores[[0, -1]], [found] * 2, "dashed"),
    )
    _show_others(flow, design, values, page, feedback.quietly())
    plot_durations(flow.daily().first, page)
    table = {
        "year": minima.index,
        "flow_m3_s": values,
        "is_estimated": ~minima.index.isin(own.index),
    }
    return {
        "MINIMA": pd.DataFrame(table),
        "DESIGN_FLOW": found,
        "DESIGN_FLOW_LOWER": band[0, 0],
        "DESIGN_FLOW_UPPER": band[1, 0],
        "YIELD": 1000 * found / area,
        "YEAR_COUNT": len(minima),
        "SITE_NAME": str(flow.first.name),
    }


def _show_others(
    flow: Series, design: Design, minima: np.ndarray, page: Page, feedback: Feedback
) -> None:
    def by_law(values: np.ndarray, law: str) -> float:
        try:
            return page.units.shown(
                low_flows.design_flow(values, law, design.years, feedback), "m3_s"
            )
        except InputError:
            return math.nan

    others = (days for days in (1, 7, 30) if days != design.days and not design.neighbour)
    each = {
        at: low_flows.annual_minima(flow, at, design.first_month, feedback).to_numpy()
        for at in others
    }
    each[design.days] = minima
    page.heading("Other distributions and durations")
    page.paragraph(
        "In {unit}. A dash marks a distribution that is rejected.", unit=page.units.label("m3_s")
    )
    headers = [
        Message("Distribution"),
        *(Message("{count:g} d", count=days) for days in sorted(each)),
    ]
    page.table(headers, ([law, *(by_law(each[at], law) for at in sorted(each))] for law in LAWS))
