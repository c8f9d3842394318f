"""A calibration, from models with observations to the best values and all the trials."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..feedback import CancelledError, Feedback
from ..messages import InputError, listed
from ..model.assemble import assemble
from ..model.review import require_whole, review
from ..model.tables import Model
from ..periods import Period
from ..selection import Selection
from ..series import Series
from ..site_names import site_key
from .balancing import Balanced, balanced
from .freeing import Freeing, variables_for
from .journal import Journal
from .screening import effective
from .searches import SEARCHES
from .searching import History, Space, all_rows, follow, loss_in
from .splitting import Split, split_targets
from .stages import stages_of
from .targets import targets_of
from .trials import Basin, Scoring
from .variables import Binding, Variable
from .workers import Workers

_RUNS_FOR_EACH_VARIABLE = 200
_RUN_RANGE = (500, 5000)
_STAGE_SHARE = 0.2  # of the runs, for each of Coward's stages
_PROBE = 0.25  # of a range


@dataclass(frozen=True)
class Choices:
    """What the user may settle. The calibration chooses the rest."""

    selection: Selection = field(default_factory=Selection)
    validation: Sequence[Period] = ()
    warm_up_days: float | None = None
    objective: tuple[str, ...] = ("nse",)
    weights: Mapping[str, float] = field(default_factory=dict)  # by a target's name
    levels: Series | None = None
    freeing: Freeing = field(default_factory=Freeing)
    search: str = "global"
    in_stages: bool = False
    runs: int | None = None
    seed: int = 0


@dataclass(frozen=True)
class Calibration:
    models: Sequence[Model]  # as they were
    basins: Sequence[Basin]  # with all their weather
    splits: Sequence[Split]
    trial: Scoring
    history: History
    probed_losses: np.ndarray  # by [variable, side], a quarter of its range from the best
    is_complete: bool

    @property
    def variables(self) -> Sequence[Variable]:
        return self.trial.variables

    @property
    def values(self) -> np.ndarray:
        return self.trial.values_at(self.history.best)

    @property
    def first_values(self) -> np.ndarray:
        return _present_values(self.basins)

    def fitted_model(self, number: int = 0) -> Model:
        basin = self.basins[number]
        return basin.binding.written(
            self.models[number], basin.binding.applied(basin.inputs, self.values)
        )


def calibrate(
    models: Sequence[Model], choices: Choices, workers: Workers, feedback: Feedback
) -> Calibration:
    """If it is cancelled during the search, it returns the best so far."""
    _require_one_structure([require_whole(model) for model in models])
    reviews = [review(model) for model in models]
    inputs, models = [assemble(one, feedback) for one in reviews], [one.model for one in reviews]
    splits = [
        split_targets(
            targets_of(one.model, one.times, None if number else choices.levels), one.times,
            choices.selection, choices.validation, choices.warm_up_days, feedback,
        )
        for number, one in enumerate(reviews)
    ]  # fmt: skip

    def basins_with(variables: Sequence[Variable]) -> list[Basin]:
        return [
            Basin(own, model.structure, Binding(variables, model), split.calibration)
            for own, model, split in zip(inputs, models, splits)
        ]

    def scoring(variables: Sequence[Variable]) -> Scoring:
        basins = [one.until_last_observation() for one in basins_with(variables)]
        return Scoring(variables, basins, choices.objective, _weights(splits, choices.weights))

    proposed, own = variables_for(models, choices.freeing)
    if isinstance(balanced(scoring(proposed + own), proposed), Balanced):
        # It would do the outflow factor's work, and the two together predict worse.
        proposed = [one for one in proposed if one.fields != ("precipitation_factor",)]
    variables = effective(scoring(proposed + own), len(proposed), workers, feedback.part(0, 0.03))
    trial = scoring(variables)
    runs = choices.runs or int(np.clip(_RUNS_FOR_EACH_VARIABLE * len(variables), *_RUN_RANGE))
    feedback.info(
        "It fits {count} parameters to {objective} in up to {runs:,} runs: {names}.",
        count=len(variables),
        objective=" + ".join(choices.objective),
        runs=runs,
        names=listed((one.name for one in variables), 60),
    )
    searched = balanced(trial, proposed)
    if searched is not trial:
        feedback.info(
            "In each run, outflow_factor gives the observed volume, and initial_flow_mm_day starts "
            "the matrix in balance with its inflow."
        )
    history = History()
    probes = np.full((len(variables), 2), np.nan)
    is_complete = False
    try:
        _search(searched, choices, runs, history, workers, feedback.part(0.03, 0.98))
        is_complete = True
        probes = _probed(trial, history.best, workers, feedback.part(0.98, 1))
    except CancelledError:
        if not np.isfinite(history.losses).any():
            raise
    if not np.isfinite(history.losses).any():
        raise InputError(
            "All {count} runs failed. Narrow the bounds in FREE.", count=len(history.rows)
        )
    return Calibration(models, basins_with(variables), splits, trial, history, probes, is_complete)


def _require_one_structure(models: Sequence[Model]) -> None:
    if len({model.structure for model in models}) > 1:
        raise InputError(
            "Models that share a set need the same land and snow model. Use Change model "
            "(karst:changemodel)."
        )


def _weights(splits: Sequence[Split], given: Mapping[str, float]) -> list[float]:
    names = [site_key(one.name) for split in splits for one in split.calibration]
    weights = {site_key(name): weight for name, weight in given.items()}
    found = [weights.get(name, 1.0) for name in names]
    if set(weights) - set(names) or not sum(found) > 0:
        raise InputError(
            "WEIGHTS must name only these, and leave one above 0: {sites}.",
            sites=listed(one.name for split in splits for one in split.calibration),
        )
    return found


def _present_values(basins: Sequence[Basin]) -> np.ndarray:
    """Each from the first basin that has the variable."""
    each = np.array([one.binding.present_values(one.inputs.parameters) for one in basins])
    return each[np.isnan(each).argmin(axis=0), np.arange(each.shape[1])]


def _search(
    trial: Scoring,
    choices: Choices,
    runs: int,
    history: History,
    workers: Workers,
    feedback: Feedback,
) -> None:
    """The stages only find the start for the search of all the variables together."""
    generator = np.random.default_rng(choices.seed)
    search = SEARCHES[choices.search]
    start = np.clip([*map(Variable.place_of, trial.variables, _present_values(trial.basins))], 0, 1)
    journals = []
    spent = 0
    share = round(_STAGE_SHARE * runs)
    for name, is_free, own in stages_of(trial) if choices.in_stages and share else ():
        feedback.info("Stage {name} fits {count} of them.", name=name, count=int(is_free.sum()))
        part = feedback.part(spent / runs, (spent + share) / runs)
        trials = History()
        journals.append(Journal(own, workers))
        space = Space(start, is_free)
        follow(
            search(start[is_free], share, generator), journals[-1].rows, share, trials, part, space
        )
        start, spent = trials.best, spent + len(trials.rows)
    journals.append(Journal(trial, workers))
    if known := sum(map(len, journals)):
        feedback.info("It goes on from {count:,} runs of an interrupted calibration.", count=known)
    solved = trial.solved if isinstance(trial, Balanced) else ()
    space = Space(start, ~np.isin(np.arange(len(start)), solved), solved)
    course = search(start[space.is_free], runs - spent, generator)
    follow(course, journals[-1].rows, runs - spent, history, feedback.part(spent / runs, 1), space)
    for journal in journals:
        journal.discard()


def _probed(trial: Scoring, best: np.ndarray, workers: Workers, feedback: Feedback) -> np.ndarray:
    """NaN on a side where the range ends."""
    places = best + _PROBE * np.kron(np.eye(len(best)), [[-1], [1]])
    is_inside = ((places >= 0) & (places <= 1)).all(axis=1)
    losses = np.full(len(places), np.nan)
    losses[is_inside] = loss_in(all_rows(trial, places[is_inside], workers, feedback))
    return losses.reshape(-1, 2)
