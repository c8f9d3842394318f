"""From an edit to the redrawn Cane Run hydrograph in desktop QGIS, beside the engine alone."""

from __future__ import annotations

import statistics
import sys
import tempfile
import time
import timeit
from pathlib import Path
from typing import Any

_EDITS = 9


def main(iface: Any, folder: Path) -> None:
    """Runs inside QGIS."""
    import processing
    from qgis.PyQt.QtCore import QTimer

    from karst_plugin.core.model.engine import run
    from scripts import driving as user
    from scripts.dialogs import wait

    iface.mainWindow().resize(1500, 950)
    processing.run("karst:example", {"MODEL": str(folder / "cane-run.gpkg")})
    user.open_model(folder / "cane-run.gpkg")
    wait(1)  # for QGIS to draw the new layers

    beats = [time.perf_counter()]  # the longest gap between two is the longest block
    heart = QTimer(interval=2, timeout=lambda: beats.append(time.perf_counter()))
    heart.start()
    dock = user.window().dock
    dock.rerun.setChecked(True)  # the first run, which loads or compiles the engine
    user.settle()
    conduits, waits = user.start_editing("conduits"), []
    for edit in range(_EDITS):
        start, old = time.perf_counter(), dock.chart.picture
        conduits.changeAttributeValue(16, conduits.fields().indexOf("diameter_m"), 2.0 - edit / 20)
        user.until(lambda old=old: dock.chart.picture is not old)
        dock.chart.repaint()
        waits.append(time.perf_counter() - start)
        wait(0.3)
    heart.stop()
    block = max(later - earlier for earlier, later in zip(beats, beats[1:]))

    inputs, months = dock.runs.latest.inputs, dock.runs.latest.period_starts[1:].tolist()
    engine = statistics.median(timeit.repeat(lambda: run(inputs, months, True), number=1, repeat=7))
    limit = 2 * engine + 0.5
    user.say(f"The engine alone              {engine:5.2f} s")
    user.say(f"Edit to chart, median of {_EDITS}    {statistics.median(waits):5.2f} s")
    user.say(f"Edit to chart, slowest        {max(waits):5.2f} s  (target {limit:.2f})")
    user.say(f"Longest block of the window   {block:5.2f} s  (target 0.20)")
    if max(waits) > limit or block > 0.2:
        raise RuntimeError("A target is missed.")


if __name__ == "__main__":
    from scripts.desktop import run_in_desktop

    with tempfile.TemporaryDirectory() as temporary:
        finished = run_in_desktop(Path(__file__), Path(temporary))
    print(finished.stdout, end="")
    sys.exit(finished.returncode and finished.stderr)
