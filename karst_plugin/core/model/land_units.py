"""Land units in the place of their subbasins."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..messages import InputError, listed
from ..vector.fields import as_links, as_text, field_named, name_of, numbers_in, require_fields
from ..vector.overlay import Divider
from ..vector.shapes import Layer, new_layer


def divided_land(subbasins: Layer, units: Layer) -> Layer:
    """A unit has its subbasin's values where it has none. A subbasin with no units stays whole.

    The field `subbasin` keeps the old id.
    """
    require_fields(units, "subbasin")
    rows = pd.Index(numbers_in(subbasins, "id")).get_indexer(numbers_in(units, "subbasin"))
    if (rows < 0).any():
        raise InputError(
            "Feature {features} of '{layer}' belongs to no subbasin. Make the land units from the "
            "same land.",
            features=listed(units.index[rows < 0]),
            layer=name_of(units),
        )
    whole = np.setdiff1d(np.arange(len(subbasins)), rows)
    fields = pd.DataFrame(subbasins.drop(columns="geometry")).iloc[[*rows, *whole]]
    fields = (
        fields.reset_index(drop=True).astype(object).assign(subbasin=fields["id"].to_numpy(int))
    )
    own = pd.DataFrame(units.drop(columns=["geometry", "id", "fid", "subbasin"], errors="ignore"))
    own = (
        own.assign(area_m2=own.get("area_m2", units.area))
        .reset_index(drop=True)
        .reindex(fields.index)
    )
    for name, values in own.items():
        fields[name] = values.astype(object).where(values.notna(), fields.get(name))
    fields["id"] = np.arange(1, len(fields) + 1)
    land = new_layer([*units.geometry, *subbasins.geometry.iloc[whole]], subbasins.crs, **fields)
    land.attrs["name"] = name_of(units)
    return land


def divided_overlaps(overlaps: Layer, land: Layer, feedback: Feedback) -> Layer:
    rows, units, outlines, areas = [], [], [], []
    of_subbasin = {key: (Divider(own), list(own["id"])) for key, own in land.groupby("subbasin")}
    none: tuple[Divider, list] = Divider(land.iloc[:0]), []
    pieces = overlaps[["subbasin", "geometry", "area_m2"]].to_numpy()
    for row, (subbasin, outline, area) in enumerate(pieces):
        feedback.progress(row / len(overlaps))
        divider, ids = of_subbasin.get(subbasin, none)
        for unit, piece in divider.parts_of(outline):
            rows.append(row)
            units.append(ids[unit])
            outlines.append(piece)
            areas.append(area * piece.area / outline.area)
    fields = pd.DataFrame(overlaps.drop(columns="geometry")).iloc[rows]
    fields = fields.assign(
        id=as_links(range(1, len(rows) + 1)), subbasin=as_links(units), area_m2=areas
    )
    return new_layer(outlines, overlaps.crs, **fields)


def divided_weights(weights: pd.DataFrame, land: Layer, rain_columns: list[str]) -> pd.DataFrame:
    """Each unit has the gauges of its subbasin, or that subbasin's own column of the weather."""
    units = pd.DataFrame(
        {"area_id": land["subbasin"].map(as_text), "unit": land["id"].map(as_text)}
    )
    if weights.empty and len(rain_columns) > 1 and set(units["area_id"]) <= set(rain_columns):
        weights = pd.DataFrame({"area_id": rain_columns, "gauge_id": rain_columns, "weight": 1.0})
    joined = units.merge(weights, on="area_id").drop(columns="area_id")
    joined = joined.rename(columns={"unit": "area_id"})
    joined.attrs["name"] = name_of(weights)
    return joined


def subbasin_ids(land: pd.DataFrame) -> list[str]:
    """Those in a field `subbasin` come first: land units have one, and so do SWAT's layers."""
    parents = [as_text(one) for one in land[field_named(land, "subbasin") or "id"]]
    return [parent or as_text(own) for parent, own in zip(parents, land["id"])]
