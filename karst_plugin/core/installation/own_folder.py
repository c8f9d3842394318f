"""The folder of the libraries that the plugin has installed for itself.

Each installation is a folder that appears whole and never changes. Python searches its `added`
part after QGIS's libraries, so that it hides none, and its `mended` part before them.
"""

from __future__ import annotations

import importlib
import sys
import sysconfig
from dataclasses import dataclass
from pathlib import Path

ADDED, MENDED = "added", "mended"


@dataclass(frozen=True)
class OwnFolder:
    root: Path

    def for_this_python(self) -> Path:
        """What was built for another Python or numpy is passed over, as after a QGIS upgrade."""
        from importlib import metadata  # slow, and needless at most starts

        versions = (one.version for one in metadata.distributions(name="numpy"))
        numpy = ".".join(next(versions, "").split(".")[:2])
        return self.root / f"{sys.implementation.cache_tag}-{sysconfig.get_platform()}-numpy{numpy}"

    def unused(self) -> list[Path]:
        """The installations that Python does not search yet, oldest first."""
        found = sorted(self.for_this_python().glob("[0-9]*")) if self.root.is_dir() else []
        return [one for one in found if str(one / ADDED) not in sys.path]

    def use(self) -> None:
        for installation in self.unused():
            sys.path[:] = search_path_with(installation)
            importlib.invalidate_caches()

    def needs_restart(self) -> bool:
        """Python cannot forget a library that it has loaded, even in part."""
        loaded = {name.partition(".")[0] for name in list(sys.modules)}
        return any(part.name in loaded for one in self.unused() for part in one.glob("*/*"))


def search_path_with(installation: Path) -> list[str]:
    return [str(installation / MENDED), *sys.path, str(installation / ADDED)]


def folders_in_use() -> list[Path]:
    return [folder for folder in map(Path, sys.path) if folder.name in (ADDED, MENDED)]
