"""Choosing the columns of a table that hold a quantity, and finding their units."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from ..messages import InputError, listed
from ..units import QUANTITIES, UNITS, Quantity, Unit, find_unit, unit_for
from .delimited import TextTable
from .numbers import holds_numbers

_UNIT_MARKS = (
    r"(?P<name>.*?)\s*[\[(](?P<unit>[^\[\]()]*)[\])]",
    r"(?P<name>.+?)(?:,? in |[_, ]+)(?P<unit>[^_ ]+(?:_per_|[_ ])[^_ ]+)",
    r"(?P<name>.+?)(?:,? in |[_, ]+)(?P<unit>[^_ ]+)",
)
_NOT_VALUES = re.compile(
    r"(^|[\W_])(flags?|quality|qc|code|cd|attributes|id|no)$"
    r"|^(station|site|index|lat|lon|latitude|longitude|elevation)$"
)


@dataclass(frozen=True)
class Column:
    position: int
    header: str
    name: str  # the header without its unit
    unit: Unit | None

    def suggests(self, quantity: Quantity) -> bool:
        words = re.findall(r"[^\W\d_]+", self.name.lower())
        # A lone letter says something in "P" or "Q_obs", but not in the gauge id "T0014".
        telling = [word for word in words if len(word) > 1 or not re.search(r"\d", self.name)]
        return any(re.fullmatch(quantity.column_pattern, word) for word in telling)


def choose_columns(
    table: TextTable,
    time_columns: list[int],
    wanted: str | None,
    quantity: Quantity | None,
    unit: str | None,
) -> tuple[list[Column], Quantity]:
    """The columns to read, each with a unit that suits the quantity."""
    columns = [_column(table, at) for at in table.cells.columns if at not in time_columns]
    if wanted:
        columns = [_named(table, columns, wanted)]
    else:
        filled = [column for column in columns if holds_numbers(table, column.position)]
        columns = [
            column
            for column in columns
            if (column in filled or column.unit) and not _NOT_VALUES.search(column.name.lower())
        ]
    if not columns:
        raise InputError("'{file}' has no column of numbers. Check the file.", file=table.file)
    given = _given_unit(unit)
    quantity = quantity or _evident_quantity(table, columns, given)
    if not wanted:
        columns = _holding(table, columns, quantity, given)
    return [_with_unit(table, column, quantity, given) for column in columns], quantity


def _column(table: TextTable, position: int) -> Column:
    header = table.names[position] or f"column {position + 1}"
    # The apostrophe that keeps a spreadsheet from running a name as a formula.
    text = re.sub(r"^'(?=[=+\-@])", "", " ".join(header.split()))
    for pattern in _UNIT_MARKS:
        match = re.fullmatch(pattern, text)
        unit = match and find_unit(match["unit"])
        # "Gauge C" and "Well F" are sites, not temperatures.
        if match and unit and (len(match["unit"]) > 1 or pattern is _UNIT_MARKS[0]
                               or re.match(r"te?mp|t_|level|stage", text.lower())):  # fmt: skip
            return Column(position, header, match["name"] or text, unit)
    below = find_unit(table.units[position].strip("[]() "))
    return Column(position, header, text, below or (find_unit(text) if len(text) > 1 else None))


def _named(table: TextTable, columns: list[Column], wanted: str) -> Column:
    key = wanted.strip().lower()
    matches = [column for column in columns if column.header == wanted] or [
        column for column in columns if key in (column.header.lower(), column.name.lower())
    ]
    if len(matches) != 1:
        raise InputError(
            "'{file}' has {count} columns called '{column}'. Set COLUMN to one of: {columns}.",
            file=table.file,
            count=len(matches),
            column=wanted,
            columns=listed((column.header for column in columns), 20),
        )
    return matches[0]


def _given_unit(text: str | None) -> Unit | None:
    unit = find_unit(text) if text else None
    if text and unit is None:
        raise InputError(
            "The unit '{unit}' is not known. Use one of: {units}.",
            unit=text,
            units=", ".join(UNITS),
        )
    return unit


def _evident_quantity(table: TextTable, columns: list[Column], given: Unit | None) -> Quantity:
    units = [unit for unit in (given or column.unit for column in columns) if unit]
    possible = [q for q in QUANTITIES.values() if all(unit_for(q, unit) for unit in units)]
    named = [q for q in possible if any(column.suggests(q) for column in columns)]
    if len(named or possible) == 1:
        return (named or possible)[0]
    raise InputError(
        "It is not clear what to read from '{file}' (columns: {columns}). Set QUANTITY, and "
        "COLUMN if need be.",
        file=table.file,
        columns=listed(column.header for column in columns),
    )


def _holding(
    table: TextTable, columns: list[Column], quantity: Quantity, given: Unit | None
) -> list[Column]:
    others = [other for other in QUANTITIES.values() if other is not quantity]
    suitable = [c for c in columns if c.unit is None or unit_for(quantity, c.unit)]
    unclaimed = [c for c in suitable if c.suggests(quantity) or not any(map(c.suggests, others))]
    named = [column for column in unclaimed if column.suggests(quantity)]
    with_unit = [column for column in unclaimed if column.unit]
    if len(unclaimed) == len(columns) and with_unit == columns:
        return columns  # a file of sites, one of which may happen to be called "Rainbow Farm"
    chosen = named or (with_unit if not given else []) or unclaimed
    if not chosen:
        raise InputError(
            "No column of '{file}' holds {quantity} (columns: {columns}). Run Import series "
            "(karst:importseries) and set COLUMN and UNIT.",
            file=table.file,
            quantity=quantity.word,
            columns=listed(column.header for column in columns),
        )
    return chosen


def _with_unit(table: TextTable, column: Column, quantity: Quantity, given: Unit | None) -> Column:
    stated = given or column.unit
    if stated is None:
        raise InputError(
            "The column '{column}' of '{file}' does not state its unit. Run Import series "
            "(karst:importseries) and set UNIT, or head the column '{column} [{unit}]'.",
            column=column.header,
            file=table.file,
            unit=quantity.unit,
        )
    unit = unit_for(quantity, stated)
    if unit is None:
        raise InputError(
            "The column '{column}' of '{file}' is in {unit}, which is not a unit of {quantity}. "
            "Choose another COLUMN, QUANTITY or UNIT.",
            column=column.header,
            file=table.file,
            unit=stated.name,
            quantity=quantity.word,
        )
    return replace(column, unit=unit)
