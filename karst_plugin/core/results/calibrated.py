"""From a finished search to the fitted model, its report and the table of its runs."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..calibration.fitting import Calibration
from ..calibration.stored import with_set
from ..feedback import Feedback
from ..messages import Message
from ..model.schema import BAND
from ..model.simulation import simulate
from ..model.tables import Model
from .calibration_report import Outcome, calibration_report, mean_nse, trial_table
from .uncertainty import accepted_trials, fitted_set, spread_of


@dataclass(frozen=True)
class Calibrated:
    model: Model
    report: str
    trials: pd.DataFrame
    nse_calibration: float | None
    nse_validation: float | None


def calibrated(
    calibration: Calibration, least_nse: float, most_bias: float, feedback: Feedback
) -> Calibrated:
    """Its scores come from running the model as it is written. A cancelled search gets no band."""
    history = calibration.history
    accepted = accepted_trials(calibration, least_nse, most_bias)
    fitted = fitted_set(calibration, accepted[: None if calibration.is_complete else 0])
    _warn_of(calibration, len(fitted.accepted), feedback)
    outcomes = []
    for number, split in enumerate(calibration.splits):
        part = feedback.part(*(0.7 * np.array([number, number + 1]) / len(calibration.splits)))
        simulation = simulate(calibration.fitted_model(number), part.part(0, 0.1))
        outcomes.append(
            Outcome(simulation, split, spread_of(simulation, fitted, part.part(0.1, 1)))
        )
    text = Message(
        "{count:,} runs have an NSE of at least {nse:g} and a bias within {bias:g} % at every "
        "target. The 95 % band is that of {kept} of them. It shows how far the fit leaves the "
        "parameters open, and no error of the weather or of the model's structure.",
        count=len(accepted),
        nse=least_nse,
        bias=most_bias,
        kept=len(fitted.accepted),
    )
    model, spread = outcomes[0].simulation.model, outcomes[0].spread
    series = {name: one for name, one in model.series.items() if name not in BAND}
    series |= zip(BAND, (spread.low, spread.high)) if spread else ()
    trials = trial_table(calibration.trial, history)
    return Calibrated(
        with_set(replace(model, series=series), fitted),
        calibration_report(calibration, outcomes, text, feedback.part(0.7, 1)),
        trials.assign(accepted=np.isin(trials.index, accepted).astype(int)),
        mean_nse(outcomes, "calibration"),
        mean_nse(outcomes, "validation"),
    )


def _warn_of(calibration: Calibration, accepted_sets: int, feedback: Feedback) -> None:
    losses = calibration.history.losses
    if not calibration.is_complete:
        feedback.warn(
            "It was cancelled after {count:,} runs, and the best of those is saved. To go on, run "
            "it again with the same inputs.",
            count=len(losses),
        )
    elif not accepted_sets:
        feedback.warn(
            "Too few runs are accepted for a band. Lower ACCEPT_NSE or raise ACCEPT_BIAS."
        )
    if failed := int(np.isinf(losses).sum()):
        feedback.warn("{count:,} runs failed. The report lists them.", count=failed)
