"""Writing a run's three files, so that none replaces an old one until all are complete."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path

import pandas as pd

from ..feedback import Feedback
from ..files.geopackage import write_geopackage
from ..files.replace import replacing
from ..files.series_csv import write_series
from ..model.model_file import format_table
from ..model.schema import GEOMETRIES
from ..model.simulation import Simulation
from ..model.state import STATE_TABLE, state_table
from . import over_time, summaries
from .layers import result_layers
from .over_time import Thinning, temporal_layers
from .run_report import run_report
from .transfers import transfer_table

_WHOLE_RUN = Thinning()


def write_results(
    simulation: Simulation,
    results: Path,
    hydrographs: Path,
    report: Path,
    feedback: Feedback,
    styles: Mapping[str, str] | None = None,
    thinning: Thinning = _WHOLE_RUN,
) -> None:
    tables = result_tables(simulation, thinning, feedback)
    page = run_report(simulation, tables, feedback.part(0.2, 0.7))
    with ExitStack() as files:
        files.enter_context(replacing(report)).write_text(page, encoding="utf-8")
        write_series(simulation.hydrographs, files.enter_context(replacing(hydrographs)))
        feedback.progress(0.8)
        # Last in, so first to be replaced: it is the one that is likely to be locked.
        write_tables(tables, files.enter_context(replacing(results)), styles)
        feedback.progress(1.0)


def result_tables(
    simulation: Simulation, thinning: Thinning, feedback: Feedback
) -> dict[str, pd.DataFrame]:
    return {
        **temporal_layers(simulation, thinning, feedback),
        **summary_tables(simulation),
        STATE_TABLE: state_table(simulation.final_state),
    }


def summary_tables(simulation: Simulation) -> dict[str, pd.DataFrame]:
    return {
        **result_layers(simulation),
        "pathways": summaries.pathway_table(simulation),
        "residence_times": summaries.residence_table(simulation),
        "transfers": transfer_table(simulation),
        "model_balance": summaries.model_balance(simulation),
        "balance_by_period": summaries.balance_by_period(simulation),
        "balance_by_feature": summaries.balance_by_feature(simulation),
        "subbasin_balance": summaries.subbasin_balance(simulation),
    }


def write_tables(
    tables: dict[str, pd.DataFrame], path: Path, styles: Mapping[str, str] | None
) -> None:
    geometries = GEOMETRIES | over_time.GEOMETRIES
    write_geopackage(path, tables | format_table("results"), geometries, styles)
