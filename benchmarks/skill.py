"""Uncalibrated runs beside the records and the thesis. An argument names a folder for charts."""

from __future__ import annotations

import sys
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd

from karst_plugin.core.analysis.scores import paired, score
from karst_plugin.core.examples.cane_run import cane_run
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.dem_file import read_dem
from karst_plugin.core.files.series_file import read_series
from karst_plugin.core.model.from_dem import Records, Site, model_from_dem
from karst_plugin.core.model.simulation import Simulation, simulate
from karst_plugin.core.model.tables import Model
from karst_plugin.core.report.charts import Hydrograph, hydrograph_chart
from karst_plugin.core.report.figures import Sheet
from karst_plugin.core.results.summaries import pathway_table, residence_table
from karst_plugin.core.vector.shapes import point_layer

from . import sites


def appenzell(feedback: Feedback) -> Model:
    folder = sites.DATA / "sitter-appenzell"
    weather = ("precipitation", "temperature", "evaporation")
    records = Records(
        **{name: read_series(folder / "meteo.csv", name, feedback) for name in weather},
        observed=read_series(folder / "discharge.csv", "discharge", feedback),
    )
    site = Site(outlets=point_layer(np.array([sites.APPENZELL_OUTLET]), "EPSG:2056"))
    return model_from_dem(read_dem(str(folder / "dem.tif"), "m", feedback), site, records, feedback)


def bear_spring(feedback: Feedback) -> Model:
    folder, crs = sites.DATA / "bear-spring", "EPSG:26915"
    springs = pd.read_csv(folder / "karst_features.csv").query("Type == 'spring'")
    site = Site(
        springs=point_layer(springs[["UTME", "UTMN"]].to_numpy(), crs, name=springs["ID"]),
        sinkholes=point_layer(np.loadtxt(folder / "bear_sinkholes_coords.txt"), crs),
        springshed=gpd.read_file(folder / "Bear_Springshed.geojson"),
    )
    rain = folder / "selected_precipitation_CSV.csv"
    records = Records(
        read_series(rain, "precipitation", feedback, unit="in"),
        observed=read_series(folder / "discharge_2017_2020.csv", "discharge", feedback),
        yearly_evaporation_mm=sites.BEAR_EVAPORATION_MM,
        observed_at=sites.BEAR_SPRING,
    )
    dem = read_dem(str(folder / "dem_10m_derived.tif"), "m", feedback)
    return model_from_dem(dem, site, records, feedback)


def describe(simulation: Simulation) -> None:
    accounts, area = simulation.output.accounts, simulation.land_area_m2
    depths = {name: round(1000 * one.sum() / area, 1) for name, one in accounts.boundary.items()}
    print(f"  {area / 1e6:.3f} km2, balance error {accounts.error():.1e}, mm in all: {depths}")


def main(charts: Path | None) -> None:
    for build in (appenzell, bear_spring):
        simulation = simulate(build(Feedback()), Feedback())
        observed = simulation.model.series["observed"]
        pairs = paired(simulation.hydrographs, observed, observed.values.columns[0])
        print(f"{build.__name__}: {score(pairs)}")
        describe(simulation)
        print(" ", simulation.model.layers["sinkholes"]["note"].value_counts().to_dict())
        if charts and build is bear_spring:
            rain = simulation.mean_precipitation
            figure = hydrograph_chart(
                Hydrograph(rain, pairs["simulated"], pairs["observed"]), Sheet(4.0)
            )
            figure.savefig(charts / "bear-spring.png", dpi=100)

    model = cane_run(Feedback())
    hourly, fine = (
        simulate(model.with_fields("settings", step_s=s), Feedback()) for s in (3600, 900)
    )
    parts = pathway_table(hourly)
    parts["change_at_15_min"] = pathway_table(fine)["mean_flow_m3_s"] / parts["mean_flow_m3_s"] - 1
    peaks = [
        one.hydrographs.values["Royal Spring"].resample("D").mean().max() for one in (hourly, fine)
    ]
    print(f"cane_run: {hourly.hydrographs.values.mean().round(3).to_dict()}")
    describe(hourly)
    print(
        f"  The highest daily spring flow changes by {peaks[1] / peaks[0] - 1:.2%} at 15 minutes."
    )
    print(parts[parts["share"] > 1e-4].round(4).to_string(index=False))
    print(residence_table(hourly).query("season == 'all'").round(3).to_string(index=False))


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else None)
