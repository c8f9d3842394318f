"""A model of one area with no map. Its shapes are only a diagram to click on."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry import LineString, Point, box

from ..aquifer import laws
from ..aquifer.parameters import CONDUIT, FRACTURES
from ..constants import DAY, KM2
from ..feedback import Feedback
from ..land import LAND_MODELS
from ..layout.conduits import first_diameter_m
from ..messages import InputError, translated
from ..series import Series
from ..terrain.reaches import first_channel_size
from ..terrain.relief import BAND_COUNT, main_stream_length_m
from ..vector.shapes import new_layer
from .attaching import with_series
from .build import settings_for
from .conform import conformed, conformed_weights
from .editing.relink import with_records
from .schema import LAYERS, Structure
from .tables import Model

Features = dict[str, dict[str, Any]]  # the one feature of each layer, or a list for each field
_EQUAL_AREA = "EPSG:6933"
_SPREAD_DEGC = 4.0
_BED_SLOPE = 0.002
_CELL_HEIGHT_M = 100.0
_CELL_DRAINS_IN_S = 5 * DAY


def lumped_model(
    area_m2: float,
    series: Mapping[str, Series],
    feedback: Feedback,
    *,
    aquifer: str = "reservoirs",
    routing: str | None = None,
    heights_m: tuple[float | None, float | None] = (None, None),
    **settings: Any,
) -> Model:
    """It reports one site. A reach lies above that, unless reservoirs feed it directly."""
    structure, side = Structure.of(settings), area_m2**0.5
    if heights_m == (None, None):  # the land is then where the temperature was measured
        settings["temperature_elevation_m"] = settings.get("temperature_elevation_m") or 0.0
    land = {
        "geometry": box(0, 0, side, side),
        "area_m2": area_m2,
        "flow_length_m": round(float(main_stream_length_m(np.array(area_m2)))),
        **_snow_bands(*heights_m, settings.get("temperature_elevation_m")),
    }
    features: Features = {"subbasins": land}
    site = "Outlet" if aquifer == "none" else "Spring"
    if aquifer != "reservoirs" or routing or "inflow" in series:
        own = LAND_MODELS[structure.land_model].channel if aquifer == "none" else {}
        features |= _stream(land, site, is_long=bool(routing) or aquifer == "none")
        features["reaches"] |= {**own, "routing": routing} if routing else own
    if aquifer != "none":
        level = heights_m[0] or 0.0
        features["springs"] = _spring(side, level, site, has_stream="reaches" in features)
        add = _add_reservoirs if aquifer == "reservoirs" else _add_cell
        add(features, side)

    layers = {name: _layer(features.get(name, {}), name, structure) for name in LAYERS}
    note = translated("A lumped model. Its map is a diagram, and shows no real place.")
    chosen = {"description": note, **settings}
    row = settings_for(layers["subbasins"], series, chosen, feedback)
    model = Model({**layers, "settings": conformed(row, "settings")}, {}, conformed_weights(None))
    return with_series(with_records(model), series, feedback)


def is_diagram(model: Model) -> bool:
    land = model.layers["subbasins"]
    return bool(land.crs == _EQUAL_AREA and not land.total_bounds[:2].any())


def _snow_bands(
    lowest: float | None, highest: float | None, station: float | None
) -> dict[str, Any]:
    if lowest is None and highest is None:
        return {"height_bands_m": f"{station:g}", "temperature_spread_degc": _SPREAD_DEGC}
    if lowest is None or highest is None or lowest > highest:
        raise InputError(
            "Give both LOWEST and HIGHEST, the second not below the first, or neither."
        )
    middles = lowest + (highest - lowest) * (np.arange(BAND_COUNT) + 0.5) / BAND_COUNT
    return {"height_bands_m": " ".join(f"{height:g}" for height in middles)}


def _stream(land: dict[str, Any], site: str, is_long: bool) -> Features:
    """A short one only gathers the water."""
    land["reach"], side = 1, land["area_m2"] ** 0.5
    width, depth = map(float, first_channel_size(np.array(land["area_m2"])))
    reach = {
        "geometry": LineString([(0.3 * side, 0.3 * side), (side, 0.3 * side)]),
        "length_m": min(land["flow_length_m"] / 2, 1e6) if is_long else 10.0,
        "bed_slope": _BED_SLOPE,
        "bed_elevation_m": 0.0,
        "bed_width_m": round(width, 2),
        "bankfull_depth_m": round(depth, 2),
        "ftable_area_km2": land["area_m2"] / KM2,
    }
    outlet = {"geometry": Point(side, 0.3 * side), "name": site, "reach": 1}
    return {"reaches": reach, "outlets": outlet}


def _spring(side: float, level: float, site: str, has_stream: bool) -> dict[str, Any]:
    return {
        "geometry": Point((0.8 if has_stream else 1) * side, 0.3 * side),
        "name": f"{site} groundwater" if has_stream else site,
        "node": None,
        "reach": 1 if has_stream else None,
        "elevation_m": level,
        "is_return": has_stream,
    }


def _add_reservoirs(features: Features, side: float) -> None:
    features["subbasins"]["reservoir"] = 1
    features["reservoirs"] = {"geometry": Point(side / 2, 0.7 * side), "spring": 1}


def _add_cell(features: Features, side: float) -> None:
    """All runoff sinks into it. Its lateral distance makes it drain alike at any size."""
    land, spring = features["subbasins"], features["springs"]
    ends = [spring["geometry"], Point(side / 2, 0.7 * side)]
    area = land["area_m2"]
    diameter = min(float(first_diameter_m(np.array(area))), CONDUIT["diameter_m"].high)
    density = FRACTURES["fracture_density_per_m"].default
    aperture = FRACTURES["fracture_aperture_m"].default
    wall = np.pi * diameter * ends[0].distance(ends[1]) * CONDUIT["tortuosity"].default
    conveyance = laws.fracture_conductivity(density, aperture) * wall
    path = _CELL_DRAINS_IN_S * conveyance / (density * aperture * area)
    square = {"geometry": land["geometry"], "area_m2": area}
    spring["node"] = 1
    features |= {
        "nodes": {
            "geometry": ends,
            "kind": ["spring", "junction"],
            "elevation_m": [spring["elevation_m"]] * 2,
        },
        "conduits": {
            "geometry": LineString(ends[::-1]),
            "from_node": 2,
            "to_node": 1,
            "diameter_m": diameter,
        },
        "cells": {
            **square,
            "node": 2,
            "overflow_reach": 1,
            "epikarst_base_height_m": _CELL_HEIGHT_M,
            "lateral_distance_m": round(path / FRACTURES["fracture_distance_factor"].default, 1),
        },
        "sinkholes": {"geometry": Point(0.3 * side, 0.7 * side), "cell": 1, "overflow_reach": 1},
        "overlaps": {**square, "subbasin": 1, "cell": 1, "sinkhole": 1},
    }


def _layer(fields: Mapping[str, Any], name: str, structure: Structure) -> pd.DataFrame:
    if LAYERS[name].geometry is None:
        return conformed(pd.DataFrame(), name)
    lists = {key: one if isinstance(one, list) else [one] for key, one in fields.items()}
    return conformed(new_layer(lists.pop("geometry", []), _EQUAL_AREA, **lists), name, structure)
