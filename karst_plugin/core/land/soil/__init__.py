"""The `soil` land model: two layers, after SWAT (Neitsch et al., 2011), run at the model's step."""

from ..interface import LandModel
from .parameters import TABLES
from .prepare import prepare_soil, stored_in_soil
from .profile import advance_soil

MODEL = LandModel(TABLES, prepare_soil, advance_soil, stored_in_soil)
