"""Following a search: its trials, its progress, and what is kept if it is cancelled."""

from __future__ import annotations

import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Callable

import numpy as np

from ..feedback import Feedback
from .searches import Course
from .trials import Trial
from .workers import Workers

_TELLING_EVERY_S = 15


@dataclass
class History:
    """Every trial, in order."""

    places: list[np.ndarray] = field(default_factory=list)
    rows: list[np.ndarray] = field(default_factory=list)

    @property
    def losses(self) -> np.ndarray:
        return loss_in(self.rows)

    @property
    def best(self) -> np.ndarray:
        return self.places[int(self.losses.argmin())]


def loss_in(rows: list[np.ndarray]) -> np.ndarray:
    return np.nan_to_num([row[1] for row in rows], nan=np.inf)


def all_rows(
    trial: Trial, places: np.ndarray, workers: Workers, feedback: Feedback
) -> list[np.ndarray]:
    rows = []
    for row in workers.rows(trial, places):
        rows.append(row)
        feedback.progress(len(rows) / len(places))
    return rows


@dataclass(frozen=True)
class Space:
    """The variables that a search moves, among all those of its trials."""

    start: np.ndarray
    is_free: np.ndarray
    solved: tuple[int, ...] = ()  # the trial finds these itself

    def whole(self, places: np.ndarray) -> np.ndarray:
        full = np.tile(self.start, (len(places), 1))
        full[:, self.is_free] = places
        return full

    def settled(self, place: np.ndarray, row: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """With the places at the end of the row moved to where they belong."""
        row, found = np.split(row, [len(row) - len(self.solved)])
        place = place.copy()
        place[list(self.solved)] = np.where(np.isnan(found), place[list(self.solved)], found)
        return place, row


def follow(
    course: Course,
    rows_for: Callable[[np.ndarray], Iterator[np.ndarray]],
    runs: int,
    history: History,
    feedback: Feedback,
    space: Space,
) -> None:
    """Until the course or the runs end."""
    started = told = time.monotonic()
    places = next(course)
    while True:
        batch = space.whole(places[: runs - len(history.rows)])
        for place, row in map(space.settled, batch, rows_for(batch)):
            history.places.append(place)
            history.rows.append(row)
            done, now = len(history.rows), time.monotonic()
            feedback.progress(done / runs)
            if now - told > _TELLING_EVERY_S:
                told = now
                best = history.rows[int(history.losses.argmin())]
                feedback.info(
                    "Run {done:,} of {runs:,}: the best has an NSE of {nse:.3f}. About "
                    "{minutes} min to go.",
                    done=done,
                    runs=runs,
                    nse=best[2::2].mean(),
                    minutes=int((now - started) / done * (runs - done) / 60) + 1,
                )
        if len(history.rows) >= runs:
            return
        try:
            places = course.send(loss_in(history.rows[-len(places) :]))
        except StopIteration:
            return
