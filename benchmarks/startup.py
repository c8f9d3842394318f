"""What loading the plugin adds to the start of desktop QGIS: benchmarks/run startup"""

from __future__ import annotations

import json
import os
import statistics
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from scripts.desktop import run_in_desktop

_STARTS = 5
_SWITCHED_OFF = "karst_plugin=false\n"


def main(iface: Any, folder: Path) -> None:
    """In QGIS: its own two calls, which import the plugin and run classFactory and initGui."""
    from qgis import utils

    if "karst_plugin" in sys.modules:
        raise RuntimeError("the plugin is loaded already")
    before, wall, cpu = set(sys.modules), time.perf_counter(), time.thread_time()
    if not (utils.loadPlugin("karst_plugin") and utils.startPlugin("karst_plugin")):
        raise RuntimeError("the plugin did not start")
    times = time.perf_counter() - wall, time.thread_time() - cpu
    loaded = {name.partition(".")[0] for name in sys.modules.keys() - before}
    (folder / "start.json").write_text(json.dumps([*times, sorted(loaded)]))


def measure(folder: Path) -> tuple[float, float, list[str]]:
    finished = run_in_desktop(Path(__file__), folder, _SWITCHED_OFF, profiles=folder)
    if finished.returncode:
        sys.exit(finished.stderr)
    return tuple(json.loads((folder / "start.json").read_text()))


if __name__ == "__main__":
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    with tempfile.TemporaryDirectory() as home:
        first, *later = (measure(Path(home)) for _ in range(1 + _STARTS))
    wall, cpu = (statistics.median(one[at] for one in later) for at in (0, 1))
    print(f"First start, which writes the bytecode: {first[0]:.3f} s ({first[1]:.3f} s of CPU)")
    print(f"Later starts, median of {_STARTS}: {wall:.3f} s ({cpu:.3f} s of CPU)")
    print("Packages that it loads from:", ", ".join(later[-1][2]))
