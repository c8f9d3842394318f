"""What the algorithms of this group have in common."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ...core.periods import parse_periods
from ..analysis import Amount
from ..base import Given
from ..inputs import Choice, Count, Number, Text
from ..series_input import SeriesInput
from ..shared import series_of

if TYPE_CHECKING:
    from ...core.analysis.storm_events import StormEvents
    from ...core.land.hspf.cyclic import Cyclic
    from ...core.series import Series

FLOW = SeriesInput("FLOW", "Flow record, observed or simulated")
OPTIONAL_FLOW = SeriesInput("FLOW", "Flow record, observed or simulated", optional=True)
PRECIPITATION = SeriesInput("PRECIPITATION", "Precipitation", optional=True)
SITE = Text("SITE", "Site, if the flow record has several", optional=True, help="Its column.")
PRECIPITATION_SITE = Text(
    "PRECIPITATION_SITE",
    "Gauge, if the precipitation has several",
    optional=True,
    advanced=True,
    help="Its column. By default that which is named as the flow's site, or else the first.",
)
AREA = Amount("AREA", "Drainage area", "km2", help="It turns flows into depths, and back.")
LEAST_DAYS = Number(
    "LEAST_DAYS",
    "Shortest falling limb (days)",
    bounds=(0.01, 365),
    advanced=True,
    help="By default seven days in a daily record, and one in a finer one.",
)
STORM_RULES = (
    Number("DRY_GAP", "Dry time that parts two storms (h)", 6.0, (0.01, 1000), advanced=True),
    Amount("LEAST_RAIN", "Least rain of a storm", "mm", 5.0, advanced=True),
    Number("LEAST_RISE", "Least rise of flow in a storm (%)", 10.0, advanced=True),
    LEAST_DAYS,
)
STORM_DEPTH = Amount("STORM_DEPTH", "Depth of the storm", "mm", 50.0, bounds=(1e-6, 5000))
DESIGN_STORM = (
    STORM_DEPTH,
    Choice(
        "STORM_SHAPE",
        "Shape of the storm",
        ("type-ii", "uniform", "full-triangular", "wdm-triangular"),
        help="Each lasts a day. type-ii has 43 % in one hour, and wdm-triangular all in eight.",
    ),
    Number(
        "ABSTRACTION_RATIO",
        "Initial abstraction over retention",
        0.2,
        (0, 1),
        help="Most published curve numbers go with 0.2. The usual alternative is 0.05.",
    ),
)
SOIL = (
    Amount("SOIL_DEPTH", "Soil depth", "mm", 500.0, bounds=(0.1, 10000)),
    Amount(
        "SUCTION",
        "Suction of the soil before the storm",
        "mm",
        advanced=True,
        help="By default 3,400 mm, which is the average moisture.",
    ),
    Count(
        "UPPER_ZONE_OPTION",
        "HSPF's upper-zone option",
        0,
        (0, 1),
        advanced=True,
        help="1 imitates Lamont, and can move a curve number by ten points.",
    ),
    Number("INFILT_FACTOR", "Factor on the table's INFILT", 1.0, (0.01, 100), advanced=True),
)


def flow_of(given: Given, feedback: Feedback) -> Series:
    """An area that the file states becomes `given.area`, unless the user gave one."""
    from ...core.analysis.record import one_record
    from ...core.files.series_file import read_series

    series = read_series(given.flow, "discharge", feedback, area_km2=given.area)
    record = one_record(series, given.site, parse_periods(given.period, "PERIOD"), feedback)
    given.area = given.area or (series.areas_km2 or {}).get(record.first.name)
    return record


def flow_and_rain(given: Given, feedback: Feedback) -> tuple[Series, Any]:
    """On the same steps. The rain is None if none was given."""
    from ...core.analysis.record import on_shared_steps

    flow = flow_of(given, feedback.part(0, 0.5))
    rain = rain_of(given, feedback.part(0.5, 1))
    return (flow, None) if rain is None else on_shared_steps(flow, rain)


def rain_of(given: Given, feedback: Feedback) -> Any:
    from ...core.analysis.record import one_record

    rain = series_of(given.precipitation, "precipitation", feedback)
    if rain is None:
        return None
    has_site = (given.site or "").lower() in map(str.lower, rain.values)
    site = given.precipitation_site or (given.site if has_site else None)
    return one_record(rain, site, (), feedback, chosen_by="PRECIPITATION_SITE")


def events_of(given: Given, feedback: Feedback, decay: float = 0.9, **options: Any) -> StormEvents:
    from ...core.analysis.recession import storm_curve
    from ...core.analysis.separations import Separator
    from ...core.analysis.storm_events import storm_events
    from ...core.analysis.storms import StormRules, find_storms, given_storms

    flow, rain = flow_and_rain(given, feedback.part(0, 0.3))
    if (sheet := getattr(given, "events", None)) is not None:
        storms = given_storms(flow, rain, sheet.times("start"), sheet.times("end"), feedback)
    else:
        rules = StormRules(given.dry_gap, given.least_rain, given.least_rise / 100)
        storms = find_storms(flow, rain, rules, feedback.part(0.3, 0.4))
    curve = storm_curve(flow, given.least_days, feedback.part(0.4, 0.6))
    separator = Separator(flow, curve, given.area, **options)
    return storm_events(storms, separator, rain, decay, feedback.part(0.6, 1))


def cyclic_of(given: Given) -> Cyclic:
    from ...core.land.hspf.cyclic import Cyclic
    from ...core.land.hspf.textures import Soil

    soil = Soil(given.texture, given.suction, given.infilt_factor)
    return Cyclic(soil, given.abstraction_ratio, given.upper_zone_option)
