"""The apostrophe that keeps a spreadsheet from running a user's text as a formula."""

from __future__ import annotations

import re
from typing import Any

# "of:" starts a formula where GDAL writes OpenDocument.
_FORMULA = re.compile(r"'*(\s*[=+\-@]|of:=)")


def as_spreadsheet_text(value: Any) -> Any:
    return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value


def without_mark(value: Any) -> Any:
    """What `as_spreadsheet_text` was given."""
    is_marked = isinstance(value, str) and value.startswith("'") and _FORMULA.match(value)
    return value[1:] if is_marked else value


def is_spreadsheet(file: str) -> bool:
    """Whether a layer in that file needs the mark. In an xlsx each cell states its type."""
    return file.lower().endswith((".csv", ".tsv", ".psv", ".txt", ".ods"))
