"""Values that a user enters by name: a field's own, or the customary one with its old unit."""

from __future__ import annotations

import difflib
import re
from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np

from ..messages import InputError
from ..parameters import Alias, Choice, Curve, Parameter, Switch, numbers_of
from ..vector.fields import as_text
from .schema import Structure, parameter_tables

Entries = dict[str, dict[str, Any]]  # by layer and field: one value, or a list of them
_Meaning = tuple[str, Parameter, Alias]  # of a name: the layer, the parameter, the unit
_SWITCHES = {"true": "1", "yes": "1", "false": "0", "no": "0"}


def parse_entries(text: str | None, parameter: str = "VALUES") -> dict[str, str]:
    """From a text such as "UZSN=1.1; TIMET=0.5 0.5"."""
    before, *parts = re.split(r"(?<![^\s;,])([A-Za-z][\w.+]{0,200})\s*=", text or "")
    if before.strip(";, \t\r\n"):
        raise InputError(
            "{parameter} has '{text}'. Write each as name=value, with a semicolon between them.",
            parameter=parameter,
            text=before[:80],
        )
    return {name: value.strip(";, \t\r\n") for name, value in zip(parts[::2], parts[1::2])}


def in_fields(given: Mapping[str, Any], structure: Structure, strictly: bool = True) -> Entries:
    """Unless `strictly`, a name that this structure lacks is passed over."""
    entries: Entries = {}
    for name, value in given.items():
        if strictly or name.lower() in _meanings(structure):
            layer, parameter, unit = meaning_of(name, structure)
            each = [_stored(name, one, parameter, unit) for one in np.atleast_1d(value)]
            entries.setdefault(layer, {})[parameter.name] = each if np.ndim(value) else each[0]
    return entries


def meaning_of(name: str, structure: Structure) -> _Meaning:
    meanings = _meanings(structure)
    found = meanings.get(name.lower(), [])
    if len(found) > 1:
        raise InputError(
            "Several layers have {name}. Write one of: {names}.",
            name=name,
            names=", ".join(f"{layer}.{one.name}" for layer, one, _ in found),
        )
    if not found:
        nearest = difflib.get_close_matches(name.lower(), meanings, 3, 0)
        raise InputError(
            "With the land model {land_model} there is no parameter {name}. The nearest names "
            "are: {names}.",
            land_model=structure.land_model,
            name=name,
            names=", ".join(meanings[one][0][2].name for one in nearest),
        )
    return found[0]


@cache
def _meanings(structure: Structure) -> dict[str, list[_Meaning]]:
    meanings: dict[str, list[_Meaning]] = {}
    for table in parameter_tables(structure):
        for one in table:
            own = (Alias(name, one.unit) for name in (one.name, f"{table.layer}.{one.name}"))
            for unit in filter(None, (*own, one.alias)):
                meanings.setdefault(unit.name.lower(), []).append((table.layer, one, unit))
    return meanings


def _stored(name: str, value: Any, parameter: Parameter, unit: Alias) -> Any:
    text = as_text(value).lower()
    try:
        if isinstance(parameter, Choice):
            return parameter.parse(text)
        if isinstance(parameter, Switch):
            return parameter.parse(float(_SWITCHES.get(text, text)))
        words = " ".join(f"{unit.ours(float(word)):.12g}" for word in numbers_of(text))
        parsed = parameter.parse(words)
        return words if isinstance(parameter, Curve) else float(parsed)
    except ValueError:
        raise InputError(
            "{field} is {value}. Enter {allowed}.",
            field=f"{name} ({unit.unit})" if unit.unit else name,
            value=f"'{text[:80]}'",
            allowed=unit.of(parameter).allowed(),
        ) from None
