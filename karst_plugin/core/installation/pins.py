"""Making pip choose builds that suit QGIS's libraries, without fetching a second copy of any.

Installing into a folder, pip disregards what is installed elsewhere. So each of QGIS's libraries
is offered to it as an empty wheel of the same version, which it is told to take.
"""

from __future__ import annotations

import re
import shutil
import zipfile
from importlib import metadata
from pathlib import Path

from .libraries import Library, release_of

_MARK = "+qgis"  # no published version has it


def versions_to_keep(libraries: list[Library], leaving_out: set[str]) -> dict[str, str]:
    versions = {library.name: library.version for library in libraries if library.version}
    for found in metadata.distributions():  # in the order in which Python searches
        fields = found.metadata
        if "Name" in fields and "Version" in fields:
            versions.setdefault(re.sub(r"[-_.]+", "_", fields["Name"]).lower(), fields["Version"])
    return {
        name: ".".join(map(str, release_of(version)))
        for name, version in versions.items()
        # Some of Debian's packages call themselves 0.0.0, which nothing would accept.
        if name not in leaving_out and any(release_of(version)) and re.fullmatch(r"\w+", name)
    }


def pinning_options(versions: dict[str, str], folder: Path) -> list[str]:
    """Writes the empty wheels there, and returns the options that hold pip to them."""
    for name, version in versions.items():
        write_wheel(folder, name, version + _MARK, {})
    pins = folder / "pins.txt"
    pins.write_text("".join(f"{name}=={version}{_MARK}\n" for name, version in versions.items()))
    return ["--find-links", str(folder), "--constraint", str(pins)]


def remove_pins(target: Path) -> None:
    for record in target.glob(f"*{_MARK}.dist-info"):
        shutil.rmtree(record)


def write_wheel(
    folder: Path, name: str, version: str, files: dict[str, str], headers: str = ""
) -> None:
    record = f"{name}-{version}.dist-info"
    files = files | {
        f"{record}/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{headers}",
        f"{record}/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
        f"{record}/RECORD": "",
    }
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
        for path, text in files.items():
            wheel.writestr(path, text)
