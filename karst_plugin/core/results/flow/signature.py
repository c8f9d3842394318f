"""A spring's memory, spectrum, classified discharges, answer to rain and class."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import pandas as pd
from scipy.stats import halfnorm

from ...analysis import signature
from ...analysis.recession import LimbRules, recessions_of
from ...analysis.record import on_shared_steps
from ...constants import DAY, HOUR
from ...feedback import Feedback
from ...messages import InputError
from ...report.page import Fact, Page
from ...report.xy_chart import Axis, Mark
from ...series import Series
from .parts import FLOW, describe
from .recession import show_mangin

_FEWEST_DAYS = 90
_RESPONSE_DAYS = 30
_FEWEST_LIMBS = 3
_PERCENTS = (1, 5, 10, 25, 50, 75, 90, 95, 99, 99.9)
_LAG, _CORRELATION = Axis("Lag", "days"), Axis("Correlation")


def report_signal(flow: Series, lags: int, page: Page, feedback: Feedback) -> dict[str, Any]:
    daily = flow.daily().first
    in_a_row = daily.diff().count() + 1
    if in_a_row < _FEWEST_DAYS or not daily.std() > 1e-9 * daily.mean():
        raise InputError(
            "'{source}' has {count} whole days in a row. A signature needs {fewest}, with a flow "
            "that varies.",
            source=flow.source,
            count=in_a_row,
            fewest=_FEWEST_DAYS,
        )
    if daily.count() < 365:
        feedback.warn(
            "There is less than a year of values, so the result holds only for its season."
        )
    if lags > daily.count() // 3:
        lags = daily.count() // 3
        feedback.warn("The lags end at {days} days, a third of the record.", days=lags)
    own = signature.correlation(daily.to_numpy(), daily.to_numpy(), lags)[lags:]
    frequencies, density = signature.spectrum(own)
    memory = signature.memory_steps(own)
    if math.isnan(memory):
        feedback.warn("The memory is longer than {days} days. Raise LONGEST_LAG.", days=lags)
    flashiness = signature.flashiness(daily.to_numpy())
    low, high = daily.quantile([0.1, 0.9])
    describe(flow, page)
    page.facts(
        Fact("Mean flow", daily.mean(), "m3_s"),
        Fact("Coefficient of variation", 100 * daily.std() / daily.mean(), "percent"),
        Fact("Flow exceeded 10 % of the time, over that for 90 %", high / low if low else np.nan),
        Fact("Flashiness", flashiness),
        Fact("Memory", memory, "days"),
        Fact("Regulation time", density.max() / 2, "days"),
    )
    page.paragraph(
        "Memory is the lag at which the autocorrelation falls to 0.2. With the regulation time, it "
        "is a few days for open conduits, and months for a large store."
    )
    level = Mark("", [0, lags], [0.2, 0.2], "dashed")
    page.plot("Autocorrelation", _LAG, _CORRELATION, Mark("", range(lags + 1), own), level)
    axes = Axis("Frequency", "per_day", True), Axis("Variance density", "days", True)
    page.plot("Spectrum", *axes, Mark("", frequencies, density))
    feedback.progress(0.7)
    shares = np.linspace(0.001, 0.999, 999)
    ticks = {float(halfnorm.ppf(one / 100)): f"{one:g}" for one in _PERCENTS[2:]}
    curve = Mark("", halfnorm.ppf(shares), daily.quantile(shares))
    page.plot("Classified discharges", Axis("Time below", "percent", ticks=ticks), FLOW, curve)
    page.paragraph("A bend marks a flow at which an overflow, a store or another basin joins in.")
    flows = daily.quantile(np.divide(_PERCENTS, 100)).to_numpy()
    return {
        "CORRELATIONS": pd.DataFrame({"lag_days": range(lags + 1), "autocorrelation": own}),
        "CLASSIFIED": pd.DataFrame({"below_percent": _PERCENTS, "flow_m3_s": flows}),
        "MEMORY": memory,
        "REGULATION_TIME": density.max() / 2,
        "FLASHINESS": flashiness,
    }


def report_response(flow: Series, rain: Series, page: Page, feedback: Feedback) -> dict[str, Any]:
    """At the records' own step, since a spring may answer within hours."""
    flow, rain = on_shared_steps(flow, rain)
    both = pd.concat([rain.first, flow.first], axis=1).dropna().asfreq(flow.values.index.freq)
    if not (both.std() > 0).all():
        raise InputError("'{source}' has no rain.", source=rain.source)
    lags = min(round(_RESPONSE_DAYS * DAY / flow.step_s), len(both) // 3)
    found = signature.correlation(both.to_numpy()[:, 0], both.to_numpy()[:, 1], lags)
    best = signature.first_peak(found[lags:])
    if len(both) * flow.step_s < 365 * DAY:
        feedback.warn("The rain and the flow share less than a year, so their lag is uncertain.")
    page.heading("Response to rain")
    page.facts(
        Fact("Lag of the best correlation with rain", best * flow.step_s / HOUR, "h"),
        Fact("Correlation", found[lags + best]),
    )
    days = np.arange(-lags, lags + 1) * flow.step_s / DAY
    page.plot("Cross-correlation", _LAG, _CORRELATION, Mark("", days, found))
    return {"RESPONSE_TIME": best * flow.step_s / HOUR}


def report_class(
    flow: Series, least_days: float | None, page: Page, feedback: Feedback
) -> dict[str, Any]:
    try:
        found = recessions_of(flow.daily(), None, LimbRules(least_days), feedback.quietly())
        models = found.mangin_models()
    except InputError:
        models = {}
    if len(models) < _FEWEST_LIMBS:
        feedback.warn(
            "A class needs {fewest} long flood recessions, and the record has {count}.",
            fewest=_FEWEST_LIMBS,
            count=len(models),
        )
        return {}
    limbs = found.table(models)
    name, meaning = signature.spring_class(limbs)
    page.heading("Class")
    page.paragraph("{name} of Cinkus et al. (2021): {meaning}.", name=name, meaning=meaning)
    page.facts(
        Fact("Greatest regulation k (the classes part at 0.4)", limbs["mangin_k"].max()),
        Fact("Mean alpha (the classes part at 0.03)", limbs["alpha_per_day"].mean(), "per_day"),
        Fact(
            "Range of the delay i (the classes part at 0.25)",
            limbs["mangin_i"].max() - limbs["mangin_i"].min(),
        ),
    )
    show_mangin(found, models, page)
    return {"CLASS": name}
