"""The pieces that styles are made of. Sizes are in millimetres."""

from __future__ import annotations

from typing import Callable

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ..bridge.language import tr
from ..compat import ALONG_THE_LINE, FIELDS_AS_TIME_SPAN, plain_value

Style = Callable[[QgsVectorLayer], None]

STREAM, SPRING, CONDUIT = "#1f78b4", "#00929e", "#7b3294"
SINK, SWALLET, LAND, GREY = "#c8641e", "#c2283c", "#8fb86b", "#777777"
CLEAR = "#00000000"
_CLASSES = ("#66a61e", "#e6ab02", "#7570b3", "#1b9e77", "#d95f02", "#e7298a", "#a6761d", "#1f78b4",
            "#b2df8a", "#fdbf6f", "#cab2d6", "#999999")  # fmt: skip


def marker(shape: str, colour: str, size: float, by: str = "", angle: float = 0) -> QgsSymbol:
    """`by` is an expression for the size."""
    symbol = QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size), "outline_color": "#ffffff"}
    )
    symbol.setAngle(angle)
    if by:
        symbol.setDataDefinedSize(QgsProperty.fromExpression(by))
    return symbol


def line(colour: str, width: float, by: str = "", dashed: bool = False) -> QgsSymbol:
    """`by` is an expression for the width."""
    symbol = QgsLineSymbol.createSimple(
        {
            "color": colour,
            "width": str(width),
            "line_style": "dash" if dashed else "solid",
            "capstyle": "flat" if dashed else "round",
            "joinstyle": "round",
        }
    )
    if by:
        width_property = QgsSymbolLayer.Property.PropertyStrokeWidth
        symbol.symbolLayer(0).setDataDefinedProperty(width_property, QgsProperty.fromExpression(by))
    return symbol


def fill(colour: str, opacity: float, outline: str, width: float = 0.2) -> QgsSymbol:
    symbol = QgsFillSymbol.createSimple({"outline_color": outline, "outline_width": str(width)})
    inside = QColor(colour)
    inside.setAlphaF(opacity)
    symbol.setColor(inside)
    return symbol


def scaled(field: str, full: str, smallest: float, largest: float) -> str:
    """An expression for a size that grows with the root of a field, until that reaches `full`.

    No style may use an aggregate such as maximum(). It reads the layer from the drawing thread,
    and QGIS crashes if the edits are saved or discarded meanwhile.
    """
    share = f'abs("{field}") / max({full}, 1e-12)'
    return f"{smallest} + {largest - smallest:g} * sqrt(min(coalesce({share}, 0), 1))"


def draw(layer: QgsVectorLayer, symbol: QgsSymbol) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def draw_by_rule(layer: QgsVectorLayer, *rules: tuple[str, str, QgsSymbol]) -> None:
    """Each rule is a legend entry, a filter and a symbol."""
    root = QgsRuleBasedRenderer.Rule(None)
    for title, condition, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, tr(title)))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def draw_categories(layer: QgsVectorLayer, field: str, opacity: float) -> int:
    """A colour for each value of polygons or points. Returns the number of values."""

    def symbol(colour: str) -> QgsSymbol:
        if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
            return marker("circle", colour, 1.8)
        return fill(colour, opacity, "#50666666", 0.1)

    values = {plain_value(one) for one in layer.uniqueValues(layer.fields().indexOf(field))}
    categories = [
        QgsRendererCategory(
            value,
            symbol(_CLASSES[row % len(_CLASSES)]),
            value if isinstance(value, str) else f"{field} = {value:g}",
        )
        for row, value in enumerate(sorted(values - {None}))
    ]
    categories += [QgsRendererCategory(None, fill(GREY, 0.2, CLEAR), "–")] * (None in values)
    layer.setRenderer(QgsCategorizedSymbolRenderer(field, categories))
    return len(values)


def label(layer: QgsVectorLayer, expression: str, colour: str, from_scale: float = 0) -> None:
    text = QgsTextFormat()
    text.setSize(8 if from_scale else 9)
    text.setColor(QColor(colour))
    text.buffer().setEnabled(True)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression, settings.dist = expression, True, 2.5
    if from_scale:
        settings.scaleVisibility, settings.minimumScale, settings.priority = True, from_scale, 3
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        settings.placement, settings.dist = ALONG_THE_LINE, 1
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def follow_time(layer: QgsVectorLayer) -> None:
    time = layer.temporalProperties()
    time.setMode(FIELDS_AS_TIME_SPAN)
    time.setStartField("time")
    time.setEndField("end_time")
    time.setIsActive(True)
