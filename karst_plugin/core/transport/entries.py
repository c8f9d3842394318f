"""Where a spill at some point enters the graph, and how long it takes to get there."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..model.graphs import Links
from ..model.sinks import piece_routes
from ..vector.shapes import Layer, new_layer, points_of
from .graph import AWAY, NOWHERE
from .model_graph import ModelGraph

_BANK_POINTS = 200


@dataclass(frozen=True)
class Entries:
    """For each of some points. One that joins a stream enters a channel part of the way along."""

    place: np.ndarray  # NOWHERE if it has none
    distance_m: np.ndarray  # over the land
    rest: np.ndarray  # the share of the channel below that place which is still to go


class Land:
    """The pieces of a model's land: its overlaps, and the land units that have none."""

    def __init__(self, graph: ModelGraph) -> None:
        layers = graph.model.layers
        rows = Links(graph.model.layers)
        routes = piece_routes(layers)[0]
        units = rows("overlaps", "subbasin")
        plain = np.setdiff1d(np.arange(len(layers["subbasins"])), units)

        def with_plain(values: np.ndarray, others: np.ndarray | None = None) -> np.ndarray:
            return np.append(values, np.full(len(plain), -1) if others is None else others[plain])

        self._graph = graph
        self.pieces: Layer = new_layer(
            [*layers["overlaps"].geometry, *layers["subbasins"].geometry.iloc[plain]],
            layers["subbasins"].crs,
            **{
                name: with_plain(routes[name]) for name in ("cell", "sinkhole", "sink", "sink_cell")
            },
            reach=with_plain(routes["reach"], rows("subbasins", "reach")),
            reservoir=rows("subbasins", "reservoir")[np.append(units, plain)],
        )

    def over_the_surface(self, xy: np.ndarray, piece: int) -> Entries:
        """To its sinkhole or its reach. With neither, it soaks in."""
        own, graph = self.pieces.iloc[piece], self._graph
        if own["sinkhole"] >= 0:
            key = ("sinks", own["sink"]) if own["sink"] >= 0 else ("sinkholes", own["sink_cell"])
            hole = points_of(graph.model.layers["sinkholes"].iloc[[own["sinkhole"]]])
            place = graph.numbers.get(key, graph.numbers[AWAY])
            return _all(place, xy, np.hypot(*(xy - hole).T))
        if own["reservoir"] >= 0:
            return _all(graph.numbers["runoff", own["reservoir"]], xy)
        return (
            into_reach(graph, xy, own["reach"])
            if own["reach"] >= 0
            else self.into_the_rock(xy, piece)
        )

    def into_the_rock(self, xy: np.ndarray, piece: int) -> Entries:
        own = self.pieces.iloc[piece]
        key = (
            ("epikarst", own["cell"]) if own["cell"] >= 0 else ("epikarst_store", own["reservoir"])
        )
        return _all(self._graph.numbers.get(key, NOWHERE), xy)


def into_reach(graph: ModelGraph, xy: np.ndarray, reach: int) -> Entries:
    line = graph.model.layers["reaches"].geometry.iat[reach]
    stops = np.array(graph.stops[reach])
    corners = np.array(line.coords)[:, :2]
    along = np.append(0, np.cumsum(np.hypot(*np.diff(corners, axis=0).T))) / line.length
    shares = np.linspace(0, 1, _BANK_POINTS, endpoint=False)
    bank = np.column_stack([np.interp(shares, along, one) for one in corners.T])
    distances, nearest = cKDTree(bank).query(xy)
    stop = np.searchsorted(stops, shares[nearest], "right") - 1
    places = np.array([graph.numbers["channel", reach, one] for one in stops])
    return Entries(
        places[stop], distances, (stops[stop + 1] - shares[nearest]) / np.diff(stops)[stop]
    )


def at_place(place: int) -> Entries:
    return _all(place, np.zeros((1, 2)))


def _all(place: int, xy: np.ndarray, distances: np.ndarray | None = None) -> Entries:
    count = len(xy)
    return Entries(
        np.full(count, place), np.zeros(count) if distances is None else distances, np.ones(count)
    )
