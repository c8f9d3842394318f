"""Coward's stages: the slow flow and the quick flow in summer, and then the snow."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from .trials import Basin, Scoring

_FEWEST_VALUES = 3
# Each stage's measures, whether it looks at summer, and whether at monthly means.
_STAGES = {
    "slow": (("u1", "u2"), True, True),
    "quick": (("u1", "u3"), True, False),
    "snow": (("u4",), False, False),
}


def stages_of(trial: Scoring) -> Iterator[tuple[str, np.ndarray, Scoring]]:
    """Each with a flag for its variables. One with none, or with no observations, is left out."""
    for name, (objective, is_summer, is_monthly) in _STAGES.items():
        is_free = np.array([one.stage == name for one in trial.variables])
        basins = [_in_season(basin, is_summer, is_monthly) for basin in trial.basins]
        basins = [basin for basin in basins if basin.targets]
        if is_free.any() and basins:
            yield name, is_free, Scoring(trial.variables, basins, objective)


def _in_season(basin: Basin, is_summer: bool, is_monthly: bool) -> Basin:
    """Summer is the six warmest months, or with no temperature the whole year."""
    weather, months = basin.inputs.weather, np.arange(1, 13)
    if air := weather.forcings.get("temperature"):
        counts = np.bincount(weather.dates["month"], minlength=12).clip(min=1)
        warmth = np.bincount(weather.dates["month"], air.values.mean(axis=1), 12) / counts
        months = 1 + np.argsort(-warmth if is_summer else warmth, kind="stable")[:6]
    parts = (one.part(one.observed.index.month.isin(months)) for one in basin.targets)
    targets = (one.monthly() if is_monthly else one for one in parts)
    return replace(basin, targets=[one for one in targets if len(one.observed) >= _FEWEST_VALUES])
