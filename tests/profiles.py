"""A QGIS profile with the plugin's ZIP in it, run from the command line away from the checkout."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import numpy as np

from karst_plugin.core.installation.pins import write_wheel

_HIDING = """
import sys
sys.path[:] = [{seen!r} if one == {real!r} else one for one in sys.path]
"""


def qgis_process(profiles, name, *parameters, **environment):
    # Debian 12's wrapper passes a flag that the program refuses.
    program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
    inherited = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
    return subprocess.run(
        [program, "--json", "run", f"karst:{name}", "--", *parameters],
        env=inherited
        | {"QGIS_CUSTOM_CONFIG_PATH": str(profiles), "PATH": os.defpath}
        | environment,
        cwd=profiles,
        capture_output=True,
        text=True,
    )


def results_of(process):
    assert process.returncode == 0, process.stdout + process.stderr
    return json.loads(process.stdout)["results"]


def refusal_of(process):
    said = process.stdout + process.stderr
    assert process.returncode != 0, said
    assert "Traceback" not in said
    return said


def without(folder, *names):
    """The environment of a Python that lacks these of the system's libraries, which stay put."""
    real, seen = Path(np.__file__).parents[1], folder / "packages"
    seen.mkdir(parents=True)
    for part in real.iterdir():
        if not part.name.lower().startswith(names):
            (seen / part.name).symlink_to(part)
    (folder / "sitecustomize.py").write_text(_HIDING.format(real=str(real), seen=str(seen)))
    return {"PYTHONPATH": str(folder)}


def with_broken(folder, **errors):
    folder.mkdir(exist_ok=True)
    for name, error in errors.items():
        (folder / f"{name}.py").write_text(f"raise {error}('broken on purpose')")
    return {"PYTHONPATH": str(folder)}


def with_index(folder, *builds):
    """The environment of a pip that finds only these numbas: (version, its numpy, its code)."""
    folder.mkdir(exist_ok=True)
    for version, numpy, code in builds:
        files = {"numba/__init__.py": f"__version__ = {version!r}\n{code}"}
        write_wheel(folder, "numba", version, files, f"Requires-Dist: numpy{numpy}\n")
    return {"PIP_NO_INDEX": "1", "PIP_FIND_LINKS": folder.as_uri(), "PIP_CONFIG_FILE": os.devnull}


def own_libraries(profiles):
    """Those of every installation, finished or not, as 'added/name' or 'mended/name'."""
    found = profiles.glob("profiles/default/karst-libraries/*/*/*/*")
    return sorted(f"{one.parent.name}/{one.name}" for one in found)
