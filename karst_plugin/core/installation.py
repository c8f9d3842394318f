"""Whether the libraries that the plugin needs work, and what to do if not.

This module and the report builder need nothing outside the standard library.
"""

from __future__ import annotations

import importlib
import sys
from dataclasses import dataclass
from functools import cache

from .messages import InputError, Message
from .report.builder import Report

LIBRARIES = (
    "numpy", "scipy", "pandas", "matplotlib", "shapely", "pyproj", "geopandas", "rasterio", "numba",
)  # fmt: skip


@dataclass(frozen=True)
class Library:
    name: str
    version: str
    fault: str  # empty if it works


def check_libraries() -> list[Library]:
    return [_check(name) for name in LIBRARIES]


@cache  # of a success; a failure is tried again
def require_libraries() -> None:
    faulty = [library.name for library in check_libraries() if library.fault]
    if faulty:
        raise InputError(
            "This needs Python libraries that are missing or broken: {names}. Run Check "
            "installation (karst:checkinstallation), which says what to do.",
            names=", ".join(faulty),
        )


def _check(name: str) -> Library:
    try:
        module = importlib.import_module(name)
        if name == "geopandas":  # before shapely 2, its spatial index needs rtree
            module.GeoSeries.from_xy([0], [0]).sindex  # noqa: B018
        return Library(name, str(module.__version__), "")
    except Exception as error:  # a broken numba raises SystemError or OSError, among others
        return Library(name, "", f"{type(error).__name__}: {error}")


def installation_report(libraries: list[Library], qgis_version: str) -> str:
    report = Report("Karst Hydrology: installation")
    faulty = [library.name for library in libraries if library.fault]
    if faulty:
        report.paragraph(
            "Missing or broken: {names}. See below for what to do.", names=", ".join(faulty)
        )
    else:
        report.paragraph("Everything that the plugin needs is installed.")
    report.table(
        ["Part", "Version", "State"],
        [
            ("QGIS", qgis_version, Message("works")),
            ("Python", sys.version.split()[0], Message("works")),
            *(
                (library.name, library.version, library.fault or Message("works"))
                for library in libraries
            ),
        ],
    )
    if faulty:
        _advise(report, faulty, libraries[0].version)
    return report.html()


def _advise(report: Report, names: list[str], numpy_version: str) -> None:
    packages = " ".join(f"python3-{name}" for name in names)
    keep_numpy = f" numpy=={numpy_version}" if numpy_version else ""
    report.heading("What to do")
    report.paragraph("Install or reinstall the libraries as below, then restart QGIS.")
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
