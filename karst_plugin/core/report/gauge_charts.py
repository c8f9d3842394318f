"""Charts of records: what each covers, and how rain gauges compare."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd
from matplotlib.colors import to_rgb
from matplotlib.dates import date2num
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from ..flags import Flag
from ..messages import translated
from ..series import Series
from .charts import extremes, use_dates
from .figures import Sheet, plain_text

MOST_ROWS = 120
_BINS = 700
_REPAIRS = ~(Flag.TRACE | Flag.PROVISIONAL | Flag.MISSING_CODE | Flag.REJECTED | Flag.SPREAD)
_MEASURED, _REPAIRED, _FILLED, _MISSING = "#1f6fb2", "#cc2f8a", "#f0b429", "#e6e6e6"


def coverage_chart(series: Series) -> Figure:
    """A bar for each site. However short a gap or a repair is, it shows."""
    sites = series.values.columns[:MOST_ROWS]
    values, flags = series.values.to_numpy()[:, :MOST_ROWS], series.all_flags[:, :MOST_ROWS]
    states = np.select(
        [np.isnan(values), flags & Flag.FILLED > 0, flags & np.uint32(_REPAIRS & 2**32 - 1) > 0],
        [np.int8(3), np.int8(2), np.int8(1)],
        np.int8(0),
    )
    firsts = np.unique(np.linspace(0, len(values), _BINS, endpoint=False).astype(int))
    colours = np.array([to_rgb(one) for one in (_MEASURED, _REPAIRED, _FILLED, _MISSING)])
    # Each bar has a stripe for every state, as thick as its share, and never too thin to see.
    shares = np.stack([np.add.reduceat(states == one, firsts, dtype=int).T for one in range(4)])
    shares = np.where(shares > 0, np.maximum(shares / shares.sum(axis=0), 0.2), 0)
    tops = np.cumsum(shares / shares.sum(axis=0), axis=0)
    levels = np.linspace(0.95, 0.05, 10)[:, None]
    picture = np.ones((len(sites), 12, len(firsts), 3))
    picture[:, 1:11] = colours[(tops[:, :, None] < levels).sum(axis=0)]
    sheet = Sheet(max(1.3, 0.8 + 0.16 * len(sites)), font_pt=9)
    figure = sheet.figure()
    axes = figure.subplots()
    extent = date2num(series.start), date2num(series.end), len(sites) - 0.5, -0.5
    axes.imshow(
        picture.reshape(-1, len(firsts), 3), aspect="auto", extent=extent, interpolation="nearest"
    )
    axes.set_yticks(range(len(sites)), [plain_text(site, 22) for site in sites])
    use_dates(axes, sheet)
    sheet.finish(axes)
    axes.grid(False)
    names = (
        translated("Measured"),
        translated("Repaired"),
        translated("Filled"),
        translated("Missing"),
    )
    sheet.add_legend(figure, {name: Patch(color=one) for name, one in zip(names, colours)})
    longest = max(len(plain_text(site, 22)) for site in sites)
    figure.subplots_adjust(left=0.03 + 0.0085 * longest)
    return figure


def record_chart(values: pd.DataFrame, unit: str) -> Figure:
    """The first few sites over time."""
    sheet = Sheet(2.8)
    figure = sheet.figure()
    axes, entries = figure.subplots(), {}
    for site, column in values.iloc[:, :6].items():
        few = column.iloc[extremes(column.to_numpy(), _BINS)]
        is_sparse = column.count() < 60
        style = {"marker": "." if is_sparse else "", "linewidth": 0.7}
        entries[site[:30]] = axes.plot(few.index, few.to_numpy(), **style)[0]
    use_dates(axes, sheet)
    sheet.finish(axes, ylabel=unit)
    sheet.add_legend(figure, entries)
    return figure


def double_mass_chart(curves: Mapping[str, pd.DataFrame]) -> Figure:
    """A small panel for each gauge, with the straight line that a steady one would keep to."""
    columns = min(max(len(curves), 3), 6)
    rows = -(-len(curves) // columns)
    sheet = Sheet(0.6 + rows * 8.4 / columns, font_pt=8)
    figure = sheet.figure()
    for number, (site, curve) in enumerate(curves.items(), 1):
        axes = figure.add_subplot(rows, columns, number)
        end = curve.iloc[-1]
        axes.plot([0, end["others"]], [0, end["gauge"]], color=sheet.ink, alpha=0.4, linewidth=0.7)
        axes.plot(curve["others"].to_numpy(), curve["gauge"].to_numpy(), color=sheet.blue)
        axes.text(0.04, 0.96, plain_text(site, 18), va="top", transform=axes.transAxes, size=8)
        axes.locator_params(nbins=3)
        sheet.finish(axes)
    figure.supxlabel(translated("Running total of the other gauges' mean (mm)"), size=10)
    figure.supylabel(translated("Running total (mm)"), size=10)
    figure.subplots_adjust(
        0.09, 0.55 / sheet.height_in, 0.99, 1 - 0.1 / sheet.height_in, 0.45, 0.25
    )
    return figure


def gradient_chart(heights_m: np.ndarray, catches: np.ndarray, fitted: np.ndarray) -> Figure:
    sheet = Sheet(3.2)
    figure = sheet.figure()
    axes = figure.subplots()
    entries = {
        translated("Gauges"): axes.plot(heights_m, catches, "o", color=sheet.blue)[0],
        translated("Fitted"): axes.plot(heights_m, fitted, color=sheet.ink)[0],
    }
    sheet.finish(axes, xlabel=translated("Elevation (m)"), ylabel=translated("Relative catch"))
    sheet.add_legend(figure, entries)
    return figure
