"""What bottles and field samples say of oxygen."""

from __future__ import annotations

import math
from contextlib import suppress

import numpy as np
import pandas as pd

from ...analysis.oxygen import bottle_fit, saturation
from ...feedback import Feedback
from ...files.field_sheet import FieldSheet
from ...messages import InputError, Message
from ...report.page import Fact, Page, Shown
from ...report.xy_chart import Axis, Mark

_MOST_DRAWN = 7
_SITE = "site|station"


def report_bottles(sheet: FieldSheet, page: Page) -> float:
    """Returns the rate of deoxygenation."""
    days = sheet.positive("time|days|day", "days", True)
    exerted = sheet.positive("bod", "mg_l", True)
    rate, ultimate = bottle_fit(days, exerted) if len(set(days) - {0}) > 2 else (math.nan,) * 2
    if math.isnan(rate):
        raise InputError(
            "'{file}' needs three or more days, with a demand that levels off.", file=sheet.name
        )
    page.heading("Bottle series")
    page.facts(
        Fact("Deoxygenation rate", rate, "per_day"), Fact("Ultimate demand", ultimate, "mg_l")
    )
    times = np.linspace(0, 1.5 * days.max(), 100)
    curve = Mark("Least squares", times, -ultimate * np.expm1(-rate * times))
    axes = Axis("Time", "days"), Axis("Demand exerted", "mg_l")
    page.plot("Demand exerted", *axes, Mark("Bottles", days, exerted, "dots"), curve)
    return rate


def report_samples(
    sheet: FieldSheet, elevation_m: float, page: Page, feedback: Feedback
) -> dict[str, pd.DataFrame]:
    """Means by site and month."""
    temperature = sheet.numbers("temperature|temp", "degc", gaps=True)
    sheet.refuse(
        (temperature < -2) | (temperature > 50), "temperature", "is not a temperature in °C"
    )
    oxygen = sheet.numbers("oxygen|do|dissolved oxygen", "mg_l", gaps=True)
    sheet.refuse((oxygen < 0) | (oxygen > 30), "oxygen", "is not from 0 to 30 mg/L")
    samples = pd.DataFrame(
        {
            "site": sheet.texts(_SITE) if sheet.has(_SITE) else sheet.name,
            "month": sheet.times("date|time").month,
            "temperature_degc": temperature,
            "oxygen_mg_l": oxygen,
            "saturation_percent": 100 * oxygen / saturation(temperature, elevation_m),
            "bod_mg_l": sheet.numbers("bod", "mg_l", gaps=True)
            if sheet.has("bod", "mg_l")
            else np.nan,
        }
    )
    if lacking := int(samples["saturation_percent"].isna().sum()):
        feedback.warn("{count} samples lack their oxygen or temperature.", count=lacking)
    groups = samples.groupby(["site", "month"])
    table = (
        groups.mean()
        .assign(count=groups.size(), least_oxygen_mg_l=groups["oxygen_mg_l"].min())
        .reset_index()
    )
    page.heading("Samples")
    page.paragraph(
        "A summer dip in the percentage points to a demand. One in mg/L alone is only warmth."
    )
    marks = [
        Mark(Message("{text}", text=site), own["month"], own["saturation_percent"], "dots")
        for site, own in list(table.groupby("site"))[:_MOST_DRAWN]
    ]
    months = Axis("Month", ticks={one: str(one) for one in range(1, 13)})
    page.plot("Oxygen by month", months, Axis("Saturation", "percent"), *marks)
    page.rows(
        table,
        Shown("site", "Site"),
        Shown("month", "Month"),
        Shown("count", "Samples"),
        Shown("temperature_degc", "Temperature"),
        Shown("oxygen_mg_l", "Oxygen"),
        Shown("least_oxygen_mg_l", "Least oxygen"),
        Shown("saturation_percent", "Saturation"),
    )
    return {"SUMMARY": table, "MEASUREMENTS": _show_measurements(sheet, samples, page)}


def _show_measurements(sheet: FieldSheet, samples: pd.DataFrame, page: Page) -> pd.DataFrame:
    """Every column of numbers, under its own header and in its own unit."""
    tables = []
    for header in filter(None, dict.fromkeys(sheet.headers)):
        if header.casefold() not in _SITE.split("|"):
            with suppress(InputError):  # dates and remarks
                values = sheet.numbers(header, gaps=True)
                tables.append(samples[["site", "month"]].assign(measure=header, value=values))
    groups = pd.concat(tables).dropna().groupby(["measure", "site", "month"])["value"]
    table = groups.agg(count="count", least="min", mean="mean", greatest="max").reset_index()
    if len(tables) <= 2:  # oxygen and temperature are shown already
        return table
    page.heading("Summary of every measurement")
    page.rows(
        table,
        Shown("measure", "Measure"),
        Shown("site", "Site"),
        Shown("month", "Month"),
        Shown("count", "Samples"),
        Shown("least", "Least"),
        Shown("mean", "Mean"),
        Shown("greatest", "Greatest"),
    )
    return table
