"""Series at gauges to series over areas."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..messages import InputError, listed
from ..series import Series
from ..vector.fields import as_text, id_key, name_of, numbers_in, require_fields


def weight_matrix(weights: pd.DataFrame, series: Series) -> pd.DataFrame:
    """A row for each area and a column for each gauge of the series; each row adds to 1."""
    require_fields(weights, "area_id", "gauge_id", "weight")
    table = pd.DataFrame(
        {
            "area": weights["area_id"].map(as_text),
            "gauge": weights["gauge_id"].map(as_text),
            "weight": numbers_in(weights, "weight"),
        }
    )
    wrong = ~(table["weight"] >= 0) | ~(table.groupby("area")["weight"].transform("sum") > 0)
    if wrong.any() or table.empty:
        raise InputError(
            "'{layer}' needs a weight of zero or more in every row, and one above zero for each "
            "area. Correct row {features}.",
            layer=name_of(weights),
            features=listed(table.index[wrong]) or 1,
        )
    table = table[table["weight"] > 0]
    sites = {id_key(site): site for site in series.values.columns}
    unknown = sorted({gauge for gauge in table["gauge"] if id_key(gauge) not in sites})
    if unknown:
        raise InputError(
            "The gauge {gauges} has a weight but no column in '{source}' (columns: {columns}). "
            "Head each column with its gauge's id.",
            gauges=listed(unknown),
            source=series.source,
            columns=listed(series.values.columns),
        )
    table = table.assign(gauge=table["gauge"].map(id_key).map(sites))
    matrix = table.pivot_table("weight", "area", "gauge", "sum", fill_value=0.0)
    matrix = matrix.reindex(table["area"].unique(), columns=series.values.columns, fill_value=0.0)
    return matrix.div(matrix.sum(axis=1), axis=0)


def areal_series(series: Series, matrix: pd.DataFrame, feedback: Feedback) -> Series:
    """Weighted means. Where some of an area's gauges are missing, the rest share their weight."""
    values, weights = series.values.to_numpy(), matrix.to_numpy(float).T
    known = ~np.isnan(values)
    reporting = known @ weights
    with np.errstate(invalid="ignore"):
        means = np.where(known, values, 0.0) @ weights / reporting
    partial = ((reporting > 0) & (reporting < 1 - 1e-9)).any(axis=1)
    if partial.any():
        feedback.warn(
            "In {count} steps of '{source}' a gauge is missing, and the others share its weight.",
            count=int(partial.sum()),
            source=series.source,
        )
    return series.with_values(pd.DataFrame(means, series.values.index, list(matrix.index)))
