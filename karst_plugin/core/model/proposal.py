"""A model in which some land has a proposed use, such as a mine or an estate (Lamont, 2006).

Each site becomes land units of its own, which keep the weather and the drainage of the ground.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry import box

from ..constants import KM2
from ..feedback import Feedback
from ..land import LAND_MODELS
from ..land.hspf.textures import TEXTURES
from ..land.interface import NewUse
from ..layout.lookups import built_in
from ..messages import InputError, listed
from ..vector.checking import POLYGONS, checked
from ..vector.fields import as_links, as_text, keywords_in, name_of, numbers_in
from ..vector.projections import metric_crs
from ..vector.shapes import Layer, new_layer, polygonal
from .changing import with_entries
from .editing.relink import relink
from .entered import in_fields
from .lumped import is_diagram
from .tables import Model

_NEGLIGIBLE = 1e-6  # of an area


@dataclass(frozen=True)
class Proposal:
    """The values serve the sites whose fields of the same names are empty."""

    sites: Layer
    cover: str | None
    curve_number: float | None
    texture: str


def with_proposal(model: Model, proposal: Proposal, feedback: Feedback) -> Model:
    model, values_for = relink(model).model(), LAND_MODELS[model.structure.land_model].for_new_use
    if values_for is None:
        raise InputError("This land model has no land cover to change. Use another.")
    sites = checked(proposal.sites, POLYGONS, model.layers["subbasins"].crs)
    for row, use in enumerate(_uses(sites, proposal)):
        feedback.progress(row / len(sites))
        outline = _on_the_land(model, sites.iloc[row : row + 1])
        model, is_new = _carved(model, outline)
        land = model.layers["subbasins"][is_new]
        if land.empty:
            raise InputError(
                "Feature {feature} of '{layer}' lies outside the model's land. Move it.",
                feature=sites.index[row],
                layer=name_of(sites),
            )
        feedback.info(
            "Feature {feature} changes {area:.4g} km2 of the model's land.",
            feature=sites.index[row],
            area=land["area_m2"].sum() / KM2,
        )
        values = values_for(land, use, feedback.part(0, 0))
        entries = in_fields(values, model.structure, strictly=False)
        model = with_entries(model, entries, {"subbasins": is_new})
    return model


def _uses(sites: Layer, proposal: Proposal) -> list[NewUse]:
    covers = built_in("covers").set_index("cover", drop=False)
    uses = []
    texts = (keywords_in(sites, name) for name in ("cover", "texture"))
    for feature, number, cover, texture in zip(
        sites.index, numbers_in(sites, "curve_number"), *texts
    ):
        if np.isnan(number):
            number = None if cover else proposal.curve_number
        cover, texture = cover or (proposal.cover or "").lower(), texture or proposal.texture
        texture = texture.replace(" ", "-")
        is_known = cover in covers.index if number is None else 30 <= number <= 98
        if not is_known or texture not in TEXTURES:
            raise InputError(
                "Feature {feature} of '{layer}' needs a curve_number from 30 to 98, or as its "
                "cover one of: {covers}. A texture must be one of: {textures}.",
                feature=feature,
                layer=name_of(sites),
                covers=listed(covers.index, 30),
                textures=listed(TEXTURES, 30),
            )
        row = covers.loc[cover] if number is None else {}
        uses.append(NewUse(row, number, texture, TEXTURES[texture]["group"].lower()))
    return uses


def _on_the_land(model: Model, site: Layer) -> Any:
    """A lumped model is in no real place, so a site drawn elsewhere takes a strip of its size."""
    land, outline = model.layers["subbasins"], site.geometry.iloc[0]
    if not is_diagram(model) or land.intersects(outline).any():
        return outline
    side, taken = land.total_bounds[3], land.geometry.iloc[0].bounds[0]
    share = site.to_crs(metric_crs(site)).area.iloc[0] / land["area_m2"].sum()
    if taken + share * side > side * (1 + _NEGLIGIBLE):
        raise InputError("The proposed sites are larger than the model's land.")
    return box(taken, 0, taken + share * side, side)


def _carved(model: Model, outline: Any) -> tuple[Model, np.ndarray]:
    """With a flag for each land unit that lies inside the outline."""
    land, overlaps = model.layers["subbasins"], model.layers["overlaps"]
    lag_area = land["lag_area_m2"].where(land["lag_area_m2"] > 0, land["area_m2"])
    land, parents, is_inside = _split(land.assign(lag_area_m2=lag_area), outline)
    children = dict(zip(parents, land["id"].iloc[len(land) - len(parents) :]))
    if len(overlaps):
        overlaps, _, pieces_inside = _split(overlaps, outline)
        overlaps["subbasin"] = as_links(
            children.get(unit, unit) if is_in else unit
            for unit, is_in in zip(overlaps["subbasin"], pieces_inside)
        )
    model = replace(model, layers={**model.layers, "subbasins": land, "overlaps": overlaps})
    for parent, child in children.items():
        model = _with_weather_of(model, as_text(parent), as_text(child))
    return model, is_inside


def _split(layer: Layer, outline: Any) -> tuple[Layer, list[int], np.ndarray]:
    """The inner parts of the features that it cuts come last. Also gives the ids of those."""
    shares = (layer.intersection(outline).area / layer.area).fillna(0).to_numpy()
    is_whole = shares > 1 - _NEGLIGIBLE
    cut = np.flatnonzero((shares > _NEGLIGIBLE) & ~is_whole)
    shapes = list(layer.geometry)
    areas = layer["area_m2"].to_numpy(float, copy=True)
    inner = [polygonal(shapes[at].intersection(outline)) for at in cut]
    inner_areas = areas[cut] * shares[cut]
    areas[cut] -= inner_areas
    for at in cut:
        shapes[at] = polygonal(shapes[at].difference(outline))
    fields = pd.DataFrame(layer.drop(columns="geometry")).iloc[[*range(len(layer)), *cut]]
    ids = [*layer["id"], *(layer["id"].max() + 1 + np.arange(len(cut)))]
    fields = fields.assign(id=as_links(ids), area_m2=[*areas, *inner_areas])
    is_inside = np.append(is_whole, np.ones(len(cut), bool))
    return new_layer(shapes + inner, layer.crs, **fields), list(layer["id"].iloc[cut]), is_inside


def _with_weather_of(model: Model, parent: str, child: str) -> Model:
    weights, series = model.gauge_weights, dict(model.series)
    own = weights[weights["area_id"].map(as_text) == parent].assign(area_id=child)
    for name, one in model.series.items() if own.empty else ():
        if parent in one.values and one.values.shape[1] > 1 and one.quantity.name != "discharge":
            series[name] = one.with_values(one.values.assign(**{child: one.values[parent]}))
    return replace(model, series=series, gauge_weights=pd.concat([weights, own], ignore_index=True))
