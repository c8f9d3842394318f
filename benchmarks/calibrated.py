"""The skill of `lumpedmodel` and `calibrate` with their defaults, beside GR4J.

Usage: calibrated splits|validation [LAND_MODEL...]. With `splits`, each half of the calibration
years is fitted and the other scored. Defaults are chosen by that alone.
"""

from __future__ import annotations

import sys
import time
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from karst_plugin.core.analysis.measures_of_fit import nash_sutcliffe
from karst_plugin.core.calibration.fitting import Choices, calibrate
from karst_plugin.core.calibration.workers import Threads
from karst_plugin.core.constants import KM2
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.series_file import read_series
from karst_plugin.core.land import LAND_MODELS
from karst_plugin.core.model.forcing import WEATHER
from karst_plugin.core.model.lumped import lumped_model
from karst_plugin.core.model.tables import Model
from karst_plugin.core.periods import parse_periods
from karst_plugin.core.selection import Selection
from karst_plugin.core.series import Series
from karst_plugin.core.weather.evaporation import from_temperature

from .gr4j import fitted_flows
from .sites import DATA

Years = tuple[str, str]  # the first and the last day
_WARM_UP = pd.DateOffset(years=5)


@dataclass(frozen=True)
class Site:
    area_km2: float
    file: str
    halves: tuple[Years, Years]
    validation: Years

    def series(self) -> dict[str, Series]:
        file, quiet = DATA / self.file, Feedback()
        if "kerschbaum" in self.file:
            air = read_series(file, "temperature", quiet, column="temperature", unit="degC")
            return {
                "precipitation": read_series(file, "precipitation", quiet),
                "evaporation": from_temperature(air, 47.95),
                "temperature": air,
                "observed": read_series(file, "discharge", quiet, column="discharge", unit="L/s"),
            }
        gauge = file.with_name("discharge.csv") if "sitter" in self.file else file
        observed = read_series(gauge, "discharge", quiet, area_km2=self.area_km2)
        return {**{name: read_series(file, name, quiet) for name in WEATHER}, "observed": observed}


def _years(first: int, last: int) -> Years:
    return f"{first}-01-01", f"{last}-12-31"


_MOPEX = (_years(1970, 1977), _years(1978, 1985)), ("1986-01-01", "2001-09-30")
SITES = {
    "Appenzell": Site(
        74.44,
        "sitter-appenzell/meteo.csv",
        (_years(1983, 1991), _years(1992, 2000)),
        _years(2001, 2020),
    ),
    "Elkhorn": Site(1041.2, "mopex-rivers/03289500.dly", *_MOPEX),
    "Tahlequah": Site(2483.8, "mopex-rivers/07196500.dly", *_MOPEX),
    "Kerschbaum": Site(
        2.5,
        "kerschbaum-spring/kerschbaum_py.csv",
        (("2006-01-01", "2007-06-30"), ("2007-07-01", "2008-12-31")),
        _years(2009, 2016),
    ),
}


def series_for(site: Site, fit: Years, test: Years) -> dict[str, Series]:
    start, end = pd.Timestamp(min(*fit, *test)) - _WARM_UP, max(*fit, *test)
    return {name: one.with_values(one.values[start:end]) for name, one in site.series().items()}


def our_scores(model: Model, fit: Years, test: Years, **choices: Any) -> tuple[float, float]:
    fitted, tested = (parse_periods("/".join(one), "") for one in (fit, test))
    chosen = replace(Choices(Selection(fitted), tested), **choices)
    found = calibrate([model], chosen, Threads(), Feedback())
    made, split = found.basins[0].run(found.values), found.splits[0]
    first, second = (
        nash_sutcliffe(one.simulated(*made), one.observed.to_numpy())
        for one in (*split.calibration, *split.validation)
    )
    return first, second


def baseline_scores(site: Site, fit: Years, test: Years) -> tuple[float, float]:
    table = pd.concat(
        {name: one.values.iloc[:, 0] for name, one in series_for(site, fit, test).items()}, axis=1
    )
    mm = table["observed"] * 86.4 / site.area_km2
    weather = [table[name].to_numpy() for name in WEATHER]
    flows = fitted_flows(weather, mm[fit[0] : fit[1]].reindex(mm.index).to_numpy())
    pairs = pd.DataFrame({"simulated": flows, "observed": mm}).dropna()
    first, second = (nash_sutcliffe(*pairs[one[0] : one[1]].to_numpy().T) for one in (fit, test))
    return first, second


def main(mode: str, *names: str) -> None:
    names = names or ("gr4j", *(name for name, one in LAND_MODELS.items() if one.takes_weather))
    print("NSE where it was fitted, and where it was tested")
    for name in names:
        for title, site in SITES.items():
            whole, started = (site.halves[0][0], site.halves[1][1]), time.monotonic()
            folds = (
                [site.halves, site.halves[::-1]] if mode == "splits" else [(whole, site.validation)]
            )
            scores = [
                baseline_scores(site, *fold)
                if name == "gr4j"
                else our_scores(
                    lumped_model(
                        site.area_km2 * KM2, series_for(site, *fold), Feedback(), land_model=name
                    ),
                    *fold,
                )
                for fold in folds
            ]
            fitted, tested = np.mean(scores, axis=0)
            seconds = (time.monotonic() - started) / len(folds)
            print(f"{name:9} {title:11} {fitted:6.3f} {tested:6.3f} {seconds:5.0f} s", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
