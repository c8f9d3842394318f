"""Swallets: pipes between a reach and a conduit node, which run both ways."""

from __future__ import annotations

from ..channel.reach import REVERSAL, deliver
from ..compiled import Record, kernel
from ..mixing import pour
from .laws import pipe_flow

# A reach sets aside a little more than the conduit last took, so that the intake can grow.
_ROOM_TO_GROW = 1.25


@kernel
def swallet_flow(swallet: Record, node: Record) -> tuple[float, float]:
    """The flow into the conduit, up to the reach's offer, and how it falls as the head rises."""
    flow, conductance = pipe_flow(swallet.conveyance, _driving_head(swallet, node))
    if flow >= swallet.offer:
        return swallet.offer, 0.0
    return flow, conductance if node.head >= min(node.base, swallet.bed) else 0.0


@kernel
def _driving_head(swallet: Record, node: Record) -> float:
    return swallet.level - max(node.head, min(node.base, swallet.bed))


@kernel
def expect_intake(swallet: Record, node: Record) -> None:
    """Tell the reach how much to set aside, from the heads of the last step."""
    possible = pipe_flow(swallet.conveyance, _driving_head(swallet, node))[0]
    swallet.room = min(_ROOM_TO_GROW * max(possible, 0.0), swallet.capacity)


@kernel
def settle_swallet(swallet: Record, node: Record, reach: Record, step_s: float) -> None:
    """Hand back to the reach what the conduit refused, and what it drove out."""
    taken, expelled = max(swallet.flow, 0.0) * step_s, max(-swallet.flow, 0.0) * step_s
    refused = max(swallet.offer * step_s - taken, 0.0)
    if refused > 0:
        reach.inflow += refused
        reach.refused += refused
        pour(reach.arriving, refused, reach.shares)
    if expelled > 0:
        deliver(reach, REVERSAL, expelled)
    swallet.passed += taken - expelled
    reach.channel_to_swallets += taken
    node.swallets_to_conduits += taken
    node.conduits_to_swallets += expelled
    node.conduits += taken - expelled

    # A swallet is no store in the equations. Its flooded part gives a residence time only.
    if swallet.flow != 0:
        flooded = (node.head - node.base) / max(swallet.bed - node.base, 0.01)
        swallet.swallets_held += swallet.volume * min(max(flooded, 0.0), 1.0) * step_s
        swallet.throughput += taken + expelled
