"""A model whose conduits between a sink and a spring have the size that a tracer test gives."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..aquifer.laws import pipe_section
from ..aquifer.parameters import CONDUIT
from ..feedback import Feedback
from ..messages import InputError, listed
from ..site_names import site_key
from ..vector.shapes import Layer, in_crs, nearest
from .simulation import Simulation
from .tables import Model

_FARTHEST_M = 1000.0


def with_traced_volume(
    simulation: Simulation,
    point: Layer | None,
    spring: str | None,
    volume_m3: float,
    feedback: Feedback,
) -> Model:
    """All on the shortest way are scaled alike, so that they take the measured time at that flow.

    Water joins on the way, so a conduit counts by its volume over its share of the spring's flow.
    """
    model = simulation.model
    layout = simulation.inputs.layout.aquifer
    values = simulation.inputs.parameters["conduits"]
    names = list(model.layers["springs"]["name"])
    nodes = model.layers["nodes"]
    sites = [at for at, one in enumerate(names) if not spring or site_key(one) == site_key(spring)]
    start, gap = 0, np.inf
    if point is not None and not nodes.empty:
        start, gap = nearest(nodes, in_crs(point, nodes.crs).geometry.iloc[0])
    if len(sites) != 1 or gap > _FARTHEST_M:
        raise InputError(
            "To size its conduits, give a POINT within {most:g} m of one of the model's nodes, and "
            "as SPRING one of: {springs}.",
            most=_FARTHEST_M,
            springs=listed(names),
        )
    lengths, ends = values["length_m"] * values["tortuosity"], (layout.pipe_start, layout.pipe_end)
    network = csr_matrix((lengths, ends), (len(nodes),) * 2)
    towards = dijkstra(network, False, layout.spring_node[sites[0]], return_predecessors=True)[1]
    pipes = {frozenset(pair): at for at, pair in enumerate(zip(*ends))}
    way = []
    while towards[start] >= 0:
        way.append(pipes[frozenset((start, towards[start]))])
        start = towards[start]
    shares = np.abs(simulation.output.frames.conduit_flow[:, way]).mean(axis=0, dtype=float)
    shares /= max(simulation.output.flows[:, sites[0]].mean(), 1e-300)
    if not way or not shares.all():
        raise InputError(
            "No conduit of the model carries water from POINT to that spring. Draw one."
        )
    diameters = values["diameter_m"].copy()
    factor = np.sqrt(volume_m3 / (pipe_section(diameters[way]) * lengths[way] / shares).sum())
    diameters[way] = np.clip(
        factor * diameters[way], CONDUIT["diameter_m"].low, CONDUIT["diameter_m"].high
    )
    feedback.info(
        "The diameters of {count} conduits are multiplied by {factor:.3g}.",
        count=len(way),
        factor=factor,
    )
    return model.with_fields("conduits", diameter_m=diameters)
