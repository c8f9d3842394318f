"""The skill of `lumpedmodel` and `calibrate` with their defaults, beside GR4J.

Usage: calibrated splits|validation [LAND_MODEL...]. With `splits`, each part of the calibration
years is scored by a fit to the others. Defaults are chosen by that alone.
"""

from __future__ import annotations

import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product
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
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.model.tables import Model
from karst_plugin.core.periods import Period, parse_periods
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
    parts: tuple[Years, ...]  # of the calibration years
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
        tuple(_years(year, year) for year in (2006, 2007, 2008)),
        _years(2009, 2016),
    ),
}


def series_until(site: Site, last: str) -> dict[str, Series]:
    start = pd.Timestamp(site.parts[0][0]) - _WARM_UP
    return {name: one.with_values(one.values[start:last]) for name, one in site.series().items()}


def _periods(years: Sequence[Years]) -> list[Period]:
    return parse_periods(",".join(map("/".join, years)), "")


def our_flows(model: Model, fit: Sequence[Years], test: Years, **choices: Any) -> pd.Series:
    chosen = replace(Choices(Selection(_periods(fit)), _periods([test])), **choices)
    found = calibrate([model], chosen, Threads(), Feedback())
    return simulate(found.fitted_model(), Feedback()).hydrographs.values.iloc[:, 0]


def baseline_flows(site: Site, series: dict[str, Series], fit: Sequence[Years]) -> pd.Series:
    table = pd.concat({name: one.values.iloc[:, 0] for name, one in series.items()}, axis=1)
    mm = table["observed"] * 86.4 / site.area_km2
    weather = [table[name].to_numpy() for name in WEATHER]
    flows = fitted_flows(weather, mm.where(Selection(_periods(fit)).holds(mm)).to_numpy())
    return pd.Series(flows * site.area_km2 / 86.4, table.index)


def scores(site: Site, name: str, mode: str, **choices: Any) -> tuple[float, float]:
    """The mean NSE of the fits, and that of all the tested years together."""
    tests = site.parts if mode == "splits" else [site.validation]
    series = series_until(site, tests[-1][1])
    observed = series["observed"].values.iloc[:, 0].dropna()

    def nse(flows: pd.Series, years: Sequence[Years]) -> float:
        own = observed[Selection(_periods(years)).holds(observed)]
        return nash_sutcliffe(flows[own.index].to_numpy(), own.to_numpy())

    fitted, tested = [], []
    for test in tests:
        fit = [one for one in site.parts if one != test]
        if name == "gr4j":
            flows = baseline_flows(site, series, fit)
        else:
            model = lumped_model(site.area_km2 * KM2, series, Feedback(), land_model=name)
            flows = our_flows(model, fit, test, **choices)
        fitted.append(nse(flows, fit))
        tested.append(flows[test[0] : test[1]])
    return float(np.mean(fitted)), nse(pd.concat(tested), tests)


def main(mode: str, *names: str) -> None:
    names = names or ("gr4j", *(name for name, one in LAND_MODELS.items() if one.takes_weather))
    print("NSE where it was fitted, and where it was tested")
    for name, (title, site) in product(names, SITES.items()):
        started = time.monotonic()
        fitted, tested = scores(site, name, mode)
        seconds = time.monotonic() - started
        print(f"{name:9} {title:11} {fitted:6.3f} {tested:6.3f} {seconds:5.0f} s", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
