"""Everything that is wrong with a model, found at once and before any work starts."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..constants import KM2
from ..feedback import Feedback
from ..messages import InputError, Message, MessageList, marked
from ..vector.fields import as_text, numbers_in
from .forcing import WEATHER, forcing_for, run_times
from .graphs import links_to_a_spring, rows_of, upstream_first
from .schema import LAYERS, parameters_of
from .tables import Model

_MOST_ALIKE = 3
_AREA_TOLERANCE = 0.02


@dataclass(frozen=True)
class Problem:
    """An error stops a run; anything else is a warning. `feature` is the feature's `id`."""

    layer: str
    feature: str
    message: Message
    is_error: bool = True

    def located(self) -> Message:
        if not self.feature:
            return Message("{layer}: {message}", layer=self.layer, message=self.message)
        return Message(
            "{layer}, feature {feature}: {message}",
            layer=self.layer,
            feature=self.feature,
            message=self.message,
        )


def find_problems(model: Model) -> list[Problem]:
    problems = list(_missing_structure(model))
    if problems:
        return problems
    for name in LAYERS:
        problems += [*_bad_ids(model, name), *_bad_links(model, name), *_bad_values(model, name)]
    checks = (
        _bad_sites,
        _reach_loops,
        _bad_conduits,
        _bad_cells,
        _drowned_cells,
        _bad_areas,
        _bad_weather,
    )
    for check in checks:
        try:
            problems += check(model)
        except Exception:
            if not any(problem.is_error for problem in problems):  # else it follows from those
                raise
    return sorted(problems, key=lambda problem: not problem.is_error)


def require_sound(model: Model, feedback: Feedback) -> None:
    problems = find_problems(model)
    alike: dict[tuple[str, str, Any], list[Problem]] = {}
    for problem in problems:
        if problem.is_error:
            field = problem.message.values.get("field") or problem.message.values.get("link")
            alike.setdefault((problem.layer, problem.message.template, field), []).append(problem)
    errors = []
    for group in alike.values():
        errors += [problem.located() for problem in group[:_MOST_ALIKE]]
        if len(group) > _MOST_ALIKE:
            errors.append(Message("and {count} more like it", count=len(group) - _MOST_ALIKE))
    if errors:
        raise InputError("The model cannot run:\n{problems}", problems=MessageList(errors))
    for problem in problems:
        if problem.layer != "weather":  # assembling the weather gives those again
            feedback.warn("{problem}", problem=problem.located())


def _at(
    model: Model, name: str, rows: Any, template: str, is_error: bool = True, **values: Any
) -> Iterator[Problem]:
    """A problem for each flagged row. A value may be an array with an entry for every row."""
    layer = model.layers[name]
    for row in np.flatnonzero(rows):
        own = {key: one[row] if isinstance(one, np.ndarray) else one for key, one in values.items()}
        feature = as_text(layer["id"].iloc[row]) or f"fid {layer.index[row]}"
        yield Problem(name, feature, Message(template, **own), is_error)


def _missing_structure(model: Model) -> Iterator[Problem]:
    if len(model.layers["settings"]) != 1:
        yield Problem("settings", "", Message("It needs exactly one row. Restore it from a copy."))
        return
    for name, schema in LAYERS.items():
        parameters = parameters_of(name, model.settings.get("land_model"))
        needed = ["id", *schema.links, *schema.optional_links, *schema.labels]
        for field in needed + [parameter.name for parameter in parameters]:
            if field not in model.layers[name]:
                yield Problem(
                    name, "", Message("The field {field} is missing. Add it.", field=field)
                )
    if model.layers["subbasins"].empty:
        yield Problem("subbasins", "", Message("The model has no land. Add a subbasin."))


def _numeric(layer: pd.DataFrame, field: str) -> np.ndarray:
    return pd.to_numeric(layer[field].astype(object), errors="coerce").astype(float).to_numpy()


def _bad_ids(model: Model, name: str) -> Iterator[Problem]:
    ids = pd.Series(_numeric(model.layers[name], "id"), dtype=float)
    wrong = ids.isna() | ids.duplicated()
    yield from _at(model, name, wrong, "Its id is empty or repeated. Give it a number of its own.")


def _bad_links(model: Model, name: str) -> Iterator[Problem]:
    schema, layer = LAYERS[name], model.layers[name]
    for link, target in {**schema.links, **schema.optional_links}.items():
        is_null = layer[link].isna().to_numpy()
        is_found = np.isin(_numeric(layer, link), _numeric(model.layers[target], "id"))
        where: dict[str, Any] = {"link": link, "target": target}
        if link in schema.links:
            yield from _at(
                model, name, is_null, "{link} is NULL. Enter an id from {target}.", **where
            )
        yield from _at(
            model,
            name,
            ~is_null & ~is_found,
            "{link} is {value}, but {target} has no feature with that id. Restore that feature, "
            "or correct or delete this one.",
            value=np.array([as_text(value) for value in layer[link]], object),
            **where,
        )


def _bad_values(model: Model, name: str) -> Iterator[Problem]:
    for parameter in parameters_of(name, model.settings["land_model"]):
        stored = model.layers[name][parameter.name].astype(object).to_numpy()
        wrong = np.zeros(len(stored), bool)
        for row, value in enumerate(stored):
            try:
                parameter.parse(value)
            except (ValueError, TypeError):
                wrong[row] = True
        if wrong.any():
            yield from _at(
                model,
                name,
                wrong,
                "{field} is {value}. Enter {allowed}.",
                field=parameter.name,
                value=np.array([as_text(value) or "NULL" for value in stored], object),
                allowed=parameter.allowed(),
            )


def _bad_sites(model: Model) -> Iterator[Problem]:
    if not any(model.is_reported()):
        yield Problem("springs", "", Message("The model has no spring and no outlet. Add one."))
    names = pd.Series([name.strip().lower() for name in model.site_names()], dtype=object)
    wrong = (names.duplicated() | names.isin(["", "none", "nan"])).to_numpy()
    template = marked("Its name is empty or repeated. Give each spring and outlet its own.")
    yield from _at(model, "springs", wrong[: len(model.layers["springs"])], template)
    yield from _at(model, "outlets", wrong[len(model.layers["springs"]) :], template)
    for site in model.series["observed"].values if "observed" in model.series else ():
        if site not in model.site_names():
            message = Message(
                "No spring or outlet is called '{site}', so it is ignored.", site=site
            )
            yield Problem("observed", "", message, is_error=False)


def _reach_loops(model: Model) -> Iterator[Problem]:
    reaches = model.layers["reaches"]
    routed = upstream_first(rows_of(reaches, "downstream", reaches))
    yield from _at(
        model,
        "reaches",
        ~np.isin(np.arange(len(reaches)), routed),
        "It is on a loop of reaches. Correct the field downstream so that it leads to an outlet.",
    )


def _bad_conduits(model: Model) -> Iterator[Problem]:
    nodes, conduits, springs = (model.layers[name] for name in ("nodes", "conduits", "springs"))
    starts, ends = rows_of(conduits, "from_node", nodes), rows_of(conduits, "to_node", nodes)
    spring_nodes, whole = rows_of(springs, "node", nodes), (starts >= 0) & (ends >= 0)
    yield from _at(
        model, "conduits", whole & (starts == ends), "It joins a node to itself. Delete it."
    )
    links = links_to_a_spring(
        len(nodes), starts[whole], ends[whole], spring_nodes[spring_nodes >= 0]
    )
    yield from _at(
        model,
        "nodes",
        np.isinf(links),
        "No conduits lead from it to a spring. Join it or delete it.",
    )
    joined = np.concatenate([starts, ends])
    yield from _at(
        model,
        "springs",
        ~np.isin(spring_nodes, joined),
        "No conduit reaches it, so it stays dry.",
        is_error=False,
    )


def _bad_cells(model: Model) -> Iterator[Problem]:
    cells = model.layers["cells"]
    yield from _at(
        model,
        "cells",
        _numeric(cells, "aquitard_height_m") >= _numeric(cells, "epikarst_base_height_m"),
        "aquitard_height_m is not below epikarst_base_height_m. Lower it, or set it to 0.",
    )


def _drowned_cells(model: Model) -> Iterator[Problem]:
    cells, nodes = model.layers["cells"], model.layers["nodes"]
    base = np.append(numbers_in(nodes, "elevation_m"), np.nan)[rows_of(cells, "node", nodes)]
    lowest_spring = min(numbers_in(model.layers["springs"], "elevation_m"), default=-np.inf)
    yield from _at(
        model,
        "cells",
        base + numbers_in(cells, "epikarst_base_height_m") <= lowest_spring,
        "Even when full it is below every spring, so its water can only overflow.",
        is_error=False,
    )


def _bad_areas(model: Model) -> Iterator[Problem]:
    overlaps = model.layers["overlaps"]
    for name, link in (("subbasins", "subbasin"), ("cells", "cell")):
        layer = model.layers[name]
        rows, area = rows_of(overlaps, link, layer), numbers_in(layer, "area_m2")
        pieces = np.bincount(
            rows[rows >= 0], numbers_in(overlaps, "area_m2")[rows >= 0], len(layer)
        )
        if name == "subbasins":  # one with no pieces simply drains to its reach
            pieces = np.where(pieces == 0, area, pieces)
        yield from _at(
            model,
            name,
            np.abs(pieces - area) > _AREA_TOLERANCE * area + 1,
            "Its area is {area:.4g} km2, but its overlaps add up to {pieces:.4g} km2.",
            is_error=False,
            area=area / KM2,
            pieces=pieces / KM2,
        )


def _bad_weather(model: Model) -> Iterator[Problem]:
    feedback = Feedback()
    try:
        times = run_times(model, feedback)
    except InputError as error:
        yield Problem("weather", "", error.message)
        return
    for name in WEATHER:
        try:
            if name in model.series:
                forcing_for(model, name, times, feedback)
        except InputError as error:
            yield Problem(name, "", error.message)
    for message in feedback.warnings:
        yield Problem("weather", "", message, is_error=False)
    observed = model.series.get("observed")
    if observed and observed.values.loc[times[0] : times[-1]].isna().all(axis=None):
        message = Message("The observed flows do not overlap the weather, so nothing is compared.")
        yield Problem("observed", "", message, is_error=False)
