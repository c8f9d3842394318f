"""The land of sinkholes that were drawn, moved, resized or deleted."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import pandas as pd
from scipy.optimize import brentq
from shapely.geometry.base import BaseGeometry

from ...terrain.directions import Directions, Drainage, directions_in
from ...vector.fields import as_links, numbers_in
from ...vector.overlay import SLIVER_M2
from ...vector.shapes import Layer, polygonal
from ..schema import RECORD
from .draft import Draft, record_in, record_text
from .points import cells_under

_MOST_DOUBLINGS = 12


def overflows_of(directions: Directions, sinkholes: Layer, reaches: Layer) -> pd.DataFrame:
    """For each of these sinkholes, the sinkhole or the reach that it spills to."""
    ends = Drainage(directions, sinkholes, reaches).overflows()
    links = _links_to(ends, sinkholes, reaches)
    return links.add_prefix("overflow_").set_index(sinkholes.index)


def drain_sinkholes(draft: Draft) -> None:
    moved = draft.redrawn("sinkholes")
    for (_, sinkhole), cell in zip(moved.iterrows(), cells_under(draft, moved)):
        draft.settle("sinkholes", sinkhole, cell=cell)
    sinkholes = draft.located("sinkholes")
    overlaps = draft["overlaps"]
    ids, fed = numbers_in(sinkholes, "id"), numbers_in(overlaps, "sinkhole")
    typed = _typed_areas(draft, sinkholes)
    drained = _drained_m2(overlaps, ids)
    is_changed = sinkholes.index.isin(moved.index) | _was_retyped(sinkholes)
    # As when one is deleted, the links are updated, and it is then brought back.
    is_changed |= (
        (drained == 0)
        & (numbers_in(sinkholes, "drainage_m2") > 0)
        & sinkholes["cell"].notna().to_numpy()
    )
    remaining = np.setdiff1d(numbers_in(draft["sinkholes"], "id"), ids[is_changed])
    orphans = overlaps[~np.isnan(fed) & ~np.isin(fed, remaining)]
    if orphans.empty and not is_changed.any():
        return

    is_open = is_changed | (drained > 0)
    table = draft.original.flow_directions
    if table is None:
        for fid in orphans.index:
            draft.set("overlaps", fid, sinkhole=None)
    else:
        is_traced = (is_changed & np.isnan(typed))[is_open]
        _follow_directions(draft, directions_in(table), sinkholes[is_open], is_traced, orphans)
    for row in np.flatnonzero(is_changed & (typed > 0)):
        circle = _circle(draft.located("overlaps"), sinkholes.geometry.iloc[row], typed[row])
        _take_land(draft, sinkholes["id"].iloc[row], circle, is_free_only=True)
    _settle_areas(draft, sinkholes.index[is_open], set(sinkholes.index[is_changed]))


def _typed_areas(draft: Draft, sinkholes: Layer) -> np.ndarray:
    """The areas that are attributes: all without flow directions, else the user's own."""
    areas = numbers_in(sinkholes, "drainage_m2")
    if draft.original.flow_directions is None:
        return areas
    return np.where(np.isclose(areas, _recorded(sinkholes, "drainage_m2"), 1e-3), np.nan, areas)


def _was_retyped(sinkholes: Layer) -> np.ndarray:
    """Whether an area was typed, or taken back, since the sinkhole's land was last drawn."""
    areas = numbers_in(sinkholes, "drainage_m2")
    drawn = _recorded(sinkholes, "drawn_m2")
    drawn = np.where(np.isnan(drawn), _recorded(sinkholes, "drainage_m2"), drawn)
    return np.asarray((areas >= 0) & ~np.isclose(areas, drawn, 1e-3))


def _recorded(sinkholes: Layer, field: str) -> np.ndarray:
    return np.array([record_in(text).get(field) for text in sinkholes[RECORD]], float)


def _drained_m2(overlaps: Layer, ids: np.ndarray) -> np.ndarray:
    areas = pd.Series(numbers_in(overlaps, "area_m2")).groupby(numbers_in(overlaps, "sinkhole"))
    return areas.sum().reindex(ids, fill_value=0.0).to_numpy()


def _links_to(ends: np.ndarray, sinkholes: Layer, reaches: Layer) -> pd.DataFrame:
    def ids(layer: Layer, numbers: np.ndarray) -> Any:
        return as_links(np.append(np.nan, numbers_in(layer, "id"))[numbers.clip(min=0)])

    return pd.DataFrame({"sinkhole": ids(sinkholes, ends), "reach": ids(reaches, -ends)})


def _follow_directions(
    draft: Draft, directions: Directions, sinkholes: Layer, is_traced: np.ndarray, orphans: Layer
) -> None:
    reaches = draft.located("reaches")
    drainage = Drainage(directions, sinkholes, reaches)
    orphans = draft.located("overlaps").filter(orphans.index, axis=0)
    ends = drainage.ends_of(orphans)
    # A sinkhole with an area of the user's own takes that and no more.
    is_sized = np.append(False, ~np.isnan(_typed_areas(draft, sinkholes)))
    spills = drainage.overflows()
    while is_sized[ends.clip(min=0)].any():
        ends = np.where(is_sized[ends.clip(min=0)], spills[ends.clip(min=1) - 1], ends)
    for fid, links in zip(orphans.index, _links_to(ends, sinkholes, reaches).to_dict("records")):
        draft.set("overlaps", fid, **links)
    if is_traced.any():  # without the reaches, since a sinkhole on one takes all the land above
        land = Drainage(directions, sinkholes, reaches.iloc[:0]).land_of(np.flatnonzero(is_traced))
        outlines = land.to_crs(sinkholes.crs).geometry
        for (fid, sinkhole), outline in zip(sinkholes[is_traced].iterrows(), outlines):
            _take_land(draft, sinkhole["id"], polygonal(outline), is_free_only=False)
            if reaches.intersects(outline).any():
                draft.remark(
                    "sinkholes",
                    fid,
                    "It lies on a reach, and takes all the land above it. For a stream that "
                    "loses only some of its water, draw a swallet.",
                )
    overflows = _links_to(spills, sinkholes, reaches).add_prefix("overflow_")
    for (_, sinkhole), links in zip(sinkholes.iterrows(), overflows.to_dict("records")):
        draft.settle("sinkholes", sinkhole, **links)


def _circle(overlaps: Layer, centre: BaseGeometry, area_m2: float) -> BaseGeometry:
    """The circle that holds this much land which no other sinkhole drains, or else all of it."""
    free = overlaps[overlaps["sinkhole"].isna()]
    scale = numbers_in(free, "area_m2") / free.area.to_numpy()
    gaps = free.distance(centre).to_numpy()

    def excess(radius: float) -> float:
        near = free[gaps < radius].intersection(centre.buffer(radius))
        return float(near.area.to_numpy() @ scale[gaps < radius]) - area_m2

    radius = math.sqrt(area_m2 / math.pi)
    for _ in range(_MOST_DOUBLINGS):
        if excess(radius) >= 0:
            return centre.buffer(brentq(excess, 0, radius, rtol=1e-7))
        radius *= 2
    return centre.buffer(radius)


def _take_land(draft: Draft, sinkhole: int, outline: BaseGeometry, is_free_only: bool) -> None:
    pieces = draft.located("overlaps")
    owner = numbers_in(pieces, "sinkhole")
    pieces = pieces[(np.isnan(owner) if is_free_only else owner != sinkhole)]
    pieces = pieces[pieces.intersects(outline)]
    for (fid, piece), area in zip(pieces.iterrows(), numbers_in(pieces, "area_m2")):
        whole = polygonal(piece.geometry)
        inside, rest = polygonal(whole & outline), polygonal(whole - outline)
        if rest.area <= SLIVER_M2:
            draft.set("overlaps", fid, sinkhole=sinkhole)
        elif inside.area > SLIVER_M2:
            taken = area * inside.area / whole.area
            draft.set("overlaps", fid, geometry=rest, area_m2=area - taken)
            fields = {"geometry": inside, "area_m2": taken, "sinkhole": sinkhole}
            draft.add("overlaps", **{**piece, **fields})


def _settle_areas(draft: Draft, fids: pd.Index, changed: set[int]) -> None:
    sinkholes = draft["sinkholes"].loc[fids]
    areas = _drained_m2(draft["overlaps"], numbers_in(sinkholes, "id"))
    has_directions = draft.original.flow_directions is not None
    for (fid, sinkhole), area in zip(sinkholes.iterrows(), areas):
        if has_directions and not draft.is_own("sinkholes", sinkhole, "drainage_m2"):
            sinkhole = draft.settle("sinkholes", sinkhole, drainage_m2=area)
        record = record_in(sinkhole[RECORD])
        if fid in changed or "drawn_m2" in record:
            text = record_text(**record | {"drawn_m2": sinkhole["drainage_m2"]})
            draft.set("sinkholes", fid, **{RECORD: text})
        if fid in changed:
            draft.set("sinkholes", fid, note="")
            if area == 0:
                draft.remark("sinkholes", fid, "It drains none of the land. Enter its drainage_m2.")
            elif not math.isclose(area, sinkhole["drainage_m2"], rel_tol=0.01):
                draft.remark(
                    "sinkholes", fid, "Only {area:.4g} m2 are left for it to drain.", area=area
                )
            elif pd.isna(sinkhole["cell"]):
                draft.remark("sinkholes", fid, "It feeds no cell, so its water leaves the model.")
