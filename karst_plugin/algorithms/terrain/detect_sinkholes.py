from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...gui import terrain_styles
from ..base import Given, KarstAlgorithm
from ..inputs import Number
from ..map_inputs import LINE, POINT, POLYGON, Features
from ..outputs import LayerOutput
from ..shared_terrain import DEM, DEM_OPTIONS, SINKHOLE_SNAP, dem_of


class DetectSinkholes(KarstAlgorithm):
    """Finds the closed depressions of a DEM, each outlined at the level where it would spill.

    The field keep says whether later steps treat a depression as a sink, and the field reason says
    why. One that is not kept is cut open if its field breach is true, and else fills and spills.
    Check them on the map and correct them. Roads, streams and lakes improve the first guess.

    The sinkholes are the outermost depressions. The nested layer also has those inside them, and
    may be used in their place. A mapped sinkhole moves to the nearest depression and keeps it, or
    stays where it is.

    Method: pits merge at their lowest passes as water rises. A hollow that is deepest against a
    narrow bank is taken as dammed. Sources: Cordonnier et al. (2019), Barnes et al. (2020).
    Units: m, m2 and m3, whatever the DEM's own units.
    """

    title = "Detect sinkholes"
    inputs = (
        DEM,
        Number("MIN_DEPTH", "Least depth (m)", 1.0),
        Number("MIN_AREA", "Least area (m²)", 0.0),
        Features("INVENTORY", "Inventory of sinkholes", POINT, POLYGON, optional=True),
        Features("ROADS", "Roads and railways", LINE, POLYGON, optional=True),
        Features("STREAMS", "Mapped streams", LINE, optional=True),
        Features("LAKES", "Lakes", POLYGON, optional=True),
        SINKHOLE_SNAP,
        *DEM_OPTIONS,
    )
    outputs = (
        LayerOutput("SINKHOLES", "Sinkholes", POLYGON, terrain_styles.depressions),
        LayerOutput(
            "NESTED", "Nested depressions", POLYGON, terrain_styles.nested_depressions, extra=True
        ),
        LayerOutput(
            "POINTS", "Low points and spill points", POINT, terrain_styles.rim_points, extra=True
        ),
        LayerOutput(
            "SNAPPED_INVENTORY", "Snapped inventory", POINT, terrain_styles.inventory, extra=True
        ),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.terrain.keeping import Surroundings
        from ...core.terrain.sinkholes import detect_sinkholes

        found = detect_sinkholes(
            dem_of(given, feedback.part(0, 0.2)),
            given.min_depth,
            given.min_area,
            feedback.part(0.2, 1),
            Surroundings(given.roads, given.streams, given.lakes),
            given.inventory,
            given.sinkhole_snap,
        )
        return {
            "SINKHOLES": found.outermost,
            "NESTED": found.nested,
            "POINTS": found.points,
            "SNAPPED_INVENTORY": found.inventory,
        }
