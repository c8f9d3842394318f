"""The one format of a parameter table. Fields, forms, checks and docs come from it."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Callable

from .messages import Message

# The parsed parameters of one layer: an array for each name, or one value if it is model-wide.
Values = Mapping[str, Any]


@dataclass(frozen=True)
class Alias:
    """A parameter's customary name and unit: ours = (theirs + offset) * factor."""

    name: str
    unit: str = ""
    factor: float = 1.0
    offset: float = 0.0

    def ours(self, theirs: float) -> float:
        return (theirs + self.offset) * self.factor

    def of(self, parameter: Parameter) -> Parameter:
        """The parameter with its bounds in this unit."""
        low, high = (end / self.factor - self.offset for end in (parameter.low, parameter.high))
        return parameter if self.ours(1) == 1 else replace(parameter, low=low, high=high)


def inches(name: str, per: str = "") -> Alias:
    return Alias(name, f"in/{per}" if per else "in", 25.4)


def per_inch(name: str) -> Alias:
    return Alias(name, "1/in", 1 / 25.4)


def feet(name: str) -> Alias:
    return Alias(name, "ft", 0.3048)


def fahrenheit(name: str) -> Alias:
    return Alias(name, "degF", 1 / 1.8, -32.0)


@dataclass(frozen=True)
class Fit:
    """The range in which a calibration looks for a parameter, unless it is told otherwise."""

    low: float
    high: float
    stage: str = "quick"  # Coward fits the slow flow, the quick flow and the snow in turn
    is_factor: bool = False  # the range is that of a multiplier
    tied: tuple[str, ...] = ()  # the parameters that change with it


@dataclass(frozen=True)
class Parameter:
    """A number between two bounds. `name` is its field, and ends in its unit if it has one."""

    name: str
    title: str
    unit: str
    default: Any  # None if it has to be measured
    low: float
    high: float
    meaning: str
    source: str = ""
    alias: Alias | None = None
    fit: Fit | None = None

    def parse(self, stored: Any) -> Any:
        """The value in a field as the engine takes it. Raises ValueError if it is not valid."""
        number = float(stored)
        if not self.low <= number <= self.high:
            raise ValueError(stored)
        return number

    def allowed(self) -> Message:
        return Message("a number from {low:g} to {high:g}", low=self.low, high=self.high)


@dataclass(frozen=True)
class Count(Parameter):
    """A whole number."""

    def parse(self, stored: Any) -> int:
        number = super().parse(stored)
        if number != round(number):
            raise ValueError(stored)
        return round(number)

    def allowed(self) -> Message:
        return Message("a whole number from {low:g} to {high:g}", low=self.low, high=self.high)


def numbers_of(curve: Any) -> list[str]:
    return re.split(r"[\s;]+|,\s+", str(curve).strip())


@dataclass(frozen=True)
class Curve(Parameter):
    """A short list of numbers, stored as text with spaces between them."""

    lengths: range = range(1, 21)

    def parse(self, stored: Any) -> list[float]:
        words = numbers_of(stored)
        if len(words) not in self.lengths:
            raise ValueError(stored)
        return [Parameter.parse(self, word) for word in words]

    def allowed(self) -> Message:
        fewest, most = self.lengths[0], self.lengths[-1]
        return Message(
            "{count} numbers from {low:g} to {high:g}, separated by spaces",
            count=most if fewest == most else f"{fewest}-{most}",
            low=self.low,
            high=self.high,
        )


@dataclass(frozen=True)
class Monthly(Curve):
    """Twelve values, from January."""

    lengths: range = range(12, 13)


@dataclass(frozen=True)
class Seasonal(Curve):
    """One value, or twelve from January."""

    lengths: range = range(1, 13, 11)

    def allowed(self) -> Message:
        return Message(
            "one number from {low:g} to {high:g}, or twelve from January",
            low=self.low,
            high=self.high,
        )


class Choice(Parameter):
    """One of a few names. The first is the default."""

    options: tuple[str, ...]

    def __init__(self, name: str, title: str, options: tuple[str, ...], meaning: str) -> None:
        super().__init__(name, title, "", options[0], math.nan, math.nan, meaning)
        self.options = options

    def parse(self, stored: Any) -> str:
        if stored not in self.options:
            raise ValueError(stored)
        return str(stored)

    def allowed(self) -> Message:
        return Message("one of {options}", options=", ".join(self.options))


class Switch(Parameter):
    """Yes or no; no by default."""

    def __init__(self, name: str, title: str, meaning: str) -> None:
        super().__init__(name, title, "", False, 0, 1, meaning)

    def parse(self, stored: Any) -> bool:
        if stored not in (0, 1):
            raise ValueError(stored)
        return bool(stored)

    def allowed(self) -> Message:
        return Message("true or false")


@dataclass(frozen=True)
class Fault:
    """Of values that are each in bounds, but do not go together or with the model's step."""

    rows: Any  # a flag for each feature
    message: Message
    is_error: bool = True


@dataclass(frozen=True)
class ParameterTable:
    """The parameters of one process, and the layer whose features hold them."""

    process: str
    layer: str
    parameters: tuple[Parameter, ...]
    faults: Callable[[Values, float], Iterator[Fault]] | None = None  # given the step
    used_if: tuple[str, tuple[str, ...]] | None = None  # a choice of the feature is one of these

    def is_used_by(self, features: Values) -> list[bool]:
        choice, options = self.used_if or ("", ())
        return [one in options for one in features[choice]] if choice else [True]

    def __iter__(self) -> Iterator[Parameter]:
        return iter(self.parameters)

    def __getitem__(self, name: str) -> Parameter:
        return {parameter.name: parameter for parameter in self}[name]
