"""How each kind of layer is drawn: surface water in blue, and water underground in purple."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsExpression, QgsSymbol, QgsVectorLayer

from ..bridge.language import tr
from ..core.messages import marked
from .symbols import (
    CLEAR,
    CONDUIT,
    GREY,
    LAND,
    SINK,
    SPRING,
    STREAM,
    SWALLET,
    draw,
    draw_by_rule,
    fill,
    follow_time,
    label,
    line,
    marker,
    scaled,
)

_IS_PLUGGED = "coalesce(attribute('is_plugged'), false)"
_CLOSE_UP = 20_000  # the scale from which lesser features are labelled
_MEAN_FLOW = "name || '\\n' || format_number(mean_flow_m3_s, 3) || ' m³/s'"
_SCALE = "scale_m3_s"  # the field with the largest flow of a layer of results
_LEVEL_CLASSES = (
    (marked("Lowest fifth of its range"), 0, 0.2, "#f3efe0"),
    ("20 … 40 %", 0.2, 0.4, "#d3e5e8"),
    ("40 … 60 %", 0.4, 0.6, "#a9cfe3"),
    ("60 … 80 %", 0.6, 0.8, "#7fb2d8"),
    (marked("Highest fifth of its range"), 0.8, 2, "#5b8fc7"),
)
_RESIDENCE_CLASSES = (
    (marked("Under 1 day"), 0, 1, "#f2e8f5"),
    (marked("1 to 7 days"), 1, 7, "#d8bfe3"),
    (marked("7 to 30 days"), 7, 30, "#b48cc9"),
    (marked("Over 30 days"), 30, 1e99, "#8856a7"),
)
_RECHARGE_CLASSES = (
    (marked("Under 100 mm a year"), 0, 100, "#f4f4d0"),
    (marked("100 to 400 mm a year"), 100, 400, "#cfe6b4"),
    (marked("400 to 800 mm a year"), 400, 800, "#8fcdb0"),
    (marked("Over 800 mm a year"), 800, 1e99, "#4ea6b8"),
)


def subbasins(layer: QgsVectorLayer) -> None:
    draw_by_rule(
        layer,
        (marked("Drains to a reach"), "reach IS NOT NULL", fill(LAND, 0.35, "#5d8040")),
        (
            marked("Other land that feeds the aquifer"),
            "reach IS NULL",
            fill("#d9cba3", 0.35, "#a8996e"),
        ),
    )
    label(layer, _numbered("Subbasin"), "#5d8040", _CLOSE_UP)


def overlaps(layer: QgsVectorLayer) -> None:
    draw_by_rule(
        layer,
        (marked("Drains to a sinkhole"), "sinkhole IS NOT NULL", fill(SINK, 0.25, CLEAR)),
    )


def cells(layer: QgsVectorLayer) -> None:
    draw(layer, fill(CONDUIT, 0.05, "#b48cc9", 0.3))
    label(layer, _numbered("Cell"), "#9a72b0", _CLOSE_UP)


def reaches(layer: QgsVectorLayer) -> None:
    draw(layer, line(STREAM, 0.7, scaled("bed_width_m", "30", 0.25, 2.0)))
    label(layer, _numbered("Reach"), STREAM, _CLOSE_UP)


def conduits(layer: QgsVectorLayer) -> None:
    _draw_conduits(layer, scaled("diameter_m", "6", 0.05, 2.4))
    label(layer, "'⌀ ' || format_number(diameter_m, 2) || ' m'", CONDUIT, _CLOSE_UP)


def nodes(layer: QgsVectorLayer) -> None:
    draw(layer, marker("circle", CONDUIT, 1.8))
    label(layer, _numbered("Node"), CONDUIT, _CLOSE_UP / 2)


def sinkholes(layer: QgsVectorLayer) -> None:
    draw_by_rule(
        layer,
        (marked("Open"), "ELSE", marker("circle", SINK, 2.4)),
        (marked("Plugged"), _IS_PLUGGED, marker("cross_fill", "#333333", 3, angle=45)),
        (
            marked("Feeds no cell: see its note"),
            f"cell IS NULL AND note != '' AND NOT {_IS_PLUGGED}",
            marker("circle", GREY, 2.4),
        ),
    )
    label(layer, "name", SINK, _CLOSE_UP / 2)


def swallets(layer: QgsVectorLayer) -> None:
    draw(layer, marker("equilateral_triangle", SWALLET, 4, angle=180))
    label(layer, "name", SWALLET, _CLOSE_UP)


def wells(layer: QgsVectorLayer) -> None:
    draw(layer, marker("square", "#444444", 1.8))
    label(layer, "name", "#444444", _CLOSE_UP)


def reservoirs(layer: QgsVectorLayer) -> None:
    draw(layer, marker("square", CONDUIT, 6))
    label(layer, f"coalesce(nullif(name, ''), {_numbered('Reservoir')})", CONDUIT)


def reservoir_residence(layer: QgsVectorLayer) -> None:
    draw(layer, marker("square", CONDUIT, 6))
    label(layer, "format_number(matrix_store_residence_days, 0) || ' d'", CONDUIT)


def springs(layer: QgsVectorLayer) -> None:
    draw(layer, marker("circle", SPRING, 4.5))
    label(layer, "if(attribute('is_return'), '', name)", SPRING)


def outlets(layer: QgsVectorLayer) -> None:
    draw(layer, marker("diamond", STREAM, 4.5))
    label(layer, "name", STREAM)


def spring_flows(layer: QgsVectorLayer) -> None:
    draw(layer, marker("circle", SPRING, 4.5))
    label(layer, _MEAN_FLOW, SPRING)


def outlet_flows(layer: QgsVectorLayer) -> None:
    draw(layer, marker("diamond", STREAM, 4.5))
    label(layer, _MEAN_FLOW, STREAM)


def swallet_flows(layer: QgsVectorLayer) -> None:
    size = scaled("mean_intake_m3_s", _SCALE, 2.5, 5)
    draw_by_rule(
        layer,
        (
            marked("Only sinks"),
            "reversals_per_year = 0",
            marker("equilateral_triangle", SWALLET, 4, size, 180),
        ),
        (
            marked("Reverses at times"),
            "reversals_per_year > 0",
            marker("equilateral_triangle", SINK, 4, size),
        ),
    )


def reach_flows(layer: QgsVectorLayer) -> None:
    draw(layer, line(STREAM, 0.9, scaled("mean_flow_m3_s", _SCALE, 0.2, 1.8)))


def conduit_flows(layer: QgsVectorLayer) -> None:
    _draw_conduits(layer, scaled("mean_flow_m3_s", _SCALE, 0.2, 1.3))


def cell_residence(layer: QgsVectorLayer) -> None:
    _draw_classes(layer, "coalesce(fractures_residence_days, 1e9)", _RESIDENCE_CLASSES)


def subbasin_recharge(layer: QgsVectorLayer) -> None:
    _draw_classes(layer, "recharge_mm_year", _RECHARGE_CLASSES)


def hydrographs(layer: QgsVectorLayer) -> None:
    """A halo that swells with the flow as the Temporal Controller plays."""
    size = scaled("flow_m3_s", "peak_flow_m3_s", 3, 16)
    draw(layer, marker("circle", "#9fd3ee", 5, size))
    follow_time(layer)


def reaches_over_time(layer: QgsVectorLayer) -> None:
    draw(layer, line(STREAM, 1.2, scaled("flow_m3_s", _SCALE, 0.1, 3.1)))
    follow_time(layer)


def conduits_over_time(layer: QgsVectorLayer) -> None:
    draw(layer, line(CONDUIT, 1.2, scaled("flow_m3_s", _SCALE, 0.1, 2.5)))
    follow_time(layer)


def swallets_over_time(layer: QgsVectorLayer) -> None:
    shape = "equilateral_triangle"
    size = scaled("flow_m3_s", _SCALE, 2.5, 7)
    draw_by_rule(
        layer,
        (marked("Sinking"), "flow_m3_s > 1e-6", marker(shape, SWALLET, 4, size, 180)),
        (marked("Reversed"), "flow_m3_s < -1e-6", marker(shape, SPRING, 4, size)),
        (marked("Dry"), "ELSE", marker("circle", GREY, 1.6)),
    )
    follow_time(layer)


def cells_over_time(layer: QgsVectorLayer) -> None:
    _draw_classes(layer, "share_of_range", _LEVEL_CLASSES)
    follow_time(layer)


def site_changes(layer: QgsVectorLayer) -> None:
    _draw_changes(layer, "change_percent", (1, 10), "%", lambda colour: marker("circle", colour, 5))
    label(
        layer, "name || coalesce('\\n' || format_number(change_percent, 1) || ' %', '')", "#333333"
    )


def reach_changes(layer: QgsVectorLayer) -> None:
    _draw_changes(layer, "change_percent", (1, 10), "%", lambda colour: line(colour, 1.0))


def conduit_changes(layer: QgsVectorLayer) -> None:
    _draw_changes(
        layer, "change_percent", (1, 10), "%", lambda colour: line(colour, 0.8, dashed=True)
    )


def level_changes(layer: QgsVectorLayer) -> None:
    _draw_changes(layer, "change_m", (0.1, 1), "m", lambda colour: fill(colour, 0.3, "#999999"))


def _numbered(title: str) -> str:
    return f"{QgsExpression.quotedString(tr(title))} || ' ' || id"


def _draw_changes(
    layer: QgsVectorLayer,
    field: str,
    limits: tuple[float, float],
    unit: str,
    symbol: Callable[[str], QgsSymbol],
) -> None:
    """Red for less water and blue for more, in one scenario at a time."""
    small, large = limits
    classes = {
        f"< -{large} {unit}": (f"{field} < -{large}", "#b2182b"),
        f"-{large} … -{small} {unit}": (f"{field} >= -{large} AND {field} < -{small}", "#ef8a62"),
        f"± {small} {unit}": (f"abs({field}) <= {small}", "#aaaaaa"),
        f"{small} … {large} {unit}": (f"{field} > {small} AND {field} <= {large}", "#67a9cf"),
        f"> {large} {unit}": (f"{field} > {large}", "#2166ac"),
        marked("New or gone"): (f"{field} IS NULL", "#333333"),
    }
    shown = "scenario_number = coalesce(@karst_scenario, 1)"
    rules = (
        (title, f"{shown} AND {test}", symbol(colour)) for title, (test, colour) in classes.items()
    )
    draw_by_rule(layer, *rules)


def _draw_conduits(layer: QgsVectorLayer, width: str) -> None:
    draw_by_rule(
        layer,
        (marked("Inferred"), "attribute('is_inferred')", line(CONDUIT, 0.7, width, dashed=True)),
        (marked("Given"), "ELSE", line(CONDUIT, 0.7, width)),
    )


def _draw_classes(
    layer: QgsVectorLayer, value: str, classes: tuple[tuple[str, float, float, str], ...]
) -> None:
    rules = (
        (title, f"{value} >= {low} AND {value} < {high}", fill(colour, 0.7, "#999999"))
        for title, low, high, colour in classes
    )
    draw_by_rule(layer, *rules)
