"""How the outputs of the weather algorithms are drawn."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from .symbols import STREAM, draw, draw_categories, label, line, marker


def thiessen(layer: QgsVectorLayer) -> None:
    draw_categories(layer, "gauge_id", 0.45)
    label(layer, """"gauge_id" || ': ' || format_number(100 * "weight", 0) || ' %'""", "#333333")


def grid_points(layer: QgsVectorLayer) -> None:
    draw_categories(layer, "gauge_id", 1.0)


def isohyets(layer: QgsVectorLayer) -> None:
    draw(layer, line(STREAM, 0.4))
    label(layer, """"depth_mm" || ' mm'""", STREAM)


def gauge_sites(layer: QgsVectorLayer) -> None:
    draw(layer, marker("triangle", STREAM, 4))
    label(layer, '"name"', STREAM)
