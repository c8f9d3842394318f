"""The oxygen sag along a network of streams in steady flow, with any number of outfalls."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from scipy.optimize import brentq

from ..constants import DAY
from ..messages import InputError
from .oxygen import Sag, busch_load_kg_day

_MOST_KG_DAY = 1e9
_FURTHER_DAYS = 30.0


@dataclass(frozen=True)
class Stretch:
    """Uniform. What it gains or loses, and its outfalls, do so at its top."""

    length_m: float
    natural_flow: float
    below: int  # a later stretch, or -1
    section: Callable[[float], tuple[float, float]]  # the mean depth and width at a flow


@dataclass(frozen=True)
class Outfall:
    name: str
    stretch: int
    flow: float
    load_kg_day: float  # of ultimate demand
    oxygen: float


@dataclass(frozen=True)
class Conditions:
    saturation: float
    standard: float  # the least oxygen allowed
    natural_oxygen: float
    natural_demand: float
    deoxygenation: float
    reaeration: Callable[[float, float], float]  # from velocity and depth


@dataclass(frozen=True)
class Flowing:
    flow: float
    depth: float
    width: float
    days: float
    sag: Sag
    saturation: float

    def oxygen_at(self, share: float) -> float:
        """Below zero where the stream is out of oxygen."""
        return self.saturation - self.sag.deficit_at(share * self.days)

    @property
    def critical_share(self) -> float:
        return self.sag.critical_days(self.days) / self.days

    @property
    def least_oxygen(self) -> float:
        return self.oxygen_at(self.critical_share)


@dataclass(frozen=True)
class Stream:
    stretches: Sequence[Stretch]
    outfalls: Sequence[Outfall]
    conditions: Conditions

    def solved(self) -> dict[int, Flowing]:
        """The stretches that are not dry."""
        own, found = self.conditions, {}
        # What enters each: the flow and its natural part, and the demand and oxygen in g/s.
        arriving = [[0.0] * 4 for _ in self.stretches]
        for at, stretch in enumerate(self.stretches):
            flow, natural, demand, oxygen = arriving[at]
            gain = stretch.natural_flow - natural
            kept = max(1 + gain / flow, 0) if gain < 0 and flow > 0 else 1
            flow = kept * flow + max(gain, 0)
            demand = kept * demand + max(gain, 0) * own.natural_demand
            oxygen = kept * oxygen + max(gain, 0) * own.natural_oxygen
            for one in (one for one in self.outfalls if one.stretch == at):
                flow, oxygen = flow + one.flow, oxygen + one.flow * one.oxygen
                demand += one.load_kg_day * 1000 / DAY
            leaving = [0.0, stretch.natural_flow, 0.0, 0.0]
            if flow > 1e-9:
                water = found[at] = self._flowing(stretch, flow, demand / flow, oxygen / flow)
                ends = water.sag.demand_at(water.days), max(water.oxygen_at(1), 0)
                leaving = [flow, stretch.natural_flow, flow * ends[0], flow * ends[1]]
            if stretch.below >= 0:
                arriving[stretch.below] = [*map(sum, zip(arriving[stretch.below], leaving))]
        if dry := [one.name for one in self.outfalls if one.stretch not in found]:
            raise InputError(
                "The stream is dry at '{outfall}'. Give the outfall a flow of its own, or raise "
                "DESIGN_FLOW.",
                outfall=dry[0],
            )
        return found

    def _flowing(self, stretch: Stretch, flow: float, demand: float, oxygen: float) -> Flowing:
        own = self.conditions
        depth, width = stretch.section(flow)
        velocity = flow / (depth * width)
        rate = own.reaeration(velocity, depth)
        sag = Sag(own.deoxygenation, rate, demand, own.saturation - oxygen)
        return Flowing(flow, depth, width, stretch.length_m / velocity / DAY, sag, own.saturation)

    def course(self, first: int, solved: dict[int, Flowing]) -> Iterator[int]:
        """The stretches from this one down, until the stream ends or dries."""
        while first in solved:
            yield first
            first = self.stretches[first].below

    def allowable_load(self, number: int) -> float:
        """Of one outfall, with the others as they are. The stream goes on like its last stretch."""

        def margin(load: float) -> float:
            outfalls = [*self.outfalls]
            outfalls[number] = replace(outfalls[number], load_kg_day=load)
            solved = replace(self, outfalls=outfalls).solved()
            below = [solved[at] for at in self.course(outfalls[number].stretch, solved)]
            below[-1] = replace(below[-1], days=below[-1].days + _FURTHER_DAYS)
            return min(one.least_oxygen for one in below) - self.conditions.standard + 1e-9

        if margin(0) <= 0:
            return 0.0
        if margin(_MOST_KG_DAY) > 0:
            return math.nan
        return math.expm1(brentq(lambda at: margin(math.expm1(at)), 0, math.log1p(_MOST_KG_DAY)))

    def busch(self, first: int, solved: dict[int, Flowing]) -> tuple[float, float]:
        """The capacity of the stream from here down, at its least transfer, and its metres."""
        below = [(solved[at], self.stretches[at].length_m) for at in self.course(first, solved)]
        transfer = min(water.sag.reaeration * water.depth for water, _ in below)
        deficit = self.conditions.saturation - self.conditions.standard
        surface = sum(water.width * length for water, length in below)
        return busch_load_kg_day(transfer, deficit, surface), sum(length for _, length in below)
