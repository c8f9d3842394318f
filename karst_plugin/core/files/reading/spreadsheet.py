"""A sheet of a workbook, or a table of a GeoPackage, through the GDAL that QGIS brings."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ...feedback import Feedback
from ...messages import InputError, listed
from .document import Document, require_small, table_document

LARGEST_WORKBOOK_MB = 400  # unpacked, which is about a million rows of ten columns
_WORKBOOKS = {"XLSX": (".xlsx", ".xlsm"), "ODS": (".ods",), "XLS": (".xls",)}
_DATABASES = {"GPKG": (".gpkg",), "ESRI Shapefile": (".dbf",)}
_OPENINGS = (b"PK\3\4", b"\xd0\xcf\x11\xe0", b"SQLite format", b"\3")
# Titles may stand above the header, and words among the numbers, so GDAL is to guess nothing.
_AS_WRITTEN = {
    f"OGR_{driver}_{option}": value
    for driver in _WORKBOOKS
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def is_spreadsheet(path: Path, opening: bytes) -> bool:
    """Not by its name alone, since programs export plain text as ".xls"."""
    suffixes = [suffix for own in (_WORKBOOKS | _DATABASES).values() for suffix in own]
    return path.suffix.lower() in suffixes and opening.startswith(_OPENINGS)


def sheet_documents(path: Path, sheet: str | None, feedback: Feedback) -> dict[str, Document]:
    """The sheet with that name, or else all of them."""
    require_small(path.name, _unpacked_bytes(path), LARGEST_WORKBOOK_MB)
    with _opened(path) as book:
        sheets = {one.GetName(): one for one in map(book.GetLayer, range(book.GetLayerCount()))}
        chosen = [name for name in sheets if not sheet or name.lower() == sheet.lower()]
        if not chosen:
            raise InputError(
                "'{file}' has no sheet called '{sheet}'. Set SHEET to one of: {sheets}.",
                file=path.name,
                sheet=sheet,
                sheets=listed(sheets, 20),
            )
        has_names = book.GetDriver().ShortName in _DATABASES
        return {
            name: table_document(path.name, _rows(sheets[name], has_names, feedback))
            for name in chosen
        }


def _unpacked_bytes(path: Path) -> int:
    try:
        with zipfile.ZipFile(path) as archive:
            return sum(part.file_size for part in archive.infolist())
    except zipfile.BadZipFile:
        return path.stat().st_size


@contextmanager
def _opened(path: Path) -> Iterator[Any]:
    unreadable = InputError("Cannot open '{file}' as a table. Save it as CSV.", file=path.name)
    try:
        from osgeo import gdal
    except ImportError as error:
        raise unreadable from error
    for option, value in _AS_WRITTEN.items():
        gdal.SetThreadLocalConfigOption(option, value)
    try:
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR, [*_WORKBOOKS, *_DATABASES])
        if book is None:
            raise unreadable
        yield book
    except RuntimeError as error:
        raise unreadable from error
    finally:
        for option in _AS_WRITTEN:
            gdal.SetThreadLocalConfigOption(option, None)


def _rows(sheet: Any, has_names: bool, feedback: Feedback) -> Iterator[list[str]]:
    names = [field.name for field in sheet.schema]
    if has_names:
        yield names
    for number, row in enumerate(sheet):
        if number % 5000 == 0:
            feedback.progress(number / sheet.GetFeatureCount())
        yield [row.GetFieldAsString(field) for field in range(len(names))]
