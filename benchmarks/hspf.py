"""The land model `hspf` beside HSP2's PWATER, on the reference year's weather twenty times over."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
import timeit
from pathlib import Path

import numpy as np
import pandas as pd

from karst_plugin.core.constants import HOUR
from karst_plugin.core.land import LAND_MODELS
from karst_plugin.core.land.interface import LAND_FLUXES, Conditions, dates_of
from karst_plugin.core.model.entered import in_fields
from karst_plugin.core.model.parsed import values_in
from karst_plugin.core.model.schema import Structure
from karst_plugin.core.series import regular_times
from karst_plugin.core.units import INCH_M

from .hspf_peers import REPEATS
from .hspf_year import hspf_output, hspf_parameters
from .sites import DATA

_YEARS = 20
_FLUXES = {"runoff": "SURO", "interflow": "IFWO", "baseflow": "AGWO"}


def ours(given: dict[str, str], weather: dict[str, np.ndarray]) -> tuple[float, np.ndarray]:
    model, structure = LAND_MODELS["hspf"], Structure.of({"land_model": "hspf"})
    parameters = [one for table in model.tables for one in table]
    row = {one.name: one.default for one in parameters} | in_fields(given, structure)["subbasins"]
    values = {**values_in(pd.DataFrame([row]), parameters), "slope": np.array([row["slope"]])}
    drivers = [INCH_M * inches[:, None] for inches in weather.values()]
    dates = dates_of(regular_times(pd.Timestamp("2018-01-01"), len(drivers[0]), HOUR))

    def run() -> np.ndarray:
        fluxes = np.empty(drivers[0].shape, LAND_FLUXES)
        units = model.prepare(values, Conditions(HOUR, HOUR, np.zeros(1)))
        model.advance(units, dates, fluxes, *drivers)
        return fluxes[:, 0]

    fluxes = run()
    return min(timeit.repeat(run, number=1, repeat=REPEATS)), fluxes


def theirs(given: dict[str, str], weather: dict[str, np.ndarray]) -> dict[str, np.ndarray]:
    with tempfile.TemporaryDirectory() as folder:
        source, target = Path(folder) / "in.npz", Path(folder) / "out.npz"
        np.savez(source, given=json.dumps(given), PREC=weather["PREC"], PETINP=weather["PETINP"])
        script = Path(__file__).with_name("hspf_peers.py")
        subprocess.run([os.environ["PEERS_PYTHON"], script, source, target], check=True)
        with np.load(target) as file:
            return dict(file)


def main() -> int:
    folder = DATA / "hspf-reference"
    year = hspf_output(folder)
    weather = {name: np.tile(year[name].to_numpy(), _YEARS) for name in ("PREC", "PETINP")}
    ratios = []
    print("Option   hspf (ms)   HSP2 (ms)   Ratio (target 3)   Largest difference (in/h)")
    for option in ("1", "0"):
        given = hspf_parameters(folder) | {"UZFG": option}
        (seconds, fluxes), peer = ours(given, weather), theirs(given, weather)
        gaps = [fluxes[one] / INCH_M - peer[name] for one, name in _FLUXES.items()]
        gap = np.abs(gaps)[:, : -31 * 24].max()  # in its last month, HSP2 holds a table's value
        ratios.append(peer["seconds"] / seconds)
        print(
            f"UZFG {option} {1000 * seconds:11.1f} {1000 * peer['seconds']:11.1f} "
            f"{ratios[-1]:18.1f} {gap:27.1e}"
        )
    return 0 if min(ratios) >= 3 else 1


if __name__ == "__main__":
    sys.exit(main())
