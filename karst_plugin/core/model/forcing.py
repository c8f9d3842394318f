"""The model's weather series, checked and laid on the steps of a run."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..constants import MM
from ..feedback import Feedback
from ..messages import InputError, Message, MessageList, listed
from ..series import Series, regular_times, step_text, time_text
from ..titles import quantity_word
from ..vector.fields import as_text, id_key
from ..weather.areal import areal_series, weight_matrix
from .inputs import Forcing, Weather
from .tables import Model

WEATHER = ("precipitation", "evaporation", "temperature")
MOST_RUN_STEPS = 5_000_000
_NO_SNOW_DEGC = 1000.0


def shared_period(series: Mapping[str, Series]) -> tuple[pd.Timestamp, pd.Timestamp]:
    """The time that all the weather series cover."""
    for name in ("precipitation", "evaporation"):
        if name not in series:
            raise InputError(
                "The model has no {name}. Build it again with that series.",
                name=quantity_word(name),
            )
    records = [series[name].trimmed() for name in WEATHER if name in series]
    start, end = max(one.start for one in records), min(one.end for one in records)
    if (end - start).total_seconds() < 2 * series["precipitation"].step_s:
        raise InputError(
            "The weather series do not overlap. Give series that cover the same time.\n{periods}",
            periods=MessageList(
                Message(
                    "{quantity} in '{source}': {start} to {end}",
                    quantity=one.quantity.word,
                    source=one.source,
                    start=time_text(one.start),
                    end=time_text(one.end),
                )
                for one in records
            ),
        )
    return start, end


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
    step_s, series = float(model.settings["step_s"]), model.series[name]
    end = times[-1] + pd.Timedelta(seconds=step_s)
    require_usable(series, times[0], end)
    ids = [as_text(one) for one in model.layers["subbasins"]["id"]]
    weights = _weights_by_subbasin(series, ids, model.gauge_weights)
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


def run_times(model: Model, feedback: Feedback) -> pd.DatetimeIndex:
    start, end = shared_period(model.series)
    rain, step_s = model.series["precipitation"].trimmed(), float(model.settings["step_s"])
    # Steps begin where the rain's do, so that no storm is split for the sake of another series.
    whole = pd.Timedelta(seconds=rain.step_s)
    start = rain.start + np.ceil((start - rain.start) / whole) * whole
    steps = int((end - start).total_seconds() // step_s)
    if not 2 <= steps <= MOST_RUN_STEPS:
        raise InputError(
            "The weather gives {steps:,} steps of {step}, and a run takes from 2 to {most:,}. "
            "Change the step or the length of the record.",
            steps=steps,
            step=step_text(step_s),
            most=MOST_RUN_STEPS,
        )
    if start > rain.start or end < rain.end:
        feedback.warn(
            "The run is cut to the time that all the weather covers: {start} to {end}.",
            start=time_text(start),
            end=time_text(end),
        )
    return regular_times(start, steps, step_s)


def assemble_weather(
    model: Model, times: pd.DatetimeIndex, given: Mapping[str, Forcing], feedback: Feedback
) -> Weather:
    forcings = dict(given)
    if "temperature" not in forcings:
        feedback.info("The model has no temperature, so all precipitation is rain.")
        everywhere = np.zeros(len(model.layers["subbasins"]), int)
        forcings["temperature"] = Forcing(np.full((len(times), 1), _NO_SNOW_DEGC), everywhere)
    return Weather(
        step_s=float(model.settings["step_s"]),
        rain_step_s=model.series["precipitation"].step_s,
        months=times.month.to_numpy(np.int64) - 1,
        **forcings,
    )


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
