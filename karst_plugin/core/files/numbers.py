"""Columns of strings to numbers, with one decimal mark for a whole file."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..messages import InputError, listed
from .delimited import TextTable

MISSING_CODES = (-99.0, -99.9, -99.99, -999.0, -999.9, -999.99, -9999.0, -9999.9, -99999.0,
                 999.9, 999.99, 9999.0, 9999.9, 99999.0)  # fmt: skip
_TRACES = ("t", "tr", "trace")
_COULD_BE_THOUSANDS = r"[-+]?[1-9]\d{0,2}[.,]\d{3}$"


def holds_numbers(table: TextTable, column: int) -> bool:
    return bool(table.cells[column].str.match(r"[-+−]?[.,]?\d[\d.,'’\seE+-]*$").any())


def read_numbers(table: TextTable, column: int, is_total: bool, feedback: Feedback) -> pd.Series:
    """NaN stands for a blank, a word such as "Ice" and a missing-value code. A trace is 0."""
    texts = table.cells[column]
    where = {"file": table.file, "column": table.names[column] or column + 1}
    plain = texts.str.replace(r"(?<=\d)['’\s](?=\d{3})", "", regex=True).str.replace("−", "-")
    mark = _decimal_mark(table, column)
    thousands = "." if mark == "," else ","
    grouped = plain.str.match(rf"[-+]?\d{{1,3}}(\{thousands}\d{{3}})+(\{mark}\d*)?$")
    plain = plain.mask(grouped, plain.str.replace(thousands, "", regex=False))
    plain = plain.mask(plain.str.contains(thousands, regex=False), "?")
    numbers = pd.to_numeric(plain.str.replace(mark, ".", regex=False), errors="coerce")
    numbers = numbers.astype(float).replace([np.inf, -np.inf], np.nan)

    garbled = numbers.isna() & texts.str.match(r"(?!#).*\d")  # "#DIV/0!" is a spreadsheet's blank
    if garbled.any():
        line = garbled.idxmax()
        raise InputError(
            "Line {line} of '{file}': '{text}' in the column '{column}' is not a number written "
            "like the others. Correct it, or leave it blank if it is missing.",
            line=line,
            text=texts[line][:40],
            **where,
        )
    if is_total:
        numbers = numbers.mask(texts.str.lower().isin(_TRACES), 0.0)
    coded = numbers.isin(MISSING_CODES) | (numbers.isna() & (texts != ""))
    if coded.any():
        feedback.warn(
            "{count} values in the column '{column}' of '{file}' are taken as missing: {codes}.",
            count=int(coded.sum()),
            codes=listed(texts[coded].unique(), 4),
            **where,
        )
    return numbers.mask(coded)


def _decimal_mark(table: TextTable, column: int) -> str:
    """The mark that the column proves, or failing that, the other columns."""
    own = table.cells[column]
    if not own.str.contains(",", regex=False).any() and table.separator != ";":
        return "."
    for other in (column, *table.cells.columns):
        texts = table.cells[other]
        texts = texts[texts.str.match(r"[-+−]?[\d'’\s.,]*[.,]\d*([eE][-+]?\d+)?$")]
        texts = texts[~texts.str.match(_COULD_BE_THOUSANDS)]
        marks = texts.str.extract(r"([.,])[^.,]*$")[0]
        marks = marks[[text.count(mark) == 1 for text, mark in zip(texts, marks)]]
        if len(marks):
            return str(marks.mode()[0])
    doubtful = own.str.match(_COULD_BE_THOUSANDS)
    # Grouped thousands would stand beside smaller numbers, which have no mark.
    if own[doubtful].str.contains(",").any() and (
        table.separator == "," or own.str.match(r"[1-9]\d{0,2}$").any()
    ):
        raise InputError(
            "Line {line} of '{file}' is ambiguous: the comma in '{text}' may be a decimal mark "
            "or may group thousands. Save the file without grouping, and with decimal points.",
            line=doubtful.idxmax(),
            file=table.file,
            text=own[doubtful].iloc[0],
        )
    return "," if own.str.contains(",", regex=False).any() else "."
