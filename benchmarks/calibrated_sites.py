"""Calibration with its defaults on the distributed Appenzell model, and on Baget's hourly flow."""

from __future__ import annotations

import sys
import time

from karst_plugin.core.calibration.fitting import Choices, calibrate
from karst_plugin.core.calibration.workers import Threads
from karst_plugin.core.constants import KM2
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.series_file import read_series
from karst_plugin.core.model.lumped import lumped_model
from karst_plugin.core.model.tables import Model
from karst_plugin.core.periods import parse_periods
from karst_plugin.core.results.calibrated import calibrated
from karst_plugin.core.selection import Selection

from .sites import DATA
from .skill import appenzell


def baget(feedback: Feedback) -> Model:
    """Its authors take the rain as net of evaporation, and there is no record of that."""
    file = DATA / "baget-spring" / "input_Baget.txt"
    rain = read_series(file, "precipitation", feedback, column="P", unit="mm")
    flow = read_series(file, "discharge", feedback, column="QobsS", unit="m3/s")
    none = read_series(file, "evaporation", feedback, column="P", unit="mm")
    series = {"precipitation": rain, "evaporation": none.with_values(0 * none.values)}
    return lumped_model(13 * KM2, {**series, "observed": flow}, feedback)


def main(*names: str) -> None:
    periods = (parse_periods(one, "") for one in ("1983-01-01/2000-12-31", "2001-01-01/2020-12-31"))
    cases = {
        "baget": (baget, Choices()),
        "appenzell": (appenzell, Choices(Selection(next(periods)), next(periods))),
    }
    for name in names or cases:
        build, choices = cases[name]
        started = time.monotonic()
        found = calibrate([build(Feedback())], choices, Threads(), Feedback())
        made, tested = calibrated(found, 0.4, 25, Feedback()), found.splits[0].validation[0]
        print(
            f"{name}: NSE {made.nse_calibration:.3f} fitted, and {made.nse_validation:.3f} tested "
            f"from {tested.observed.index[0]} to {tested.observed.index[-1]}. "
            f"{len(found.variables)} parameters, {len(made.trials)} runs, "
            f"{time.monotonic() - started:.0f} s",
            flush=True,
        )
        print({one.name: float(f"{at:.3g}") for one, at in zip(found.variables, found.values)})


if __name__ == "__main__":
    main(*sys.argv[1:])
