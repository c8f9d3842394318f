"""A weather station's records, by the day or by the step, with FAO-56's stand-ins."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import reduce

import numpy as np

from ...constants import DAY, HOUR
from ...messages import InputError, listed
from ...series import Series
from . import laws, sun

# The keys of `Station.records`. The extremes of a quantity are under "min ..." and "max ...".
VARIABLES = (
    "temperature", "min temperature", "max temperature", "humidity", "min humidity",
    "max humidity", "dew_point", "vapour_pressure", "wind", "radiation", "sunshine", "cloud_cover",
    "pressure", "pan_evaporation", "water_temperature",
)  # fmt: skip
MOISTURE = {"humidity", "dew_point", "vapour_pressure"}
SUNLIGHT = {"radiation", "sunshine", "cloud_cover"}
_LEAST_OF_A_DAY = 0.75  # of its steps, for the day to have a mean
_INLAND = 0.16  # Hargreaves' coefficient of radiation, FAO-56 equation 50


@dataclass(frozen=True)
class Place:
    latitude: float | None = None
    elevation_m: float | None = None
    longitude: float | None = None
    utc_offset_h: float | None = None
    wind_height_m: float | None = None  # 2 m if it is not known
    pan_coefficient: float = 0.7
    pan_heat_share: float | None = None
    hamon_coefficients: np.ndarray = field(default_factory=lambda: np.full(12, 0.0055))

    @property
    def known_latitude(self) -> float:
        if self.latitude is None:
            raise InputError(
                "The latitude is needed to follow the sun through the year. Set LATITUDE."
            )
        return self.latitude


class Station:
    """Every array has a row for each day or step, and a column for each site or one for all."""

    def __init__(self, records: Mapping[str, Series], place: Place) -> None:
        self.records, self.place = records, place
        self.template = records["temperature" if "temperature" in records else "pan_evaporation"]
        self.times, self.step_s = self.template.values.index, self.template.step_s
        self.days = self.template.daily().values.index
        self.day_of_step = np.searchsorted(self.days, self.times, "right") - 1
        self.day_of_year = self.days.day_of_year.to_numpy()[:, None]

    @property
    def has_extremes(self) -> bool:
        return "min temperature" in self.records and "max temperature" in self.records

    @property
    def extraterrestrial(self) -> np.ndarray:
        return sun.extraterrestrial_radiation(self.day_of_year, self.place.known_latitude)

    def values(self, name: str, by_day: bool = True) -> np.ndarray:
        """NaN where there is no value, or no such record."""
        times, step_s = (self.days, DAY) if by_day else (self.times, self.step_s)
        if name not in self.records:
            return np.full((len(times), 1), np.nan)
        series = self._own(name)
        series = series.daily() if by_day and series.step_s == DAY else series
        coverage = 1.0 if series.quantity.is_total else _LEAST_OF_A_DAY
        return series.resampled(times, step_s, coverage).values.to_numpy()

    def extremes(self, name: str) -> tuple[np.ndarray, np.ndarray]:
        """Each day's lowest and highest: from the records of those, or else from shorter steps."""
        return self._extreme("min", name), self._extreme("max", name)

    def _extreme(self, which: str, name: str) -> np.ndarray:
        key = f"{which} {name}" if f"{which} {name}" in self.records else name
        if key not in self.records or self._own(key).step_s >= DAY:
            return self.values(f"{which} {name}")
        values = self._own(key).values
        days = values.groupby(np.searchsorted(self.days, values.index, "right") - 1).agg(which)
        return days.reindex(range(len(self.days))).to_numpy() + 0 * self.values(key)

    def mean_temperature(self) -> np.ndarray:
        """Halfway between the extremes, as FAO-56 and Hamon define it, or else the day's mean."""
        lowest, highest = self.extremes("temperature")
        return first_known((lowest + highest) / 2, self.values("temperature"))

    def measured_vapour(self, by_day: bool) -> np.ndarray:
        dew = laws.saturation_pressure(self.values("dew_point", by_day))
        return first_known(self.values("vapour_pressure", by_day), dew)

    def daily_vapour(self) -> np.ndarray:
        """kPa (FAO-56 equations 14, 17 and 19); at last from the minimum temperature (48)."""
        cold, warm = map(laws.saturation_pressure, self.extremes("temperature"))
        driest, dampest = self.extremes("humidity")
        from_extremes = cold * dampest + warm * driest
        from_mean = self.daily_saturation() * self.values("humidity")
        return first_known(self.measured_vapour(True), from_extremes / 200, from_mean / 100, cold)

    def daily_saturation(self) -> np.ndarray:
        cold, warm = map(laws.saturation_pressure, self.extremes("temperature"))
        return first_known((cold + warm) / 2, laws.saturation_pressure(self.values("temperature")))

    def daily_solar(self) -> np.ndarray:
        """MJ/m2: measured, or from sunshine or cloud (equation 35), or from the range (50)."""
        daylight = np.maximum(sun.daylight_hours(self.day_of_year, self.place.known_latitude), 1e-9)
        sunny = first_known(
            self.values("sunshine") / daylight, 1 - self.values("cloud_cover") / 100
        )
        spread = np.abs(np.subtract(*self.extremes("temperature")))
        share = first_known(
            0.25 + 0.5 * sunny.clip(0, 1), np.minimum(_INLAND * np.sqrt(spread), 0.75)
        )
        return first_known(self.values("radiation") * DAY / 1e6, share * self.extraterrestrial)

    def pressure(self, by_day: bool) -> np.ndarray:
        """From the elevation where that is given, since many records are reduced to sea level."""
        standard = np.array(laws.air_pressure(self.place.elevation_m or 0.0))
        if self.place.elevation_m is not None:
            return standard
        return first_known(self.values("pressure", by_day), standard)

    def solar_hours(self) -> np.ndarray:
        """The mean solar time at which each step starts. With no longitude, it is the clock's."""
        hours = (self.times - self.times.normalize()).total_seconds().to_numpy() / HOUR
        zone_s = self.template.utc_offset_s
        zone_h = self.place.utc_offset_h if zone_s is None else zone_s / HOUR
        if self.place.longitude is not None and zone_h is not None:
            hours = hours + self.place.longitude / 15 - zone_h
        return hours[:, None]

    def _own(self, name: str) -> Series:
        series = self.records[name].on_clock_of(self.template)
        sites = self.template.values.columns
        if series.values.shape[1] == 1:
            return series
        if not sites.isin(series.values.columns).all():
            raise InputError(
                "'{source}' has several columns of {quantity} ({columns}), which do not match "
                "the sites {sites}. Keep one, or head them alike.",
                source=series.source,
                quantity=series.quantity.word,
                columns=listed(series.values.columns),
                sites=listed(sites),
            )
        return series.with_values(series.values[sites])


def first_known(*choices: np.ndarray) -> np.ndarray:
    return reduce(lambda best, other: np.where(np.isnan(best), other, best), choices)
