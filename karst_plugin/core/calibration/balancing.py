"""Two values of a lone reservoir that follow from its water balance, and need no search.

The matrix starts with the flow of its mean inflow, so that a slow one cannot drift. The outflow
factor gives the observed volume. Searching for these would mean
following a very narrow valley wherever the flow varies little.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..aquifer.reservoirs.parameters import PUMPING
from ..aquifer.reservoirs.state import SLOWEST_PER_DAY
from ..constants import DAY, MM
from ..model.engine import RunOutput
from ..model.inputs import RunInputs
from .trials import Scoring
from .variables import Variable

_START, _FACTOR = ("initial_flow_mm_day",), ("outflow_factor",)
# With these values the matrix's first water drains by itself, and its flow can be added to a run.
_LINEAR = {
    "matrix_exponent": 1,
    **dict.fromkeys(("exchange_per_day", "matrix_loss_per_day", "gain_m3_s"), 0),
    **dict.fromkeys((one.name for one in PUMPING), 0),
}


@dataclass(frozen=True)
class Balanced(Scoring):
    """It ignores the values that it is given for those two. Its row ends with their places."""

    solved: tuple[int, ...] = ()

    @property
    def columns(self) -> list[str]:
        return [*super().columns, *(self.variables[at].name for at in self.solved)]

    def measured(self, values: np.ndarray) -> Sequence[float]:
        values, (target,) = values.copy(), self.targets
        start, factor = (self.variables[at] for at in self.solved)
        values[list(self.solved)] = 0.0, 1.0
        inputs, output = self.basins[0].run(values)
        flow, added = _settled_start(inputs, output, start)
        output = replace(output, flows=output.flows + added[:, None])
        volume = max(target.simulated(inputs, output).sum(), 1e-30)
        part = np.clip(target.observed.to_numpy().sum() / volume, factor.low, factor.high)
        scores = self.scores_of([(inputs, replace(output, flows=output.flows * part))])
        return [*scores, start.place_of(flow), factor.place_of(part)]


def balanced(trial: Scoring, proposed: Sequence[Variable]) -> Scoring:
    """The trial as it is, unless it has only one such spring to fit, and both are proposed."""
    rows = {one.fields: at for at, one in enumerate(trial.variables) if one in proposed}
    inputs, freed = trial.basins[0].inputs, {at for one in trial.variables for at in one.fields}
    values = inputs.parameters["reservoirs"]
    suits = (
        {_START, _FACTOR} < set(rows)
        and len(trial.targets) == len(values["outflow_factor"]) == 1
        and trial.targets[0].column == inputs.layout.reservoir_spring[0]
        and not freed & set(_LINEAR)
        and all(np.all(np.equal(values[name][0], one)) for name, one in _LINEAR.items())
    )
    return Balanced(**vars(trial), solved=(rows[_START], rows[_FACTOR])) if suits else trial


def _settled_start(
    inputs: RunInputs, output: RunOutput, start: Variable
) -> tuple[float, np.ndarray]:
    """The initial flow in mm a day, and the m3/s that it adds in each step."""
    values, area = inputs.parameters["reservoirs"], output.end.reservoirs["area"][0]
    rate, step_s = values["matrix_per_day"][0], inputs.weather.step_s
    days = np.arange(len(output.flows) + 1) * step_s / DAY
    inflow = output.end.reservoirs["epikarst_store_to_matrix_store"][0] / MM / days[-1]
    flow = float(np.clip(inflow - rate * values["initial_matrix_mm"][0], start.low, start.high))
    held_m3 = flow / max(rate, SLOWEST_PER_DAY) * MM * area * np.exp(-np.minimum(rate * days, 50))
    return flow, -np.diff(held_m3) / step_s
