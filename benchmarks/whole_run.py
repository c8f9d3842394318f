"""All of `simulate` in a process of its own: reading the model, the run, the layers, the report."""

from __future__ import annotations

import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from karst_plugin.core.model.model_file import write_model
from karst_plugin.core.model.tables import Model


def whole_run(model: Model, repeats: int = 1) -> tuple[list[float], float]:
    """The seconds of each run of the algorithm, and the peak MB of the process, QGIS included."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "model.gpkg"
        write_model(model, path)
        printed = subprocess.check_output([sys.executable, "-m", __spec__.name, path, str(repeats)])
    *seconds, peak_kb = map(float, printed.split())
    return seconds, peak_kb * 1024 / 1e6


def _run_in_qgis(model: Path, repeats: int) -> None:
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

    from karst_plugin.algorithms.model.simulate import Simulate

    application = QgsApplication([], False)
    application.initQgis()
    files = {"MODEL": model.name, "RESULTS": "r.gpkg", "HYDROGRAPHS": "h.csv", "REPORT": "r.html"}
    parameters = {name: str(model.with_name(file)) for name, file in files.items()}
    for _ in range(repeats):
        start = time.perf_counter()
        results, _ = Simulate().run(parameters, QgsProcessingContext(), QgsProcessingFeedback())
        print(time.perf_counter() - start)
        assert results["BALANCE_ERROR"] < 1e-9
    print(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0])
    application.exitQgis()


if __name__ == "__main__":
    _run_in_qgis(Path(sys.argv[1]), int(sys.argv[2]))
