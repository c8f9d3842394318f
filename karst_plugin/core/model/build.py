"""Making a model from prepared layers and series."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from ..feedback import Feedback
from ..land import LAND_MODELS
from ..land.interface import HEIGHT_BANDS
from ..messages import InputError, listed
from ..series import Series
from ..terrain.dem import Dem
from ..terrain.directions import directions_around
from ..titles import quantity_word
from ..vector.checking import POLYGONS, checked
from ..vector.fields import (
    as_links,
    name_of,
    numbers_in,
)
from ..vector.projections import metric_crs
from ..vector.shapes import Layer, new_layer
from . import derived
from .attaching import with_series
from .conform import conformed, conformed_weights, taken_in
from .editing.relink import with_records
from .editing.sinkholes import overflows_of
from .forcing import WEATHER
from .land_units import divided_land, divided_overlaps, divided_weights
from .review import require_sound
from .schema import LAYERS, RUN, Structure
from .tables import Model

GIVEN_LAYERS = (
    "subbasins", "reaches", "nodes", "conduits", "cells", "sinkholes", "swallets", "overlaps",
    "wells",
)  # fmt: skip
_ONLY_WHEN_MAPPED = ["note", "swallet_group", "group_diameter_m"]  # an edit would outdate them


def build_model(
    given: Mapping[str, Layer | None],
    series: Mapping[str, Series | None],
    feedback: Feedback,
    *,
    gauge_weights: pd.DataFrame | None = None,
    land_units: Layer | None = None,
    dem: Dem | None = None,
    observed_at: str | None = None,
    inflow_at: int | None = None,
    spring_distance_m: float = derived.SPRING_DISTANCE_M,
    **settings: Any,
) -> Model:
    """A checked model. Fields named as parameters are kept, and the others get their defaults.

    With the DEM, it keeps the flow directions.
    """
    crs = metric_crs(checked(given["subbasins"], POLYGONS))
    found = {name: one for name, one in series.items() if one is not None}
    structure = Structure.of(settings)
    raw = {name: taken_in(given.get(name), name, crs, structure) for name in GIVEN_LAYERS}
    if "temperature" in found and HEIGHT_BANDS.name not in raw["subbasins"]:
        feedback.warn("The land has no height_bands_m, so all its snow lies at one height.")
        raw["subbasins"][HEIGHT_BANDS.name] = f"{settings.get('temperature_elevation_m') or 0:g}"
    raw["swallets"] = _on_reaches(raw["swallets"], feedback)
    layers = {
        name: conformed(raw[name], name, structure) for name in GIVEN_LAYERS if name != "wells"
    }
    _require_companions(layers)
    feedback.progress(0.3)

    cells, reaches = layers["cells"], layers["reaches"]
    if "overflow_reach" not in raw["cells"]:
        cells["overflow_reach"] = derived.overflow_reaches(
            cells, layers["overlaps"], layers["subbasins"], reaches
        )
    outlets = derived.outlets_of(reaches)
    made = {
        "outlets": outlets,
        "springs": derived.springs_of(layers["nodes"], reaches, outlets, spring_distance_m),
        "wells": derived.wells_in_cells(raw["wells"], cells, feedback),
        "reservoirs": new_layer([], crs),
        "banks": derived.banks_of(cells, reaches),
        "settings": settings_for(layers["subbasins"], found, settings, feedback),
    }
    layers |= {name: conformed(layer, name) for name, layer in made.items()}
    weights = conformed_weights(gauge_weights)
    if land_units is not None:
        land = divided_land(layers["subbasins"], taken_in(land_units, "subbasins", crs, structure))
        layers["subbasins"] = conformed(land, "subbasins", structure)
        layers["overlaps"] = divided_overlaps(layers["overlaps"], land, feedback.part(0.3, 0.4))
        columns = (list(found[name].values) for name in WEATHER if name in found)
        weights = divided_weights(weights, land, max(columns, key=len, default=[]))
    layers["nodes"] = layers["nodes"].drop(columns="is_return", errors="ignore")
    layers["reaches"] = reaches.drop(columns="outlet", errors="ignore")
    feedback.progress(0.4)

    model = Model({name: layers[name] for name in LAYERS}, {}, weights)
    if dem is not None:
        model = _with_directions(model, dem, feedback.part(0.4, 0.8))
    model = with_series(with_records(model), found, feedback, observed_at, inflow_at)
    require_sound(model, feedback)
    feedback.progress(1.0)
    return model


def _with_directions(model: Model, dem: Dem, feedback: Feedback) -> Model:
    sinkholes = model.layers["sinkholes"]
    draining = sinkholes[sinkholes["id"].isin(model.layers["overlaps"]["sinkhole"].dropna())]
    directions = directions_around(dem, model.layers["subbasins"], draining, feedback)
    found = overflows_of(directions, draining, model.layers["reaches"]).reindex(sinkholes.index)
    given = sinkholes[found.columns]
    links = found.where(given.isna().all(axis=1), given, axis=0)
    model = model.with_fields("sinkholes", **{name: as_links(links[name]) for name in links})
    return replace(model, flow_directions=directions.table())


def _on_reaches(swallets: Layer, feedback: Feedback) -> Layer:
    stranded = np.isnan(numbers_in(swallets, "reach")) & ("reach" in swallets)
    if stranded.any():
        feedback.warn(
            "Feature {features} of '{layer}' has no reach, and is left out.",
            features=listed(swallets.index[stranded]),
            layer=name_of(swallets),
        )
    return swallets[~stranded].drop(columns=_ONLY_WHEN_MAPPED, errors="ignore")


def _require_companions(layers: Mapping[str, pd.DataFrame]) -> None:
    if not layers["cells"].empty and layers["overlaps"].empty:
        raise InputError("Cells need their OVERLAPS with the land. Run Map karst features first.")
    for name, layer in layers.items():
        for link, target in LAYERS[name].all_links.items():
            if layer[link].notna().any() and layers[target].empty:
                raise InputError(
                    "The {layer} refer to {target} in their field {link}. Give {parameter} too.",
                    layer=name,
                    target=target,
                    link=link,
                    parameter=target.upper(),
                )


def settings_for(
    subbasins: Layer, series: Mapping[str, Series], chosen: Mapping[str, Any], feedback: Feedback
) -> pd.DataFrame:
    step = RUN["step_s"]
    land_model = Structure.of(chosen).land_model
    drivers = LAND_MODELS[land_model].drivers
    if lacking := [one for one in drivers if one not in series]:
        raise InputError(
            "The land model {name} needs {quantity}. Give {parameter}.",
            name=land_model,
            quantity=quantity_word(lacking[0]),
            parameter=lacking[0].upper() if lacking[0] in WEATHER else "EXTERNAL",
        )
    settings = {
        "step_s": float(np.clip(series[drivers[0]].step_s, step.low, step.high)),
        "temperature_elevation_m": mean_elevation(subbasins),
    }
    if "temperature" in series and chosen.get("temperature_elevation_m") is None:
        feedback.info(
            "The temperature is taken to be that at the land's mean elevation, {elevation:.0f} m.",
            elevation=settings["temperature_elevation_m"],
        )
    settings |= {name: value for name, value in chosen.items() if value is not None}
    return pd.DataFrame([settings])


def mean_elevation(subbasins: Layer) -> float:
    try:
        means = [np.mean(HEIGHT_BANDS.parse(bands)) for bands in subbasins[HEIGHT_BANDS.name]]
        return round(float(np.average(means, weights=subbasins["area_m2"].fillna(0))), 1)
    except (ValueError, ZeroDivisionError):
        return 0.0  # the checks name the faulty subbasin
