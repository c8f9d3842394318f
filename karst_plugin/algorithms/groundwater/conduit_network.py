from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...gui import styles
from ..base import Given, KarstAlgorithm
from ..inputs import LINE, POINT, POLYGON, Features, Number
from ..outputs import LayerOutput
from ..shared import DEM, SINKHOLES, SWALLETS, Z_UNIT, dem_of


class ConduitNetwork(KarstAlgorithm):
    """Joins the sinks and the springshed to the springs with a branching network of conduits.

    A mapped cave is taken in as it is, with its Z values and its field diameter_m if it has them.
    All other conduits are marked as inferred. A field spring on the sinks or the springshed names
    the spring that they drain to. A spring's field elevation_m overrides the DEM.

    Method: a Prim-Dijkstra tree grown from the springs. Levels rise from the spring by a quarter
    of the relief, and each conduit carries 10 mm a day from its land at 1 m/s. Both are first
    guesses, to be edited or calibrated. Source: Alpert et al. (1995). Units: m and m2.
    """

    title = "Conduit network"
    inputs = (
        DEM,
        Features("SPRINGS", "Springs", POINT),
        SINKHOLES,
        SWALLETS,
        Features("SPRINGSHED", "Springshed", POLYGON, optional=True),
        Features("CAVE", "Mapped cave", LINE, optional=True),
        Number(
            "NODE_SPACING",
            "Spacing of the nodes (m)",
            help="By default, that which gives about twenty nodes besides those at sinks.",
        ),
        Z_UNIT,
    )
    outputs = (
        LayerOutput("CONDUITS", "Conduits", LINE, styles.conduits),
        LayerOutput("NODES", "Conduit nodes", POINT, styles.nodes),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.layout.conduits import conduit_network

        network = conduit_network(
            dem_of(given, feedback.part(0, 0.5)),
            given.springs,
            feedback.part(0.5, 1),
            sinkholes=given.sinkholes,
            swallets=given.swallets,
            springshed=given.springshed,
            cave=given.cave,
            spacing_m=given.node_spacing,
        )
        return {"CONDUITS": network.conduits, "NODES": network.nodes}
