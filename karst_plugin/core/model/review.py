"""A model as it would run: its links brought up to date, its weather laid out, its faults named."""

from __future__ import annotations

from dataclasses import dataclass

import pandas as pd

from ..feedback import Feedback
from ..messages import InputError, Message
from .checks import faults_of, missing_structure
from .editing.edits import Edits
from .editing.relink import relink
from .forcing import forcing_for
from .inputs import Forcing
from .problems import Problem, require_no_error
from .run_times import driving_series, run_times
from .tables import Model


@dataclass(frozen=True)
class Review:
    model: Model
    problems: list[Problem]  # errors first
    relinked: dict[str, Edits]  # what was changed to bring the links up to date
    times: pd.DatetimeIndex
    forcings: dict[str, Forcing]

    def bounds_of(self, problem: Problem) -> tuple[float, ...] | None:
        layer = self.model.layers.get(problem.layer, pd.DataFrame())
        shape = layer["geometry"].get(problem.fid) if "geometry" in layer else None
        return shape.bounds if shape else None


def review(model: Model) -> Review:
    model, remarks = _with_defaults(model)
    problems = list(missing_structure(model))
    if problems:
        return Review(model, problems, {}, pd.DatetimeIndex([]), {})
    draft = relink(model)
    model = draft.model()
    problems = remarks + draft.problems + faults_of(model)
    times, forcings = _weather(model, problems)
    problems.sort(key=lambda problem: not problem.is_error)
    return Review(model, problems, draft.edits, times, forcings)


def require_sound(model: Model, feedback: Feedback) -> None:
    require_no_error(review(model).problems, feedback)


def require_whole(model: Model) -> Model:
    """With every field that it needs, though their values may still be wrong."""
    model = _with_defaults(model)[0]
    require_no_error(list(missing_structure(model)), Feedback())
    return model


def _with_defaults(model: Model) -> tuple[Model, list[Problem]]:
    """A land or snow model that was chosen in the settings has no fields yet."""
    tables = model.structure.own_tables if len(model.layers["settings"]) == 1 else ()
    land = model.layers["subbasins"]
    new = [table for table in tables if not any(one.name in land for one in table)]
    if not new:
        return model, []
    message = Message(
        "The land has no fields for the chosen land or snow model, so that runs with its defaults. "
        "Change model (karst:changemodel) adds them."
    )
    defaults = {one.name: one.default for table in new for one in table}
    return model.with_fields("subbasins", **defaults), [Problem("subbasins", "", message, False)]


def _weather(model: Model, problems: list[Problem]) -> tuple[pd.DatetimeIndex, dict[str, Forcing]]:
    if any(one.is_error and one.layer == "settings" for one in problems):
        return pd.DatetimeIndex([]), {}
    feedback, forcings = Feedback(), {}
    try:
        times = run_times(model, feedback)
    except InputError as error:
        problems.append(Problem("weather", "", error.message))
        return pd.DatetimeIndex([]), {}
    for name in driving_series(model):
        try:
            forcings[name] = forcing_for(model, name, times, feedback)
        except InputError as error:
            problems.append(Problem(name, "", error.message))
    problems += (Problem("weather", "", message, is_error=False) for message in feedback.warnings)
    observed = model.series.get("observed")
    if observed and observed.values.loc[times[0] : times[-1]].isna().all(axis=None):
        message = Message("The observed flows do not overlap the weather, so nothing is compared.")
        problems.append(Problem("observed", "", message, is_error=False))
    return times, forcings
