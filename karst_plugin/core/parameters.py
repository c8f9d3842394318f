"""The one format of a parameter table. Fields, forms, checks and docs come from it."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from .messages import Message

# The parsed parameters of one layer: an array for each name, or one value if it is model-wide.
Values = Mapping[str, Any]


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


@dataclass(frozen=True)
class Curve(Parameter):
    """A short list of numbers, stored as text with spaces between them."""

    lengths: range = range(1, 21)

    def parse(self, stored: Any) -> list[float]:
        words = re.split(r"[\s;]+|,\s", str(stored).strip())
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
class ParameterTable:
    """The parameters of one process, and the layer whose features hold them."""

    process: str
    layer: str
    parameters: tuple[Parameter, ...]

    def __iter__(self) -> Iterator[Parameter]:
        return iter(self.parameters)

    def __getitem__(self, name: str) -> Parameter:
        return {parameter.name: parameter for parameter in self}[name]
