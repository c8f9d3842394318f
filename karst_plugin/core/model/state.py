"""What a run leaves in its stores, so that another can go on from there."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from ..files.geopackage import read_geopackage
from ..messages import InputError
from ..vector.fields import as_text
from .accounts import STORES, is_running_total
from .inputs import RunInputs
from .prepare import Parts, prepare_parts
from .tables import Model

STATE_TABLE = "final_state"
_WITH_STATE = (
    "subbasins", "reaches", "cells", "nodes", "conduits", "swallets", "springs", "reservoirs",
)  # fmt: skip


@dataclass(frozen=True)
class State:
    """The stores, and what else the run changed. The next run has its own parameters."""

    time: pd.Timestamp  # the end of the last step
    outline: dict[str, str]  # what a model must share with it
    values: dict[str, np.ndarray]
    source: str = ""


def state_of(end: Parts, model: Model, inputs: RunInputs, time: pd.Timestamp) -> State:
    fresh = [dict(_fields(prepare_parts(one))) for one in (inputs, _started_otherwise(inputs))]
    values = {
        name: one
        for name, one in _fields(end)
        if name.split(".")[-1] in STORES or any(not np.array_equal(one, at[name]) for at in fresh)
    }
    return State(
        time, _outline(model, end), {name: one for name, one in values.items() if one.size}
    )


def restored(state: State, model: Model, inputs: RunInputs) -> Parts:
    parts = prepare_parts(inputs)
    outline = _outline(model, parts)
    fields = dict(_fields(parts))
    differing = [name for name, text in outline.items() if state.outline.get(name) != text]
    differing += (
        name
        for name, one in state.values.items()
        if name not in fields or one.shape != fields[name].shape
    )
    if differing:
        raise InputError(
            "The state in '{source}' is that of another model: they differ in {what}. Run this "
            "model up to that time, and start from those results.",
            source=state.source,
            what=differing[0],
        )
    for name, values in state.values.items():
        fields[name][...] = values
    return parts


def state_table(state: State) -> pd.DataFrame:
    texts = {
        "time": state.time.isoformat(),
        "outline": json.dumps(state.outline),
        **{name: json.dumps(values.tolist()) for name, values in state.values.items()},
    }
    return pd.DataFrame({"name": list(texts), "value": list(texts.values())})


def read_state(results: Path) -> State:
    table = read_geopackage(results, [STATE_TABLE]).get(STATE_TABLE, pd.DataFrame())
    try:
        texts = dict(zip(table["name"], table["value"]))
        time = pd.Timestamp(texts.pop("time"))
        outline = dict(json.loads(texts.pop("outline")))
        values = {name: np.array(json.loads(text), float) for name, text in texts.items()}
        if all(np.isfinite(one).all() for one in values.values()):
            return State(time, outline, values, results.name)
    except (KeyError, TypeError, ValueError):
        pass
    raise InputError(
        "'{file}' holds no state to start from. Give the RESULTS of Simulate.", file=results.name
    )


def _started_otherwise(inputs: RunInputs) -> RunInputs:
    """It shows the stores that happen to end as they began."""
    for layer, values in inputs.parameters.items():
        others = {name: (one + 0.123) / 2 for name, one in values.items() if "initial_" in name}
        inputs = inputs.with_parameters(layer, **others)
    return inputs


def _fields(parts: Parts) -> Iterator[tuple[str, np.ndarray]]:
    """Views of all but the running totals of the accounts."""
    for part, array in parts.changing().items():
        if array.dtype.names is None:
            yield part, array
        for name in array.dtype.names or ():
            if not is_running_total(part, name):
                yield f"{part}.{name}", array[name]


def _outline(model: Model, parts: Parts) -> dict[str, str]:
    routings = zip(model.layers["reaches"]["routing"], parts.streams.reaches["slots"])
    return {
        **vars(model.structure),
        "step_s": as_text(float(model.settings["step_s"])),
        **{name: " ".join(map(as_text, model.layers[name]["id"])) for name in _WITH_STATE},
        "routing": " ".join(f"{name} {slots}" for name, slots in routings),
        "height_bands_m": " ".join(map(str, parts.snow["bands"])),
    }
