"""Land models: from rain and evaporation demand to runoff and recharge."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..registry import Registry

if TYPE_CHECKING:
    from .interface import LandModel

LAND_MODELS: Registry[LandModel] = Registry(
    __name__,
    {
        "soil": ".soil",
        "coward": ".coward",
        "stanford": ".stanford",
        "hspf": ".hspf",
        "external": ".external",
    },
)
