"""The speed of calibration. Usage: calibration [RUNS], by default 2,000 of Cane Run."""

from __future__ import annotations

import resource
import sys
import time
from dataclasses import replace

from karst_plugin.core.calibration.fitting import Choices, calibrate
from karst_plugin.core.calibration.workers import Threads
from karst_plugin.core.constants import KM2
from karst_plugin.core.examples.cane_run import cane_run
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.lumped import lumped_model
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.model.tables import Model
from karst_plugin.core.periods import parse_periods
from karst_plugin.core.results.calibrated import calibrated
from karst_plugin.core.selection import Selection

from .calibrated import SITES
from .swmm_conduits import run_swmm

_WHOLE = Selection(parse_periods("1900-01-01/2100-01-01", ""))
_RUNS_ON_ONE_THREAD = 100


def seconds_for_each_run(model: Model, runs: int, threads: int) -> tuple[float, int]:
    """With the number of failures. The few runs before and after the search count as its time."""
    started = time.monotonic()
    found = calibrate([model], Choices(_WHOLE, runs=runs), Threads(threads), Feedback())
    return (time.monotonic() - started) / runs, sum(row[0] > 0 for row in found.history.rows)


def main(runs: int) -> int:
    simulation = simulate(cane_run(Feedback()), Feedback())
    series = simulation.model.series | {"observed": simulation.hydrographs}
    model = replace(simulation.model, series=series)
    each, failures = seconds_for_each_run(model, runs, 2)
    memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e6
    one, two = (seconds_for_each_run(model, _RUNS_ON_ONE_THREAD, count)[0] for count in (1, 2))
    area = simulation.inputs.parameters["cells"]["area_m2"]
    spring = simulation.hydrographs.values["Royal Spring"]
    swmm_runs = 2000 * each / run_swmm(simulation.inputs, area / area.sum(), spring)[0]

    site, started = SITES["Appenzell"], time.monotonic()
    lumped = lumped_model(site.area_km2 * KM2, site.series(), Feedback())
    calibrated(calibrate([lumped], Choices(), Threads(2), Feedback()), 0.4, 25, Feedback())

    print(f"{runs} runs of Cane Run on two threads {runs * each:8.0f} s, {failures} failures")
    print(f"2,000 of them, in runs of SWMM         {swmm_runs:8.1f}    (target 6)")
    print(f"Peak memory                            {memory:8.0f} MB (target 1,000)")
    print(f"Two threads over one                   {one / two:8.2f}    (target 1.7)")
    print(f"A lumped model of 40 daily years       {time.monotonic() - started:8.0f} s")
    return 0 if swmm_runs <= 6 and not failures and memory < 1000 and one / two >= 1.7 else 1


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 2000))
