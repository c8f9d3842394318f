"""Long work on a grid, in pieces, so that it shows progress and can be cancelled."""

from __future__ import annotations

from collections.abc import Iterator

from ..feedback import Feedback

_CELLS = 4_000_000


def strips(count: int, feedback: Feedback, cells_each: int = 1) -> Iterator[tuple[int, int]]:
    """The start and stop of each piece of `count` cells, or of rows with `cells_each`."""
    size = max(_CELLS // cells_each, 1)
    for start in range(0, count, size):
        feedback.progress(start / count)
        yield start, min(start + size, count)
