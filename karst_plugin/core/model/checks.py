"""Everything that is wrong with a model, found at once and before any work starts."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from ..constants import KM2
from ..messages import Message, marked
from ..parameters import ParameterTable
from ..site_names import site_key
from ..vector.fields import as_text, numbers_in
from .graphs import links_to_a_spring, rows_of, upstream_first
from .parsed import values_in
from .problems import Problem
from .schema import LAYERS, RECORD, parameter_tables, parameters_of
from .tables import Model

_AREA_TOLERANCE = 0.02
_NEAR_SEA_LEVEL_M = 100


def faults_of(model: Model) -> list[Problem]:
    """Those of the layers of a model that has its structure."""
    problems: list[Problem] = []
    for name in LAYERS:
        problems += [*_bad_ids(model, name), *_bad_links(model, name), *_bad_values(model, name)]
    for check in (
        _bad_combinations, _bad_sites, _loops, _bad_conduits, _bad_reservoirs, _bad_cells,
        _drowned_cells, _bad_areas, _land_with_no_height,
    ):  # fmt: skip
        try:
            problems += check(model)
        except Exception:
            if not any(problem.is_error for problem in problems):  # else it follows from those
                raise
    return problems


def _at(
    model: Model, name: str, rows: Any, template: str, is_error: bool = True, **values: Any
) -> Iterator[Problem]:
    """A problem for each flagged row. A value may be an array with an entry for every row."""
    layer = model.layers[name]
    for row in np.flatnonzero(rows):
        own = {key: one[row] if isinstance(one, np.ndarray) else one for key, one in values.items()}
        feature = as_text(layer["id"].iloc[row]) or f"fid {layer.index[row]}"
        yield Problem(name, feature, Message(template, **own), is_error, int(layer.index[row]))


def missing_structure(model: Model) -> Iterator[Problem]:
    if len(model.layers["settings"]) != 1:
        yield Problem("settings", "", Message("It needs exactly one row. Restore it from a copy."))
        return
    for name, schema in LAYERS.items():
        needed = ["id", *schema.all_links, *schema.labels]
        needed += [RECORD] if schema.worked_out else []
        for field in needed + [one.name for one in parameters_of(name, model.structure)]:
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
    for link, target in schema.all_links.items():
        is_null = layer[link].isna().to_numpy()
        is_found = np.isin(_numeric(layer, link), _numeric(model.layers[target], "id"))
        where: dict[str, Any] = {"link": link, "target": target}
        has_no_map = name == "springs" and not model.layers["reservoirs"].empty
        if link in schema.links and not has_no_map:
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
    for parameter in parameters_of(name, model.structure):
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


def _bad_combinations(model: Model) -> Iterator[Problem]:
    for table in parameter_tables(model.structure):
        yield from _faults_in(model, table)


def _faults_in(model: Model, table: ParameterTable) -> Iterator[Problem]:
    layer = model.layers[table.layer]
    is_used = np.array(table.is_used_by(layer), bool)
    if table.faults and len(layer) and is_used.any():
        for fault in table.faults(values_in(layer, table), float(model.settings["step_s"])):
            rows, message = is_used & fault.rows, fault.message
            yield from _at(
                model, table.layer, rows, message.template, fault.is_error, **message.values
            )


def _bad_sites(model: Model) -> Iterator[Problem]:
    if not any(model.is_reported()):
        yield Problem("springs", "", Message("The model has no spring and no outlet. Add one."))
    names = pd.Series([site_key(name) for name in model.site_names()], dtype=object)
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


def _loops(model: Model) -> Iterator[Problem]:
    for name, link in (("reaches", "downstream"), ("sinkholes", "overflow_sinkhole")):
        layer = model.layers[name]
        yield from _at(
            model,
            name,
            ~np.isin(np.arange(len(layer)), upstream_first(rows_of(layer, link, layer))),
            "It is on a loop. Correct the field {link} so that its water gets away.",
            link=link,
        )


def _bad_conduits(model: Model) -> Iterator[Problem]:
    nodes, conduits, springs = (model.layers[name] for name in ("nodes", "conduits", "springs"))
    starts, ends = rows_of(conduits, "from_node", nodes), rows_of(conduits, "to_node", nodes)
    spring_nodes = rows_of(springs, "node", nodes)
    whole = (starts >= 0) & (ends >= 0)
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
        ~np.isin(spring_nodes, joined) & model.layers["reservoirs"].empty,
        "No conduit reaches it, so it stays dry.",
        is_error=False,
    )


def _bad_reservoirs(model: Model) -> Iterator[Problem]:
    reservoirs, springs = model.layers["reservoirs"], model.layers["springs"]
    if reservoirs.empty:
        return
    if not model.layers["nodes"].empty:
        message = Message("A model has reservoirs or conduits, not both. Delete the reservoirs.")
        yield Problem("reservoirs", "", message)
        return
    yield from _at(
        model,
        "wells",
        np.ones(len(model.layers["wells"])),
        "Reservoirs have no cells to pump from. Delete it, and enter its rate in their form.",
    )
    fed = rows_of(model.layers["subbasins"], "reservoir", reservoirs)
    yield from _at(
        model,
        "reservoirs",
        ~np.isin(np.arange(len(reservoirs)), fed),
        "No land feeds it. Enter its id in the field reservoir of a subbasin.",
    )
    yield from _at(
        model,
        "springs",
        ~np.isin(np.arange(len(springs)), rows_of(reservoirs, "spring", springs)),
        "No reservoir feeds it, so it stays dry.",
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


def _land_with_no_height(model: Model) -> Iterator[Problem]:
    station_m = float(model.settings["temperature_elevation_m"])
    yield from _at(
        model,
        "subbasins",
        model.layers["subbasins"]["height_bands_m"].map(as_text).eq("0")
        & (abs(station_m) > _NEAR_SEA_LEVEL_M and "temperature" in model.series),
        "Its height_bands_m is 0, but the temperature is that at {height:.0f} m. Correct it.",
        is_error=False,
        height=station_m,
    )


def _bad_areas(model: Model) -> Iterator[Problem]:
    overlaps = model.layers["overlaps"]
    for name, link in (("subbasins", "subbasin"), ("cells", "cell")):
        layer = model.layers[name]
        rows = rows_of(overlaps, link, layer)
        area = numbers_in(layer, "area_m2")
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
