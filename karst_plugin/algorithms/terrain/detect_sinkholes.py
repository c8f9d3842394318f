from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...gui import styles
from ..base import Given, KarstAlgorithm
from ..inputs import POLYGON, Number
from ..outputs import LayerOutput
from ..shared import DEM, Z_UNIT, dem_of


class DetectSinkholes(KarstAlgorithm):
    """Finds the closed depressions of a DEM, each outlined at the level where it would spill.

    The field keep says whether later steps treat a depression as a sink. It starts as false only
    for a small hollow on a stream, which is more often a road embankment or a flaw in the DEM.
    Check it on the map and correct it.

    Method: pits are joined by their lowest passes, and the outermost depressions are measured.
    Source: Cordonnier et al. (2019). Units: m, m2 and m3, whatever the DEM's own units.
    """

    title = "Detect sinkholes"
    inputs = (
        DEM,
        Number("MIN_DEPTH", "Least depth (m)", 1.0),
        Number("MIN_AREA", "Least area (m²)", 0.0),
        Z_UNIT,
    )
    outputs = (LayerOutput("SINKHOLES", "Sinkholes", POLYGON, styles.depressions),)

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.terrain.sinkholes import detect_sinkholes

        dem = dem_of(given, feedback.part(0, 0.2))
        found = detect_sinkholes(dem, given.min_depth, given.min_area, feedback.part(0.2, 1))
        return {"SINKHOLES": found}
