"""How well a simulated flow matches an observed one."""

from __future__ import annotations

from dataclasses import dataclass

import pandas as pd

from ..series import Series
from .measures_of_fit import correlation, nash_sutcliffe

LEAST_COVERAGE = 0.5  # of a step, for its observations to stand for it
FEWEST_PAIRS = 3


@dataclass(frozen=True)
class Scores:
    count: int
    simulated_mean: float
    observed_mean: float
    nash_sutcliffe: float
    correlation: float


def paired(simulated: Series, observed: Series, site: str) -> pd.DataFrame:
    """Both flows on the coarser of their two steps, wherever both are known."""
    coarse = observed if observed.step_s > simulated.step_s else simulated
    times = coarse.values.index
    both = {
        name: one.with_values(one.values[[site]]).resampled(times, coarse.step_s, coverage)
        for name, one, coverage in (
            ("simulated", simulated, 1.0),
            ("observed", observed, LEAST_COVERAGE),
        )
    }
    return pd.DataFrame({name: one.values[site] for name, one in both.items()}).dropna()


def score(pairs: pd.DataFrame) -> Scores | None:
    """None if there are too few pairs. A score of a constant flow is NaN."""
    if len(pairs) < FEWEST_PAIRS:
        return None
    simulated = pairs["simulated"].to_numpy()
    observed = pairs["observed"].to_numpy()
    return Scores(
        len(pairs),
        float(simulated.mean()),
        float(observed.mean()),
        nash_sutcliffe(simulated, observed),
        correlation(simulated, observed),
    )
