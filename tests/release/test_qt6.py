"""The plugin against the real PyQt6, since Debian has no QGIS that is built on it."""

import json
import subprocess
from pathlib import Path

from scripts.desktop import ROOT
from tests.test_qt6 import SOURCES, qgis_names


def test_the_qt_names_exist_and_the_plain_widgets_work(new_venv):
    used = {one for path in SOURCES for one in qgis_names(path.read_text(encoding="utf-8"))}
    of_qt = [one for one in used if one[0].startswith("qgis.PyQt.")]
    assert len(of_qt) > 50
    script = Path(__file__).with_name("under_qt6.py")
    subprocess.run(
        [new_venv("PyQt6") / "python", "-I", script, ROOT, json.dumps(of_qt)], check=True
    )
