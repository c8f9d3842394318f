"""A pulse of water: its way through pools, its mean flow, and its time against that of a dye."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy.integrate import trapezoid

from ...constants import HOUR, MINUTE
from ...feedback import Feedback
from ...fieldwork.pools import Pulse, pool_areas, pool_constants
from ...fieldwork.tracer_curves import elapsed_in
from ...files.field_sheet import FieldSheet
from ...messages import InputError, Message
from ...report.page import Fact, Page, Shown
from ...report.xy_chart import Axis, Mark
from ...series import Series
from ..flow.parts import FLOW

_NEARLY_EQUAL = 2.0


@dataclass(frozen=True)
class Known:
    volume_m3: float | None
    base_flow: float | None
    width_m: float
    most_pools: int


def report_pools(
    measured: FieldSheet | None,
    pools: FieldSheet | None,
    known: Known,
    page: Page,
    feedback: Feedback,
) -> dict[str, Any]:
    widths = pools.positive("width", "m") if pools else np.zeros(0)
    cascades = {"surveyed": pool_constants(pools.positive("area", "m2"), widths)} if pools else {}
    marks = []
    if measured:
        seconds, flows, pulse = _measured(measured, known, feedback)
        fits, errors, count = pulse.fitted(seconds, flows, known.most_pools, feedback)
        cascades["fitted"], until = fits[count - 1], seconds[-1]
        marks.append(Mark("Measured", seconds / MINUTE, flows, "dots"))
    elif known.volume_m3 is None or known.base_flow is None:
        raise InputError("To route a pulse through POOLS, give VOLUME and ANTECEDENT_FLOW.")
    else:
        pulse = Pulse(known.volume_m3, known.base_flow)
        until = 8 * (1 / (cascades["surveyed"] * math.sqrt(known.volume_m3))).sum()
    times = np.linspace(0, until, 1001)
    routed = {f"{name}_m3_s": pulse.outflow(one, times) for name, one in cascades.items()}
    titles = {"surveyed_m3_s": Message("Surveyed pools"), "fitted_m3_s": Message("Fitted pools")}
    marks += (Mark(titles[name], times / MINUTE, one) for name, one in routed.items())
    last = list(routed.values())[-1]
    peak = {"PEAK_FLOW": last.max(), "PEAK_TIME": times[last.argmax()] / MINUTE}
    page.facts(
        Fact("Peak", peak["PEAK_FLOW"], "m3_s"),
        Fact("Time of the peak", peak["PEAK_TIME"], "min"),
        Fact("Volume released", pulse.volume_m3, "m3"),
    )
    page.plot("Flood pulse", Axis("Time since the release", "min"), FLOW, *marks)
    results = {**peak, "ROUTED": pd.DataFrame({"time_min": times / MINUTE, **routed})}
    if measured:
        widths = np.append(widths, [known.width_m] * count)
        results |= _show_fit(cascades["fitted"], errors, widths, page)
    return results


def _measured(
    sheet: FieldSheet, known: Known, feedback: Feedback
) -> tuple[np.ndarray, np.ndarray, Pulse]:
    seconds = elapsed_in(sheet, None, "min", feedback)[0]
    flows = sheet.positive("flow|discharge|q", "m3_s", True)
    base = flows[0] if known.base_flow is None else known.base_flow
    volume = trapezoid(flows - base, seconds)
    if len(flows) < 5 or not volume > 0 or seconds[-1] <= 0:
        raise InputError(
            "'{file}' needs five or more flows, which rise above the base.", file=sheet.name
        )
    if known.volume_m3 is None and flows[-1] - base > 0.05 * (flows.max() - base):
        feedback.warn(
            "The pulse is cut off before its tail, so its volume is too small. Give VOLUME."
        )
    return seconds[seconds >= 0], flows[seconds >= 0], Pulse(known.volume_m3 or volume, base)


def _show_fit(
    constants: np.ndarray, errors: np.ndarray, widths: np.ndarray, page: Page
) -> dict[str, Any]:
    widths = widths[: len(constants)]
    areas = pool_areas(constants, widths)
    table = pd.DataFrame({"pool": range(1, len(areas) + 1), "width_m": widths, "area_m2": areas})
    page.heading("Fitted pools")
    page.rows(table, Shown("pool", "Pool"), Shown("width_m", "Width"), Shown("area_m2", "Area"))
    page.paragraph(
        "The order of the pools is poorly known. They also stand for the stream between them, so "
        "they come out larger than the real ones."
    )
    counts = range(1, len(errors) + 1)
    axis = Axis("Number of pools", ticks={one: str(one) for one in counts})
    page.plot("Misfit", axis, Axis("RMSE", "m3_s", True), Mark("", counts, errors, "dots"))
    return {"FITTED_POOLS": table, "POOL_COUNT": len(areas)}


def mean_flow(record: Series, start: pd.Timestamp | None, hours: float | None) -> float:
    if start is None or hours is None:
        raise InputError("To use FLOW, give TIME and PULSE_HOURS.")
    flow = float(record.resampled(pd.DatetimeIndex([start]), hours * HOUR).first.iloc[0])
    if math.isnan(flow):
        raise InputError("'{source}' does not cover the pulse without a gap.", source=record.source)
    return flow


def report_passage(dye_over_flood: float, page: Page) -> None:
    if dye_over_flood < _NEARLY_EQUAL:
        page.paragraph("The dye came nearly with the flood, which suggests an open streamway.")
    else:
        page.paragraph(
            "The dye came long after the flood, which suggests flooded passage or pools."
        )
