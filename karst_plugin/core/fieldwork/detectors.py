"""Verdicts on charcoal detectors and on spore counts."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy import stats

from ..feedback import Feedback
from ..files.field_sheet import FieldSheet

_TIMES_BACKGROUND = 5
_LEVEL = 0.01
VERDICT_FIELDS = [
    "sink",
    "spring",
    "method",
    "ratio",
    "p",
    "is_positive",
    "arrived_after",
    "arrived_by",
]


def charcoal_verdicts(sheet: FieldSheet) -> pd.DataFrame:
    readings, background = (
        sheet.positive(name, or_zero=True) for name in ("reading", "background")
    )
    sheet.refuse(
        (background == 0) & (readings > 0), "background", "is zero: enter the limit of detection"
    )
    table = _pairs(sheet).assign(ratio=readings / background.clip(min=1e-300))
    rows = []
    for (sink, spring), own in table.groupby(["sink", "spring"], sort=False):
        is_high = own["ratio"].to_numpy() > _TIMES_BACKGROUND
        rows.append(
            (
                sink,
                spring,
                "charcoal",
                own["ratio"].max(),
                np.nan,
                is_high.any(),
                *_bracket(own, is_high),
            )
        )
    return pd.DataFrame(rows, columns=VERDICT_FIELDS)


def spore_verdicts(sheet: FieldSheet, feedback: Feedback) -> pd.DataFrame:
    """A one-tailed t test of the slides against the background, for each colour and spring."""
    table = _pairs(sheet).assign(
        colour=sheet.texts("colour|color") if sheet.has("colour|color") else "",
        **{name: sheet.numbers(name, gaps=True) for name in ("count", "background")},
    )
    rows = []
    for (sink, spring, colour), own in table.groupby(["sink", "spring", "colour"], sort=False):
        slides = own.dropna(subset=["count"])
        before = own["background"].dropna()
        counts = slides["count"]
        if min(len(counts), len(before)) < 1 or len(counts) + len(before) < 4:
            feedback.warn(
                "'{spring}' has too few slides for a test of '{sink}'.", sink=sink, spring=spring
            )
            continue
        # Counts vary at least as Poisson's law has it, however alike a few slides are.
        freedom = len(counts) + len(before) - 2
        squares = sum(((one - one.mean()) ** 2).sum() for one in (counts, before))
        error = np.sqrt(
            max(squares / freedom, pd.concat([counts, before]).mean(), 1e-12)
            * (1 / len(counts) + 1 / len(before))
        )
        p = stats.t.sf((counts.mean() - before.mean()) / error, freedom)
        is_high = (counts > before.max()).to_numpy() & (p < _LEVEL)
        ratio = counts.mean() / (before.mean() or np.nan)
        rows.append(
            (
                sink,
                spring,
                f"spores {colour}".strip(),
                ratio,
                p,
                p < _LEVEL,
                *_bracket(slides, is_high),
            )
        )
    return pd.DataFrame(rows, columns=VERDICT_FIELDS)


def _pairs(sheet: FieldSheet) -> pd.DataFrame:
    table = pd.DataFrame({name: sheet.texts(name) for name in ("sink", "spring")})
    for name, texts in table.items():
        sheet.refuse((texts == "").to_numpy(), name, "is empty")
    if sheet.has("date|time"):
        return table.assign(date=sheet.times("date|time"))
    return table.assign(date=pd.NaT)


def _bracket(samples: pd.DataFrame, is_high: np.ndarray) -> tuple[pd.Timestamp, pd.Timestamp]:
    """The last clean collection, and the first that holds the tracer."""
    first = samples["date"][is_high].min()
    return samples["date"][samples["date"] < first].max(), first
