"""A gauging by current meter, or by a slug of dye or salt."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy.integrate import trapezoid

from ...feedback import Feedback
from ...fieldwork.tracer_curves import CONCENTRATION, concentrations_in, curve_from, elapsed_in
from ...files.field_sheet import FieldSheet
from ...messages import InputError
from ...report.page import Fact, Page
from ...report.xy_chart import Axis, Mark

_FEWEST_VERTICALS = 15


def report_verticals(sheet: FieldSheet, page: Page, feedback: Feedback) -> dict[str, Any]:
    """A vertical stands for half the way to each neighbour. The banks are rows too."""
    across = sheet.numbers("distance|station|x", "m")
    depth = sheet.positive("depth", "m", True)
    velocity = sheet.numbers("velocity|v", "m_s", gaps=True)
    sheet.refuse(np.isnan(velocity) & (depth > 0), "velocity", "has no number")
    gaps = np.diff(across) * np.sign(across[-1] - across[0])
    sheet.refuse(
        np.append(len(across) < 3, gaps <= 0), "distance", "does not go on across the stream"
    )
    area = depth * (np.append(gaps, 0) + np.append(0, gaps)) / 2
    flows = area * np.nan_to_num(velocity)
    if (depth > 0).sum() < _FEWEST_VERTICALS:
        feedback.warn(
            "There are only {count} verticals, where 15 to 20 are usual.",
            count=int((depth > 0).sum()),
        )
    if depth[0] > 0 or depth[-1] > 0:
        feedback.warn("An outer vertical is in the water, and is taken as a wall.")
    page.facts(
        Fact("Flow", flows.sum(), "m3_s"),
        Fact("Section", area.sum(), "m2"),
        Fact("Mean velocity", flows.sum() / (area.sum() or math.nan), "m_s"),
        Fact("Largest panel's share", 100 * flows.max() / (flows.sum() or math.nan), "percent"),
    )
    order, axis = np.argsort(across), Axis("Distance", "m")
    page.plot(
        "Section",
        axis,
        Axis("Bed", "m"),
        Mark("", across[order], -depth[order]),
        Mark("", across, -depth, "dots"),
    )
    page.plot("Velocity", axis, Axis("Velocity", "m_s"), Mark("", across, velocity, "dots"))
    table = {"distance_m": across, "depth_m": depth, "velocity_m_s": velocity, "flow_m3_s": flows}
    return {"DISCHARGE": flows.sum(), "PANELS": pd.DataFrame(table)}


@dataclass(frozen=True)
class Slug:
    grams: float | None
    density: float
    salt_factor: float
    background: float | None  # in the sheet's own measure


def report_slug(sheet: FieldSheet, slug: Slug, page: Page, feedback: Feedback) -> dict[str, Any]:
    if slug.grams is None:
        raise InputError("A slug needs its MASS.")
    is_salt = sheet.has("conductivity|ec", "us_cm") and not sheet.has(CONCENTRATION, "mg_l")
    factor = slug.salt_factor if is_salt else 1.0
    values = (
        sheet.numbers("conductivity|ec", "us_cm", gaps=True)
        if is_salt
        else concentrations_in(sheet, None, "mg_l")
    )
    seconds = elapsed_in(sheet, None, "s", feedback.quietly())[0]
    background = slug.background and slug.background * factor
    curve = curve_from(sheet, factor * values, background, (seconds - seconds[0], None), feedback)
    flow = slug.grams / slug.density / trapezoid(curve.mg_l, curve.seconds)
    page.facts(Fact("Flow", flow, "m3_s"), Fact("Peak concentration", curve.mg_l.max(), "mg_l"))
    page.plot(
        "Slug",
        Axis("Time", "s"),
        Axis("Concentration", "mg_l"),
        Mark("", curve.seconds, curve.mg_l),
    )
    return {"DISCHARGE": flow}
