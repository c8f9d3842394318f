from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...gui import styles
from ..base import Given, KarstAlgorithm
from ..inputs import Number
from ..map_inputs import LINE, POINT, POLYGON, Features, Raster
from ..outputs import LayerOutput
from ..shared_terrain import DEM_OPTIONS, SINKHOLES, SWALLETS, dem_of


class MapKarstFeatures(KarstAlgorithm):
    """Ties sinkholes to cells and swallets to reaches and nodes, and works out the overlaps.

    The land that it writes is the subbasins and, for each cell, any other land that feeds it.
    Give that layer to Build model. A feature that cannot be tied has the reason in its field note.

    Method: an overlay of the land, the cells and the sinkholes' drainage. Swallets that share a
    reach and a node act as one, of diameter (sum of D^2.5)^0.4. Source: the Cane Run thesis.
    Units: m and m2.
    """

    title = "Map karst features"
    inputs = (
        Features("CELLS", "Groundwater cells", POLYGON),
        Features("NODES", "Conduit nodes", POINT),
        Features("SUBBASINS", "Subbasins", POLYGON, optional=True),
        Features("REACHES", "Reaches", LINE, optional=True),
        SINKHOLES,
        Features("DRAINAGE", "Sinkhole drainage", POLYGON, optional=True),
        SWALLETS,
        Raster("DEM", "DEM, for the slopes and heights of the added land", optional=True),
        Number("SWALLET_DISTANCE", "Furthest that a swallet may be from its reach (m)", 100.0),
        *DEM_OPTIONS,
    )
    outputs = (
        LayerOutput("LAND", "Land", POLYGON, styles.subbasins),
        LayerOutput("OVERLAPS", "Overlaps", POLYGON, styles.overlaps),
        LayerOutput("MAPPED_SINKHOLES", "Mapped sinkholes", POINT, styles.sinkholes),
        LayerOutput("MAPPED_SWALLETS", "Mapped swallets", POINT, styles.swallets),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.layout.features import map_karst_features

        features = map_karst_features(
            given.cells,
            given.nodes,
            feedback.part(0.2, 1),
            subbasins=given.subbasins,
            reaches=given.reaches,
            sinkholes=given.sinkholes,
            drainage=given.drainage,
            swallets=given.swallets,
            dem=dem_of(given, feedback.part(0, 0.2)) if given.dem else None,
            swallet_distance_m=given.swallet_distance,
        )
        return {
            "LAND": features.land,
            "OVERLAPS": features.overlaps,
            "MAPPED_SINKHOLES": features.sinkholes,
            "MAPPED_SWALLETS": features.swallets,
        }
