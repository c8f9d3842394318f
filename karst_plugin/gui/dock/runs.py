"""The dock's last two runs, and the background work that makes and draws them."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...bridge.edit_buffer import PlainEdits, to_core
from ...core.feedback import Feedback
from ...core.results.view import Canvas, Picture, Span, View
from ..background import Background
from ..open_models import OpenModel

if TYPE_CHECKING:
    from ...core.model.simulation import Simulation


@dataclass(frozen=True)
class Finding:
    """A problem as the list shows it."""

    text: str
    is_error: bool
    layer: str = ""
    fid: int | None = None
    bounds: tuple[float, ...] | None = None  # in the model's CRS


class Runs(QObject):
    """A run that fails or is cancelled leaves the last two as they were."""

    checked = pyqtSignal(list, bool)  # the findings, and whether the model ran
    drawn = pyqtSignal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.latest: Simulation | None = None
        self.previous: Simulation | None = None
        self.running, self.drawing, self.writing = (Background(self) for _ in range(3))
        self._waiting: tuple[View, Canvas] | None = None
        self._path: Path | None = None
        self._kept: dict[Path | None, tuple[Simulation | None, Simulation | None]] = {}

    def switch_to(self, path: Path | None, still_open: list[Path]) -> None:
        """The runs of another model are kept for as long as it is open."""
        for work in (self.running, self.drawing, self.writing):
            work.cancel()
        self._kept[self._path] = self.latest, self.previous
        self._kept = {one: runs for one, runs in self._kept.items() if one in still_open}
        self.latest, self.previous = self._kept.pop(path, (None, None))
        self._path, self._waiting = path, None

    def run(self, model: OpenModel) -> None:
        path, unsaved = model.path, model.unsaved_edits()
        self.running.start(lambda feedback: _run(path, unsaved, feedback), self._take)

    def draw(self, view: View, canvas: Canvas) -> None:
        """While one picture is being drawn, only the newest request waits."""
        self._waiting = view, canvas
        if self.latest and not self.drawing.is_busy():
            self._waiting, plot = None, self._plot(view)
            self.drawing.start(lambda _: plot().picture(canvas), self._show)

    def is_waiting(self) -> bool:
        return self._waiting is not None

    def export(self, view: View, path: Path, when_done: Callable[[Any], None]) -> None:
        plot = self._plot(view)
        self.writing.start(lambda _: plot().export(path), when_done)

    def write_map(
        self, window: Span, path: Path, styles: dict[str, str], when_done: Callable[[Any], None]
    ) -> None:
        start, end = (datetime(1970, 1, 1) + timedelta(seconds=round(one)) for one in window)
        run = self.latest

        def work(feedback: Feedback) -> None:
            from ...core.files.replace import replacing
            from ...core.results.over_time import Thinning
            from ...core.results.write import result_tables, write_tables

            midnight = start.replace(hour=0, minute=0, second=0)  # so that frames are round
            if run:
                tables = result_tables(run, Thinning(periods=[(midnight, end)]), feedback)
                with replacing(path) as temporary:
                    write_tables(tables, temporary, styles)

        self.writing.start(work, when_done)

    def _plot(self, view: View) -> Callable[[], Any]:
        """To be called on the core's thread."""
        latest: Any = self.latest
        previous = self.previous

        def plot() -> Any:
            from ...core.results.plot import Plot

            return Plot(latest, previous, view)

        return plot

    def _take(self, outcome: tuple[Simulation | None, list[Finding]]) -> None:
        run, findings = outcome
        if run:
            if not (self.latest and run.has_the_flows_of(self.latest)):  # as after saving
                self.previous = self.latest
            self.latest = run
        self.checked.emit(findings, run is not None)

    def _show(self, picture: Picture) -> None:
        self.drawn.emit(picture)
        if self._waiting:
            self.draw(*self._waiting)


def _run(
    path: Path, unsaved: dict[str, PlainEdits], feedback: Feedback
) -> tuple[Simulation | None, list[Finding]]:
    from ...core.model.editing.edits import with_edits
    from ...core.model.review import review
    from ...core.model.saved import saved_model
    from ...core.model.simulation import simulate_reviewed

    edits = {name: to_core(one) for name, one in unsaved.items()}
    reviewed = review(with_edits(saved_model(path), edits))
    findings = [
        Finding(str(one.located()), one.is_error, one.layer, one.fid, reviewed.bounds_of(one))
        for one in reviewed.problems
    ]
    if any(finding.is_error for finding in findings):
        return None, findings
    run = simulate_reviewed(reviewed, feedback.part(0.1, 1))
    known = {finding.text for finding in findings}
    return run, findings + [
        Finding(text, False) for text in map(str, run.warnings) if text not in known
    ]
