"""How near water samples are to saturation with calcite."""

from __future__ import annotations

from typing import Any

import pandas as pd

from ...fieldwork import calcite
from ...files.field_sheet import FieldSheet
from ...report.figures import plain_text
from ...report.page import Page, Shown
from ...report.xy_chart import Axis, Mark

_MOST_LABELS = 7


def report_saturation(sheet: FieldSheet, page: Page) -> dict[str, Any]:
    if sheet.has("alkalinity", "mg_l"):
        alkalinity = sheet.positive("alkalinity", "mg_l")
    else:
        alkalinity = calcite.as_calcium_carbonate(
            sheet.positive("bicarbonate|hco3|alkalinity", "mg_l")
        )
    magnesium = (
        sheet.positive("magnesium|mg", "mg_l", True) if sheet.has("magnesium|mg", "mg_l") else 0.0
    )
    calcium = sheet.positive("calcium|ca", "mg_l")
    ph = sheet.numbers("ph")
    celsius = sheet.numbers("temperature|temp", "degc")
    sheet.refuse((ph < 4) | (ph > 10), "pH", "is not from 4 to 10")
    sheet.refuse((celsius < -1) | (celsius > 50), "temperature", "is not a temperature in °C")
    index = calcite.saturation_index(calcium, magnesium, alkalinity, ph, celsius)
    names = sheet.texts(sheet.headers[0])
    table = pd.DataFrame(
        {"sample": names, "calcium_mg_l": calcium, "ph": ph, "saturation_index": index}
    )
    page.heading("Saturation indices")
    page.paragraph("By Plummer and Busenberg (1982). Below 0 the water dissolves calcite.")
    page.rows(
        table,
        Shown("sample", "Sample"),
        Shown("calcium_mg_l", "Calcium"),
        Shown("ph", "pH"),
        Shown("saturation_index", "Saturation index"),
    )
    numbers = range(len(index))
    labelled = numbers[:: len(index) // _MOST_LABELS + 1]
    samples = Axis("Sample", ticks={at: plain_text(names[at], 16) for at in labelled})
    marks = Mark("", numbers, index, "dots"), Mark("", [0, numbers[-1]], [0, 0], "dashed")
    page.plot("Saturation index", samples, Axis("Saturation index"), *marks)
    return {"INDICES": table, "SATURATION_INDEX": index.mean()}
