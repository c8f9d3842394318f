"""Lamont's sets for classes of land cover."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ...feedback import Feedback
from ...messages import InputError, listed
from ...vector.fields import keywords_in
from ..interface import NewUse
from ..published import presets_in, published_table
from .cyclic import NO_SUBSTITUTE, Cyclic
from .textures import Soil

_SETS = published_table("hspf")
# Words in the name of a cover, and the class that is nearest to it. The first to match counts.
_CLASSES = {
    "wetland|marsh|swamp": "wetland",
    "forest|wood|orchard": "forest",
    "pasture|grass|shrub|meadow|open developed": "pasture",
    "developed|urban|estate": "urban",
    r"\bmine|quarry": "mined",
    "barren|sparse|snow": "barren",
    "water": "water",
    "crop|arable": "row-crop",
}


def _by_land_cover(land: pd.DataFrame) -> dict[str, np.ndarray]:
    """Forest has his calibrated values on every slope, since he found no gain in parting them."""
    covers = keywords_in(land, "cover")
    classes = np.array([_class_of(cover) for cover in covers], object)
    if (classes == "").any():
        raise InputError(
            "The preset by-land-cover needs land units whose field cover names one of Lamont's "
            "classes, and it has: {covers}. Rename them, or name the other subbasins in ONLY.",
            covers=listed(f"'{one}'" for one in dict.fromkeys(covers[classes == ""])),
        )
    return {name: column.to_numpy() for name, column in _SETS.loc[classes].items()}


def for_new_use(land: pd.DataFrame, use: NewUse, feedback: Feedback) -> Mapping[str, Any]:
    """From a curve number come the soil's values. The others stay those of the land around."""
    if use.curve_number is None:
        return _SETS.loc[_class_of(use.cover["cover"])].to_dict()
    method = Cyclic(Soil(use.texture))
    feedback.warn(NO_SUBSTITUTE.template)
    return method.soil.hspf_values(method.depth_for(use.curve_number, 50.0, "type-ii", feedback))


def _class_of(cover: str) -> str:
    matches = (name for words, name in _CLASSES.items() if re.search(words, cover))
    return cover if cover in _SETS.index else next(matches, "")


PRESETS = {"by-land-cover": _by_land_cover, **presets_in(_SETS)}
