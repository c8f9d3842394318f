from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...gui import terrain_styles
from .. import shared_terrain as terrain
from ..base import Given, KarstAlgorithm
from ..outputs import RasterOutput


class ConditionDem(KarstAlgorithm):
    """Writes a DEM on which all water drains to the edge or to a kept sinkhole.

    Kept sinkholes stay. Depressions marked for a breach, culverts and mapped streams are cut open,
    and every other depression is filled level. The plugin's own tools need no conditioned DEM:
    this is for other programs, and to see what was done.

    Method: heights never rise along a cut, and a pit fills to its lowest pass. No slope is added
    to flats. Source: Cordonnier et al. (2019). Units: m, whatever the DEM's own units.
    """

    title = "Condition DEM"
    inputs = (terrain.DEM, terrain.SINKHOLES, *terrain.CUTS, *terrain.DEM_OPTIONS)
    outputs = (RasterOutput("OUTPUT", "Conditioned DEM", terrain_styles.relief),)

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.files.dem_file import write_dem
        from ...core.terrain.surface import conditioned_heights

        dem = terrain.dem_of(given, feedback.part(0, 0.2))
        routing = terrain.routing_of(given)
        heights = conditioned_heights(dem, given.sinkholes, routing, feedback.part(0.2, 0.9))
        write_dem(dem, heights, given.output)
        return {}
