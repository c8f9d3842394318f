"""The reader beside `pandas.read_csv` that is told the format, and the weights of many areas."""

from __future__ import annotations

import sys
import tempfile
import timeit
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from shapely.geometry import Point

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.series_file import read_series
from karst_plugin.core.vector.shapes import new_layer, point_layer
from karst_plugin.core.weather.network import network_of
from karst_plugin.core.weather.weights import METHODS

_ISO, _EUROPEAN = "%Y-%m-%d %H:%M:%S", "%d.%m.%Y %H:%M"
# The quantity and its unit, the number of sites, and how the file is written.
_CASES = {
    "rain, ISO": ("precipitation", "mm", 1, _ISO, ",", "."),
    "five flows in 8 digits, ISO": ("discharge", "m3/s", 5, _ISO, ",", "."),
    "rain, 31.12.2020 and decimal commas": ("precipitation", "mm", 1, _EUROPEAN, ";", ","),
    "rain with faults, ISO": ("precipitation", "mm", 1, _ISO, ",", "."),
}
_MOST_RATIO, _MOST_GROWTH = 3, 12


def fastest(work: Callable[[], object], repeats: int = 5) -> float:
    return min(timeit.repeat(work, number=1, repeat=repeats))


def write_case(name: str, rows: int, path: Path) -> None:
    quantity, unit, sites, dates, separator, decimal = _CASES[name]
    random = np.random.default_rng(0)
    values = random.exponential(0.4, (rows, sites)).round(8)
    if quantity == "precipitation":
        values = values.round(1) * (random.random((rows, sites)) < 0.05)
    times = pd.date_range("1990-01-01", periods=rows, freq="5min", name="time")
    table = pd.DataFrame(values, times, [f"site {number} [{unit}]" for number in range(sites)])
    if "faults" in name:  # codes, and rows that are missing or repeated
        table = table.mask(random.random(table.shape) < 0.01, -9999)
        table = table.iloc[np.repeat(np.arange(rows), random.choice(3, rows, p=[0.01, 0.98, 0.01]))]
    table.to_csv(path, sep=separator, decimal=decimal, date_format=dates)


def read_by_pandas(name: str, path: Path) -> pd.DataFrame:
    dates, separator, decimal = _CASES[name][3:]
    table = pd.read_csv(path, sep=separator, decimal=decimal)
    return table.set_index(pd.to_datetime(table.pop("time"), format=dates))


def time_reader(folder: Path) -> bool:
    holds = True
    for name, (quantity, *_) in _CASES.items():
        ours = {}
        for rows in (100_000, 1_000_000):
            write_case(name, rows, folder / "series.csv")
            ours[rows] = fastest(partial(read_series, folder / "series.csv", quantity, Feedback()))
        theirs = fastest(partial(read_by_pandas, name, folder / "series.csv"))
        ratio, growth = ours[1_000_000] / theirs, ours[1_000_000] / ours[100_000]
        holds &= ratio <= _MOST_RATIO and growth <= _MOST_GROWTH
        print(
            f"{name}: a million rows in {ours[1_000_000]:.2f} s, pandas {theirs:.2f} s, ratio "
            f"{ratio:.2f} (at most {_MOST_RATIO}); {growth:.1f} times 100,000 rows (at most "
            f"{_MOST_GROWTH})"
        )
    return holds


def time_weights() -> None:
    random, corner = np.random.default_rng(0), np.array([450_000, 5_000_000])
    discs = [Point(xy).buffer(2000, 50) for xy in corner + random.random((1000, 2)) * 100_000]
    areas = new_layer(discs, "EPSG:32633", id=range(1000))
    gauges = point_layer(corner + random.random((200, 2)) * 100_000, "EPSG:32633", id=range(200))
    for name, weigh in METHODS.items():

        def work(weigh: Callable[..., object] = weigh) -> object:
            return weigh(network_of(areas, "id", gauges, "id", Feedback()), None, Feedback())

        print(f"{name} weights of 1,000 areas and 200 gauges: {fastest(work, 2):.1f} s")


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        holds = time_reader(Path(folder))
    time_weights()
    return 0 if holds else 1


if __name__ == "__main__":
    sys.exit(main())
