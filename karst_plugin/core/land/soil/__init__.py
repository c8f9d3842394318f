"""The `soil` land model: two layers, after SWAT (Neitsch et al., 2011), run at the model's step."""

from __future__ import annotations

from typing import Any

from ..interface import LandModel, NewUse
from .parameters import TABLES
from .prepare import prepare_soil, stored_in_soil
from .profile import advance_soil


def _for_new_use(land: Any, use: NewUse, feedback: Any) -> dict[str, Any]:
    """A curve number that the user gives stands for the paving too."""
    if use.curve_number is not None:
        return {"curve_number": use.curve_number, "impervious_share": 0.0}
    own = ("impervious_share", "overland_manning_n", "leaf_area_index")
    return {"curve_number": use.cover[f"cn_{use.soil_group}"], **{at: use.cover[at] for at in own}}


MODEL = LandModel(TABLES, prepare_soil, advance_soil, stored_in_soil, for_new_use=_for_new_use)
