"""What a search may change, and how a value of it becomes the parameters of features."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable

import numpy as np
import pandas as pd

from ..model.inputs import RunInputs
from ..model.schema import parameters_of
from ..model.tables import Model
from ..parameters import Count, Curve, Parameter, Values
from ..vector.fields import as_text

_MONTHS = np.arange(1, 13)


@dataclass(frozen=True)
class Variable:
    """Its `kind` says what its value is.

    - level: the mean of the first field. Features and tied fields keep their proportions.
    - factor: a multiplier of the model's own values.
    - swing, and then peak: a monthly sinusoid's amplitude as a share of its mean, and its month.
    """

    layer: str
    fields: tuple[str, ...]
    low: float
    high: float
    is_log: bool = False
    kind: str = "level"
    zone_field: str = ""  # it then changes only the features that have `zone` in that field
    zone: str = ""
    stage: str = "quick"

    @property
    def name(self) -> str:
        name = f"{self.layer}.{'+'.join(self.fields)}"
        name += f" [{self.zone_field}={self.zone}]" if self.zone_field else ""
        return name if self.kind == "level" else f"{name} {self.kind}"

    def value_at(self, place: Any) -> Any:
        """A search knows only places, from 0 to 1."""
        if self.is_log:
            return self.low * (self.high / self.low) ** place
        return self.low + (self.high - self.low) * place

    def place_of(self, value: float) -> float:
        """Outside the bounds it is below 0 or above 1."""
        numbers = np.array([self.low, self.high, value], float)
        low, high, at = np.log(numbers.clip(min=1e-300)) if self.is_log else numbers
        return float((at - low) / (high - low))


class Binding:
    """Variables tied to the features of one model. One that has none there does nothing."""

    def __init__(self, variables: Sequence[Variable], model: Model) -> None:
        self.variables = variables
        self.rows = [_rows_of(one, model.layers[one.layer]) for one in variables]
        self._parameters = {
            (layer, parameter.name): parameter
            for layer in {one.layer for one in variables}
            for parameter in parameters_of(layer, model.structure)
        }

    def present_values(self, parameters: Mapping[str, Values]) -> np.ndarray:
        """NaN for a variable with no features."""
        values = []
        for one, rows in zip(self.variables, self.rows):
            own = np.atleast_1d(parameters[one.layer][one.fields[0]])[rows]
            values.append(_present(one.kind, own) if rows.any() else np.nan)
        return np.array(values)

    def applied(self, inputs: RunInputs, values: np.ndarray) -> RunInputs:
        parameters = {layer: dict(own) for layer, own in inputs.parameters.items()}
        for at, (one, rows) in enumerate(zip(self.variables, self.rows)):
            if rows.any() and one.kind != "swing":  # that goes with its peak
                own = parameters[one.layer]
                level = _mean(np.atleast_1d(own[one.fields[0]])[rows])
                change = partial(_changed, one.kind, level, values[at], values[at - 1])
                for field in one.fields:
                    own[field] = _each(self._parameters[one.layer, field], own[field], rows, change)
        return replace(inputs, parameters=parameters)

    def written(self, model: Model, inputs: RunInputs) -> Model:
        """The model with the values that these inputs have for the variables' fields."""
        for one in self.variables:
            for field in one.fields:
                values = inputs.parameters[one.layer][field]
                if isinstance(self._parameters[one.layer, field], Curve):
                    values = [" ".join(repr(float(number)) for number in own) for own in values]
                model = model.with_fields(one.layer, **{field: values})
        return model


def _rows_of(variable: Variable, layer: pd.DataFrame) -> np.ndarray:
    if not variable.zone_field:
        return np.ones(len(layer), bool)
    zones = layer.get(variable.zone_field, [None] * len(layer))
    return np.array([as_text(zone) == variable.zone for zone in zones], bool)


def _mean(values: np.ndarray) -> float:
    means = [sum(one) / len(one) for one in values] if values.dtype == object else values.tolist()
    return float(sum(means) / len(means))


def _present(kind: str, values: np.ndarray) -> float:
    if kind in ("level", "factor"):
        return _mean(values) if kind == "level" else 1.0
    months = np.mean([np.resize(own, 12) for own in values], axis=0)
    wave = 2 * np.mean(months * np.exp(2j * np.pi * _MONTHS / 12)) / (months.mean() or 1)
    return float(abs(wave) if kind == "swing" else np.angle(wave) * 6 / np.pi % 12)


def _changed(
    kind: str, level: float, value: float, swing: float, parameter: Parameter, old: Any
) -> Any:
    if kind == "peak":
        new = np.mean(old) * (1 + swing * np.cos(np.pi * (_MONTHS - value) / 6))
    elif kind == "factor":
        new = old * value
    else:  # a temperature has no proportions, and nor has 0
        new = old - level + value if parameter.low < 0 or level == 0 else old / level * value
    new = np.minimum(np.maximum(new, parameter.low), parameter.high)
    return np.round(new).astype(int) if isinstance(parameter, Count) else new


def _each(parameter: Parameter, old: Any, rows: np.ndarray, change: Callable[..., Any]) -> Any:
    if not isinstance(old, np.ndarray):  # a value of the whole model
        return change(parameter, np.array(old)).item()
    values = old.copy()
    if isinstance(parameter, Curve):
        for row in np.flatnonzero(rows):
            values[row] = change(parameter, np.array(old[row])).tolist()
    else:
        values[rows] = change(parameter, old[rows])
    return values
