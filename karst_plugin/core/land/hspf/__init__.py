"""The `hspf` land model: the pervious land of HSPF (PWATER), as Lamont (2006) used it."""

from ...constants import HOUR
from ..interface import LandModel
from .parameters import TABLES
from .prepare import prepare_segments, stored_in_segments
from .presets import PRESETS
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
)
