"""Delimited text to a table of strings: encoding, separator, header and line numbers."""

from __future__ import annotations

import codecs
import csv
import io
import re
import unicodedata
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from ..messages import InputError
from ..units import find_unit

LARGEST_FILE_MB = 250
_SAMPLE_LINES = 300
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DATE = re.compile(
    r"\d{1,4}[-/.]\s?\d{1,2}[-/.]\s?\d{1,4}|^(19|20)\d{6}"
    r"|^\d{1,2}(st|nd|rd|th|\.)?[-/ ]?[^\W\d]{3,}\.?[-/, ]*\d{2}|^[^\W\d]{3,}\.? \d{1,2}\w*,? \d{4}"
)
_NUMBER = re.compile(r"[-+]?[\d.,]+$")


@dataclass(frozen=True)
class TextTable:
    """The data rows of a file, indexed by line number, and what stands above each column."""

    file: str
    names: list[str]
    units: list[str]
    cells: pd.DataFrame
    separator: str


def read_delimited(path: Path) -> TextTable:
    text = _decode(path).replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    sample = text.split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES]
    separator = max("\t;|, ", key=lambda candidate: _fitness(sample, candidate))
    rows = _rows(text, separator, path.name)
    first = next((index for index, (_, row) in enumerate(rows) if _is_data(row)), None)
    if first is None:
        raise InputError(
            "'{file}' has no rows that hold a date and a value. Save it as delimited text, with "
            "dates written like 2020-12-31.",
            file=path.name,
        )
    above = [row for _, row in rows[:first]]
    data = [(line, row) for line, row in rows[first:] if not row[0].startswith("#")]
    width = Counter(len(row) for _, row in data).most_common(1)[0][0]
    names, units = _header(above, width, separator)
    data = [(line, row) for line, row in data if row[: len(names)] != names]  # repeated headers
    for line, row in data:
        if any(row[len(names) :]):
            raise InputError(
                "Line {line} of '{file}' has more values than the header has columns. If a comma "
                "is both the separator and the decimal mark, save the file with semicolons.",
                line=line,
                file=path.name,
            )
    cells = pd.DataFrame([row for _, row in data], index=[line for line, _ in data], dtype=object)
    cells = cells.reindex(columns=range(len(names))).fillna("")
    return TextTable(path.name, names, units, cells, separator)


def _decode(path: Path) -> str:
    try:
        if path.stat().st_size > LARGEST_FILE_MB * 1e6:
            raise InputError(
                "'{file}' is larger than {limit} MB. Save only the columns and years you need.",
                file=path.name,
                limit=LARGEST_FILE_MB,
            )
        raw = path.read_bytes()
    except OSError as error:
        raise InputError(
            "Cannot read '{file}': {reason}. Check its name.", file=path, reason=error.strerror
        ) from error
    encodings = [name for mark, name in _BYTE_ORDER_MARKS if raw.startswith(mark)]
    if raw[:200].count(0) > len(raw[:200]) / 3:
        encodings.append("utf-16-le" if raw[0] else "utf-16-be")
    # Numbers and dates are the same in every one-byte code page; only names can differ.
    for encoding in (*encodings, "utf-8", "cp1252", "latin-1"):
        try:
            text = raw.decode(encoding)
            break
        except UnicodeDecodeError:
            continue
    if "\0" in text:
        raise InputError("'{file}' is not a text file. Save it as CSV.", file=path.name)
    return unicodedata.normalize("NFKC", text).replace("\ufeff", "")


def _rows(text: str, separator: str, file: str = "") -> list[tuple[int, list[str]]]:
    """The rows that are not blank, each with its line number."""
    if separator == " ":
        text = re.sub(r"(?<=\d) (?=\d{1,2}:\d\d)", "T", text.replace("\t", " "))
        text = re.sub(r" +(?=[\[(])", "", re.sub(r"(?m)^ +| +$", "", text))
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        rows = [(reader.line_num, [cell.strip() for cell in row]) for row in reader]
    except csv.Error as error:
        raise InputError(
            "Line {line} of '{file}' cannot be read: {reason}. Look for an unclosed quote.",
            line=reader.line_num,
            file=file,
            reason=error,
        ) from error
    return [(line, row) for line, row in rows if any(row)]


def _fitness(sample: list[str], separator: str) -> bool:
    """Whether most lines that hold a date split into data at this separator."""
    dated = [line for line in sample if re.search(r"\d\d", line) and not line.startswith("#")]
    split = [_rows(line[:100_000], separator) for line in dated[-50:]]
    return sum(_is_data(rows[0][1]) for rows in split if rows) > len(split) / 2


def _is_data(row: list[str]) -> bool:
    if len(row) < 2 or row[0].startswith("#"):
        return False
    if any(_DATE.match(cell) and len(cell) < 40 for cell in row):
        return True
    return sum(bool(_NUMBER.match(cell)) for cell in row) >= 3 and any(
        re.fullmatch(r"(18|19|20|21)\d\d", cell) for cell in row[:4]
    ) and sum(cell.isdigit() and int(cell) <= 31 for cell in row[:6]) >= 2  # fmt: skip


def _header(above: list[list[str]], width: int, separator: str) -> tuple[list[str], list[str]]:
    """The names and units of the columns, from the rows above the data."""
    rows = [row for row in above if len(row) > 1]
    rows = [row for row in rows if not row[0].startswith("#")] or rows or [[""] * width]
    # Titles, notes and units may stand around the names, but none says as many different things.
    at = max(range(len(rows)), key=lambda index: (*_names_in(rows[index][:width]), index))
    names, units = list(rows[at]), rows[at + 1] if at + 1 < len(rows) else []
    if separator == " " and names[0] == "#":
        names = names[1:]
    names[0] = names[0].lstrip("# ")
    return names, (units + [""] * len(names))[: len(names)]


def _names_in(row: list[str]) -> tuple[int, int]:
    """How many different names a row holds, and how many of those start with a letter."""
    names = {cell for cell in row if re.search(r"\w", cell) and not find_unit(cell.strip("[]()"))}
    return len(names), sum(name[0].isalpha() for name in names)
