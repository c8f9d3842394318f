"""What the algorithms of this group have in common."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.periods import parse_periods
from ...core.selection import Selection, parse_months
from ..base import Given
from ..inputs import Count, Number, Switch, Text

if TYPE_CHECKING:
    from ...core.calibration.freeing import Freeing

FILTERS = (
    Text("MONTHS", "Months that count", optional=True, advanced=True, help="As in 6-9 or 11-3."),
    Number("LEAST_FLOW", "Least observed flow that counts (m³/s)", advanced=True),
    Number("MOST_FLOW", "Greatest observed flow that counts (m³/s)", advanced=True),
)
FREEING = (
    Text(
        "FREE",
        "Parameters to free, with their bounds",
        optional=True,
        help="As in UZSN=0.2 3; curve_number=0.8 1.2 factor; soil_depth_m=0.2 2 by cover; "
        "LZETP=0.1 0.9 sinusoid. Join tied names with +. Add log or linear to set the scale.",
    ),
    Text("FIXED", "Parameters to keep fixed", optional=True, help="Their names."),
    Switch("PROPOSE", "Also free the usual parameters"),
)
SEED = Count("SEED", "Seed of the random numbers", 0, (0, 2**31 - 1), advanced=True)
WORKERS = (
    Count(
        "THREADS", "Threads", bounds=(1, 1024), advanced=True, help="By default one for each core."
    ),
    Text(
        "SCHEDULER",
        "Address of a Dask scheduler",
        optional=True,
        advanced=True,
        help="As in tcp://127.0.0.1:8786. The runs then go to its workers.",
    ),
)


def selection_of(given: Given, period: str) -> Selection:
    periods = parse_periods(getattr(given, period.lower()), period)
    return Selection(periods, parse_months(given.months), given.least_flow, given.most_flow)


def freeing_of(given: Given) -> Freeing:
    from ...core.calibration.freeing import Freeing

    return Freeing(given.free, given.fixed, given.propose)
