"""A Python program like the one inside QGIS, to run pip with."""

from __future__ import annotations

import os
import sys
import sysconfig
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from ..feedback import Feedback
from ..messages import InputError
from .libraries import is_absent

# From a command and its added environment to its exit code and all that it printed.
Run = Callable[[list[str], dict[str, str], Feedback], tuple[int, str]]

_IDENTITY = "import sys, sysconfig; print(sys.implementation.cache_tag, sysconfig.get_platform())"


@dataclass(frozen=True)
class Python:
    program: Path
    run_program: Run
    feedback: Feedback

    def run(self, arguments: list[str], path: list[str], **variables: str) -> tuple[int, str]:
        """The one in the macOS bundle finds its own files only if it is told where they are."""
        variables |= {
            "PYTHONHOME": os.pathsep.join(dict.fromkeys([sys.base_prefix, sys.base_exec_prefix])),
            "PYTHONPATH": os.pathsep.join(filter(None, path)),
            "PYTHONIOENCODING": "utf-8",
        }
        return self.run_program([str(self.program), *arguments], variables, self.feedback)


def find_python(run: Run, feedback: Feedback) -> Python:
    ours = f"{sys.implementation.cache_tag} {sysconfig.get_platform()}"
    for program in filter(Path.is_file, _likely_programs()):
        python = Python(program, run, feedback)
        if ours in python.run(["-c", _IDENTITY], sys.path)[1]:
            return python
    raise InputError(
        "This QGIS comes with no Python program that could run pip. Check installation "
        "(karst:checkinstallation) gives other ways to get the libraries."
    )


def search_path_with_pip() -> list[str]:
    """Where pip is not installed, Python may still carry the wheel that it gives to a venv."""
    if not is_absent("pip"):
        return list(sys.path)
    bundled = Path(sysconfig.get_path("stdlib")) / "ensurepip" / "_bundled"
    for folder in filter(None, (sysconfig.get_config_var("WHEEL_PKG_DIR"), bundled)):
        for wheel in Path(folder).glob("pip-*.whl"):
            return [*sys.path, str(wheel)]
    raise InputError(
        "The Python of this QGIS has no pip. Install the package python3-pip, with apt or OSGeo4W "
        "Setup, and try again. Check installation (karst:checkinstallation) gives other ways."
    )


def _likely_programs() -> Iterator[Path]:
    """On Windows and macOS sys.executable is QGIS itself, and would open another window."""
    beside = [Path(sys.executable).parent] if sys.executable else []
    for home in (Path(sys.base_exec_prefix), *beside):
        for folder in (home, home / "bin"):
            for name in ("python{}.{}".format(*sys.version_info), "python3", "python"):
                yield folder / (f"{name}.exe" if sys.platform == "win32" else name)
