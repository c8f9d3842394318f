"""The report of one run."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..analysis.scores import paired, score
from ..constants import DAY, KM2, MM, YEAR
from ..feedback import Feedback
from ..messages import Message, marked
from ..model.accounts import INFLOWS, OUTFLOWS
from ..model.simulation import Simulation
from ..report.builder import Report
from ..report.charts import Hydrograph, hydrograph_chart, pathway_and_duration_chart
from ..report.figures import Sheet
from ..series import Series, regular_times, step_text, time_text
from ..titles import title_of
from ..vector.fields import as_text, numbers_in
from .summaries import SEASONS

Tables = Mapping[str, pd.DataFrame]

MOST_CHARTED_SITES = 12
_MOST_CHART_POINTS = 5000
_STEPS_AROUND_FLOOD = 240


def run_report(simulation: Simulation, tables: Tables, feedback: Feedback) -> str:
    settings = simulation.model.settings
    report = Report("{name}", name=as_text(settings["name"]) or Message("Karst model run"))
    _overview(report, simulation, tables)
    sites = simulation.hydrographs.values.mean().nlargest(MOST_CHARTED_SITES).index
    for done, site in enumerate(sites):
        feedback.progress(done / len(sites))
        _site(report, simulation, tables, site)
    _water_balance(report, simulation, tables)
    if len(tables["residence_times"]):
        _stores(report, tables)
    return report.html()


def _overview(report: Report, simulation: Simulation, tables: Tables) -> None:
    model = simulation.model
    report.notices(as_text(model.settings["description"]))
    if (numbers_in(model.layers["conduits"], "is_inferred") == 1).any():
        report.notice(Message("This model has conduits that are inferred, not mapped."))
    report.notices(*simulation.warnings)
    report.paragraph(
        "{area:.4g} km² of land, from {start} to {end}, at a step of {step}, with the land model "
        "{land_model}.",
        land_model=model.structure.land_model,
        area=simulation.land_area_m2 / KM2,
        start=time_text(simulation.times[0]),
        end=time_text(simulation.times[-1]),
        step=step_text(simulation.step_s),
    )
    if state := simulation.start_state:
        report.paragraph("The stores start as '{file}' left them.", file=state.source)
    else:
        report.paragraph(
            "The stores start from assumed values, so the first months are less certain than the "
            "rest."
        )
    for reading in simulation.inputs.land_model.readings:
        found = tables["subbasins"][reading.field].to_numpy()
        mean = np.average(found, weights=numbers_in(model.layers["subbasins"], "area_m2"))
        report.paragraph(reading.template, mean=mean, low=found.min(), high=found.max())
    fields = ["name", "mean_flow_m3_s", "peak_flow_m3_s", "low_flow_m3_s"]
    report.table(
        ["Kind", "Site", "Mean (m³/s)", "Peak (m³/s)", "Exceeded 95 % of the time (m³/s)"],
        [
            (kind, *row)
            for kind, layer in ((Message("Spring"), "springs"), (Message("Outlet"), "outlets"))
            for row in tables[layer][fields].to_numpy()
        ],
    )


def _site(report: Report, simulation: Simulation, tables: Tables, site: str) -> None:
    report.heading("{site}", site=site)
    flows = simulation.hydrographs
    observed = simulation.model.series.get("observed")
    pairs = paired(flows, observed, site) if observed and site in observed.values else None
    scores = None if pairs is None else score(pairs)
    if scores is None and not flows.values[site].any():
        report.paragraph("It stays dry for the whole run.")
        return
    if scores is None:
        observed = pairs = None
    else:
        report.table(
            [
                "Steps compared",
                "Simulated mean (m³/s)",
                "Observed mean (m³/s)",
                "NSE",
                "Correlation",
            ],
            [list(vars(scores).values())],
        )

    times, step_s = simulation.times, simulation.step_s
    whole = times
    if len(times) > _MOST_CHART_POINTS and simulation.duration_s > 30 * DAY:
        whole = regular_times(times[0], int(simulation.duration_s // DAY), DAY)
    _hydrograph(report, simulation, observed, site, whole)
    if len(times) > 4 * _STEPS_AROUND_FLOOD:
        peak = int(flows.values[site].to_numpy().argmax())
        report.paragraph(
            "Around the highest simulated flow, at a step of {step}:", step=step_text(step_s)
        )
        around = times[max(peak - _STEPS_AROUND_FLOOD // 2, 0) :][: 2 * _STEPS_AROUND_FLOOD]
        _hydrograph(report, simulation, observed, site, around)

    parts = tables["pathways"][tables["pathways"]["site"] == site]
    pathways = parts[(parts["split"] == "pathway") & (parts["share"] > 0)]
    shares = {str(title_of(part)): share for part, share in pathways[["part", "share"]].to_numpy()}
    lines = {"simulated": flows.values[site]} if pairs is None else pairs
    durations = Hydrograph(simulation.mean_precipitation, **lines)
    report.chart(
        pathway_and_duration_chart(shares, durations), Message("Pathways and flow duration")
    )
    sources = parts[(parts["split"] == "source") & (parts["share"] >= 5e-4)]
    if len(sources):
        report.paragraph(
            "The pathways split the flow by the fluxes of the moment. Followed through well-mixed "
            "stores, the same water first entered the rock as:"
        )
        report.table(
            ["Source", "Mean flow (m³/s)", "Share (%)"],
            zip(sources["part"].map(title_of), sources["mean_flow_m3_s"], 100 * sources["share"]),
        )


def _hydrograph(
    report: Report,
    simulation: Simulation,
    observed: Series | None,
    site: str,
    times: pd.DatetimeIndex,
) -> None:
    step_s = (times[1] - times[0]).total_seconds()

    def flow(series: Series) -> pd.Series:
        return series.resampled(times, step_s, coverage=0.5).values[site]

    rain = simulation.mean_precipitation.resampled(times, step_s)
    shown = Hydrograph(rain, flow(simulation.hydrographs), observed and flow(observed))
    report.chart(
        hydrograph_chart(shown, Sheet(4.0)), Message("Precipitation and flow at {site}", site=site)
    )


def _water_balance(report: Report, simulation: Simulation, tables: Tables) -> None:
    report.heading("Water balance")
    totals = tables["model_balance"].drop(columns="period").sum()
    mm_a_year = YEAR / simulation.duration_s / simulation.land_area_m2 / MM
    rows = [
        (side, title_of(name), totals[f"{name}_m3"])
        for side, names in (
            (Message("In"), INFLOWS),
            (Message("Out"), OUTFLOWS),
            (Message("Kept"), ["storage_change"]),
        )
        for name in names
        if totals[f"{name}_m3"]
    ]
    report.table(
        ["", "Term", "mm a year", "m³/s"],
        [(side, term, m3 * mm_a_year, m3 / simulation.duration_s) for side, term, m3 in rows],
    )
    report.paragraph(
        "A spring that feeds a reach counts under streams. The unexplained share of all input is "
        "{error:.1e}.",
        error=simulation.output.accounts.error(),
    )
    if len(simulation.model.layers["nodes"]):
        report.paragraph(
            "The conduit heads converged in {count:,} of {steps:,} steps.",
            count=len(simulation.times) - simulation.output.failed_steps,
            steps=len(simulation.times),
        )
    land = simulation.inputs.parameters["subbasins"]
    if simulation.inputs.land_model.takes_weather and (land["precipitation_factor"] != 1).any():
        report.paragraph(
            "The precipitation is that of the record times precipitation_factor, {factor:.3g}.",
            factor=np.average(land["precipitation_factor"], weights=land["area_m2"]),
        )
    volumes = ["start_m3", "inflow_m3", "outflow_m3", "end_m3", "error_m3"]
    stores = tables["balance_by_feature"].groupby("store", sort=False)[volumes].sum()
    report.table(
        ["Store", "Start (m³)", "In (m³)", "Out (m³)", "End (m³)", "Error (m³)"],
        [(title_of(store), *row) for store, *row in stores[stores.any(axis=1)].itertuples()],
    )
    report.paragraph(
        "Flow from one reach or conduit node to the next counts as both in and out. The results "
        "file has these balances for each month, subbasin, cell, node and reach."
    )


def _stores(report: Report, tables: Tables) -> None:
    report.heading("Storage and residence times")
    report.paragraph("Residence time is mean storage over mean outflow, in days.")
    times = tables["residence_times"].set_index(["store", "season"])
    report.table(
        ["Store", "Mean storage (m³)", "All year", *SEASONS],
        [
            (
                title_of(store),
                times["mean_storage_m3"][store, "all"],
                *(times["residence_days"].get((store, one), np.nan) for one in ("all", *SEASONS)),
            )
            for store in times.index.unique("store")
        ],
    )
    for layer, field, template in (
        (
            "swallets",
            "reversals_per_year",
            marked("{count} of {all} swallets reverse, up to {most:.3g} times a year."),
        ),
        (
            "cells",
            "hillside_flows_days_per_year",
            marked(
                "Hillside springs run from {count} of {all} cells, on up to {most:.3g} days a year."
            ),
        ),
    ):
        spells = tables[layer][field]
        if spells.any():
            report.paragraph(template, count=(spells > 0).sum(), all=len(spells), most=spells.max())
