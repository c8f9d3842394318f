"""One trial: from a place in the space of the variables to a row of numbers.

A trial holds only plain data, so a worker on another machine can make it.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..analysis.measures_of_fit import MEASURES, bias_percent, nash_sutcliffe
from ..model.engine import RunOutput, run
from ..model.inputs import RunInputs
from ..model.schema import Structure, parameter_tables
from .targets import Target
from .variables import Binding, Variable

# Why a trial failed. Its row then holds that number, and NaN for everything else.
SUCCEEDED, REFUSED, UNCONVERGED, NOT_A_NUMBER = range(4)
_LOOSEST_BALANCE = 1e-6


class FailedRunError(Exception):
    """Its argument is the reason's number."""


@dataclass(frozen=True)
class Basin:
    inputs: RunInputs
    structure: Structure
    binding: Binding
    targets: Sequence[Target]

    def until_last_observation(self) -> Basin:
        stop = int(np.ceil(max(one.edges.max() for one in self.targets)))
        return replace(self, inputs=replace(self.inputs, weather=self.inputs.weather.part(0, stop)))

    def run(self, values: np.ndarray, keep_frames: bool = False) -> tuple[RunInputs, RunOutput]:
        inputs = self.binding.applied(self.inputs, values)
        if self._has_fault(inputs):
            raise FailedRunError(REFUSED)
        with np.errstate(all="ignore"):
            output = run(inputs, (), keep_frames or any(one.is_level for one in self.targets))
        if output.failed_steps:
            raise FailedRunError(UNCONVERGED)
        if not (output.accounts.error() < _LOOSEST_BALANCE and np.isfinite(output.flows).all()):
            raise FailedRunError(NOT_A_NUMBER)
        return inputs, output

    def _has_fault(self, inputs: RunInputs) -> bool:
        changed = {one.layer for one in self.binding.variables}
        for table in parameter_tables(self.structure):
            values = inputs.parameters[table.layer]
            if table.faults and table.layer in changed and len(values[table.parameters[0].name]):
                is_used = np.array(table.is_used_by(values), bool)
                faults = table.faults(values, inputs.weather.step_s)
                if any(one.is_error and (is_used & one.rows).any() for one in faults):
                    return True
        return False


@dataclass(frozen=True)
class Trial:
    """Its row is the outcome, and then the numbers of `measured`."""

    variables: Sequence[Variable]
    basins: Sequence[Basin]

    def __call__(self, place: np.ndarray) -> np.ndarray:
        return self.row_for(self.values_at(place))

    def row_for(self, values: np.ndarray) -> np.ndarray:
        try:
            numbers = self.measured(values)
            if np.isfinite(numbers[0]):
                return np.array([SUCCEEDED, *numbers])
            reason = NOT_A_NUMBER
        except FailedRunError as failure:
            reason = failure.args[0]
        return np.array([reason, *[np.nan] * len(self.columns)])

    def values_at(self, place: Any) -> np.ndarray:
        return np.array([one.value_at(at) for one, at in zip(self.variables, place)])

    @property
    def columns(self) -> list[str]:
        raise NotImplementedError

    def measured(self, values: np.ndarray) -> Sequence[float]:
        raise NotImplementedError


@dataclass(frozen=True)
class Scoring(Trial):
    """The mean loss, and then the NSE and the bias of each target."""

    objective: tuple[str, ...]  # measures whose losses are added
    weights: Sequence[float] = ()  # of the targets

    @property
    def targets(self) -> list[Target]:
        return [target for basin in self.basins for target in basin.targets]

    @property
    def columns(self) -> list[str]:
        return ["loss", *(f"{name} {one.name}" for one in self.targets for name in ("nse", "bias"))]

    def measured(self, values: np.ndarray) -> Sequence[float]:
        return self.scores_of(basin.run(values) for basin in self.basins)

    def scores_of(self, runs: Iterable[tuple[RunInputs, RunOutput]]) -> list[float]:
        losses, scores = [], list[float]()
        for basin, made in zip(self.basins, runs):
            for target in basin.targets:
                both = target.simulated(*made), target.observed.to_numpy()
                names = ("nse",) if target.is_level else self.objective  # a level has no zero
                losses.append(sum(MEASURES[name].loss(*both) for name in names))
                scores += (nash_sutcliffe(*both), bias_percent(*both))
        return [float(np.average(losses, weights=self.weights or None)), *scores]
