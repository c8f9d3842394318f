"""The course of a search, its trials by parameter, and parameters in order of importance."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from ..messages import translated
from .figures import Sheet, plain_text, use_log_scale

_COLUMNS = 4
_MOST_DOTS = 1500
_BEST = "#c0392b"


def convergence_chart(losses: np.ndarray) -> Figure:
    sheet = Sheet(3.0)
    figure = sheet.figure()
    runs = np.arange(1, len(losses) + 1)
    axes = figure.subplots()
    best = np.minimum.accumulate(losses)
    entries = {
        translated("Each run"): axes.plot(runs, losses, ".", ms=2, color=sheet.blue, alpha=0.3)[0],
        translated("Best so far"): axes.plot(runs, best, color=_BEST)[0],
    }
    finite = losses[np.isfinite(losses)]
    use_log_scale(axes, finite.min(), np.quantile(finite, 0.95))
    sheet.finish(axes, xlabel=translated("Run"), ylabel=translated("Loss (0 is a perfect fit)"))
    sheet.add_legend(figure, entries)
    return figure


def dotty_chart(
    values: Mapping[str, np.ndarray],
    ranges: Sequence[tuple[float, float, bool]],
    losses: np.ndarray,
) -> Figure:
    """Each range is two bounds, and whether its scale is logarithmic."""
    rows = math.ceil(len(values) / _COLUMNS)
    sheet = Sheet(1.6 * rows + 0.2, font_pt=7)
    figure, best = sheet.figure(), losses.argmin()
    shown = np.flatnonzero(np.isfinite(losses))
    shown = shown[:: math.ceil(len(shown) / _MOST_DOTS)]
    highest = np.quantile(losses[shown], 0.9)
    for at, ((name, own), (low, high, is_log)) in enumerate(zip(values.items(), ranges)):
        axes = figure.add_subplot(rows, _COLUMNS, at + 1, xscale="log" if is_log else "linear")
        axes.plot(own[shown], losses[shown], ".", ms=1.5, color=sheet.blue, alpha=0.4)
        axes.plot(own[best], losses[best], "o", ms=4, color=_BEST, clip_on=False)
        if is_log:
            axes.xaxis.set_major_locator(
                LogLocator(subs=(1, 3) if high < 50 * low else (1,), numticks=5)
            )
            axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
            axes.xaxis.set_minor_formatter(NullFormatter())
        use_log_scale(axes, losses[best], highest)
        axes.tick_params(axis="y", which="both", labelleft=at % _COLUMNS == 0)
        sheet.finish(axes, xlabel=plain_text(name.split(".", 1)[1], 38), xlim=(low, high))
    inch = 1 / sheet.height_in
    figure.subplots_adjust(0.06, 0.45 * inch, 0.98, 1 - 0.1 * inch, wspace=0.15, hspace=0.5)
    return figure


def ranking_chart(
    names: Sequence[str], bars: Mapping[str, tuple[np.ndarray, np.ndarray | None]]
) -> Figure:
    """From the top down. Each kind of bar may have the two ends of an interval."""
    sheet = Sheet(0.8 + 0.13 * (1 + len(bars)) * len(names), font_pt=9)
    figure = sheet.figure()
    height = 0.8 / len(bars)
    entries = {}
    axes = figure.subplots()
    for at, (title, (values, ends)) in enumerate(bars.items()):
        rows = np.arange(len(names)) + (at - (len(bars) - 1) / 2) * height
        entries[title] = axes.barh(rows, np.nan_to_num(values), height, color=f"C{at}")
        if ends is not None:
            axes.hlines(rows, *np.nan_to_num(ends), color=sheet.ink, linewidth=1)
    axes.set_yticks(range(len(names)), [plain_text(name, 48) for name in names])
    sheet.finish(axes, ylim=(len(names) - 0.5, -0.5))
    sheet.add_legend(figure, entries)
    figure.subplots_adjust(left=0.36)
    return figure
