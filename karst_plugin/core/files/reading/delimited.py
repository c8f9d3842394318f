"""Finding the table in delimited text: its separator, its header and where its data lie."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field, replace

import numpy as np

from ...feedback import Feedback
from ...messages import InputError
from ...quantities import words_in
from ...units import find_unit
from .dates import CLOCK, DATE_NAME, HALF_DAY, stamp_match
from .document import Document
from .serials import SERIAL
from .splitting import Rows, split
from .texts import Texts

MOST_COLUMNS = 16_384  # as in Excel
_SAMPLE_ROWS = 40
_MOST_FOOTER_ROWS = 50
_NUMBER = re.compile(r"[-+−]?[.,]?\d[\d.,'’\seE+-]*")
_YEAR = re.compile(r"(1[789]|2[012])\d\d")
_SUMMARY = re.compile(r"(sub)?total|sum|mean|average|min|max|mittel|moyenne|somm[ae]", re.I)
TimePlace = tuple[int, int]  # the kind of time (a date, a year, a serial number) and its column


@dataclass(frozen=True)
class Table:
    file: str
    names: list[str]
    units: list[str]
    rows: Rows
    separator: str
    first: int = 0  # of the rows' columns, that at which this table starts
    _columns: dict[int, Texts] = field(default_factory=dict, init=False)

    def column(self, position: int) -> Texts:
        if position not in self._columns:
            self._columns[position] = self.rows.column(self.first + position)
        return self._columns[position]

    def find(self, pattern: str) -> int | None:
        """The first column whose whole name matches, in any case."""
        names = enumerate(self.names)
        return next((at for at, name in names if re.fullmatch(pattern, name, re.I)), None)

    def only(self, rows: np.ndarray) -> Table:
        return replace(self, rows=self.rows[rows])

    def between(self, start: int, stop: int) -> Table:
        names, units = self.names[start:stop], self.units[start:stop]
        return replace(self, names=names, units=units, first=self.first + start)


def holds_numbers(cells: Texts) -> bool:
    return any(_NUMBER.fullmatch(text) for text in cells.sample)


def has_data(document: Document) -> bool:
    return _layout(document) is not None


def read_table(document: Document, feedback: Feedback) -> Table:
    layout = _layout(document)
    if layout is None:
        raise InputError(
            "'{file}' has no rows that hold a date and a value. Save it as delimited text, with "
            "dates written like 2020-12-31.",
            file=document.name,
        )
    separator, place = layout
    rows = split(document.text, separator)
    first = _first_data_row(rows, place)
    above = [rows.cells(row) for row in range(first)]
    rows = rows[first:]
    rows = rows[~rows.is_comment] if rows.is_comment.any() else rows
    widths = rows.counts[:: len(rows) // 1000 + 1]
    width = int(widths.max() if separator == " " else np.bincount(widths).argmax())
    require_few_columns(max(width, *map(len, above), 0), document.name)
    names, units = _header(above, width, separator)
    if separator == " ":
        names, units = _with_unnamed_clocks(names, units, rows.cells(0), width)
    if separator != "," and len(names) == width - 1 and rows.column(width - 1).is_filled.any():
        names, units = ["", *names], ["", *units]  # R leaves the rows' names without a header
    rows = _data_rows(rows, place[1], above, document.name, feedback)
    require_width(rows, len(names), separator, document.name)
    return Table(document.name, names, units, rows, separator)


def _layout(document: Document) -> tuple[str, TimePlace] | None:
    """The separator at which most lines split into a time and more, and where the time stands."""
    lines = document.head.split(b"\n")
    lines = [line for line in lines if re.search(rb"\d\d", line) and not line.startswith(b"#")]
    sample = b"\n".join(lines[len(lines) // 4 :][:: len(lines) // _SAMPLE_ROWS + 1])
    found = []
    for rank, separator in enumerate(document.separator or "\t;|, "):
        rows = split(sample, separator)
        places = Counter(_time_place(rows.cells(row)) for row in range(len(rows)))
        most = places.most_common()
        found += [(count, -rank, separator, place) for place, count in most if place][:1]
    # A later separator must do much better: a decimal comma splits a line as well.
    best = max((count for count, *_ in found), default=0)
    good = [one for one in found if one[0] > best / 2]
    return min(good, key=lambda one: (one[3][0], -one[1]))[2:] if good else None


def _time_place(row: list[str]) -> TimePlace | None:
    if len(row) < 2 or row[0].startswith("#"):
        return None
    cells = row[:30]
    dates = [at for at, cell in enumerate(cells) if stamp_match(cell)]
    if dates:  # eight digits may as well be a station's number
        return 0, next((at for at in dates if not cells[at].isdigit()), dates[0])
    small = [cell.isdecimal() and len(cell) <= 3 for cell in cells]
    for at, cell in enumerate(cells[:8]):
        if _YEAR.fullmatch(cell) and len(row) > 2 and any(small[max(at - 2, 0) : at + 3]):
            return 1, at
    return next(((2, at) for at, cell in enumerate(cells[:3]) if SERIAL.fullmatch(cell)), None)


def _first_data_row(rows: Rows, place: TimePlace) -> int:
    def is_header(row: int) -> bool:
        cells = list(filter(None, rows.cells(row))) if 0 <= row < len(rows) else []
        return len(cells) > 1 and not any(re.match(r"[-+.]?\d|#", cell) for cell in cells)

    # A title may hold a date too, but then the header is still to come.
    for row in range(len(rows)):
        is_title = is_header(row + 1) and not is_header(row - 1)
        if _time_place(rows.cells(row)) == place and not is_title:
            # What starts like a date is data, however damaged: it must not pass for a title.
            while row > 1 and is_header(row - 2) and _starts_dated(rows.cells(row - 1), place):
                row -= 1
            return row
    return 0


def _starts_dated(cells: list[str], place: TimePlace) -> bool:
    return len(cells) > place[1] and bool(re.match(r"\d+[-/.]\d", cells[place[1]]))


def _header(above: list[list[str]], width: int, separator: str) -> tuple[list[str], list[str]]:
    """The names and units of the columns, from the rows above the data."""
    rows = [_joined_units(row) if separator == " " else row for row in above]
    rows = [row for row in rows if len(row) > 1]
    plain = [row for row in rows if not row[0].startswith("#")]
    # A header may be written as a comment, but then it has the table's width.
    rows = plain or [row for row in rows if width - 1 <= len(row) <= width + 1] or [[""] * width]
    # Titles, notes and units may stand around the names, but none says as many different things.
    at = max(range(len(rows)), key=lambda at: (*_fitness_as_header(rows[at], width), at))
    names = list(rows[at])
    if _names_in(names, width)[0] < min(2, width - 1):  # a title alone, padded by a spreadsheet
        names = [name if find_unit(name) else "" for name in names]
    units = max(rows[at + 1 :] or [[]], key=lambda row: sum(map(_is_unit, row)))
    if separator == " ":  # a row of units may leave out the columns of the time
        names = names[names[0] == "#" :]
        units = [""] * (len(names) - len(units)) + units
    names[0] = names[0].lstrip("# ")
    return names, (units + [""] * len(names))[: len(names)]


def _joined_units(row: list[str]) -> list[str]:
    """Spaces part a name from its unit as they part one name from the next."""
    if not row[0][:1].isalpha() and row[0] != "#":
        return row
    joined = re.findall(r"\S+(?:\s[\[(][^\])]*[\])])?", " ".join(row))
    return joined if any(cell.startswith(("[", "(")) for cell in row) else row


def _is_unit(cell: str) -> bool:
    return find_unit(cell.strip("[]() ")) is not None


def _fitness_as_header(row: list[str], width: int) -> tuple[int, bool, int]:
    names, worded = _names_in(row, width)
    return names, any(DATE_NAME.fullmatch(words_in(cell)) for cell in row), worded


def _names_in(row: list[str], width: int) -> tuple[int, int]:
    """How many different names a row holds, and how many of those start with a letter."""
    names = {cell for cell in row[:width] if re.search(r"\w", cell) and not _is_unit(cell)}
    return len(names), sum(name[0].isalpha() for name in names)


def _with_unnamed_clocks(
    names: list[str], units: list[str], cells: list[str], width: int
) -> tuple[list[str], list[str]]:
    """Where spaces separate, a date with its time is several cells under one name."""
    clocks = [at for at, cell in enumerate(cells) if CLOCK.fullmatch(cell) and ":" in cell]
    clocks += [at for at, cell in enumerate(cells) if HALF_DAY.fullmatch(cell)]
    for at in clocks[max(len(clocks) - max(width - len(names), 0), 0) :]:
        names, units = ([*row[:at], "", *row[at:]] for row in (names, units))
    return names, units


def _data_rows(
    rows: Rows, position: int, above: list[list[str]], file: str, feedback: Feedback
) -> Rows:
    """Without repeated headers, rows of totals and a footer. Other strays are faults of date."""
    times = rows.column(position)
    looks_dated = times.shapes.each(lambda text: text[:1].isdigit() or bool(stamp_match(text)))
    if looks_dated.all():
        return rows
    last = np.flatnonzero(looks_dated).max(initial=0)
    has_footer = len(rows) - last <= _MOST_FOOTER_ROWS
    headers = {tuple(row) for row in above}
    keep = np.ones(len(rows), bool)
    notes = []
    for row in np.flatnonzero(~looks_dated):
        cells = rows.cells(row)
        if tuple(cells) in headers:
            keep[row] = False
        elif (row > last and has_footer) or any(map(_SUMMARY.match, cells[: position + 1])):
            keep[row] = False
            notes.append(rows.lines[row])
        else:
            break
    if notes:
        feedback.warn(
            "{count} lines of '{file}' have no date, and are left out as totals or notes. The "
            "first is line {line}.",
            count=len(notes),
            file=file,
            line=notes[0],
        )
    return rows[keep]


def require_few_columns(count: int, file: str) -> None:
    if count > MOST_COLUMNS:
        raise InputError(
            "'{file}' has more than {most:,} columns. Save only those you need.",
            file=file,
            most=MOST_COLUMNS,
        )


def require_width(rows: Rows, width: int, separator: str, file: str) -> None:
    long = rows[rows.counts > width]
    filled_before = np.cumsum(rows.ends > rows.starts) if len(long) else np.zeros(0)
    overfull = filled_before[long.firsts + long.counts - 1] > filled_before[long.firsts + width - 1]
    if overfull.any():
        raise InputError(
            "Line {line} of '{file}' has more values than the header has columns. If a comma "
            "is both the separator and the decimal mark, save the file with semicolons.",
            line=long.lines[overfull][0],
            file=file,
        )
    if separator == " ":
        _require_aligned(rows, file)


def _require_aligned(rows: Rows, file: str) -> None:
    """Between spaces a blank cannot be seen, so a short row must end under its own column."""
    is_short = rows.counts < rows.counts.max()
    if not is_short.any():
        return
    short, full = rows[is_short], rows[~is_short]
    line_starts = np.append(0, np.flatnonzero(rows.data == ord("\n")) + 1)
    full = full[np.minimum(np.searchsorted(full.lines, short.lines), len(full) - 1)]
    own, model = (
        [offsets[one.firsts + short.counts - 1] - line_starts[one.lines - 1]
         for offsets in (rows.starts, rows.ends)]
        for one in (short, full)
    )  # fmt: skip
    shifted = (own[0] != model[0]) & (own[1] != model[1])
    if shifted.any():
        raise InputError(
            "Line {line} of '{file}' is ambiguous: it lacks a value, and spaces do not show "
            "which. Write NA for each missing value, or save the file as CSV.",
            line=short.lines[shifted][0],
            file=file,
        )
