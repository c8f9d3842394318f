"""Runs a script in desktop QGIS, on a virtual screen, with the plugin installed from its ZIP.

Usage: python3 -m scripts.desktop SCRIPT FOLDER. The script's `main(iface, folder)` is called.
"""

from __future__ import annotations

import os
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_SETTINGS = "[PythonPlugins]\nkarst_plugin=true\nprocessing=true\n"
_STARTER = """
import faulthandler, os, runpy, sys, traceback
from pathlib import Path
from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface

def fail(*error):
    os.write(2, "".join(traceback.format_exception(*error)).encode())
    os._exit(1)

def start():
    sys.excepthook = fail  # QGIS would show an error in a slot, and carry on
    faulthandler.enable(2)
    try:
        sys.path += [{root!r}, {tools!r}]
        runpy.run_path({script!r})["main"](iface, Path({folder!r}))
    except BaseException:
        fail(*sys.exc_info())
    os._exit(0)

QTimer.singleShot(500, start)
"""


def install_plugin(profile: Path, settings: str = "") -> None:
    """Unpack a freshly built ZIP into a QGIS profile that has none, and switch the plugin on."""
    (profile / "QGIS").mkdir(parents=True, exist_ok=True)
    (profile / "QGIS" / "QGIS3.ini").write_text(_SETTINGS + settings)
    if (profile / "python" / "plugins" / "karst_plugin").exists():
        return
    archive = subprocess.check_output(
        [sys.executable, ROOT / "scripts" / "package", "--zip-only", profile]
    )
    with zipfile.ZipFile(os.fsdecode(archive.strip())) as package:
        package.extractall(profile / "python" / "plugins")


def run_in_desktop(
    script: Path, folder: Path, settings: str = "", profiles: Path | None = None
) -> subprocess.CompletedProcess[str]:
    with tempfile.TemporaryDirectory() as home:
        profiles = profiles or Path(home)
        install_plugin(profiles / "profiles" / "default", settings)
        starter = Path(home) / "starter.py"
        paths = {"root": ROOT, "script": script.resolve(), "folder": folder.resolve()}
        paths["tools"] = Path(sysconfig.get_path("purelib"))  # for pytest, in a venv
        starter.write_text(_STARTER.format(**{key: str(path) for key, path in paths.items()}))
        screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1600x1000x24"]
        qgis = [
            "qgis",
            "--nologo",
            "--noversioncheck",
            "--profiles-path",
            profiles,
            "--code",
            starter,
        ]
        return subprocess.run(
            [*screen, "timeout", "400", *qgis],
            env={**os.environ, "QT_QPA_PLATFORM": "xcb"},
            cwd=home,
            capture_output=True,
            text=True,
        )


if __name__ == "__main__":
    finished = run_in_desktop(Path(sys.argv[1]), Path(sys.argv[2]))
    print(finished.stdout, end="")
    sys.exit(finished.returncode and finished.stderr)
