"""What the hydrograph dock asks for and gets back. These need nothing but the standard library."""

from __future__ import annotations

from dataclasses import dataclass

from ..messages import marked

CHARTS = {
    "hydrograph": marked("Hydrograph"),
    "pathways": marked("Pathways"),
    "duration": marked("Duration curve"),
}
PLOTTED_LAYERS = (
    "springs", "outlets", "swallets", "sinkholes", "wells", "nodes", "reaches", "conduits",
    "reservoirs", "cells", "subbasins",
)  # fmt: skip
Place = tuple[str, int]  # a layer, and a feature's id
Span = tuple[float, float]  # seconds from 1970, in the model's own time


@dataclass(frozen=True)
class View:
    place: Place | None = None  # by default the first spring or outlet
    measure: int = 0
    chart: str = "hydrograph"
    is_log: bool = False
    window: Span | None = None


@dataclass(frozen=True)
class Canvas:
    width: int  # in the screen's own pixels
    height: int
    dpi: float
    paper: str
    ink: str


@dataclass(frozen=True)
class Picture:
    """A drawn view. The view is the one asked for, brought within what the run has."""

    view: View
    rgba: bytes
    size: tuple[int, int]
    time_axis: tuple[float, float, float, float]  # left, top, width and height, as shares
    shown: Span
    whole: Span
    places: dict[Place, str]
    measures: list[str]
    has_pathways: bool
    lacks_place: bool  # the run has no record for the one asked for
    figures: list[tuple[str, float, float]]  # a name, its value, and that of the previous run
