"""The report of each spring's catchments, beside the area that its observed flow needs."""

from __future__ import annotations

from ..feedback import Feedback
from ..messages import Message
from ..report.builder import Report
from ..report.map_charts import catchment_map
from ..terrain.catchments import STATES, Catchments
from ..vector.shapes import Layer

_STATE_TITLES = dict(
    zip(STATES, (Message("Topographic"), Message("Low water"), Message("High water")))
)
_MOST_MAPS = 8


def catchment_report(found: Catchments, areas: Layer, feedback: Feedback) -> str:
    """`areas` are those of `found`, with the field `balance_km2`."""
    report = Report("Catchments")
    report.notices(*feedback.warnings)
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
