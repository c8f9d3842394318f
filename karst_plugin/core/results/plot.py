"""One view of a run beside the run before it: as a picture, as figures, or as a file."""

from __future__ import annotations

import math
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ..analysis.scores import paired, score
from ..files.replace import replacing
from ..files.series_csv import write_columns
from ..messages import InputError, Message, translated
from ..model.schema import BAND
from ..model.simulation import Simulation
from ..report.charts import Hydrograph, duration_chart, hydrograph_chart
from ..report.figures import Sheet, plain_text
from ..titles import title_of
from .measures import measures_at, name_of_place, resolved, sites_of
from .view import Canvas, Picture, Span, View

_FEWEST_STEPS = 6
_SCREEN_FONT_PT = 9


class Plot:
    def __init__(self, run: Simulation, previous: Simulation | None, view: View) -> None:
        self._run, self.places = run, sites_of(run)
        found = view.place and resolved(run, view.place)
        place = found or next(iter(self.places))
        self._lacks_place = bool(view.place and not found)
        self._name = self.places.setdefault(place, name_of_place(run, place))
        self._measures = measures_at(run, place)
        number = view.measure if view.measure < len(self._measures) else 0
        self._measure = measure = self._measures[number]
        self._whole = run.times[0].timestamp(), run.times[-1].timestamp()
        window = _within(view.window, self._whole, _FEWEST_STEPS * run.frame_s)
        chart = "hydrograph" if view.chart == "pathways" and not measure.pathways else view.chart
        self.view = replace(view, place=place, measure=number, chart=chart, window=window)

        self._times = slice(*pd.to_datetime(np.round(window or self._whole), unit="s"))
        before = measures_at(previous, place) if previous else []
        observed = run.model.series.get("observed")
        is_observed = observed and measure.pathways and self._name in observed.values
        self._observed = observed if is_observed else None
        parts = measure.pathways.items() if chart == "pathways" else ()
        rain = run.mean_precipitation
        self._rain = rain.with_values(rain.values.loc[self._times])
        self._shown = Hydrograph(
            self._rain,
            measure.values.loc[self._times],
            self._cut(self._observed.values[self._name]) if self._observed else None,
            self._cut(before[number].values) if before else None,
            pd.DataFrame({str(title_of(part)): one.loc[self._times] for part, one in parts}),
            measure.axis,
            not measure.is_elevation,
            self._band() if measure.pathways else None,
        )

    def picture(self, canvas: Canvas) -> Picture:
        inches = canvas.height / canvas.dpi, canvas.width / canvas.dpi
        figure = self._figure(Sheet(*inches, canvas.dpi, canvas.paper, canvas.ink, _SCREEN_FONT_PT))
        rgba, size = figure.canvas.print_to_buffer()
        top = figure.axes[0].get_position()
        bottom = figure.axes[-1].get_position()
        return Picture(
            self.view,
            rgba,
            size,
            (bottom.x0, 1 - top.y1, bottom.width, top.y1 - bottom.y0),
            self.view.window or self._whole,
            self._whole,
            self.places,
            [str(one.axis) for one in self._measures],
            bool(self._measure.pathways),
            self._lacks_place,
            self._figures(),
        )

    def export(self, path: Path) -> None:
        """As a chart or as its numbers, by the file's ending."""
        kind = path.suffix.lower().removeprefix(".")
        if kind not in ("png", "svg", "csv"):
            raise InputError("End the name '{file}' with .png, .svg or .csv.", file=path.name)
        with replacing(path) as temporary:
            if kind == "csv":
                write_columns(self._table(), temporary)
                return
            figure = self._figure(Sheet(4.5, dpi=200))
            figure.subplots_adjust(top=0.91)
            figure.suptitle(plain_text(self._name))
            figure.savefig(temporary, format=kind)

    def _cut(self, values: pd.Series) -> pd.Series | None:
        values = values.loc[self._times]
        return values if values.notna().any() else None

    def _band(self) -> pd.DataFrame | None:
        ends = [
            one.values.get(self._name)
            for one in filter(None, map(self._run.model.series.get, BAND))
        ]
        if len(ends) < len(BAND) or any(one is None for one in ends):
            return None
        band = pd.concat(ends, axis=1).loc[self._times]
        return band if len(band) else None

    def _figure(self, sheet: Sheet) -> Figure:
        draw = duration_chart if self.view.chart == "duration" else hydrograph_chart
        return draw(self._shown, sheet, self.view.is_log)

    def _table(self) -> pd.DataFrame:
        """Each line on its own steps, so a coarser one leaves blanks."""
        shown = self._shown
        unit = self._measure.unit.replace("³", "3")
        lines = {"": shown.simulated, " previous": shown.previous, " observed": shown.observed}
        columns = {self._name + which: one for which, one in lines.items() if one is not None}
        table = pd.DataFrame({**columns, **shown.parts}).add_suffix(f" [{unit}]")
        is_rain = self._rain.quantity.name == "precipitation"
        header = "precipitation [mm]" if is_rain else "external water [mm]"
        return table.join(self._rain.values.set_axis([header], axis=1), how="outer")

    def _figures(self) -> list[tuple[str, float, float]]:
        """Over the time that is shown."""
        unit, lines = self._measure.unit, (self._shown.simulated, self._shown.previous)
        rows: list[Any] = [
            (title, *(math.nan if line is None else float(measure(line)) for line in lines))
            for title, measure in (
                (translated("Mean ({unit})", unit=unit), pd.Series.mean),
                (translated("Peak ({unit})", unit=unit), pd.Series.max),
                (translated("Low, 95 % ({unit})", unit=unit), lambda line: line.quantile(0.05)),
            )
        ]
        now, before = (self._scores(line) for line in lines)
        titles = Message("Observed mean (m³/s)"), Message("NSE"), Message("Correlation")
        return rows + [*zip(map(str, titles), now, before)] * (not math.isnan(now[0]))

    def _scores(self, line: pd.Series | None) -> tuple[float, float, float]:
        if self._observed is None or line is None or len(line) < 2:
            return (math.nan,) * 3
        flows = self._run.hydrographs.with_values(line.to_frame(self._name))
        found = score(paired(flows, self._observed, self._name))
        if found is None:
            return (math.nan,) * 3
        return found.observed_mean, found.nash_sutcliffe, found.correlation


def _within(window: Span | None, whole: Span, least_s: float) -> Span | None:
    if window is None:
        return None
    length = max(window[1] - window[0], least_s)
    if length >= whole[1] - whole[0]:
        return None
    start = float(np.clip((sum(window) - length) / 2, whole[0], whole[1] - length))
    return start, start + length
