"""Handing the land's depths of water to the aquifer, the sinkholes and the streams, as volumes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..channel.reach import deliver_from_land
from ..compiled import Record, inner_kernel, kernel, record_type, records

# A patch with the areas that turn its unit's depths into volumes. Recharge comes only from land
# over an aquifer and baseflow only from the rest, so each has its own.
HANDOVER = record_type(
    "area sinking_area recharge_area baseflow_area", "unit cell reservoir sink sink_cell reach"
)
_AREAS = ("area", "sinking_area", "recharge_area", "baseflow_area")
_WAY = record_type(" ".join(_AREAS), rows="unit to")


class Handovers(NamedTuple):
    """For each kind of link of a patch, the ways from a kind of land to a feature."""

    cell: np.ndarray
    reservoir: np.ndarray
    sink_cell: np.ndarray
    sink: np.ndarray
    reach: np.ndarray


def merged_handovers(patches: np.ndarray, unit_kind: np.ndarray) -> Handovers:
    """Patches of one kind of land that feed the same feature are handed over as one."""
    into_cell, into_sink = patches["sink_cell"] >= 0, patches["sink"] >= 0
    passed_over = {
        "reservoir": patches["cell"] >= 0,
        "sink": into_cell,
        "reach": into_cell | into_sink,
    }
    ways = {}
    for link in Handovers._fields:
        own = patches[(patches[link] >= 0) & np.logical_not(passed_over.get(link, False))]
        kinds = len(unit_kind)
        pairs, way = np.unique(own[link] * kinds + unit_kind[own["unit"]], return_inverse=True)
        areas = {name: np.bincount(way, own[name], len(pairs)) for name in _AREAS}
        ways[link] = records(_WAY, len(pairs), unit=pairs % kinds, to=pairs // kinds, **areas)
    return Handovers(**ways)


@inner_kernel
def hand_over(
    ways: Handovers,
    fluxes: np.ndarray,
    cells: np.ndarray,
    reservoirs: np.ndarray,
    sinks: np.ndarray,
    reaches: np.ndarray,
) -> None:
    """One step's `fluxes`, by kind of land."""
    for way in ways.cell:
        cells[way.to].recharge += fluxes[way.unit].recharge * way.recharge_area
    for way in ways.reservoir:
        flux, reservoir = fluxes[way.unit], reservoirs[way.to]
        reservoir.recharge += flux.recharge * way.recharge_area
        reservoir.sinking += (flux.runoff + flux.interflow) * way.sinking_area
    for way in ways.sink_cell:
        cells[way.to].sinking += _surface_water(way, fluxes[way.unit])
    for way in ways.sink:
        sinks[way.to].inflow += _surface_water(way, fluxes[way.unit])
    for way in ways.reach:
        flux = fluxes[way.unit]
        runoff, interflow = flux.runoff * way.area, flux.interflow * way.area
        deliver_from_land(reaches[way.to], runoff, interflow, flux.baseflow * way.baseflow_area)


@kernel
def _surface_water(way: Record, flux: Record) -> float:
    return (flux.runoff + flux.interflow) * way.area + flux.baseflow * way.baseflow_area


@kernel
def swallow(sinks: np.ndarray, cells: np.ndarray, reaches: np.ndarray, step_s: float) -> None:
    """Each sinkhole takes up to its capacity, and spills the rest. They are in spilling order."""
    for sink in sinks:
        taken = min(sink.inflow, sink.capacity * step_s)
        excess, sink.inflow = sink.inflow - taken, 0.0
        sink.taken += taken
        sink.spilled += excess
        if sink.cell >= 0:
            cells[sink.cell].sinking += taken
        else:
            sink.lost += taken
        if sink.next >= 0:
            sinks[sink.next].inflow += excess
        elif sink.reach >= 0:
            deliver_from_land(reaches[sink.reach], excess, 0.0, 0.0)
        else:
            sink.lost += excess
