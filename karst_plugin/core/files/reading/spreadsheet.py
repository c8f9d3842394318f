"""The sheets of an xlsx or ods workbook, with each cell's whole value.

GDAL, through which QGIS opens them, drops the time of many dates and ignores the 1904 calendar.
"""

from __future__ import annotations

import re
import struct
import zipfile
import zlib
from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import count
from pathlib import Path
from xml.parsers import expat

from ...constants import DAY
from ...feedback import Feedback
from ...messages import InputError
from .document import Document, require_small, table_document

_MOST_COLUMNS, _MOST_ROWS = 16_384, 1_048_576  # Excel's own
_BUILT_IN_DATES = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_BUILT_IN_PERCENTS = (9, 10)
_DAMAGE = (zipfile.BadZipFile, zlib.error, expat.ExpatError, LookupError, ValueError, EOFError,
           OverflowError, RuntimeError, OSError, struct.error)  # fmt: skip
_DEEPEST = 100
_LARGEST_INDEX_BYTES = 20_000_000  # of the parts that list the sheets and the styles
_BYTES_PER_CELL = 8
_Sheets = dict[str, list[list[str]]]
_Element = tuple[str, dict[str, str], str]  # its name, its attributes and the text within it


class _Tally:
    """A small workbook can repeat a long text, or a far column, until the memory is full."""

    def __init__(self, file: str) -> None:
        self._file, self._bytes = file, 0

    def add_row(self, rows: list[list[str]], number: int, cells: list[str]) -> None:
        """At that place, counted from 0."""
        blanks = max(min(number, _MOST_ROWS) - len(rows), 0)
        self._bytes += _BYTES_PER_CELL * (blanks + len(cells)) + sum(map(len, cells))
        require_small(self._file, self._bytes)
        rows += [[]] * blanks + [cells]


def is_workbook(opening: bytes) -> bool:
    """Not by its name, since programs export plain text as ".xls"."""
    return opening.startswith(b"PK\3\4")


def sheet_documents(path: Path, feedback: Feedback) -> dict[str, Document]:
    try:
        with zipfile.ZipFile(path) as book:
            require_small(path.name, sum(part.file_size for part in book.infolist()))
            read = _ods_sheets if "content.xml" in book.namelist() else _xlsx_sheets
            sheets = read(book, _Tally(path.name), feedback)
    except _DAMAGE as error:
        raise InputError(
            "'{file}' is not a workbook that can be read. Unpack it, or save it as CSV.",
            file=path.name,
        ) from error
    return {name: table_document(path.name, rows) for name, rows in sheets.items()}


def _elements(book: zipfile.ZipFile, part: str, feedback: Feedback) -> Iterator[_Element]:
    """In the order that they end, without namespaces. The text is that since the last start."""
    ended: list[_Element] = []
    attributes: list[dict[str, str]] = []
    texts: list[str] = []

    def start(name: str, own: dict[str, str]) -> None:
        attributes.append({key.rpartition(":")[2]: value for key, value in own.items()})
        if len(attributes) > _DEEPEST:
            raise ValueError("no workbook is nested so deep")
        if name == "text:s":  # OpenDocument's run of spaces
            texts.append(" ")
        elif name not in ("text:span", "text:a"):
            texts.clear()

    def refuse(*_: object) -> None:
        raise ValueError("a workbook declares no entities")

    parser = expat.ParserCreate()
    parser.buffer_text, parser.EntityDeclHandler = True, refuse
    parser.StartElementHandler, parser.CharacterDataHandler = start, texts.append
    parser.EndElementHandler = lambda name: ended.append(
        (name.rpartition(":")[2], attributes.pop(), "".join(texts))
    )
    if part in book.namelist():
        with book.open(part) as file:
            while chunk := file.read(200_000):
                feedback.progress(file.tell() / book.getinfo(part).file_size)
                parser.Parse(chunk)
                yield from ended
                ended.clear()
            parser.Parse(b"", True)  # a part that is cut short must not pass for a short record


def _xlsx_sheets(book: zipfile.ZipFile, tally: _Tally, feedback: Feedback) -> _Sheets:
    def read(part: str) -> list[_Element]:
        sizes = (one.file_size for one in book.infolist() if one.filename == f"xl/{part}")
        if sum(sizes) > _LARGEST_INDEX_BYTES:
            raise ValueError("no workbook has so many styles or sheets")
        return list(_elements(book, f"xl/{part}", feedback.part(0, 0)))

    workbook = read("workbook.xml")
    parts = {own.get("Id"): own.get("Target", "") for _, own, _ in read("_rels/workbook.xml.rels")}
    is_1904 = any(own.get("date1904") in ("1", "true") for _, own, _ in workbook)
    epoch = datetime(1904, 1, 1) if is_1904 else datetime(1899, 12, 30)
    strings = _shared_strings(_elements(book, "xl/sharedStrings.xml", feedback.part(0, 0)))
    kinds = _number_kinds(read("styles.xml"))
    listed = [own for name, own, _ in workbook if name == "sheet"]
    sheets = {}
    for number, sheet in enumerate(listed):
        part = "xl/" + parts.pop(sheet["id"]).removeprefix("/xl/")
        elements = _elements(
            book, part, feedback.part(number / len(listed), (number + 1) / len(listed))
        )
        sheets[sheet["name"]] = _xlsx_rows(elements, strings, kinds, epoch, tally)
    if not sheets:
        raise ValueError("no sheets")
    return sheets


def _shared_strings(elements: Iterator[_Element]) -> list[str]:
    strings: list[str] = []
    runs: list[str] = []
    for name, _, text in elements:
        if name == "t":
            runs.append(text)
        elif name == "rPh":  # a guide to pronunciation
            runs.pop()
        elif name == "si":
            strings.append("".join(runs))
            runs.clear()
    return strings


def _number_kinds(elements: list[_Element]) -> dict[str, str]:
    """For each style of cell that does not show a plain number: "date" or "percent"."""
    codes = {own["numFmtId"]: own["formatCode"] for name, own, _ in elements if name == "numFmt"}
    formats: list[str] = []
    for name, own, _ in elements:
        if name == "xf":
            formats.append(own.get("numFmtId", "0"))
        elif name == "cellStyleXfs":  # those so far were of named styles
            formats.clear()
    kinds = {}
    for style, number in enumerate(formats):
        code = re.sub(
            r'"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|[_*].|General', "", codes.get(number, "")
        )
        if re.search("(?i)[ymdhs]", code) or (
            number not in codes and int(number) in _BUILT_IN_DATES
        ):
            kinds[str(style)] = "date"
        elif "%" in code or int(number) in _BUILT_IN_PERCENTS:
            kinds[str(style)] = "percent"
    return kinds


def _xlsx_rows(
    elements: Iterator[_Element],
    strings: list[str],
    kinds: dict[str, str],
    epoch: datetime,
    tally: _Tally,
) -> list[list[str]]:
    rows: list[list[str]] = []
    cells: list[str] = []
    value = ""
    for name, own, text in elements:
        if name in ("v", "t"):
            value += text
        elif name == "c":
            if value:
                kind = kinds.get(own.get("s", "0"), "") if own.get("t", "n") == "n" else ""
                cells += [""] * (_column_of(own.get("r", "")) - len(cells))
                cells.append(
                    strings[int(value)] if own.get("t") == "s" else _shown(value, kind, epoch)
                )
            elif "r" not in own:
                cells.append("")
            value = ""
        elif name == "row" and cells:
            tally.add_row(rows, int(own.get("r", 0)) - 1, cells)
            cells = []
    return rows


def _column_of(reference: str) -> int:
    letters = reversed(reference.rstrip("0123456789")[:3])
    return sum((ord(letter) - 64) * 26**power for letter, power in zip(letters, count())) - 1


def _shown(value: str, kind: str, epoch: datetime) -> str:
    if kind == "percent":
        return f"{100 * float(value):.15g}"
    if kind != "date" or not 0 <= float(value) < 1e6:
        return value
    seconds = round(float(value) * DAY)
    return _time_of_day(seconds) if seconds <= DAY else str(epoch + timedelta(seconds=seconds))


def _time_of_day(seconds: int) -> str:
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"


def _ods_sheets(book: zipfile.ZipFile, tally: _Tally, feedback: Feedback) -> _Sheets:
    """A sheet ends in a blank that is repeated a million times, so blanks wait to be needed."""
    sheets: _Sheets = {}
    rows: list[list[str]] = []
    cells: list[str] = []
    paragraphs: list[str] = []
    column = row = 0
    for name, own, text in _elements(book, "content.xml", feedback):
        if name == "p":
            paragraphs.append(text)
        elif name == "annotation":
            paragraphs.clear()
        elif name in ("table-cell", "covered-table-cell"):
            repeats = min(int(own.get("number-columns-repeated", 1)), _MOST_COLUMNS)
            if (value := _ods_value(own, " ".join(paragraphs))) and column < _MOST_COLUMNS:
                cells += [""] * (column - len(cells)) + [value] * repeats
            column += repeats
            paragraphs.clear()
        elif name == "table-row":
            repeats = min(int(own.get("number-rows-repeated", 1)), _MOST_ROWS)
            if cells and row < _MOST_ROWS:  # a row that is repeated has no time of its own
                for _ in range(min(repeats, 2)):
                    tally.add_row(rows, row, cells)
            cells, column, row = [], 0, row + repeats
        elif name == "table":
            sheets[own["name"]], rows, row = rows, [], 0
    return sheets


def _ods_value(cell: dict[str, str], text: str) -> str:
    if "time-value" in cell:
        parts = re.findall(r"([\d.]+)([HMS])", cell["time-value"])
        return _time_of_day(round(sum(float(n) * 60 ** "SMH".index(unit) for n, unit in parts)))
    if cell.get("value-type") == "percentage":
        return f"{100 * float(cell['value']):.15g}"
    is_error = text.startswith(("#", "Err:"))
    return "#" if is_error else cell.get("date-value") or cell.get("value") or text
