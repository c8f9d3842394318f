"""The one reader and the one writer of series files."""

from __future__ import annotations

import csv
import re
from pathlib import Path

import numpy as np
import pandas as pd

from ..constants import DAY, YEAR
from ..feedback import Feedback
from ..messages import InputError, Message, listed
from ..series import Series, regular_times, step_text, time_text
from ..units import QUANTITIES, Quantity
from ..vector.fields import distinct
from .columns import choose_columns
from .dates import read_times
from .delimited import read_delimited
from .numbers import read_numbers

MOST_STEPS = 10_000_000
_GAUGED_BY_HAND = ("discharge", "level")


def read_series(
    path: Path,
    quantity: str | None,
    feedback: Feedback,
    *,
    column: str | None = None,
    unit: str | None = None,
    date_order: str = "auto",
) -> Series:
    """Every column of a file that holds the quantity, or the one named, on regular steps."""
    table = read_delimited(path)
    feedback.progress(0.3)
    times, time_columns = read_times(table, date_order, feedback)
    feedback.progress(0.6)
    columns, held = choose_columns(
        table, time_columns, column, QUANTITIES[quantity] if quantity else None, unit
    )
    names = distinct(chosen.name for chosen in columns)
    rows = pd.DataFrame(
        {
            name: read_numbers(table, chosen.position, held.is_total, feedback)
            for name, chosen in zip(names, columns)
        }
    )
    if held.name == "precipitation":
        _refuse_negative(rows, path.name)
    values, step_s = _on_regular_steps(rows, times, held, path.name, feedback)
    for name, chosen in zip(names, columns):
        if chosen.unit:
            per_step = step_s / chosen.unit.per_s if chosen.unit.per_s else 1.0
            values[name] = (values[name] + chosen.unit.offset) * (chosen.unit.factor * per_step)
    if held.name == "temperature" and not column:
        values = _mean_temperature(values, path.name, feedback)
    series = Series(values, held, path.name)
    series.trimmed()  # refuses a series with no values
    _describe(series, {chosen.unit.name for chosen in columns if chosen.unit}, feedback)
    feedback.progress(1.0)
    return series


def write_series(series: Series, path: Path) -> None:
    """A CSV with an ISO `time` column, then a column `name [unit]` for each site."""
    write_columns(series.values.add_suffix(f" [{series.quantity.unit}]"), path)


def write_columns(table: pd.DataFrame, path: Path) -> None:
    """The same for a table whose headers have their units."""
    times = table.index
    whole_days = (times == times.normalize()).all()
    stamps = np.datetime_as_string(times.to_numpy(), "D" if whole_days else "s")
    names = [as_spreadsheet_text(header) for header in table]
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerow(["time", *names])
        row = "%s" + ",%.10g" * len(names) + "\n"
        for stamp, values in zip(stamps, table.to_numpy().tolist()):
            file.write((row % (stamp, *values)).replace("nan", ""))


def as_spreadsheet_text(name: str) -> str:
    """The name, marked so that a spreadsheet does not run it as a formula."""
    return f"'{name}" if name.startswith(("=", "+", "-", "@")) else name


def _mean_temperature(values: pd.DataFrame, file: str, feedback: Feedback) -> pd.DataFrame:
    """A minimum and a maximum are not two sites. Without a mean beside them, they give it."""
    lows, highs = (
        [
            name
            for name in values
            if re.search(rf"(^t?|[\W_]|temp){end}(imum)?([\W_]|temp|$)", name.lower())
        ]
        for end in ("min", "max")
    )
    if len(lows) != 1 or len(highs) != 1:
        return values
    if values.shape[1] > 2:
        return values.drop(columns=lows + highs)
    feedback.info("The temperature of '{file}' is the mean of its minimum and maximum.", file=file)
    return values.mean(axis=1, skipna=False).to_frame("temperature")


def _refuse_negative(rows: pd.DataFrame, file: str) -> None:
    for name, column in rows.items():
        if (column < 0).any():
            line = (column < 0).idxmax()
            raise InputError(
                "Line {line} of '{file}': the rain in the column '{column}' is negative "
                "({value:g}). Correct it, or leave it blank if it is missing.",
                line=line,
                file=file,
                column=name,
                value=column[line],
            )


def _on_regular_steps(
    rows: pd.DataFrame, times: pd.Series, quantity: Quantity, file: str, feedback: Feedback
) -> tuple[pd.DataFrame, float]:
    """The rows on the commonest step of the file, with NaN for the steps that have no row."""
    seconds = (times - times.min()).dt.total_seconds()
    spans = pd.Series(np.diff(np.unique(seconds)))
    if spans.empty:
        raise InputError("'{file}' holds only one time. Use a longer record.", file=file)
    step_s = float(spans.mode()[0])
    if step_s > DAY and quantity.name in _GAUGED_BY_HAND:
        feedback.warn(
            "'{file}' has values days apart. Each stands for its own day only.", file=file
        )
        times, step_s = times.dt.normalize(), DAY
        seconds = (times - times.min()).dt.total_seconds()
    if step_s > DAY:
        raise InputError(
            "'{file}' has a step of {step}, and weather needs a step of at most a day. Monthly "
            "evaporation can be given as EVAPORATION_NORMALS.",
            file=file,
            step=step_text(step_s),
        )
    if seconds.max() / step_s > MOST_STEPS:
        raise InputError(
            "'{file}' runs from {start} to {end} at a step of {step}, which is more than {most:,} "
            "steps. Check its dates.",
            file=file,
            start=time_text(times.min()),
            end=time_text(times.max()),
            step=step_text(step_s),
            most=MOST_STEPS,
        )
    phase = (seconds % step_s).mode()[0]
    steps = ((seconds - phase) // step_s).astype(int)
    repeated = pd.concat([seconds, rows], axis=1).duplicated()
    irregular = ((seconds % step_s != phase) | steps.duplicated()) & ~repeated
    where = {"file": file, "step": step_text(step_s)}
    if irregular.any() and quantity.is_total:
        raise InputError(
            "Line {line} of '{file}': the time {time} repeats or is off the file's step of "
            "{step}. Give the file one row for each step, in a time zone with no clock changes.",
            line=irregular.idxmax(),
            time=time_text(times[irregular.idxmax()]),
            **where,
        )
    if irregular.any():
        feedback.warn(
            "{count} times in '{file}' repeat or are off its step of {step}, first on line "
            "{line}. The values within each step are averaged.",
            count=int(irregular.sum()),
            line=irregular.idxmax(),
            **where,
        )
    if repeated.any():
        feedback.warn(
            "{count} rows of '{file}' repeat an earlier row and are left out, first line {line}.",
            count=int(repeated.sum()),
            line=repeated.idxmax(),
            file=file,
        )
    values = rows[~repeated].groupby(steps).mean().reindex(range(steps.min(), steps.max() + 1))
    start = times.min() + pd.Timedelta(seconds=phase + steps.min() * step_s)
    return values.set_index(regular_times(start, len(values), step_s)), step_s


def _describe(series: Series, units: set[str], feedback: Feedback) -> None:
    mean = float(np.nanmean(series.values.to_numpy()))
    is_total = series.quantity.is_total
    feedback.info(
        "Read {quantity} in {units} from '{file}' ({columns}): {start} to {end} at a step of "
        "{step}, {missing} values missing, mean {mean:.4g} {mean_unit}.",
        quantity=series.quantity.word,
        units=listed(sorted(units)),
        file=series.source,
        columns=listed(series.values.columns),
        start=time_text(series.start),
        end=time_text(series.values.index[-1]),
        step=step_text(series.step_s),
        missing=int(series.values.isna().to_numpy().sum()),
        mean=mean * YEAR / series.step_s if is_total else mean,
        mean_unit=Message("mm/year") if is_total else series.quantity.unit,
    )
