from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...core.messages import InputError
from ...core.units import METRES_IN
from ...gui import styles
from ..base import Given, KarstAlgorithm
from ..inputs import Choice, Field, Number, Switch
from ..map_inputs import LINE, POINT, POLYGON, Features
from ..outputs import LayerOutput
from ..shared_terrain import DEM, DEM_OPTIONS, WELLS, dem_of


class GroundwaterCells(KarstAlgorithm):
    """Divides the springshed into a groundwater cell for each conduit node.

    Structure contours of one bed give each cell its curvature, which raises its fracture density,
    and the height of an aquitard where that lies between the conduit and the epikarst. Wells are
    counted here; give them to Build model too.

    Method: each node that is not a spring or a confluence takes the land nearest to it. The
    lateral distance is the mean distance of the cell's land from its node. The bed is a thin-plate
    spline. Source: the Cane Run thesis. Units: m and m2; curvature in 1/km.
    """

    title = "Groundwater cells"
    inputs = (
        DEM,
        Features("NODES", "Conduit nodes", POINT),
        Features("SPRINGSHED", "Springshed", POLYGON),
        Number(
            "EPIKARST_DEPTH", "Depth of the epikarst's base below the ground (m)", 2.0, (0, 200)
        ),
        Features("CONTOURS", "Structure contours or boreholes", LINE, POINT, optional=True),
        Field("CONTOUR_FIELD", "Field with the bed's elevation", of="CONTOURS", optional=True),
        Choice("CONTOUR_UNIT", "Unit of that elevation", tuple(METRES_IN)),
        Switch("HAS_AQUITARD", "An aquitard follows the bed"),
        Number("AQUITARD_OFFSET", "Height of its top above the bed (m)", 0.0, (-5000, 5000)),
        WELLS,
        *DEM_OPTIONS,
    )
    outputs = (LayerOutput("CELLS", "Groundwater cells", POLYGON, styles.cells),)

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.layout.beds import Bed
        from ...core.layout.cells import groundwater_cells, with_bed, with_wells

        if given.contours is not None and not given.contour_field:
            raise InputError("Set CONTOUR_FIELD to the field that holds the bed's elevation.")
        dem = dem_of(given, feedback.part(0, 0.4))
        cells = groundwater_cells(
            dem, given.nodes, given.springshed, feedback.part(0.4, 0.8), given.epikarst_depth
        )
        if given.contours is not None:
            bed = Bed(given.contours, given.contour_field, METRES_IN[given.contour_unit], cells.crs)
            offset = given.aquitard_offset if given.has_aquitard else None
            cells = with_bed(cells, bed, offset, feedback.part(0.8, 1))
        return {"CELLS": cells if given.wells is None else with_wells(cells, given.wells)}
