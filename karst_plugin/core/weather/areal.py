"""Series at gauges to series over areas."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..messages import InputError, listed
from ..series import Series, require_few_values
from ..vector.fields import as_text, name_of, numbers_in, require_fields
from .network import site_finder


def weight_matrix(weights: pd.DataFrame, series: Series, normalised: bool = True) -> pd.DataFrame:
    """A row for each area and a column for each gauge of the series."""
    require_fields(weights, "area_id", "gauge_id", "weight")
    names = {name.lower(): name for name in weights.columns}
    table = pd.DataFrame(
        {
            "area": weights[names["area_id"]].map(as_text),
            "gauge": weights[names["gauge_id"]].map(as_text),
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
    site_of = site_finder(list(series.values.columns))
    unknown = sorted({gauge for gauge in table["gauge"] if site_of(gauge) is None})
    if unknown:
        raise InputError(
            "The gauge {gauges} has a weight but no column in '{source}' (columns: {columns}). "
            "Head each column with its gauge's id.",
            gauges=listed(unknown),
            source=series.source,
            columns=listed(series.values.columns),
        )
    table = table.assign(gauge=table["gauge"].map(site_of))
    matrix = table.pivot_table("weight", "area", "gauge", "sum", fill_value=0.0)
    matrix = matrix.reindex(table["area"].unique(), columns=series.values.columns, fill_value=0.0)
    return matrix.div(matrix.sum(axis=1), axis=0) if normalised else matrix


def weighted_means(values: np.ndarray, matrix: pd.DataFrame, as_ford: bool = False) -> np.ndarray:
    """For each step and area. Where some of its gauges are missing, the rest share their weight.

    They share it in proportion or, as Ford had it, equally.
    """
    weights = matrix.to_numpy(float).T
    known = ~np.isnan(values)
    values = np.where(known, values, 0.0)
    with np.errstate(invalid="ignore"):
        means = values @ weights / (known @ weights)
        if as_ford:
            members = 1.0 * (weights > 0)
            plain = values @ members / (known @ members)
            means = np.where(~known @ members > 0, plain, means)
    return means


def areal_series(
    series: Series, matrix: pd.DataFrame, feedback: Feedback, as_ford: bool = False
) -> Series:
    """Weights that add up to more than 1, as Coward's do, raise the mean by that factor."""
    values = series.values.to_numpy()
    require_few_values(series.source, len(values), len(matrix))
    means = weighted_means(values, matrix, as_ford)
    is_short = np.isnan(values) @ matrix.to_numpy(float).T > 0
    partial = (is_short & ~np.isnan(means)).any(axis=1)
    if partial.any():
        feedback.warn(
            "In {count} steps of '{source}' a gauge is missing, and the others share its weight.",
            count=int(partial.sum()),
            source=series.source,
        )
    table = pd.DataFrame(
        means * matrix.sum(axis=1).to_numpy(), series.values.index, [*matrix.index]
    )
    return series.with_values(table)
