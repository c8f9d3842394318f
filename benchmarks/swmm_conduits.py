"""Cane Run's sixteen conduits in EPA SWMM: dynamic wave, fixed steps of 30 s, one thread."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path
from typing import Callable

import numpy as np
import pandas as pd
from swmm.toolkit import shared_enum, solver

from karst_plugin.core.constants import GRAVITY
from karst_plugin.core.model.inputs import RunInputs

_DROP_M = 2.0  # of each invert below its node, so that every pipe stays full, as ours do


def run_swmm(
    inputs: RunInputs,
    shares: np.ndarray,
    inflow: pd.Series,
    meanwhile: Callable[[], None] = lambda: None,
) -> tuple[float, np.ndarray]:
    """Seconds spent stepping, and the last heads. Node i takes `shares[i]` of the inflow.

    The clock stops for `meanwhile` every 120 days, so a rival meets the same load on the machine.
    """
    with tempfile.TemporaryDirectory() as folder:
        files = [str(Path(folder) / name) for name in ("in.inp", "out.rpt", "out.out")]
        Path(files[0]).write_text(_input_file(inputs, shares, inflow))
        solver.swmm_open(*files)
        solver.swmm_start(False)
        seconds, is_running = 0.0, True
        while is_running:
            meanwhile()
            start = time.perf_counter()
            is_running = solver.swmm_stride(120 * 86400) > 0
            seconds += time.perf_counter() - start
        heads = [solver.node_get_result(n, shared_enum.NodeResult.HEAD) for n in range(len(shares))]
        solver.swmm_end()
        solver.swmm_close()
    return seconds, np.array(heads)


def _input_file(inputs: RunInputs, shares: np.ndarray, inflow: pd.Series) -> str:
    conduits, layout = inputs.parameters["conduits"], inputs.layout.aquifer
    inverts = inputs.parameters["nodes"]["elevation_m"] - _DROP_M
    spring, diameter = inputs.parameters["springs"]["elevation_m"][0], conduits["diameter_m"]
    # In a full pipe, Manning's law with this n is the Darcy-Weisbach law.
    manning = np.sqrt(conduits["friction_factor"] * (diameter / 4) ** (1 / 3) / (8 * GRAVITY))
    pipes = zip(
        layout.pipe_start, layout.pipe_end, conduits["length_m"] * conduits["tortuosity"], manning
    )
    first, last = inflow.index[0], inflow.index[-1]
    lines = [
        "[OPTIONS]", "FLOW_UNITS CMS", "FLOW_ROUTING DYNWAVE", "ROUTING_STEP 30", "VARIABLE_STEP 0",
        "THREADS 1", "REPORT_STEP 01:00:00", f"START_DATE {first:%m/%d/%Y}",
        f"END_DATE {last:%m/%d/%Y}", f"END_TIME {last:%H:%M}",
        "[JUNCTIONS]",
        *(f"N{n} {z} 200 {spring - z} 0 0" for n, z in enumerate(inverts[:-1])),
        "[OUTFALLS]", f"N{len(shares)} {inverts[-1]} FIXED {spring} NO",
        "[CONDUITS]",
        *(f"C{n} N{a} N{b} {length} {rough} 0 0" for n, (a, b, length, rough) in enumerate(pipes)),
        "[XSECTIONS]",
        *(f"C{n} CIRCULAR {size} 0 0 0" for n, size in enumerate(diameter)),
        "[INFLOWS]",
        *(f"N{n} FLOW total FLOW 1.0 {share}" for n, share in enumerate(shares)),
        "[TIMESERIES]",
        *(f"total {at:%m/%d/%Y %H:%M} {flow:.5f}" for at, flow in inflow.items()),
    ]  # fmt: skip
    return "\n".join(lines) + "\n"
