"""The sensitivity of one site's flow, or of its fit, to a model's parameters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..analysis.measures_of_fit import MEASURES
from ..feedback import Feedback
from ..messages import InputError, listed
from ..model.assemble import assemble
from ..model.review import review
from ..model.tables import Model
from ..selection import Selection
from ..site_names import matching_site
from .freeing import Freeing, variables_for
from .indices import METHODS
from .screening import effective
from .searching import History, all_rows
from .splitting import warm_up
from .targets import Target, targets_of
from .trials import Basin, Trial
from .variables import Binding, Variable
from .workers import Workers

FLOW_RESPONSES = {
    "mean-flow": np.mean,
    "peak-flow": np.max,
    "low-flow": lambda flows: np.quantile(flows, 0.05),
}
_COWARD = ("u1", "u2", "u3", "u4")
_RAISE = 0.1
_RUNS_FOR_EACH_VARIABLE = {"morris": 30, "regression": 30, "sobol": 256}


@dataclass(frozen=True)
class Responding(Trial):
    """The response, the mean flow, and where there are observations, Coward's scores."""

    response: str
    is_observed: bool

    @property
    def columns(self) -> list[str]:
        return ["response", "mean_flow_m3_s", *_COWARD * self.is_observed]

    def measured(self, values: np.ndarray) -> Sequence[float]:
        basin, target = self.basins[0], self.basins[0].targets[0]
        both = target.simulated(*basin.run(values)), target.observed.to_numpy()
        of_flow = FLOW_RESPONSES.get(self.response)
        response = of_flow(both[0]) if of_flow else MEASURES[self.response].of(*both)
        scores = (MEASURES[name].of(*both) for name in _COWARD if self.is_observed)
        return [response, both[0].mean(), *scores]


@dataclass(frozen=True)
class Sensitivities:
    site: str
    method: str
    trial: Responding
    history: History
    table: pd.DataFrame  # a row for each variable, from the one that matters most


def sensitivities(
    model: Model,
    workers: Workers,
    feedback: Feedback,
    *,
    method: str,
    response: str,
    site: str | None,
    selection: Selection,
    freeing: Freeing,
    runs: int | None,
    seed: int,
) -> Sensitivities:
    reviewed = review(model)
    inputs = assemble(reviewed, feedback)
    model = reviewed.model
    target, is_observed = _target(model, reviewed.times, site, selection, response)
    if response == "auto":
        response = "kge" if is_observed else "mean-flow"

    def trial_of(variables: Sequence[Variable]) -> Responding:
        basin = Basin(inputs, model.structure, Binding(variables, model), [target])
        return Responding(variables, [basin.until_last_observation()], response, is_observed)

    proposed, own = variables_for([model], freeing)
    trial = trial_of(
        effective(trial_of(proposed + own), len(proposed), workers, feedback.part(0, 0.1))
    )
    history, count = History(), len(trial.variables)

    def responses(places: np.ndarray) -> np.ndarray:
        feedback.info(
            "It makes {runs:,} runs for {count} parameters.", runs=len(places), count=count
        )
        history.places += list(places)
        history.rows += all_rows(trial, places, workers, feedback.part(0.1, 1))
        return np.array(history.rows)[:, 1]

    if method in METHODS:
        runs = runs or _RUNS_FOR_EACH_VARIABLE[method] * (count + 2)
        with np.errstate(invalid="ignore", divide="ignore"):  # a response that never changes
            table = METHODS[method](responses, count, runs, np.random.default_rng(seed))
    else:
        table = _one_at_a_time(trial, history, feedback.part(0.1, 1))
    if failed := int(np.isinf(history.losses).sum()):
        feedback.warn("{count:,} runs failed. The report lists them.", count=failed)
    order = np.argsort(-table.iloc[:, 0].abs().fillna(0).to_numpy(), kind="stable")
    table.insert(0, "parameter", [one.name for one in trial.variables])
    return Sensitivities(
        target.name, method, trial, history, table.iloc[order].reset_index(drop=True)
    )


def _target(
    model: Model,
    times: pd.DatetimeIndex,
    site: str | None,
    selection: Selection,
    response: str,
) -> tuple[Target, bool]:
    """A response of the flow alone takes every step, and not only those that were observed."""
    observed = {one.name: one for one in targets_of(model, times, None)}
    sites = list(model.reported_sites().values())
    name = matching_site(site, sites) if site else next(iter([*observed, *sites]))
    if name is None:
        raise InputError("SITE must be one of: {sites}.", sites=listed(sites))
    if name not in observed and response in MEASURES:
        raise InputError(
            "'{site}' has no observations to score. Choose a RESPONSE of the flow.", site=name
        )
    is_observed = name in observed and response not in FLOW_RESPONSES
    target = observed[name] if is_observed else _every_step(model, name, times)
    start = times[0] + warm_up(times, 0 if selection.periods else None)
    target = target.part(selection.holds(target.observed) & (target.observed.index >= start))
    if len(target.observed) < 2 or (is_observed and not np.ptp(target.observed.to_numpy())):
        raise InputError(
            "PERIOD and MONTHS leave no values of '{site}', or only constant ones. Widen them.",
            site=target.name,
        )
    return target, is_observed


def _every_step(model: Model, site: str, times: pd.DatetimeIndex) -> Target:
    steps = np.arange(len(times), dtype=float)
    return Target(site, model.site_named(site), pd.Series(0.0, times), np.array([steps, steps + 1]))


def _one_at_a_time(trial: Responding, history: History, feedback: Feedback) -> pd.DataFrame:
    """Coward's table. A value of 0 is raised by a tenth of its range."""
    basin = trial.basins[0]
    present = basin.binding.present_values(basin.inputs.parameters)
    raised = present + _RAISE * np.where(
        present, np.abs(present), [one.high - one.low for one in trial.variables]
    )
    for done, axis in enumerate(np.eye(len(present) + 1, len(present), -1)):
        feedback.progress(done / len(present))
        values = np.where(axis, raised, present)
        history.places.append(np.array([*map(Variable.place_of, trial.variables, values)]))
        history.rows.append(trial.row_for(values))
    base, changed = history.rows[0][1:], np.array(history.rows)[1:, 1:]
    with np.errstate(invalid="ignore", divide="ignore"):
        flow = 100 * np.log(changed[:, 1] / base[1])
    scores = {f"{name}_change": one for name, one in zip(_COWARD, (changed - base)[:, 2:].T)}
    changes = {"response_change": changed[:, 0] - base[0], "mean_flow_change_percent": flow}
    return pd.DataFrame({**changes, **scores, "value": present, "raised_to": raised})
