"""Where a simulation is too wet or too dry. Each takes the pairs of `scores.paired`."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..messages import Message
from .measures_of_fit import bias_percent

_RECESSION_SHARE = 0.3  # of all days
_CLASS_QUANTILES = (0.1, 0.3, 0.5, 0.7, 0.9, 0.98)


def hspexp_table(pairs: pd.DataFrame) -> list[tuple[Message, float, float]]:
    """Each criterion of HSPEXP on the daily means, with its error and its limit."""
    days = pairs.groupby(pairs.index.normalize()).mean()
    ranked = pd.DataFrame(np.sort(days.to_numpy(), axis=0), columns=days.columns)
    summer, winter = (days[days.index.month.isin(one)] for one in ((6, 7, 8), (12, 1, 2)))
    rates = days.asfreq("D").apply(_recession_rate)
    return [
        (Message("Total volume (%)"), _bias(days), 10),
        (Message("Lowest half of the flows (%)"), _bias(ranked[: len(days) // 2]), 10),
        (Message("Highest tenth of the flows (%)"), _bias(ranked[::-1][: len(days) // 10]), 15),
        (Message("Low-flow recession rate"), rates["observed"] - rates["simulated"], 0.01),
        (Message("Summer less winter volume (%)"), abs(_bias(summer) - _bias(winter)), 10),
    ]


def bias_by_month(pairs: pd.DataFrame) -> pd.DataFrame:
    return _bias_by(pairs, pairs.index.month)


def bias_by_flow(pairs: pd.DataFrame, limits: Sequence[float] = ()) -> pd.DataFrame:
    """By the lower limit of each class of observed flow."""
    observed = pairs["observed"].to_numpy()
    limits = limits or [float(f"{one:.2g}") for one in np.quantile(observed, _CLASS_QUANTILES)]
    lower = np.unique([min(observed.min(), 0), *limits])
    return _bias_by(pairs, lower[np.searchsorted(lower, observed, "right") - 1])


def _bias(pairs: pd.DataFrame) -> float:
    return bias_percent(pairs["simulated"].to_numpy(), pairs["observed"].to_numpy())


def _bias_by(pairs: pd.DataFrame, keys: np.ndarray) -> pd.DataFrame:
    groups = pairs.groupby(keys)
    table = groups.mean().assign(bias=[_bias(one) for _, one in groups])
    return table.assign(count=groups.size())[["count", "simulated", "observed", "bias"]]


def _recession_rate(flows: pd.Series) -> float:
    ratios = flows / flows.shift(1)
    count = round(_RECESSION_SHARE * flows.count())
    falling = ratios[ratios < 1]
    return float(falling.nlargest(count).mean()) if len(falling) >= count else np.nan
