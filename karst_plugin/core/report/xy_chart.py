"""A chart of any lines, dots, bars and bands, with its axes in the user's units."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, NullFormatter

from ..messages import Message, translated
from ..unit_systems import UnitSystem
from .charts import extremes, use_dates
from .figures import Sheet, use_log_scale

_COLOURS = ("#1f6fb2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7b3294")
_MOST_DOTS = 5000


@dataclass(frozen=True)
class Axis:
    title: str = ""  # with none, it shows dates
    unit: str = ""
    is_log: bool = False
    ticks: Mapping[float, str] | None = None

    def label(self, units: UnitSystem) -> str:
        unit = f" ({units.label(self.unit)})" if self.unit else ""
        return translated(self.title) + unit if self.title else ""


@dataclass(frozen=True)
class Mark:
    """Its `kind` is line, dashed, dots, bars, faint, record (a dark line) or band (with two y)."""

    title: str | Message
    x: Any
    y: Any
    kind: str = "line"


def xy_chart(x: Axis, y: Axis, marks: Sequence[Mark], units: UnitSystem) -> Figure:
    sheet = Sheet(3.4)
    figure = sheet.figure()
    entries = {}
    colours = iter(_COLOURS * len(marks))
    axes, heights = figure.subplots(), []
    for mark in marks:
        along = units.shown(np.asarray(mark.x), x.unit)
        up = units.shown(np.asarray(mark.y, float), y.unit)
        colour = sheet.ink if mark.kind in ("record", "faint") else next(colours)
        drawn = _draw(axes, mark.kind, along, up, colour)
        heights.append(up[up > 0])
        if mark.title and np.isfinite(up).any():
            title = Message(mark.title) if isinstance(mark.title, str) else mark.title
            entries[str(title)[:60]] = drawn
    if y.is_log and len(positive := np.concatenate(heights)):
        use_log_scale(axes, positive.min(), positive.max())
    else:
        axes.ticklabel_format(axis="y", useOffset=False)
    if not x.title:
        use_dates(axes, sheet)
    if x.is_log:
        axes.set_xscale("log")
        axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
        axes.xaxis.set_minor_formatter(NullFormatter())
    if x.ticks:
        axes.set_xticks(list(x.ticks), list(x.ticks.values()))
    sheet.finish(axes, xlabel=x.label(units), ylabel=y.label(units))
    sheet.add_legend(figure, entries)
    figure.subplots_adjust(left=0.1)
    return figure


def _draw(axes: Axes, kind: str, x: np.ndarray, y: np.ndarray, colour: str) -> Any:
    if kind == "band":
        return axes.fill_between(x, *y, color=colour, alpha=0.2, linewidth=0)
    if kind == "dots":
        some = slice(None, None, len(x) // _MOST_DOTS + 1)
        size, alpha = (5, 1) if len(x) < 200 else (3, 0.5)
        return axes.plot(x[some], y[some], "o", color=colour, ms=size, alpha=alpha, zorder=3)[0]
    rows = slice(None) if kind == "faint" else extremes(y, 1200)
    x, y = x[rows], y[rows]
    if kind == "bars":
        return axes.fill_between(x, y, step="mid", color=colour, alpha=0.6, linewidth=0)
    style = {"alpha": 0.25 if kind == "faint" else 1, "ls": "--" if kind == "dashed" else "-"}
    width = 0.8 if kind == "faint" or len(x) > 1500 else 1.6
    return axes.plot(x, y, color=colour, linewidth=width, **style)[0]
