"""Small records for the flow analyses, and the studies' tables."""

from pathlib import Path

import numpy as np
import pandas as pd

from karst_plugin.core.files.series_csv import write_series
from karst_plugin.core.quantities import QUANTITIES
from karst_plugin.core.series import Series, regular_times

HOUR, DAY, CFS, INCH, ACRE_KM2 = 3600, 86400, 0.3048**3, 25.4, 0.0040468564


def table(name):
    return pd.read_csv(Path(__file__).parent / "tables" / f"{name}.csv")


def record(values, step_s=DAY, quantity="discharge", start="2001-04-01"):
    times = regular_times(pd.Timestamp(start), len(values), step_s)
    return Series(
        pd.DataFrame({"site": np.array(values, float)}, times), QUANTITIES[quantity], "test"
    )


def saved(path, *arguments, **options):
    write_series(record(*arguments, **options), path)
    return path


def several(path, quantity, start="2001-04-01", **sites):
    """A daily file with a column for each site."""
    columns = {name: record(values, start=start).first for name, values in sites.items()}
    write_series(Series(pd.DataFrame(columns), QUANTITIES[quantity], "test"), path)
    return path


def sheet(path, text):
    path.write_text(text, encoding="utf-8")
    return path


def page_of(results):
    return Path(results["REPORT"]).read_text(encoding="utf-8")
