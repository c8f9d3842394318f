"""A column of cells that stay in the file's bytes, so that a million cost no million strings.

Cells that differ only in their digits have one *shape*. A column has few shapes, so Python can
study each at leisure, and say where a kernel is to read the digits of all the cells.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ...compiled import kernel

Span = tuple[int, int]
_SAMPLE = 200
_ZERO, _NINE = ord("0"), ord("9")
_FNV_START, _FNV_PRIME = np.uint64(14695981039346656037), np.uint64(1099511628211)


@dataclass(frozen=True)
class Kinds:
    """The kind of each cell, and the first text of each kind."""

    of_cell: np.ndarray
    texts: list[str]

    def each(self, value_of: Callable[[str], Any], dtype: Any = None) -> np.ndarray:
        """A value for each cell, worked out once for each kind."""
        return self.spread([value_of(text) for text in self.texts], dtype)

    def spread(self, values: Sequence[Any], dtype: Any = None) -> np.ndarray:
        return np.array(values, dtype)[self.of_cell]


@dataclass(frozen=True)
class Texts:
    data: np.ndarray  # UTF-8
    starts: np.ndarray
    ends: np.ndarray
    lines: np.ndarray

    def __len__(self) -> int:
        return len(self.starts)

    def __getitem__(self, rows: Any) -> Texts:
        return Texts(self.data, self.starts[rows], self.ends[rows], self.lines[rows])

    def text(self, row: int) -> str:
        cell = self.data[self.starts[row] : self.ends[row]].tobytes()
        return cell.decode(errors="replace")

    @property
    def is_filled(self) -> np.ndarray:
        return self.ends > self.starts

    @cached_property
    def sample(self) -> list[str]:
        """Some filled cells, from all along the column."""
        rows = np.flatnonzero(self.is_filled)
        return [self.text(row) for row in rows[:: len(rows) // _SAMPLE + 1]]

    def mostly(self, pattern: re.Pattern[str] | str) -> bool:
        matcher = re.compile(pattern, re.IGNORECASE) if isinstance(pattern, str) else pattern
        return sum(bool(matcher.fullmatch(text)) for text in self.sample) > len(self.sample) / 2

    @cached_property
    def shapes(self) -> Kinds:
        return self._kinds(True)

    @cached_property
    def distinct(self) -> Kinds:
        return self._kinds(False)

    def number_in(self, spans: Sequence[Span]) -> np.ndarray:
        """The digits within each shape's span of characters, as a whole number."""
        in_bytes = [
            [len(text[: max(end, 0)].encode()) for end in span]
            for text, span in zip(self.shapes.texts, spans)
        ]
        numbers = np.empty(len(self))
        bounds = np.array(in_bytes, np.int64).reshape(-1, 2)
        _read_digits(self.data, *self._offsets, self.shapes.of_cell, bounds, numbers)
        return numbers

    @cached_property
    def _offsets(self) -> tuple[np.ndarray, np.ndarray]:
        """In the one form that the kernels are compiled for."""
        starts, ends = (np.ascontiguousarray(one, np.int32) for one in (self.starts, self.ends))
        return starts, ends

    def _kinds(self, by_shape: bool) -> Kinds:
        hashes = np.empty(len(self), np.uint64)
        _hash(self.data, *self._offsets, by_shape, hashes)
        kinds = pd.factorize(hashes, size_hint=64)[0].astype(np.int64, copy=False)
        firsts = np.flatnonzero(np.diff(np.maximum.accumulate(kinds), prepend=-1))
        return Kinds(kinds, [self.text(row) for row in firsts])


def whole_numbers(cells: Texts) -> np.ndarray:
    """NaN where a cell holds anything else."""
    matches = [re.fullmatch(r"(\d+)([.,]0*)?", text) for text in cells.shapes.texts]
    numbers = cells.number_in([match.span(1) if match else (0, 0) for match in matches])
    return np.where(cells.shapes.spread([bool(match) for match in matches]), numbers, np.nan)


@kernel
def _hash(
    data: np.ndarray, starts: np.ndarray, ends: np.ndarray, by_shape: bool, hashes: np.ndarray
) -> None:
    for cell in range(len(starts)):
        value, has_digit = _FNV_START, False
        for at in range(starts[cell], ends[cell]):
            byte = np.uint64(data[at])
            if by_shape and _ZERO <= byte <= _NINE:
                # A leading zero stays, since 0,125 cannot be a number of thousands.
                if has_digit or byte != _ZERO:
                    byte = np.uint64(_NINE)
                has_digit = True
            value = (value ^ byte) * _FNV_PRIME
        hashes[cell] = value


@kernel
def _read_digits(
    data: np.ndarray,
    starts: np.ndarray,
    ends: np.ndarray,
    shapes: np.ndarray,
    spans: np.ndarray,
    numbers: np.ndarray,
) -> None:
    for cell in range(len(starts)):
        number, start, shape = 0.0, starts[cell], shapes[cell]
        for at in range(start + spans[shape, 0], min(start + spans[shape, 1], ends[cell])):
            if _ZERO <= data[at] <= _NINE:
                number = 10 * number + (data[at] - _ZERO)
        numbers[cell] = number
