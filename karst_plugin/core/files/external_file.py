"""The runoff, lateral flow and percolation that another program computed."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from ..feedback import Feedback
from ..messages import InputError, listed
from ..quantities import QUANTITIES
from ..series import Series
from ..titles import quantity_word
from .reading.document import Document
from .series_file import SeriesFile

_OTHER_FLOWS = re.compile(r"(?i)base|stream|total|ground|gw|return")


def read_external(
    given: Path | Document, first_date: str | None, feedback: Feedback
) -> dict[str, Series]:
    """Where there are several columns of each, they are named with the subbasin's number."""
    file = SeriesFile(given, feedback.part(0, 0.4), first_date=first_date)
    if not file.headings_of("percolation"):
        raise InputError(
            "'{file}' has no percolation. Give SWAT's output.sub, or a table with the columns "
            "'runoff [mm]', 'lateral flow [mm]' and 'percolation [mm]'.",
            file=file.name,
        )
    series: dict[str, Series] = {}
    for done, name in enumerate(("percolation", "runoff", "interflow")):
        if file.headings_of(name):
            part = feedback.part(0.4 + 0.2 * done, 0.6 + 0.2 * done)
            series[name] = _by_subbasin(file.read(name, part), feedback)
        else:
            feedback.warn(
                "'{file}' has no {quantity}, so that is taken as 0.",
                file=file.name,
                quantity=quantity_word(name),
            )
            none = series["percolation"].with_values(series["percolation"].values * 0)
            series[name] = replace(none, quantity=QUANTITIES[name])
    kinds = [one.values.columns for one in series.values()]
    if max(map(len, kinds)) > 1 and len(set(map(frozenset, kinds))) > 1:
        raise InputError(
            "'{file}' does not have each kind of water for the same subbasins: {columns}. Add the "
            "columns that are missing.",
            file=file.name,
            columns=" / ".join(map(listed, kinds)),
        )
    return series


def _by_subbasin(series: Series, feedback: Feedback) -> Series:
    names = list(series.values.columns)
    others = [name for name in names if _OTHER_FLOWS.search(name)]
    if 0 < len(others) < len(names):
        names = [name for name in names if name not in others]
        feedback.info(
            "For {quantity}, these columns of '{file}' are left out: {columns}.",
            quantity=series.quantity.word,
            file=series.source,
            columns=listed(others),
        )
    if len(names) == 1:
        return series.with_values(series.values[names])
    numbers = (re.findall(r"\d+", name) for name in names)
    ids = [str(int(own[-1])) for own in numbers if own]
    if len(set(ids)) < len(names):
        raise InputError(
            "'{file}' has several columns of {quantity}: {columns}. Keep one, or end each name "
            "with the id of its subbasin.",
            file=series.source,
            quantity=series.quantity.word,
            columns=listed(names),
        )
    return series.with_values(series.values[names].set_axis(ids, axis=1))
