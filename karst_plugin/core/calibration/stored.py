"""What a calibrated model keeps: its fitted values, and some other sets that were accepted."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, fields, replace

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..messages import InputError, listed
from ..model.assemble import assemble
from ..model.review import review
from ..model.schema import FITTED, parameters_of
from ..model.simulation import Simulation
from ..model.tables import Model
from ..vector.fields import as_text
from .trials import Basin, FailedRunError
from .variables import Binding, Variable
from .workers import Threads


@dataclass(frozen=True)
class FittedSet:
    variables: Sequence[Variable]
    values: np.ndarray
    accepted: np.ndarray  # by [set, variable]

    def suits(self, model: Model) -> bool:
        return all(
            set(one.fields) <= {known.name for known in parameters_of(one.layer, model.structure)}
            for one in self.variables
        )


def with_set(model: Model, fitted: FittedSet) -> Model:
    table = pd.DataFrame(map(asdict, fitted.variables))
    table["fields"] = table["fields"].map("+".join)
    accepted = [json.dumps(column.tolist()) for column in fitted.accepted.T]
    return replace(model, fitted=table.assign(value=fitted.values, accepted=accepted))


def set_in(model: Model) -> FittedSet | None:
    """None too if the model has changed so that it lacks those parameters."""
    if model.fitted is None:
        return None
    try:
        rows = model.fitted[[one.name for one in fields(Variable)]].to_dict("records")
        texts = ("zone_field", "zone")
        variables = [
            Variable(
                **row
                | {key: as_text(row[key]) for key in texts}
                | {"fields": tuple(row["fields"].split("+"))}
            )
            for row in rows
        ]
        accepted = np.array([json.loads(text) for text in model.fitted["accepted"]], float).T
        fitted = FittedSet(variables, model.fitted["value"].to_numpy(float), accepted)
    except (KeyError, TypeError, ValueError, AttributeError):
        raise InputError(
            "The model's table {table} is damaged. Delete it, or calibrate again.", table=FITTED
        ) from None
    return fitted if fitted.suits(model) else None


def with_fitted_values(model: Model, source: Model, feedback: Feedback) -> Model:
    """A recharge area and an outflow factor belong to their own spring, and stay behind."""
    fitted = set_in(source)
    if fitted is None or not fitted.suits(model):
        raise InputError(
            "FITTED must be a model that Calibrate wrote, with this model's land and snow model."
        )
    own = {"area_m2", "outflow_factor"}
    kept = [at for at, one in enumerate(fitted.variables) if not own & set(one.fields)]
    variables = [fitted.variables[at] for at in kept]
    reviewed = review(model)
    binding = Binding(variables, reviewed.model)
    inputs = assemble(reviewed, feedback.quietly())
    if lacking := [one.name for one, rows in zip(variables, binding.rows) if not rows.any()]:
        feedback.warn("This model has no features for {names}.", names=listed(lacking))
    changed = binding.written(reviewed.model, binding.applied(inputs, fitted.values[kept]))
    return with_set(changed, FittedSet(variables, fitted.values[kept], fitted.accepted[:, kept]))


def accepted_runs(
    simulation: Simulation, fitted: FittedSet, feedback: Feedback
) -> Iterator[Simulation | None]:
    """One for each accepted set, or None if it fails.

    A set departs from the model's present values as it did from the best. So an edit is kept.
    """
    model = simulation.model
    basin = Basin(simulation.inputs, model.structure, Binding(fitted.variables, model), ())
    present = basin.binding.present_values(basin.inputs.parameters)
    scales = [one.kind in ("level", "factor") and one.low > 0 for one in fitted.variables]

    def run(values: np.ndarray) -> Simulation | None:
        ratios = values / np.where(scales, fitted.values, 1)
        try:
            inputs, output = basin.run(
                np.where(scales, present * ratios, present + values - fitted.values), True
            )
        except FailedRunError:
            return None
        return replace(simulation, inputs=inputs, output=output, period_starts=np.zeros(1, int))

    for done, one in enumerate(Threads().map(run, fitted.accepted)):
        feedback.progress(done / len(fitted.accepted))
        yield one
