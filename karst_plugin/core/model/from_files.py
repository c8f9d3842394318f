"""From the user's files to a model's series, and to the two kinds of model that need no more."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Callable

from ..constants import KM2
from ..feedback import Feedback
from ..files.external_file import read_external
from ..files.reading.document import Document
from ..files.series_file import read_series
from ..files.weather_files import WeatherFiles, is_gridded, over_land
from ..land import LAND_MODELS
from ..messages import InputError
from ..series import Series
from ..terrain.dem import Dem
from ..vector.shapes import Layer
from ..weather.evaporation import at_height, potential_evaporation
from ..weather.evaporation.station import Place
from .from_dem import Records, Site, model_from_dem
from .lumped import lumped_model
from .schema import SERIES, Structure
from .tables import Model

_ONE_SERIES_EACH = ("precipitation", "evaporation", "temperature", "observed", "inflow")


@dataclass(frozen=True)
class Sources:
    """The files or tables of a model's series. Each is the algorithms' parameter of that name."""

    precipitation: Path | Document | None = None
    evaporation: Path | Document | None = None
    temperature: Path | Document | None = None
    observed: Path | Document | None = None
    inflow: Path | Document | None = None
    external: Path | Document | None = None
    first_date: str | None = None
    area_km2: float | None = None
    latitude: float | None = None
    evaporation_normals: str | None = None
    yearly_evaporation: float | None = None
    observed_at: str | None = None

    def read(self, feedback: Feedback, land: Layer | None = None) -> dict[str, Series]:
        """A grid of rain is averaged over each feature of `land`, and any other over all of it."""
        series: dict[str, Series] = {}
        if self.external:
            series = read_external(self.external, self.first_date, feedback.part(0, 0.2))
        for done, name in enumerate(_ONE_SERIES_EACH, 1):
            source, quantity = getattr(self, name), SERIES[name]
            if source is None:
                continue
            options = over_land(land, quantity) if land is not None and is_gridded(source) else {}
            if name == "observed":
                options["area_km2"] = self.area_km2
            part = feedback.part(done / 6, (done + 1) / 6)
            found = read_series(source, quantity, part, **options)
            zoned = [one for one in series.values() if one.utc_offset_s is not None]
            series[name] = found.on_clock_of(zoned[0]) if zoned else found
        return series

    def evaporation_from_temperature(
        self,
        series: dict[str, Series],
        land_m: float | None,
        station_m: float | None,
        feedback: Feedback,
    ) -> Series:
        """By the best method that all the variables in that file allow."""
        if "temperature" not in series:
            raise InputError(
                "Evaporation is needed. Give EVAPORATION, or TEMPERATURE and LATITUDE."
            )
        weather = WeatherFiles([self.temperature], feedback.part(0, 0), series["temperature"])
        rise_m = 0.0 if land_m is None or station_m is None else land_m - station_m
        place = Place(self.latitude, land_m)
        return potential_evaporation(at_height(weather, rise_m), place, feedback)[0]


def distributed_from_files(
    read_dem: Callable[[Feedback], Dem],
    site: Site,
    sources: Sources,
    feedback: Feedback,
    **settings: Any,
) -> Model:
    """The weather is read first where it can be, since its faults are the quickest to find."""
    land_model = Structure.of(settings).land_model
    if not LAND_MODELS[land_model].takes_weather:
        raise InputError(
            "The land model {name} needs the subbasins of the other program. Give those to "
            "Build model (karst:buildmodel).",
            name=land_model,
        )
    records: Records | Callable[[Layer], Records]
    if any(map(is_gridded, (sources.precipitation, sources.temperature, sources.evaporation))):
        records = partial(_records, sources, feedback.part(0.86, 0.86))
    else:
        records = _records(sources, feedback.part(0, 0.2), None)
    dem = read_dem(feedback.part(0.2, 0.3))
    return model_from_dem(dem, site, records, feedback.part(0.3, 1), **settings)


def lumped_from_files(
    area_km2: float,
    sources: Sources,
    heights_m: tuple[float | None, float | None],
    feedback: Feedback,
    **settings: Any,
) -> Model:
    """`heights_m` are the lowest and the highest ground. See `lumped_model` for the settings."""
    series = sources.read(feedback.part(0, 0.8))
    takes_weather = LAND_MODELS[Structure.of(settings).land_model].takes_weather
    if takes_weather and "precipitation" in series and "evaporation" not in series:
        known = [one for one in heights_m if one is not None]
        station_m = settings.get("temperature_elevation_m")
        land_m = sum(known) / len(known) if known else station_m
        series["evaporation"] = sources.evaporation_from_temperature(
            series, land_m, station_m, feedback.part(0.8, 1)
        )
    return lumped_model(area_km2 * KM2, series, feedback, heights_m=heights_m, **settings)


def _records(sources: Sources, feedback: Feedback, land: Layer | None) -> Records:
    series, weather = sources.read(feedback, land), None
    if sources.temperature and not sources.evaporation and not is_gridded(sources.temperature):
        weather = WeatherFiles([sources.temperature], feedback.part(1, 1), series["temperature"])
    return Records(
        **series,
        evaporation_normals=sources.evaporation_normals,
        yearly_evaporation_mm=sources.yearly_evaporation,
        observed_at=sources.observed_at,
        weather=weather,
    )
