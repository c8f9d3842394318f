"""Land models: from rain and evaporation demand to runoff and recharge."""

from .interface import LandModel
from .soil import SOIL

LAND_MODELS: dict[str, LandModel] = {
    "soil": SOIL,
}
