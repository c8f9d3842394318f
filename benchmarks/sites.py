"""The real sites. Their data is not part of the repository: see docs/contributing.md."""

from __future__ import annotations

import os
from pathlib import Path

DATA = Path(os.environ.get("KARST_TEST_DATA", Path(__file__).parents[2] / "shared" / "data"))

APPENZELL_OUTLET = (2749025, 1244225)
BEAR_SPRING = "55A00406"
BEAR_EVAPORATION_MM = 800  # assumed: the site has no temperature or evaporation
