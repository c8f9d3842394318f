"""Any text file, spreadsheet or table as one kind of thing: lines of UTF-8."""

from __future__ import annotations

import codecs
import csv
import errno
import io
import os
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...messages import InputError

LARGEST_FILE_MB = 500
_HEAD_BYTES, _HEAD_LINES = 1_000_000, 3000
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(frozen=True)
class Document:
    name: str
    text: bytes
    separator: str = ""  # if it is known

    @property
    def head(self) -> bytes:
        """Enough whole lines to pass the longest preamble and see some data."""
        lines = self.text[:_HEAD_BYTES].split(b"\n", _HEAD_LINES)
        is_whole = len(self.text) <= _HEAD_BYTES and len(lines) <= _HEAD_LINES
        return b"\n".join(lines if is_whole else lines[:-1])

    def first_lines(self, count: int) -> list[str]:
        """Of those that are not blank."""
        lines = (line.decode() for line in self.head.split(b"\n") if line.strip())
        return [line for line, _ in zip(lines, range(count))]


def opening_bytes(path: Path, count: int = -1) -> bytes:
    try:
        if path.exists() and not (path.is_file() or path.is_dir()):  # a pipe would never end
            raise OSError(errno.EINVAL, os.strerror(errno.EINVAL))
        with path.open("rb") as file:
            return file.read(count)
    except OSError as error:
        raise InputError(
            "Cannot read '{file}': {reason}. Check its name.", file=path, reason=error.strerror
        ) from error


def require_small(file: str, size_bytes: int) -> None:
    if size_bytes > LARGEST_FILE_MB * 1e6:
        raise InputError(
            "'{file}' is larger than {limit} MB. Save only the columns and years you need.",
            file=file,
            limit=LARGEST_FILE_MB,
        )


def text_document(path: Path) -> Document:
    require_small(path.name, path.stat().st_size)
    raw = opening_bytes(path)
    text = raw if raw.isascii() and 0 not in raw else _as_utf8(raw)
    if 0 in text:  # loggers and fixed-width exports pad with nulls; other files are full of codes
        text = text.replace(b"\0", b"")
        if re.search(rb"[\x01-\x08]", text) or not text:
            raise InputError("'{file}' is not a text file. Save it as CSV.", file=path.name)
    if b"\r" in text:
        text = text.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return Document(path.name, text.rstrip(b"\x1a"))


def table_document(name: str, rows: Iterable[Sequence[Any]]) -> Document:
    """Each row becomes one line, so that a message can name it."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    for row in rows:
        writer.writerow(_cell(value) for value in row)
    return Document(name, _plain(text.getvalue().encode()), "\t")


def _cell(value: Any) -> str:
    if isinstance(value, float):
        return "" if np.isnan(value) else f"{value:.15g}"
    return "" if value is None else " ".join(str(value).split())


def _as_utf8(raw: bytes) -> bytes:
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
    return _plain(text.encode())


def _plain(text: bytes) -> bytes:
    """With one spelling of each letter, digit and space, and no invisible marks."""
    is_special = np.frombuffer(text, np.uint8)[::-1] > 127
    if not is_special.any():
        return text
    end = len(text) - int(is_special.argmax())  # usually within the header
    special = unicodedata.normalize("NFKC", text[:end].decode())
    for invisible in "\ufeff\u200b\u200e\u200f":
        special = special.replace(invisible, "")
    return special.encode() + text[end:]
