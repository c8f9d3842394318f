"""Whether the libraries that the plugin needs work."""

from __future__ import annotations

import importlib
import importlib.util
import re
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType

from .isolation import bind_to_own_copies, keep_to_own_proj_data
from .own_folder import folders_in_use

OLDEST = {
    "numpy": "1.20", "scipy": "1.10", "pandas": "1.5", "matplotlib": "3.6", "shapely": "1.8",
    "pyproj": "3.4", "geopandas": "0.12", "rasterio": "1.3", "numba": "0.56",
}  # fmt: skip
# QGIS itself uses none of these, so a working copy may stand in for a broken or outdated one.
REPLACEABLE = ("geopandas", "rasterio", "numba")


@dataclass(frozen=True)
class Library:
    name: str
    version: str
    fault: str  # empty if it works

    def is_outdated(self) -> bool:
        return bool(self.version) and release_of(self.version) < release_of(OLDEST[self.name])


def check_libraries() -> list[Library]:
    for packages in folders_in_use():
        bind_to_own_copies(packages)
    return [_check(name) for name in OLDEST]


def faulty(libraries: list[Library]) -> list[str]:
    return [library.name for library in libraries if library.fault]


def absent_libraries() -> list[str]:
    """Quick, since it imports none; it misses those that are broken."""
    return [name for name in OLDEST if is_absent(name)]


def is_absent(name: str) -> bool:
    try:
        found = importlib.util.find_spec(name)
    except (ImportError, ValueError):
        return False
    return found is None or found.origin is None  # the latter is a folder left by an uninstall


def release_of(version: str) -> tuple[int, ...]:
    """The numbers that a version starts with."""
    numbers = re.match(r"\d+(\.\d+)*", version)
    return tuple(map(int, numbers[0].split("."))) if numbers else ()


def _check(name: str) -> Library:
    try:
        module = importlib.import_module(name)
        library = Library(name, str(module.__version__), "")
        if name in REPLACEABLE and library.is_outdated():
            return Library(name, library.version, f"{library.version} < {OLDEST[name]}")
        _try_out(module)
        return library
    except Exception as error:  # a broken numba raises SystemError or OSError, among others
        return Library(name, "", f"{type(error).__name__}: {error}")


def _try_out(module: ModuleType) -> None:
    """What fails in a library that imports well."""
    if module.__name__ == "geopandas":  # before shapely 2, its spatial index needs rtree
        module.GeoSeries.from_xy([0], [0]).sindex  # noqa: B018
    if module.__name__ == "rasterio":
        if Path(str(module.__file__)).parents[1] in folders_in_use():
            keep_to_own_proj_data(module)
        with module.Env():
            module.crs.CRS.from_epsg(4326)
