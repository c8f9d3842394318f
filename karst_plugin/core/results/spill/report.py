"""The page of a spill."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ...constants import DAY, HOUR
from ...feedback import Feedback
from ...fieldwork.tracer_curves import TracerCurve
from ...messages import Message
from ...report.page import Page, Shown
from ...report.xy_chart import Axis, Mark
from ...series import time_text
from ...site_names import matching_site
from ...titles import title_of
from ...transport.spill import Spill
from .curves import Arrival, arrivals_of, breakthrough_series, mass_balance
from .maps import TimeMap

_MOST_CHARTS = 6
_FIELDS = (
    Shown("name", "Site"),
    Shown("first_h", "First arrival"),
    Shown("peak_h", "Time of the peak"),
    Shown("mean_h", "Mean travel time"),
    Shown("peak_mg_l", "Peak concentration"),
    Shown("mass_kg", "Mass"),
    Shown("recovery_percent", "Recovery"),
)


def report_spill(
    spill: Spill, site: str | None, measured: TracerCurve | None, page: Page, feedback: Feedback
) -> dict[str, Any]:
    """The numbers are those of the named site, or of the spring that gets most."""
    found, balance = arrivals_of(spill), mass_balance(spill)
    named = matching_site(site, (one.name for one in found)) if site else None
    found.sort(key=lambda one: one.name != named)
    table = pd.DataFrame([one.summary() for one in found], columns=[one.name for one in _FIELDS])
    _warn_of(spill, balance, feedback)
    page.paragraph(
        "{mass} is released at {time}, and followed for {days:.4g} days.",
        mass=page.amount(spill.release.mass_kg, "kg"),
        time=time_text(spill.time),
        days=spill.seconds(spill.end) / DAY,
    )
    page.rows(table, *_FIELDS)
    for done, one in enumerate(found[:_MOST_CHARTS]):
        feedback.progress(done / _MOST_CHARTS)
        _plot(one, None if done else measured, page)
    page.heading("Where it is at the end")
    page.rows(
        balance.assign(place=balance["place"].map(title_of)),
        Shown("place", "Place"),
        Shown("is_inside", "Still in the model"),
        Shown("mass_kg", "Mass"),
        Shown("share_percent", "Share"),
    )
    results = {
        "BREAKTHROUGH": breakthrough_series(spill, found),
        "ARRIVALS": table,
        "BALANCE": balance,
        "BALANCE_ERROR": abs(balance["mass_kg"].sum() / spill.release.mass_kg - 1),
    }
    if not found or (site and not named):
        feedback.warn("It does not reach the spring or outlet in that time.")
        return {**results, "RECOVERY": 0.0}
    if table["first_h"].iloc[0] * HOUR < spill.span_s:
        feedback.warn("It first arrives within one step of the model, so that time is only rough.")
    names = ("SITE_NAME", "FIRST_ARRIVAL", "PEAK_TIME", "MEAN_TIME", "PEAK", "MASS_OUT", "RECOVERY")
    return results | dict(zip(names, table.iloc[0]))


def _warn_of(spill: Spill, balance: pd.DataFrame, feedback: Feedback) -> None:
    if inferred := spill.fates.is_inferred.mean():
        feedback.warn(
            "{share:.0%} of the spill passes inferred conduits. Which spring it reaches, and when, "
            "is then a guess until a dye trace confirms it.",
            share=inferred,
        )
    if (inside := balance["share_percent"][balance["is_inside"]].sum()) > 10:
        feedback.warn("{percent:.0f} % is still in the model at the end.", percent=inside)


def _plot(arrival: Arrival, measured: TracerCurve | None, page: Page) -> None:
    """Until the curve has faded."""
    seconds, values = arrival.detail()
    until = max(seconds[values >= 0.01 * values.max()][-1], np.median(arrival.seconds)) * 1.2
    unit, per_unit = ("h", HOUR) if until < 10 * DAY else ("days", DAY)
    marks = [Mark("Simulated", seconds[seconds <= until] / per_unit, values[seconds <= until])]
    if measured:
        marks.append(Mark("Measured", measured.seconds / per_unit, measured.mg_l, "dots"))
    axes = Axis("Time since the release", unit), Axis("Concentration", "mg_l")
    page.plot(Message("{text}", text=arrival.name), *axes, *marks)


def report_zones(
    found: TimeMap, levels: Sequence[float], spill: Spill, page: Page, feedback: Feedback
) -> None:
    page.heading("Protection zones")
    page.paragraph("The land from which the front of a spill arrives within each time.")
    page.rows(
        found.areas_km2(levels),
        Shown("within_days", "Time"),
        Shown("low_km2", "At low flow"),
        Shown("median_km2", "At median flow"),
        Shown("high_km2", "At high flow"),
    )
    if any(one.is_inferred for one in spill.graph.channels):
        feedback.warn("The map of travel times rests on inferred conduits.")
