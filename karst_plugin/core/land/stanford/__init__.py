"""The `stanford` land model: the National Weather Service's 1972 form of Stanford IV.

It follows DeVries and Kincannon. It is not the Sacramento model that later took its place.
"""

import math

from ...constants import HOUR
from ..interface import LandModel
from ..published import presets_in, published_table
from .land_phase import advance_zones
from .parameters import TABLES
from .prepare import prepare_zones, stored_in_zones

MODEL = LandModel(
    TABLES,
    prepare_zones,
    advance_zones,
    stored_in_zones,
    rain_step_s=6 * HOUR,
    channel={"routing": "channel-reservoir"},
    presets=presets_in(published_table("stanford")),
    for_recession=lambda early, late: {
        "stanford_interflow_release": -math.expm1(-early / 4),
        "stanford_baseflow_release": -math.expm1(-late / 4),
    },
    for_new_use=lambda land, use, feedback: {
        "stanford_impervious_share": use.paved(land["stanford_impervious_share"]),
        "stanford_canopy_mm": use.canopy_mm,
        "K3": use.by_leaves(0.20, 0.23, 0.28, 0.30),
    },
)
