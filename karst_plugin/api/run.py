"""The results of a run, as pandas tables."""

from __future__ import annotations

from functools import cached_property
from pathlib import Path

import pandas as pd

from ..core.model.simulation import Simulation
from ..core.results.run_report import run_report
from ..core.results.write import summary_tables, write_results
from ..core.series import time_text
from .arguments import FilePath, logged, one_of


class Run:
    """What `Model.simulate` returns."""

    def __init__(self, simulation: Simulation) -> None:
        self._simulation = simulation

    def __repr__(self) -> str:
        flows = self._simulation.hydrographs
        sites = ", ".join(flows.values)
        return f"<Run of {sites}: {time_text(flows.start)} to {time_text(flows.end)}>"

    @property
    def hydrographs(self) -> pd.DataFrame:
        """m3/s by time, with a column for each spring and outlet."""
        return self._simulation.hydrographs.values.copy()

    @property
    def balance_error(self) -> float:
        """The unexplained share of all input."""
        return self._simulation.output.accounts.error()

    @cached_property
    def report(self) -> str:
        """One page of HTML."""
        return run_report(self._simulation, self._tables, logged())

    def table(self, name: str) -> pd.DataFrame:
        """A summary layer or table of the results file, such as `springs` or `pathways`."""
        return self._tables[one_of(self._tables, name, "name")].copy()

    def save(self, folder: FilePath) -> None:
        """Write results.gpkg, hydrographs.csv and report.html into a folder."""
        at = Path(folder)
        files = at / "results.gpkg", at / "hydrographs.csv", at / "report.html"
        write_results(self._simulation, *files, logged())

    @cached_property
    def _tables(self) -> dict[str, pd.DataFrame]:
        return summary_tables(self._simulation)
