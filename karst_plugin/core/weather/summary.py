"""What a record adds up to, and where it has gaps."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..analysis.record import stretches
from ..constants import DAY


def gaps_in(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The first row and the length of each run of missing values."""
    starts, stops = stretches(np.isnan(values))
    return starts, stops - starts


def yearly_totals(column: pd.Series, step_s: float) -> pd.DataFrame:
    """The `total` of each calendar year that has values, and the share of it that is `known`."""
    years = np.arange(column.index[0].year, column.index[-1].year + 2)
    new_years = (years - 1970).astype("M8[Y]").astype("M8[ns]")
    firsts = np.searchsorted(column.index.to_numpy(), new_years[:-1])
    values = column.to_numpy()
    known = ~np.isnan(values)
    known_s = np.add.reduceat(known, firsts, dtype=int) * step_s
    table = {
        "total": np.add.reduceat(np.where(known, values, 0.0), firsts),
        "known": known_s / (np.diff(new_years) / np.timedelta64(1, "s")),
    }
    return pd.DataFrame(table, years[:-1])[known_s > 0]


def monthly_totals(column: pd.Series, step_s: float) -> pd.DataFrame:
    """By year and month, with NaN for a month that has a gap."""
    months = column.groupby(column.index.to_period("M"))
    totals = months.sum()
    totals = totals.where(months.count() * step_s > 0.995 * totals.index.days_in_month * DAY)
    by_month = totals.set_axis([totals.index.year, totals.index.month])
    return by_month.unstack().reindex(columns=range(1, 13)).dropna(how="all")
