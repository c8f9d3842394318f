"""Each sink's route and stage, and a corrected traverse."""

from __future__ import annotations

from typing import Any

import pandas as pd

from ...feedback import Feedback
from ...fieldwork.altimeter import corrected_traverse
from ...fieldwork.piracy import STAGES, Setting, ranked_routes, staged_sinks
from ...files.field_sheet import FieldSheet
from ...messages import Message
from ...report.page import Fact, Page, Shown
from ...report.xy_chart import Axis, Mark


def report_routes(setting: Setting, page: Page, feedback: Feedback) -> dict[str, Any]:
    routes = ranked_routes(setting, feedback)
    sinks = staged_sinks(setting, routes, feedback)
    stage, traced = sinks["stage"].mode().iloc[-1], sinks[sinks["is_traced"]]
    page.heading("Routes")
    page.facts(
        Fact("Commonest stage", stage),
        Fact("Traced sinks", len(traced)),
        Fact("Traced sinks that take their steepest route", int(traced["is_steepest"].sum())),
    )
    page.rows(
        sinks.fillna({"spring": "–"}),
        Shown("name", "Sink"),
        Shown("spring", "Spring"),
        Shown("is_traced", "Traced"),
        Shown("gradient_m_km", "Gradient"),
        Shown("margin_percent", "Margin"),
        Shown("turn_deg", "Turn from the valley"),
        Shown("competence", "Competence"),
        Shown("stage", "Stage of development"),
    )
    for letter in sorted(set(sinks["stage"])):
        page.paragraph("Stage {stage}: {meaning}.", stage=letter, meaning=STAGES[letter])
    page.paragraph(
        "Where the competence is high, boulders may choke a sink and hold its piracy back."
    )
    is_first = routes["rank"].eq(1).fillna(False).astype(bool)
    is_open = routes["rank"].notna()
    groups = (
        (Message("Other routes"), routes[is_open & ~is_first & ~routes["is_traced"]]),
        (Message("Steepest"), routes[is_first & ~routes["is_traced"]]),
        (Message("Traced"), routes[routes["is_traced"]]),
    )
    marks = (
        Mark(title, own["length_m"] / 1000, own["gradient_m_km"], "dots") for title, own in groups
    )
    page.plot("Gradient", Axis("Distance", "km"), Axis("Gradient", "m_km"), *marks)
    return {"ROUTES": routes, "STAGES": sinks, "COMMONEST_STAGE": stage}


def report_traverse(
    sheet: FieldSheet, calibrated_degc: float, page: Page, feedback: Feedback
) -> pd.DataFrame:
    table = corrected_traverse(sheet, calibrated_degc, feedback)
    page.heading("Corrected traverse")
    page.rows(
        table,
        Shown("station", "Station"),
        Shown("reading_m", "Reading"),
        Shown("drift_m", "Drift"),
        Shown("elevation_m", "Elevation"),
    )
    return table
