"""Simulated and observed flows in pairs, and their measures of fit."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import pandas as pd

from ..feedback import Feedback
from ..messages import InputError
from ..selection import Selection
from ..series import Series, time_text
from ..site_names import under_site_names
from .measures_of_fit import MEASURES
from .scores import FEWEST_PAIRS, paired

_YEARLY = ("nse", "bias", "u1", "u2", "u3", "u4")


def pairs_by_site(
    simulated: Series, observed: Series, selection: Selection, feedback: Feedback
) -> dict[str, pd.DataFrame]:
    """Columns are matched by name, unless each file has just one."""
    sites = list(simulated.values.columns)
    observed = under_site_names(observed, sites, sites[0] if len(sites) == 1 else None)
    observed = observed.on_clock_of(simulated)
    found = {}
    for site in observed.values:
        pairs = paired(simulated, observed, site)
        pairs = pairs[selection.holds(pairs["observed"])]
        if _can_be_scored(pairs):
            found[site] = pairs
        else:
            feedback.warn("'{site}' has too few observations, or only constant ones.", site=site)
    if not found:
        raise InputError(
            "The choice leaves no observations, or only constant ones. They run from {start} to "
            "{end}, and the simulation from {first} to {last}.",
            start=time_text(observed.start),
            end=time_text(observed.end),
            first=time_text(simulated.start),
            last=time_text(simulated.end),
        )
    return found


def measures_of(pairs: pd.DataFrame) -> dict[str, float]:
    both = pairs["simulated"].to_numpy(), pairs["observed"].to_numpy()
    return {name: measure.of(*both) for name, measure in MEASURES.items()}


def score_table(sites: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    rows = ({"site": site, "count": len(one), **measures_of(one)} for site, one in sites.items())
    return pd.DataFrame(rows).rename(columns=lambda name: name.replace("-", "_"))


def scores_by_year(pairs: pd.DataFrame) -> list[tuple[Any, ...]]:
    """They show whether a fit holds from one period to the next."""
    rows = []
    for year, own in pairs.groupby(pairs.index.year):
        if _can_be_scored(own):
            both = own["simulated"].to_numpy(), own["observed"].to_numpy()
            rows.append((str(year), len(own), *(MEASURES[name].of(*both) for name in _YEARLY)))
    return rows


def _can_be_scored(pairs: pd.DataFrame) -> bool:
    return len(pairs) >= FEWEST_PAIRS and pairs["observed"].nunique() > 1
