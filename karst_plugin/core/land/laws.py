"""What the Stanford Watershed Model passed on to its descendants: coward, stanford and hspf."""

from __future__ import annotations

from ..compiled import kernel


@kernel
def excess(supply: float, least: float, most: float) -> float:
    """The part of a supply that exceeds capacities spread evenly over the land between two."""
    if supply <= least:
        return 0.0
    if supply > most:
        return supply - (least + most) / 2
    return (supply - least) ** 2 / (2 * (most - least))


@kernel
def upper_zone_share(wetness: float) -> float:
    """Of the water that does not infiltrate, given the upper zone over its nominal storage."""
    if wetness < 2:
        return 1 - wetness / 2 * (4 - wetness) ** (wetness - 3)
    return (2 * wetness - 2) ** (3 - 2 * wetness)


@kernel
def lower_zone_share(wetness: float) -> float:
    """Of the water that reaches the lower zone, given that over its nominal storage."""
    power = 1 + 1.5 * abs(wetness - 1)
    share = (1 + power) ** -power
    return 1 - wetness * share if wetness <= 1 else share
