"""The report that describes basins."""

from __future__ import annotations

from ..feedback import Feedback
from ..messages import Message
from ..report.builder import Report
from ..report.map_charts import basin_chart
from ..terrain.description import Description

_MOST_CHARTS = 12
_MEASURES = {
    "area_km2": Message("Area (km²)"),
    "perimeter_km": Message("Perimeter (km)"),
    "circularity": Message("Circularity"),
    "lowest_m": Message("Lowest ground (m)"),
    "mean_elevation_m": Message("Mean elevation (m)"),
    "highest_m": Message("Highest ground (m)"),
    "hypsometric_integral": Message("Hypsometric integral"),
    "mean_slope": Message("Mean slope (m/m)"),
    "aspect_deg": Message("Mean aspect (degrees from north)"),
    "ruggedness_percent": Message("Ruggedness: relief over greatest diameter (%)"),
    "upland_share": Message("Share more than 30 m above its stream"),
    "limestone_share": Message("Share on limestone"),
    "stream_length_km": Message("Length of streams (km)"),
    "drainage_density_km_km2": Message("Drainage density (km/km²)"),
    "stream_order": Message("Strahler order"),
    "longest_path_m": Message("Longest flow path (m)"),
    "path_slope": Message("Slope of that path (m/m)"),
    "concentration_time_h": Message("Time of concentration (h)"),
}


def basin_report(described: Description, stream_area_km2: float, feedback: Feedback) -> str:
    report = Report("Basin description")
    report.notices(*feedback.warnings)
    report.paragraph(
        "A stream starts where {area:.3g} km² drain. Its length, density and order depend on that.",
        area=stream_area_km2,
    )
    for done, (_, basin) in enumerate(described.basins.iterrows()):
        feedback.progress(done / len(described.basins))
        report.heading("{site}", site=basin["name"])
        if basin["is_cut"]:
            report.notice(
                Message("This catchment reaches the edge of the DEM, and may be cut short.")
            )
        report.table(
            ["Measure", "Value"],
            [(title, float(basin[field])) for field, title in _MEASURES.items()],
        )
        if done < _MOST_CHARTS:
            tables = described.hypsometry, described.travel_times
            chart = basin_chart(*(table[table["name"] == basin["name"]] for table in tables))
            report.chart(chart, Message("Hypsometry and travel times"))
    return report.html()
