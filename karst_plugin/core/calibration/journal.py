"""The trials made so far, on disk. The same search then passes through them again at once."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from ..compiling.folder import cache_folder
from .trials import Scoring
from .workers import Workers


class Journal:
    """Its file is named after all that a row depends on. Where none can be written, it forgets."""

    def __init__(self, trial: Scoring, workers: Workers) -> None:
        self._trial = trial
        self._workers = workers
        folder = cache_folder()
        self._path = folder / f"trials-{_digest(trial)}" if folder else None
        count = len(trial.variables)
        width = len(trial.variables) + 1 + len(trial.columns)
        numbers = np.zeros(0)
        if self._path and self._path.exists():
            with suppress(OSError):
                numbers = np.fromfile(self._path)
                numbers = numbers[: len(numbers) // width * width]  # the last may be cut
                os.truncate(self._path, numbers.nbytes)
        self._known = {one[:count].tobytes(): one[count:] for one in numbers.reshape(-1, width)}

    def __len__(self) -> int:
        return len(self._known)

    def rows(self, places: np.ndarray) -> Iterator[np.ndarray]:
        is_new = np.array([one.tobytes() not in self._known for one in places])
        made = self._workers.rows(self._trial, places[is_new])
        for place, new in zip(places, is_new):
            row = next(made) if new else self._known[place.tobytes()]
            if new and self._path:
                with suppress(OSError), self._path.open("ab") as file:
                    file.write(place.tobytes() + row.tobytes())
            yield row

    def discard(self) -> None:
        if self._path:
            with suppress(OSError):
                self._path.unlink()


def _digest(trial: Scoring) -> str:
    digest = hashlib.sha256(
        repr((trial.variables, trial.columns, trial.objective, trial.weights)).encode()
    )
    for basin in trial.basins:
        inputs, layout = basin.inputs, basin.inputs.layout
        values = [
            np.asarray(one).tolist() for own in inputs.parameters.values() for one in own.values()
        ]
        digest.update(
            repr((basin.structure, values, [one.column for one in basin.targets])).encode()
        )
        arrays = [inputs.weather.dates, *basin.binding.rows, *vars(layout).values()]
        arrays += vars(layout.aquifer).values()
        arrays += (
            array for one in inputs.weather.forcings.values() for array in vars(one).values()
        )
        arrays += (array for one in basin.targets for array in (one.edges, one.observed.to_numpy()))
        for array in arrays:
            if isinstance(array, np.ndarray):
                digest.update(array.tobytes())
    return digest.hexdigest()[:24]
