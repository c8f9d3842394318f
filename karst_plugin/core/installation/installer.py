"""Installing what QGIS lacks into the plugin's own folder. Nothing outside it is changed."""

from __future__ import annotations

import json
import re
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..feedback import Feedback
from ..messages import InputError, listed
from . import pins
from .libraries import OLDEST, REPLACEABLE, Library, check_libraries, faulty, is_absent, release_of
from .own_folder import ADDED, MENDED, OwnFolder, search_path_with
from .python import Python, Run, find_python, search_path_with_pip

_PIP = (
    "-m", "pip", "install", "--only-binary=:all:", "--no-input", "--no-compile", "--retries=1",
    "--disable-pip-version-check", "--no-warn-conflicts", "--progress-bar=off",
)  # fmt: skip
_CHECK = (
    f"import json; from {__package__}.libraries import check_libraries;"
    "print('libraries', json.dumps([vars(one) for one in check_libraries()]))"
)
_PARTIAL = "partial-"
_ABANDONED_AFTER_S = 86400


def install_libraries(own: OwnFolder, run: Run, feedback: Feedback) -> list[Library]:
    """Returns the libraries as they are now, or as they will be once QGIS is restarted."""
    if own.needs_restart():
        raise InputError("The libraries are installed. Restart QGIS to use them.")
    own.use()  # another QGIS may have been here first
    libraries = check_libraries()
    if not faulty(libraries):
        return libraries
    _require_installable(faulty(libraries))
    python = find_python(run, feedback)
    with _new_installation(own.for_this_python()) as folder:
        feedback.info(
            "Downloading {names} into '{folder}'.", names=listed(faulty(libraries)), folder=own.root
        )
        _download(python, libraries, folder)
        feedback.progress(0.8)
        libraries = _tried(python, folder)
        feedback.progress(1)
    if not own.needs_restart():
        own.use()
    return libraries


def _require_installable(names: list[str]) -> None:
    of_qgis = [
        name for name in names if name == "numpy" or not (name in REPLACEABLE or is_absent(name))
    ]
    if of_qgis:
        raise InputError(
            "These are part of QGIS, so the plugin does not replace them: {names}. Repair or "
            "reinstall QGIS, and remove any copy of them that pip has installed.",
            names=listed(of_qgis),
        )


@contextmanager
def _new_installation(home: Path) -> Iterator[Path]:
    """A folder to fill, which comes into use only if all goes well."""
    try:
        home.mkdir(parents=True, exist_ok=True)
        for left in home.glob(f"{_PARTIAL}*"):  # by a QGIS that was killed
            if time.time() - left.stat().st_mtime > _ABANDONED_AFTER_S:
                shutil.rmtree(left, ignore_errors=True)
        name = str(time.time_ns() // 1000)
        partial = home / f"{_PARTIAL}{name}"
        partial.mkdir()
        try:
            yield partial
            partial.rename(home / name)
        finally:
            shutil.rmtree(partial, ignore_errors=True)
    except OSError as error:
        raise InputError(
            "Cannot install into '{folder}': {reason}.", folder=home, reason=error.strerror or error
        ) from error


def _download(python: Python, libraries: list[Library], folder: Path) -> None:
    names = faulty(libraries)
    wanted = [f"{name}>={OLDEST[name]}" for name in names]
    replaced = {*names, "llvmlite"} if "numba" in names else set(names)  # the two are one piece
    kept = pins.versions_to_keep(libraries, replaced)
    if "geopandas" in names and release_of(kept.get("shapely", "2")) < (2,):
        wanted.append("rtree")
    with tempfile.TemporaryDirectory(prefix="karst-") as scratch:
        options = [*pins.pinning_options(kept, Path(scratch)), "--target", str(folder / ADDED)]
        code, output = python.run(
            [*_PIP, *options, *wanted],
            search_path_with_pip(),
            **dict.fromkeys(("TMPDIR", "TEMP", "TMP"), scratch),  # for a cancelled pip leaves files
            **dict.fromkeys(("PIP_USER", "PIP_REQUIRE_VIRTUALENV"), "0"),
        )
    if code:
        raise _explained(output, names, kept.get("numpy", ""))
    pins.remove_pins(folder / ADDED)
    (folder / MENDED).mkdir()
    for name in replaced:
        if not is_absent(name):
            for part in (folder / ADDED).glob(f"{name}*"):  # with its record and its DLLs
                part.rename(folder / MENDED / part.name)


def _explained(output: str, names: list[str], numpy: str) -> InputError:
    if re.search("connection broken|Could not fetch URL|ConnectionPool|ProxyError", output):
        return InputError(
            "The libraries could not be downloaded. Check the network, and try again. Behind a "
            "proxy, set HTTPS_PROXY in Settings > Options > System > Environment."
        )
    if re.search("No matching distribution|ResolutionImpossible", output):
        return InputError(
            "No build of {names} was found that suits this computer and the libraries of this "
            "QGIS (numpy {numpy}). Check installation (karst:checkinstallation) gives other ways "
            "to get them.",
            names=listed(names),
            numpy=numpy,
        )
    return InputError("pip failed, and nothing was installed: {reason}", reason=_end_of(output))


def _tried(python: Python, folder: Path) -> list[Library]:
    """In a process of its own, since a library that does not fit can crash."""
    output = python.run(["-B", "-c", _CHECK], search_path_with(folder))[1]
    found = re.search(r"^libraries (.*)$", output, re.MULTILINE)
    libraries = [Library(**one) for one in json.loads(found[1])] if found else []
    if not libraries or faulty(libraries):
        faults = [f"{one.name}: {one.fault}" for one in libraries if one.fault]
        raise InputError(
            "What was downloaded does not work here, so it was removed: {reason}",
            reason=listed(faults) or _end_of(output),
        )
    return libraries


def _end_of(output: str) -> str:
    return " ".join(output.strip().splitlines()[-3:])
