"""Gauges against each other: Ford's paired test, the double-mass curve and a test of filling."""

from __future__ import annotations

from itertools import combinations

import numpy as np
import pandas as pd
from scipy import stats
from scipy.spatial.distance import cdist

from ..feedback import Feedback
from .filling import Neighbours

SIGNIFICANCE = 0.05
MOST_PAIRED_GAUGES = 300
_MOST_TRIED_STEPS = 20_000
_PAIR_FIELDS = ["gauge_a", "gauge_b", "days", "total_a_mm", "total_b_mm", "t", "p"]


def paired_tests(days: pd.DataFrame, feedback: Feedback) -> pd.DataFrame:
    """Ford: t = mean(d) / (s / sqrt(n)) of the differences, on the days that both gauges ran."""
    values, rows = days.to_numpy().T.copy(), []
    if len(values) > MOST_PAIRED_GAUGES:
        feedback.warn("Only the first {count} gauges are paired.", count=MOST_PAIRED_GAUGES)
    for one, other in combinations(range(min(len(values), MOST_PAIRED_GAUGES)), 2):
        feedback.progress(one / len(values))
        both = ~np.isnan(values[one] + values[other])
        a, b = values[one][both], values[other][both]
        if len(a) > 1:
            error = np.std(a - b, ddof=1) / np.sqrt(len(a))
            t = np.mean(a - b) / error if error > 1e-12 else np.nan
            rows.append((days.columns[one], days.columns[other], len(a), a.sum(), b.sum(), t, 0.0))
    pairs = pd.DataFrame(rows, columns=_PAIR_FIELDS)
    pairs["p"] = 2 * stats.t.sf(pairs["t"].abs().to_numpy(float), pairs["days"].to_numpy(int) - 1)
    return pairs.assign(differs=pairs["p"] < SIGNIFICANCE)


def double_mass(days: pd.DataFrame, catches: np.ndarray, site: str) -> pd.DataFrame:
    """The running totals of a gauge and of the mean of the others, on the days that they share.

    The others are scaled by their `catches`, so that one of them stopping makes no bend.
    """
    others = (days / np.nan_to_num(catches, nan=1.0)).drop(columns=site).mean(axis=1)
    return pd.DataFrame({"gauge": days[site], "others": others}).dropna().cumsum()


def filling_errors(
    measured: pd.DataFrame, neighbours: Neighbours, feedback: Feedback
) -> pd.DataFrame:
    """Each known value is hidden in turn, and estimated by quadrants and by the nearest gauge."""
    sites = measured.columns.intersection(neighbours.places.index, sort=False)
    measured = measured.iloc[:: len(measured) // _MOST_TRIED_STEPS + 1][sites]
    places = neighbours.places.loc[sites]
    values = measured.to_numpy()
    trials = []
    for column, distances in enumerate(cdist(places, places) if len(sites) > 1 else ()):
        feedback.progress(column / len(sites))
        by_distance = values[:, [other for other in np.argsort(distances) if other != column]]
        nearest = by_distance[np.arange(len(values)), np.isnan(by_distance).argmin(axis=1)]
        trials.append([values[:, column], neighbours.estimate(sites[column], measured), nearest])
    true, *estimates = np.hstack(trials) if trials else np.zeros((3, 0))
    tried = ~np.isnan(true + sum(estimates))
    if not true[tried].sum() > 0:
        return pd.DataFrame(columns=["values", "rmse_mm", "bias"])
    errors = np.array(estimates)[:, tried] - true[tried]
    scores = {
        "values": int(tried.sum()),
        "rmse_mm": np.sqrt((errors**2).mean(axis=1)),
        "bias": errors.sum(axis=1) / true[tried].sum(),
    }
    return pd.DataFrame(scores, ["quadrants", "nearest"])
