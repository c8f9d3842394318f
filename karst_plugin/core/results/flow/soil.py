"""The values that follow from a texture and a depth."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...land.hspf.textures import Soil
from ...report.page import Fact, Page
from ...report.xy_chart import Axis, Mark


def report_soil(soil: Soil, depth_mm: float, page: Page) -> dict[str, Any]:
    values = soil.hspf_values(depth_mm)
    facts = {
        "USED_SOIL_DEPTH": Fact("Soil depth", depth_mm, "mm"),
        "LZSN": Fact("Lower zone, LZSN", values["hspf_lower_zone_mm"], "mm"),
        "UZSN": Fact("Upper zone, UZSN", values["hspf_upper_zone_mm"], "mm"),
        "INFILT": Fact("Infiltration, INFILT", values["hspf_infiltration_mm_h"], "mm_h"),
        "LZS": Fact("Initial lower zone, LZS", values["hspf_initial_lower_mm"], "mm"),
        "CONDUCTIVITY": Fact("Green-Ampt conductivity", 10 * soil["conductivity_cm_h"], "mm_h"),
        "FRONT_SUCTION": Fact("Wetting-front suction", 10 * soil["suction_cm"], "mm"),
        "DEFICIT": Fact("Moisture deficit", soil.deficit),
    }
    page.facts(*facts.values(), Fact("Moisture before the storm", soil.moisture))
    text = "; ".join(f"{name}={value:.6g}" for name, value in values.items())
    page.paragraph("As values for the land model hspf, in Lumped model or Change model:")
    page.command(text)
    soaked = np.linspace(5, 100, 96)
    axes = Axis("Infiltration", "mm"), Axis("Capacity", "mm_h")
    page.plot("Green-Ampt capacity", *axes, Mark("", soaked, soil.green_ampt_mm_h(soaked)))
    return {"VALUES": text, **{name: one.value for name, one in facts.items()}}
