"""The one reader of series, behind every input that takes one."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..quantities import QUANTITIES, words_in
from ..read_options import Options
from ..repair.regular import regular_series
from ..series import Series
from .reading.choosing import choose
from .reading.columns import Heading
from .reading.describing import describe
from .reading.document import Document
from .reading.sources import open_source


class SeriesFile:
    """A file or a table that is open, and may hold several quantities."""

    def __init__(self, given: Path | Document, feedback: Feedback, **options: Any) -> None:
        self._options = Options(**options)
        self._source = open_source(given, self._options, feedback)

    @property
    def name(self) -> str:
        return self._source.name

    def headings_of(self, quantity: str, statistic: str | None = None) -> list[Heading]:
        """Those that name the quantity, and its "min" or "max" if that is asked for."""
        return [
            one
            for one in self._source.headings
            if one.quantity == quantity and not one.is_spare and statistic in (None, one.statistic)
        ]

    def read(self, quantity: str | None, feedback: Feedback, statistic: str = "") -> Series:
        """Every column that holds the quantity, or the one named, on regular steps."""
        source, options = self._source, self._options
        wanted = QUANTITIES[quantity] if quantity else None
        chosen, held = choose(source.headings, wanted, options, source.name, feedback)
        places = dict(zip(chosen, _places_of([source.headings[at] for at in chosen])))
        chosen = self._of_statistic(chosen, statistic, feedback)
        headings, sites = zip(*source.read(chosen, held, feedback.part(0, 0.5)))
        series = regular_series(sites, held, options, source.name, feedback.part(0.5, 0.9))
        by_name = {site.name: heading for site, heading in zip(sites, headings)}
        if areas := {name: one.area_km2 for name, one in by_name.items() if one.area_km2}:
            series = replace(series, areas_km2=areas)
        series = _means(series, [by_name[name] for name in series.values], feedback)
        if statistic and all(places[at] for at in chosen) and len(chosen) == series.values.shape[1]:
            series = replace(
                series, values=series.values.set_axis([places[at] for at in chosen], axis=1)
            )
        series.trimmed()  # refuses a series with no values
        describe(series, {site.unit.name for site in sites}, feedback)
        feedback.progress(1.0)
        return series

    def _of_statistic(self, chosen: list[int], statistic: str, feedback: Feedback) -> list[int]:
        """Unasked, one extreme serves only with the other, or where there is nothing else."""
        own = {at: self._source.headings[at].statistic for at in chosen}
        if statistic or (set(own.values()) in ({"", "min"}, {"", "max"}) and len(own) == 2):
            return [at for at in chosen if own[at] == statistic]
        if set(own.values()) in ({"min"}, {"max"}) and not self._options.column:
            feedback.warn(
                "'{file}' has only an extreme, '{column}', which is taken for the mean.",
                file=self.name,
                column=self._source.headings[chosen[0]].header,
            )
        return chosen


def read_series(
    given: Path | Document, quantity: str | None, feedback: Feedback, **options: Any
) -> Series:
    """The options are those of `Options`."""
    file = SeriesFile(given, feedback.part(0, 0.5), **options)
    return file.read(quantity, feedback.part(0.5, 1))


def _means(series: Series, headings: Sequence[Heading], feedback: Feedback) -> Series:
    """A minimum and a maximum are not two sites. Where a mean is missing, they give it."""
    places = pd.Series(_places_of(headings))
    statistics = np.array([one.statistic for one in headings])
    if not {"min", "max"} <= set(statistics) or series.quantity.is_total:
        return series
    values = series.values.to_numpy()
    all_flags = series.all_flags
    columns, flags = {}, []
    for place, rows in places.groupby(places, sort=False).indices.items():
        means, ends = rows[statistics[rows] == ""], rows[statistics[rows] != ""]
        is_pair = sorted(statistics[ends]) == ["max", "min"]
        for at in means if is_pair else rows:
            name = headings[at].site if len(means) == 1 and is_pair else ""
            own = values[:, at]
            columns[name or series.values.columns[at]] = (
                np.where(np.isnan(own), values[:, ends].mean(axis=1), own) if is_pair else own
            )
            flags.append(all_flags[:, at])
        if is_pair and not len(means):
            columns[place or series.quantity.name] = values[:, ends].mean(axis=1)
            flags.append(np.bitwise_or.reduce(all_flags[:, ends], axis=1))
    feedback.info(
        "Where '{file}' gives no mean {quantity}, it is that of the minimum and the maximum.",
        file=series.source,
        quantity=series.quantity.word,
    )
    table = pd.DataFrame(columns, series.values.index)
    return replace(series, values=table, flags=np.column_stack(flags))


def _places_of(headings: Sequence[Heading]) -> list[str]:
    """What is left of each name without the words for the statistic and for temperature."""
    if sum(bool(one.statistic) for one in headings) <= 2:
        return [one.site for one in headings]
    general = re.compile(r"t?(min|max|avg|mean)\w*|te?mp\w*|t|average|air")
    words = (re.split(r"[\s_.-]+", one.name) for one in headings)
    names = (
        " ".join(word for word in own if not general.fullmatch(words_in(word))) for own in words
    )
    return [one.site or name for one, name in zip(headings, names)]
