"""The spread of the runs that a calibration accepted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..calibration.fitting import Calibration
from ..calibration.stored import FittedSet, accepted_runs
from ..calibration.targets import Target
from ..feedback import Feedback
from ..model.simulation import Simulation
from ..series import Series
from .summaries import pathway_table, residence_table

QUANTILES = (0.025, 0.5, 0.975)
MOST_SETS = 60
_FEWEST_SETS = 5


@dataclass(frozen=True)
class Spread:
    low: Series
    high: Series
    pathways: pd.DataFrame  # the quantiles of each site's and pathway's share
    residence_days: pd.DataFrame  # those of each store


def accepted_trials(calibration: Calibration, least_nse: float, most_bias: float) -> np.ndarray:
    """Those that pass at every target. A level has no bias."""
    rows = np.array(calibration.history.rows)
    is_flow = [not one.is_level for one in calibration.trial.targets]
    passes = (rows[:, 2::2] >= least_nse).all(axis=1)
    return np.flatnonzero(passes & (np.abs(rows[:, 3::2][:, is_flow]) <= most_bias).all(axis=1))


def fitted_set(calibration: Calibration, accepted: np.ndarray) -> FittedSet:
    """It keeps some of the accepted trials, from all through the search."""
    count = min(len(accepted), MOST_SETS) if len(accepted) >= _FEWEST_SETS else 0
    kept = accepted[np.linspace(0, len(accepted) - 1, count).round().astype(int)]
    values = [calibration.trial.values_at(calibration.history.places[at]) for at in kept]
    shape = count, len(calibration.variables)
    return FittedSet(calibration.variables, calibration.values, np.reshape(values, shape))


def spread_of(simulation: Simulation, fitted: FittedSet, feedback: Feedback) -> Spread | None:
    flows, shares, days = [], [], []
    for run in filter(None, accepted_runs(simulation, fitted, feedback)):
        flows.append(run.hydrographs.values.to_numpy(np.float32))
        pathways = pathway_table(run).query("split == 'pathway'")
        shares.append(pathways.set_index(["site", "part"])["share"])
        days.append(
            residence_table(run).query("season == 'all'").set_index("store")["residence_days"]
        )
    if len(flows) < _FEWEST_SETS:
        return None
    best = simulation.hydrographs
    low, high = (
        best.with_values(pd.DataFrame(one.astype(float), best.values.index, best.values.columns))
        for one in np.quantile(flows, QUANTILES[::2], axis=0)
    )
    tables = (
        pd.concat(one, axis=1).astype(float).T.quantile(QUANTILES).T for one in (shares, days)
    )
    return Spread(low, high, *tables)


def band_factors(spread: Spread, target: Target) -> tuple[float, float]:
    """The share of the observations in the band (p), and its width over their deviation (r)."""
    low, high = (
        target.means_of(one.values[target.name].to_numpy()) for one in (spread.low, spread.high)
    )
    observed = target.observed.to_numpy()
    inside = (low <= observed) & (observed <= high)
    return float(inside.mean()), float((high - low).mean() / (observed.std() or np.nan))
