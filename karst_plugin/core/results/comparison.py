"""Scenarios beside a baseline: the differences on the map, and their report."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from ..calibration.stored import FittedSet, accepted_runs, set_in
from ..constants import YEAR
from ..feedback import Feedback
from ..files.geopackage import write_geopackage
from ..files.replace import replacing
from ..messages import InputError, Message
from ..model.model_file import format_table
from ..model.schema import GEOMETRIES
from ..model.simulation import Simulation, simulate
from ..model.tables import Model
from ..report.builder import Report
from ..report.charts import scenario_duration_chart
from ..series import Series, time_text
from ..titles import title_of
from ..vector.fields import as_text, distinct
from ..vector.shapes import Layer, new_layer
from .layers import flow_fields, result_layers
from .run_report import MOST_CHARTED_SITES
from .summaries import pathway_table
from .uncertainty import QUANTILES

# Each layer's key, and the field that is compared.
_COMPARED = {
    "springs": ("name", "mean_flow_m3_s"),
    "outlets": ("name", "mean_flow_m3_s"),
    "reaches": ("id", "mean_flow_m3_s"),
    "conduits": ("id", "mean_flow_m3_s"),
    "cells": ("id", "mean_level_m"),
}


@dataclass(frozen=True)
class Outcome:
    """What is kept of a run, so that many can be compared in little memory."""

    name: str
    flows: Series
    layers: dict[str, Layer]
    pathways: pd.DataFrame
    by_set: dict[str, np.ndarray]  # for each site, the mean, peak and low flow of each accepted set


def compare(
    models: list[tuple[str, Model]],
    differences: Path,
    report: Path,
    feedback: Feedback,
    styles: Mapping[str, str] | None = None,
) -> None:
    """The first model is the baseline."""
    outcomes, fitted = [], set_in(models[0][1])
    for done, name in enumerate(distinct(name for name, _ in models)):
        part = feedback.part(0.85 * done / len(models), 0.85 * (done + 1) / len(models))
        outcomes.append(_outcome(name, models[done][1], fitted, part))
        _require_same_steps(outcomes[0], outcomes[-1])
    layers = {name: _differences(outcomes, name) for name in _COMPARED}
    page = _report(outcomes, as_text(models[0][1].settings["description"]), feedback)
    with replacing(report) as page_file, replacing(differences) as layer_file:
        page_file.write_text(page, encoding="utf-8")
        write_geopackage(layer_file, layers | format_table("differences"), GEOMETRIES, styles)
        feedback.progress(1.0)


def _outcome(name: str, model: Model, fitted: FittedSet | None, feedback: Feedback) -> Outcome:
    try:
        simulation = simulate(model, feedback.part(0, 0.1 if fitted else 1).quietly())
    except InputError as error:
        raise InputError("{name}: {fault}", name=name, fault=error.message) from error
    for warning in simulation.warnings:
        feedback.warn("{name}: {fault}", name=name, fault=warning)
    layers = result_layers(simulation)
    kept = {layer: layers[layer] for layer in _COMPARED}
    by_set = (
        _by_set(simulation, fitted, feedback.part(0.1, 1)) if fitted and fitted.suits(model) else {}
    )
    return Outcome(name, simulation.hydrographs, kept, pathway_table(simulation), by_set)


def _by_set(simulation: Simulation, fitted: FittedSet, feedback: Feedback) -> dict[str, np.ndarray]:
    sites = simulation.hydrographs.values.columns
    figures = [
        [*flow_fields(run.hydrographs.values.to_numpy()).values()]
        if run
        else np.full((3, len(sites)), np.nan)
        for run in accepted_runs(simulation, fitted, feedback)
    ]
    return dict(zip(sites, np.moveaxis(figures, 2, 0))) if figures else {}


def _require_same_steps(baseline: Outcome, scenario: Outcome) -> None:
    if not scenario.flows.values.index.equals(baseline.flows.values.index):
        raise InputError(
            "'{name}' does not have the baseline's period and step, so its flows would differ for "
            "that reason alone. Make the scenario from a copy of the baseline.",
            name=scenario.name,
        )


def _differences(outcomes: list[Outcome], name: str) -> Layer:
    """A row for each scenario and each feature that it or the baseline has."""
    key, field = _COMPARED[name]
    before = outcomes[0].layers[name].set_index(key)
    parts = []
    for number, scenario in enumerate(outcomes[1:], 1):
        after = scenario.layers[name].to_crs(before.crs).set_index(key)
        keys = before.index.union(after.index, sort=False)
        old, new = (layer[field].reindex(keys).to_numpy(float) for layer in (before, after))
        fields = {key: keys.to_numpy(), f"baseline_{field}": old, field: new}
        if name == "cells":
            fields["change_m"] = new - old
        else:  # of the size of the flow, since a conduit may be drawn against it
            fields["change_percent"] = _percent(np.abs(new), np.abs(old))
        shapes = ((after if one in after.index else before).geometry[one] for one in keys)
        parts.append(
            new_layer(shapes, before.crs, scenario=scenario.name, scenario_number=number, **fields)
        )
    return pd.concat(parts, ignore_index=True)


def _percent(new: np.ndarray, old: np.ndarray) -> np.ndarray:
    return np.where(new == old, 0.0, 100 * (new / np.where(old == 0, np.nan, old) - 1))


def _report(outcomes: list[Outcome], description: str, feedback: Feedback) -> str:
    report = Report("Scenarios")
    times = outcomes[0].flows.values.index
    report.notices(description, *feedback.warnings)
    report.paragraph("From {start} to {end}.", start=time_text(times[0]), end=time_text(times[-1]))
    sites = dict.fromkeys(site for outcome in outcomes for site in outcome.flows.values)
    for done, site in enumerate(sites):
        feedback.progress(0.85 + 0.1 * done / len(sites))
        having = [outcome for outcome in outcomes if site in outcome.flows.values]
        report.heading("{site}", site=site)
        report.table(
            ["Run", "Volume (million m³ a year)", "Change (%)", "Peak (m³/s)", "Change (%)",
             "Exceeded 95 % of the time (m³/s)", "Change (%)"],
            _site_rows(outcomes[0], having, site),
        )  # fmt: skip
        _ranges(report, outcomes[0], having, site)
        if done < MOST_CHARTED_SITES:
            flows = pd.DataFrame({outcome.name: outcome.flows.values[site] for outcome in having})
            report.chart(
                scenario_duration_chart(flows), Message("Flow duration at {site}", site=site)
            )
        parts = pd.DataFrame({outcome.name: _pathway_flows(outcome, site) for outcome in having})
        report.table(
            ["Mean flow by pathway (m³/s)", *(Message("{name}", name=one) for one in parts)],
            [(title_of(part), *row) for part, *row in parts[parts.any(axis=1)].itertuples()],
        )
    return report.html()


def _site_rows(baseline: Outcome, outcomes: list[Outcome], site: str) -> Iterable[list[object]]:
    def measures(outcome: Outcome) -> np.ndarray:
        sites = pd.concat([outcome.layers["springs"], outcome.layers["outlets"]]).set_index("name")
        flows = sites[["mean_flow_m3_s", "peak_flow_m3_s", "low_flow_m3_s"]].reindex([site])
        return flows.to_numpy(float)[0] * (YEAR / 1e6, 1, 1)

    for outcome in outcomes:
        values = measures(outcome)
        change = _percent(values, measures(baseline) if outcome is not baseline else np.nan)
        yield [outcome.name, *np.column_stack([values, change]).ravel()]


def _ranges(report: Report, baseline: Outcome, outcomes: list[Outcome], site: str) -> None:
    rows = []
    for one in outcomes:
        if one is not baseline and site in one.by_set and site in baseline.by_set:
            changes = pd.DataFrame(_percent(one.by_set[site], baseline.by_set[site]))
            ends = changes.quantile(QUANTILES[::2]).to_numpy().T
            rows.append(
                [
                    one.name,
                    *(f"{low:+.1f} … {high:+.1f}".replace("+nan", "–") for low, high in ends),
                ]
            )
    if rows:
        report.paragraph(
            "The 95 % range of each change, over the sets that the calibration accepted:"
        )
        report.table(["Run", "Volume (%)", "Peak (%)", "Low flow (%)"], rows)


def _pathway_flows(outcome: Outcome, site: str) -> pd.Series:
    table = outcome.pathways
    own = table[(table["site"] == site) & (table["split"] == "pathway")]
    return own.set_index("part")["mean_flow_m3_s"]
