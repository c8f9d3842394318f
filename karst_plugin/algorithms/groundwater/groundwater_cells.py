from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...gui import styles
from ..base import Given, KarstAlgorithm
from ..inputs import POINT, POLYGON, Features
from ..outputs import LayerOutput
from ..shared import DEM, Z_UNIT, dem_of


class GroundwaterCells(KarstAlgorithm):
    """Divides the springshed into a groundwater cell for each conduit node.

    Method: each node that is not a spring takes the land nearest to it. The epikarst's base is
    put 2 m below the cell's mean ground, and the lateral distance is the mean distance of the
    cell's land from its node. Source: the Cane Run thesis. Units: m and m2.
    """

    title = "Groundwater cells"
    inputs = (
        DEM,
        Features("NODES", "Conduit nodes", POINT),
        Features("SPRINGSHED", "Springshed", POLYGON),
        Z_UNIT,
    )
    outputs = (LayerOutput("CELLS", "Groundwater cells", POLYGON, styles.cells),)

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.layout.cells import groundwater_cells

        dem = dem_of(given, feedback.part(0, 0.4))
        return {
            "CELLS": groundwater_cells(dem, given.nodes, given.springshed, feedback.part(0.4, 1))
        }
