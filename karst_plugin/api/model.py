"""A model, and what a calibration makes of it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..core.calibration.defaults import LEAST_NSE, MOST_BIAS_PERCENT, OBJECTIVES
from ..core.calibration.fitting import Choices, calibrate
from ..core.calibration.freeing import Freeing
from ..core.calibration.searches import SEARCHES
from ..core.calibration.workers import workers_at
from ..core.model import tables
from ..core.model.changing import with_values
from ..core.model.conform import conformed, taken_in
from ..core.model.model_file import write_model
from ..core.model.schema import LAYERS, parameter_tables
from ..core.model.simulation import run_period, simulate
from ..core.results.calibrated import calibrated
from ..core.selection import Selection
from ..core.vector.shapes import Layer
from .arguments import FilePath, layer_of, logged, one_of, periods_in, text_or_none, within
from .run import Run


class Model:
    """A model in memory. It never changes: each `with_` method returns a changed copy.

    Get one from `open_model`, `model_from_dem`, `lumped_model` or `example_model`.
    """

    def __init__(self, model: tables.Model, styles: Mapping[str, str] | None = None) -> None:
        self._model, self._styles = model, styles or {}

    def __repr__(self) -> str:
        sites = ", ".join(self._model.reported_sites().values())
        name = self._model.settings["name"]
        return f"<Model {name!r}: {sites}>" if name else f"<Model of {sites}>"

    def parameters(self) -> pd.DataFrame:
        """A row for each, by layer and name. Its `value` is None where the features differ."""
        rows = [
            (table.layer, one.name, _common(self._model.layers[table.layer][one.name]), one.unit,
             one.low, one.high, one.meaning)
            for table in parameter_tables(self._model.structure)
            for one in table
            if len(self._model.layers[table.layer])
        ]  # fmt: skip
        columns = ["layer", "name", "value", "unit", "low", "high", "meaning"]
        return pd.DataFrame(rows, columns=columns).set_index(["layer", "name"])

    def with_values(self, values: Mapping[str, Any] | None = None, /, **more: Any) -> Model:
        """Set parameters for all features. A name that several layers have is `layer.name`."""
        texts = {
            name: " ".join(map(str, one)) if np.ndim(one) else one
            for name, one in {**(values or {}), **more}.items()
        }
        return self._as(with_values(self._model, texts, {}, logged()))

    def layer(self, name: str) -> pd.DataFrame:
        """A copy of a layer's features: a GeoDataFrame, or a DataFrame if it has no shapes."""
        return self._model.layers[one_of(LAYERS, name, "name")].copy()

    def with_layer(self, name: str, features: pd.DataFrame) -> Model:
        """Replace a layer. As on the map, new and moved features are linked when it runs."""
        old, structure = self.layer(name), self._model.structure
        if LAYERS[name].geometry:
            features = taken_in(layer_of(features, name), name, old.crs, structure)
        new: Layer = conformed(features, name, structure)
        return self._as(replace(self._model, layers={**self._model.layers, name: new}))

    def series(self, name: str) -> pd.DataFrame:
        """Such as `precipitation` or `observed`, by time and site, in mm a step, degC or m3/s."""
        return self._model.series[one_of(self._model.series, name, "name")].values.copy()

    def simulate(self, period: str | None = None) -> Run:
        """As `karst:simulate`. A period is written 2006-01-01/2008-12-31."""
        return Run(simulate(self._model, logged(), run_period(text_or_none(period, "period"))))

    def calibrate(
        self,
        calibration_period: str | None = None,
        validation_period: str | None = None,
        *,
        objective: str = "nse",
        search: str = "global",
        runs: int | None = None,
        free: str | None = None,
        fixed: str | None = None,
        propose: bool = True,
        warm_up: float | None = None,
        seed: int = 0,
        threads: int | None = None,
        scheduler: str | None = None,
    ) -> Calibration:
        """As `karst:calibrate`, whose parameters of the same names these are."""
        choices = Choices(
            selection=Selection(periods_in(calibration_period, "calibration_period")),
            validation=periods_in(validation_period, "validation_period"),
            warm_up_days=within(0, 36500, warm_up, "warm_up"),
            objective=(one_of(OBJECTIVES, objective, "objective"),),
            freeing=Freeing(text_or_none(free, "free"), text_or_none(fixed, "fixed"), propose),
            search=one_of(SEARCHES, search, "search"),
            runs=None if runs is None else int(within(1, 1e6, runs, "runs")),
            seed=int(within(0, 2**31 - 1, seed, "seed")),
        )
        feedback = logged()
        with workers_at(scheduler, within(1, 1024, threads, "threads"), feedback) as workers:
            found = calibrate([self._model], choices, workers, feedback)
        made = calibrated(found, LEAST_NSE, MOST_BIAS_PERCENT, feedback)
        scores = made.nse_calibration, made.nse_validation
        return Calibration(self._as(made.model), *scores, made.trials, made.report)

    def save(self, path: FilePath) -> None:
        """Write the GeoPackage that the toolbox and `open_model` read."""
        write_model(self._model, Path(path), self._styles)

    def _as(self, model: tables.Model) -> Model:
        """The land's form belongs to its land model, and goes when that does."""
        stale = () if model.structure == self._model.structure else ("subbasins",)
        return Model(model, {name: one for name, one in self._styles.items() if name not in stale})


@dataclass(frozen=True)
class Calibration:
    """The fitted model, its scores, a row for each run of the search, and the report as HTML."""

    model: Model
    nse_calibration: float | None
    nse_validation: float | None
    trials: pd.DataFrame = field(repr=False)
    report: str = field(repr=False)


def _common(values: pd.Series) -> Any:
    return values.iloc[0] if values.nunique(dropna=False) == 1 else None
