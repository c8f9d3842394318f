from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...gui import styles, terrain_styles
from .. import shared_terrain as terrain
from ..base import Given, KarstAlgorithm
from ..map_inputs import LINE, POINT, POLYGON
from ..outputs import LayerOutput, NumberOutput


class DelineateSubbasins(KarstAlgorithm):
    """Divides the land above the outlets into subbasins, each with its stream reach.

    Sinkholes, as points or polygons, stay sinks unless their field keep is false. The land that
    drains to each is its drainage, and is no part of any subbasin. Every other depression spills.
    An outlet moves to the nearest channel, not the largest; the log gives the distance and area.

    A swallet is proposed where a stream runs into a kept sinkhole or crosses onto the limestone.

    Method: steepest descent (D8), with flats routed by order and pits drained over their lowest
    passes. Channel sizes are first guesses from the upstream area. Sources: Cordonnier et al.
    (2019), Bieger et al. (2015). Units: m and m2, whatever the DEM's own units.
    """

    title = "Delineate subbasins"
    inputs = (
        terrain.DEM,
        terrain.OUTLETS,
        terrain.SINKHOLES,
        terrain.STREAM_AREA,
        terrain.SNAP_DISTANCE,
        terrain.LIMESTONE,
        *terrain.CUTS,
        *terrain.DEM_OPTIONS,
    )
    outputs = (
        LayerOutput("SUBBASINS", "Subbasins", POLYGON, styles.subbasins),
        LayerOutput("DRAINAGE", "Sinkhole drainage", POLYGON, terrain_styles.drainage),
        LayerOutput("REACHES", "Reaches", LINE, styles.reaches),
        LayerOutput("SNAPPED_OUTLETS", "Snapped outlets", POINT, styles.outlets),
        LayerOutput(
            "PROPOSED_SWALLETS", "Proposed swallets", POINT, terrain_styles.proposed_swallets
        ),
        NumberOutput("SURFACE_AREA_KM2", "Land that reaches the outlets over the surface (km²)"),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.terrain.delineation import delineate

        result = delineate(
            terrain.dem_of(given, feedback.part(0, 0.15)),
            given.outlets,
            given.sinkholes,
            feedback.part(0.15, 1),
            terrain.routing_of(given),
            given.limestone,
        )
        return {
            "SUBBASINS": result.subbasins,
            "DRAINAGE": result.drainage,
            "REACHES": result.reaches,
            "SNAPPED_OUTLETS": result.outlets,
            "PROPOSED_SWALLETS": result.swallets,
            "SURFACE_AREA_KM2": result.surface_area_km2,
        }
