"""How the outputs of the terrain algorithms are drawn."""

from __future__ import annotations

from qgis.core import (
    QgsHillshadeRenderer,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..core.messages import marked
from .symbols import (
    CLEAR,
    GREY,
    LAND,
    SINK,
    SPRING,
    STREAM,
    SWALLET,
    draw,
    draw_by_rule,
    draw_categories,
    fill,
    label,
    line,
    marker,
)


def relief(layer: QgsRasterLayer) -> None:
    layer.setRenderer(QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 45))
    if layer.crs().isGeographic():
        layer.renderer().setZFactor(1 / 111_000)


def depressions(layer: QgsVectorLayer) -> None:
    draw_by_rule(
        layer,
        (marked("Kept as a sink"), '"keep"', fill(SINK, 0.7, SINK, 0.4)),
        (marked("Breached"), 'NOT "keep" AND "breach"', fill(STREAM, 0.4, STREAM, 0.4)),
        (marked("Filled"), "ELSE", fill(GREY, 0.4, GREY, 0.4)),
    )


def nested_depressions(layer: QgsVectorLayer) -> None:
    draw_by_rule(
        layer,
        (marked("Kept as a sink"), '"keep"', fill(SINK, 0.6, SINK, 0.3)),
        (marked("Not kept"), "ELSE", fill(GREY, 0.15, "#555555", 0.3)),
    )


def rim_points(layer: QgsVectorLayer) -> None:
    draw_by_rule(
        layer,
        (marked("Low point"), "kind = 'low'", marker("circle", "#333333", 1.8)),
        (marked("Spill point"), "kind = 'spill'", marker("diamond", STREAM, 2.2)),
    )


def inventory(layer: QgsVectorLayer) -> None:
    draw_by_rule(
        layer,
        (marked("Moved to a low point"), "moved_m > 0", marker("circle", SINK, 2.4)),
        (marked("Where it was mapped"), "ELSE", marker("circle", GREY, 2.4)),
    )


def drainage(layer: QgsVectorLayer) -> None:
    draw(layer, fill(SINK, 0.25, SINK, 0.1))


def proposed_swallets(layer: QgsVectorLayer) -> None:
    draw(layer, marker("equilateral_triangle", SWALLET, 4, angle=180))


def catchments(layer: QgsVectorLayer) -> None:
    draw_by_rule(
        layer,
        (marked("Topographic"), "state = 'topographic'", fill(GREY, 0, "#222222", 0.6)),
        (marked("Low water"), "state = 'low water'", fill(STREAM, 0.35, STREAM, 0.3)),
        (marked("High water"), "state = 'high water'", fill(STREAM, 0.15, CLEAR)),
    )


def springshed(layer: QgsVectorLayer) -> None:
    draw_categories(layer, "spring", 0.3)
    label(layer, "spring", SPRING)


def traced_sinks(layer: QgsVectorLayer) -> None:
    draw_by_rule(
        layer,
        (marked("Traced"), "\"keep\" AND spring != ''", marker("circle", SWALLET, 3)),
        (marked("Not traced"), "\"keep\" AND coalesce(spring, '') = ''", marker("circle", SINK, 2)),
    )
    label(layer, "if(spring != '', '→ ' || spring, '')", SWALLET)


def basins(layer: QgsVectorLayer) -> None:
    draw(layer, fill(LAND, 0.3, "#5d8040", 0.5))
    label(layer, "name || '\\n' || format_number(area_km2, 2) || ' km²'", "#3f5a2a")


def flow_paths(layer: QgsVectorLayer) -> None:
    draw(layer, line(STREAM, 0.8))


def land_units(layer: QgsVectorLayer) -> None:
    for field in ("cover", "soil", "band_from_m", "slope_class"):  # the first that varies
        if draw_categories(layer, field, 0.7) > 1:
            return
