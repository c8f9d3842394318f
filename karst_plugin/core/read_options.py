"""What a user can tell the reader where a file does not speak for itself."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

# The first of each is the default.
DATE_ORDERS = ("auto", "day-first", "month-first", "year-first")
DECIMAL_MARKS = ("auto", "point", "comma")
STAMPS = ("start", "end")
RECORDS = ("auto", "steps", "cumulative", "since-last-reading", "events")
DUPLICATES = ("auto", "mean", "first", "last", "sum")


@dataclass(frozen=True)
class Options:
    """Each is the parameter of `importseries` with the same name."""

    column: str | None = None
    unit: str | None = None
    date_order: str = "auto"
    decimal_mark: str = "auto"
    site_column: str | None = None
    sheet: str | None = None
    missing: str | None = None
    area_km2: float | None = None
    time_zone: str | None = None
    utc_offset: float | None = None  # hours
    clock_error: float | None = None  # minutes
    stamps: str = "start"
    record: str = "auto"
    duplicates: str = "auto"
    step: float | None = None  # minutes
    coverage: float = 100  # per cent
    bridge: float | None = None  # hours
    areas: Any = None  # a layer of polygons, for a grid
    area_id: str | None = None
    first_date: str | None = None
    band_step: float = 1440  # minutes
