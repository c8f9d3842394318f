from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...gui import weather_styles
from ..base import Given, KarstAlgorithm
from ..inputs import Field
from ..map_inputs import POINT, POLYGON, Features
from ..outputs import LayerOutput


class GaugeSites(KarstAlgorithm):
    """Suggests five sites for rain gauges in a basin that has none.

    Method: one at the centre of the basin, and one at the centre of each quadrant around that. A
    centre that falls outside its land is moved inside. Access and shelter are for you to judge.
    Source: Ford (1973). Units: those of the map.
    """

    title = "Suggest gauge sites"
    inputs = (
        Features("AREAS", "Basins", POLYGON),
        Field("AREA_ID", "Field that identifies an area", of="AREAS", optional=True),
    )
    outputs = (LayerOutput("SITES", "Gauge sites", POINT, weather_styles.gauge_sites),)

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.weather.gauge_sites import suggested_sites

        return {"SITES": suggested_sites(given.areas, given.area_id)}
