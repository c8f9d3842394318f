"""SWAT 2012's output.sub: a row for each subbasin and day, month or year, in fixed widths."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ....constants import DAY
from ....feedback import Feedback
from ....messages import InputError
from ....read_options import Options
from ....repair.readings import Times
from ..columns import Column
from ..dates import day_numbers, day_numbers_in_year, require_dates
from ..document import Document
from ..splitting import fixed_width, lines_of
from ..texts import Texts, whole_numbers
from .common import heading_for

_WIDTH = 10
_AREA = r"(\.\d{5}|0\.\d{4})E[+-]\d\d"
_MEANINGS = {
    "PRECIPmm": ("PRECIP", "precipitation", "mm"),
    "PETmm": ("PET", "evaporation", "mm"),
    "SURQmm": ("SURQ", "runoff", "mm"),
    "LAT Q(mm)": ("LAT Q", "interflow", "mm"),
    "PERCmm": ("PERC", "percolation", "mm"),
}


def swat_output(document: Document, options: Options, feedback: Feedback) -> list[Column] | None:
    """The time runs into the area, as in 2003.39329E+02. Summaries are left out."""
    head = document.first_lines(12)
    above = next((at for at, line in enumerate(head) if line.startswith("BIGSUB")), 0)
    area = re.search(_AREA, head[above]) if above else None
    if not area or "AREAkm2" not in head[above - 1]:
        return None
    ends = [6, *(word.end() + 6 for word in re.finditer(r"\S+", head[above][6 : area.start()]))]
    if len(ends) not in (4, 6):
        return None
    lines = lines_of(document.text)[above:]
    fields = [fixed_width(lines, start, end - start) for start, end in zip(ends, ends[1:])]
    areas = fixed_width(lines, area.start(), _WIDTH)
    subbasins = whole_numbers(fields[0])
    names = head[above - 1].split("AREAkm2")[1]
    starts = {
        names[at : at + _WIDTH].strip(): area.end() + at for at in range(0, len(names), _WIDTH)
    }
    cells = {name: fixed_width(lines, starts[name], _WIDTH) for name in _MEANINGS if name in starts}
    is_cut = lines.ends - lines.starts < max(map(starts.__getitem__, cells), default=0) + _WIDTH
    _require_whole_rows(lines, np.where(is_cut, np.nan, subbasins), document.name)
    days, is_step = _days(fields[2:], options, document.name)
    columns: list[Column] = []
    for subbasin in np.unique(subbasins):
        rows = np.flatnonzero((subbasins == subbasin) & is_step)
        times = Times((days[rows] * DAY).astype(np.int64), lines.lines[rows])
        text = "".join(areas[rows[:1]].sample)
        site = {
            "site": f"{subbasin:.0f}",
            "area_km2": float(text) if re.fullmatch(_AREA, text) else None,
        }
        columns += (
            Column(heading_for(name, _MEANINGS[name], **site), own[rows], times, codes=())
            for name, own in cells.items()
        )
    return columns


def refuse_swat_plus_output(document: Document) -> None:
    """As a plain table, its units would fall under the wrong columns, since seven have none."""
    head = document.first_lines(2)
    if len(head) == 2 and re.match(r"\s*jday +mon +day +yr +unit +gis_id", head[1]):
        raise InputError(
            "'{file}' is an output of SWAT+, which is not read as it stands. Save the columns that "
            "you need as CSV, with a column of dates and headers such as 'percolation [mm]'.",
            file=document.name,
        )


def _require_whole_rows(lines: Texts, subbasins: np.ndarray, file: str) -> None:
    """Every time lists the subbasins of the first, in the same order."""
    count = int(np.argmax(np.append(subbasins[1:], subbasins[0]) == subbasins[0])) + 1
    wrong = subbasins != np.resize(subbasins[:count], len(subbasins))
    wrong[-1] |= len(subbasins) % count > 0
    if wrong.any():
        raise InputError(
            "Line {line} of '{file}' is cut short, or breaks the order of the subbasins. Give the "
            "file as SWAT wrote it.",
            line=lines.lines[np.argmax(wrong)],
            file=file,
        )


def _days(fields: list[Texts], options: Options, file: str) -> tuple[np.ndarray, np.ndarray]:
    """The first day of each row, and whether it is a step or only a summary."""
    if len(fields) == 3:
        month, day, year = map(whole_numbers, fields)
        days = day_numbers(year, month, day)
        require_dates(~np.isnan(days), fields[0], file)
        return days, np.ones(len(days), bool)
    cells = fields[0]
    numbers = whole_numbers(cells)
    is_mean = cells.distinct.each(lambda text: "." in text)
    require_dates(~np.isnan(numbers) | is_mean, cells, file)
    is_year = (numbers > 366) & ~is_mean
    ones = np.ones(len(numbers))
    is_step = ~is_year & ~is_mean
    if is_step.any():
        years = _years(numbers, is_step, is_year, options, file)
        is_monthly = numbers[is_step].max() <= 12
        if is_monthly and not is_year.any() and np.ptp(years[is_step]) == 0:
            raise InputError(
                "The times of '{file}' may be days or months. Give the file as SWAT wrote it.",
                file=file,
            )
        days = (
            day_numbers(years, numbers, ones) if is_monthly else day_numbers_in_year(years, numbers)
        )
    else:
        days, is_step = day_numbers(numbers, ones, ones), is_year
    require_dates(~np.isnan(days) | ~is_step, cells, file)
    return days, is_step


def _years(
    numbers: np.ndarray, is_step: np.ndarray, is_year: np.ndarray, options: Options, file: str
) -> np.ndarray:
    """That of the summary below each row. After the last summary, the new years are counted."""
    years = pd.Series(numbers).where(is_year).bfill().to_numpy(copy=True)
    rest = np.isnan(years) & is_step
    first = numbers[is_year][-1] + 1 if is_year.any() else _first_year(options, file)
    years[rest] = first + np.cumsum(np.diff(numbers[rest], prepend=0) < 0)
    return years


def _first_year(options: Options, file: str) -> int:
    year = re.search(r"\d{4}", options.first_date or "")
    if not year:
        raise InputError(
            "'{file}' does not say its year. Set FIRST_DATE to the first year that SWAT printed, "
            "which is the one after its warm-up.",
            file=file,
        )
    return int(year[0])
