"""From a model and the log of its run to the graph of its water.

A place's key is its kind and its row. A stream has a junction at each end and at each group of
swallets, whose key also has its share of the reach's length.
"""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

import numpy as np
from shapely.ops import substring

from ..aquifer.laws import pipe_section
from ..aquifer.reservoirs.state import RESERVOIR_STORES
from ..aquifer.state import CELL_STORES
from ..model.inputs import RunInputs
from ..model.log import LOGGED, Readings
from ..model.tables import Model
from ..vector.fields import flags_in
from .graph import AWAY, Channel, Graph, Place

_TRICKLE_M3 = 1e-12  # so that a spill enters a dry sinkhole at once
_FASTEST_M_S = 5.0


class ModelGraph(Graph):
    """Over the spans between some successive readings."""

    def __init__(
        self, model: Model, inputs: RunInputs, log: Readings, rows: slice, span_s: np.ndarray
    ) -> None:
        super().__init__(span_s)
        self.model, self.inputs, self._log, self._rows = model, inputs, log, rows
        self.stops: list[list[float]] = []  # the junctions of each reach
        self._add_streams()
        self._add_conduits()
        self._add_cells()
        self._add_sinks()
        self._add_reservoirs()

    def top_of(self, reach: int) -> Hashable:
        return ("channel", reach, 0.0) if reach >= 0 else AWAY

    def _moved(self, part: str, name: str) -> np.ndarray:
        """By [feature, span]."""
        return np.diff(self._log[part][name][self._rows], axis=0).T

    def _held(self, part: str, name: str) -> np.ndarray:
        volumes = self._log[part][name][self._rows].T
        return (volumes[:, 1:] + volumes[:, :-1]) / 2

    def _points(self, layer: str) -> list:
        return [one and one.representative_point() for one in self.model.layers[layer].geometry]

    def _swallet_shares(self) -> np.ndarray:
        group, values = self.inputs.layout.aquifer.swallet_group, self.inputs.parameters["swallets"]
        return (np.bincount(group, values["position"]) / np.bincount(group)).clip(0.001, 0.999)

    def _add_streams(self) -> None:
        layout, lines = self.inputs.layout, self.model.layers["reaches"].geometry
        shares = self._swallet_shares()
        intakes = self._moved("swallets", "passed")
        outflows = self._moved("reaches", "channel_to_downstream")
        held = self._held("reaches", "volume") + self._held("reaches", "in_transit")
        for reach, line in enumerate(lines):
            own = layout.aquifer.group_reach == reach
            length = self.inputs.parameters["reaches"]["length_m"][reach]
            self.stops.append(sorted({0.0, 1.0, *shares[own]}))
            for share in self.stops[-1]:
                self.add(
                    ("channel", reach, share),
                    Place("channel", point=line.interpolate(share, normalized=True)),
                )
            for start, end in zip(self.stops[-1], self.stops[-1][1:]):
                # What a swallet gives back has not come down the stream.
                volume = np.maximum(outflows[reach] + intakes[own & (shares >= end)].sum(axis=0), 0)
                advance = np.minimum(
                    volume * length / (held[reach] + 1e-9),
                    self._fastest_m_s(reach, volume / self.span_s) * self.span_s,
                )
                piece = Channel(
                    "channel", (end - start) * length, advance, substring(line, start, end, True)
                )
                self.join_by(piece, ("channel", reach, start), ("channel", reach, end), volume)
        first_site = len(self.model.layers["springs"])
        sites = {reach: first_site + at for at, reach in enumerate(layout.outlet_reach)}
        for reach, below in enumerate(layout.reach_downstream):
            target = self.top_of(below) if below >= 0 else "streams"
            self.join(("channel", reach, 1.0), target, outflows[reach], site=sites.get(reach, -1))

    def _spring_target(self, spring: int) -> Hashable:
        reach = self.inputs.layout.aquifer.spring_reach[spring]
        return self.top_of(reach) if reach >= 0 else "springs"

    def _add_conduits(self) -> None:
        layout, values = self.inputs.layout.aquifer, self.inputs.parameters["conduits"]
        conduits = self.model.layers["conduits"]
        for node, point in enumerate(self._points("nodes")):
            self.add(("conduits", node), Place("conduits", point=point))
        is_inferred = flags_in(conduits, "is_inferred", False)
        for at, volume in enumerate(self._moved("pipes", "passed")):
            advance = volume / pipe_section(values["diameter_m"][at])
            length = values["length_m"][at] * values["tortuosity"][at]
            pipe = Channel("conduits", length, advance, conduits.geometry.iat[at], is_inferred[at])
            self.join_by(
                pipe, ("conduits", layout.pipe_start[at]), ("conduits", layout.pipe_end[at]), volume
            )
        groups = zip(layout.group_reach, self._swallet_shares(), layout.group_node)
        for (reach, share, node), volume in zip(groups, self._moved("swallets", "passed")):
            self.join(("channel", reach, share), ("conduits", node), volume)
            self.join(("conduits", node), ("channel", reach, share), -volume)
        for spring, volume in enumerate(self._moved("springs", "discharged")):
            if (node := layout.spring_node[spring]) >= 0:
                self.join(("conduits", node), self._spring_target(spring), volume, site=spring)

    def _add_cells(self) -> None:
        layout = self.inputs.layout.aquifer
        points = self._points("cells")
        for store in (*CELL_STORES, "sinkholes"):
            held = self._held("cells", store) if store in CELL_STORES else np.zeros(len(points))
            for cell, point in enumerate(points):
                self.add((store, cell), Place(store, held[cell], point))

        def key(part: str, cell: int) -> Hashable:
            others = {
                "conduits": ("conduits", layout.cell_node[cell]),
                "overflow": self.top_of(layout.cell_overflow_reach[cell]),
                "wells": "wells",
            }
            return others.get(part, (part, cell))

        for name in LOGGED["cells"]:
            source, _, target = name.partition("_to_")
            if target and source != "land" and target != "hillside":
                trickle = _TRICKLE_M3 * (name == "sinkholes_to_fractures")
                for cell, volume in enumerate(self._moved("cells", name)):
                    self.join(key(source, cell), key(target, cell), volume + trickle)
        for cell, reach, volume in zip(
            layout.bank_cell, layout.bank_reach, self._moved("banks", "passed")
        ):
            self.join(("fractures", cell), self.top_of(reach), volume)

    def _add_sinks(self) -> None:
        sinks = self.inputs.layout.sinks
        points = self._points("sinkholes")
        for at, sink in enumerate(sinks):
            self.add(("sinks", at), Place("sinkholes", point=points[sink["row"]]))
        moved = zip(sinks, self._moved("sinks", "taken"), self._moved("sinks", "spilled"))
        for at, (sink, taken, spilled) in enumerate(moved):
            below = ("sinkholes", sink["cell"]) if sink["cell"] >= 0 else AWAY
            beyond = ("sinks", sink["next"]) if sink["next"] >= 0 else self.top_of(sink["reach"])
            self.join(("sinks", at), below, taken + _TRICKLE_M3)
            self.join(("sinks", at), beyond, spilled)

    def _add_reservoirs(self) -> None:
        """Their log is in metres. Only its proportions matter, but for the flow of the spring."""
        values = self.inputs.parameters["reservoirs"]
        discharged = self._moved("springs", "discharged")
        springs = self.inputs.layout.reservoir_spring
        for at, (spring, point) in enumerate(zip(springs, self._points("reservoirs"))):
            keys = {"basins": AWAY, "wells": "wells", "spring": ("outflow", at)}
            self.add(keys["spring"], Place("conduit_store", point=point))
            for store in RESERVOIR_STORES:
                keys[store] = (store, at)
                self.add(keys[store], Place(store, self._held("reservoirs", store)[at], point))
            self._add_runoff(at, point)
            for name in LOGGED["reservoirs"]:
                source, _, target = name.partition("_to_")
                if source in RESERVOIR_STORES and target:
                    self.join(keys[source], keys[target], self._moved("reservoirs", name)[at])
            volume = discharged[spring] / (springs == spring).sum()
            factor = values["outflow_factor"][at]
            self.join(keys["spring"], self._spring_target(spring), volume, site=spring)
            self.join(keys["spring"], AWAY, volume * (1 / factor - 1) if factor else volume + 1)

    def _add_runoff(self, reservoir: int, point: Any) -> None:
        patches = self.inputs.layout.patches
        reach = patches["reach"][patches["reservoir"] == reservoir].max(initial=-1)
        sinking = self.inputs.parameters["reservoirs"]["sinking_share"][reservoir]
        self.add(("runoff", reservoir), Place("runoff", point=point))
        self.join(("runoff", reservoir), ("conduit_store", reservoir), sinking * self.span_s)
        self.join(("runoff", reservoir), self.top_of(reach), (1 - sinking) * self.span_s)

    def _fastest_m_s(self, reach: int, flow: np.ndarray) -> Any:
        """A routing that holds no water says nothing of velocity, so Manning's law limits it."""
        values = {name: one[reach] for name, one in self.inputs.parameters["reaches"].items()}
        if values["routing"] == "storage":
            return _FASTEST_M_S
        conveyance = values["bed_slope"] ** 0.5 / values["manning_n"]
        return conveyance**0.6 * (flow / values["bed_width_m"]) ** 0.4
