"""The whole Cane Run model beside SWMM on its conduits alone, over the same seven years."""

from __future__ import annotations

import sys
import timeit

import numpy as np
import pandas as pd

from karst_plugin.core.examples.cane_run import cane_run
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.engine import run
from karst_plugin.core.model.simulation import simulate

from .steady import steady_heads
from .swmm_conduits import run_swmm
from .whole_run import whole_run

_STEADY_FLOW_M3_S = 0.695


def main() -> int:
    model = cane_run(Feedback())
    simulation = simulate(model, Feedback())
    inputs, months = simulation.inputs, simulation.period_starts[1:].tolist()

    times = []

    def time_ours() -> None:
        runs = (lambda: run(inputs, months, True), lambda: run(inputs))
        times.append([timeit.timeit(one, number=1) for one in runs])

    area = inputs.parameters["cells"]["area_m2"]
    shares = area / area.sum()
    theirs, _ = run_swmm(inputs, shares, simulation.hydrographs.values["Royal Spring"], time_ours)
    ours, bare = np.mean(times, axis=0)

    steady = pd.Series(_STEADY_FLOW_M3_S, pd.to_datetime(["2011-01-01", "2011-01-05"]))
    spring = inputs.parameters["springs"]["elevation_m"][0]
    their_rise = run_swmm(inputs, shares, steady)[1] - spring
    our_rise = steady_heads(inputs, shares * _STEADY_FLOW_M3_S)[:-1] - spring
    mismatch = float(np.abs(our_rise / their_rise - 1).max())
    whole, memory = whole_run(model, 4)
    algorithm = float(np.median(whole[1:]))

    print(f"SWMM, conduits alone                     {theirs:6.2f} s")
    for title, seconds, target in (
        ("Whole engine, with pathways and balances", ours, "target 200"),
        ("One run of an ensemble, on one core", bare, "goal 1,000"),
        ("All of simulate, with layers and report", algorithm, "target 20"),
        ("Its first run, which loads the libraries", whole[0], "no target"),
    ):
        print(f"{title:40} {seconds:6.2f} s, {theirs / seconds:4.0f} times as fast ({target})")
    print(f"Peak memory of QGIS with those runs      {memory:6.0f} MB")
    print(f"Steady heads above the spring differ by  {100 * mismatch:6.2f} % (target 2)")
    return 0 if theirs / ours >= 200 and theirs / algorithm >= 20 and mismatch <= 0.02 else 1


if __name__ == "__main__":
    sys.exit(main())
