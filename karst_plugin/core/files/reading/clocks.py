"""A time of day that stands apart from its date."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...constants import DAY, HOUR, MINUTE
from .dates import CLOCK, HALF_DAY, Clock, read_clock, require_dates
from .delimited import Table
from .texts import Texts, whole_numbers


def separate_clock(
    table: Table, parts: dict[str, int], of_date: set[int], days: np.ndarray
) -> tuple[Clock | None, set[int]]:
    """With the columns that it came from. The time of sunrise or of a maximum is not the row's."""
    free = [at for at in range(len(table.names)) if at not in of_date]
    written = [at for at in free if _is_written_clock(table.column(at))]
    named = parts["hour"] if parts.get("hour") in free else None
    days_repeat = len(np.unique(days[:1000])) < len(days[:1000])
    beside = (at for at in written if at - 1 in of_date and (days_repeat or not table.names[at]))
    position = named if named in written else next(beside, named)
    if position is None:
        return None, set()
    cells, used = table.column(position), {position}
    dates_the_row = days_repeat or "year" in parts or len(set(cells.sample)) == 1
    if position in written:
        clock = read_clock(cells, table.file)
    elif dates_the_row and cells.mostly(r"\d{1,4}([.,]\d*)?"):
        clock = Clock(_seconds_from_numbers(cells))
        if "minute" in parts:
            clock = Clock(clock.seconds + MINUTE * whole_numbers(table.column(parts["minute"])))
            used.add(parts["minute"])
    else:
        return None, set()
    require_dates(clock.seconds <= DAY, cells, table.file)
    half = next((at for at in free if table.column(at).mostly(HALF_DAY)), None)
    if half is None:
        return clock, used
    is_afternoon = table.column(half).distinct.each(lambda text: text[:1] in ("p", "P"))
    return replace(clock, seconds=clock.seconds % (DAY / 2) + is_afternoon * DAY / 2), used | {half}


def _is_written_clock(cells: Texts) -> bool:
    has_dots = cells.mostly(r"\d\d\.[0-5]\d") and any(text[0] == "0" for text in cells.sample)
    return cells.mostly(CLOCK) and (has_dots or cells.mostly(r"\d{1,2}[:h]\d\d.*"))


def _seconds_from_numbers(cells: Texts) -> np.ndarray:
    """From hours, from hours and minutes as in 1330, or from the fraction of a day."""
    matches = [re.fullmatch(r"\d+[.,]?(\d*)", text) for text in cells.shapes.texts]
    numbers = cells.number_in([match.span() if match else (0, 0) for match in matches])
    numbers /= cells.shapes.spread([10.0 ** len(one[1]) if one else np.nan for one in matches])
    if np.nanmax(numbers) > 24:
        hours, minutes = np.divmod(numbers, 100)
        return np.where(minutes < 60, HOUR * hours + MINUTE * minutes, np.nan)
    is_fraction = np.nanmax(numbers) <= 1 and (numbers % 1 > 0).any()
    return np.round(numbers * (DAY if is_fraction else HOUR) / MINUTE) * MINUTE
