"""Snow by height band. It stands between the weather and any land model."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...registry import Registry

if TYPE_CHECKING:
    from .bands import SnowModel

SNOW_MODELS: Registry[SnowModel] = Registry(
    __name__, {"degree-day": ".degree_day", "coward": ".coward", "hspf": ".hspf", "none": ".none"}
)
