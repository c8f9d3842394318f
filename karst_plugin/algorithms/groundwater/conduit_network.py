from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...gui import styles
from .. import shared_terrain as terrain
from ..base import Given, KarstAlgorithm
from ..inputs import Count, Number
from ..map_inputs import LINE, POINT, POLYGON, Features
from ..outputs import LayerOutput


class ConduitNetwork(KarstAlgorithm):
    """Joins the sinks and the springshed to the springs with a branching network of conduits.

    A mapped cave is taken in as it is, with its Z values and its field diameter_m if it has them.
    All other conduits are marked as inferred. A dye trace, or a field spring on the sinks or the
    springshed, names the spring that they drain to. A spring's field elevation_m overrides the DEM.

    Conduits keep to soluble rock, and favour faults, the strike and lines of sinkholes. Try a few
    seeds to see how much your answer depends on a network that nobody has seen.

    Method: ways of least cost, grown from the springs so that they merge. Levels rise from the
    spring by a quarter of the relief, and each conduit carries 10 mm a day from its land at 1 m/s.
    Both are first guesses, to be edited or calibrated. Sources: Alpert et al. (1995), Borghi et
    al. (2012). Units: m and m2.
    """

    title = "Conduit network"
    inputs = (
        terrain.DEM,
        Features("SPRINGS", "Springs", POINT),
        terrain.SINKHOLES,
        terrain.SWALLETS,
        Features("SPRINGSHED", "Springshed", POLYGON, optional=True),
        terrain.TRACES,
        Features("CAVE", "Mapped cave", LINE, optional=True),
        *terrain.GUIDES,
        Count("SINK_NODES", "Greatest number of nodes at sinks", 40, (0, 5000)),
        Number(
            "NODE_SPACING",
            "Spacing of the nodes (m)",
            bounds=(2, 1e6),
            help="By default, that which gives about twenty nodes besides those at sinks.",
        ),
        *terrain.DEM_OPTIONS,
    )
    outputs = (
        LayerOutput("CONDUITS", "Conduits", LINE, styles.conduits),
        LayerOutput("NODES", "Conduit nodes", POINT, styles.nodes),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.layout.conduits import conduit_network
        from ...core.terrain.traces import trace_layers

        dem = terrain.dem_of(given, feedback.part(0, 0.4))
        sinkholes, swallets = trace_layers(
            given.sinkholes, given.swallets, given.traces, given.springs, dem.metric_crs, feedback
        )
        network = conduit_network(
            dem,
            given.springs,
            feedback.part(0.4, 1),
            sinkholes=sinkholes,
            swallets=swallets,
            springshed=given.springshed,
            cave=given.cave,
            spacing_m=given.node_spacing,
            sink_nodes=given.sink_nodes,
            guides=terrain.guides_of(given),
        )
        return {"CONDUITS": network.conduits, "NODES": network.nodes}
