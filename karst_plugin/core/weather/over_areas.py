"""From the gauges' records to the precipitation and the temperature of each area."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..constants import DAY, HOUR
from ..feedback import Feedback
from ..flags import Flag
from ..messages import InputError, listed
from ..series import Series
from .altitude import Line, fitted_line, hypsometric_factor, mean_departures
from .areal import areal_series, weighted_means
from .basin import Basin, Gauged
from .characteristics import (
    daily_totals,
    fitted_characteristics,
    given_characteristics,
    relative_catches,
)
from .daily_gauges import spread_daily
from .filling import Neighbours, filled, with_totals_patterned


@dataclass(frozen=True)
class RainRules:
    gaps: str = "quadrants"
    radius_m: float | None = None
    characteristics: pd.DataFrame | None = None  # the user's own
    fits_characteristics: bool = True
    step_s: float | None = None
    reading_hour: float | None = None
    reading_hour_field: str | None = None
    curve: str = "coward"
    gradient_per_m: float | None = None
    fits_gradient: bool = False


@dataclass(frozen=True)
class ArealRain:
    areal: Series
    gauges: Series  # completed, and flagged
    matrix: pd.DataFrame
    gauged: Gauged
    neighbours: Neighbours
    factors: np.ndarray  # for height: the mean for each area
    line: Line | None  # of relative catch, if it was fitted


def areal_precipitation(
    rain: Series, daily: Series | None, basin: Basin, rules: RainRules, feedback: Feedback
) -> ArealRain:
    records = [rain] if daily is None else [rain, daily]
    gauged = Gauged(basin, records, feedback)
    neighbours = Neighbours(
        gauged.places, _characteristics(records, rules), rules.radius_m or np.inf
    )
    gauges = _completed(rain, daily, gauged, neighbours, rules, feedback.part(0, 0.5))
    matrix = gauged.matrix(gauges, feedback.part(0.5, 0.9))
    as_ford = rules.gaps == "plain-mean"
    areal = areal_series(gauges, matrix, feedback, as_ford)
    line, factors = None, np.ones(areal.values.shape)
    if rules.fits_gradient or rules.gradient_per_m is not None:
        land_m, gauge_m = gauged.heights(matrix)
        reporting_m = weighted_means(gauges.values.to_numpy() * 0 + gauge_m, matrix, as_ford)
        per_m = rules.gradient_per_m
        if per_m is None:
            line = fitted_line(gauge_m, relative_catches(daily_totals(records), 1))
            per_m = line.per_m / line.at(reporting_m).clip(1e-9)
            _tell_of(line, land_m, matrix.index, feedback)
        factors = hypsometric_factor(per_m, land_m, reporting_m)
    means = pd.DataFrame(factors).mean().to_numpy()
    if (means != 1).any():
        texts = (f"{area}: {factor:.3f}" for area, factor in zip(matrix.index, means))
        feedback.info("The hypsometric factors are {factors}.", factors=listed(texts))
    if ((means < 0.5) | (means > 2)).any():
        feedback.warn(
            "A hypsometric factor is below 0.5 or above 2. Check the heights and GRADIENT."
        )
    areal = areal.with_values(areal.values * factors)
    if rules.step_s and rules.step_s != areal.step_s:
        areal = _on_step(areal, rules.step_s, feedback)
    _warn_of_gaps(areal, feedback)
    return ArealRain(areal, gauges, matrix, gauged, neighbours, means, line)


def areal_temperature(
    stations: Series, basin: Basin, lapse_per_m: float | None, feedback: Feedback
) -> tuple[Series, float]:
    """With the fall of temperature with height, which is fitted if it is not given."""
    gauged = Gauged(basin, [stations], feedback)
    matrix = gauged.matrix(stations, feedback.part(0, 0.5))
    matrix = matrix.div(matrix.sum(axis=1), axis=0)
    land_m, station_m = np.zeros(len(matrix)), np.zeros(matrix.shape[1])
    if lapse_per_m != 0:
        land_m, station_m = gauged.heights(matrix)
    if lapse_per_m is None:
        line = fitted_line(station_m, mean_departures(stations.values))
        lapse_per_m = -line.per_m
        feedback.info(
            "The fitted lapse rate is {rate:.2f} degC a km (r2 {r2:.2f}).",
            rate=1000 * lapse_per_m,
            r2=line.r2,
        )
    at_sea_level = stations.with_values(stations.values + lapse_per_m * station_m)
    complete = filled(at_sea_level, Neighbours(gauged.places), feedback.part(0.5, 1))
    _tell_of_filling(complete, feedback)
    areal = areal_series(complete, matrix, feedback)
    _warn_of_gaps(areal, feedback)
    return areal.with_values(areal.values - lapse_per_m * land_m), lapse_per_m


def with_gaps_filled(rain: Series, basin: Basin, feedback: Feedback) -> Series:
    """By the default rules."""
    places = Gauged(basin, [rain], feedback).places
    if not rain.values[places.index].isna().any(axis=None) and not rain.all_flags.any():
        return rain
    neighbours = Neighbours(places, fitted_characteristics([rain]))
    complete = filled(with_totals_patterned(rain, neighbours), neighbours, feedback)
    _tell_of_filling(complete, feedback)
    return complete


def _characteristics(records: list[Series], rules: RainRules) -> pd.DataFrame | None:
    if rules.characteristics is not None:
        sites = [one.values.columns[one.values.notna().any()] for one in records]
        return given_characteristics(rules.characteristics, sites[0].append(sites[1:]))
    return fitted_characteristics(records) if rules.fits_characteristics else None


def _completed(
    rain: Series,
    daily: Series | None,
    gauged: Gauged,
    neighbours: Neighbours,
    rules: RainRules,
    feedback: Feedback,
) -> Series:
    fills = rules.gaps == "quadrants"
    if fills and gauged.places.empty and rain.values.isna().any(axis=None):
        feedback.info("Without GAUGES no gap is filled, and the weights are renormalised instead.")
    gauges = with_totals_patterned(rain, neighbours)
    hours = gauged.field(rules.reading_hour_field)
    has_hours = rules.reading_hour is not None or hours.notna().any()
    recorders: Series | None = gauges
    if daily is None and rain.step_s == DAY and (has_hours or (rules.step_s or DAY) < DAY):
        daily, recorders = gauges, None
    elif fills:
        recorders = gauges = filled(gauges, neighbours, feedback.part(0, 0.5))
    if daily is not None:
        hours = hours.reindex(daily.values.columns).fillna(
            np.nan if rules.reading_hour is None else rules.reading_hour
        )
        if not hours.fillna(0).between(0, 24).all():
            raise InputError(
                "The reading hour of the gauge {ids} is not from 0 to 24. Correct it.",
                ids=listed(hours.index[~hours.fillna(0).between(0, 24)]),
            )
        if recorders is not None:
            daily = with_totals_patterned(daily, neighbours)
        step_s = min(rules.step_s or HOUR, HOUR) if recorders is None else rain.step_s
        gauges = spread_daily(
            daily, recorders, step_s, hours, rules.curve, neighbours, fills, feedback.part(0.5, 0.9)
        )
        if fills and recorders is not None:
            gauges = filled(gauges, neighbours, feedback.part(0.9, 1), from_daily=True)
    _tell_of_filling(gauges, feedback)
    return gauges


def _on_step(areal: Series, step_s: float, feedback: Feedback) -> Series:
    """The first and the last step keep their rain, even if the record covers only a part."""
    coarse = areal.on_step(step_s)
    parts = areal.resampled(coarse.values.index, step_s, coverage=1e-6).values
    cut = [at for at, out in ((0, coarse.start < areal.start), (-1, coarse.end > areal.end)) if out]
    if cut:
        feedback.warn("The record covers only a part of its first or last step.")
        coarse.values.iloc[cut] = parts.iloc[cut]
    return coarse


def _tell_of_filling(gauges: Series, feedback: Feedback) -> None:
    count = np.count_nonzero(gauges.all_flags & Flag.FILLED)
    if count:
        feedback.warn(
            "{count:,} missing values of '{source}' ({share:.1%}) are filled from other gauges.",
            count=count,
            source=gauges.source,
            share=count / gauges.values.size,
        )


def _tell_of(line: Line, land_m: np.ndarray, areas: pd.Index, feedback: Feedback) -> None:
    low, high = line.heights_m.min(), line.heights_m.max()
    feedback.info(
        "Precipitation changes by {percent:+.2f} % in 100 m from its value at the lowest gauge "
        "(r2 {r2:.2f}, {count} gauges).",
        percent=1e4 * line.per_m / line.at(low),
        r2=line.r2,
        count=len(line.values),
    )
    beyond = areas[(land_m < low) | (land_m > high)]
    if len(beyond):
        feedback.warn(
            "{areas} lies outside the gauges' heights, {low:.0f} to {high:.0f} m, so its factor "
            "is extrapolated.",
            areas=listed(beyond),
            low=low,
            high=high,
        )


def _warn_of_gaps(areal: Series, feedback: Feedback) -> None:
    gaps = int(areal.values.isna().any(axis=1).sum())
    if gaps:
        feedback.warn("In {count} steps an area has no gauge with a value.", count=gaps)
