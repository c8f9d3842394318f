"""A spill in Cane Run, followed for a year, beside a plain simulation of its seven years."""

from __future__ import annotations

import sys
import timeit

from karst_plugin.core.examples.cane_run import cane_run
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.results.spill.curves import arrivals_of, breakthrough_series
from karst_plugin.core.results.spill.maps import targets_of, time_map
from karst_plugin.core.transport.spill import Release, trace_spill


def main() -> int:
    model, quiet = cane_run(Feedback()), Feedback()

    def spill_at(layer: str, entry: str) -> None:
        spill = trace_spill(model, Release(model.layers[layer].iloc[:1], entry=entry), quiet)
        breakthrough_series(spill, arrivals_of(spill))

    whole = trace_spill(model, Release(model.layers["sinkholes"].iloc[:1]), quiet).whole_run
    works = {
        "A plain simulation": lambda: simulate(model, quiet),
        "A spill at a sinkhole": lambda: spill_at("sinkholes", "surface"),
        "A spill into the soil": lambda: spill_at("sinkholes", "soil"),
        "A spill into the stream": lambda: spill_at("swallets", "stream"),
        "The map of three states": lambda: time_map(
            whole, targets_of(model, None), 0.1, 0.1, quiet
        ),
    }
    times = {name: min(timeit.repeat(work, number=1, repeat=3)) for name, work in works.items()}
    for name, seconds in times.items():
        print(f"{name:24} {seconds:5.2f} s {seconds / times['A plain simulation']:5.2f}")
    return int(max(times.values()) > 3 * times["A plain simulation"])


if __name__ == "__main__":
    sys.exit(main())
