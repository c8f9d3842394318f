"""How the outputs of flow analysis and field work are drawn."""

from __future__ import annotations

from qgis.core import (
    QgsColorRampShader,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ..core.messages import marked
from .symbols import (
    CONDUIT,
    GREY,
    LAND,
    SINK,
    SPRING,
    STREAM,
    SWALLET,
    draw,
    draw_by_rule,
    follow_time,
    label,
    line,
    marker,
    scaled,
)

_DAYS = {0.125: "#b2182b", 0.25: "#d6604d", 0.5: "#f4a582", 1: "#fddbc7", 10: "#fff7bc",
         50: "#d1e5f0", 365: "#92c5de", float("inf"): "#4393c3"}  # fmt: skip
_HIGH_FLOW_BAND = 3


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


def plume(layer: QgsVectorLayer) -> None:
    size = scaled("share", "1", 1.2, 14)
    draw_by_rule(
        layer,
        (marked("In a stream"), "place = 'channel'", marker("circle", STREAM, 3, size)),
        (marked("In a conduit"), "place = 'conduits'", marker("circle", CONDUIT, 3, size)),
        (marked("In the rock"), "ELSE", marker("circle", SINK, 3, size)),
    )
    follow_time(layer)


def travel_time(layer: QgsRasterLayer) -> None:
    """At high flow, which is the quickest."""
    ramp, shader = QgsColorRampShader(), QgsRasterShader()
    ramp.setColorRampType(QgsColorRampShader.Type.Discrete)
    names = [*(f"≤ {days} d" for days in list(_DAYS)[:-1]), "> 365 d"]
    items = zip(_DAYS, map(QColor, _DAYS.values()), names)
    ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(*one) for one in items])
    shader.setRasterShaderFunction(ramp)
    layer.setRenderer(
        QgsSingleBandPseudoColorRenderer(layer.dataProvider(), _HIGH_FLOW_BAND, shader)
    )
    layer.renderer().setOpacity(0.7)


def zones(layer: QgsVectorLayer) -> None:
    draw_by_rule(
        layer,
        (marked("At high flow"), "flow = 'high'", line("#67001f", 0.5)),
        (marked("At median flow"), "flow = 'median'", line("#333333", 0.3, dashed=True)),
        (marked("At low flow"), "flow = 'low'", line(STREAM, 0.3, dashed=True)),
    )
    label(layer, """if(flow = 'high', "days" || ' d', NULL)""", "#67001f")


def routes(layer: QgsVectorLayer) -> None:
    draw_by_rule(
        layer,
        (marked("Traced"), '"is_traced"', line(CONDUIT, 1.0)),
        (marked("Steepest"), '"rank" = 1 AND NOT "is_traced"', line(SINK, 0.7, dashed=True)),
        (marked("Other routes"), '"rank" > 1 AND NOT "is_traced"', line(GREY, 0.15)),
    )


def traces(layer: QgsVectorLayer) -> None:
    draw(layer, line(CONDUIT, 1.0))
    label(layer, """sink || ' → ' || spring""", CONDUIT)


def stages(layer: QgsVectorLayer) -> None:
    draw_by_rule(
        layer,
        (marked("A: on the surface"), "stage = 'A'", marker("circle", LAND, 3.5)),
        (marked("B: under its valley"), "stage = 'B'", marker("circle", SPRING, 3.5)),
        (marked("C: pirated"), "stage = 'C'", marker("circle", SINK, 3.5)),
        (marked("D: wholly captured"), "stage = 'D'", marker("circle", SWALLET, 3.5)),
    )
    label(layer, '"name"', "#333333")
