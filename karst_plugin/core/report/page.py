"""The report of an analysis. It takes SI values, and shows them in the user's units."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import pandas as pd

from ..messages import Message, translated
from ..series import time_text
from ..unit_systems import UnitSystem, unit_of
from .builder import Report
from .xy_chart import Axis, Mark, xy_chart

_MOST_ROWS = 60


@dataclass(frozen=True)
class Fact:
    title: str | Message
    value: Any
    unit: str = ""


@dataclass(frozen=True)
class Shown:
    """A field of a table. Its name ends in its unit."""

    name: str
    title: str


class Page(Report):
    def __init__(self, title: str, units: UnitSystem) -> None:
        super().__init__(title)
        self.units = units

    def amount(self, value: float, unit: str) -> str:
        return f"{self.units.shown(value, unit):.4g} {self.units.label(unit)}"

    def facts(self, *facts: Fact) -> None:
        """Those that have no value are left out."""
        rows = [
            (
                Message(one.title) if isinstance(one.title, str) else one.title,
                self.units.shown(one.value, one.unit),
                self.units.label(one.unit),
            )
            for one in facts
            if not pd.isna(one.value)
        ]
        self.table(("Result", "Value", "Unit"), rows)

    def rows(self, table: pd.DataFrame, *fields: Shown) -> None:
        axes = (Axis(one.title, unit_of(one.name)) for one in fields)
        columns = (self._cells(table[one.name].iloc[:_MOST_ROWS]) for one in fields)
        self.table([Message("{text}", text=one.label(self.units)) for one in axes], zip(*columns))
        if len(table) > _MOST_ROWS:
            self.paragraph("The output table has all {count:,} rows.", count=len(table))

    def plot(self, title: str | Message, x: Axis, y: Axis, *marks: Mark) -> None:
        text = Message(title) if isinstance(title, str) else title
        self.heading("{text}", 3, text=text)
        self.chart(xy_chart(x, y, marks, self.units), text)

    def lead_with(self, warnings: Iterable[Message]) -> None:
        title, *rest = self._body
        self._body = [title]
        self.notices(*warnings)
        self._body += rest

    def _cells(self, column: pd.Series) -> list[Any]:
        if column.dtype.kind == "M":
            return ["–" if pd.isna(one) else time_text(one) for one in column]
        if column.dtype.kind == "b":
            return [translated("yes") if one else translated("no") for one in column]
        if column.name == "year":
            return list(map(str, column))
        return list(self.units.shown(column, unit_of(str(column.name))))
