"""Taking in the user's springshed."""

from __future__ import annotations

from typing import Any

from ..feedback import Feedback
from ..messages import InputError
from ..terrain.traces import ELSEWHERE
from ..vector.checking import POLYGONS, checked, require_land
from ..vector.fields import keywords_in, name_of
from ..vector.overlay import Divider
from ..vector.shapes import Layer, new_layer, outline_of

_NOTABLE_OVERLAP = 0.01


def checked_springshed(springshed: Layer, crs: Any, feedback: Feedback) -> Layer:
    """Polygons that do not overlap, without those whose field `spring` says `elsewhere`."""
    given = checked(springshed, POLYGONS, crs)
    name = name_of(springshed)
    whole = outline_of(given)
    if given.area.sum() > (1 + _NOTABLE_OVERLAP) * whole.area:
        feedback.warn(
            "The polygons of '{layer}' overlap. Land that lies in several counts once, for the "
            "first of them.",
            layer=name,
        )
    parts = {row: part for row, part in Divider(given).split(whole) if row >= 0}
    springs = keywords_in(given, "spring")
    rows = [row for row in parts if springs[row] != ELSEWHERE]
    if parts and not rows:
        raise InputError("All of '{layer}' drains elsewhere. Correct its field spring.", layer=name)
    land = new_layer((parts[row] for row in rows), crs, spring=springs[rows])
    land.index, land.attrs["name"] = given.index[rows], name
    require_land(land)
    return land
