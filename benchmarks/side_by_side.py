"""What an ensemble would gain if its parameter sets lay side by side, for vector instructions.

The engine's own kernels run on two layouts: a record for each set, and blocks in which each field
has a value for each of several sets. Only the kernels with no loop and no link can be tried.
"""

from __future__ import annotations

import timeit
from typing import Any

import numba
import numpy as np
from numba.extending import intrinsic

from karst_plugin.core.aquifer import lower_zone, upper_zone
from karst_plugin.core.examples.cane_run import cane_run
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.model.simulation import simulate

LANES, STEPS, STEP_S = 16, 20_000, 3600.0
KERNELS = {
    "Epikarst": lambda cell, _: upper_zone._drain_epikarst(cell),
    "Perched conductance": lambda cell, per_s: lower_zone._hold_perched(cell, per_s),
    "Block conductance": lambda cell, per_s: lower_zone._hold_blocks(cell, per_s),
    "Eliminating the matrix": lambda cell, per_s: lower_zone._eliminate_matrix(cell, per_s),
    "Running totals": lambda cell, per_s: lower_zone._account(cell, 1 / per_s),
}


@intrinsic
def _lane(_: Any, block: Any, lane: Any) -> Any:
    """The block's record, moved along by some values."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        start = builder.bitcast(arguments[0], context.get_value_type(numba.float64).as_pointer())
        return builder.bitcast(builder.gep(start, [arguments[1]]), arguments[0].type)

    return block(block, numba.intp), build


def side_by_side(cells: np.ndarray) -> np.ndarray:
    """A block for each cell, with the same values in every lane."""
    names = [name for name in cells.dtype.names if cells.dtype[name].kind == "f"]
    values = np.repeat(np.stack([cells[name] for name in names], axis=1), LANES, axis=1)
    offsets, size = [8 * LANES * at for at in range(len(names))], 8 * LANES * len(names)
    layout = {"names": names, "formats": [float] * len(names), "offsets": offsets, "itemsize": size}
    return values.view(np.dtype(layout, align=True)).ravel()


def gain_of(work: Any, cells: np.ndarray) -> tuple[float, float]:
    """Nanoseconds for a cell of one set, in each layout."""
    work = numba.njit(work, forceinline=True, error_model="numpy", _nrt=False)

    @numba.njit(error_model="numpy", _nrt=False)
    def one_by_one(cells: np.ndarray) -> None:
        for _ in range(STEPS * LANES):
            for cell in cells:
                work(cell, 1 / STEP_S)

    @numba.njit(error_model="numpy", _nrt=False)
    def together(blocks: np.ndarray) -> None:
        for _ in range(STEPS):
            for block in blocks:
                for lane in range(LANES):
                    work(_lane(block, lane), 1 / STEP_S)

    def time(loop: Any, data: np.ndarray) -> float:
        best = min(timeit.repeat(lambda: loop(data), number=1, repeat=6))
        return best / (STEPS * LANES * len(cells)) * 1e9

    return time(one_by_one, cells.copy()), time(together, side_by_side(cells))


def main() -> None:
    cells = simulate(cane_run(Feedback()), Feedback()).output.end.aquifer.cells
    times = {name: gain_of(work, cells) for name, work in KERNELS.items()}
    times["All of these"] = tuple(np.sum(list(times.values()), axis=0))
    print(f"{'ns for a cell':24} {'records':>8} {'lanes':>8} {'gain':>6}")
    for name, (apart, together) in times.items():
        print(f"{name:24} {apart:8.2f} {together:8.2f} {apart / together:6.1f}")


if __name__ == "__main__":
    main()
