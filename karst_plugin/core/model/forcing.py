"""The model's weather series, checked and laid on the steps of a run."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..constants import MM
from ..feedback import Feedback
from ..land.interface import dates_of
from ..messages import InputError, listed
from ..series import Series, step_text, time_text
from ..vector.fields import as_text, id_key
from ..weather.areal import areal_series, weight_matrix
from .inputs import Forcing, Weather
from .land_units import subbasin_ids
from .run_times import driving_series
from .tables import Model

WEATHER = ("precipitation", "evaporation", "temperature")


def require_usable(series: Series, start: pd.Timestamp, end: pd.Timestamp) -> None:
    """Name the first impossible value, or the first step with no value at any site."""
    values = _covering(series, start, end).values
    low, high = series.quantity.possible
    impossible = np.argwhere(((values < low) | (values > high)).to_numpy())
    if len(impossible):
        row, column = impossible[0]
        raise InputError(
            "The {quantity} in '{source}' is {value:g} {unit} at {time} (column '{column}'), and "
            "must be from {low} to {high}. A negative total or a wrong unit is the usual cause.",
            quantity=series.quantity.word,
            source=series.source,
            value=values.iloc[row, column],
            unit=series.quantity.unit,
            time=time_text(values.index[row]),
            column=values.columns[column],
            low=low,
            high=high,
        )
    _require_no_gap(series, values.isna().all(axis=1), values.columns)


def require_one_site(series: Series) -> None:
    if series.values.shape[1] > 1:
        raise InputError(
            "The {quantity} in '{source}' has several columns ({columns}), and nothing says where "
            "each applies. Give the gauges or their weights, or pick one COLUMN with Import "
            "series (karst:importseries).",
            quantity=series.quantity.word,
            source=series.source,
            columns=listed(series.values.columns),
        )


def forcing_for(model: Model, name: str, times: pd.DatetimeIndex, feedback: Feedback) -> Forcing:
    """One weather series over each subbasin. Subbasins with the same weights share a site."""
    step_s = float(model.settings["step_s"])
    series = model.series[name]
    end = times[-1] + pd.Timedelta(seconds=step_s)
    require_usable(series, times[0], end)
    if name == "inflow":
        return _inflow(model, _covering(series, times[0], end), times)
    land = model.layers["subbasins"]
    if name in WEATHER:
        weights = _weights_by_subbasin(series, [*map(as_text, land["id"])], model.gauge_weights)
    else:
        weights = _columns_by_subbasin(series, subbasin_ids(land))
    _, first, site = np.unique(weights.to_numpy(), return_index=True, return_inverse=True, axis=0)
    areal = areal_series(_covering(series, times[0], end), weights.iloc[first], feedback)
    for column, (_, row) in zip(areal.values.columns, weights.iloc[first].iterrows()):
        _require_no_gap(series, areal.values[column].isna(), row.index[row > 0])
    if series.step_s > step_s:
        feedback.warn(
            "The {quantity} has a step of {coarse}, and is spread evenly over steps of {fine}.",
            quantity=series.quantity.word,
            coarse=step_text(series.step_s),
            fine=step_text(step_s),
        )
    values = areal.resampled(times, step_s).values.to_numpy()
    scale = MM if series.quantity.is_total else 1.0
    return Forcing(np.ascontiguousarray(values * scale), site.ravel())


def assemble_weather(
    model: Model, times: pd.DatetimeIndex, given: Mapping[str, Forcing], feedback: Feedback
) -> Weather:
    if "temperature" not in given and model.structure.snow_model != "none":
        feedback.info("The model has no temperature, so all precipitation is rain.")
    rain = next(iter(driving_series(model).values()))
    return Weather(float(model.settings["step_s"]), rain.step_s, dates_of(times), given)


def _inflow(model: Model, series: Series, times: pd.DatetimeIndex) -> Forcing:
    """Each column is named with the id of the reach that it enters."""
    rows = pd.Index(map(as_text, model.layers["reaches"]["id"])).get_indexer(series.values.columns)
    if (rows < 0).any():
        raise InputError(
            "The inflow enters reach {ids}, which the model lacks. Restore that reach.",
            ids=listed(series.values.columns[rows < 0]),
        )
    for column, values in series.values.items():
        _require_no_gap(series, values.isna(), [column])
    flows = series.resampled(times, float(model.settings["step_s"])).values.to_numpy()
    return Forcing(np.ascontiguousarray(flows), rows.astype(np.int64))


def _columns_by_subbasin(series: Series, ids: list[str]) -> pd.DataFrame:
    sites = series.values.columns
    if len(sites) == 1:
        return pd.DataFrame(1.0, index=range(len(ids)), columns=sites)
    if lacking := [one for one in dict.fromkeys(ids) if one not in sites]:
        raise InputError(
            "The {quantity} has no column for subbasin {ids}. Give the file again with Change "
            "model (karst:changemodel).",
            quantity=series.quantity.word,
            ids=listed(lacking),
        )
    return pd.DataFrame([1.0 * (sites == one) for one in ids], columns=sites)


def _covering(series: Series, start: pd.Timestamp, end: pd.Timestamp) -> Series:
    times = series.values.index
    first = min(max(times.searchsorted(start, "right") - 1, 0), len(times) - 2)
    return series.with_values(series.values.iloc[first : max(times.searchsorted(end), first + 2)])


def _require_no_gap(series: Series, is_gap: pd.Series, columns: pd.Index) -> None:
    if is_gap.any():
        raise InputError(
            "The {quantity} in '{source}' has a gap: {count} steps have no value (column "
            "{columns}), the first at {time}. Fill them, or use a part of the record with no gap.",
            quantity=series.quantity.word,
            source=series.source,
            count=int(is_gap.sum()),
            columns=listed(columns),
            time=time_text(is_gap.idxmax()),
        )


def _weights_by_subbasin(series: Series, ids: list[str], weights: pd.DataFrame) -> pd.DataFrame:
    """One column serves all; otherwise the columns are gauges with weights, or subbasins."""
    sites = series.values.columns
    if len(sites) == 1:
        return pd.DataFrame(1.0, index=ids, columns=sites)
    weighted = {id_key(gauge) for gauge in weights.get("gauge_id", [])}
    if set(ids) <= set(sites) and not (weighted and weighted <= set(map(id_key, sites))):
        return pd.DataFrame([1.0 * (sites == one) for one in ids], index=ids, columns=sites)
    if weights.empty:
        require_one_site(series)
    matrix = weight_matrix(weights, series)
    lacking = [one for one in ids if one not in matrix.index]
    if lacking:
        raise InputError(
            "Subbasin {ids} has no gauge weights. Work them out again for all the model's land.",
            ids=listed(lacking),
        )
    return matrix.loc[ids]
