"""How much each gauge catches beside the others, month by month."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..messages import InputError, listed
from ..series import Series
from ..vector.fields import id_key, name_of, numbers_in, require_fields, unique_ids

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_LEAST_WET_DAYS = 30  # in common with other gauges, for a ratio to mean anything
_WET_MM = 1.0
_ROUNDS = 20


def fitted_characteristics(records: list[Series]) -> pd.DataFrame:
    """A row for each month from January. A short record has its yearly ratio, or else 1."""
    days = daily_totals(records)
    yearly = np.nan_to_num(relative_catches(days, _LEAST_WET_DAYS), nan=1.0)
    months = (days[days.index.month == month] / yearly for month in range(1, 13))
    ratios = [np.nan_to_num(relative_catches(one, _LEAST_WET_DAYS), nan=1.0) for one in months]
    return pd.DataFrame(yearly * np.array(ratios), columns=days.columns)


def given_characteristics(table: pd.DataFrame, sites: pd.Index) -> pd.DataFrame:
    """From a table with the fields gauge_id and jan to dec. Only their ratios count."""
    require_fields(table, "gauge_id", *MONTHS)
    keys = map(id_key, unique_ids(table, "gauge_id"))
    given = pd.DataFrame([numbers_in(table, month) for month in MONTHS], columns=[*keys])
    found = given.reindex(columns=sites.map(id_key)).set_axis(sites, axis=1)
    if not (found > 0).all(axis=None):
        raise InputError(
            "'{layer}' needs twelve values above zero for the gauge {ids}. Add them.",
            layer=name_of(table),
            ids=listed(sites[~(found > 0).all()]),
        )
    return found


def daily_totals(records: list[Series]) -> pd.DataFrame:
    """Of every gauge, with NaN for a day that is not complete."""
    return pd.concat([one.daily().values for one in records], axis=1)


def relative_catches(days: pd.DataFrame, least_wet_days: int) -> np.ndarray:
    """Each gauge's catch over that of the whole network on the same days; NaN if it is unknown.

    Gauges that ran in different years are still comparable through those that ran in both.
    """
    is_shared = days.notna().to_numpy() & (days.count(axis=1).to_numpy() > 1)[:, None]
    depths = np.where(is_shared, days, 0.0)
    catches = np.ones(days.shape[1])
    is_sure = ((depths >= _WET_MM).sum(axis=0) >= least_wet_days) & (depths.sum(axis=0) > 0)
    if not is_sure.any():
        return np.full(days.shape[1], np.nan)
    for _ in range(_ROUNDS):
        network = depths.sum(axis=1) / np.maximum(is_shared @ catches, 1e-12)
        catches[is_sure] = depths.sum(axis=0)[is_sure] / (network @ is_shared)[is_sure]
        catches[is_sure] /= catches[is_sure].mean() if is_sure.all() else 1.0
    return np.where(is_sure, catches, np.nan)
