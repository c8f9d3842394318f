"""Columns of text to numbers, with one decimal mark for a whole file."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from itertools import chain

import numpy as np

from ...feedback import Feedback
from ...flags import Flag
from ...messages import InputError, listed
from ...quantities import Quantity
from ...read_options import Options
from .columns import Column
from .texts import Texts

MISSING_CODES = (-99, -99.9, -99.99, -999, -999.9, -999.99, -9999, -9999.9, -9999.99, -99999,
                 -999999, -888, -8888, -6999, -7999, -32767, -32768,
                 99.99, 999, 999.9, 999.99, 9999, 9999.9, 9999.99, 99999, 999999)  # fmt: skip
_CODES_OF_TOTALS = (-9, -9.9, -9.99)
_FILL_VALUE = 1e19  # and beyond, as rasters and NetCDF have
_COULD_BE_THOUSANDS = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}")
_POWER = re.compile(r"[ed]([-−+]?)\d{1,3}", re.IGNORECASE)
_NUMBERS = {
    mark: re.compile(
        rf"(?P<sign>[-+−–]?)\s?(?=[{mark}]?\d)"
        rf"(?P<digits>(?:[1-9]\d{{0,2}}(?:[{grouping}'’\s]\d{{3}})+|\d*)(?:[{mark}](?P<part>\d*))?)"
        rf"(?P<power>{_POWER.pattern})?\s?(?P<letter>[aesv])?",
        re.IGNORECASE,
    )
    for mark, grouping in ((".", ","), (",", "."))
}
_LETTERS = {"a": Flag.SHARED_TOTAL | Flag.TOTAL_ENDS, "e": Flag.ESTIMATED, "s": Flag.SUSPECT}
_TRACE = re.compile(r"ts?|tr\.?|trace|<\s?0?[.,]\d+", re.IGNORECASE)
_IN_NEXT_TOTAL = re.compile(r"\*|acc\.?|accum\w*", re.IGNORECASE)


def read_numbers(
    column: Column, quantity: Quantity, options: Options, file: str, feedback: Feedback
) -> tuple[np.ndarray, np.ndarray]:
    """The values and their flags. A blank, a word such as "Ice" and a code are NaN."""
    cells, where = column.cells, {"file": file, "column": column.header}
    mark = {"point": ".", "comma": ","}.get(options.decimal_mark)
    mark = mark or _decimal_mark(column, file, feedback)
    matches = [_NUMBERS[mark].fullmatch(text) for text in cells.shapes.texts]
    kinds = [
        _flag_of(text, match, quantity.is_total) for text, match in zip(cells.shapes.texts, matches)
    ]
    if None in kinds:
        row = int((cells.shapes.of_cell == kinds.index(None)).argmax())
        raise InputError(
            "Line {line} of '{file}': '{text}' in the column '{column}' is not a number written "
            "like the others. Correct it, or leave it blank if it is missing.",
            line=cells.lines[row],
            text=cells.text(row)[:40],
            **where,
        )
    values = _values(cells, matches)
    flags = cells.shapes.spread(kinds, np.uint32)
    flags[is_code(values, quantity, options, column.codes)] = Flag.MISSING_CODE
    if column.flags is not None:
        flags |= column.flags
    coded = np.flatnonzero(flags & Flag.MISSING_CODE)
    if len(coded) and column.codes is None and cells.is_filled[coded].any():
        feedback.warn(
            "{count} values in the column '{column}' of '{file}' are taken as missing: {codes}.",
            count=len(coded),
            codes=listed(cells[coded].distinct.texts, 4),
            **where,
        )
    values[(flags & Flag.TRACE > 0) & np.isnan(values)] = 0.0
    values[flags & (Flag.MISSING_CODE | Flag.REJECTED) > 0] = np.nan
    return values, flags


def is_code(
    values: np.ndarray, quantity: Quantity, options: Options, own: tuple[float, ...] | None = None
) -> np.ndarray:
    """Where values stand for "missing". A format may have its `own` codes, and then no others."""
    with np.errstate(over="ignore"):  # in the values' own precision, or 999.9 would not be found
        given = np.array(_given_codes(options.missing)).astype(values.dtype)
    if own is not None:
        return np.isin(values, (*own, *given))
    usual = np.array((*MISSING_CODES, *_CODES_OF_TOTALS * quantity.is_total), values.dtype)
    rows = np.flatnonzero((values <= -9) | (values > 99))
    coded = np.zeros(len(values), bool)
    coded[rows] = np.isin(values[rows], usual) | (np.abs(values[rows]) > _FILL_VALUE)
    if coded.any() and not quantity.is_total:
        coded &= ~_among_their_like(values, coded)
    return coded | np.isin(values, given) if len(given) else coded


def _among_their_like(values: np.ndarray, coded: np.ndarray) -> np.ndarray:
    """999.9 hPa between 999.7 and 1000.1 is a pressure, and 999 L/s may be a flow."""
    plain, rows = np.flatnonzero(~coded & ~np.isnan(values)), np.flatnonzero(coded)
    alike = np.zeros(len(values), bool)
    if len(plain):
        after = np.searchsorted(plain, rows)
        beside = values[plain[np.clip([after - 1, after], 0, len(plain) - 1)]]
        alike[rows] = (np.abs(beside / values[rows] - 1) < 0.25).any(axis=0)
    return alike


def _given_codes(text: str | None) -> list[float]:
    try:
        words = re.split(r"[\s;]+|,(?=[\s-])", (text or "").strip())
        return [float(word.replace(",", ".")) for word in words if word]
    except ValueError:
        raise InputError(
            "MISSING is '{text}'. Give numbers separated by spaces; words are always missing.",
            text=text,
        ) from None


def _flag_of(text: str, number: re.Match[str] | None, is_total: bool) -> int | None:
    """None for what is neither a number nor a word."""
    if number:
        return _LETTERS.get((number["letter"] or "").lower(), 0)
    if is_total and _TRACE.fullmatch(text):
        return Flag.TRACE
    if is_total and _IN_NEXT_TOTAL.fullmatch(text):
        return Flag.SHARED_TOTAL
    if re.search(r"\d", text) and not text.startswith("#"):  # "#DIV/0!" is a spreadsheet's blank
        return None
    return Flag.MISSING_CODE if text else 0


def _values(cells: Texts, matches: list[re.Match[str] | None]) -> np.ndarray:
    values = cells.number_in([match.span("digits") if match else (0, 0) for match in matches])
    # Dividing by an exact power of ten rounds correctly; multiplying by its inverse does not.
    signs = [np.nan if not one else 1 if one["sign"] in "+" else -1 for one in matches]
    scales = [10.0 ** min(len(one["part"] or ""), 300) if one else 1 for one in matches]
    values /= cells.shapes.spread(np.multiply(signs, scales))
    has_power = [bool(match and match["power"]) for match in matches]
    if any(has_power):
        rows = np.flatnonzero(cells.shapes.spread(has_power))
        values[rows] = _with_powers(values[rows], cells[rows])
    return values + 0.0  # no negative zero


def _with_powers(values: np.ndarray, cells: Texts) -> np.ndarray:
    matches = list(filter(None, map(_POWER.search, cells.shapes.texts)))
    scales = 10.0 ** np.minimum(cells.number_in([match.span() for match in matches]), 250)
    is_down = cells.shapes.spread([match[1] not in "+" for match in matches])
    return np.where(is_down, values / scales, values * scales)


def _decimal_mark(column: Column, file: str, feedback: Feedback) -> str:
    """The mark that the column proves, or failing that, the other columns."""
    shapes, table = column.cells.shapes.texts, column.table
    has_commas = any("," in text for text in shapes)
    doubtful = [text for text in shapes if _COULD_BE_THOUSANDS.fullmatch(text)]
    if table is None or (not has_commas and (table.separator == "," or not doubtful)):
        return "."
    others = (table.column(position).sample for position in range(len(table.names)))
    proven = next(filter(None, map(_proven_mark, chain([column.cells.sample, shapes], others))), "")
    if proven or not doubtful:
        return proven or ","
    row = int((column.cells.shapes.of_cell == shapes.index(doubtful[0])).argmax())
    where = {"line": column.cells.lines[row], "file": file, "text": doubtful[0]}
    # Grouped thousands would stand beside smaller numbers, which have no mark.
    smaller = r"[1-9]\d{0,2}" if has_commas else r"[1-9]\d{1,2}"
    if table.separator == "," or any(re.fullmatch(smaller, one) for one in shapes):
        raise InputError(
            "Line {line} of '{file}' is ambiguous: the mark in '{text}' may be a decimal mark "
            "or may group thousands. Run Import series (karst:importseries) and set DECIMAL_MARK.",
            **where,
        )
    if has_commas != (table.separator == ";"):  # not the mark that goes with the separator
        feedback.warn(
            "The mark in '{text}' on line {line} of '{file}' is taken as a decimal mark. If it "
            "groups thousands, set DECIMAL_MARK in Import series.",
            **where,
        )
    return "," if has_commas else "."


def _proven_mark(texts: Iterable[str]) -> str:
    marks = Counter(
        fitting[0]
        for text in texts
        for fitting in [[mark for mark, number in _NUMBERS.items() if number.fullmatch(text)]]
        if len(fitting) == 1
    )
    return marks.most_common(1)[0][0] if marks else ""
