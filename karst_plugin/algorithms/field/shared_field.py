"""What the algorithms that take a tracer's curve have in common."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ..base import Given
from ..inputs import Number, Text

if TYPE_CHECKING:
    from ...core.fieldwork.tracer_curves import TracerCurve

CURVE_OPTIONS = (
    Text("COLUMN", "Column of the concentration", optional=True, advanced=True),
    Number(
        "BACKGROUND",
        "Background (µg/L)",
        advanced=True,
        help="By default the median before the tracer comes.",
    ),
)


def curve_of(given: Given, start: Any, feedback: Feedback, mg_l: Any = None) -> TracerCurve:
    from ...core.fieldwork.tracer_curves import concentrations_in, curve_from, elapsed_in

    sheet, background = given.curve, given.background and given.background / 1000
    mg_l = concentrations_in(sheet, given.column, "ug_l") if mg_l is None else mg_l
    return curve_from(sheet, mg_l, background, elapsed_in(sheet, start, "h", feedback), feedback)
