"""Small files for the reader."""

import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.series_file import read_series


def read(content, quantity="precipitation", feedback=None, name="file.csv", **options):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_series(path, quantity, feedback or Feedback(), **options)


def values(*arguments, **options):
    return read(*arguments, **options).values.iloc[:, 0].tolist()


def column(header, *cells, separator=","):
    """A value a day from 2020-01-01."""
    rows = (f"2020-01-{day:02}{separator}{cell}" for day, cell in enumerate(cells, 1))
    return "\n".join([f"date{separator}{header}", *rows])


def timed(times, cells, header="rain [mm]"):
    rows = (f"{pd.Timestamp(time).isoformat()},{cell}" for time, cell in zip(times, cells))
    return "\n".join([f"time,{header}", *rows])


def every(minutes, count, start="2020-01-01"):
    return pd.date_range(start, periods=count, freq=pd.Timedelta(minutes=minutes))


def rows_flagged(series, flag):
    return np.flatnonzero(series.all_flags[:, 0] & flag).tolist()


def said(feedback):
    return "\n".join(map(str, feedback.warnings))
