from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ..base import Given, KarstAlgorithm
from ..inputs import Choice, Files, Number, Text
from ..outputs import CSV_FILES, FileOutput, TextOutput
from ..series_input import SeriesInput
from ..shared import EVAPORATION_NORMALS, LATITUDE, YEARLY_EVAPORATION, save_series, series_of

_METHODS = ("auto", "penman-monteith", "hargreaves", "hamon", "oudin", "pan", "devries-weather",
            "normals")  # fmt: skip


class PotentialEvaporation(KarstAlgorithm):
    """Estimates potential evaporation by the best method that your weather allows, and says which.

    Columns are known by their names and units, such as tmin [degC], rh [%], dew point [degC],
    wind [m/s], radiation [W/m2], sunshine [h] or pan [mm].

    With temperature and two of humidity, radiation and wind, it takes Penman-Monteith. Otherwise
    it takes a pan, or Hargreaves with the daily extremes, or Oudin with the mean alone. Normals or
    a yearly total come before all of these, unless you choose a method: then they fill its gaps.

    Method: FAO-56 Penman-Monteith by the day or by the hour, Hargreaves, Hamon, Oudin, or the pan
    and weather formulas for a lake. Sources: Allen et al. (1998), Oudin et al. (2005), Lamont
    (2006), DeVries and Kincannon. Units: mm in a step.
    """

    title = "Potential evaporation"
    inputs = (
        SeriesInput("TEMPERATURE", "Air temperature, with any other weather", optional=True),
        Files("WEATHER", "More files of weather", optional=True),
        LATITUDE,
        Number("ELEVATION", "Elevation of the station (m)", bounds=(-500, 9000)),
        Number(
            "WIND_HEIGHT", "Height of the anemometer (m)", bounds=(0.2, 200), help="By default 2 m."
        ),
        Choice("METHOD", "Method", _METHODS),
        EVAPORATION_NORMALS,
        YEARLY_EVAPORATION,
        SeriesInput("PRECIPITATION", "Precipitation, for its time steps", optional=True),
        Number(
            "LONGITUDE",
            "Longitude (degrees east)",
            bounds=(-180, 180),
            advanced=True,
            help="With the clock's offset, it places noon for steps shorter than a day.",
        ),
        Number(
            "UTC_OFFSET", "Clock of the file (hours east of UTC)", bounds=(-12, 14), advanced=True
        ),
        Text(
            "HAMON_COEFFICIENT",
            "Hamon's coefficient",
            "0.0055",
            advanced=True,
            help="One, or twelve from January.",
        ),
        Number("PAN_COEFFICIENT", "Pan coefficient", 0.7, (0.1, 1.5), advanced=True),
        Number(
            "PAN_HEAT_SHARE",
            "Share of the pan's heat exchange that evaporates",
            bounds=(0, 1),
            advanced=True,
            help="It corrects the pan, given its water temperature, air temperature and wind.",
        ),
    )
    outputs = (
        FileOutput("OUTPUT", "Potential evaporation", CSV_FILES),
        TextOutput("USED_METHOD", "Method"),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.files.weather_files import WeatherFiles
        from ...core.weather.evaporation import potential_evaporation
        from ...core.weather.evaporation.normals import parse_monthly_values
        from ...core.weather.evaporation.station import Place

        hamon = given.hamon_coefficient or "0.0055"
        place = Place(
            latitude=given.latitude,
            elevation_m=given.elevation,
            longitude=given.longitude,
            utc_offset_h=given.utc_offset,
            wind_height_m=given.wind_height,
            pan_coefficient=given.pan_coefficient,
            pan_heat_share=given.pan_heat_share,
            hamon_coefficients=parse_monthly_values(
                hamon if len(hamon) > 20 else f"{hamon} " * 12, 0.1
            ),
        )
        evaporation, method = potential_evaporation(
            WeatherFiles([given.temperature, *given.weather], feedback.part(0.2, 0.2)),
            place,
            feedback.part(0.2, 0.9),
            method=given.method,
            normals=given.evaporation_normals,
            yearly_mm=given.yearly_evaporation,
            steps_of=series_of(given.precipitation, "precipitation", feedback.part(0.2, 0.2)),
        )
        save_series(evaporation, given.output, feedback)
        return {"USED_METHOD": method}
