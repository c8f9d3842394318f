"""From a soil's texture and depth to Green-Ampt and HSPF values (Lamont, 2006)."""

from __future__ import annotations

import csv
from dataclasses import dataclass
from typing import Any

from ...messages import InputError
from ...resources import RESOURCES

_ZONE_MAXIMUM = 2.5  # times its nominal storage
_UPPER_OVER_LOWER = 0.1

with (RESOURCES / "tables" / "textures.csv").open(encoding="utf-8") as _file:
    TEXTURES = {row["texture"]: row for row in csv.DictReader(_file)}


@dataclass(frozen=True)
class Soil:
    """With no suction it has the average moisture, which is that at 3,400 mm."""

    texture: str
    suction_mm: float | None = None
    infiltration_factor: float = 1.0

    def __getitem__(self, name: str) -> float:
        return float(TEXTURES[self.texture][name])

    @property
    def moisture(self) -> float:
        """By Brooks and Corey."""
        if self.suction_mm is None:
            return self["average_moisture"]
        if not TEXTURES[self.texture]["pore_index"]:
            raise InputError(
                "For {texture} only the average moisture is known. Leave SUCTION empty.",
                texture=self.texture,
            )
        filled = min(10 * self["bubbling_cm"] / self.suction_mm, 1) ** self["pore_index"]
        return self["residual"] + (self["porosity"] - self["residual"]) * filled

    @property
    def deficit(self) -> float:
        return self["porosity"] - self.moisture

    def green_ampt_mm_h(self, soaked_mm: Any) -> Any:
        head_mm = 10 * self["suction_cm"]
        return 10 * self["conductivity_cm_h"] * (head_mm * self.deficit / soaked_mm + 1)

    def hspf_values(self, depth_mm: Any) -> dict[str, Any]:
        lower = (self["porosity"] - self["residual"]) * depth_mm / _ZONE_MAXIMUM
        return {
            "hspf_lower_zone_mm": lower,
            "hspf_upper_zone_mm": _UPPER_OVER_LOWER * lower,
            "hspf_infiltration_mm_h": 10 * self["infilt_cm_h"] * self.infiltration_factor,
            "hspf_initial_lower_mm": (self.moisture - self["residual"]) * depth_mm,
        }
