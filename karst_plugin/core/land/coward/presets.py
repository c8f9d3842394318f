"""Coward's basins, and what he found to tell karst from clastic land."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...messages import InputError
from ...parameters import Values
from ...vector.fields import numbers_in
from ..interface import Reading
from ..published import presets_in, published_table
from .parameters import TABLES

# The middle of the range of his segments of each kind, and of their limestone.
_KINDS = pd.DataFrame(
    {"INFMAX": (1.5, 4), "UZSN": (5, 2), "LZSN": (4, 2), "BZK": (0.15, 0.25), "GWRRT": (350, 100)},
    ("clastic", "karst"),
)
_LIMESTONE_PERCENT = (11.5, 70.5)


def _by_limestone(land: pd.DataFrame) -> dict[str, np.ndarray]:
    percent = numbers_in(land, "limestone_percent")
    if not ((percent >= 0) & (percent <= 100)).all():
        raise InputError(
            "The preset by-limestone needs LIMESTONE, or a field limestone_percent that is from 0 "
            "to 100 in every subbasin."
        )
    return {name: np.interp(percent, _LIMESTONE_PERCENT, ends) for name, ends in _KINDS.items()}


def _karst_character(values: Values) -> np.ndarray:
    """The blend read backwards, as the mean of what each of its parameters says."""
    shares = []
    for one in (parameter for table in TABLES for parameter in table):
        if one.alias and one.alias.name in _KINDS:
            clastic, karst = map(one.alias.ours, _KINDS[one.alias.name])
            shares.append((values[one.name] - clastic) / (karst - clastic))
    return np.clip(shares, 0, 1).mean(axis=0)


PRESETS = {
    **presets_in(_KINDS),
    "by-limestone": _by_limestone,
    **presets_in(published_table("coward")),
}
KARST_CHARACTER = Reading(
    "karst_character",
    _karst_character,
    "Between Coward's clastic land (0) and his karst (1), the values give this land a karst "
    "character of {mean:.2f} (from {low:.2f} to {high:.2f}). That says something of the rock "
    "only if they were fitted to a record.",
)
