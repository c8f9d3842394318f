"""The ways to get a model. Each argument is the toolbox's parameter of the same name."""

from __future__ import annotations

import os
from functools import partial
from pathlib import Path
from typing import Any

from ..core.aquifer import AQUIFERS
from ..core.examples.cane_run import cane_run
from ..core.files.dem_file import read_dem
from ..core.land import LAND_MODELS
from ..core.model.from_dem import Site
from ..core.model.from_files import Sources, distributed_from_files, lumped_from_files
from ..core.model.model_file import read_model, read_styles
from ..core.model.review import require_sound, require_whole
from ..core.model.schema import SERIES
from ..core.units import METRES_IN
from .arguments import (
    FilePath,
    LayerLike,
    SeriesLike,
    layer_of,
    logged,
    one_of,
    series_source,
    within,
)
from .model import Model

_LAND_MODELS = [name for name, one in LAND_MODELS.items() if one.takes_weather]
_ELEVATIONS_M = (-500, 9000)


def open_model(path: FilePath) -> Model:
    """Read a model that the toolbox or `Model.save` wrote."""
    return Model(require_whole(read_model(Path(path))), read_styles(Path(path)))


def example_model() -> Model:
    """Cane Run and Royal Spring, with a schematic map and seven years of synthetic weather."""
    return Model(cane_run(logged()))


def model_from_dem(
    dem: FilePath,
    precipitation: SeriesLike,
    *,
    springs: LayerLike | None = None,
    outlets: LayerLike | None = None,
    springshed: LayerLike | None = None,
    sinkholes: LayerLike | None = None,
    swallets: LayerLike | None = None,
    wells: LayerLike | None = None,
    gauges: LayerLike | None = None,
    gauge_id: str | None = None,
    temperature: SeriesLike | None = None,
    evaporation: SeriesLike | None = None,
    yearly_evaporation: float | None = None,
    observed: SeriesLike | None = None,
    observed_at: str | None = None,
    land_model: str = "soil",
    temperature_elevation: float | None = None,
    z_unit: str = "auto",
    cell_size: float | None = None,
) -> Model:
    """As `karst:modelfromdem`. It needs springs or outlets, and a way to get evaporation."""
    site = Site(
        springs=layer_of(springs, "springs"),
        outlets=layer_of(outlets, "outlets"),
        springshed=layer_of(springshed, "springshed"),
        sinkholes=layer_of(sinkholes, "sinkholes"),
        swallets=layer_of(swallets, "swallets"),
        wells=layer_of(wells, "wells"),
        gauges=layer_of(gauges, "gauges"),
        gauge_field=gauge_id,
    )
    sources = Sources(
        **_sources(precipitation, temperature, evaporation, observed),
        yearly_evaporation=within(0, 5000, yearly_evaporation, "yearly_evaporation"),
        observed_at=observed_at,
    )
    reader = partial(
        read_dem,
        os.fspath(dem),
        one_of(("auto", *METRES_IN), z_unit, "z_unit"),
        cell_size_m=within(0, 1e5, cell_size, "cell_size"),
    )
    settings = _settings(land_model, temperature_elevation)
    return Model(distributed_from_files(reader, site, sources, logged(), **settings))


def lumped_model(
    area_km2: float,
    precipitation: SeriesLike,
    *,
    temperature: SeriesLike | None = None,
    evaporation: SeriesLike | None = None,
    observed: SeriesLike | None = None,
    latitude: float | None = None,
    land_model: str = "soil",
    aquifer: str = "reservoirs",
    lowest: float | None = None,
    highest: float | None = None,
    temperature_elevation: float | None = None,
) -> Model:
    """As `karst:lumpedmodel`. It needs evaporation, or temperature and latitude."""
    sources = Sources(
        **_sources(precipitation, temperature, evaporation, observed),
        area_km2=within(1e-4, 1e6, area_km2 or 0, "area_km2"),
        latitude=within(-90, 90, latitude, "latitude"),
    )
    heights = within(*_ELEVATIONS_M, lowest, "lowest"), within(*_ELEVATIONS_M, highest, "highest")
    settings = _settings(land_model, temperature_elevation)
    aquifer = one_of(AQUIFERS, aquifer, "aquifer")
    feedback = logged()
    model = lumped_from_files(area_km2, sources, heights, feedback, aquifer=aquifer, **settings)
    require_sound(model, feedback)
    return Model(model)


def _sources(*given: SeriesLike | None) -> dict[str, Any]:
    names = ("precipitation", "temperature", "evaporation", "observed")
    return {name: series_source(one, SERIES[name], name) for name, one in zip(names, given)}


def _settings(land_model: str, station_m: float | None) -> dict[str, Any]:
    return {
        "land_model": one_of(_LAND_MODELS, land_model, "land_model"),
        "temperature_elevation_m": within(*_ELEVATIONS_M, station_m, "temperature_elevation"),
    }
