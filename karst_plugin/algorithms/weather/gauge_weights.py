from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ..base import Given, KarstAlgorithm
from ..inputs import Field
from ..map_inputs import POINT, POLYGON, TABLE, Features
from ..outputs import LayerOutput
from .shared_weather import GRID_POINTS, POLYGONS, SPACING, weight_maps


class _GaugeWeights(KarstAlgorithm):
    inputs = (
        Features("AREAS", "Areas", POLYGON),
        Field("AREA_ID", "Field that identifies an area", of="AREAS"),
        Features("GAUGES", "Rain gauges", POINT),
        Field("GAUGE_ID", "Field that identifies a gauge", of="GAUGES"),
        SPACING,
    )
    outputs = (LayerOutput("WEIGHTS", "Weights", TABLE), POLYGONS, GRID_POINTS)

    def _weigh(self, method: str, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.weather.network import network_of
        from ...core.weather.weights import METHODS

        network = network_of(given.areas, given.area_id, given.gauges, given.gauge_id, feedback)
        weights = METHODS[method](network, given.spacing, feedback.part(0, 0.8))
        return {"WEIGHTS": weights, **weight_maps(network, given, feedback.part(0.8, 1))}


class ThiessenWeights(_GaugeWeights):
    """Gives each gauge the share of each area that is nearer to it than to any other gauge.

    Method: exact Thiessen polygons or, with a spacing, a count of grid points, in which a tie goes
    to the first gauge by id. Gauges in one place share its weight. Source: DeVries and Kincannon,
    after NWS HYDRO-14 (1972). Units: an area's weights add up to 1.
    """

    title = "Thiessen weights"

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        return self._weigh("thiessen", given, feedback)


class GridPointWeights(_GaugeWeights):
    """Weighs the gauges by their distance from a grid of points in each area.

    Method: each point takes the nearest gauge in each of four quadrants, weighted by one over the
    distance squared, and the area takes the mean of its points. Without a spacing, about 80 by 80
    points span each area. Source: DeVries and Kincannon, after NWS HYDRO-14 (1972). Units: an
    area's weights add up to 1.
    """

    title = "Grid-point weights"

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        return self._weigh("grid-point", given, feedback)
