"""The sheet that a chart is drawn on. Nothing uses pyplot, so any thread may draw."""

from __future__ import annotations

import textwrap
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator


@dataclass(frozen=True)
class Sheet:
    """By default, the width of a report."""

    height_in: float
    width_in: float = 9.6
    dpi: float = 125
    paper: str = "#ffffff"
    ink: str = "#222222"
    font_pt: float = 10

    @property
    def blue(self) -> str:
        return "#1f6fb2" if sum(to_rgb(self.paper)) > 1.5 else "#5cb3ff"

    def figure(self) -> Figure:
        figure = Figure((self.width_in, self.height_in), self.dpi, facecolor=self.paper)
        FigureCanvasAgg(figure)
        return figure

    def finish(self, axes: Axes, **labels: Any) -> None:
        axes.set(facecolor=self.paper, axisbelow=True, **labels)
        axes.set_title(axes.get_title(), y=1)  # or else every tick is laid out again to place it
        axes.grid(color=self.ink, alpha=0.12)
        axes.tick_params(which="both", colors=self.ink, labelsize=self.font_pt)
        for axis in (axes.xaxis, axes.yaxis):
            axis.label.set(color=self.ink, size=self.font_pt)
        for side, spine in axes.spines.items():
            spine.set(visible=side in ("left", "bottom"), color=self.ink)

    def add_legend(self, figure: Figure, entries: Mapping[str, Artist]) -> None:
        """Put a legend at the right, and fit the axes into the room that is left."""
        # To matplotlib, a leading underscore hides the entry.
        names = [textwrap.indent(plain_text(name), " ") for name in entries]
        style = {"frameon": False, "fontsize": self.font_pt, "labelcolor": self.ink}
        legend = figure.legend(
            list(entries.values()), names, loc="upper right", labelspacing=0.3, **style
        )
        legend_in = legend.get_window_extent(figure.canvas.get_renderer()).width / self.dpi
        letter_in = self.font_pt / 72
        figure.subplots_adjust(
            left=6 * letter_in / self.width_in,
            right=max(1 - (legend_in + 2 * letter_in) / self.width_in, 0.5),
            bottom=3.8 * letter_in / self.height_in,
            top=1 - letter_in / self.height_in,
        )


def plain_text(text: str, most: int = 200) -> str:
    """A user's name, cut to length, in which matplotlib takes no dollar to start a formula."""
    return (text if len(text) <= most else text[: most - 1] + "…").replace("$", r"\$")


def use_log_scale(axes: Axes, lowest: float, highest: float) -> None:
    """It shows four decades at most. Its labels are plain, since formulas are not thread-safe."""
    if highest > 0:
        lowest = max(lowest, highest * 1e-4)
        axes.set(yscale="log", ylim=(lowest / 1.5, highest * 1.5))
        plain = FuncFormatter(lambda value, _: f"{value:g}")
        axes.yaxis.set_major_formatter(plain)
        digits = "23456789" if highest < 2 * lowest else "25" if highest < 200 * lowest else ""
        # Ticks are the dearest part of a chart, so there are none without a label.
        minor = LogLocator(subs=[float(one) for one in digits]) if digits else NullLocator()
        axes.yaxis.set_minor_locator(minor)
        axes.yaxis.set_minor_formatter(plain)
