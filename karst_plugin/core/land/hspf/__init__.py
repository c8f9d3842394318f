"""The `hspf` land model: the pervious land of HSPF (PWATER), as Lamont (2006) used it."""

import math

from ...constants import HOUR
from ..interface import LandModel
from .parameters import TABLES
from .prepare import prepare_segments, stored_in_segments
from .presets import PRESETS, for_new_use
from .pwater import advance_segments

MODEL = LandModel(
    TABLES,
    prepare_segments,
    advance_segments,
    stored_in_segments,
    snow="hspf",
    rain_step_s=HOUR,
    channel={"routing": "ftable"},
    presets=PRESETS,
    for_recession=lambda early, late: {
        "hspf_interflow_recession": math.exp(-early),
        "hspf_baseflow_recession": math.exp(-late),
    },
    for_new_use=for_new_use,
)
