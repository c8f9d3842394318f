"""Where the files that ship with the plugin are."""

from __future__ import annotations

from configparser import ConfigParser
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
# The ZIP carries them inside the package; the checkout has them beside it.
_HOME = PACKAGE if (PACKAGE / "resources").is_dir() else PACKAGE.parent
RESOURCES = _HOME / "resources"
CATALOGUES = _HOME / "i18n"


def plugin_version() -> str:
    metadata = ConfigParser(interpolation=None)
    metadata.read(_HOME / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
