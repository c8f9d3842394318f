"""The `coward` land model: the segment of KARST (Coward, 1975), in its water-conserving form."""

import math

from ..interface import LandModel
from .parameters import TABLES
from .presets import KARST_CHARACTER, PRESETS
from .segment import advance_segments, prepare_segments, stored_in_segments

MODEL = LandModel(
    TABLES,
    prepare_segments,
    advance_segments,
    stored_in_segments,
    snow="coward",
    channel={"routing": "time-delay", "delay_histogram": "0.5 0.5", "delay_step_h": 24.0},
    presets=PRESETS,
    readings=(KARST_CHARACTER,),
    for_recession=lambda early, late: {
        "coward_interflow_per_day": -math.expm1(-early),
        "coward_baseflow_time_days": 1 / late,
    },
    for_new_use=lambda land, use, feedback: {
        "coward_impervious_share": use.paved(land["coward_impervious_share"]),
        "coward_canopy_mm": use.canopy_mm,
    },
)
