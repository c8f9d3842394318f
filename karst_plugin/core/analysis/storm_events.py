"""The table of a record's storms, and the relations that Ford fitted to such a table."""

from __future__ import annotations

from dataclasses import dataclass

import pandas as pd

from ..constants import KM2, MM
from ..feedback import Feedback
from ..series import Series
from .master_curve import MasterCurve
from .regression import Regression, regression
from .separations import SEPARATIONS, Separator
from .storms import Storm, timing_table

FEW_STORMS = 7


@dataclass(frozen=True)
class StormEvents:
    flow: Series
    rain: Series
    curve: MasterCurve
    table: pd.DataFrame

    def relation(self, cause: str, effect: str) -> Regression:
        return regression(self.table[cause], self.table[effect])


def storm_events(
    storms: list[Storm], separator: Separator, rain: Series, decay: float, feedback: Feedback
) -> StormEvents:
    """The runoff is that of the horizontal separation, and the ratio that of prior recession."""
    table = timing_table(storms, separator.flow, rain, decay)
    volumes = separator.volumes(storms, feedback)
    depths = volumes / ((separator.area_km2 or float("nan")) * KM2 * MM)
    table["runoff_m3"], table["runoff_mm"] = volumes["horizontal"], depths["horizontal"]
    table["response_ratio"] = depths["prior_recession"] / table["rain_mm"]
    for name in SEPARATIONS:
        table[f"{name}_m3"], table[f"{name}_ratio"] = volumes[name], depths[name] / table["rain_mm"]
    if not separator.area_km2:
        feedback.warn("Without AREA there are no depths or ratios, and some separations are empty.")
    if early := int((table["response_h"] < 0).sum()):
        feedback.warn(
            "In {count:,} storms the rise comes before the rain. Check the clocks.", count=early
        )
    if excess := int((table["runoff_mm"] > table["rain_mm"]).sum()):
        feedback.warn(
            "{count:,} storms gave more runoff than rain. Snow may have melted, or AREA is too "
            "small.",
            count=excess,
        )
    if len(table) < FEW_STORMS:
        feedback.warn("The relations rest on only {count} storms.", count=len(table))
    return StormEvents(separator.flow, rain, separator.curve, table)
