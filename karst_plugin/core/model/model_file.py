"""The model file: a GeoPackage with a format version."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from ..files.geopackage import read_geopackage, write_geopackage
from ..files.replace import replacing
from ..messages import InputError
from ..quantities import QUANTITIES
from ..series import Series, regular_times, time_text
from ..vector.fields import numbers_in
from .schema import FITTED, GEOMETRIES, LAYERS, SERIES, parameters_of
from .tables import Model

FORMAT_VERSION = 1
_FORMAT_TABLE = "karst_format"
_WEIGHT_TABLE = "gauge_weights"
_DIRECTION_TABLE = "flow_directions"


def format_table(kind: str) -> dict[str, pd.DataFrame]:
    return {_FORMAT_TABLE: pd.DataFrame({"kind": [kind], "format_version": [FORMAT_VERSION]})}


def write_model(model: Model, path: Path, styles: Mapping[str, str] | None = None) -> None:
    tables = {**format_table("model"), **model.layers, _WEIGHT_TABLE: model.gauge_weights}
    if model.flow_directions is not None:
        tables[_DIRECTION_TABLE] = model.flow_directions
    if model.fitted is not None:
        tables[FITTED] = model.fitted
    for name, series in model.series.items():
        values = series.values.add_suffix(f" [{series.quantity.unit}]")
        tables[name] = values.rename_axis("time").reset_index()
    meanings = {
        (name, parameter.name): parameter.meaning
        for name in LAYERS
        for parameter in parameters_of(name, model.structure)
    }
    with replacing(path) as temporary:
        write_geopackage(temporary, tables, GEOMETRIES, styles, meanings)


def read_model(path: Path) -> Model:
    _require_format(path)
    tables = read_geopackage(path, [*LAYERS, *SERIES, _WEIGHT_TABLE, _DIRECTION_TABLE, FITTED])
    for name in (*LAYERS, _WEIGHT_TABLE):
        if name not in tables:
            raise InputError(
                "The model '{file}' has lost its layer '{layer}'. Restore it from a copy, or "
                "build the model again.",
                file=path.name,
                layer=name,
            )
    series = {name: _series(tables[name], name) for name in SERIES if name in tables}
    optional = (tables.get(name, pd.DataFrame()) for name in (_DIRECTION_TABLE, FITTED))
    layers = {name: tables[name] for name in LAYERS}
    return Model(
        layers, series, tables[_WEIGHT_TABLE], *(None if one.empty else one for one in optional)
    )


def read_styles(path: Path) -> dict[str, str]:
    """The default style of each layer, with its form, as QML."""
    table = read_geopackage(path, ["layer_styles"]).get("layer_styles", pd.DataFrame())
    if not {"f_table_name", "styleQML", "useAsDefault"} <= set(table):
        return {}
    defaults = table[numbers_in(table, "useAsDefault") == 1]
    return dict(zip(defaults["f_table_name"], defaults["styleQML"]))


def _require_format(path: Path) -> None:
    table = read_geopackage(path, [_FORMAT_TABLE]).get(_FORMAT_TABLE)
    if table is None or list(table.get("kind", [])) != ["model"]:
        raise InputError(
            "'{file}' is not a Karst Hydrology model. Choose the file that Model from DEM, Build "
            "model or Example model wrote.",
            file=path.name,
        )
    version = numbers_in(table, "format_version")[0]
    if version != FORMAT_VERSION:
        raise InputError(
            "The model '{file}' has format version {version:g}, and this plugin reads version "
            "{known}. Upgrade the plugin.",
            file=path.name,
            version=version,
            known=FORMAT_VERSION,
        )


def _series(table: pd.DataFrame, name: str) -> Series:
    """A row that was deleted by hand becomes a gap, which the checks then name."""
    quantity = QUANTITIES[SERIES[name]]
    stamps = table["time"].astype(str).str.slice(0, 19) if "time" in table else []
    times = pd.DatetimeIndex(pd.to_datetime(stamps, format="%Y-%m-%dT%H:%M:%S", errors="coerce"))
    wrong = times.isna() | times.duplicated()
    if wrong.any() or len(times) < 2:
        raise InputError(
            "The table '{layer}' needs two or more rows, each with a time of its own. Correct "
            "feature {feature}.",
            layer=name,
            feature=table.index[wrong][0] if wrong.any() else 1,
        )
    sites = {
        column.removesuffix(f" [{quantity.unit}]"): numbers_in(table, column)
        for column in table.columns.drop("time")
    }
    values = pd.DataFrame(sites, index=times).sort_index()
    seconds = (values.index - values.index[0]).total_seconds().to_numpy()
    step_s = float(pd.Series(np.diff(seconds)).mode()[0])
    if (seconds % step_s).any():
        raise InputError(
            "The time {time} in the table '{layer}' is off the step of the others. Correct it.",
            time=time_text(values.index[np.flatnonzero(seconds % step_s)[0]]),
            layer=name,
        )
    regular = regular_times(values.index[0], int(seconds[-1] / step_s) + 1, step_s)
    return Series(values.reindex(regular), quantity, name)
