"""Whether a classic NetCDF file is as long as its header says.

The library trusts the header. It reads what is cut off as zeros, and clears as much memory as a
damaged length asks for. NetCDF-4 is HDF5, which checks for itself.
"""

from __future__ import annotations

import math
import os
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from ..messages import InputError

CLASSIC_OPENINGS = (b"CDF\1", b"CDF\2", b"CDF\5")
_TYPE_BYTES = dict(enumerate((1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8), 1))
_MOST_AXES = 1024  # of a variable, in the library


def require_whole_netcdf(path: Path) -> None:
    """Any other file passes."""
    if not os.path.isfile(path):  # noqa: PTH113, since a source of GDAL's may be no possible name
        return
    try:
        with path.open("rb") as file:
            opening = file.read(4)
            if opening in CLASSIC_OPENINGS:
                _Header(file, opening[3]).check()
    except OSError:
        pass  # GDAL will say why it cannot be read
    except (EOFError, LookupError):
        raise InputError(
            "'{file}' is cut short or damaged. Download or copy it again.", file=path.name
        ) from None


class _Header:
    def __init__(self, file: BinaryIO, version: int) -> None:
        self._file = file
        self._size = os.fstat(file.fileno()).st_size
        self._count_bytes = 8 if version == 5 else 4
        self._offset_bytes = 4 if version == 1 else 8

    def check(self) -> None:
        records = self._number()
        lengths = [self._number() for _ in self._named_items()]
        self._skip_attributes()
        slabs = []  # where each variable along the unlimited axis begins, and its bytes in a record
        for _ in self._named_items():
            shape = [lengths[self._number()] for _ in range(min(self._number(), _MOST_AXES))]
            self._skip_attributes()
            size = _TYPE_BYTES[self._number(4)] * math.prod(filter(None, shape))
            self._number()  # the same size, padded, and capped in a large file
            begin = self._number(self._offset_bytes)
            if shape[:1] == [0]:
                slabs.append((begin, size))
            else:
                self._require(begin + size)
        is_streamed = records == 256**self._count_bytes - 1
        if slabs and records and not is_streamed:
            record = sum(_padded(size) for _, size in slabs) if len(slabs) > 1 else slabs[0][1]
            self._require(max(map(sum, slabs)) + (records - 1) * record)

    def _named_items(self) -> Iterator[None]:
        """Stops after the name of each item of a list."""
        self._number(4)  # what kind of list it is
        for _ in range(self._number()):
            name_bytes = self._number()
            if not name_bytes:
                raise LookupError
            self._skip(name_bytes)
            yield

    def _skip_attributes(self) -> None:
        for _ in self._named_items():
            self._skip(_TYPE_BYTES[self._number(4)] * self._number())

    def _number(self, size: int = 0) -> int:
        size = size or self._count_bytes
        self._require(self._file.tell() + size)
        return int.from_bytes(self._file.read(size), "big")

    def _skip(self, size: int) -> None:
        self._require(self._file.tell() + size)
        self._file.seek(_padded(size), os.SEEK_CUR)

    def _require(self, end: int) -> None:
        if end > self._size:
            raise EOFError


def _padded(size: int) -> int:
    return size + -size % 4
