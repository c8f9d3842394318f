"""A rating among its gaugings, and the flows and volumes of a record of stage."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from ...constants import DAY, KM2, MM
from ...feedback import Feedback
from ...fieldwork.rating import PowerRating, TableRating, fitted_rating
from ...flags import Flag
from ...messages import InputError
from ...quantities import QUANTITIES
from ...report.page import Fact, Page, Shown
from ...report.xy_chart import Axis, Mark
from ...series import Series
from ..flow.parts import FLOW, LOG_FLOW, over_time

_STAGE = Axis("Stage", "m")


@dataclass(frozen=True)
class Gauged:
    rating: PowerRating | TableRating
    lowest: float
    highest: float
    results: dict[str, Any]


def _usable(
    stage: np.ndarray, flow: np.ndarray, is_kept: np.ndarray, feedback: Feedback
) -> np.ndarray:
    is_kept = is_kept & ~np.isnan(stage + flow)
    if not is_kept.all():
        feedback.warn(
            "{count} rows have no stage or no flow, and are left out.", count=int((~is_kept).sum())
        )
    return np.array([stage, flow])[:, is_kept]


def report_fit(
    stage: np.ndarray, flow: np.ndarray, zero: float | None, exponent: float | None, page: Page,
    feedback: Feedback,
) -> Gauged:  # fmt: skip
    dry = np.nanmax(stage[flow == 0], initial=-np.inf)
    stage, flow = _usable(stage, flow, flow > 0, feedback)
    if zero is None and exponent and len(set(stage)) == 1:
        feedback.warn(
            "With one gauging and no KNOWN_ZERO_STAGE, the flow is taken to stop at a stage of 0."
        )
        zero = 0.0
    found = fitted_rating(stage, flow, zero, exponent, feedback)
    if zero is None and found.zero < dry < stage.min():
        feedback.warn("The stage of zero flow is raised to that at which the stream was seen dry.")
        found = fitted_rating(stage, flow, dry, exponent, feedback)
    coefficient = (
        page.units.shown(found.coefficient, "m3_s") * page.units.ours(1.0, "m") ** found.exponent
    )
    # In full, since a table's three digits would lose a stage that is above sea level.
    offset = -page.units.shown(found.zero, "m")
    page.command(f"Q = {coefficient:.5g} (H{offset:+.4f})^{found.exponent:.4f}")
    page.paragraph(
        "The flow Q is in {flow}, and the stage H in {stage}.",
        flow=page.units.label("m3_s"),
        stage=page.units.label("m"),
    )
    page.facts(
        Fact("Coefficient, c", coefficient),
        Fact("Stage of zero flow, B", found.zero, "m"),
        Fact("Exponent, n", found.exponent),
        Fact("Standard error of B", math.sqrt(found.covariance[1, 1]) or math.nan, "m"),
        Fact("Standard error of n", math.sqrt(found.covariance[2, 2]) or math.nan),
        Fact("Scatter of the gaugings", 100 * found.scatter, "percent"),
        Fact("Gaugings", len(stage)),
    )
    if not found.freedom:
        feedback.warn("No gauging is to spare, so the uncertainty is unknown.")
    spare = 0.25 * (np.ptp(stage) or stage[0] - found.zero)
    stages = np.linspace(
        max(stage.min() - spare, (stage.min() + found.zero) / 2), stage.max() + spare, 101
    )
    band, flows = found.band_at(stages), found.flow_at(stages)
    marks = (
        Mark("95 % interval", stages, band, "band"),
        Mark("Gaugings", stage, flow, "dots"),
        Mark("Rating", stages, flows),
    )
    page.plot("Rating", _STAGE, FLOW, *marks)
    page.plot("On a log scale", _STAGE, LOG_FLOW, *marks)
    table = {"stage_m": stages, "flow_m3_s": flows, "lower_m3_s": band[0], "upper_m3_s": band[1]}
    table["is_gauged"] = (stages >= stage.min()) & (stages <= stage.max())
    numbers = {"COEFFICIENT": coefficient, "ZERO_STAGE": found.zero, "EXPONENT": found.exponent}
    return Gauged(found, stage.min(), stage.max(), {"RATING": pd.DataFrame(table), **numbers})


def report_table(
    stage: np.ndarray, flow: np.ndarray, is_logarithmic: bool, page: Page, feedback: Feedback
) -> Gauged:
    both = _usable(stage, flow, flow >= 0, feedback)
    stage, flow = both[:, np.argsort(both[0])]
    if len(stage) < 2 or (np.diff(stage) == 0).any() or (np.diff(flow) < 0).any():
        raise InputError(
            "A rating table needs two or more different stages, and flows that rise with them."
        )
    rating = TableRating(stage, flow, is_logarithmic)
    stages = np.linspace(stage[0], stage[-1], 300)
    page.plot(
        "Rating",
        _STAGE,
        FLOW,
        Mark("", stages, rating.flow_at(stages)),
        Mark("", stage, flow, "dots"),
    )
    return Gauged(
        rating, stage[0], stage[-1], {"RATING": pd.DataFrame({"stage_m": stage, "flow_m3_s": flow})}
    )


def report_flows(
    record: Series, gauged: Gauged, area_km2: float | None, page: Page, feedback: Feedback
) -> dict[str, Any]:
    """A month's volume is that of the time that has a stage."""
    stage = record.first
    flow = pd.Series(gauged.rating.flow_at(stage.to_numpy()), stage.index, name=stage.name)
    is_outside = (stage < gauged.lowest) | (stage > gauged.highest)
    if is_outside.any():
        feedback.warn(
            "{count:,} stages lie outside the gauged range. They give {share:.0%} of the volume.",
            count=int(is_outside.sum()),
            share=flow[is_outside].sum() / max(flow.sum(), 1e-300),
        )
    months = flow.index.to_period("M")
    groups = flow.groupby(months)
    table = pd.DataFrame(
        {
            "flow_m3_s": groups.mean(),
            "volume_m3": groups.sum(min_count=1) * record.step_s,
            "outside_percent": 100 * is_outside.groupby(months).sum() / groups.count(),
        }
    )
    table["record_percent"] = 100 * groups.count() * record.step_s / DAY / table.index.days_in_month
    table["depth_mm"] = table["volume_m3"] / ((area_km2 or math.nan) * KM2 * MM)
    table = table.set_axis(table.index.astype(str)).rename_axis("month").reset_index()
    marks = over_time("Flow", flow), over_time("Outside the gaugings", flow.where(is_outside))
    page.plot("The whole record", Axis(), FLOW, *marks)
    page.rows(
        table,
        Shown("month", "Month"),
        Shown("flow_m3_s", "Mean flow"),
        Shown("volume_m3", "Volume"),
        Shown("depth_mm", "Depth"),
        Shown("record_percent", "Record"),
        Shown("outside_percent", "Outside the gaugings"),
    )
    series = Series(flow.to_frame(), QUANTITIES["discharge"], record.source)
    flags = (is_outside.to_numpy()[:, None] * int(Flag.ESTIMATED)).astype(np.uint32)
    return {"OUTPUT": series, "FLAGGED": replace(series, flags=flags), "MONTHS": table}
