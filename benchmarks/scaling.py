"""How the cost of a run grows with its steps and with its cells, on synthetic looped networks."""

from __future__ import annotations

import sys
import timeit

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.engine import run
from karst_plugin.core.model.simulation import simulate

from .networks import looped_model
from .whole_run import whole_run


def seconds(cells: int, years: int) -> tuple[float, float]:
    """Of the engine, and of all of `simulate` but the files."""
    model = looped_model(cells, years)
    simulation = simulate(model, Feedback())
    inputs, months = simulation.inputs, simulation.period_starts[1:].tolist()
    assert simulation.output.failed_steps == 0
    engine = min(timeit.repeat(lambda: run(inputs, months, True), number=1, repeat=2))
    return engine, min(timeit.repeat(lambda: simulate(model, Feedback()), number=1, repeat=2))


def main() -> int:
    times = {size: seconds(*size) for size in ((50, 1), (50, 10), (500, 1), (5000, 1))}
    print("Cells  Years  Engine  With checks   Growth (target 12)")
    growths = []
    for size, smaller in zip(times, (None, (50, 1), (50, 1), (500, 1))):
        own = [a / b for a, b in zip(times[size], times[smaller])] if smaller else []
        growths += own
        figures = "{:5} {:6} {:7.2f} {:12.2f}".format(*size, *times[size])
        print(figures, *(f"{one:6.1f}" for one in own))
    peaks = []
    for title, loop_share in (("15 % of the nodes in loops", 0.15), ("a full grid", 1.0)):
        (whole,), peak = whole_run(looped_model(5000, 1, loop_share))
        print(f"5,000 nodes, {title}: {whole:.0f} s and {peak:.0f} MB (target 2,000)")
        peaks.append(peak)
    return 0 if max(growths) <= 12 and max(peaks) <= 2000 else 1


if __name__ == "__main__":
    sys.exit(main())
