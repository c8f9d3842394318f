"""Finding the cells of delimited text, with the line that each row starts on.

pandas and the csv module make a string of every cell, which is too slow, and neither survives a
stray quote: it silently swallows the rows that follow.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...compiled import kernel
from .texts import Texts

_TAB, _NEWLINE, _SPACE, _QUOTE, _HASH, _APOSTROPHE, _ZERO, _NINE = b"\t\n \"#'09"


@dataclass(frozen=True)
class Rows:
    """The rows that are not blank. A row's cells are `counts` of those from `firsts` on."""

    data: np.ndarray
    starts: np.ndarray
    ends: np.ndarray
    firsts: np.ndarray
    counts: np.ndarray
    lines: np.ndarray

    def __len__(self) -> int:
        return len(self.firsts)

    def __getitem__(self, rows: np.ndarray | slice) -> Rows:
        kept = self.firsts[rows], self.counts[rows], self.lines[rows]
        return Rows(self.data, self.starts, self.ends, *kept)

    def cells(self, row: int) -> list[str]:
        own = slice(self.firsts[row], self.firsts[row] + self.counts[row])
        cells = (self.data[start:end] for start, end in zip(self.starts[own], self.ends[own]))
        return [cell.tobytes().decode(errors="replace").replace('""', '"') for cell in cells]

    def column(self, position: int) -> Texts:
        """A short row gives an empty cell."""
        cells = self.firsts + np.minimum(position, self.counts - 1)
        starts = self.starts[cells]
        ends = np.where(position < self.counts, self.ends[cells], starts)
        return Texts(self.data, starts, ends, self.lines)

    @property
    def is_comment(self) -> np.ndarray:
        return self.data[self.starts[self.firsts]] == _HASH


def split(text: bytes, separator: str) -> Rows:
    """A space as the separator stands for any run of spaces and tabs."""
    data = np.frombuffer(text if text.endswith(b"\n") else text + b"\n", np.uint8)
    most_rows = np.count_nonzero(data == _NEWLINE)
    most_cells = most_rows + np.count_nonzero(data == ord(separator))
    most_cells += np.count_nonzero(data == _TAB) if separator == " " else 0
    starts, ends = np.empty((2, most_cells), np.int32)
    firsts, counts, lines = np.empty((3, most_rows), np.int32)
    rows = _split(data, ord(separator), starts, ends, firsts, counts, lines)
    cells = firsts[rows - 1] + counts[rows - 1] if rows else 0
    return Rows(data, starts[:cells], ends[:cells], firsts, counts, lines)[:rows]


def fixed_width(lines: Texts, start: int, width: int) -> Texts:
    """The same characters of every line, without their padding."""
    starts = np.minimum(lines.starts + start, lines.ends)
    ends = np.minimum(starts + width, lines.ends)
    for _ in range(width):
        starts = starts + ((starts < ends) & (lines.data[starts] == _SPACE))
        ends = ends - ((starts < ends) & (lines.data[ends - 1] == _SPACE))
    return Texts(lines.data, starts, ends, lines.lines)


def lines_of(text: bytes) -> Texts:
    """Those that are not blank, whole."""
    data = np.frombuffer(text + b"\n", np.uint8)
    ends = np.flatnonzero(data == _NEWLINE)
    starts = np.append(0, ends[:-1] + 1)
    is_blank = np.maximum.reduceat(data, starts) <= _SPACE
    return Texts(data, starts, ends, np.arange(1, len(ends) + 1))[~is_blank]


@kernel
def _split(
    data: np.ndarray,
    separator: int,
    starts: np.ndarray,
    ends: np.ndarray,
    firsts: np.ndarray,
    counts: np.ndarray,
    lines: np.ndarray,
) -> int:
    at, cells, rows, line = 0, 0, 0, 1
    while at < len(data):
        firsts[rows], lines[rows], is_blank = cells, line, True
        while True:
            at = _past_padding(data, at, separator)
            closing = _closing_quote(data, at, separator) if data[at] == _QUOTE else -1
            if closing < 0:
                start = at
                while not _ends_cell(data[at], separator):
                    at += 1
                end = at
            else:
                start, end = _past_padding(data, at + 1, 0), closing
                for inside in range(at, closing):
                    line += data[inside] == _NEWLINE
                at = closing + 1
            while end > start and (data[end - 1] == _SPACE or data[end - 1] == _TAB):
                end -= 1
            if end - start > 1 and data[start] == _APOSTROPHE == data[end - 1]:
                start, end = start + 1, end - 1
            starts[cells], ends[cells] = start, end
            cells += 1
            is_blank &= start == end
            at = _past_padding(data, at, separator)
            if data[at] == _NEWLINE:
                break
            at += separator != _SPACE
        at, line, counts[rows] = at + 1, line + 1, cells - firsts[rows]
        rows += not is_blank
    return rows


@kernel
def _ends_cell(byte: int, separator: int) -> bool:
    is_gap = byte == separator or (byte == _TAB and separator == _SPACE)
    return is_gap or byte == _NEWLINE


@kernel
def _past_padding(data: np.ndarray, at: int, separator: int) -> int:
    while data[at] == _SPACE or (data[at] == _TAB and separator != _TAB):
        at += 1
    return at


@kernel
def _closing_quote(data: np.ndarray, opening: int, separator: int) -> int:
    """-1 if the quote is a stray one: it closes in mid-cell, or not before a line of data."""
    at = opening + 1
    while at < len(data) - 1:
        if data[at] == _QUOTE and data[at + 1] == _QUOTE:
            at += 1
        elif data[at] == _QUOTE:
            after = at + 1 if separator == _SPACE else _past_padding(data, at + 1, separator)
            return at if _ends_cell(data[after], separator) else -1
        elif data[at] == _NEWLINE and _ZERO <= data[at + 1] <= _NINE:
            return -1
        at += 1
    return -1
