"""The reaches and the conduits as graphs of row numbers."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra

from ..vector.fields import numbers_in
from .schema import LAYERS


def rows_of(layer: pd.DataFrame, link: str, target: pd.DataFrame) -> np.ndarray:
    """The row of `target` that each feature's link names, or -1."""
    return pd.Index(numbers_in(target, "id")).get_indexer(numbers_in(layer, link)).astype(np.int64)


class Links:
    """Follows a link field to the rows that it names."""

    def __init__(self, layers: dict[str, pd.DataFrame]) -> None:
        self._layers = layers

    def __call__(self, layer: str, link: str) -> np.ndarray:
        target = LAYERS[layer].all_links[link]
        return rows_of(self._layers[layer], link, self._layers[target])


def upstream_first(downstream: np.ndarray) -> np.ndarray:
    """The reaches in routing order. Those on a loop are left out."""
    tributaries = np.bincount(downstream[downstream >= 0], minlength=len(downstream))
    order = np.flatnonzero(tributaries == 0).tolist()
    for reach in order:
        below = downstream[reach]
        if below >= 0:
            tributaries[below] -= 1
            if tributaries[below] == 0:
                order.append(below)
    return np.array(order, np.int64)


def links_to_a_spring(
    node_count: int, starts: np.ndarray, ends: np.ndarray, spring_nodes: np.ndarray
) -> np.ndarray:
    """The fewest conduits between each node and a spring; infinite if there is no way."""
    if not len(spring_nodes):
        return np.full(node_count, np.inf)
    graph = coo_matrix((np.ones(len(starts)), (starts, ends)), shape=(node_count, node_count))
    return dijkstra(graph.tocsr(), False, np.unique(spring_nodes), unweighted=True, min_only=True)
