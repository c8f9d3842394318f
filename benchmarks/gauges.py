"""Filling gaps in Trentino: known values are hidden, filled from the rest, and compared."""

from __future__ import annotations

import sys
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
from scipy.spatial.distance import cdist

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.series_file import read_series
from karst_plugin.core.weather.basin import Basin
from karst_plugin.core.weather.over_areas import RainRules, areal_precipitation

from .sites import DATA

_HIDDEN_SHARE = 0.1


def hide_and_fill(folder: Path, seed: int, run_days: int = 30) -> pd.DataFrame:
    """Gauges fail for weeks, so values are hidden in runs. Nothing is fitted to a hidden one."""
    path = folder / "precipitation_1998_2007_derived.csv"
    rain = read_series(path, "precipitation", Feedback(), unit="mm")
    table = pd.read_csv(folder / "stations_derived.csv")
    gauges = gpd.GeoDataFrame(table, geometry=gpd.points_from_xy(table.lon, table.lat), crs=4326)
    true = rain.values.to_numpy()
    runs = np.random.default_rng(seed).random((len(true) // run_days + 1, true.shape[1]))
    hidden = np.repeat(runs < _HIDDEN_SHARE, run_days, axis=0)[: len(true)] & ~np.isnan(true)
    shown = rain.with_values(rain.values.mask(hidden))

    def filled(**rules: bool) -> np.ndarray:
        basin = Basin(gauges=gauges, gauge_field="id", method="arithmetic")
        made = areal_precipitation(shown, None, basin, RainRules(**rules), Feedback())
        return made.gauges.values.to_numpy()

    places = gauges.set_index("id").loc[rain.values.columns].to_crs(32632).geometry
    xy = np.column_stack([places.x, places.y])
    nearest = [
        shown.values.iloc[:, row].bfill(axis=1).iloc[:, 0] for row in cdist(xy, xy).argsort()
    ]
    estimates = {
        "default": filled(),
        "quadrants alone": filled(fits_characteristics=False),
        "nearest gauge": np.column_stack(nearest),
    }
    errors = pd.DataFrame({name: (values - true)[hidden] for name, values in estimates.items()})
    return pd.DataFrame(
        {
            "values": errors.count(),
            "rmse_mm": (errors**2).mean() ** 0.5,
            "bias": errors.mean() / true[hidden].mean(),
        }
    )


def main() -> int:
    for run_days in (1, 30, 365):
        trials = [hide_and_fill(DATA / "trentino-gauges", seed, run_days) for seed in range(5)]
        scores = pd.concat(trials).groupby(level=0, sort=False).agg(["mean", "min", "max"])
        print(f"Hidden in runs of {run_days} days, five seeds:\n{scores.round(3).to_string()}\n")
    return 0


if __name__ == "__main__":
    sys.exit(main())
