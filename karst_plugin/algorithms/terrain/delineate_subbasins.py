from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...gui import styles
from ..base import Given, KarstAlgorithm
from ..inputs import LINE, POINT, POLYGON, Features, Number
from ..outputs import LayerOutput, NumberOutput
from ..shared import DEM, SINKHOLES, Z_UNIT, dem_of


class DelineateSubbasins(KarstAlgorithm):
    """Divides the land above the outlets into subbasins, each with its stream reach.

    Sinkholes, as points or polygons, stay sinks unless their field keep is false. The land that
    drains to each is its drainage, and is no part of any subbasin. Every other depression spills.
    An outlet moves to the nearest channel, not the largest; the log gives the distance and area.

    Method: steepest descent (D8), with flats routed by order and pits drained over their lowest
    passes. Channel sizes are first guesses from the upstream area. Sources: Cordonnier et al.
    (2019), Bieger et al. (2015). Units: m and m2, whatever the DEM's own units.
    """

    title = "Delineate subbasins"
    inputs = (
        DEM,
        Features("OUTLETS", "Outlets", POINT),
        SINKHOLES,
        Number(
            "STREAM_AREA",
            "Area that starts a stream (km²)",
            help="By default 3 % of the largest basin, which gives about fifteen subbasins.",
        ),
        Number(
            "SNAP_DISTANCE",
            "Furthest that an outlet may move (m)",
            help="By default 100 m, or two cells if that is more.",
        ),
        Z_UNIT,
    )
    outputs = (
        LayerOutput("SUBBASINS", "Subbasins", POLYGON, styles.subbasins),
        LayerOutput("DRAINAGE", "Sinkhole drainage", POLYGON, styles.drainage),
        LayerOutput("REACHES", "Reaches", LINE, styles.reaches),
        LayerOutput("SNAPPED_OUTLETS", "Snapped outlets", POINT, styles.outlets),
        NumberOutput("SURFACE_AREA_KM2", "Land that reaches the outlets over the surface (km²)"),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.terrain.delineation import delineate

        result = delineate(
            dem_of(given, feedback.part(0, 0.15)),
            given.outlets,
            given.sinkholes,
            feedback.part(0.15, 1),
            stream_area_km2=given.stream_area,
            snap_distance_m=given.snap_distance,
        )
        return {
            "SUBBASINS": result.subbasins,
            "DRAINAGE": result.drainage,
            "REACHES": result.reaches,
            "SNAPPED_OUTLETS": result.outlets,
            "SURFACE_AREA_KM2": result.surface_area_km2,
        }
