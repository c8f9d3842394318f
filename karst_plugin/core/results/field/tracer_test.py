"""What a tracer test's curve, dyes, detectors and spores say."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats
from scipy.integrate import trapezoid

from ...analysis.record import one_record
from ...constants import HOUR
from ...feedback import Feedback
from ...fieldwork.detectors import VERDICT_FIELDS, charcoal_verdicts, spore_verdicts
from ...fieldwork.tracer_curves import TracerCurve, moments_of
from ...files.field_sheet import FieldSheet
from ...messages import InputError
from ...report.page import Fact, Page, Shown
from ...report.xy_chart import Axis, Mark
from ...series import Series

_POOR_RECOVERY = 50


def flows_during(
    curve: TracerCurve,
    steady: float | None,
    record: Series | None,
    spring: str | None,
    feedback: Feedback,
) -> np.ndarray | None:
    """From a record, else from the sheet, else the steady flow."""
    if record is None:
        if curve.flows is None and steady is None:
            feedback.warn("With no flow there is no recovery and no volume.")
            return None
        if curve.flows is not None and steady:
            feedback.warn("The sheet's own flows are used, and not DISCHARGE.")
        return np.full(len(curve.seconds), steady) if curve.flows is None else curve.flows
    if curve.start is None:
        raise InputError("To use FLOW, give TIME.")
    site = spring if record.values.shape[1] > 1 else None
    own = one_record(record, site, (), feedback, chosen_by="SPRING")
    middles = (own.values.index - curve.start).total_seconds() + own.step_s / 2
    seconds = curve.seconds
    flows = np.interp(seconds, middles, own.first)
    if (
        np.isnan(flows).any()
        or seconds[0] < middles[0] - own.step_s
        or seconds[-1] > middles[-1] + own.step_s
    ):
        raise InputError("'{source}' does not cover the curve without a gap.", source=own.source)
    return flows


def report_curve(
    curve: TracerCurve,
    flows: np.ndarray | None,
    grams: float | None,
    length_m: float | None,
    page: Page,
    feedback: Feedback,
) -> dict[str, Any]:
    found = moments_of(curve, flows)
    length = length_m or math.nan
    recovery, velocity = 100 * found.mass / (grams or math.nan), length / found.mean
    if recovery > 100.5:
        feedback.warn(
            "The recovery is {percent:.0f} %. Check the flow, the mass, the background and the "
            "units.",
            percent=recovery,
        )
    if recovery < _POOR_RECOVERY:
        feedback.warn(
            "Only {percent:.0f} % came back. Much of the water may go elsewhere.", percent=recovery
        )
    facts = {
        "RECOVERY": Fact("Recovery", recovery, "percent"),
        "mass": Fact("Mass recovered", found.mass, "g"),
        "first": Fact("First arrival", found.first / HOUR, "h"),
        "peak": Fact("Time of the peak", found.peak / HOUR, "h"),
        "MEAN_TIME": Fact("Mean travel time", found.mean / HOUR, "h"),
        "fastest": Fact("Greatest velocity", length / (found.first or math.nan), "m_s"),
        "dominant": Fact("Velocity of the peak", length / (found.peak or math.nan), "m_s"),
        "MEAN_VELOCITY": Fact("Mean velocity", velocity, "m_s"),
        "dispersion": Fact("Dispersion", found.dispersion(length), "m2_s"),
        "DISPERSIVITY": Fact("Dispersivity", found.dispersion(length) / velocity, "m"),
        "CONDUIT_VOLUME": Fact("Volume of the conduit", found.volume, "m3"),
        "SECTION": Fact("Mean section", found.volume / length, "m2"),
        "DIAMETER": Fact(
            "Diameter of a full pipe", math.sqrt(4 * found.volume / length / math.pi), "m"
        ),
    }
    page.facts(*facts.values())
    page.paragraph(
        "The volume takes all the spring's flow to pass the whole conduit, so it is an upper limit."
    )
    marks = [
        Mark(
            "Measured",
            curve.seconds / HOUR,
            1000 * curve.mg_l,
            "dots" if len(curve.mg_l) < 300 else "record",
        )
    ]
    if found.variance > 0:
        seconds = np.linspace(0, curve.seconds[-1], 500)
        shape = stats.invgauss(found.variance / found.mean**2, scale=found.mean**3 / found.variance)
        fitted = 1000 * trapezoid(curve.mg_l, curve.seconds) * shape.pdf(seconds)
        marks.append(Mark("One conduit", seconds / HOUR, fitted))
    page.plot(
        "Breakthrough curve",
        Axis("Time since the release", "h"),
        Axis("Concentration", "ug_l"),
        *marks,
    )
    return {name: one.value for name, one in facts.items()}


def report_dyes(dyes: pd.DataFrame, page: Page) -> pd.DataFrame:
    page.heading("Separated dyes")
    page.rows(dyes, Shown("rhodamine_ug_l", "Rhodamine"), Shown("fluorescein_ug_l", "Fluorescein"))
    page.paragraph("Dye is visible above 10 µg/L, and detectable above 0.1.")
    return dyes


def report_verdicts(
    detectors: FieldSheet | None,
    spores: FieldSheet | None,
    sink: str | None,
    spring: str | None,
    page: Page,
    feedback: Feedback,
) -> dict[str, Any]:
    """A sink and a spring are those of a curve, which is positive."""
    tables = [charcoal_verdicts(detectors)] if detectors else []
    tables += [spore_verdicts(spores, feedback)] if spores else []
    if sink and spring:
        tables.append(
            pd.DataFrame([{"sink": sink, "spring": spring, "method": "curve", "is_positive": True}])
        )
    if not tables:
        return {}
    table = pd.concat(tables, ignore_index=True).reindex(columns=VERDICT_FIELDS)
    table = table.astype({"is_positive": bool, "arrived_after": "M8[ns]", "arrived_by": "M8[ns]"})
    page.heading("Verdicts")
    page.rows(
        table,
        Shown("sink", "Sink"),
        Shown("spring", "Spring"),
        Shown("method", "Method"),
        Shown("ratio", "Over the background"),
        Shown("p", "p"),
        Shown("is_positive", "Positive"),
        Shown("arrived_after", "Arrived after"),
        Shown("arrived_by", "Arrived by"),
    )
    traces = table[table["is_positive"]].drop_duplicates(["sink", "spring"])
    return {"VERDICTS": table, "TRACES": traces[["sink", "spring", "method"]]}
