"""Charts of flow, for the reports and the dock alike."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.figure import Figure

from ..messages import Message, translated
from ..series import Series, step_text
from .figures import Sheet, use_log_scale

FLOW = Message("Flow (m³/s)")
_STEADY_SHARE = 0.4  # of its peak: a flow that stays above this would be flattened by a zero
_RAIN = "#6b8fa8"
_PARTS = ("#e69f00", "#56b4e9", "#009e73", "#d55e00", "#f0e442", "#0072b2", "#cc79a7", "#999999")
# Numbers need no translation, as the names of months would.
_DATES = {
    "formats": ["%Y", "%Y-%m", "%m-%d", "%H:%M", "%H:%M", "%S"],
    "zero_formats": ["", "%Y-%m", "%m-%d", "%m-%d", "%H:%M", "%H:%M"],
    "offset_formats": ["", "", "%Y", "%Y", "%Y-%m-%d", "%Y-%m-%d"],
}


@dataclass(frozen=True)
class Hydrograph:
    """What there is to draw for one place. Each line may have steps of its own."""

    rain: Series | None
    simulated: pd.Series
    observed: pd.Series | None = None
    previous: pd.Series | None = None
    parts: pd.DataFrame = field(default_factory=pd.DataFrame)  # they add up to `simulated`
    axis: Message = FLOW
    starts_at_zero: bool = True
    band: pd.DataFrame | None = None  # its low and its high end

    def lines(self, sheet: Sheet) -> list[tuple[str, pd.Series, dict[str, Any]]]:
        """Each line's name, values and style, from the back to the front."""
        lines = (
            (translated("Previous run"), self.previous, {"color": sheet.ink, "alpha": 0.3}),
            (translated("Observed"), self.observed, {"color": sheet.ink}),
            (translated("Simulated"), self.simulated, {"color": sheet.blue}),
        )
        return [(name, values, style) for name, values, style in lines if values is not None]


def hydrograph_chart(shown: Hydrograph, sheet: Sheet, is_log: bool = False) -> Figure:
    """Rain hanging over the lines, or over the stack of parts if there are any."""
    figure = sheet.figure()
    pixels = int(sheet.width_in * sheet.dpi)
    if shown.rain is None:
        below, entries = figure.subplots(), {}
    else:
        above, below = figure.subplots(
            2, sharex=True, gridspec_kw={"height_ratios": (1, 3), "hspace": 0.12}
        )
        entries = _draw_rain(above, shown.rain, sheet, pixels)
    if shown.band is not None and shown.parts.empty:
        band = shown.band.iloc[extremes(shown.band.iloc[:, 1].to_numpy(), pixels)]
        entries[translated("95 % band\nat calibration")] = below.fill_between(
            band.index, *band.to_numpy().T, color=sheet.blue, alpha=0.25, linewidth=0
        )
    lines = shown.lines(sheet)
    if not shown.parts.empty:
        entries |= _draw_parts(below, shown.parts, pixels)
    for name, values, style in lines if shown.parts.empty else lines[:-1]:
        few = values.iloc[extremes(values.to_numpy(), pixels)]
        width = 1.3 if len(values) < 1000 else 0.7
        entries[name] = below.plot(few.index, few.to_numpy(), linewidth=width, **style)[0]
    lowest, highest = _range_of([values for _, values, _ in lines])
    if is_log and shown.starts_at_zero:
        use_log_scale(below, lowest, highest)
    else:
        below.ticklabel_format(axis="y", useOffset=False)
        is_steady = lowest > _STEADY_SHARE * highest and shown.parts.empty
        if shown.starts_at_zero and lowest >= 0 and not is_steady:
            below.set_ylim(bottom=0)
    use_dates(below, sheet)
    sheet.finish(below, ylabel=str(shown.axis), xlim=shown.simulated.index[[0, -1]])
    sheet.add_legend(figure, entries)
    return figure


def _draw_rain(axes: Axes, series: Series, sheet: Sheet, pixels: int) -> dict[str, Any]:
    rain = series.values.iloc[:, 0]
    rain = rain.iloc[extremes(rain.to_numpy(), pixels)]
    is_rain = series.quantity.name == "precipitation"
    name = translated(
        "Precipitation\n(mm in {step})" if is_rain else "External water\n(mm in {step})",
        step=step_text(series.step_s),
    )
    entry = axes.fill_between(rain.index, rain, step="post", color=_RAIN, linewidth=0.6)
    axes.set_ylim(max(rain.max(), 0.1) * 1.05, 0)
    sheet.finish(axes, ylabel="mm")
    return {name: entry}


def use_dates(axes: Axes, sheet: Sheet) -> None:
    dates = AutoDateLocator(minticks=3, maxticks=max(int(sheet.width_in), 7))
    axes.xaxis.set_major_locator(dates)
    axes.xaxis.set_major_formatter(ConciseDateFormatter(dates, **_DATES))
    axes.xaxis.get_offset_text().set_size(sheet.font_pt)


def extremes(values: np.ndarray, bins: int) -> np.ndarray:
    """The rows of the lowest and highest value in each of some bins: all that a pixel can show."""
    size = len(values) // bins
    if size < 3:
        return np.arange(len(values))
    starts = np.arange(0, len(values), size)
    padded = np.append(values, np.full(-len(values) % size, np.nan)).reshape(-1, size)
    lowest = np.where(np.isnan(padded), np.inf, padded).argmin(axis=1)
    highest = np.where(np.isnan(padded), -np.inf, padded).argmax(axis=1)
    return np.unique(np.concatenate([starts + lowest, starts + highest, [0, len(values) - 1]]))


def duration_chart(shown: Hydrograph, sheet: Sheet, is_log: bool = True) -> Figure:
    figure = sheet.figure()
    is_log &= shown.starts_at_zero
    sheet.add_legend(
        figure, _draw_durations(figure.subplots(), shown.lines(sheet), shown.axis, sheet, is_log)
    )
    return figure


def scenario_duration_chart(flows: pd.DataFrame) -> Figure:
    """The duration curve of each column, the first in black."""
    sheet = Sheet(3.4)
    figure = sheet.figure()
    colours = [sheet.ink, *(f"C{number}" for number in range(flows.shape[1]))]
    lines = [(name, flows[name], {"color": colour}) for name, colour in zip(flows, colours)]
    sheet.add_legend(figure, _draw_durations(figure.subplots(), lines, FLOW, sheet, True))
    return figure


def pathway_and_duration_chart(shares: Mapping[str, float], shown: Hydrograph) -> Figure:
    sheet = Sheet(3.2)
    figure = sheet.figure()
    bars, curve = figure.subplots(1, 2)
    percents = 100 * np.nan_to_num(list(shares.values()))
    bars.bar_label(bars.barh(list(shares), percents, color=sheet.blue), fmt="%.1f", padding=3)
    bars.invert_yaxis()
    label = translated("Pathway's share of the flow (%)")
    sheet.finish(bars, xlabel=label, xlim=(0, 125), xticks=range(0, 101, 25))
    sheet.add_legend(figure, _draw_durations(curve, shown.lines(sheet), FLOW, sheet, True))
    figure.subplots_adjust(left=0.24, wspace=0.35)
    return figure


def _draw_parts(axes: Axes, parts: pd.DataFrame, pixels: int) -> dict[str, Artist]:
    few = parts.iloc[extremes(parts.to_numpy().sum(axis=1), pixels)]
    bands = axes.stackplot(few.index, few.to_numpy().T, colors=_PARTS, linewidth=0)
    return {name: band for name, band in reversed([*zip(parts, bands)]) if parts[name].any()}


def _draw_durations(
    axes: Axes,
    lines: list[tuple[str, pd.Series, dict[str, Any]]],
    axis: Message,
    sheet: Sheet,
    is_log: bool,
) -> dict[str, Artist]:
    exceeded = np.linspace(0, 100, 1001)
    entries = {
        name: axes.plot(exceeded, np.percentile(values.dropna(), 100 - exceeded), **style)[0]
        for name, values, style in lines
        if values.notna().any()
    }
    if is_log:
        use_log_scale(axes, *_range_of([values for _, values, _ in lines]))
    sheet.finish(axes, xlabel=translated("Time exceeded (%)"), ylabel=str(axis), xlim=(0, 100))
    return entries


def _range_of(lines: list[pd.Series]) -> tuple[float, float]:
    values = pd.concat(lines)
    return float(values.min()), float(values.max())
