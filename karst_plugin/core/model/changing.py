"""A model with another land model, a published parameter set, or values that the user entered."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..land import LAND_MODELS
from ..messages import InputError, listed
from .entered import Entries, in_fields, meaning_of, parse_entries
from .land_units import subbasin_ids
from .schema import BAND, parameter_tables
from .tables import Model


@dataclass(frozen=True)
class Changes:
    """Each is the parameter of `changemodel` with the same name."""

    preset: str | None = None
    limestone: float | None = None
    values: str | None = None
    only: str | None = None
    routing: str | None = None


def with_settings(model: Model, **settings: Any) -> Model:
    """The land gets the fields that it now lacks. It keeps the others, so the user can go back."""
    chosen = {name: one for name, one in settings.items() if one is not None}
    before = model.structure
    model = model.with_fields("settings", **chosen)
    if model.structure != before:  # a calibration's band is then that of another model
        model = replace(
            model, series={key: one for key, one in model.series.items() if key not in BAND}
        )
    parameters = (one for table in model.structure.own_tables for one in table)
    land = model.layers["subbasins"]
    return model.with_fields(
        "subbasins", **{one.name: one.default for one in parameters if one.name not in land}
    )


def with_changes(model: Model, changes: Changes, feedback: Feedback) -> Model:
    land = model.layers["subbasins"]
    rows = {"subbasins": _chosen(land, changes.only)}
    if changes.only:
        drained_by = land["reach"][rows["subbasins"]].dropna()
        rows["reaches"] = model.layers["reaches"]["id"].isin(drained_by).to_numpy(bool)
    if changes.limestone is not None:
        model = with_entries(model, {"subbasins": {"limestone_percent": changes.limestone}}, rows)
    if changes.preset or changes.limestone is not None:
        name = (changes.preset or "by-limestone").lower()
        model = with_entries(model, _preset(model, name, rows, feedback), rows)
    values = parse_entries(changes.values)
    if changes.routing:
        values["reaches.routing"] = changes.routing
    return with_values(model, values, rows if changes.only else {}, feedback)


def with_values(
    model: Model, values: Mapping[str, Any], rows: dict[str, np.ndarray], feedback: Feedback
) -> Model:
    """By a field's name or a customary one. With `rows`, only those features change."""
    entries = in_fields(values, model.structure)
    if rows and (others := sorted(set(entries) - set(rows))):
        raise InputError(
            "ONLY chooses among subbasins and their reaches, but VALUES sets a field of {layer}. "
            "Change that in a run of its own.",
            layer=others[0],
        )
    model = with_settings(with_entries(model, entries, rows))
    _warn_of_unused(model, entries, feedback)
    return model


def with_recession(model: Model, early: float, late: float, feedback: Feedback) -> Model:
    """First values from a record's two rates, each per day, within the parameters' bounds."""
    if len(model.layers["reservoirs"]):
        values = {"conduit_per_day": early, "matrix_per_day": late}
    else:
        values = dict(LAND_MODELS[model.structure.land_model].for_recession(early, late))
    for name, value in values.items():
        parameter = meaning_of(name, model.structure)[1]
        values[name] = float(np.clip(value, parameter.low, parameter.high))
        feedback.info("{name} is set to {value:.4g}.", name=name, value=values[name])
    if len(model.layers["cells"]):
        feedback.warn("Only the land's own stores are set. Calibrate the groundwater cells.")
    return with_entries(model, in_fields(values, model.structure), {})


def _chosen(land: pd.DataFrame, only: str | None) -> np.ndarray:
    ids = pd.Series(subbasin_ids(land))
    wanted = re.findall(r"[^\s,;]+", only) if only else list(ids)
    if unknown := sorted(set(wanted) - set(ids)):
        raise InputError("ONLY names subbasin {ids}, which the model lacks.", ids=listed(unknown))
    return ids.isin(wanted).to_numpy(bool)


def _preset(model: Model, name: str, rows: dict[str, np.ndarray], feedback: Feedback) -> Entries:
    """What a set leaves open gets its default, so that no earlier value lingers."""
    structure = model.structure
    land_model = LAND_MODELS[structure.land_model]
    if name not in land_model.presets:
        raise InputError(
            "The land model {land_model} has no preset '{name}'. Its presets are: {names}.",
            land_model=structure.land_model,
            name=name,
            names=", ".join(land_model.presets) or "–",
        )
    values = land_model.presets[name](model.layers["subbasins"][rows["subbasins"]])
    entries = in_fields(values, structure, strictly=False)
    defaults = {one.name: one.default for table in land_model.tables for one in table}
    entries["subbasins"] = defaults | entries["subbasins"]
    reaches = rows["reaches"].sum() if "reaches" in rows else len(model.layers["reaches"])
    if "reaches" in entries and reaches != 1:
        feedback.info("The preset's routing is for land with one reach, and is left out.")
        del entries["reaches"]
    return entries


def with_entries(model: Model, entries: Entries, rows: dict[str, np.ndarray]) -> Model:
    for name, fields in entries.items():
        layer = model.layers[name]
        chosen = rows.get(name, np.ones(len(layer), bool))
        if not chosen.any():
            raise InputError(
                "{field} is a field of {layer}, and here there are none. Leave it out.",
                field=next(iter(fields)),
                layer=name,
            )
        columns = {}
        for field, values in fields.items():
            # With pandas 2, np.array hands back the model's own column where that holds text.
            column = np.array(layer.get(field, [np.nan] * len(layer)), object).copy()
            column[chosen] = values
            columns[field] = pd.Series(column, layer.index).infer_objects()
        model = model.with_fields(name, **columns)
    return model


def _warn_of_unused(model: Model, entries: Entries, feedback: Feedback) -> None:
    for table in parameter_tables(model.structure):
        names = [one.name for one in table if one.name in entries.get(table.layer, ())]
        if names and table.used_if and not any(table.is_used_by(model.layers[table.layer])):
            feedback.warn(
                "{fields} has no effect until {choice} is one of: {options}.",
                fields=listed(names),
                choice=table.used_if[0],
                options=", ".join(table.used_if[1]),
            )
