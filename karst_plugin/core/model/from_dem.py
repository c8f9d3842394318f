"""The whole preparation in one call: from a DEM, springs or outlets, and weather to a model."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np
import pandas as pd
from shapely.ops import nearest_points

from ..feedback import Feedback
from ..layout.cells import groundwater_cells
from ..layout.conduits import conduit_network
from ..layout.features import SWALLET_DISTANCE_M, map_karst_features, reaches_beside
from ..layout.first_springshed import basins_of_outlets, guess_springshed, with_traced_land
from ..layout.node_sites import spring_levels
from ..layout.rock import Guides
from ..messages import InputError, listed
from ..series import Series
from ..terrain.conditioning import Cuts, cut_open
from ..terrain.delineation import Delineation, delineate
from ..terrain.dem import Dem
from ..terrain.relief import ground_heights, require_on_dem
from ..terrain.sinkholes import detect_sinkholes
from ..terrain.sinks import is_kept
from ..terrain.traces import ELSEWHERE, joined_sinks, trace_layers
from ..vector.checking import POINTS, POLYGONS, checked
from ..vector.fields import feature_names, keywords_in, name_of, unique_ids
from ..vector.projections import to_degrees
from ..vector.shapes import Layer, containing, new_layer, points_of
from ..weather.basin import Basin
from ..weather.evaporation import at_height, potential_evaporation
from ..weather.evaporation.station import Place
from ..weather.network import network_of, reporting_gauges
from ..weather.over_areas import with_gaps_filled
from ..weather.weights import thiessen_weights
from .build import build_model
from .derived import SPRING_DISTANCE_M
from .forcing import WEATHER, require_one_site, require_usable
from .run_times import shared_period
from .tables import Model

_DEPTH_PER_CELL_SIZE = 0.2  # a shallower depression may be no more than the DEM's coarseness
_LEAST_DEPTH_M = 1.0
_LEAST_SINKHOLE_CELLS = 4


@dataclass(frozen=True)
class Site:
    """What the user has mapped. It needs springs or outlets."""

    springs: Layer | None = None
    outlets: Layer | None = None
    sinkholes: Layer | None = None
    swallets: Layer | None = None
    springshed: Layer | None = None
    gauges: Layer | None = None
    gauge_field: str | None = None
    wells: Layer | None = None
    traces: pd.DataFrame | None = None
    guides: Guides = Guides()  # noqa: RUF009


@dataclass(frozen=True)
class Records:
    """What the user has measured. It needs evaporation, or one of the ways to estimate it."""

    precipitation: Series
    temperature: Series | None = None
    evaporation: Series | None = None
    observed: Series | None = None
    evaporation_normals: str | None = None
    yearly_evaporation_mm: float | None = None
    observed_at: str | None = None
    weather: Mapping[str, Series] | None = None  # all that the file of temperature holds


def model_from_dem(
    dem: Dem,
    site: Site,
    records: Records | Callable[[Layer], Records],
    feedback: Feedback,
    **settings: Any,
) -> Model:
    """Gridded weather can be read only once the land is known, so it is a function of that."""
    site = _checked_site(dem, site)
    station_m = settings.get("temperature_elevation_m")
    if isinstance(records, Records):
        series = _checked_weather(dem, site, records, [], station_m, feedback.part(0, 0))
    springshed = site.springshed
    swallets = new_layer([], dem.metric_crs) if site.swallets is None else site.swallets
    if springshed is None:
        springshed = _first_springshed(dem, site, swallets, feedback.part(0, 0.2))
    sinkholes = site.sinkholes
    if sinkholes is None:
        sinkholes = _detected_sinkholes(dem, springshed, feedback.part(0.2, 0.4))
    ends: Layer = site.outlets if site.springs is None else site.springs
    ends = ends.assign(name=feature_names(ends, "Outlet" if site.springs is None else "Spring"))
    sinkholes, swallets = trace_layers(
        sinkholes, swallets, site.traces, ends, dem.metric_crs, feedback
    )
    surface, hollows, swallets = _surface(dem, site, sinkholes, swallets, feedback.part(0.4, 0.7))
    sinkholes = hollows[is_kept(hollows)] if site.sinkholes is None else hollows
    springshed = with_traced_land(springshed, sinkholes, surface.drainage)
    springs = site.springs
    if springs is None:
        springs = surface.outlets[surface.outlets["name"].isin(surface.reaches["outlet"])]

    network = conduit_network(
        dem,
        springs,
        feedback.part(0.7, 0.72),
        sinkholes=sinkholes,
        swallets=swallets,
        springshed=springshed,
        guides=site.guides,
    )
    cells = groundwater_cells(dem, network.nodes, springshed, feedback.part(0.72, 0.75))
    features = map_karst_features(
        cells,
        network.nodes,
        feedback.part(0.75, 0.8),
        subbasins=surface.subbasins,
        reaches=surface.reaches,
        sinkholes=sinkholes,
        drainage=surface.drainage,
        swallets=swallets,
        dem=dem,
        swallet_distance_m=_swallet_distance_m(dem),
    )
    meanwhile = feedback.part(0.8, 0.8)
    if not isinstance(records, Records):
        records = records(features.land)
        ids = unique_ids(features.land, "id")
        series = _checked_weather(dem, site, records, ids, station_m, meanwhile)
    nodes = network.nodes.assign(is_return=True) if site.springs is None else network.nodes
    layers = {
        "subbasins": features.land,
        "reaches": surface.reaches,
        "nodes": nodes,
        "conduits": network.conduits,
        "cells": cells,
        "sinkholes": features.sinkholes,
        "swallets": features.swallets,
        "overlaps": features.overlaps,
        "wells": site.wells,
    }
    with cut_open(dem, Cuts(), hollows, meanwhile.quietly()):
        return build_model(
            layers,
            series,
            feedback.part(0.8, 1),
            gauge_weights=_gauge_weights(features.land, site, records.precipitation, meanwhile),
            dem=dem,
            observed_at=records.observed_at,
            spring_distance_m=max(SPRING_DISTANCE_M, 1.5 * dem.cell_size_m),
            **settings,
        )


def _checked_site(dem: Dem, site: Site) -> Site:
    if site.springs is None and site.outlets is None:
        raise InputError("Give SPRINGS, OUTLETS or both: the model needs a place to report flow.")
    crs = dem.metric_crs
    kinds = {"springs": POINTS, "outlets": POINTS, "springshed": POLYGONS, "gauges": POINTS}
    layers = {
        name: checked(layer, kinds.get(name, POINTS + POLYGONS), crs, empty=name not in kinds)
        for name, layer in vars(site).items()
        if isinstance(layer, pd.DataFrame) and name != "traces"
    }
    for name in ("outlets", "swallets"):
        if name in layers:
            require_on_dem(dem, layers[name], np.isnan(ground_heights(dem, layers[name])))
    if "springs" in layers:
        spring_levels(dem, layers["springs"])
    if "gauges" in layers:
        if not site.gauge_field:
            raise InputError("Set GAUGE_ID to the field that matches the columns of the rain file.")
        unique_ids(layers["gauges"], site.gauge_field)
    return replace(site, **layers)


def _checked_weather(
    dem: Dem,
    site: Site,
    records: Records,
    land_ids: list[str],
    station_m: float | None,
    feedback: Feedback,
) -> dict[str, Series | None]:
    """With the gaps of each rain gauge filled from the others."""
    given = {name: getattr(records, name) for name in WEATHER}
    if records.evaporation is None:
        only_temperature = {"temperature": records.temperature} if records.temperature else {}
        land_m = float(np.nanmean(dem.heights[:: len(dem.heights) // 100_000 + 1]))
        rise_m = 0.0 if station_m is None else land_m - station_m
        given["evaporation"] = potential_evaporation(
            at_height(records.weather or only_temperature, rise_m),
            Place(to_degrees(dem.crs, *dem.centre)[1], land_m),
            feedback,
            normals=records.evaporation_normals,
            yearly_mm=records.yearly_evaporation_mm,
            steps_of=records.precipitation,
        )[0]
    series = {name: one for name, one in given.items() if one is not None}
    start, end = shared_period(series)
    for one in reversed(series.values()):  # temperature before the evaporation made from it
        require_usable(one, start, end)
        if site.gauges is None and list(one.values.columns) != land_ids:
            require_one_site(one)
    if site.gauges is not None and records.precipitation.values.shape[1] > 1:
        gauges = Basin(gauges=site.gauges, gauge_field=site.gauge_field)
        series["precipitation"] = with_gaps_filled(records.precipitation, gauges, feedback)
    return {**series, "observed": records.observed}


def _first_springshed(dem: Dem, site: Site, swallets: Layer, feedback: Feedback) -> Layer:
    if site.springs is None:
        whole = delineate(dem, site.outlets, None, feedback.quietly())
        return basins_of_outlets(whole).to_crs(dem.metric_crs)
    return guess_springshed(dem, site.springs, site.sinkholes, swallets, feedback)


def _detected_sinkholes(dem: Dem, springshed: Layer, feedback: Feedback) -> Layer:
    """Those in the springshed, and those to be breached. The others are left to spill."""
    depth = max(_DEPTH_PER_CELL_SIZE * dem.cell_size_m, _LEAST_DEPTH_M)
    area = (_LEAST_SINKHOLE_CELLS - 0.5) * float(dem.cell_area_m2.mean())
    found = detect_sinkholes(dem, depth, area, feedback).outermost.to_crs(dem.metric_crs)
    return found[found["breach"] | found["keep"] & (containing(springshed, points_of(found)) >= 0)]


def _surface(
    dem: Dem, site: Site, sinkholes: Layer, swallets: Layer, feedback: Feedback
) -> tuple[Delineation, Layer, Layer]:
    """The delineation, the sinkholes and the swallets. A swallet on no reach becomes a sinkhole."""
    swallets = swallets[is_kept(swallets)]
    if not swallets.empty:
        trial = delineate(dem, site.outlets, sinkholes, feedback.part(0, 0.5).quietly())
        reaches = trial.reaches.to_crs(swallets.crs)
        beside = reaches_beside(points_of(swallets), reaches, _swallet_distance_m(dem))
        off = beside < 0
        if off.any():
            feedback.warn(
                "Feature {features} of '{layer}' is on no reach above an outlet. It is taken as "
                "a sinkhole, which swallows all that reaches it.",
                features=listed(swallets.index[off]),
                layer=name_of(swallets),
            )
        # With no conduit to go to, one that is traced out of the area is a sinkhole in the bed.
        leaves = ~off & (keywords_in(swallets, "spring") == ELSEWHERE)
        if (off | leaves).any():
            places = zip(swallets.geometry, beside, leaves)
            shapes = [
                nearest_points(reaches.geometry.iloc[row], at)[0] if out else at
                for at, row, out in places
            ]
            moved = new_layer(shapes, swallets.crs, **swallets.drop(columns="geometry"))
            sinkholes = joined_sinks(sinkholes, moved[off | leaves])
            swallets = swallets[~off & ~leaves]
    return delineate(dem, site.outlets, sinkholes, feedback.part(0.5, 1)), sinkholes, swallets


def _swallet_distance_m(dem: Dem) -> float:
    return max(SWALLET_DISTANCE_M, 2 * dem.cell_size_m)


def _gauge_weights(
    land: Layer, site: Site, rain: Series, feedback: Feedback
) -> pd.DataFrame | None:
    gauges, field = site.gauges, site.gauge_field
    if gauges is None or field is None:
        return None
    if rain.values.shape[1] > 1:
        gauges = reporting_gauges(gauges, field, [rain], feedback)
    return thiessen_weights(network_of(land, "id", gauges, field, feedback), None, feedback)
