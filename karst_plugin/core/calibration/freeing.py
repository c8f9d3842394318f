"""The variables of a calibration: those that the parameter tables propose, and the user's own."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ..messages import InputError, listed
from ..model.entered import meaning_of, parse_entries
from ..model.schema import parameter_tables
from ..model.tables import Model
from ..parameters import Alias, Choice, Monthly, Parameter, Seasonal, Switch
from ..vector.fields import as_text, field_named
from .variables import Variable

MOST_VARIABLES = 200
_WIDE = 20  # a range whose ends differ by this factor is searched on a log scale
_ENTRY = re.compile(
    r"(?:(?P<low>[-+.\d]\S*)\s+(?P<high>[-+.\d]\S*))?"
    r"(?P<words>(?:\s*\b(?:log|linear|factor|sinusoid)\b)*)(?:\s*\bby\s+(?P<field>.+))?",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Freeing:
    free: str | None = None
    fixed: str | None = None
    proposes: bool = True


def variables_for(
    models: Sequence[Model], freeing: Freeing
) -> tuple[list[Variable], list[Variable]]:
    """Those proposed, and the user's own, which take the place of any for the same fields."""
    entries = parse_entries(freeing.free, "FREE").items()
    own = [one for names, text in entries for one in _entered(models, names, text)]
    taken = {(one.layer, field) for one in own for field in one.fields}
    for name in re.findall(r"[^\s,;]+", freeing.fixed or ""):
        layer, parameter, _ = meaning_of(name, models[0].structure)
        taken.add((layer, parameter.name))
    offered = dict.fromkeys(one for model in models if freeing.proposes for one in _proposed(model))
    proposed = [one for one in offered if not taken & {(one.layer, at) for at in one.fields}]
    if not 0 < len(proposed + own) <= MOST_VARIABLES:
        raise InputError(
            "{count} parameters are free, and there must be from 1 to {most}. Change FREE.",
            count=len(proposed + own),
            most=MOST_VARIABLES,
        )
    return proposed, own


def _proposed(model: Model) -> Iterator[Variable]:
    for table in parameter_tables(model.structure):
        layer = model.layers[table.layer]
        if len(layer) and any(table.is_used_by(layer)):
            for one in table:
                if fit := one.fit:
                    kind = "factor" if fit.is_factor else "level"
                    is_log = _suits_log(fit.low, fit.high) or fit.is_factor
                    fields = (one.name, *fit.tied)
                    yield Variable(
                        table.layer, fields, fit.low, fit.high, is_log, kind, stage=fit.stage
                    )


def _suits_log(low: float, high: float) -> bool:
    return low > 0 and high / low >= _WIDE


def _entered(models: Sequence[Model], names: str, text: str) -> Iterator[Variable]:
    meanings = [meaning_of(name, models[0].structure) for name in names.split("+")]
    layer, parameter, unit = meanings[0]
    entry = _ENTRY.fullmatch(text)
    if not entry:
        raise InputError(
            "FREE has '{text}'. Write two bounds, and then any of: log, linear, factor, sinusoid, "
            "by FIELD.",
            text=f"{names}={text}"[:80],
        )
    words = entry["words"].lower().split()
    kinds = (Monthly, Seasonal) if "sinusoid" in words else Parameter
    for own_layer, one, _ in meanings:
        if own_layer != layer or isinstance(one, (Choice, Switch)) or not isinstance(one, kinds):
            raise InputError(
                "{name} cannot be freed like that. It must be a number, a sinusoid needs monthly "
                "values, and tied parameters must be of one layer.",
                name=names,
            )
    if all(model.layers[layer].empty for model in models):
        raise InputError(
            "{field} is a field of {layer}, and here there are none. Leave it out.",
            field=parameter.name,
            layer=layer,
        )
    low, high = _bounds(names, entry, parameter, unit, words)
    variable = Variable(
        layer,
        tuple(one.name for _, one, _ in meanings),
        low,
        high,
        "log" in words or ("linear" not in words and _suits_log(low, high)),
        "factor" if "factor" in words else "level",
        stage=parameter.fit.stage if parameter.fit else "quick",
    )
    for zoned in _by_zone(variable, models, entry["field"]):
        yield zoned
        if "sinusoid" in words:
            yield replace(zoned, kind="swing", low=0, high=1, is_log=False)
            yield replace(zoned, kind="peak", low=0, high=12, is_log=False)


def _bounds(
    name: str, entry: re.Match[str], parameter: Parameter, unit: Alias, words: list[str]
) -> tuple[float, float]:
    is_factor, fit = "factor" in words, parameter.fit
    if entry["low"] is None and fit and fit.is_factor == is_factor:
        return fit.low, fit.high
    try:
        low, high = float(entry["low"] or "nan"), float(entry["high"] or "nan")
    except ValueError:
        low = high = float("nan")
    allowed = replace(parameter, low=0, high=1e6) if is_factor else unit.of(parameter)
    if not allowed.low * (1 - 1e-12) <= low < high <= allowed.high * (1 + 1e-12):
        raise InputError(
            "{name} needs two bounds from {low:g} to {high:g}, the lower one first.",
            name=name,
            low=allowed.low,
            high=allowed.high,
        )
    low, high = (low, high) if is_factor else (unit.ours(low), unit.ours(high))
    if "log" in words and low <= 0:
        raise InputError("A log scale needs a lower bound of {name} that is above 0.", name=name)
    return low, high


def _by_zone(variable: Variable, models: Sequence[Model], name: str | None) -> list[Variable]:
    if not name:
        return [variable]
    layer = models[0].layers[variable.layer]
    field = field_named(layer, name.strip())
    if field is None:
        raise InputError(
            "{layer} has no field '{field}' to make zones from. It has: {fields}.",
            layer=variable.layer,
            field=name,
            fields=listed(layer.columns),
        )
    zones = dict.fromkeys(
        as_text(zone) for one in models for zone in one.layers[variable.layer].get(field, ())
    )
    return [replace(variable, zone_field=field, zone=zone) for zone in zones]
