"""Where the files that ship with the plugin are."""

from __future__ import annotations

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
# The ZIP carries them inside the package; the checkout has them beside it.
_HOME = PACKAGE if (PACKAGE / "resources").is_dir() else PACKAGE.parent
RESOURCES = _HOME / "resources"
CATALOGUES = _HOME / "i18n"
