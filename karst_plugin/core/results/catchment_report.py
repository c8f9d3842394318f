"""A spring's catchments beside the area that its observed flow needs."""

from __future__ import annotations

import math
from collections.abc import Mapping

import pandas as pd

from ..constants import DAY, KM2, MM, YEAR
from ..feedback import Feedback
from ..messages import InputError, Message, listed
from ..report.builder import Report
from ..report.map_charts import catchment_map
from ..series import Series, regular_times
from ..terrain.catchments import STATES, Catchments
from ..vector.shapes import Layer

_STATE_TITLES = dict(
    zip(STATES, (Message("Topographic"), Message("Low water"), Message("High water")))
)
_MOST_MAPS = 8
_FEWEST_DAYS = 330


def actual_evaporation_mm(rain_mm: float, potential_mm: float) -> float:
    """Over a year, by the Turc-Pike curve."""
    return rain_mm * potential_mm / (math.hypot(rain_mm, potential_mm) or 1)


def balance_areas_km2(
    springs: list[str],
    series: Mapping[str, Series],
    yearly_evaporation_mm: float | None,
    feedback: Feedback,
) -> dict[str, float]:
    """For each observed spring: its mean flow over the mean of rain less evaporation."""
    observed, rain, demand = map(series.get, ("observed", "precipitation", "evaporation"))
    if observed is None:
        return {}
    if rain is None or (demand is None and yearly_evaporation_mm is None):
        raise InputError(
            "The water balance needs PRECIPITATION, and EVAPORATION or YEARLY_EVAPORATION, beside "
            "the observed flow."
        )
    start = observed.start.floor("D")
    days = regular_times(start, max((observed.end - start).days, 2), DAY)
    weather = pd.DataFrame({"rain": rain.resampled(days, DAY).values.mean(axis=1)})
    weather["demand"] = (
        demand.resampled(days, DAY).values.mean(axis=1)
        if demand
        else (yearly_evaporation_mm or 0) * DAY / YEAR
    )
    areas = {}
    for spring, flow in _by_spring(observed, springs).resampled(days, DAY, 0.5).values.items():
        shared = weather.assign(flow=flow).dropna()
        rain_mm, potential_mm = shared[["rain", "demand"]].mean() * YEAR / DAY
        surplus_m = (rain_mm - actual_evaporation_mm(rain_mm, potential_mm)) * MM
        if not surplus_m > 0:
            raise InputError(
                "No rain is on record for the days when '{site}' was observed.", site=spring
            )
        if len(shared) < _FEWEST_DAYS:
            feedback.warn(
                "The balance of '{site}' rests on {days} days. With less than a year, storage and "
                "the seasons can make it far out.",
                site=spring,
                days=len(shared),
            )
        areas[spring] = shared["flow"].mean() * YEAR / surplus_m / KM2
    return areas


def _by_spring(observed: Series, springs: list[str]) -> Series:
    by_key = {spring.lower(): spring for spring in springs}
    names = {one: by_key[one.lower()] for one in observed.values if one.lower() in by_key}
    if not names and len(springs) == observed.values.shape[1] == 1:
        names = {observed.values.columns[0]: springs[0]}
    if not names:
        raise InputError(
            "No column of '{source}' is named after a spring or outlet. Head them with: {sites}.",
            source=observed.source,
            sites=listed(springs),
        )
    return observed.with_values(observed.values[list(names)].rename(columns=names))


def catchment_report(found: Catchments, areas: Layer, feedback: Feedback) -> str:
    """`areas` are those of `found`, with the field `balance_km2`."""
    report = Report("Catchments")
    for warning in feedback.warnings:
        report.notice(warning)
    report.paragraph(
        "At low water a traced sink takes all its land's water to its spring. In flood, what "
        "exceeds its capacity runs on, so its land may feed two springs; the effective area counts "
        "each share once. A sink with no trace is assumed to stay in its topographic basin."
    )
    for done, (spring, rows) in enumerate(areas.groupby("spring", sort=False)):
        feedback.progress(done * len(STATES) / len(areas))
        report.heading("{site}", site=spring)
        fields = ["area_km2", "gained_km2", "lost_km2", "effective_km2", "untraced_km2"]
        ratios = rows["effective_km2"] / rows["balance_km2"]
        report.table(
            ["Catchment", "Area (km²)", "Gained (km²)", "Lost (km²)", "Effective (km²)",
             "Of sinks with no trace (km²)", "Effective area / balance area"],
            zip(rows["state"].map(_STATE_TITLES), *rows[fields].to_numpy().T, ratios),
        )  # fmt: skip
        if rows["balance_km2"].notna().all():
            report.paragraph(
                "The observed flow needs {area:.3g} km², with evaporation from the Turc-Pike "
                "curve. Errors in rain and evaporation can easily change that by a quarter.",
                area=rows["balance_km2"].iloc[0],
            )
        if rows["is_cut"].any():
            report.notice(
                Message("This catchment reaches the edge of the DEM, and may be cut short.")
            )
        if done < _MOST_MAPS:
            titles = [str(_STATE_TITLES[state]) for state in rows["state"]]
            chart = catchment_map(
                rows.to_crs(found.springs.crs), titles, found.springs.iloc[[done]]
            )
            report.chart(chart, Message("Catchments"))
    return report.html()
