"""Charts of flow. They use no pyplot, so any thread may draw them."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.figure import Figure

from ..messages import Message
from ..series import Series, step_text

SIMULATED, OBSERVED, RAIN = "#1f6fb2", "#222222", "#6b8fa8"
_FLOW_LABEL = "Flow (m³/s)"
_WIDTH_IN, _DPI = 9.6, 125


def hydrograph_chart(rain: Series, simulated: pd.Series, observed: pd.Series | None) -> Figure:
    """Rain hanging over the flows, all on the rain's steps."""
    figure = _figure(4.0)
    above, below = figure.subplots(2, sharex=True, gridspec_kw={"height_ratios": (1, 3)})
    figure.subplots_adjust(0.08, 0.12, 0.985, 0.97, hspace=0.08)
    depths = rain.values.iloc[:, 0]
    above.fill_between(depths.index, depths, step="post", color=RAIN, linewidth=0.6)
    above.set_ylim(max(depths.max(), 0.1) * 1.05, 0)
    above.set_ylabel(str(Message("Precipitation\n(mm in {step})", step=step_text(rain.step_s))))
    width = 1.3 if len(simulated) < 1000 else 0.7
    if observed is not None:
        below.plot(observed.index, observed, color=OBSERVED, linewidth=width, label="Observed")
    below.plot(simulated.index, simulated, color=SIMULATED, linewidth=width, label="Simulated")
    below.set_ylim(min(simulated.min(), 0), 1.12 * below.get_ylim()[1])  # room for the legend
    below.set_xlim(simulated.index[0], simulated.index[-1])
    below.set_ylabel(_FLOW_LABEL)
    below.legend(loc="upper right", ncol=2, frameon=False, borderaxespad=0)
    dates = AutoDateLocator()
    below.xaxis.set_major_locator(dates)
    below.xaxis.set_major_formatter(ConciseDateFormatter(dates))
    for axes in (above, below):
        _tidy(axes)
    return figure


def pathway_and_duration_chart(shares: Mapping[str, float], flows: pd.DataFrame) -> Figure:
    """The shares of the pathways, beside the duration curve of each column of `flows`."""
    figure = _figure(3.2)
    bars, curve = figure.subplots(1, 2)
    figure.subplots_adjust(0.19, 0.16, 0.985, 0.9, wspace=0.3)
    percents = 100 * np.nan_to_num(list(shares.values()))
    bars.bar_label(bars.barh(list(shares), percents, color=SIMULATED), fmt="%.1f", padding=3)
    bars.invert_yaxis()
    bars.set(
        title="Pathways", xlabel="Share of the flow (%)", xlim=(0, 115), xticks=range(0, 101, 20)
    )

    colours = [OBSERVED if name == "observed" else SIMULATED for name in flows]
    _draw_durations(curve, flows.rename(columns=str.capitalize), colours)
    _tidy(bars)
    return figure


def duration_chart(flows: pd.DataFrame) -> Figure:
    """The duration curve of each column, the first in black."""
    figure = _figure(3.4)
    figure.subplots_adjust(0.08, 0.15, 0.985, 0.9)
    colours = [OBSERVED, *(f"C{number}" for number in range(flows.shape[1]))]
    _draw_durations(figure.subplots(), flows, colours)
    return figure


def _draw_durations(axes: Axes, flows: pd.DataFrame, colours: list[str]) -> None:
    exceeded = np.linspace(0, 100, 1001)
    lines = [
        axes.plot(exceeded, np.percentile(flow, 100 - exceeded), color=colour)[0]
        for (_, flow), colour in zip(flows.items(), colours)
    ]
    highest, lowest = flows.to_numpy().max(), flows.to_numpy().min()
    if highest > 0:
        axes.set(yscale="log", ylim=(max(lowest, highest * 1e-4) / 1.5, highest * 1.5))
    axes.set(title="Flow duration", xlabel="Time exceeded (%)", ylabel=_FLOW_LABEL, xlim=(0, 100))
    # To matplotlib, a dollar starts a formula and a leading underscore hides the entry.
    axes.legend(lines, [" " + name.replace("$", r"\$") for name in flows], loc="upper right")
    _tidy(axes)


def _figure(height_in: float) -> Figure:
    return Figure(figsize=(_WIDTH_IN, height_in), dpi=_DPI)


def _tidy(axes: Axes) -> None:
    axes.grid(color="#e5e5e5")
    axes.set_axisbelow(True)
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)
