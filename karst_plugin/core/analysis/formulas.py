"""Small formulas that a tool works out wherever the user has given all their inputs."""

from __future__ import annotations

import inspect
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Callable

from ..messages import InputError, Message, listed


@dataclass(frozen=True)
class Formula:
    """The parameters of `law` have the names of the tool's inputs, and are in their SI units."""

    name: str
    title: str
    unit: str
    law: Callable[..., float]

    @property
    def inputs(self) -> list[str]:
        return list(inspect.signature(self.law).parameters)


def worked_out(
    formulas: Sequence[Formula], values: Mapping[str, Any], only_for_these: Collection[str]
) -> dict[Formula, float]:
    """One of the inputs `only_for_these` that is given in vain is an error."""
    given = {name for name, value in values.items() if value is not None}
    ready = [one for one in formulas if set(one.inputs) <= given]
    if in_vain := given & set(only_for_these) - {at for one in ready for at in one.inputs}:
        name = min(in_vain)
        users = (one for one in formulas if name in one.inputs)
        nearest = min(users, key=lambda one: len(set(one.inputs) - given))
        raise InputError(
            "{given} is given, but '{formula}' also needs {others}.",
            given=name.upper(),
            formula=Message(nearest.title),
            others=listed(one.upper() for one in nearest.inputs if one not in given),
        )
    return {one: one.law(*(values[name] for name in one.inputs)) for one in ready}
