"""The whole Cane Run model beside SWMM on its conduits alone, over the same seven years."""

from __future__ import annotations

import subprocess
import sys
import tempfile
import timeit
from pathlib import Path

import numpy as np
import pandas as pd

from karst_plugin.core.examples.cane_run import cane_run
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.engine import run
from karst_plugin.core.model.model_file import write_model
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.model.tables import Model

from .steady import steady_heads
from .swmm_conduits import run_swmm

_STEADY_FLOW_M3_S = 0.695
_WHOLE_RUN = """
import re, sys
from pathlib import Path
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.model_file import read_model
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.results.write import write_results
model = Path(sys.argv[1])
files = (model.with_name(name) for name in ("results.gpkg", "flows.csv", "report.html"))
write_results(simulate(read_model(model), Feedback()), *files, Feedback())
print(re.search(r"VmHWM:\\s*(\\d+)", Path("/proc/self/status").read_text())[1])
"""


def peak_memory_mb(model: Model) -> float:
    """Of a fresh process that reads the model, runs it and writes every output."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "model.gpkg"
        write_model(model, path)
        return int(subprocess.check_output([sys.executable, "-c", _WHOLE_RUN, path])) * 1024 / 1e6


def main() -> int:
    model = cane_run(Feedback())
    simulation = simulate(model, Feedback())
    inputs, months = simulation.inputs, simulation.period_starts[1:].tolist()
    ours = float(np.median(timeit.repeat(lambda: run(inputs, months, True), number=1, repeat=7)))

    area = inputs.parameters["cells"]["area_m2"]
    shares = area / area.sum()
    theirs, _ = run_swmm(inputs, shares, simulation.hydrographs.values["Royal Spring"])

    steady = pd.Series(_STEADY_FLOW_M3_S, pd.to_datetime(["2011-01-01", "2011-01-05"]))
    spring = inputs.parameters["springs"]["elevation_m"][0]
    their_rise = run_swmm(inputs, shares, steady)[1] - spring
    our_rise = steady_heads(inputs, shares * _STEADY_FLOW_M3_S)[:-1] - spring
    mismatch = float(np.abs(our_rise / their_rise - 1).max())
    memory = peak_memory_mb(model)

    print(f"Whole model, with pathways and balances  {ours:8.2f} s")
    print(f"SWMM, conduits alone                     {theirs:8.2f} s")
    print(f"Ratio                                    {theirs / ours:8.0f}     (target 100)")
    print(f"Peak memory of a whole run               {memory:8.0f} MB  (target 500)")
    print(f"Steady heads above the spring differ by  {100 * mismatch:8.2f} %   (target 2)")
    return 0 if theirs / ours >= 100 and memory < 500 and mismatch <= 0.02 else 1


if __name__ == "__main__":
    sys.exit(main())
