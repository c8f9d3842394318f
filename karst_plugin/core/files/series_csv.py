"""The one writer of series files."""

from __future__ import annotations

import csv
from pathlib import Path

import numpy as np
import pandas as pd

from ..flags import Flag
from ..series import Series
from .formula_marks import as_spreadsheet_text

_ROWS_AT_ONCE = 20_000


def write_series(series: Series, path: Path, with_flags: bool = False) -> None:
    """A CSV with an ISO `time` column, then a column `name [unit]` for each site.

    With flags, each is followed by a column `name flag`, which the reader takes in again.
    """
    columns = {}
    for position, (site, values) in enumerate(series.values.items()):
        columns[f"{site} [{series.quantity.unit}]"] = values.to_numpy(float)
        if with_flags:
            kinds, flags = pd.factorize(series.all_flags[:, position])
            words = [" ".join(flag.word for flag in Flag if one & flag) for one in flags]
            columns[f"{site} flag"] = np.array(words, object)[kinds]
    write_columns(pd.DataFrame(columns, series.values.index), path)


def write_columns(table: pd.DataFrame, path: Path) -> None:
    """The same for a table whose headers have their units."""
    times = table.index.to_numpy()
    precision = "D" if (times == times.astype("M8[D]")).all() else "s"
    row = ",".join(["%s", *("%s" if one.kind == "O" else "%.10g" for one in table.dtypes)])
    columns = [column.to_numpy() for _, column in table.items()]
    with path.open("w", encoding="utf-8", newline="") as file:
        names = [as_spreadsheet_text(" ".join(header.split())) for header in table]
        csv.writer(file, lineterminator="\n").writerow(["time", *names])
        for first in range(0, len(table), _ROWS_AT_ONCE):
            rows = slice(first, first + _ROWS_AT_ONCE)
            stamps = np.datetime_as_string(times[rows], precision).tolist()
            cells = zip(stamps, *(column[rows].tolist() for column in columns))
            file.write("\n".join([*map(row.__mod__, cells), ""]).replace(",nan", ","))


def write_table(table: pd.DataFrame, path: Path) -> None:
    """Any other table, with all its digits."""
    marked = table.apply(lambda one: one.map(as_spreadsheet_text) if one.dtype.kind == "O" else one)
    marked.rename(columns=as_spreadsheet_text).to_csv(path, index=False, encoding="utf-8")
