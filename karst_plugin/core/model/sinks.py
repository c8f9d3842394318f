"""Where each piece of land sends its surface water, and the sinkholes that can overflow."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..aquifer.parameters import UNLIMITED_M3_S
from ..compiled import records
from ..vector.fields import numbers_in
from .graphs import Links, upstream_first
from .inputs import PATCH, SINK


def patches_and_sinks(layers: dict[str, pd.DataFrame]) -> tuple[np.ndarray, np.ndarray]:
    """The overlaps, merged where their water goes the same ways; and the sinks."""
    rows = Links(layers)
    pieces, sinks = piece_routes(layers)
    pieces = pieces[pieces["share"] > 0].drop(columns="sinkhole")
    patches = _merged(pieces, rows("subbasins", "reach"))
    patches["reservoir"] = rows("subbasins", "reservoir")[patches["unit"]]
    return patches, sinks


def piece_routes(layers: dict[str, pd.DataFrame]) -> tuple[pd.DataFrame, np.ndarray]:
    """The rows to which each overlap sends its water; and the sinks, upstream first.

    Only a sinkhole with a capacity, or one that takes the overflow of such, is a sink. The water
    of any other goes straight to its cell.
    """
    rows = Links(layers)
    area = numbers_in(layers["overlaps"], "area_m2")
    unit_reach, unit = rows("subbasins", "reach"), rows("overlaps", "subbasin")
    reach = _or(rows("overlaps", "reach"), unit_reach[unit])
    sinkhole, cell = rows("overlaps", "sinkhole"), rows("sinkholes", "cell")
    beyond = rows("sinkholes", "overflow_sinkhole")
    is_plugged = np.append(layers["sinkholes"]["is_plugged"].to_numpy(bool), False)
    spill_reach = rows("sinkholes", "overflow_reach")

    def past_plugs(sinkhole: np.ndarray, reach: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        sinkhole, reach = sinkhole.copy(), reach.copy()
        while (spills := is_plugged[sinkhole]).any():
            reach[spills] = _or(spill_reach[sinkhole[spills]], reach[spills])
            sinkhole[spills] = beyond[sinkhole[spills]]
        return sinkhole, reach

    reach_around = np.full(len(cell) + 1, -1)
    reach_around[sinkhole[np.argsort(area)]] = reach[np.argsort(area)]  # that of its largest piece
    next_sinkhole, next_reach = past_plugs(beyond, _or(spill_reach, reach_around[:-1]))
    sinkhole, reach = past_plugs(sinkhole, reach)

    capacity = numbers_in(layers["sinkholes"], "capacity_m3_s")
    is_limited = (capacity < UNLIMITED_M3_S) & ~is_plugged[:-1]
    is_sink = is_limited | np.isin(np.arange(len(cell)), next_sinkhole[is_limited])
    order = upstream_first(next_sinkhole)
    order = order[is_sink[order]]
    number = np.full(len(cell) + 1, -1)
    number[order] = np.arange(len(order))
    sinks = records(
        SINK,
        len(order),
        row=order,
        cell=cell[order],
        next=number[next_sinkhole[order]],
        reach=next_reach[order],
    )
    pieces = pd.DataFrame(
        {
            "unit": unit,
            "cell": rows("overlaps", "cell"),
            "sink": number[sinkhole],
            "sink_cell": np.where(number[sinkhole] < 0, np.append(cell, -1)[sinkhole], -1),
            "reach": np.where(sinkhole < 0, reach, -1),
            "sinkhole": sinkhole,
            "share": area,
        }
    )
    return pieces, sinks


def _or(rows: np.ndarray, others: np.ndarray) -> np.ndarray:
    return np.where(rows < 0, others, rows)


def _merged(pieces: pd.DataFrame, unit_reach: np.ndarray) -> np.ndarray:
    """A unit with no pieces simply drains to its reach."""
    plain = np.setdiff1d(np.arange(len(unit_reach)), pieces["unit"])
    whole = {"unit": plain, "cell": -1, "sink": -1, "sink_cell": -1, "reach": unit_reach[plain]}
    pieces = pd.concat([pieces, pd.DataFrame({**whole, "share": 1.0})])
    merged = pieces.groupby(list(whole), as_index=False).sum()
    merged["share"] /= merged.groupby("unit")["share"].transform("sum")
    return records(PATCH, len(merged), **merged)
