"""The report of a calibration, and the table of its trials."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ..analysis.measures_of_fit import MEASURES, nash_sutcliffe
from ..calibration.fitting import Calibration
from ..calibration.searching import History
from ..calibration.splitting import Split
from ..calibration.targets import Target
from ..calibration.trials import NOT_A_NUMBER, REFUSED, SUCCEEDED, UNCONVERGED, Trial
from ..feedback import Feedback
from ..messages import Message, translated
from ..model.simulation import Simulation
from ..report.builder import Report
from ..report.calibration_charts import convergence_chart, dotty_chart
from ..report.charts import FLOW, Hydrograph, hydrograph_chart
from ..report.figures import Sheet
from ..series import time_text
from ..titles import title_of
from ..vector.fields import as_text, distinct
from .uncertainty import Spread, band_factors

_SHOWN = ("nse", "root-nse", "log-nse", "kge", "bias", "rmse", "r")
_OF_LEVELS = ("nse", "rmse", "r")
_ON_A_BOUND = 0.02  # of the range
_AS_GOOD = 0.02  # of the best loss
_CLOSE_UP_VALUES = 365
_MOST_FAILURES = 10
_MOST_DOTTY_PLOTS = 48
_OUTCOMES = {
    SUCCEEDED: ("succeeded", Message("It ran")),
    REFUSED: ("refused", Message("The values do not go together")),
    UNCONVERGED: ("unconverged", Message("The conduit heads did not converge")),
    NOT_A_NUMBER: ("no-score", Message("It gave no score")),
}


@dataclass(frozen=True)
class Outcome:
    """Of one basin: its fitted model as it runs, and the spread of the accepted sets."""

    simulation: Simulation
    split: Split
    spread: Spread | None

    def flows(self, target: Target) -> np.ndarray:
        return target.simulated(self.simulation.inputs, self.simulation.output)


def mean_nse(outcomes: Sequence[Outcome], part: str) -> float | None:
    """Over the targets of the "calibration" or the "validation"."""
    scores = [
        nash_sutcliffe(one.flows(target), target.observed.to_numpy())
        for one in outcomes
        for target in getattr(one.split, part)
    ]
    return float(np.nanmean(scores)) if np.isfinite(scores).any() else None


def trial_table(trial: Trial, history: History) -> pd.DataFrame:
    rows = np.reshape(history.rows, (-1, 1 + len(trial.columns)))
    values = np.reshape([*map(trial.values_at, history.places)], (len(rows), len(trial.variables)))
    table = pd.DataFrame(
        np.hstack([rows[:, 1:], values]),
        columns=distinct([*trial.columns, *(one.name for one in trial.variables)]),
    )
    table.insert(0, "outcome", [_OUTCOMES[one][0] for one in rows[:, 0]])
    table.insert(0, "run", np.arange(1, len(rows) + 1))
    return table


def report_failures(report: Report, trial: Trial, history: History) -> None:
    failed = [at for at, row in enumerate(history.rows) if row[0] != SUCCEEDED]
    if failed:
        report.heading("Failed runs")
        report.paragraph(
            "{count:,} of {all:,} runs failed, and got no score. The table of runs has them all.",
            count=len(failed),
            all=len(history.rows),
        )
        texts = (
            "; ".join(
                f"{one.name}={value:.4g}"
                for one, value in zip(trial.variables, trial.values_at(history.places[at]))
            )
            for at in failed[:_MOST_FAILURES]
        )
        rows = (
            (at + 1, _OUTCOMES[history.rows[at][0]][1], text) for at, text in zip(failed, texts)
        )
        report.table(["Run", "Reason", "Values"], rows)


def calibration_report(
    calibration: Calibration, outcomes: Sequence[Outcome], accepted: Message, feedback: Feedback
) -> str:
    settings = calibration.models[0].settings
    name = as_text(settings["name"])
    report = Report("Calibration of {name}", name=name) if name else Report("Calibration")
    history = calibration.history
    report.notices(as_text(settings["description"]), *feedback.warnings)
    report.paragraph(
        "{count} parameters were fitted in {runs:,} runs, by this measure: {objective}.",
        count=len(calibration.variables),
        objective=" + ".join(
            translated(MEASURES[one].title) for one in calibration.trial.objective
        ),
        runs=len(history.rows),
    )
    for done, outcome in enumerate(outcomes):
        feedback.progress(0.6 * done / len(outcomes))
        for target in outcome.split.calibration:
            _target(report, outcome, target)
    _parameters(report, calibration)
    report.heading("Uncertainty")
    report.paragraph("{text}", text=accepted)
    for outcome in outcomes:
        _spread(report, outcome)
    report.heading("The search")
    report.chart(convergence_chart(history.losses), Message("The loss of each run"))
    report.paragraph("The loss of each run against each parameter. The red dot is the best.")
    shown = calibration.variables[:_MOST_DOTTY_PLOTS]
    values = {one.name: one.value_at(own) for one, own in zip(shown, np.transpose(history.places))}
    ranges = [(one.low, one.high, one.is_log) for one in shown]
    report.chart(dotty_chart(values, ranges, history.losses), Message("Dotty plots"))
    report_failures(report, calibration.trial, history)
    return report.html()


def _target(report: Report, outcome: Outcome, fitted: Target) -> None:
    parts = [fitted, *(one for one in outcome.split.validation if one.name == fitted.name)]
    both = [(outcome.flows(one), one.observed.to_numpy()) for one in parts]
    rows: list[tuple] = [
        (Message("From"), *(time_text(one.observed.index[0]) for one in parts)),
        (Message("To"), *(time_text(one.observed.index[-1]) for one in parts)),
        (Message("Values"), *(len(one.observed) for one in parts)),
    ]
    for name in _OF_LEVELS if fitted.is_level else _SHOWN:
        title = Message(MEASURES[name].title)
        if name == "rmse":
            title = Message("{title}, {unit}", title=title, unit="m" if fitted.is_level else "m³/s")
        # A volume that is solved for leaves a bias of rounding alone.
        rows.append((title, *(round(MEASURES[name].of(*one), 9) for one in both)))
    spread = None if fitted.is_level else outcome.spread
    if spread:
        titles = (
            Message("Share inside the band (p-factor)"),
            Message("Width of the band (r-factor)"),
        )
        rows += zip(titles, *(band_factors(spread, one) for one in parts))
    report.heading("{site}", site=fitted.name)
    names = [Message("Calibration"), Message("Validation")][: len(parts)]
    report.table(["", *names], rows)
    for title, part in zip(names, parts):
        report.heading("{name}", 3, name=title)
        whole = part.with_its_gaps()
        report.chart(_chart(outcome, whole, spread), title)
        if len(whole.observed) > 3 * _CLOSE_UP_VALUES:
            first = np.nanargmax(whole.observed) - _CLOSE_UP_VALUES // 2
            first = np.clip(first, 0, len(whole.observed) - _CLOSE_UP_VALUES)
            rows_around = np.isin(np.arange(len(whole.observed)) - first, range(_CLOSE_UP_VALUES))
            report.paragraph("Around the highest observed value:")
            report.chart(_chart(outcome, whole.part(rows_around), spread), title)


def _chart(outcome: Outcome, target: Target, spread: Spread | None) -> Figure:
    times, rain = target.observed.index, outcome.simulation.mean_precipitation
    band = None
    if spread:
        ends = (one.values[target.name].to_numpy() for one in (spread.low, spread.high))
        band = pd.DataFrame(np.column_stack([*map(target.means_of, ends)]), times)
    shown = Hydrograph(
        rain.with_values(rain.values[times[0] : times[-1]]),
        pd.Series(outcome.flows(target), times),
        target.observed,
        axis=Message("Water level (m)") if target.is_level else FLOW,
        starts_at_zero=not target.is_level,
        band=band,
    )
    return hydrograph_chart(shown, Sheet(3.6))


def _parameters(report: Report, calibration: Calibration) -> None:
    report.heading("Parameters")
    rows = zip(
        calibration.variables, calibration.first_values, calibration.values, _remarks(calibration)
    )
    report.table(
        ["Parameter", "Before", "Fitted", "Lowest", "Highest", "Remark"],
        [
            (one.name, before, after, one.low, one.high, remark)
            for one, before, after, remark in rows
        ],
    )
    report.paragraph(
        "A value is the mean over the features. A parameter is not identified if a quarter of its "
        "range either way, or runs spread over half of it, fit about as well as the best."
    )


def _remarks(calibration: Calibration) -> Iterator[str]:
    history = calibration.history
    as_good = history.losses.min() * (1 + _AS_GOOD)
    ranges = np.ptp(np.array(history.places)[history.losses <= as_good], axis=0)
    for one, place, probes, width in zip(
        calibration.variables, history.best, calibration.probed_losses, ranges
    ):
        probed = probes[~np.isnan(probes)]
        remarks = []
        if width > 0.5 or (len(probed) and probed.max() <= as_good):
            remarks.append(translated("not identified"))
        if min(place, 1 - place) < _ON_A_BOUND and one.kind != "peak":
            remarks.append(translated("on a bound"))
        yield "; ".join(remarks)


def _spread(report: Report, outcome: Outcome) -> None:
    if spread := outcome.spread:
        shares, quantiles = 100 * spread.pathways, ["2.5 %", "50 %", "97.5 %"]
        rows = shares[shares.iloc[:, -1] >= 0.05].itertuples()
        report.table(
            ["Site", "Share by pathway (%)", *quantiles],
            [(site, title_of(part), *row) for (site, part), *row in rows],
        )
        report.table(
            ["Residence time (days)", *quantiles],
            [(title_of(store), *row) for store, *row in spread.residence_days.itertuples()],
        )
