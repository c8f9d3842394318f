"""A table that is no series, such as a field sheet, read with the parts of the one reader."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np
import pandas as pd

from ..constants import DAY
from ..feedback import Feedback
from ..messages import InputError, Message, listed
from ..quantities import Quantity, words_in
from ..read_options import Options
from ..repair.readings import Times
from ..unit_systems import UnitSystem, converted
from .formula_marks import without_mark
from .reading.columns import Column, heading_of
from .reading.dates import Clock, read_clock, read_stamps, require_dates
from .reading.delimited import Table, require_few_columns, require_width
from .reading.document import Document, opening_bytes, text_document
from .reading.numbers import read_numbers
from .reading.serials import SERIAL, read_serials
from .reading.splitting import split
from .reading.spreadsheet import is_workbook, sheet_documents
from .reading.texts import Texts
from .reading.zones import on_one_clock

MOST_ROWS = 1_000_000
_ANY = Quantity("other", "", True, (-np.inf, np.inf), "")  # a total, so that "<0.01" is 0
_LONGEST_NAME = 300
_LARGEST = 1e15
_MISSING = (-999, -9999, -99999)
_BRACKETED = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]\s*")
_COMPACT_DATE = re.compile(r"(19|20)\d{8}")  # with its hour
_NUMBER = re.compile(r"[-+.,]?\d")


class FieldSheet:
    """A column is asked for by its names, with | between them. Its header may add a unit."""

    def __init__(self, source: Path | Document, units: UnitSystem, feedback: Feedback) -> None:
        document = source if isinstance(source, Document) else _document(source, feedback)
        self.name, self._units, self._feedback = document.name, units, feedback
        self._table = _table(document)
        is_typed = bool(document.separator) and b"," not in document.text
        self._options = Options(decimal_mark="point" if is_typed else "auto")

    def __len__(self) -> int:
        return len(self._table.rows)

    @property
    def headers(self) -> list[str]:
        return self._table.names

    def has(self, names: str, unit: str = "") -> bool:
        return self._find(names, unit) is not None

    def texts(self, names: str) -> np.ndarray:
        cells = self._table.column(self._require(names, "")[0])
        texts = (cells.text(row).replace('""', '"') for row in range(len(cells)))
        return np.array(list(map(without_mark, texts)), object)

    def numbers(self, names: str, unit: str = "", gaps: bool = False) -> np.ndarray:
        """In that unit. With none in its header, a column is in the user's system."""
        at, spelling = self._require(names, unit)
        cells, header = self._table.column(at), self.headers[at]
        times = Times(np.zeros(len(cells), np.int64), cells.lines)
        column = Column(heading_of(header), cells, times, self._table, codes=_MISSING)
        values = read_numbers(column, _ANY, self._options, self.name, self._feedback)[0]
        self.refuse(np.abs(values) > _LARGEST, header, "is too large to be a measurement")
        if not gaps:
            self.refuse(np.isnan(values), header, "has no number")
        if not unit:
            return values
        if unit == "degc" and self._units.is_us and not spelling:
            raise InputError(
                "Add [degF] or [degC] to the name '{column}' in '{file}'.",
                column=header,
                file=self.name,
            )
        spelling = spelling or self._units.label(unit)
        if (ours := converted(values, spelling, unit)) is None:
            raise InputError(
                "The column '{column}' of '{file}' is in a unit that does not suit it. Use {unit}.",
                column=header,
                file=self.name,
                unit=self._units.label(unit),
            )
        self._feedback.info("The column '{column}' is in {unit}.", column=header, unit=spelling)
        return ours

    def positive(self, names: str, unit: str = "", or_zero: bool = False) -> np.ndarray:
        values = self.numbers(names, unit)
        header = self.headers[self._require(names, unit)[0]]
        self.refuse(values < 0, header, "is negative")
        self.refuse((values == 0) & (not or_zero), header, "is zero")
        return values

    def has_dates(self, names: str) -> bool:
        """Serial numbers count only under the name "date", since a time may be in seconds."""
        if (found := self._find(names, "")) is None:
            return False
        cells = self._table.column(found[0])
        is_date = "date" in self.headers[found[0]].lower()
        return cells.mostly(r"\w+[-/. ]\w+[-/. ,]+\d.*") or (is_date and cells.mostly(SERIAL))

    def times(self, names: str) -> pd.DatetimeIndex:
        cells = self._table.column(self._require(names, "")[0])
        days, clock = self._stamps(cells)
        if clock is None or not clock.seconds.any():
            clock = self._separate_clock() or clock
        if clock is None:
            return pd.to_datetime(days, unit="D")
        require_dates(~np.isnan(clock.seconds), cells, self.name)
        seconds = on_one_clock(days, clock, cells.lines, self.name).seconds
        # Whatever its zone, the first time stays as it is written.
        return pd.to_datetime(seconds - seconds[0] + days[0] * DAY + clock.seconds[0], unit="s")

    def has_clocks(self, names: str) -> bool:
        found = self._find(names, "")
        return bool(found and self._table.column(found[0]).mostly(r"\d\d?:\d\d(:\d\d)?( ?[ap]m)?"))

    def clocks(self, names: str, day: pd.Timestamp | None) -> pd.DatetimeIndex:
        """Times of day, from that day on. One that goes back by hours is on the next."""
        cells = self._table.column(self._require(names, "")[0])
        seconds = read_clock(cells, self.name).seconds
        require_dates(~np.isnan(seconds), cells, self.name)
        seconds = seconds + DAY * np.cumsum(np.diff(seconds, prepend=0) < -DAY / 4)
        return (day or pd.Timestamp(0)).normalize() + pd.to_timedelta(seconds, unit="s")

    def refuse(self, is_wrong: np.ndarray, column: str, template: str) -> None:
        if is_wrong.any():
            raise InputError(
                "On line {line} of '{file}', '{column}' {fault}. Correct it, or delete the line.",
                line=self._table.rows.lines[is_wrong.argmax()],
                file=self.name,
                column=column,
                fault=Message(template),
            )

    def _stamps(self, cells: Texts) -> tuple[np.ndarray, Clock | None]:
        if cells.mostly(SERIAL) and not cells.mostly(_COMPACT_DATE):
            return read_serials(cells, self.name, self._feedback)
        try:
            return read_stamps(cells, "auto", self.name, self._feedback)
        except InputError as error:
            if "DATE_ORDER" not in error.message.template:
                raise
            raise InputError(
                "The dates in '{file}' are ambiguous: '{text}' on line {line} may have the day or "
                "the month first. Write them like 2020-12-31.",
                **error.message.values,
            ) from None

    def _separate_clock(self) -> Clock | None:
        """From a column "time" of clocks or, as a spreadsheet holds them, of fractions of a day."""
        if (found := self._find("time", "")) is None:
            return None
        if self.has_clocks("time"):
            return read_clock(self._table.column(found[0]), self.name)
        if not found[1] and self._table.column(found[0]).mostly(r"0([.,]\d+)?"):
            fractions = self.numbers("time")
            return Clock(np.round(np.where(fractions <= 1, fractions, np.nan) * DAY))
        return None

    def _require(self, names: str, unit: str) -> tuple[int, str]:
        if (found := self._find(names, unit)) is None:
            raise InputError(
                "'{file}' has no column named {names}. It has: {columns}.",
                file=self.name,
                names=names.replace("|", " / "),
                columns=listed(self.headers, 20),
            )
        return found

    def _find(self, names: str, unit: str) -> tuple[int, str] | None:
        """Its position, and the unit that it spells."""
        parts = [_name_and_unit(*one, unit) for one in zip(self.headers, self._table.units)]
        for name in (names, *names.split("|")):
            for at, (own, spelling) in enumerate(parts):
                if name.casefold() == self.headers[at].casefold() or _key(name) == _key(own):
                    return at, spelling
        return None


def _key(name: str) -> str:
    return words_in(name).replace(" ", "") + "".join(re.findall(r"\d", name)) or name


def _name_and_unit(header: str, below: str, unit: str) -> tuple[str, str]:
    if len(header) > _LONGEST_NAME:
        return header, ""
    if match := _BRACKETED.fullmatch(header):
        return match[1], match[2]
    for gap in re.finditer(r"[_ ,]+(in )?(?=.)", header) if unit else ():
        if converted(1.0, header[gap.end() :], unit) is not None:
            return header[: gap.start()], header[gap.end() :]
    return header, below.strip("[]() ")


def _document(path: Path, feedback: Feedback) -> Document:
    if not is_workbook(opening_bytes(path, 200)):
        return text_document(path)
    sheets = sheet_documents(path, feedback.part(0, 0))
    filled = [name for name, one in sheets.items() if one.text.strip()]
    if len(filled) > 1:
        feedback.warn("The sheet '{sheet}' of '{file}' is read.", sheet=filled[0], file=path.name)
    return sheets[filled[0]] if filled else Document(path.name, b"")


def _table(document: Document) -> Table:
    """The header is the fullest row above the first number, at the first separator that has one."""
    for separator in document.separator or "\t;|, ":
        rows = split(document.text, separator)
        rows = rows[~rows.is_comment] if len(rows) else rows
        top = [rows.cells(row) for row in range(min(len(rows), 50))]
        is_data = [sum(bool(_NUMBER.match(cell)) for cell in row) > 0 for row in top]
        widths = [len(set(filter(None, row))) for row in top]
        first = next((at for at in range(1, len(top)) if is_data[at] and max(widths[:at]) > 1), 0)
        header = max(range(first), key=lambda at: (widths[at], -at), default=None)
        if header is None or np.median(rows.counts[first:]) < 2:  # it is only in some names
            continue
        names, data = top[header], rows[first:]
        if len(data) > MOST_ROWS:
            raise InputError(
                "'{file}' has more than {most:,} rows.", file=document.name, most=MOST_ROWS
            )
        require_few_columns(len(names), document.name)
        require_width(data, len(names), separator, document.name)
        units = (top[header + 1] if header + 1 < first else []) + [""] * len(names)
        return Table(document.name, names, units[: len(names)], data, separator)
    raise InputError(
        "'{file}' needs a row with the names of two or more columns, and numbers below it.",
        file=document.name,
    )
