from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ..analysis import REPORT, UNITS, AmountOutput, Analysis
from ..base import Given
from ..inputs import Number
from ..map_inputs import TABLE
from ..outputs import LayerOutput, TextOutput
from ..shared import TEXTURE
from . import shared_flow as shared

if TYPE_CHECKING:
    from ...core.report.page import Page


class SoilParameters(Analysis):
    """Gives Green-Ampt and HSPF values for a soil's texture and depth, or for a curve number.

    With a curve number, it finds the depth at which the soil has that number under the design
    storm. One soil has many numbers, so these are first values, and no substitute for calibration.
    The report has them as a line that you can paste into Lumped model or Change model.

    Method: Brooks and Corey's moisture, and HSPF's zones from the pore space.

    Source: Lamont (2006). Units: SI or US, as you choose. The line of values is always in SI.
    """

    title = "Soil parameters"
    inputs = (
        TEXTURE,
        *shared.SOIL,
        Number("KNOWN_CURVE_NUMBER", "Known curve number, in place of the depth", bounds=(1, 100)),
        *shared.DESIGN_STORM,
        UNITS,
    )
    outputs = (
        LayerOutput("CASES", "Curve numbers under other storms", TABLE),
        REPORT,
        AmountOutput("USED_SOIL_DEPTH", "Soil depth", "mm"),
        AmountOutput("LZSN", "Lower zone, LZSN", "mm"),
        AmountOutput("UZSN", "Upper zone, UZSN", "mm"),
        AmountOutput("INFILT", "Infiltration, INFILT", "mm_h"),
        AmountOutput("LZS", "Initial lower zone, LZS", "mm"),
        AmountOutput("CONDUCTIVITY", "Green-Ampt conductivity", "mm_h"),
        AmountOutput("FRONT_SUCTION", "Wetting-front suction", "mm"),
        AmountOutput("DEFICIT", "Moisture deficit"),
        AmountOutput("CURVE_NUMBER", "Curve number"),
        TextOutput("VALUES", "Parameter values"),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.results.flow.curve_number import DesignStorm, report_case
        from ...core.results.flow.soil import report_soil

        method, depth = shared.cyclic_of(given), given.soil_depth
        if given.known_curve_number:
            depth = method.depth_for(
                given.known_curve_number, given.storm_depth, given.storm_shape, feedback
            )
        results = report_soil(method.soil, depth, page)
        page.heading("Curve number")
        storm = DesignStorm(given.storm_depth, given.storm_shape, given.abstraction_ratio)
        return results | report_case(method, depth, storm, page, feedback)
