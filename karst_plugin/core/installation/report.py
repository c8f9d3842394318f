"""The report of the libraries, with each system's own way to get them."""

from __future__ import annotations

import sys

from ..messages import Message
from ..report.builder import Report
from .libraries import OLDEST, Library, faulty


def installation_report(libraries: list[Library], qgis_version: str) -> str:
    report = Report("Karst Hydrology: installation")
    names = faulty(libraries)
    if names:
        report.paragraph(
            "Missing or broken: {names}. See below for what to do.", names=", ".join(names)
        )
    else:
        report.paragraph("Everything that the plugin needs is installed.")
    report.table(
        ["Part", "Version", "State"],
        [
            ("QGIS", qgis_version, Message("works")),
            ("Python", sys.version.split()[0], Message("works")),
            *((one.name, one.version, one.fault or _state(one)) for one in libraries),
        ],
    )
    if names:
        _advise(report, names, libraries[0].version)
    return report.html()


def _state(library: Library) -> Message:
    if library.is_outdated():
        return Message(
            "older than {version}, so parts of the plugin may fail: update QGIS",
            version=OLDEST[library.name],
        )
    return Message("works")


def _advise(report: Report, names: list[str], numpy_version: str) -> None:
    packages = " ".join(f"python3-{name}" for name in names)
    keep_numpy = f" numpy=={numpy_version}" if numpy_version else ""
    report.heading("What to do")
    report.paragraph(
        "Run Check installation again with 'Install what is missing' ticked (INSTALL=true). Or "
        "install the libraries yourself as below, then restart QGIS."
    )
    report.heading("Debian and Ubuntu", level=3)
    report.command(f"sudo apt-get install --reinstall {packages} python3-rtree")
    report.heading("Windows", level=3)
    report.paragraph("Start OSGeo4W Setup, choose Advanced Install, and under Libs select:")
    report.command(packages)
    report.heading("macOS and others", level=3)
    report.paragraph(
        "Run this with the Python that QGIS uses. Naming the version of numpy keeps pip from "
        "replacing the one that QGIS was built with."
    )
    report.command(f"python3 -m pip install --user {' '.join(names)}{keep_numpy}")
