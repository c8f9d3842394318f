"""Colouring a layer by one of its parameters."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsClassificationJenks,
    QgsExpression,
    QgsGradientColorRamp,
    QgsGraduatedSymbolRenderer,
    QgsRendererCategory,
    QgsSymbol,
    QgsVectorLayer,
    QgsVectorLayerUtils,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...bridge.language import tr
from ...compat import plain_value
from ...core.parameters import Curve, Parameter, Switch
from ..forms import curve_words, unit_of
from ..map_layers import MODEL_LAYERS
from ..symbols import fill, line, marker

_CLASSES = 6
_LOW, _HIGH = "#fff0a8", "#2a9d8f"


def colour_by(layer: QgsVectorLayer, parameter: Parameter) -> None:
    """A colour for each value if there are few, else for each natural class. A curve's mean."""
    value = QgsExpression.quotedColumnRef(parameter.name)
    if isinstance(parameter, Curve):
        value = f"array_mean(array_foreach({curve_words(value)}, to_real(@element)))"
    found = {plain_value(one) for one in QgsVectorLayerUtils.getValues(layer, value)[0]}
    values, unit = sorted(found - {None}), unit_of(parameter)
    ramp = QgsGradientColorRamp(QColor(_LOW), QColor(_HIGH))
    if len(values) <= _CLASSES or isinstance(values[0], str):
        categories = [
            QgsRendererCategory(
                one,
                _symbol(layer, ramp.color(row / max(len(values) - 1, 1)).name()),
                _text(one, parameter),
            )
            for row, one in enumerate(values)
        ]
        other = QgsRendererCategory(None, _symbol(layer, "#999999"), tr("Any other value"))
        layer.setRenderer(QgsCategorizedSymbolRenderer(value, [*categories, other]))
    else:
        renderer = QgsGraduatedSymbolRenderer(value)
        renderer.setSourceSymbol(_symbol(layer, _LOW))
        renderer.setSourceColorRamp(ramp)
        renderer.setClassificationMethod(QgsClassificationJenks())
        renderer.updateClasses(layer, _CLASSES)
        for row, one in enumerate(renderer.ranges()):
            renderer.updateRangeLabel(
                row, f"{one.lowerValue():.4g} … {one.upperValue():.4g} {unit}"
            )
        layer.setRenderer(renderer)
    layer.triggerRepaint()


def restore_style(layer: QgsVectorLayer, table: str) -> None:
    for entry in MODEL_LAYERS:
        if entry.table == table and entry.style:
            entry.style(layer)
    layer.triggerRepaint()


def _text(value: object, parameter: Parameter) -> str:
    if isinstance(parameter, Switch):
        return tr("Yes" if value else "No")
    return value if isinstance(value, str) else f"{value:.4g} {unit_of(parameter)}"


def _symbol(layer: QgsVectorLayer, colour: str) -> QgsSymbol:
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        return marker("circle", colour, 3.5)
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        return line(colour, 1.1)
    return fill(colour, 0.75, "#666666")
