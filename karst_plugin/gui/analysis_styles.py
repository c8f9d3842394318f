"""How the outputs of flow analysis and field work are drawn."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ..core.messages import marked
from .symbols import SINK, STREAM, SWALLET, draw, draw_by_rule, label, line, marker


def oxygen(layer: QgsVectorLayer) -> None:
    draw_by_rule(
        layer,
        (marked("No oxygen"), '"oxygen_mg_l" = 0', line(SWALLET, 1.6)),
        (marked("Below the standard"), '"is_below" AND "oxygen_mg_l" > 0', line(SINK, 1.3)),
        (marked("Meets the standard"), "ELSE", line(STREAM, 0.8)),
    )


def critical_point(layer: QgsVectorLayer) -> None:
    draw(layer, marker("diamond", SWALLET, 4.5))
    label(layer, """format_number("oxygen_mg_l", 1) || ' mg/L'""", SWALLET)
