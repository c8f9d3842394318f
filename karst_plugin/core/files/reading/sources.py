"""The two kinds of source that the reader takes: tables, and stacks of grids."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Protocol

from ...feedback import Feedback
from ...messages import InputError, listed
from ...quantities import Quantity
from ...read_options import Options
from ...repair.readings import Readings
from .choosing import site_names, unit_of
from .columns import Heading
from .delimited import has_data
from .document import Document, opening_bytes, text_document
from .formats import columns_in
from .grids import Grids, is_grid
from .numbers import read_numbers
from .spreadsheet import is_workbook, sheet_documents


class Source(Protocol):
    name: str
    headings: list[Heading]

    def read(
        self, chosen: Sequence[int], quantity: Quantity, feedback: Feedback
    ) -> list[tuple[Heading, Readings]]:
        """The readings of each site under these headings."""


class _Columns:
    def __init__(self, document: Document, options: Options, feedback: Feedback) -> None:
        self.name, self._options = document.name, options
        self._columns = columns_in(document, options, feedback)
        # An agency's file has columns that a station never filled.
        self.headings = [
            one.heading
            if one.cells.is_filled.any() or not one.heading.site
            else replace(one.heading, is_spare=True)
            for one in self._columns
        ]

    def read(
        self, chosen: Sequence[int], quantity: Quantity, feedback: Feedback
    ) -> list[tuple[Heading, Readings]]:
        columns = [self._columns[at] for at in chosen]
        sites: list[tuple[Heading, Readings]] = []
        for column, name in zip(columns, site_names([one.heading for one in columns])):
            feedback.progress(len(sites) / len(columns))
            unit = unit_of(column.heading, quantity, self._options, self.name, feedback)
            values, flags = read_numbers(column, quantity, self._options, self.name, feedback)
            values *= 1 if column.scale is None else column.scale
            own = Readings(name, column.header, column.times, values, flags, unit, column.days)
            sites.append((column.heading, own))
        return sites


def open_source(given: Path | Document, options: Options, feedback: Feedback) -> Source:
    if isinstance(given, Document):
        return _Columns(given, options, feedback)
    opening = opening_bytes(given, 200)
    if is_workbook(opening):
        document = _only_sheet(given, options, feedback)
    elif is_grid(opening):
        return Grids(given, options)
    else:
        document = text_document(given)
    feedback.progress(0.3)
    return _Columns(document, options, feedback)


def _only_sheet(path: Path, options: Options, feedback: Feedback) -> Document:
    sheets = sheet_documents(path, feedback.part(0, 0.3))
    if options.sheet:
        dated = [name for name in sheets if name.lower() == options.sheet.lower()]
    else:
        dated = [name for name, document in sheets.items() if has_data(document)] or [*sheets][:1]
    if len(dated) != 1:
        raise InputError(
            "It is not clear which sheet of '{file}' to read. Run Import series "
            "(karst:importseries) and set SHEET to one of: {sheets}.",
            file=path.name,
            sheets=listed(dated or sheets, 20),
        )
    feedback.info("The sheet '{sheet}' of '{file}' is read.", sheet=dated[0], file=path.name)
    return sheets[dated[0]]
