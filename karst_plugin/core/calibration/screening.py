"""Leaving out the proposed variables that do nothing in a model, such as snow with no frost."""

from __future__ import annotations

import numpy as np

from ..feedback import Feedback
from ..messages import InputError, listed
from .searching import all_rows
from .trials import Trial
from .variables import Variable
from .workers import Workers

_PLACES = (0.5, 0.8, 0.2)


def effective(trial: Trial, proposed: int, workers: Workers, feedback: Feedback) -> list[Variable]:
    """The first variables are the proposed ones. Each is tried from a few places, until it acts."""
    count = len(trial.variables)
    is_idle = np.arange(count) < proposed
    for done, middle in enumerate(_PLACES):
        if is_idle.any():
            moves = np.vstack([np.zeros(count), np.eye(count)[is_idle]])
            part = feedback.part(done / len(_PLACES), (done + 1) / len(_PLACES))
            base, *rows = all_rows(
                trial, np.where(moves, (middle + 0.45) % 1, middle), workers, part
            )
            is_idle[is_idle] = [np.allclose(row[:2], base[:2], 1e-10, 0) for row in rows]
    if is_idle.all():
        raise InputError("No free parameter changes this flow. Check that water reaches the site.")
    if is_idle.any():
        names = (one.name for one, idle in zip(trial.variables, is_idle) if idle)
        feedback.info(
            "These have no effect here, and stay fixed: {names}.", names=listed(names, 60)
        )
    return [one for one, idle in zip(trial.variables, is_idle) if not idle]
